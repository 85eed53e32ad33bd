import { Button } from "@mantine/core";
import { CircleCheck, CircleHelp, PackageX, TriangleAlert } from "lucide-react";
import { isEstimate } from "@/text/estimates";
import { count, number } from "@/text/format";
import type { Editor } from "./edit/useEditor";
import { isPressing } from "./side/findings";
import type { SidePanel } from "./side/SidePanels";
import type { Vessel } from "./types";

interface Props {
  editor: Editor;
  vessel: Vessel;
  /** A plan that is no longer one to work is never shown in green. */
  stale: boolean;
  onOpen: (panel: SidePanel) => void;
}

export const seaworthy = ({ estimated }: Vessel) =>
  isEstimate("gm", estimated) ? "Seaworthy on estimates" : "Seaworthy";

const CHIP = { size: "compact-xs", variant: "light" } as const;

/** Whether the plan on screen is safe. It never shows the verdict on an earlier edit. */
export function Verdict({ editor, vessel, stale, onOpen }: Props) {
  if (!editor.checked) {
    return (
      <Button
        {...CHIP}
        color={editor.failure ? "red" : "gray"}
        leftSection={<CircleHelp size={13} />}
        onClick={() => onOpen("checks")}
      >
        {editor.failure ? "Not checked" : "Checking…"}
      </Button>
    );
  }
  const {
    figures,
    violations: { length: violations },
    warnings,
  } = editor.view;
  const left = figures.left_behind_count;
  const pressing = warnings.filter(isPressing);
  const Icon = violations ? TriangleAlert : CircleCheck;
  return (
    <>
      {(violations > 0 || !stale) && (
        <Button
          {...CHIP}
          color={violations ? "red" : "green"}
          leftSection={<Icon size={13} />}
          onClick={() => onOpen("checks")}
        >
          {violations ? `Not seaworthy: ${count(violations, "violation")}` : seaworthy(vessel)}
        </Button>
      )}
      {pressing.length > 0 && (
        <Button
          {...CHIP}
          color="yellow"
          leftSection={<TriangleAlert size={13} />}
          onClick={() => onOpen("checks")}
        >
          {count(pressing.length, "warning")}
        </Button>
      )}
      {left > 0 && (
        <Button
          {...CHIP}
          color="yellow"
          leftSection={<PackageX size={13} />}
          onClick={() => onOpen("behind")}
        >
          {number(left)} left behind
        </Button>
      )}
    </>
  );
}
