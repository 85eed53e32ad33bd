import { Checkbox, Text } from "@mantine/core";
import { notifications } from "@mantine/notifications";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import type { Schemas } from "@/api/client";
import { FormDialog } from "@/components/FormDialog";
import { moment } from "@/text/format";
import { type ExportKind, isStale, replacedBy, useExport } from "./exports";
import { fetchPlanSummary, type ListedPlan } from "./queries";
import { StaleCautions } from "./StaleCautions";

interface Question {
  kind: ExportKind;
  plan: ListedPlan;
  replaced?: Schemas["SentMessage"];
}

/** Downloads a plan. It asks first if the plan is stale, or the file replaces an earlier message. */
export function useSending(planId: number) {
  const [question, setQuestion] = useState<Question>();
  const download = useExport(planId);
  // Read afresh, as another planner may have changed the call since the page was drawn.
  const check = useMutation({
    mutationFn: async (kind: ExportKind): Promise<Question> => {
      const plan = await fetchPlanSummary(planId);
      return { kind, plan, replaced: await replacedBy(plan, kind) };
    },
    onSuccess: (found) =>
      isStale(found.plan) || found.replaced ? setQuestion(found) : download.mutate(found.kind),
    onError: ({ message }) =>
      notifications.show({ color: "red", title: "No file was made", message, autoClose: false }),
  });
  const close = () => setQuestion(undefined);
  return {
    start: check.mutate,
    /** The kind that is being fetched. */
    pending: check.isPending || download.isPending ? check.variables : undefined,
    dialog: question && (
      <SendDialog
        {...question}
        onClose={close}
        onSend={(kind) => {
          download.mutate(kind);
          close();
        }}
      />
    ),
  };
}

interface Props extends Question {
  onSend: (kind: ExportKind) => void;
  onClose: () => void;
}

function SendDialog({ kind, plan, replaced, onSend, onClose }: Props) {
  const [as_original, setAsOriginal] = useState(false);
  const stale = isStale(plan);
  return (
    <FormDialog
      title={`Download plan ${plan.number} as ${kind.label}?`}
      action={stale ? "Download it all the same" : "Download"}
      danger={stale}
      needs="viewer"
      request={{ isPending: false, error: null }}
      onSubmit={() => onSend({ ...kind, query: { ...kind.query, as_original } })}
      onClose={onClose}
    >
      <StaleCautions plan={plan} />
      {stale && <Text>Keep it for the record. Do not load by it.</Text>}
      {replaced && (
        <>
          <Text>
            It goes out as a replacement of the {replaced.format.toUpperCase()} of search{" "}
            {replaced.job_id}, plan {replaced.plan_number}, which {replaced.sent_by} downloaded on{" "}
            {moment(replaced.sent_at)}.
          </Text>
          <Checkbox
            label="That one was never sent: make this an original"
            checked={as_original}
            onChange={() => setAsOriginal(!as_original)}
          />
        </>
      )}
    </FormDialog>
  );
}
