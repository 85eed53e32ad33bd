import { Tabs } from "@mantine/core";
import type { ReactNode } from "react";
import { useQueryString } from "@/app/useQueryString";

interface Props {
  tabs: { name: string; label: string; content: ReactNode }[];
}

/** Tabs whose open one is kept in the address. */
export function AddressTabs({ tabs }: Props) {
  const [query, change] = useQueryString();
  const open = tabs.find(({ name }) => name === query.get("tab")) ?? tabs[0];
  return (
    <Tabs
      value={open?.name}
      onChange={(tab) => change({ tab, q: null, from: null })}
      keepMounted={false}
    >
      <Tabs.List>
        {tabs.map(({ name, label }) => (
          <Tabs.Tab key={name} value={name} fw={550}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map(({ name, content }) => (
        <Tabs.Panel key={name} value={name} pt={10}>
          {content}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
