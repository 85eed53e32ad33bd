import { Text } from "@mantine/core";
import { useWrite } from "@/api/useWrite";
import { FormDialog } from "@/components/FormDialog";
import { dropArrival } from "./queries";

export function DropArrivalDialog({ callId, onClose }: { callId: number; onClose: () => void }) {
  const dropping = useWrite(() => dropArrival(callId), onClose);
  return (
    <FormDialog
      danger
      title="Follow the call before?"
      action="Drop its bay plan"
      request={dropping}
      onSubmit={dropping.mutate}
      onClose={onClose}
    >
      <Text>
        This call was given an arrival bay plan of its own. Without it, the ship arrives as the
        chosen plan of the call before leaves. The load list and past searches stay.
      </Text>
    </FormDialog>
  );
}
