import { SegmentedControl } from "@mantine/core";
import { useCallbackRef, useHotkeys } from "@mantine/hooks";
import { useMemo, useRef } from "react";
import { Empty } from "@/components/Empty";
import { boxes } from "@/text/format";
import { Legend } from "../colour/Legend";
import { Swatch } from "../colour/Swatch";
import type { EditDialog } from "../edit/EditDialogs";
import type { Editor } from "../edit/useEditor";
import { useGroup } from "../group/useGroup";
import planClasses from "../plan.module.css";
import type { BayLayout } from "../ship/layout";
import type { Swept } from "../ship/ShipDrawing";
import { spokenSlot } from "../ship/slots";
import { SidePanels } from "../side/SidePanels";
import type { Container, OpenPlan } from "../types";
import type { Address, Go } from "../useAddress";
import { BayPane } from "./BayPane";
import { FindBox } from "./FindBox";
import classes from "./stowage.module.css";
import { useHand } from "./useHand";
import { useSelection } from "./useSelection";
import { useStage } from "./useStage";
import { WholeShip } from "./WholeShip";

interface Props {
  plan: OpenPlan;
  editor: Editor;
  address: Address;
  go: Go;
  openDialog: (dialog: EditDialog) => void;
}

const STAGES = [
  { value: "arrival", label: "Arrival" },
  { value: "departure", label: "Departure" },
];

/** The whole ship, one large bay, and what there is to say about the selection. */
export function StowageTab(props: Props) {
  const { plan, editor, address, go } = props;
  const stage = useStage(plan, editor, address, go);
  const selection = useSelection(stage, address, go);
  const group = useGroup(stage, () => go({ panel: undefined }));
  const hand = useHand(stage, selection, group, editor);
  const surface = useRef<HTMLDivElement>(null);
  const { stowage, colours, ship, onArrival } = stage;
  const { free, held, carried } = hand;
  const onEscape = ({ target }: KeyboardEvent) => {
    if (held) hand.letGo();
    else if (!(target as Element).closest('input, [role="dialog"]')) group.clear();
  };
  useHotkeys([["Escape", onEscape, { preventDefault: false }]], []);
  const room = useMemo(
    () =>
      free &&
      ((bay: BayLayout) => `${free.filter(({ cell }) => cell.column.bay === bay).length} free`),
    [free],
  );
  const focusBay = () => surface.current?.focus();
  const onSweep = useCallbackRef(({ cells, bay: pressed, dragged, adding }: Swept) => {
    if (held) return;
    if (dragged) group.pickCells(cells, adding ? "add" : "replace");
    else if (adding && pressed) group.pickCells(pressed.cells, "toggle");
    focusBay();
  });
  const bay = stowage.layout.bayAt(selection.bay);
  if (!bay)
    return <Empty title="No slots" hint="The vessel’s profile has no bay that takes cargo." />;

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
  const selectHits = (hits: Container[]) => {
    const shown = hits.find(({ id }) => stowage.stow.has(id)) ?? hits[0];
    if (shown) showBox(shown.id);
    group.pick(hits);
  };
  const heldPaint = held && colours.colouring.paint(held);
  return (
    <div className={classes.tab}>
      <WholeShip
        {...{ selection, onSweep }}
        scene={stage}
        grouped={group.places}
        lockedBays={editor.guards.lockedBays}
        doneBays={editor.guards.doneBays}
        caption={carried.length === 1 ? room : undefined}
        heading={
          <SegmentedControl
            aria-label="Moment"
            data={STAGES}
            value={onArrival ? "arrival" : "departure"}
            onChange={(to) => go({ stage: to })}
          />
        }
        find={
          <FindBox
            containers={plan.call.containers}
            layout={ship.layout}
            whereIs={whereIs}
            onBox={(id) => {
              group.clear();
              showBox(id);
            }}
            onHits={selectHits}
            onPlace={(place) => {
              group.clear();
              selection.selectPlace(place);
              focusBay();
            }}
          />
        }
      />
      <BayPane {...{ bay, stage, selection, group, hand, editor, surface }} />
      <div className={planClasses.pane}>
        <Legend {...colours} aboard={stage.aboard} onSelect={() => group.pickShown(stage.aboard)} />
        <SidePanels {...props} {...{ stage, selection, group, hand, focusBay }} />
      </div>
      <div ref={hand.drag.ghost} className={classes.ghost} hidden>
        {heldPaint && <Swatch paint={heldPaint} />}{" "}
        {carried.length > 1 ? boxes(carried.length) : held?.id}
      </div>
    </div>
  );
}
