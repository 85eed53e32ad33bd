import { Loader } from "@mantine/core";
import type { UseQueryResult } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { type Call, type CallEdit, editCall } from "@/api/queries/calls";
import { useWrite } from "@/api/useWrite";
import { FormDialog } from "@/components/FormDialog";
import { changesNothing, DifferenceTable } from "./DifferenceTable";
import { type Difference, useEditPreview } from "./queries";

interface Wording {
  title: string;
  action: string;
  danger?: boolean;
  onDone(): void;
  onClose(): void;
  children?: ReactNode;
}

/** Shows what a change would do, and makes it when the planner says so. */
export function ReviewDialog(
  props: Wording & { preview: UseQueryResult<Difference>; send(): Promise<unknown> },
) {
  const { preview, send, onDone, children, ...dialog } = props;
  const sending = useWrite(send, onDone);
  return (
    <FormDialog
      {...dialog}
      size={820}
      request={{ isPending: sending.isPending, error: preview.error ?? sending.error }}
      disabled={!preview.data || changesNothing(preview.data)}
      onSubmit={sending.mutate}
    >
      {children}
      {preview.isPending && <Loader size="sm" aria-label="Comparing" role="status" />}
      {preview.data && <DifferenceTable difference={preview.data} />}
    </FormDialog>
  );
}

export function EditReview({ call, edit, ...wording }: Wording & { call: Call; edit: CallEdit }) {
  const [opened] = useState({ call, edit });
  const preview = useEditPreview(opened.call, opened.edit);
  const send = () => editCall(opened.call, opened.edit);
  return <ReviewDialog {...wording} {...{ preview, send }} />;
}
