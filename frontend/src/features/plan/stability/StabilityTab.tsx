import { Alert, Text } from "@mantine/core";
import { EstimateMark } from "@/components/Estimated";
import { Panel } from "@/components/Panel";
import { isEstimate } from "@/text/estimates";
import { number, tonnes } from "@/text/format";
import { layoutOf } from "../ship/layout";
import { Sized } from "../ship/Sized";
import { twoDigits } from "../ship/slots";
import { STABILITY_RULES } from "../side/findings";
import type { CallView, PlanView } from "../types";
import { CargoChart } from "./CargoChart";
import { ConditionTable } from "./ConditionTable";
import { curveOf, type Force, worstOf } from "./curves";
import { StrengthChart } from "./StrengthChart";
import classes from "./stability.module.css";
import { TankTable } from "./TankTable";

interface Props {
  call: CallView;
  view: PlanView;
}

const FORCES = {
  shear: { name: "Shear force", unit: "t" },
  bending: { name: "Bending moment", unit: "t m" },
};

export function StabilityTab({ call, view }: Props) {
  const { estimated } = call.vessel;
  const pumpedT = view.figures.ballast_change_t;
  const broken = view.violations.filter(({ rule }) => STABILITY_RULES.has(rule));
  return (
    <div className={classes.tab}>
      <div className={classes.column}>
        {broken.length > 0 && (
          <Alert color="red" p="xs" flex="none">
            {broken.slice(0, 3).map(({ message }) => `${message}. `)}
            {broken.length > 3 && `And ${broken.length - 3} more.`}
          </Alert>
        )}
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
          mih={140}
        >
          <TankTable call={call} departure={view.departure.condition} />
        </Panel>
      </div>
      <div className={classes.column}>
        {view.departure.condition.strength.length ? (
          <>
            <Strength force="shear" call={call} view={view} />
            <Strength force="bending" call={call} view={view} />
          </>
        ) : (
          <Unchecked call={call} view={view} />
        )}
      </div>
      <Text size="xs" c="dimmed" className={classes.lastWord}>
        <b>Baywise is a planning aid. The ship’s approved loading computer has the last word.</b>{" "}
        Forces are for still water.
        {estimated.length > 0 &&
          " Figures marked “est.” rest on estimated parts of the vessel’s profile."}
      </Text>
    </div>
  );
}

function Strength({ force, call, view }: Props & { force: Force }) {
  const { name, unit } = FORCES[force];
  const curve = curveOf(force, call.vessel, view.departure.condition, call.arrival.condition);
  const worst = worstOf(curve);
  const hint = (
    <>
      {worst
        ? `${number((worst.share ?? 0) * 100, 1)}% of the limit at worst, at bay ${twoDigits(worst.bay)}`
        : "Not checked: the profile gives no limits"}
      {isEstimate("strength", call.vessel.estimated) && <EstimateMark />}
    </>
  );
  return (
    <Panel
      title={`${name}, ${unit}`}
      hint={hint}
      actions={<Key limited={Boolean(worst)} />}
      flush
      flex={1}
    >
      <div className={classes.chart}>
        <Sized>{(size) => <StrengthChart {...{ name, unit, curve, size }} />}</Sized>
      </div>
    </Panel>
  );
}

function Unchecked({ call, view }: Props) {
  const loads = { departure: view.departure.stack_loads, arrival: call.arrival.stack_loads };
  return (
    <>
      <Alert color="yellow" p="xs" flex="none" title="Shear and bending are not checked">
        The vessel’s profile has no buoyancy per bay. Add it to the profile, with the limits, and
        plan again.
      </Alert>
      <Panel title="Cargo per bay, t" actions={<Key limited={false} />} flush flex={1}>
        <div className={classes.chart}>
          <Sized>
            {(size) => <CargoChart layout={layoutOf(call.vessel)} size={size} {...loads} />}
          </Sized>
        </div>
      </Panel>
    </>
  );
}

function Key({ limited }: { limited: boolean }) {
  return (
    <div className={classes.key}>
      <span data-line="departure">Departure</span>
      <span data-line="arrival">Arrival</span>
      {limited && <span data-line="limit">Limit</span>}
    </div>
  );
}
