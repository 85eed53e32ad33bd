import { Group } from "@mantine/core";
import type { Schemas } from "@/api/client";
import { paths } from "@/app/paths";
import { type Column, DataTable } from "@/components/DataTable";
import { Estimated } from "@/components/Estimated";
import { TextLink } from "@/components/TextLink";
import { ResultSummary } from "@/features/jobs/ResultSummary";
import { moment, NONE, number } from "@/text/format";
import { CallState } from "./CallState";

type Call = Schemas["CallSummary"];

function nextStep(call: Call) {
  const { id, state, choice, outdated, latest_job_id, planned_job_id } = call;
  const { voyage_id, position, on_board } = call;
  if (state === "searching" && latest_job_id) return ["Watch", paths.job(latest_job_id)] as const;
  if (outdated) return ["Review", paths.call(id)] as const;
  if (choice) return ["Open the plan", paths.plan(choice.plan_id)] as const;
  if (planned_job_id) return ["Choose a plan", paths.job(planned_job_id)] as const;
  if (voyage_id && position && !on_board) return ["Plan ahead", paths.route(voyage_id)] as const;
  return ["Set the limits", paths.call(id)] as const;
}

const COLUMNS: Column<Call>[] = [
  {
    title: "Call",
    width: "19%",
    cell: ({ id, name }) => <TextLink to={paths.call(id)}>{name}</TextLink>,
  },
  { title: "Port", width: "6%", cell: (call) => call.port },
  {
    title: "Vessel",
    width: "18%",
    cell: (call) => (
      <Group gap="2px 6px">
        {call.vessel_name}
        <Estimated parts={call.estimated} />
      </Group>
    ),
  },
  {
    title: "Discharge",
    width: "7%",
    figure: true,
    // A later call of a voyage has no arrival yet, which is not the same as nothing to discharge.
    cell: (call) => (call.on_board ? number(call.to_discharge) : NONE),
  },
  { title: "Load", width: "5%", figure: true, cell: (call) => number(call.to_load) },
  { title: "State", width: "10%", cell: (call) => <CallState call={call} /> },
  {
    title: "Plan",
    cell: ({ choice, result, estimated }) =>
      choice ? (
        `Chosen by ${choice.chosen_by}, ${moment(choice.chosen_at)}`
      ) : (
        <ResultSummary result={result} estimated={estimated} />
      ),
  },
  {
    title: "Next step",
    controls: true,
    width: 120,
    cell: (call) => {
      const [label, to] = nextStep(call);
      return <TextLink to={to}>{label}</TextLink>;
    },
  },
];

export function CallTable({ calls }: { calls: Call[] }) {
  return <DataTable label="Calls" columns={COLUMNS} rows={calls} />;
}
