import { Info, TriangleAlert } from "lucide-react";
import { colours } from "@/app/theme";
import type { Finding } from "../types";
import { LongList } from "./LongList";
import classes from "./side.module.css";

const TONES = {
  Violations: <TriangleAlert size={14} color={colours.bad} />,
  Faults: <TriangleAlert size={14} color={colours.bad} />,
  Warnings: <TriangleAlert size={14} color={colours.warn} />,
  Notes: <Info size={14} color={colours.muted} />,
};

interface Props {
  label: keyof typeof TONES;
  findings: readonly Finding[];
  /** What shows a finding, where it can be shown. */
  wayTo: (finding: Finding) => (() => void) | undefined;
  selectedBox: string | undefined;
}

export function FindingList({ label, findings, wayTo, selectedBox }: Props) {
  return (
    <LongList label={label} items={findings} headed>
      {(finding) => {
        const onClick = wayTo(finding);
        const content = (
          <>
            {TONES[label]}
            {finding.message}
          </>
        );
        if (!onClick) return <div className={classes.item}>{content}</div>;
        const current = Boolean(finding.container) && finding.container === selectedBox;
        return (
          <button type="button" className={classes.item} aria-current={current} onClick={onClick}>
            {content}
          </button>
        );
      }}
    </LongList>
  );
}
