import { Textarea } from "@mantine/core";
import { skipToken, useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { Schemas } from "@/api/client";
import { FormDialog } from "@/components/FormDialog";
import { findBoxes } from "../changes/queries";

/** The boxes that a pasted text names, as they are now. */
export function useFound(callId: number, text: string | undefined) {
  return useQuery({
    queryKey: ["calls", callId, "found", text],
    queryFn: text === undefined ? skipToken : () => findBoxes(callId, text),
  });
}

interface Props {
  callId: number;
  onFound(text: string, found: Schemas["FoundBoxes"]): void;
  onClose(): void;
}

export function PasteDialog({ callId, onFound, onClose }: Props) {
  const [text, setText] = useState("");
  const finding = useMutation({
    mutationFn: () => findBoxes(callId, text),
    onSuccess(found) {
      onFound(text, found);
      onClose();
    },
  });
  return (
    <FormDialog
      title="Find boxes by their numbers"
      action="Find them"
      needs="viewer"
      request={finding}
      disabled={!text.trim()}
      onSubmit={finding.mutate}
      onClose={onClose}
    >
      <Textarea
        data-autofocus
        label="Container numbers"
        description="Paste a column from a spreadsheet, or lines from a mail."
        rows={10}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
    </FormDialog>
  );
}
