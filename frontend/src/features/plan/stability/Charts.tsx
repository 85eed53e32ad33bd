import { Alert } from "@mantine/core";
import type { ReactNode } from "react";
import { EstimateMark } from "@/components/Estimated";
import { Panel } from "@/components/Panel";
import { isEstimate } from "@/text/estimates";
import { number } from "@/text/format";
import { layoutOf } from "../ship/layout";
import { Sized } from "../ship/Sized";
import { twoDigits } from "../ship/slots";
import type { Size } from "../ship/tiles";
import type { CallView, PlanView } from "../types";
import { CargoChart } from "./CargoChart";
import { Column } from "./Column";
import { curveOf, type Force, lashingCurve, type Station, worstOf } from "./curves";
import { LeverChart } from "./LeverChart";
import { StrengthChart } from "./StrengthChart";
import classes from "./stability.module.css";

interface Props {
  call: CallView;
  view: PlanView;
}

export function Charts({ call, view }: Props) {
  const { vessel, arrival } = call;
  const { departure, margins, righting_curve: levers } = view;
  const strength = (force: Force, name: string, unit: string) => (
    <Along
      {...{ name, unit }}
      curve={curveOf(force, vessel, departure.condition, arrival.condition)}
      estimated={isEstimate("strength", vessel.estimated)}
    />
  );
  const lashing = lashingCurve(vessel, departure.stack_loads, arrival.stack_loads);
  return (
    <Column label="Charts">
      {departure.condition.strength.length ? (
        <>
          {strength("shear", "Shear force", "t")}
          {strength("bending", "Bending moment", "t m")}
        </>
      ) : (
        <Unchecked call={call} view={view} />
      )}
      {lashing.length > 0 && (
        <Along
          name="Lashing"
          unit="%"
          curve={lashing}
          estimated={!vessel.lashing}
          more={` (rolling ${number(margins.roll_deg)}° in ${number(margins.roll_period_s)} s)`}
        />
      )}
      {vessel.bays.some((bay) => bay.max_torsion_tm) && strength("torsion", "Torsion", "t m")}
      {levers && (
        <Chart title="Righting lever GZ, m">
          {(size) => <LeverChart curve={levers} size={size} />}
        </Chart>
      )}
    </Column>
  );
}

interface AlongProps {
  name: string;
  unit: string;
  curve: Station[];
  estimated: boolean;
  more?: string;
}

function Along({ name, unit, curve, estimated, more }: AlongProps) {
  const worst = worstOf(curve);
  const hint = (
    <>
      {worst
        ? `${number((worst.share ?? 0) * 100, 1)}% of the limit at worst, at bay ${twoDigits(worst.bay)}`
        : "Not checked: the profile gives no limits"}
      {estimated && <EstimateMark />}
      {more}
    </>
  );
  return (
    <Chart title={`${name}, ${unit}`} hint={hint} actions={<Key limited={Boolean(worst)} />}>
      {(size) => <StrengthChart {...{ name, unit, curve, size }} />}
    </Chart>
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
      <Chart title="Cargo per bay, t" actions={<Key limited={false} />}>
        {(size) => <CargoChart layout={layoutOf(call.vessel)} size={size} {...loads} />}
      </Chart>
    </>
  );
}

interface ChartProps {
  title: string;
  hint?: ReactNode;
  actions?: ReactNode;
  children: (size: Size) => ReactNode;
}

function Chart({ children, ...panel }: ChartProps) {
  return (
    <Panel {...panel} flush flex={1} mih={160}>
      <div className={classes.chart}>
        <Sized>{children}</Sized>
      </div>
    </Panel>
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
