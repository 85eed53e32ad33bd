import { EstimateMark } from "@/components/Estimated";
import { TOTAL_COST } from "@/features/explorer/costs";
import type { Editor } from "./edit/useEditor";
import { Gain } from "./Gain";
import { objectivesOf } from "./objectivesOf";
import classes from "./plan.module.css";
import { isPressing } from "./side/findings";
import type { OpenPlan } from "./types";

/** The objectives at departure, and what the unsaved edits have done to each. */
export function FigureStrip({
  plan,
  editor: { view, checked },
}: {
  plan: OpenPlan;
  editor: Editor;
}) {
  return (
    <dl aria-label="Figures at departure" aria-busy={!checked} className={classes.figures}>
      {[...objectivesOf(plan), ...(view.figures.costs ? [TOTAL_COST] : [])].map((objective) => (
        <div
          key={objective.key}
          title={objective.meaning}
          data-warned={
            view.warnings.some(
              (found) => isPressing(found) && found.rule === `${objective.key}_margin`,
            ) || undefined
          }
          data-broken={view.violations.some(({ rule }) => rule === objective.key) || undefined}
        >
          <dt>
            {objective.label}
            {objective.estimated && <EstimateMark />}
          </dt>
          <dd>
            {objective.text(view.figures)}
            <Gain objective={objective} plan={view.figures} against={plan.view.figures} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
