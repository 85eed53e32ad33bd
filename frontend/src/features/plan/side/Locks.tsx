import { CloseButton, Text } from "@mantine/core";
import { blockSlot, lockBay, lockBox } from "../edit/locks";
import { spokenSlot, twoDigits } from "../ship/slots";
import { LongList } from "./LongList";
import type { SideProps } from "./SidePanels";
import classes from "./side.module.css";

export function Locks({ editor, stage, selection }: SideProps) {
  const { draft } = editor;
  const locks = [
    ...draft.lockedBays.map((number) => ({
      name: `Bay ${twoDigits(number)} is locked`,
      show: () => selection.openBay(number),
      lift: () => editor.step(lockBay(draft, number)),
    })),
    ...draft.lockedBoxes.map((id) => ({
      name: `${id} is locked`,
      show: () => selection.selectBox(id),
      lift: () => editor.step(lockBox(draft, id)),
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
  ];
  return (
    <>
      <LongList label="Locks" items={locks}>
        {({ name, show, lift }) => (
          <div className={classes.lock}>
            <button type="button" className={classes.item} onClick={show}>
              {name}
            </button>
            <CloseButton size="sm" aria-label={`Lift: ${name}`} onClick={lift} />
          </div>
        )}
      </LongList>
      <Text size="xs" c="dimmed" p="xs">
        Lock the boxes and bays that must stay as they are, and block the slots that must stay
        empty. Then choose “Optimise the rest”.
      </Text>
    </>
  );
}
