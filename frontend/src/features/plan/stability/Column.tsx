import type { ReactNode } from "react";
import classes from "./stability.module.css";

export function Column({ label, children }: { label: string; children: ReactNode }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which the keyboard must reach
    <section aria-label={label} className={classes.column} tabIndex={0}>
      {children}
    </section>
  );
}
