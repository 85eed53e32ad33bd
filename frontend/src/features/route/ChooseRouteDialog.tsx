import { Text, Textarea } from "@mantine/core";
import { useLocalStorage } from "@mantine/hooks";
import { useState } from "react";
import { useWrite } from "@/api/useWrite";
import { Banner } from "@/components/Banner";
import { FormDialog } from "@/components/FormDialog";
import { boxes, count, list } from "@/text/format";
import { chooseRoute, type Route } from "./queries";

export function ChooseRouteDialog(props: { jobId: number; route: Route; onClose: () => void }) {
  const { calls, totals } = props.route;
  const [name] = useLocalStorage({ key: "baywise.planner", defaultValue: "" });
  const [note, setNote] = useState("");
  const replaced = calls.filter(
    ({ plan, chosen_plan_id }) => plan && chosen_plan_id && !plan.chosen,
  );
  const choosing = useWrite(
    () =>
      chooseRoute(props.jobId, {
        note: note.trim(),
        chosen_by: name.trim() || null,
        replaces_plan_ids: replaced.flatMap((call) => call.chosen_plan_id ?? []),
      }),
    props.onClose,
  );
  return (
    <FormDialog
      title={`Choose the plans of ${count(totals.planned_calls, "call")}`}
      action="Choose them"
      request={choosing}
      onSubmit={choosing.mutate}
      onClose={props.onClose}
    >
      <Text>Each departure becomes the arrival of the next call, with its tanks.</Text>
      {replaced.length > 0 && (
        <Banner tone="info">
          They replace what is chosen at {list(replaced.map(({ port }) => port))}.
        </Banner>
      )}
      {totals.left_behind > 0 && (
        <Banner tone="warn">They leave {boxes(totals.left_behind)} behind.</Banner>
      )}
      <Textarea
        label="Note (optional)"
        data-autofocus
        maxLength={2000}
        value={note}
        onChange={(event) => setNote(event.currentTarget.value)}
      />
    </FormDialog>
  );
}
