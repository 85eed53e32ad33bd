import { Tabs } from "@mantine/core";
import { useMemo } from "react";
import { number } from "@/text/format";
import type { Editor } from "../edit/useEditor";
import type { Hand } from "../stowage/useHand";
import type { Selection } from "../stowage/useSelection";
import type { Stage } from "../stowage/useStage";
import type { OpenPlan } from "../types";
import { type Address, type Go, oneOf } from "../useAddress";
import { Checks } from "./Checks";
import { LeftBehind } from "./LeftBehind";
import { Locks } from "./Locks";
import { SlotDetails } from "./SlotDetails";
import classes from "./side.module.css";

const PANELS = { box: "Box", checks: "Checks", behind: "Left behind", locks: "Locks" };
export type SidePanel = keyof typeof PANELS;

export interface SideProps {
  plan: OpenPlan;
  editor: Editor;
  stage: Stage;
  selection: Selection;
  hand: Hand;
  address: Address;
  go: Go;
  focusBay: () => void;
}

export function SidePanels(props: SideProps) {
  const { plan, editor, stage, address, go } = props;
  const { draft, stow, view } = editor;
  const panel = oneOf(PANELS, address.panel);
  const behind = useMemo(
    () => plan.call.containers.filter(({ id }) => !stow.has(id) && !stage.ship.arrival.has(id)),
    [plan.call, stow, stage.ship],
  );
  const counts = {
    box: 0,
    checks: view.violations.length || view.warnings.length,
    behind: behind.length,
    locks: draft.lockedBays.length + draft.lockedBoxes.length + draft.blockedSlots.length,
  };
  return (
    <Tabs
      className={classes.panels}
      value={panel}
      onChange={(to) => go({ panel: to ?? undefined })}
    >
      <Tabs.List grow aria-label="Details">
        {(Object.keys(PANELS) as SidePanel[]).map((key) => (
          <Tabs.Tab key={key} value={key}>
            {PANELS[key]}{" "}
            {counts[key] > 0 && (
              <span
                className={classes.count}
                data-alarm={(key === "checks" && view.violations.length > 0) || undefined}
              >
                {counts[key] > 99 ? "99+" : number(counts[key])}
              </span>
            )}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel value={panel} className={classes.panel} tabIndex={0}>
        {panel === "box" && <SlotDetails {...props} />}
        {panel === "checks" && <Checks {...props} />}
        {panel === "behind" && <LeftBehind {...props} boxes={behind} />}
        {panel === "locks" && <Locks {...props} />}
      </Tabs.Panel>
    </Tabs>
  );
}
