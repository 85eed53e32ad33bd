import { Button } from "@mantine/core";
import { CircleCheck, CircleHelp, PackageX, TriangleAlert } from "lucide-react";
import { count, number } from "@/text/format";
import type { Editor } from "./edit/useEditor";
import type { SidePanel } from "./side/SidePanels";

const CHIP = { size: "compact-xs", variant: "light" } as const;

/** Whether the plan on screen is safe. It never shows the verdict on an earlier edit. */
export function Verdict({
  editor,
  onOpen,
}: {
  editor: Editor;
  onOpen: (panel: SidePanel) => void;
}) {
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
        {violations ? `Not seaworthy: ${count(violations, "violation")}` : "Seaworthy"}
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
