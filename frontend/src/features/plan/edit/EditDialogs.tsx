import { Button, Group, Modal, Text } from "@mantine/core";
import { useNavigate } from "react-router";
import { paths } from "@/app/paths";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { boxes } from "@/text/format";
import type { PlanSummary } from "../types";
import { OptimiseDialog } from "./OptimiseDialog";
import { SaveDialog } from "./SaveDialog";
import type { Editor } from "./useEditor";
import { useLeaveGuard } from "./useLeaveGuard";

export type EditDialog = "save" | "optimise" | undefined;

interface Props {
  plan: PlanSummary;
  editor: Editor;
  open: EditDialog;
  onOpen: (dialog: EditDialog) => void;
}

/** Every way that unsaved edits end: saved, searched on from, or given up on leaving. */
export function EditDialogs({ plan, editor, open, onOpen }: Props) {
  const navigate = useNavigate();
  const { blocker, release } = useLeaveGuard(plan, editor);
  const shared = { original: plan, editor, onClose: () => onOpen(undefined) };
  const leave = (otherwise: string) => {
    release();
    return blocker.state === "blocked" ? blocker.proceed() : navigate(otherwise);
  };
  if (open === "save") {
    return (
      <SaveDialog
        {...shared}
        onSaved={({ id }) => leave(paths.plan(id) + window.location.search)}
      />
    );
  }
  if (open === "optimise") {
    return <OptimiseDialog {...shared} onStarted={(id) => leave(paths.job(id))} />;
  }
  if (blocker.state !== "blocked") return null;
  return (
    <Modal opened title="Save your edits?" onClose={blocker.reset}>
      <Text>You have moved {boxes(editor.draft.changes.length)}, and not saved the result.</Text>
      <Group justify="end" gap="xs" mt="md">
        <Button variant="subtle" color="red" mr="auto" onClick={() => leave(paths.home)}>
          Discard and leave
        </Button>
        <Button variant="default" data-autofocus onClick={blocker.reset}>
          Stay
        </Button>
        <ForPlanners>
          <Button onClick={() => onOpen("save")}>Save and leave</Button>
        </ForPlanners>
      </Group>
    </Modal>
  );
}
