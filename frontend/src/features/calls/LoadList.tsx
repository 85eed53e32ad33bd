import { Checkbox, Text } from "@mantine/core";
import { useState } from "react";
import type { Schemas } from "@/api/client";
import { addLoadLists, type Call, editCall, useLoads } from "@/api/queries/calls";
import { useWrite } from "@/api/useWrite";
import { useQueryString } from "@/app/useQueryString";
import { type Column, DataTable } from "@/components/DataTable";
import { DialogButton } from "@/components/DialogButton";
import { Empty } from "@/components/Empty";
import { FormDialog } from "@/components/FormDialog";
import { Loaded } from "@/components/Loaded";
import { Pager, usePaging } from "@/components/Pager";
import { Panel } from "@/components/Panel";
import { SearchBox } from "@/components/SearchBox";
import { FilesDialog } from "@/features/upload/FilesDialog";
import { boxes, list, tonnes } from "@/text/format";
import { AddBoxDialog } from "./AddBoxDialog";
import { remarks, sizeAndKind } from "./cargo";

type Container = Schemas["Container"];

const COLUMNS: Column<Container>[] = [
  { title: "Container", cell: (box) => box.id },
  { title: "Type", cell: sizeAndKind },
  { title: "Weight", figure: true, cell: (box) => tonnes(box.weight_kg / 1000, 1) },
  { title: "Discharge port", cell: (box) => box.discharge_port },
  { title: "Line", cell: (box) => box.operator },
  { title: "Remarks", width: "30%", cell: remarks },
];

export function LoadList({ call }: { call: Call }) {
  const search = useQueryString()[0].get("q") ?? undefined;
  const loads = useLoads(call.id, { search, ...usePaging() });
  const [ticked, setTicked] = useState<string[]>([]);
  const tick: Column<Container> = {
    title: "Cancel",
    controls: true,
    width: 32,
    cell: ({ id }) => (
      <Checkbox
        aria-label={`Select ${id}`}
        checked={ticked.includes(id)}
        onChange={({ target }) =>
          setTicked(target.checked ? [...ticked, id] : ticked.filter((other) => other !== id))
        }
      />
    ),
  };

  return (
    <Panel
      flush
      title={`${boxes(call.to_load)} to load`}
      hint="Late additions and cancellations go here."
      actions={
        <>
          <SearchBox label="Container number or port" />
          <DialogButton
            disabled={ticked.length === 0}
            dialog={(close) => (
              <Cancellation call={call} ids={ticked} onDone={() => setTicked([])} onClose={close} />
            )}
          >
            Cancel {ticked.length ? boxes(ticked.length) : "boxes"}
          </DialogButton>
          <DialogButton dialog={(close) => <AddBoxDialog call={call} onClose={close} />}>
            Add a box
          </DialogButton>
          <DialogButton
            dialog={(close) => (
              <FilesDialog
                multiple
                title="Add late load lists"
                hint="COPRAR or a spreadsheet. A box that is listed already takes the new data."
                action="Add to the call"
                use="load_list"
                send={(files, options) => addLoadLists(call, files, options)}
                onClose={close}
              />
            )}
          >
            Add a list
          </DialogButton>
        </>
      }
    >
      <Loaded query={loads} what="the load list">
        {(page) => (
          <>
            <DataTable label="Load list" columns={[tick, ...COLUMNS]} rows={page.items} />
            {page.total === 0 && (
              <Empty title="No such box to load" hint="Search for another, or add one." />
            )}
            <Pager page={page} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

function Cancellation(props: { call: Call; ids: string[]; onDone(): void; onClose(): void }) {
  const { call, ids, onDone, onClose } = props;
  const cancelling = useWrite(
    () => editCall(call, { cancel_loads: ids }),
    () => {
      onClose();
      onDone();
    },
  );
  return (
    <FormDialog
      danger
      title={`Take ${boxes(ids.length)} off the load list?`}
      action="Take off"
      request={cancelling}
      onSubmit={cancelling.mutate}
      onClose={onClose}
    >
      <Text>{list(ids)}. Past searches keep the list that they ran with.</Text>
    </FormDialog>
  );
}
