import { spokenSlot } from "../ship/slots";
import type { Container } from "../types";
import { HowToRead } from "./HowToRead";
import type { SideProps } from "./SidePanels";
import { SelectAround, SlotActions } from "./SlotActions";
import { SlotFacts } from "./SlotFacts";

/** The selected box or empty slot of a plan, and what can be done with it. */
export function SlotDetails(props: SideProps) {
  const { editor, stage, selection } = props;
  const { box, place } = selection;
  if (!box && !place) {
    return (
      <HowToRead>
        Select a box to see its details, or to move or lock it. Press a row’s number, a tier’s
        number or a hatch cover to select all of its boxes.
      </HowToRead>
    );
  }
  const { violations = [], warnings = [] } = stage.onArrival ? {} : editor.view;
  return (
    <SlotFacts
      scene={stage}
      journey={box && journey(props, box)}
      {...{ selection, violations, warnings }}
    >
      {!stage.onArrival && <SlotActions {...props} />}
      <SelectAround {...props} />
    </SlotFacts>
  );
}

function journey({ plan, editor, stage }: SideProps, box: Container) {
  const { marked } = stage.colours;
  const arrives = stage.ship.arrival.get(box.id);
  const departs = editor.stow.get(box.id);
  const yardBay = plan.call.yard.bays.find(({ rows }) => rows.some((row) => row.includes(box.id)));
  const row = yardBay?.rows.findIndex((ids) => ids.includes(box.id)) ?? 0;
  const moved = () => {
    if (!arrives)
      return departs ? "Loaded here" : `Left behind. ${editor.view.left_behind[box.id] ?? ""}`;
    if (!departs) return "Discharged here";
    if (departs !== arrives)
      return `Restowed from ${spokenSlot(arrives)} to ${spokenSlot(departs)}`;
    return marked.restows.has(box.id) ? "Landed, then put back" : "Stays aboard";
  };
  return {
    Move: moved(),
    Yard:
      yardBay &&
      `${yardBay.block} ${yardBay.bay}, row ${row + 1}, tier ${(yardBay.rows[row]?.indexOf(box.id) ?? 0) + 1}`,
  };
}
