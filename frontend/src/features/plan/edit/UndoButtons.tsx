import { ActionIcon } from "@mantine/core";
import { Redo2, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { usePageKeys } from "../usePageKeys";

/** False where there is no such step. */
type Step = false | (() => void);

interface Steps {
  undo: Step;
  redo: Step;
}

function stepper(label: string, keys: string, icon: ReactNode, action: Step) {
  return (
    <ActionIcon
      variant="default"
      size={30}
      aria-label={label}
      title={`${label} (${keys})`}
      disabled={!action}
      onClick={action || undefined}
    >
      {icon}
    </ActionIcon>
  );
}

export function UndoButtons({ undo, redo }: Steps) {
  if (!undo && !redo) return null;
  return (
    <ActionIcon.Group>
      {stepper("Undo", "Ctrl+Z", <Undo2 size={15} />, undo)}
      {stepper("Redo", "Ctrl+Y", <Redo2 size={15} />, redo)}
    </ActionIcon.Group>
  );
}

export function useUndoKeys({ undo, redo }: Steps, save: () => unknown) {
  const taking = (step: Step) => () => (step ? step() : undefined);
  usePageKeys({
    "mod+Z": taking(undo),
    "mod+Y": taking(redo),
    "mod+shift+Z": taking(redo),
    "mod+S": save,
  });
}
