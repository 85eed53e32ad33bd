import { Badge, Box, Button } from "@mantine/core";
import { useState } from "react";
import { Link } from "react-router";
import { paths } from "@/app/paths";
import { Banner } from "@/components/Banner";
import { Estimated } from "@/components/Estimated";
import { PageHeader } from "@/components/PageHeader";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { ChooseDialog } from "@/features/choose/ChooseDialog";
import { ExportMenu } from "@/features/choose/ExportMenu";
import { isStale, StaleBadge, WhyStale } from "@/features/explorer/Staleness";
import { boxes, moment, tonnes } from "@/text/format";
import { planTitle } from "@/text/planNames";
import { CompareMenu } from "./CompareMenu";
import type { EditDialog } from "./edit/EditDialogs";
import { UndoButtons } from "./edit/UndoButtons";
import type { Editor } from "./edit/useEditor";
import type { SidePanel } from "./side/SidePanels";
import type { OpenPlan } from "./types";
import { Verdict } from "./Verdict";

interface Props {
  plan: OpenPlan;
  editor: Editor;
  onOpenPanel: (panel: SidePanel) => void;
  onOpenDialog: (dialog: EditDialog) => void;
}

export function PlanHeader({
  plan: { summary, call, view },
  editor,
  onOpenPanel,
  onOpenDialog,
}: Props) {
  const [choosing, setChoosing] = useState(false);
  const { dirty } = editor;
  const stale = isStale(summary);
  const status = (
    <>
      <StaleBadge plan={summary} />
      <Verdict editor={editor} stale={stale} vessel={call.vessel} onOpen={onOpenPanel} />
      {dirty && <Badge color="yellow">{boxes(editor.draft.changes.length)} moved, not saved</Badge>}
      {call.containers.some((box) => box.forecast) && (
        <Badge color="yellow">With forecast boxes</Badge>
      )}
      {summary.chosen && !dirty && !stale && <Badge color="green">Chosen</Badge>}
      {summary.author !== null && !dirty && (
        <Badge color="gray" maw={180} title={`${moment(summary.created_at)}\n${summary.note}`}>
          Edited by {summary.author}
        </Badge>
      )}
      {view.figures.ballast_change_t > 0 && !dirty && (
        <Badge color="gray">{tonnes(view.figures.ballast_change_t)} of ballast</Badge>
      )}
      <Estimated parts={call.vessel.estimated} />
    </>
  );
  // Choosing, exporting and comparing act on the saved plan, so they wait until edits are saved.
  const actions = dirty ? (
    <>
      <Button
        variant="default"
        onClick={() =>
          editor.step({
            changes: [],
            lockedBoxes: [],
            lockedBays: [],
            said: "Discarded all edits.",
          })
        }
      >
        Discard
      </Button>
      <ForPlanners>
        <Button onClick={() => onOpenDialog("save")}>Save as new plan</Button>
      </ForPlanners>
    </>
  ) : (
    <>
      <CompareMenu plan={summary} />
      <ExportMenu planId={summary.id} />
      <ForPlanners>
        <Button variant={stale ? "default" : "filled"} onClick={() => setChoosing(true)}>
          {summary.chosen ? (stale ? "Review the choice" : "Chosen…") : "Choose this plan"}
        </Button>
      </ForPlanners>
    </>
  );
  return (
    <>
      <PageHeader
        title={dirty || stale ? `Plan ${summary.number}` : planTitle(summary)}
        trail={[
          { label: call.name || call.vessel.name, to: paths.job(summary.job_id, summary.id) },
        ]}
        status={status}
        actions={
          <>
            <UndoButtons {...editor} />
            <ForPlanners>
              <Button variant="default" onClick={() => onOpenDialog("optimise")}>
                Optimise the rest
              </Button>
            </ForPlanners>
            {actions}
          </>
        }
      />
      {stale && (
        <Box mt={4}>
          {" "}
          <Banner
            tone="warn"
            actions={
              summary.call_id && (
                <Button
                  component={Link}
                  to={paths.call(summary.call_id)}
                  variant="default"
                  flex="none"
                >
                  Go to the call
                </Button>
              )
            }
          >
            <WhyStale plan={summary} />
          </Banner>
        </Box>
      )}
      {choosing && <ChooseDialog planId={summary.id} opened onClose={() => setChoosing(false)} />}
    </>
  );
}
