import { Text } from "@mantine/core";
import { usePortColours } from "@/api/queries/portColours";
import { Panel } from "@/components/Panel";
import { byPort } from "@/features/plan/colour/colourings";
import { Swatch } from "@/features/plan/colour/Swatch";
import { number } from "@/text/format";
import { holds } from "../progress";
import type { Leg, Route } from "../queries";
import classes from "./legs.module.css";
import { shortfalls } from "./shortfalls";

/** What will not sail: by call, reason, port and type. */
export function NoRoom({ route, legs }: { route: Route; legs: (Leg | undefined)[] }) {
  const { calls, ports } = route;
  const { groups } = byPort(ports, usePortColours(ports));
  const found = shortfalls(calls, legs);
  const isPlanned = holds(calls, calls.length - 1);
  const isRead = calls.every(({ plan }, at) => !plan || legs[at]);
  return (
    <Panel title="What will not fit" flex="1 1 0" mih={110}>
      {found.length === 0 && isRead && (
        <Text size="xs" c="dimmed">
          {isPlanned
            ? "Every box has a slot, on every leg."
            : "Nothing so far: no leg is overbooked. Plan the voyage to know that each box has a slot."}
        </Text>
      )}
      {found.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a long list must scroll by keyboard
        <ul className={classes.shortfalls} tabIndex={0}>
          {found.map(({ at, port, amount, basis, reasons }) => (
            <li key={at}>
              <b>
                {at + 1}. {port}: <em>{amount}</em>
              </b>{" "}
              <small>{basis}</small>
              {reasons.map(({ reason, cargo }) => (
                <div key={reason} className={classes.reason}>
                  <p>{reason}:</p>
                  {groups.map((group) => {
                    const types = cargo.filter((each) => each.port === group.key);
                    return (
                      types.length > 0 && (
                        <span key={group.key}>
                          <Swatch paint={group} /> {group.label}{" "}
                          {types.map(({ count, type }) => `${number(count)} × ${type}`).join(", ")}
                        </span>
                      )
                    );
                  })}
                </div>
              ))}
            </li>
          ))}
        </ul>
      )}
    </Panel>
  );
}
