import { Text } from "@mantine/core";
import { Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { colours } from "@/app/theme";
import { Failure } from "@/components/Failure";
import type { Finding } from "../types";
import { CRANE_RULES, STABILITY_RULES } from "./findings";
import { LongList } from "./LongList";
import type { SideProps } from "./SidePanels";
import classes from "./side.module.css";

/** The violations, then the warnings. Each leads to where it can be seen. */
export function Checks({ editor, stage, selection, go }: SideProps) {
  const { violations, warnings } = editor.view;
  const { layout } = stage.ship;
  if (editor.failure) {
    return (
      <Failure what="the checks on your edits" error={editor.failure} retry={editor.checkAgain} />
    );
  }
  const wayTo = ({ rule, slot, container, bay }: Finding) => {
    const place = layout.placeOf(slot ?? editor.stow.get(container ?? "") ?? "");
    if (place && container && editor.stow.has(container)) {
      const stands = layout.placeOf(editor.stow.get(container) ?? "");
      return () => selection.selectBox(container, stands);
    }
    if (place) return () => selection.selectPlace(place);
    if (STABILITY_RULES.has(rule)) return () => go({ tab: "stability" });
    if (CRANE_RULES.has(rule)) return () => go({ tab: "cranes" });
    return bay ? () => selection.openBay(bay) : undefined;
  };
  const line = (icon: ReactNode) => (finding: Finding) => {
    const lead = wayTo(finding);
    const content = (
      <>
        {icon}
        {finding.message}
      </>
    );
    if (!lead) return <div className={classes.item}>{content}</div>;
    const onClick = () => {
      go({ stage: undefined });
      lead();
    };
    const current = Boolean(finding.container) && finding.container === selection.box?.id;
    return (
      <button type="button" className={classes.item} aria-current={current} onClick={onClick}>
        {content}
      </button>
    );
  };
  return (
    <>
      {!violations.length && (
        <Text size="xs" p="xs">
          {editor.checked
            ? "No rule is broken. The ship’s approved loading computer has the last word."
            : "Checking…"}
        </Text>
      )}
      <LongList label="Violations" items={violations}>
        {line(<TriangleAlert size={14} color={colours.bad} />)}
      </LongList>
      <LongList label="Warnings" items={warnings}>
        {line(<Info size={14} color={colours.warn} />)}
      </LongList>
    </>
  );
}
