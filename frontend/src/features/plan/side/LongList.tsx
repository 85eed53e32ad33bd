import { Anchor } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { number } from "@/text/format";
import classes from "./side.module.css";

interface Props<Item> {
  label: string;
  items: readonly Item[];
  /** Shows the label over the list. */
  headed?: boolean;
  children: (item: Item) => ReactNode;
}

const AT_A_TIME = 50;

export function LongList<Item>({ label, items, headed, children }: Props<Item>) {
  const [shown, setShown] = useState(AT_A_TIME);
  if (!items.length) return null;
  return (
    <ul aria-label={label} className={classes.list}>
      {headed && <li className={classes.heading}>{label}</li>}
      {[...items.slice(0, shown).entries()].map(([index, item]) => (
        <li key={index}>{children(item)}</li>
      ))}
      {items.length > shown && (
        <li>
          <Anchor component="button" p="xs" onClick={() => setShown(shown * 4)}>
            Show more of the {number(items.length)}
          </Anchor>
        </li>
      )}
    </ul>
  );
}
