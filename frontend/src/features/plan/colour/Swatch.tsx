import classes from "./legend.module.css";
import { type Mark, markLook } from "./marks";
import type { Paint } from "./palette";

export function Swatch({ paint }: { paint: Paint }) {
  return (
    <span
      aria-hidden
      className={classes.swatch}
      data-dotted={paint.dotted || undefined}
      style={{ background: paint.fill, color: paint.ink }}
    >
      {paint.letter}
    </span>
  );
}

export function MarkIcon({ mark }: { mark: Mark }) {
  return (
    <svg aria-hidden="true" className={classes.markIcon} viewBox="-3 -2 14 12">
      <path d={mark.path} {...markLook(mark, "currentColor")} />
    </svg>
  );
}
