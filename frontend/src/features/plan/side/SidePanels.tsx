import { useMemo } from "react";
import type { EditDialog } from "../edit/EditDialogs";
import type { Editor } from "../edit/useEditor";
import { GroupDetails } from "../group/GroupDetails";
import type { Group } from "../group/useGroup";
import type { Hand } from "../stowage/useHand";
import type { Selection } from "../stowage/useSelection";
import type { Stage } from "../stowage/useStage";
import type { OpenPlan } from "../types";
import type { Address, Go } from "../useAddress";
import { Checks } from "./Checks";
import { LeftBehind } from "./LeftBehind";
import { Locks } from "./Locks";
import { checksTab, SideTabs } from "./SideTabs";
import { SlotDetails } from "./SlotDetails";

export type SidePanel = "box" | "checks" | "behind" | "locks";

export interface SideProps {
  plan: OpenPlan;
  editor: Editor;
  stage: Stage;
  selection: Selection;
  group: Group;
  hand: Hand;
  address: Address;
  go: Go;
  focusBay: () => void;
  openDialog: (dialog: EditDialog) => void;
}

export function SidePanels(props: SideProps) {
  const { plan, editor, stage, group, address, go } = props;
  const { draft, guards, stow, view } = editor;
  const behind = useMemo(
    () => plan.call.containers.filter(({ id }) => !stow.has(id) && !stage.ship.arrival.has(id)),
    [plan.call, stow, stage.ship],
  );
  const grouped = group.members.length;
  const panels = {
    box: grouped
      ? { label: "Group", content: <GroupDetails {...props} /> }
      : { label: "Box", content: <SlotDetails {...props} /> },
    checks: { ...checksTab(view.violations, view.warnings), content: <Checks {...props} /> },
    behind: {
      label: "Left behind",
      count: behind.length,
      content: <LeftBehind {...props} boxes={behind} />,
    },
    locks: {
      label: "Locks",
      count: guards.lockedBays.size + guards.lockedBoxes.size + draft.blockedSlots.length,
      content: <Locks {...props} />,
    },
  };
  return <SideTabs {...{ panels, address, go }} />;
}
