import { Text } from "@mantine/core";
import { useQueryString } from "@/app/useQueryString";
import { Facts } from "@/components/Facts";
import { Panel } from "@/components/Panel";
import { NONE, number } from "@/text/format";
import { CallStep } from "./CallStep";
import { Legs } from "./legs/Legs";
import { NoRoom } from "./legs/NoRoom";
import { type Route, useLegs } from "./queries";
import { RouteTable } from "./RouteTable";
import classes from "./route.module.css";

/** The calls with their figures and totals, beside every leg or the one call that is open. */
export function RouteSteps({ route, editable }: { route: Route; editable?: boolean }) {
  const [query, change] = useQueryString();
  const { calls, ports } = route;
  const read = useLegs(calls);
  // A plan's page links back with its id.
  const ofPlan = calls.findIndex(({ plan }) => String(plan?.id) === query.get("plan"));
  const asked = Math.floor(Number(query.get("call"))) || ofPlan + 1;
  const index = Math.min(asked, calls.length) - 1;
  const open = (at?: number) => change({ call: at === undefined ? null : at + 1, plan: null });
  const call = calls[index];
  return (
    <div className={classes.steps}>
      <div className={classes.column}>
        <Totals route={route} />
        <Panel flush title="Calls" flex="0 1 auto" mih={0}>
          <RouteTable route={route} index={index} onOpen={open} />
        </Panel>
        <NoRoom route={route} legs={read.legs} />
      </div>
      {call ? (
        <CallStep {...{ call, index, ports, editable }} of={calls.length} onOpen={open} />
      ) : (
        <Legs route={route} {...read} onOpen={open} />
      )}
    </div>
  );
}

function Totals({ route: { calls, totals } }: { route: Route }) {
  const whole = calls.every((call) => call.plan && call.connected && !call.stale);
  return (
    <Panel flex="none" title="Over the route" hint="Shifts: all restows, and the last overstows">
      <Facts
        facts={{
          Shifts: number(totals.shifts),
          "Yard relocations": number(totals.yard_relocations),
          "Left behind": number(totals.left_behind),
          Seaworthy: totals.planned_calls
            ? `${totals.seaworthy_calls} of ${totals.planned_calls}`
            : NONE,
        }}
      />
      {!whole && (
        <Text size="xs" c="dimmed" mt={6}>
          Partial: not every call has a plan that follows from the one before.
        </Text>
      )}
    </Panel>
  );
}
