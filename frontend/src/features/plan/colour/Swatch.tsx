import classes from "./legend.module.css";
import type { Mark } from "./marks";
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

/** For use inside an SVG. It takes the current colour. */
export function MarkShape({ mark, transform }: { mark: Mark; transform?: string }) {
  const kind = mark.solid ? classes.solid : classes.outline;
  const className = mark.key === "dangerous" ? classes.dangerous : kind;
  return <path d={mark.path} transform={transform} className={className} />;
}

export function MarkIcon({ mark }: { mark: Mark }) {
  return (
    <svg aria-hidden="true" className={classes.markIcon} viewBox="-3 -2 14 12">
      <MarkShape mark={mark} />
    </svg>
  );
}
