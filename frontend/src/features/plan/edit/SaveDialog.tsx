import { Alert, Anchor, Text, Textarea } from "@mantine/core";
import { notifications } from "@mantine/notifications";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useWrite } from "@/api/useWrite";
import { paths } from "@/app/paths";
import { FormDialog } from "@/components/FormDialog";
import { boxes, count, moment } from "@/text/format";
import { plansOfJob } from "../queries";
import type { PlanSummary } from "../types";
import { saveDraft } from "./saveDraft";
import type { Editor } from "./useEditor";

interface Props {
  original: PlanSummary;
  editor: Editor;
  onSaved: (plan: PlanSummary) => unknown;
  onClose: () => void;
}

export function SaveDialog({ original, editor, onSaved, onClose }: Props) {
  const [note, setNote] = useState("");
  const save = useWrite(
    () => saveDraft(original, editor, note),
    (plan) => {
      notifications.show({ message: `Saved as plan ${plan.number}.` });
      return onSaved(plan);
    },
  );
  const others = useQuery(plansOfJob(original)).data?.filter(
    (plan) => plan.parent_id === original.id,
  );
  const violations = editor.checked ? editor.view.violations.length : 0;
  return (
    <FormDialog
      title="Save as a new plan"
      action="Save plan"
      request={save}
      onSubmit={save.mutate}
      onClose={onClose}
    >
      <Text>
        You have moved {boxes(editor.draft.changes.length)}. Plan {original.number} stays as it is
        {original.chosen && ", and stays the chosen plan until you choose another"}.
      </Text>
      {violations > 0 && (
        <Alert color="red" p="xs">
          The new plan has {count(violations, "violation")}, and will be marked as not seaworthy.
        </Alert>
      )}
      {others && others.length > 0 && (
        <Alert color="yellow" p="xs" title={`Plan ${original.number} has been edited before`}>
          {others.map((plan) => (
            <Text key={plan.id}>
              <Anchor href={paths.compare(original.id, plan.id)} target="_blank">
                Plan {plan.number}
              </Anchor>
              , by {plan.author}, {moment(plan.created_at)}
              {plan.note && `: ${plan.note}`}
            </Text>
          ))}
          <Text mt={4}>Your plan goes beside that work. It neither replaces nor includes it.</Text>
        </Alert>
      )}
      <Textarea
        label="Note"
        placeholder="What you changed, and why"
        data-autofocus
        maxLength={2000}
        value={note}
        onChange={(event) => setNote(event.currentTarget.value)}
      />
    </FormDialog>
  );
}
