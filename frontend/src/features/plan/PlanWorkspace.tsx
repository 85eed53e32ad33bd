import { Tabs } from "@mantine/core";
import { type MouseEvent, useState } from "react";
import { useJob } from "@/api/queries/jobs";
import { Loaded } from "@/components/Loaded";
import { PreparationTab } from "@/features/preparation/PreparationTab";
import { PrestowTab, usePlanAgainstPrestow } from "@/features/prestow/PrestowTab";
import { PlanChanges } from "./changes/PlanChanges";
import { CostsTab } from "./costs/CostsTab";
import { CranesTab } from "./cranes/CranesTab";
import { MarkMoves } from "./edit/DoneDialog";
import { type EditDialog, EditDialogs } from "./edit/EditDialogs";
import { useUndoKeys } from "./edit/UndoButtons";
import { type Editor, useEditor } from "./edit/useEditor";
import { FigureStrip } from "./FigureStrip";
import { PlanHeader } from "./PlanHeader";
import classes from "./plan.module.css";
import { MovesTab } from "./player/MovesTab";
import { useMoves } from "./queries";
import { shipOf } from "./ship/shipOf";
import type { SidePanel } from "./side/SidePanels";
import { StabilityTab } from "./stability/StabilityTab";
import { StowageTab } from "./stowage/StowageTab";
import type { OpenPlan } from "./types";
import { type Address, type Go, oneOf, useAddress } from "./useAddress";
import { WorstFinding } from "./WorstFinding";

const TABS = {
  stowage: "Stowage",
  stability: "Stability",
  moves: "Moves and yard",
  cranes: "Cranes",
  costs: "Costs",
  changes: "Changes",
  prestow: "Prestow",
  prepare: "Prepare the yard",
};

/** A tab keeps the arrow keys while it has the focus. After a click, the player should get them. */
function freeTheArrowKeys({ detail, currentTarget }: MouseEvent<HTMLElement>) {
  if (detail > 0) currentTarget.blur();
}

export function PlanWorkspace({ plan }: { plan: OpenPlan }) {
  const [address, go] = useAddress();
  const editor = useEditor(plan);
  const [dialog, setDialog] = useState<EditDialog>();
  const tab = oneOf(TABS, address.tab);
  useUndoKeys(editor, () => editor.dirty && setDialog("save"));
  const { summary } = plan;
  const job = useJob(summary.job_id, summary.leg).data;
  const openPanel = (panel: SidePanel) => go({ tab: "stowage", stage: undefined, panel });
  const hidden: Record<string, boolean> = {
    changes: summary.parent_id === null && !job?.from_plan_id,
    prestow: !usePlanAgainstPrestow(plan.summary.id).data,
    prepare: !plan.call.yard.bays.length,
  };
  const saved = { planId: plan.summary.id, edited: editor.dirty };
  const showSlot = (slot: string) =>
    go({ tab: "stowage", stage: undefined, box: undefined, bay: undefined, slot });
  const shared = { plan, editor, address, go };
  return (
    <Tabs className={classes.page} value={tab} onChange={(to) => go({ tab: to ?? undefined })}>
      <PlanHeader {...{ plan, editor }} onOpenPanel={openPanel} onOpenDialog={setDialog} />
      <FigureStrip {...{ plan, editor }} />
      <div className={classes.tabBar}>
        <Tabs.List>
          {Object.entries(TABS)
            .filter(([value]) => !hidden[value])
            .map(([value, label]) => (
              <Tabs.Tab key={value} value={value} onClick={freeTheArrowKeys}>
                {label}
              </Tabs.Tab>
            ))}
        </Tabs.List>
        <WorstFinding editor={editor} onOpen={() => openPanel("checks")} />
      </div>
      <Tabs.Panel value={tab} className={classes.body}>
        {tab === "stowage" && <StowageTab {...shared} openDialog={setDialog} />}
        {tab === "stability" && <StabilityTab call={plan.call} view={editor.view} />}
        {tab === "costs" && <CostsTab {...{ plan, editor }} />}
        {(tab === "moves" || tab === "cranes") && <WithMoves {...shared} />}
        {tab === "changes" && <PlanChanges planId={summary.id} />}
        {tab === "prestow" && <PrestowTab {...saved} onOpenSlot={showSlot} />}
        {tab === "prepare" && <PreparationTab {...saved} />}
      </Tabs.Panel>
      <EditDialogs plan={plan.summary} editor={editor} open={dialog} onOpen={setDialog} />
    </Tabs>
  );
}

/** The moves are most of a plan's bulk, so they are fetched only for the tabs that show them. */
function WithMoves(props: { plan: OpenPlan; editor: Editor; address: Address; go: Go }) {
  const { plan, editor, address, go } = props;
  const query = useMoves(plan.summary.id, editor.draft.changes);
  const ship = shipOf(plan.call);
  const shown = { call: plan.call, view: editor.view };
  const play = (move: number) => go({ tab: "moves", move, at: undefined, yard: undefined });
  return (
    <Loaded query={query} what="the moves">
      {({ moves, heels_deg }) =>
        address.tab === "moves" ? (
          <MovesTab
            {...shown}
            {...{ ship, moves, address, go }}
            actions={(made) => made > 0 && <MarkMoves {...{ made, editor }} />}
          />
        ) : (
          <CranesTab
            {...shown}
            layout={ship.layout}
            moves={moves}
            heels={heels_deg}
            onOpenMove={play}
          />
        )
      }
    </Loaded>
  );
}
