import { Button, CloseButton, Text } from "@mantine/core";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { boxes, count, list, moment } from "@/text/format";
import { blockSlot, lockBay, lockBoxes } from "../edit/locks";
import type { Editor } from "../edit/useEditor";
import { spokenSlot, twoDigits } from "../ship/slots";
import { LongList } from "./LongList";
import type { SideProps } from "./SidePanels";
import { SMALL } from "./SlotActions";
import classes from "./side.module.css";

export function Locks({ editor, stage, selection }: SideProps) {
  const { draft, guards, stow } = editor;
  const lockedBoxes = [...guards.lockedBoxes];
  const elsewhere = (id: string) => {
    const slot = editor.locks.containers[id];
    return slot && slot !== stow.get(id)
      ? ` in ${spokenSlot(slot)}, not where this plan has it`
      : "";
  };
  const locks = [
    ...[...guards.lockedBays].map((number) => ({
      name: `Bay ${twoDigits(number)} is locked`,
      show: () => selection.openBay(number),
      lift: () => editor.lock(lockBay(guards, number)),
    })),
    ...draft.blockedSlots.flatMap((slot) => {
      const place = stage.ship.layout.placeOf(slot);
      if (!place) return [];
      return {
        name: `Slot ${spokenSlot(slot)} is blocked`,
        show: () => selection.selectPlace(place),
        lift: () => editor.step(blockSlot(draft, place)),
      };
    }),
    ...lockedBoxes.map((id) => ({
      name: `${id} is locked${elsewhere(id)}`,
      show: () => selection.selectBox(id),
      lift: () => editor.lock(lockBoxes(guards, [id])),
    })),
  ];
  return (
    <>
      <DoneWork locks={editor.locks} />
      {lockedBoxes.length > 1 && (
        <ForPlanners>
          <Button {...SMALL} m="xs" onClick={() => editor.lock(lockBoxes(guards, lockedBoxes))}>
            Unlock all {boxes(lockedBoxes.length)}
          </Button>
        </ForPlanners>
      )}
      <LongList label="Locks" items={locks}>
        {({ name, show, lift }) => (
          <div className={classes.lock}>
            <button type="button" className={classes.item} onClick={show}>
              {name}
            </button>
            <ForPlanners>
              <CloseButton size="sm" aria-label={`Lift: ${name}`} onClick={lift} />
            </ForPlanners>
          </div>
        )}
      </LongList>
      <Text size="xs" c="dimmed" p="xs">
        Lock the boxes and bays that must stay as they are. Locks are stored with the call, so they
        hold for every planner and every search.
      </Text>
    </>
  );
}

function DoneWork({ locks: { done, takeBackDone } }: Pick<Editor, "locks">) {
  const mark = done.last_mark;
  if (!mark) return null;
  const finished = done.bays.length ? ` Finished bays: ${list(done.bays.map(twoDigits))}.` : "";
  return (
    <div className={classes.details} data-ruled>
      <Text size="xs">
        <b>{count(done.moves, "move")} done</b>, with{" "}
        {count(Object.keys(done.loaded).length, "load")}.{finished} Last marked by {mark.marked_by},{" "}
        {moment(mark.marked_at)}.
      </Text>
      <ForPlanners>
        <Button {...SMALL} onClick={takeBackDone}>
          Take back the last {count(mark.move_count, "move")}
        </Button>
      </ForPlanners>
    </div>
  );
}
