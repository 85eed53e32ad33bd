import { Group, SegmentedControl, Text } from "@mantine/core";
import { useNavigate } from "react-router";
import { paths } from "@/app/paths";
import { useQueryString } from "@/app/useQueryString";
import { Banner } from "@/components/Banner";
import { EstimateMark } from "@/components/Estimated";
import { Facts } from "@/components/Facts";
import { Failure } from "@/components/Failure";
import { Loading } from "@/components/Loading";
import { useOpenPlan } from "@/features/plan/queries";
import { ShipOverview } from "@/features/plan/ship/ShipOverview";
import type { OpenPlan } from "@/features/plan/types";
import { type Figure, isEstimate } from "@/text/estimates";
import { boxes, heel, metres, number, tonnes, trim } from "@/text/format";
import classes from "./route.module.css";

const STAGES = [
  { value: "arrival", label: "Arrival" },
  { value: "departure", label: "Departure" },
];

/** The stow, the stability and the shifts of one call's plan. */
export function Departure({ planId, ports }: { planId: number; ports: readonly string[] }) {
  const { data, error, refetch } = useOpenPlan(planId);
  if (data) return <Shown plan={data} ports={ports} />;
  if (error) return <Failure what="the plan" error={error} retry={refetch} />;
  return <Loading what="the plan" />;
}

function Shown({ plan, ports }: { plan: OpenPlan; ports: readonly string[] }) {
  const { summary, view, call } = plan;
  const navigate = useNavigate();
  const [query, change] = useQueryString();
  const stage = query.get("stage") === "arrival" ? "arrival" : "departure";
  const { stow, condition, overstows } = stage === "arrival" ? call.arrival : view.departure;
  const aboard = call.containers.filter(({ id }) => id in stow);
  const teu = aboard.reduce((sum, box) => sum + (box.length_ft === 20 ? 1 : 2), 0);
  const expected = aboard.filter((box) => box.forecast).length;
  const marked = (figure: Figure, text: string) => (
    <>
      {text}
      {isEstimate(figure, call.vessel.estimated) && <EstimateMark />}
    </>
  );
  return (
    <div className={classes.departure}>
      {view.violations[0] && (
        <Banner tone="bad">Not seaworthy: {view.violations[0].message}.</Banner>
      )}
      <Group justify="space-between" align="start" wrap="nowrap">
        <Facts
          facts={{
            "On board": `${number(teu)} TEU`,
            GM: marked("gm", metres(condition.gm_m)),
            Heel: marked("heel", heel(condition.heel_deg)),
            Trim: marked("trim", trim(condition.trim_m)),
            Draught: marked("draught", metres(condition.draught_m)),
            Restows: marked("voluntary", number(view.restows.length)),
            Overstows: marked("necessary", number(overstows.length)),
            "Ballast moved": summary.ballast_change_t > 0 && tonnes(summary.ballast_change_t),
            "Left behind": summary.left_behind_count > 0 && number(summary.left_behind_count),
          }}
        />
        <SegmentedControl
          size="xs"
          flex="none"
          aria-label="The ship on"
          data={STAGES}
          value={stage}
          onChange={(value) => change({ stage: value === "arrival" ? value : null })}
        />
      </Group>
      <div className={classes.ship}>
        <ShipOverview
          {...{ stow, ports }}
          vessel={call.vessel}
          containers={call.containers}
          height="100%"
          onOpenBay={(bay) => navigate(`${paths.plan(summary.id)}?bay=${bay}&stage=${stage}`)}
        />
      </div>
      <Text size="xs" c="dimmed">
        {expected > 0 && <b>Forecast, not real cargo: {boxes(expected)} on board. </b>}
        The ship’s approved loading computer has the last word.
      </Text>
    </div>
  );
}
