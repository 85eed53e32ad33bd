import { useNavigate } from "react-router";
import { paths } from "@/app/paths";
import { boxes } from "@/text/format";
import type { PlanSummary } from "../types";
import { UNTOUCHED } from "./draft";
import { storeDraft } from "./draftStore";
import { LeaveDialog, useLeaveGuard } from "./leaving";
import { OptimiseDialog } from "./OptimiseDialog";
import { SaveDialog } from "./SaveDialog";
import type { Editor } from "./useEditor";

/** With `only`, just those boxes are planned again. */
export type EditDialog = "save" | "optimise" | { only: string[] } | undefined;

interface Props {
  plan: PlanSummary;
  editor: Editor;
  open: EditDialog;
  onOpen: (dialog: EditDialog) => void;
}

/** Every way that unsaved edits end: saved, searched on from, or given up on leaving. */
export function EditDialogs({ plan, editor, open, onOpen }: Props) {
  const navigate = useNavigate();
  const guard = useLeaveGuard(editor.dirty);
  const shared = { original: plan, editor, onClose: () => onOpen(undefined) };
  const leave = (otherwise: string) => {
    guard.release();
    storeDraft(plan, { ...UNTOUCHED, blockedSlots: editor.draft.blockedSlots });
    return guard.isHolding ? guard.proceed() : navigate(otherwise);
  };
  if (open === "save") {
    return (
      <SaveDialog
        {...shared}
        onSaved={({ id }) => leave(paths.plan(id) + window.location.search)}
      />
    );
  }
  if (open) {
    const only = open === "optimise" ? undefined : open.only;
    return <OptimiseDialog {...shared} only={only} onStarted={(id) => leave(paths.job(id))} />;
  }
  return (
    <LeaveDialog guard={guard} onSave={() => onOpen("save")} onDiscard={() => leave(paths.home)}>
      You have moved {boxes(editor.draft.changes.length)}, and not saved the result.
    </LeaveDialog>
  );
}
