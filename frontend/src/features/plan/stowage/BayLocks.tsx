import { ActionIcon } from "@mantine/core";
import { Check, Lock, LockOpen } from "lucide-react";
import { useState } from "react";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { DoneDialog } from "../edit/DoneDialog";
import type { Editor } from "../edit/useEditor";
import { twoDigits } from "../ship/slots";
import type { Hand } from "./useHand";

interface Props {
  bay: number;
  editor: Editor;
  hand: Hand;
  disabled: boolean;
}

/** Locks a bay, or reports that the cranes have finished it. */
export function BayLocks({ bay, editor, hand, disabled }: Props) {
  const [asking, setAsking] = useState(false);
  const locked = editor.guards.lockedBays.has(bay);
  const done = editor.guards.doneBays.has(bay);
  const name = `bay ${twoDigits(bay)}`;
  return (
    <ForPlanners>
      <ActionIcon.Group>
        <ActionIcon
          variant={locked ? "filled" : "default"}
          size={26}
          aria-label={`Lock ${name}`}
          title="Lock the bay, so that no search and no planner changes it"
          aria-pressed={locked}
          disabled={disabled}
          onClick={() => hand.lockBay(bay)}
        >
          {locked ? <Lock size={14} /> : <LockOpen size={14} />}
        </ActionIcon>
        <ActionIcon
          variant={done ? "filled" : "default"}
          color="green"
          size={26}
          aria-label={`Mark ${name} as done`}
          title={
            done ? "The bay is done. Locks lists the marks" : "The cranes have finished this bay"
          }
          aria-pressed={done}
          disabled={disabled}
          onClick={() => setAsking(!done)}
        >
          <Check size={14} />
        </ActionIcon>
      </ActionIcon.Group>
      {asking && (
        <DoneDialog
          what={name}
          work={{ bays: [bay] }}
          editor={editor}
          onClose={() => setAsking(false)}
        />
      )}
    </ForPlanners>
  );
}
