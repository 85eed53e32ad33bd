import { Text } from "@mantine/core";
import { Failure } from "@/components/Failure";
import type { Finding } from "../types";
import { FindingList } from "./FindingList";
import { CRANE_RULES, isPressing, pressingOf, STABILITY_RULES, wayToPlace } from "./findings";
import type { SideProps } from "./SidePanels";

/** The violations, the warnings, then the notes. Each leads to where it can be seen. */
export function Checks({ editor, stage, selection, group, go }: SideProps) {
  const { violations, warnings } = editor.view;
  if (editor.failure) {
    return (
      <Failure what="the checks on your edits" error={editor.failure} retry={editor.checkAgain} />
    );
  }
  const wayTo = (finding: Finding) => {
    const { rule, slot, container } = finding;
    const tab = STABILITY_RULES.has(rule) ? "stability" : CRANE_RULES.has(rule) && "cranes";
    if (tab && !slot && !container) return () => go({ tab });
    const show = wayToPlace(finding, stage.ship.layout, editor.stow, selection);
    if (!show) return undefined;
    return () => {
      go({ stage: undefined });
      group.clear();
      show();
    };
  };
  const shared = { wayTo, selectedBox: selection.box?.id };
  return (
    <>
      {!violations.length && (
        <Text size="xs" p="xs">
          {editor.checked
            ? "No rule is broken. The ship’s approved loading computer has the last word."
            : "Checking…"}
        </Text>
      )}
      <FindingList label="Violations" findings={violations} {...shared} />
      <FindingList label="Warnings" findings={pressingOf(warnings)} {...shared} />
      <FindingList label="Notes" findings={warnings.filter((w) => !isPressing(w))} {...shared} />
    </>
  );
}
