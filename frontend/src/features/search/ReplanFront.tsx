import { useQuery } from "@tanstack/react-query";
import { api, type Schemas, unwrap } from "@/api/client";
import { paths } from "@/app/paths";
import { type Column, DataTable } from "@/components/DataTable";
import { Panel } from "@/components/Panel";
import { TextLink } from "@/components/TextLink";
import { duration, heel, number } from "@/text/format";
import { type Plan, planTitle } from "@/text/planNames";

type Row = Schemas["ChangeCounts"] & { plan: Plan };

const counted = (title: string, value: (row: Row) => number): Column<Row> => ({
  title,
  figure: true,
  cell: (row) => number(value(row)),
});

const COLUMNS: Column<Row>[] = [
  { title: "Plan", cell: ({ plan }) => planTitle(plan) },
  counted("New slot", ({ moved }) => moved),
  counted("New turn", ({ reordered }) => reordered),
  counted("Added", ({ added }) => added),
  counted("Taken off", ({ removed }) => removed),
  counted("Shifts here", ({ plan }) => plan.objectives.voluntary_shifts),
  counted("Shifts later", ({ plan }) => plan.objectives.necessary_shifts),
  counted("Yard relocations", ({ plan }) => plan.objectives.yard_relocations),
  { title: "Heel", figure: true, cell: ({ plan }) => heel(plan.objectives.heel_deg) },
  { title: "In port", figure: true, cell: ({ plan }) => duration(plan.time_in_port_s) },
  {
    title: "Changes",
    controls: true,
    cell: ({ plan }) => (
      <TextLink to={`${paths.plan(plan.id)}?tab=changes`}>List the changes</TextLink>
    ),
  },
];

/** A replan's plans, from the one that changes least to the one that changes most. */
export function ReplanFront({ jobId, plans }: { jobId: number; plans: Plan[] }) {
  const params = { path: { job_id: jobId } };
  const counts = useQuery({
    queryKey: ["jobs", jobId, "changes"],
    queryFn: () => unwrap(api.GET("/api/v1/jobs/{job_id}/changes", { params })),
  }).data;
  const rows = (counts ?? [])
    .flatMap((each) =>
      plans.filter(({ id }) => id === each.plan_id).map((plan) => ({ ...each, plan })),
    )
    .sort((one, other) => one.moved + one.reordered - other.moved - other.reordered);
  if (rows.length === 0) return null;
  return (
    <Panel flush flex="none" mah={200} title="Boxes changed since the earlier plan">
      <DataTable label="Changes of each plan" columns={COLUMNS} rows={rows} />
    </Panel>
  );
}
