import { Alert, Text } from "@mantine/core";
import { Panel } from "@/components/Panel";
import { tonnes } from "@/text/format";
import { STABILITY_RULES } from "../side/findings";
import type { CallView, Finding, PlanView } from "../types";
import { Charts } from "./Charts";
import { Column } from "./Column";
import { ConditionTable } from "./ConditionTable";
import classes from "./stability.module.css";
import { TankTable } from "./TankTable";

interface Props {
  call: CallView;
  view: PlanView;
}

const CAUTIONS = /_margin$|^(stiff|lashing_gm|lashing_overfull|propeller|free_surface)$/;
const GAPS = new Set(["ship_estimated", "ship_unchecked"]);
const ON_DECK = new Set(["lashing", "line_of_sight"]);
const SHOWN = 3;

export function StabilityTab({ call, view }: Props) {
  const { estimated } = call.vessel;
  const pumpedT = view.figures.ballast_change_t;
  const broken = view.violations.filter(
    ({ rule }) => STABILITY_RULES.has(rule) || ON_DECK.has(rule),
  );
  const cautions = view.warnings.filter(({ rule }) => CAUTIONS.test(rule));
  const gaps = view.warnings.filter(({ rule }) => GAPS.has(rule));
  return (
    <div className={classes.tab}>
      <Column label="Figures">
        <Findings color="red" findings={broken} />
        <Findings color="yellow" findings={cautions} />
        <Panel title="Condition" flush flex="none">
          <ConditionTable call={call} view={view} />
        </Panel>
        <Panel
          title="Tanks"
          hint={
            pumpedT
              ? `This plan pumps ${tonnes(pumpedT)} of ballast`
              : "This plan changes no ballast"
          }
          flush
          flex={1}
          mih={200}
        >
          <TankTable call={call} departure={view.departure.condition} />
        </Panel>
      </Column>
      <Charts call={call} view={view} />
      <Text size="xs" c="dimmed" className={classes.lastWord}>
        <b>Baywise is a planning aid. The ship’s approved loading computer has the last word.</b>{" "}
        The hull’s forces are for still water.
        {estimated.length > 0 &&
          " Figures marked “est.” rest on estimated parts of the vessel’s profile."}
        {gaps.map(({ message }) => ` ${message}.`)}
      </Text>
    </div>
  );
}

function Findings({ color, findings }: { color: string; findings: Finding[] }) {
  if (findings.length === 0) return null;
  return (
    <Alert color={color} p="xs" flex="none">
      {findings.slice(0, SHOWN).map(({ message }) => `${message}. `)}
      {findings.length > SHOWN && `And ${findings.length - SHOWN} more.`}
    </Alert>
  );
}
