import { Anchor } from "@mantine/core";
import { useState } from "react";
import type { Schemas } from "@/api/client";
import { DataTable } from "@/components/DataTable";
import { Panel } from "@/components/Panel";
import { NONE, number } from "@/text/format";

interface Props {
  title: string;
  hint?: string;
  notes: Schemas["SlotNote"][];
  onOpenSlot?: (slot: string) => void;
}

const AT_A_TIME = 25;

/** Nothing while there are no notes. */
export function SlotNotes({ title, hint, notes, onOpenSlot }: Props) {
  const [shown, setShown] = useState(AT_A_TIME);
  if (notes.length === 0) return null;
  const slotCell = ({ slot }: Schemas["SlotNote"]) =>
    slot && onOpenSlot ? (
      <Anchor component="button" inherit onClick={() => onOpenSlot(slot)}>
        {slot}
      </Anchor>
    ) : (
      (slot ?? NONE)
    );
  return (
    <Panel flush title={`${title} (${number(notes.length)})`} hint={hint}>
      <DataTable
        label={title}
        rows={notes.slice(0, shown)}
        columns={[
          { title: "Slot", cell: slotCell, width: 100 },
          { title: "Container", cell: ({ container }) => container ?? NONE, width: 160 },
          { title: "Note", cell: ({ note }) => note },
        ]}
      />
      {notes.length > shown && (
        <Anchor component="button" p="xs" onClick={() => setShown(shown * 4)}>
          Show more
        </Anchor>
      )}
    </Panel>
  );
}
