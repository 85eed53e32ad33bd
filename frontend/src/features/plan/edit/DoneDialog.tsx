import { Button, Text } from "@mantine/core";
import { useState } from "react";
import { api, unwrap } from "@/api/client";
import { useWrite } from "@/api/useWrite";
import { Refusal } from "@/components/Failure";
import { FormDialog } from "@/components/FormDialog";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { number } from "@/text/format";
import type { Editor } from "./useEditor";

interface Props {
  /** Such as "bay 14". */
  what: string;
  work: { bays?: number[]; up_to_move?: number };
  editor: Editor;
  onClose: () => void;
}

function obstacle({ dirty, locks }: Editor): string | undefined {
  if (locks.callId === null) return "This plan’s call has been deleted.";
  return dirty ? "Save or discard your edits first: work is marked by a saved plan." : undefined;
}

export function DoneDialog({ what, work, editor, onClose }: Props) {
  const { callId, planId } = editor.locks;
  const body = { plan_id: planId, bays: [], up_to_move: 0, ...work };
  const marking = useWrite(
    (call_id: number) =>
      unwrap(api.POST("/api/v1/calls/{call_id}/done", { params: { path: { call_id } }, body })),
    ({ done }) => {
      const isNew = done.moves > editor.locks.done.moves;
      editor.say({ text: isNew ? `Marked ${what} as done.` : "The plan has no more work there." });
      onClose();
    },
  );
  return (
    <FormDialog
      title={`Mark ${what} as done`}
      action="Mark as done"
      request={marking}
      disabled={!callId || editor.dirty}
      onSubmit={() => callId && marking.mutate(callId)}
      onClose={onClose}
    >
      <Text>
        The cranes have done this work as this plan has it. No later search changes it or orders it
        again. A mistaken mark is taken back under Locks.
      </Text>
      <Refusal error={obstacle(editor)} />
    </FormDialog>
  );
}

/** Reports the moves that the player has stepped through as done. */
export function MarkMoves({ made, editor }: { made: number; editor: Editor }) {
  const [upTo, setUpTo] = useState<number>();
  const { moves } = editor.locks.done;
  return (
    <>
      {moves > 0 && (
        <Text size="xs" c="green.7">
          {number(moves)} done
        </Text>
      )}
      <ForPlanners>
        <Button size="compact-xs" variant="default" onClick={() => setUpTo(made)}>
          Mark done up to here
        </Button>
      </ForPlanners>
      {upTo && (
        <DoneDialog
          what={`the work up to move ${number(upTo)}`}
          work={{ up_to_move: upTo }}
          editor={editor}
          onClose={() => setUpTo(undefined)}
        />
      )}
    </>
  );
}
