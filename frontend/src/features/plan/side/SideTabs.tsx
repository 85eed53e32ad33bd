import { Tabs } from "@mantine/core";
import type { ReactNode } from "react";
import { number } from "@/text/format";
import type { Finding } from "../types";
import { type Address, type Go, oneOf } from "../useAddress";
import { isPressing } from "./findings";
import classes from "./side.module.css";

interface Tab {
  label: string;
  count?: number;
  tone?: "alarm" | "warn";
}

interface Props {
  panels: Record<string, Tab & { content: ReactNode }>;
  address: Address;
  go: Go;
}

/** It counts the gravest kind of finding that there is. */
export function checksTab(violations: readonly Finding[], warnings: readonly Finding[]): Tab {
  const pressing = warnings.filter(isPressing).length;
  const tone = violations.length ? "alarm" : pressing ? "warn" : undefined;
  return { label: "Checks", count: violations.length || pressing || warnings.length, tone };
}

export function SideTabs({ panels, address, go }: Props) {
  const open = oneOf(panels, address.panel);
  return (
    <Tabs className={classes.panels} value={open} onChange={(to) => go({ panel: to ?? undefined })}>
      <Tabs.List grow aria-label="Details">
        {Object.entries(panels).map(([key, { label, count = 0, tone }]) => (
          <Tabs.Tab key={key} value={key}>
            {label}{" "}
            {count > 0 && (
              <span className={classes.count} data-tone={tone}>
                {count > 99 ? "99+" : number(count)}
              </span>
            )}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel value={open} className={classes.panel} tabIndex={0}>
        {panels[open]?.content}
      </Tabs.Panel>
    </Tabs>
  );
}
