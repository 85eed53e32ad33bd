import { Badge } from "@mantine/core";
import type { Schemas } from "@/api/client";
import { DataTable } from "@/components/DataTable";
import { Panel } from "@/components/Panel";
import { number } from "@/text/format";
import type { Route } from "./queries";

/** Which of the calls a running search has done. */
export function RouteUnderWay(props: { route: Route; progress: Schemas["Progress"] | null }) {
  const at = props.progress?.phase === "searching" ? props.progress.leg : -1;
  const rows = props.route.calls.map((call, id) => ({ ...call, id }));
  const state = (id: number) =>
    id === at ? <Badge>Planning</Badge> : id < at ? <Badge color="green">Planned</Badge> : "Waits";
  return (
    <Panel flush title="Calls" hint="Each is planned with the calls after it in view." maw={640}>
      <DataTable
        label="Calls of the search"
        rows={rows}
        columns={[
          { title: "Call", cell: ({ id, port }) => `${id + 1}. ${port}` },
          { title: "To load", figure: true, cell: (call) => number(call.to_load) },
          { title: "From", cell: (call) => (call.forecast_count ? "Forecast" : "Load list") },
          { title: "State", cell: ({ id }) => state(id) },
        ]}
      />
    </Panel>
  );
}
