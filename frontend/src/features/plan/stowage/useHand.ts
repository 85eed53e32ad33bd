import { useEffect, useEffectEvent, useMemo, useState } from "react";
import type { Spot } from "../bay/cursor";
import { blockSlot, lockBay, lockBoxes } from "../edit/locks";
import { freePlaces, leaveBehind, moveBox, type Outcome, whyFixed } from "../edit/rearrange";
import { useDrag } from "../edit/useDrag";
import type { Editor } from "../edit/useEditor";
import { type Carried, clearGroup, moveGroup, swapGroup } from "../group/regroup";
import type { Group } from "../group/useGroup";
import type { Container } from "../types";
import type { Selection } from "./useSelection";
import type { Stage } from "./useStage";

export type Hand = ReturnType<typeof useHand>;

/** All that a planner can do to the selected box or group, by pointer, key or button alike. */
export function useHand(stage: Stage, selection: Selection, group: Group, editor: Editor) {
  const { stowage, onArrival } = stage;
  const [picked, setPicked] = useState<Carried>();
  const inHand = onArrival ? undefined : picked;
  const held = inHand?.anchor;
  const { guards, draft } = editor;
  const free = useMemo(() => held && freePlaces(stowage, guards, held), [stowage, guards, held]);
  const expectEdit = useEffectEvent(editor.expectEdit);
  const hasBox = selection.box !== undefined || group.members.length > 0;
  useEffect(() => {
    if (hasBox) expectEdit();
  }, [hasBox]);
  const refuse = (text: string) => editor.say({ text, refused: true });
  const editable = () => {
    if (onArrival) refuse("The arrival plan cannot be changed. Switch to Departure.");
    return !onArrival;
  };
  /** A member of the group brings the others with it. */
  const pickUp = (anchor: Container) => {
    if (!editable()) return false;
    const members = group.has(anchor) ? group.members : [anchor];
    const fixed = members.map(({ id }) => whyFixed(guards, id)).find(Boolean);
    if (fixed) refuse(fixed);
    else {
      editor.say(undefined);
      setPicked({ anchor, members });
    }
    return !fixed;
  };
  const letGo = () => setPicked(undefined);
  const land = (outcome: Outcome, box: Container, spot: Spot) => {
    editor.make(outcome);
    if ("refusal" in outcome) return;
    letGo();
    selection.selectBox(box.id, { cell: spot.cell, halves: [spot.half] });
  };
  const move = (box: Container, spot: Spot) => land(moveBox(stowage, guards, box, spot), box, spot);
  const putDown = (spot: Spot) => {
    if (!inHand) return;
    if (inHand.members.length === 1) return move(inHand.anchor, spot);
    const there = stowage.at(spot.cell, spot.half)?.box;
    if (there === inHand.anchor) return letGo();
    const outcome =
      there && !inHand.members.includes(there)
        ? swapGroup(stowage, guards, inHand, spot)
        : moveGroup(stowage, guards, inHand, spot, stage.ship.ports);
    land(outcome, inHand.anchor, spot);
  };
  const stowed = stowage.find(selection.box?.id);
  const grouped = group.members.length > 0;
  return {
    held,
    carried: inHand?.members ?? [],
    free,
    pickUp,
    putDown,
    letGo,
    move,
    drag: useDrag(stowage.layout, { pickUp, putDown, letGo, openBay: selection.openBay }),
    /** A group is held by the box under the cursor, or else by its lowest. */
    pickUpSelected() {
      const lowest = group.places.toSorted((a, b) => b.cell.y - a.cell.y)[0]?.box;
      const box =
        !grouped || group.has(selection.box) ? selection.box : (lowest ?? group.members[0]);
      return box !== undefined && pickUp(box);
    },
    leaveBehind() {
      if (!editable()) return;
      if (grouped) return editor.make(clearGroup(stowage, guards, group.members));
      if (!stowed) return;
      editor.make(leaveBehind(stowage, guards, stowed));
      selection.selectSlot(stowed);
    },
    lock() {
      const ids = (grouped ? group.places : stowed ? [stowed] : []).map(({ box }) => box.id);
      if (ids.length && editable()) editor.lock(lockBoxes(guards, ids));
    },
    lockBay: (number: number) => editable() && editor.lock(lockBay(guards, number)),
    blockSlot() {
      if (!selection.place || !editable()) return;
      if (stowed) refuse(`Move ${stowed.box.id} out of the slot before you block it.`);
      else editor.step(blockSlot(draft, selection.place));
    },
  };
}
