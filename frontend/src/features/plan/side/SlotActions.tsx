import { Anchor, Button, Group, Text, TextInput } from "@mantine/core";
import { useState } from "react";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { spotOf } from "../bay/cursor";
import { EXTENTS } from "../group/extents";
import { slotOf } from "../ship/layout";
import { parseSlot } from "../ship/slots";
import type { Container } from "../types";
import type { SideProps } from "./SidePanels";
import classes from "./side.module.css";

export const SMALL = { size: "compact-xs", variant: "default", h: 24 } as const;

export function SlotActions(props: SideProps) {
  const { editor, stage, selection, hand, focusBay } = props;
  const { box, place } = selection;
  const arrived = box && stage.ship.arrival.has(box.id);
  if (!box) {
    const blocked = place && editor.draft.blockedSlots.includes(slotOf(place));
    return (
      <Group>
        <Button {...SMALL} onClick={hand.blockSlot}>
          {blocked ? "Unblock slot" : "Block slot"}
        </Button>
      </Group>
    );
  }
  if (arrived && !place) return null;
  return (
    <Group gap={4} wrap="nowrap">
      <Button {...SMALL} onClick={() => hand.pickUp(box) && focusBay()}>
        {place ? "Move" : "Place"}
      </Button>
      <ToSlot key={box.id} {...props} box={box} />
      {place && (
        <ForPlanners>
          {" "}
          <Button {...SMALL} onClick={hand.lock}>
            {editor.guards.lockedBoxes.has(box.id) ? "Unlock" : "Lock"}
          </Button>
        </ForPlanners>
      )}
      {place && !arrived && (
        <Button {...SMALL} onClick={hand.leaveBehind}>
          Leave behind
        </Button>
      )}
    </Group>
  );
}

function ToSlot({ box, stage, editor, hand, focusBay }: SideProps & { box: Container }) {
  const [text, setText] = useState("");
  const submit = () => {
    const place = stage.ship.layout.placeOf(parseSlot(text) ?? "");
    if (!place) {
      return editor.say({
        text: `The ship has no slot “${text}”. Give the bay, row and tier, as in 140482.`,
        refused: true,
      });
    }
    hand.move(box, spotOf(place));
    setText("");
    focusBay();
  };
  return (
    <TextInput
      aria-label="Move to slot"
      placeholder="to slot"
      classNames={{ root: classes.toSlot }}
      value={text}
      onChange={(event) => setText(event.currentTarget.value)}
      onKeyDown={(event) => event.key === "Enter" && submit()}
    />
  );
}

export function SelectAround({ selection: { place }, group, focusBay }: SideProps) {
  if (!place) return null;
  return (
    <Group gap={10} fz="xs">
      <Text span inherit c="dimmed">
        Select its
      </Text>
      {Object.entries(EXTENTS).map(([name, cellsOf]) => (
        <Anchor
          key={name}
          component="button"
          aria-label={`Select its ${name.toLowerCase()}`}
          onClick={() => {
            group.pickCells(cellsOf(place.cell));
            focusBay();
          }}
        >
          {name.toLowerCase()}
        </Anchor>
      ))}
    </Group>
  );
}
