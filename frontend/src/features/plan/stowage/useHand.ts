import { useMemo, useState } from "react";
import type { Spot } from "../bay/cursor";
import { blockSlot, lockBay, lockBox } from "../edit/locks";
import { freePlaces, leaveBehind, moveBox } from "../edit/rearrange";
import { useDrag } from "../edit/useDrag";
import type { Editor } from "../edit/useEditor";
import type { Container } from "../types";
import type { Selection } from "./useSelection";
import type { Stage } from "./useStage";

export type Hand = ReturnType<typeof useHand>;

/** All that a planner can do to the selection, by pointer, key or button alike. */
export function useHand({ stowage, onArrival }: Stage, selection: Selection, editor: Editor) {
  const [picked, setPicked] = useState<Container>();
  const held = onArrival ? undefined : picked;
  const { guards, draft } = editor;
  const free = useMemo(() => held && freePlaces(stowage, guards, held), [stowage, guards, held]);
  const refuse = (text: string) => editor.say({ text, refused: true });
  const editable = () => {
    if (onArrival) refuse("The arrival plan cannot be changed. Switch to Departure.");
    return !onArrival;
  };
  const pickUp = (box: Container) => {
    if (!editable()) return false;
    const locked = guards.lockedBoxes.has(box.id);
    if (locked) refuse(`${box.id} is locked. Unlock it first.`);
    else {
      editor.say(undefined);
      setPicked(box);
    }
    return !locked;
  };
  const letGo = () => setPicked(undefined);
  const move = (box: Container, spot: Spot) => {
    const outcome = moveBox(stowage, guards, box, spot);
    editor.make(outcome);
    if ("refusal" in outcome) return;
    letGo();
    selection.selectBox(box.id, { cell: spot.cell, halves: [spot.half] });
  };
  const putDown = (spot: Spot) => held && move(held, spot);
  const stowed = stowage.find(selection.box?.id);
  return {
    held,
    free,
    pickUp,
    putDown,
    letGo,
    move,
    drag: useDrag(stowage.layout, { pickUp, putDown, letGo, openBay: selection.openBay }),
    leaveBehind() {
      if (!stowed || !editable()) return;
      editor.make(leaveBehind(stowage, guards, stowed));
      selection.selectSlot(stowed);
    },
    lockBox: () => stowed && editable() && editor.step(lockBox(draft, stowed.box.id)),
    lockBay: (number: number) => editable() && editor.step(lockBay(draft, number)),
    blockSlot() {
      if (!selection.place || !editable()) return;
      if (stowed) refuse(`Move ${stowed.box.id} out of the slot before you block it.`);
      else editor.step(blockSlot(draft, selection.place));
    },
  };
}
