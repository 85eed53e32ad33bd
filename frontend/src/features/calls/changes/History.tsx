import { Group, Modal, Text } from "@mantine/core";
import { useState } from "react";
import type { Schemas } from "@/api/client";
import type { Call } from "@/api/queries/calls";
import { type Column, DataTable } from "@/components/DataTable";
import { DialogButton } from "@/components/DialogButton";
import { Empty } from "@/components/Empty";
import { Loaded } from "@/components/Loaded";
import { Pager, usePaging } from "@/components/Pager";
import { Panel } from "@/components/Panel";
import { moment } from "@/text/format";
import { DifferenceTable, inCounts } from "./DifferenceTable";
import { undoChange, useChange, useChanges, useUndoPreview } from "./queries";
import { ReviewDialog } from "./ReviewDialog";

type Change = Schemas["CallChange"];
type DialogProps = { call: Call; change: Change; onClose(): void };

export function History({ call }: { call: Call }) {
  const columns: Column<Change>[] = [
    { title: "Number", width: 70, cell: ({ number }) => number },
    { title: "When", width: 170, cell: ({ changed_at }) => moment(changed_at) },
    { title: "Who", cell: ({ changed_by }) => changed_by },
    {
      title: "What",
      cell: ({ title, undone_by }) => (
        <Text inherit c={undone_by ? "dimmed" : undefined} style={{ overflowWrap: "anywhere" }}>
          {title}
          {undone_by && ` (undone by change ${undone_by})`}
        </Text>
      ),
    },
    { title: "Boxes", cell: ({ counts }) => inCounts(counts) },
    {
      title: "Actions",
      controls: true,
      cell: (change) => (
        <Group gap={4} justify="end" wrap="nowrap">
          <DialogButton
            needs="viewer"
            size="compact-xs"
            aria-label={`Show change ${change.number}`}
            dialog={(onClose) => <Details {...{ call, change, onClose }} />}
          >
            Show
          </DialogButton>
          <DialogButton
            size="compact-xs"
            disabled={change.undone_by !== null}
            aria-label={`Undo change ${change.number}`}
            dialog={(onClose) => <Undo {...{ call, change, onClose }} />}
          >
            Undo
          </DialogButton>
        </Group>
      ),
    },
  ];
  return (
    <Panel flush title="Changes to the call" hint="Undoing one leaves the later ones as they are.">
      <Loaded query={useChanges(call.id, usePaging())} what="the changes">
        {(page) =>
          page.total === 0 ? (
            <Empty title="No changes yet" hint="Edits and late files will be listed here." />
          ) : (
            <>
              <DataTable
                label="Changes"
                columns={columns}
                rows={page.items.map((change) => ({ ...change, id: change.number }))}
              />
              <Pager page={page} />
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}

function Details({ call, change, onClose }: DialogProps) {
  return (
    <Modal opened title={change.title} size={820} onClose={onClose}>
      <Loaded query={useChange(call.id, change.number)} what="the change">
        {({ difference }) => <DifferenceTable difference={difference} />}
      </Loaded>
    </Modal>
  );
}

function Undo({ call, change, onClose }: DialogProps) {
  const [opened] = useState(call);
  return (
    <ReviewDialog
      title={`Undo change ${change.number}?`}
      action="Undo it"
      preview={useUndoPreview(opened, change.number)}
      send={() => undoChange(opened, change.number)}
      onDone={onClose}
      onClose={onClose}
    />
  );
}
