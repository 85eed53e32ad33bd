import { type ComponentProps, type ReactNode, useMemo } from "react";
import { boxes, number } from "@/text/format";
import bayClasses from "../bay/bay.module.css";
import planClasses from "../plan.module.css";
import { ShipDrawing } from "../ship/ShipDrawing";
import { teuOf } from "../ship/stowage";
import classes from "./stowage.module.css";
import type { Scene } from "./useScene";
import type { Selection } from "./useSelection";

interface Props extends Partial<ComponentProps<typeof ShipDrawing>> {
  scene: Scene;
  selection: Selection;
  heading: ReactNode;
  find: ReactNode;
}

/** The pane with every bay in small. */
export function WholeShip({ scene, selection, heading, find, ...drawing }: Props) {
  const { stowage, aboard, closed, lost } = scene;
  const crossed = useMemo(() => [...closed, ...lost], [closed, lost]);
  const lostTeu = lost.reduce((sum, { halves }) => sum + halves.length, 0);
  return (
    <section aria-label="Whole ship" className={planClasses.pane}>
      <div className={bayClasses.heading}>
        {heading}
        <span className={classes.totals} title={`${boxes(aboard.length)} on board`}>
          {number(teuOf(aboard))} TEU
        </span>
        {lostTeu > 0 && (
          <span
            className={classes.totals}
            title="Empty slots that out-of-gauge and top-stow cargo costs"
          >
            + {number(lostTeu)} lost
          </span>
        )}
        {find}
      </div>
      <div className={classes.overview}>
        <ShipDrawing
          stowage={stowage}
          paint={scene.colours.paint}
          alarms={scene.alarms}
          crossed={crossed}
          selected={selection.place}
          openBay={stowage.layout.bayAt(selection.bay)}
          onOpenBay={selection.openBay}
          {...drawing}
        />
      </div>
    </section>
  );
}
