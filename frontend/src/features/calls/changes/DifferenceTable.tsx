import { Badge, Button, Group, Stack, Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Schemas } from "@/api/client";
import { type Column, DataTable } from "@/components/DataTable";
import { number, sentence } from "@/text/format";
import type { BoxDifference, Difference } from "./queries";

const AT_A_TIME = 40;
const KINDS = { removed: "Removed", added: "Added", changed: "Changed" };
const NO_WRAP = { root: { flex: "none", minWidth: "max-content" } };

export function FieldChanges({ fields }: { fields: Schemas["FieldChange"][] }) {
  return fields.map(({ field, label, before, after, safety }) => (
    <Text key={field} inherit fw={safety ? 650 : undefined} style={{ overflowWrap: "anywhere" }}>
      {sentence(label)}: {before} → {after}
    </Text>
  ));
}

const COLUMNS: Column<BoxDifference>[] = [
  {
    title: "Change",
    width: 150,
    cell: ({ kind, safety }) => (
      <Group gap={6} wrap="nowrap">
        {KINDS[kind]}
        {safety && (
          <Badge color="red" styles={NO_WRAP}>
            Check
          </Badge>
        )}
      </Group>
    ),
  },
  {
    title: "Container",
    width: 180,
    cell: ({ container, on_board }) => (on_board ? `${container}, on board` : container),
  },
  {
    title: "What",
    cell: ({ fields, description, note }) => (
      <>
        {fields.length > 0 ? <FieldChanges fields={fields} /> : description}
        {note && (
          <Text inherit fw={650}>
            {note}
          </Text>
        )}
      </>
    ),
  },
];

/** Such as "2 removed, 5 added, 1 to check". */
export function inCounts(counts: Record<string, number>): string {
  const words = { removed: "removed", added: "added", changed: "changed", safety: "to check" };
  return Object.entries(words)
    .filter(([name]) => counts[name])
    .map(([name, word]) => `${number(counts[name] ?? 0)} ${word}`)
    .join(", ");
}

export const changesNothing = ({ boxes, fields }: Difference) => boxes.length + fields.length === 0;

interface Props {
  difference: Difference;
  /** A button for a row. */
  action?: (box: BoxDifference) => ReactNode;
}

/** What is added, removed and changed. Whatever bears on safety comes first, and is never folded. */
export function DifferenceTable({ difference, action }: Props) {
  const { boxes, fields } = difference;
  const [more, setMore] = useState(AT_A_TIME);
  const counts: Record<string, number> = { safety: boxes.filter(({ safety }) => safety).length };
  for (const { kind } of boxes) counts[kind] = (counts[kind] ?? 0) + 1;
  const shown = boxes.slice(0, (counts.safety ?? 0) + more);
  const actions = action ? [{ title: "Action", controls: true, cell: action }] : [];
  if (changesNothing(difference)) return <Text>This changes nothing.</Text>;
  return (
    <Stack gap={4}>
      <FieldChanges fields={fields} />
      {boxes.length > 0 && (
        <>
          <Text fw={650}>Boxes: {inCounts(counts)}</Text>
          <DataTable label="Changed boxes" columns={[...COLUMNS, ...actions]} rows={shown} />
        </>
      )}
      {shown.length < boxes.length && (
        <Button variant="subtle" onClick={() => setMore(more * 10)}>
          Show more of the other {number(boxes.length - shown.length)}
        </Button>
      )}
    </Stack>
  );
}
