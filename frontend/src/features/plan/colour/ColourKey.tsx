import type { Group } from "./colourings";
import classes from "./legend.module.css";
import { Swatch } from "./Swatch";

/** A legend on one line, that filters nothing. */
export function ColourKey({ groups }: { groups: readonly Group[] }) {
  return (
    <div className={classes.key}>
      {groups.map((group) => (
        <span key={group.key}>
          <Swatch paint={group} /> {group.label}
        </span>
      ))}
    </div>
  );
}
