import { Anchor, Badge, Title } from "@mantine/core";
import { type PointerEvent, useCallback } from "react";
import { Link } from "react-router";
import { paths } from "@/app/paths";
import { Empty } from "@/components/Empty";
import { isStale, StaleBadge } from "@/features/explorer/Staleness";
import { BayDrawing } from "@/features/plan/bay/BayDrawing";
import { BayHeading } from "@/features/plan/bay/BayHeading";
import bayClasses from "@/features/plan/bay/bay.module.css";
import { spotAt } from "@/features/plan/bay/cursor";
import type { Painter } from "@/features/plan/colour/palette";
import planClasses from "@/features/plan/plan.module.css";
import { type BayLayout, slotOf } from "@/features/plan/ship/layout";
import { ShipDrawing } from "@/features/plan/ship/ShipDrawing";
import { twoDigits } from "@/features/plan/ship/slots";
import type { Go } from "@/features/plan/useAddress";
import { seaworthy } from "@/features/plan/Verdict";
import { count, number } from "@/text/format";
import classes from "./compare.module.css";
import type { Differences } from "./differences";
import { PlanPicker } from "./PlanPicker";
import type { Side } from "./useSide";

interface Props {
  /** Its name in the address. */
  name: "a" | "b";
  side: Side;
  found: Differences;
  bay: number | undefined;
  slot: string | undefined;
  /** Whether only the boxes that differ from the other plan keep their colour. */
  greyed: boolean;
  go: Go;
}

export function ComparedShip({ name, side, found, bay, slot, greyed, go }: Props) {
  const { plan, stowage, colours, marked, alarms } = side;
  const { layout } = stowage;
  const { summary } = plan;
  const letter = name.toUpperCase();
  const paint = useCallback<Painter>(
    (box) => (!greyed || found.boxes.has(box) ? colours.paint(box) : undefined),
    [found, greyed, colours.paint],
  );
  const caption = useCallback(
    (of: BayLayout) => (found.counts.has(of) ? `${found.counts.get(of)} differ` : ""),
    [found],
  );
  const onOpenBay = useCallback((to: number) => go({ bay: to }), [go]);
  const select = ({ clientX, clientY }: PointerEvent) => {
    const spot = spotAt(layout, clientX, clientY);
    const place =
      spot && (stowage.at(spot.cell, spot.half) ?? { cell: spot.cell, halves: [spot.half] });
    go({ slot: place && slotOf(place) });
  };
  const selected = layout.placeOf(slot ?? "");
  const open = bay ? layout.bayAt(bay) : undefined;
  return (
    <section aria-label={`Plan ${letter}`} className={planClasses.pane}>
      <div className={bayClasses.heading}>
        <Title order={2} ml={4}>
          {letter}
        </Title>
        <PlanPicker name={letter} plan={plan} onPick={(id) => go({ [name]: id })} />
        <StaleBadge plan={summary} />
        {!summary.seaworthy && (
          <Badge color="red" flex="none">
            {count(summary.violation_count, "violation")}
          </Badge>
        )}
        {summary.seaworthy && !isStale(summary) && (
          <Badge color="green" flex="none">
            {seaworthy(plan.call.vessel)}
          </Badge>
        )}
        {summary.caution_count > 0 && (
          <Badge color="yellow" flex="none">
            {count(summary.caution_count, "warning")}
          </Badge>
        )}
        {summary.left_behind_count > 0 && (
          <Badge color="yellow" flex="none">
            {number(summary.left_behind_count)} left behind
          </Badge>
        )}
        <Anchor
          component={Link}
          to={paths.plan(summary.id) + (open ? `?bay=${bay}` : "")}
          ml="auto"
          mr={4}
        >
          Open
        </Anchor>
      </div>
      {!bay && (
        <div className={classes.drawing}>
          <ShipDrawing {...{ stowage, paint, caption, alarms, onOpenBay }} crossed={found.empty} />
        </div>
      )}
      {bay && !open && (
        <Empty
          title={`This ship has no bay ${twoDigits(bay)}`}
          hint="Go back to the whole ship, or to another bay."
        />
      )}
      {bay && open && (
        <>
          <BayHeading
            layout={layout}
            number={bay}
            onOpenBay={onOpenBay}
            hint={count(found.counts.get(open) ?? 0, "slot differs", "slots differ")}
          />
          <div className={classes.drawing} onPointerDown={select}>
            <BayDrawing
              {...{ stowage, paint, marked }}
              number={bay}
              loads={plan.view.departure.stack_loads}
              highlights={{
                differs: found.filled,
                held: found.empty,
                alarm: alarms,
                cursor: selected && [selected],
              }}
            />
          </div>
        </>
      )}
    </section>
  );
}
