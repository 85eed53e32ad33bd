import { useArrival, useCall } from "@/api/queries/calls";
import { useRouteId } from "@/app/useRouteId";
import { Loaded } from "@/components/Loaded";
import { InstructionsWorkspace } from "./InstructionsWorkspace";
import { useInstructions } from "./queries";

export function InstructionsPage() {
  const id = useRouteId();
  const [call, view, stored] = [useCall(id), useArrival(id), useInstructions(id)];
  return (
    <Loaded query={call} what="the call">
      {(call) => (
        <Loaded query={view} what="the ship">
          {(view) => (
            <Loaded query={stored} what="the instructions">
              {(stored) => <InstructionsWorkspace key={id} {...{ call, view, stored }} />}
            </Loaded>
          )}
        </Loaded>
      )}
    </Loaded>
  );
}
