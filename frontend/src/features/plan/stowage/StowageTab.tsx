import { SegmentedControl } from "@mantine/core";
import { useHotkeys } from "@mantine/hooks";
import { useMemo, useRef } from "react";
import { Empty } from "@/components/Empty";
import { boxes, number } from "@/text/format";
import bayClasses from "../bay/bay.module.css";
import { Legend } from "../colour/Legend";
import { Swatch } from "../colour/Swatch";
import type { Editor } from "../edit/useEditor";
import planClasses from "../plan.module.css";
import type { BayLayout } from "../ship/layout";
import { ShipDrawing } from "../ship/ShipDrawing";
import { spokenSlot } from "../ship/slots";
import { SidePanels } from "../side/SidePanels";
import type { OpenPlan } from "../types";
import type { Address, Go } from "../useAddress";
import { BayPane } from "./BayPane";
import { FindBox } from "./FindBox";
import classes from "./stowage.module.css";
import { useHand } from "./useHand";
import { useSelection } from "./useSelection";
import { useStage } from "./useStage";

interface Props {
  plan: OpenPlan;
  editor: Editor;
  address: Address;
  go: Go;
}

const STAGES = [
  { value: "arrival", label: "Arrival" },
  { value: "departure", label: "Departure" },
];

/** The whole ship, one large bay, and what there is to say about the selection. */
export function StowageTab({ plan, editor, address, go }: Props) {
  const stage = useStage(plan, editor, address, go);
  const selection = useSelection(stage, address, go);
  const hand = useHand(stage, selection, editor);
  const surface = useRef<HTMLDivElement>(null);
  const { stowage, colours, ship, onArrival } = stage;
  const { free, held } = hand;
  useHotkeys([["Escape", hand.letGo, { preventDefault: false }]], []);
  const room = useMemo(
    () =>
      free &&
      ((bay: BayLayout) => `${free.filter(({ cell }) => cell.column.bay === bay).length} free`),
    [free],
  );
  const bay = stowage.layout.bayAt(selection.bay);
  if (!bay)
    return <Empty title="No slots" hint="The vessel’s profile has no bay that takes cargo." />;

  const focusBay = () => surface.current?.focus();
  const whereIs = (id: string) => {
    const slot = stowage.stow.get(id) ?? editor.stow.get(id);
    return slot ? spokenSlot(slot) : ship.arrival.has(id) ? "discharged" : "left behind";
  };
  /** Switches to the moment at which the box is on board, if it ever is. */
  const showBox = (id: string) => {
    const departs = editor.stow.has(id) || !ship.arrival.has(id);
    const arrival = onArrival ? ship.arrival.has(id) : !departs;
    const slot = (arrival ? ship.arrival : editor.stow).get(id);
    go({ stage: arrival ? "arrival" : undefined, panel: undefined });
    editor.say(undefined);
    selection.selectBox(id, ship.layout.placeOf(slot ?? ""));
    focusBay();
  };
  const heldPaint = held && colours.colouring.paint(held);
  const teu = stage.aboard.reduce((sum, box) => sum + (box.length_ft === 20 ? 1 : 2), 0);
  return (
    <div className={classes.tab}>
      <section aria-label="Whole ship" className={planClasses.pane}>
        <div className={bayClasses.heading}>
          <SegmentedControl
            aria-label="Moment"
            data={STAGES}
            value={onArrival ? "arrival" : "departure"}
            onChange={(to) => go({ stage: to })}
          />
          <span className={classes.totals} title={`${boxes(stage.aboard.length)} on board`}>
            {number(teu)} TEU
          </span>
          <FindBox
            containers={plan.call.containers}
            layout={ship.layout}
            whereIs={whereIs}
            onBox={showBox}
            onPlace={(place) => {
              selection.selectPlace(place);
              focusBay();
            }}
          />
        </div>
        <div className={classes.overview}>
          <ShipDrawing
            stowage={stowage}
            paint={colours.paint}
            alarms={stage.alarms}
            crossed={onArrival ? undefined : editor.guards.closed}
            selected={selection.place}
            lockedBays={editor.guards.lockedBays}
            caption={room}
            openBay={bay}
            onOpenBay={selection.openBay}
          />
        </div>
      </section>
      <BayPane
        {...{ bay, stage, selection, hand, editor, surface }}
        estimatedLimits={plan.call.vessel.estimated.includes("stack_limits")}
      />
      <div className={planClasses.pane}>
        <Legend {...colours} aboard={stage.aboard} />
        <SidePanels {...{ plan, editor, stage, selection, hand, address, go, focusBay }} />
      </div>
      <div ref={hand.drag.ghost} className={classes.ghost} hidden>
        {heldPaint && <Swatch paint={heldPaint} />} {held?.id}
      </div>
    </div>
  );
}
