import { TriangleAlert } from "lucide-react";
import type { Editor } from "./edit/useEditor";
import classes from "./plan.module.css";
import { pressingOf } from "./side/findings";

/** The first violation, or else the margin that is missed by most, where no tab hides it. */
export function WorstFinding({ editor, onOpen }: { editor: Editor; onOpen: () => void }) {
  const { violations, warnings } = editor.view;
  const worst = violations[0] ?? pressingOf(warnings)[0];
  if (!worst || !editor.checked) return null;
  return (
    <button
      type="button"
      className={classes.worst}
      data-broken={violations.length > 0 || undefined}
      title={worst.message}
      onClick={onOpen}
    >
      <TriangleAlert size={14} />
      <span>{worst.message}</span>
    </button>
  );
}
