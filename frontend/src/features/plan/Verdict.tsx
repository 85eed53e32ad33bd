import { Button } from "@mantine/core";
import { CircleCheck, CircleHelp, PackageX, TriangleAlert } from "lucide-react";
import { isEstimate } from "@/text/estimates";
import { count, number } from "@/text/format";
import type { Editor } from "./edit/useEditor";
import type { SidePanel } from "./side/SidePanels";
import type { Vessel } from "./types";

interface Props {
  editor: Editor;
  vessel: Vessel;
  onOpen: (panel: SidePanel) => void;
}

export const seaworthy = ({ estimated }: Vessel) =>
  isEstimate("gm", estimated) ? "Seaworthy on estimates" : "Seaworthy";

const CHIP = { size: "compact-xs", variant: "light" } as const;

/** Whether the plan on screen is safe. It never shows the verdict on an earlier edit. */
export function Verdict({ editor, vessel, onOpen }: Props) {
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
  const { violation_count: violations, left_behind_count: left } = editor.view.figures;
  const Icon = violations ? TriangleAlert : CircleCheck;
  return (
    <>
      <Button
        {...CHIP}
        color={violations ? "red" : "green"}
        leftSection={<Icon size={13} />}
        onClick={() => onOpen("checks")}
      >
        {violations ? `Not seaworthy: ${count(violations, "violation")}` : seaworthy(vessel)}
      </Button>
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
