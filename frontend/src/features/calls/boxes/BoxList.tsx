import { Button, Checkbox, Text } from "@mantine/core";
import { useState } from "react";
import type { Schemas } from "@/api/client";
import { type Call, useBoxes } from "@/api/queries/calls";
import { useQueryString } from "@/app/useQueryString";
import { Banner } from "@/components/Banner";
import { type Column, DataTable } from "@/components/DataTable";
import { DialogButton } from "@/components/DialogButton";
import { Empty } from "@/components/Empty";
import { Loaded } from "@/components/Loaded";
import { Pager, usePaging } from "@/components/Pager";
import { Panel } from "@/components/Panel";
import { SearchBox } from "@/components/SearchBox";
import { boxes, list, tonnes } from "@/text/format";
import { EditReview } from "../changes/ReviewDialog";
import { BoxDialog } from "./BoxDialog";
import { remarks, sizeAndKind } from "./cargo";
import { PasteDialog, useFound } from "./PasteDialog";

type Container = Schemas["Container"];

const COLUMNS: Column<Container>[] = [
  { title: "Container", cell: (box) => box.id },
  { title: "Type", cell: sizeAndKind },
  { title: "Weight", figure: true, cell: (box) => tonnes(box.weight_kg / 1000, 1) },
  { title: "Discharge port", cell: (box) => box.discharge_port },
  { title: "Line", cell: (box) => box.operator },
  { title: "Remarks", width: "30%", cell: remarks },
];

/** The boxes to load, or those on board. */
export function BoxList({ call, toLoad }: { call: Call; toLoad: boolean }) {
  const search = useQueryString()[0].get("q") ?? undefined;
  const listed = useBoxes(call.id, { search, to_load: toLoad, ...usePaging() });
  const [ticked, setTicked] = useState<string[]>([]);
  const [pasted, setPasted] = useState<string>();
  const found = useFound(call.id, pasted);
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
  const edit: Column<Container> = {
    title: "Edit",
    controls: true,
    cell: (box) => (
      <DialogButton
        variant="subtle"
        size="compact-xs"
        aria-label={`Edit ${box.id}`}
        dialog={(onClose) => <BoxDialog {...{ call, box, onClose }} onBoard={!toLoad} />}
      >
        Edit
      </DialogButton>
    ),
  };
  const table = (rows: Container[]) => (
    <DataTable
      label={toLoad ? "Load list" : "Boxes on board"}
      columns={[...(toLoad ? [tick] : []), ...COLUMNS, edit]}
      rows={rows}
    />
  );
  const showAll = () => {
    setPasted(undefined);
    setTicked([]);
  };

  return (
    <Panel
      flush
      title={toLoad ? `${boxes(call.to_load)} to load` : `${boxes(call.on_board)} on board`}
      hint={toLoad ? "Late additions and cancellations go here." : "As the ship arrives."}
      actions={
        <>
          {pasted === undefined && <SearchBox label="Container number or port" />}
          <DialogButton
            needs="viewer"
            dialog={(close) => (
              <PasteDialog
                callId={call.id}
                onClose={close}
                onFound={(text, { to_load }) => {
                  setPasted(text);
                  setTicked(toLoad ? to_load.map(({ id }) => id) : []);
                }}
              />
            )}
          >
            Paste numbers
          </DialogButton>
          {toLoad && <LoadActions {...{ call, ticked }} onCancelled={showAll} />}
        </>
      }
    >
      {pasted === undefined ? (
        <Loaded query={listed} what="the boxes">
          {(page) => (
            <>
              {table(page.items)}
              {page.total === 0 && <Empty title="No such box" hint="Search for another." />}
              <Pager page={page} />
            </>
          )}
        </Loaded>
      ) : (
        <Loaded query={found} what="the boxes">
          {(result) => (
            <>
              <Matches {...{ result, toLoad, showAll }} />
              {table(toLoad ? result.to_load : result.on_board)}
            </>
          )}
        </Loaded>
      )}
    </Panel>
  );
}

function Matches(props: { result: Schemas["FoundBoxes"]; toLoad: boolean; showAll(): void }) {
  const { to_load, on_board, missing } = props.result;
  const [here, elsewhere] = props.toLoad ? [to_load, on_board] : [on_board, to_load];
  const where = props.toLoad ? "On board instead" : "To load instead";
  return (
    <Banner
      tone={missing.length + elsewhere.length > 0 ? "warn" : "info"}
      actions={
        <Button variant="default" onClick={props.showAll}>
          Show all boxes
        </Button>
      }
    >
      Found {boxes(here.length)}.
      {elsewhere.length > 0 && ` ${where}: ${list(elsewhere.map(({ id }) => id))}.`}
      {missing.length > 0 && ` Not in this call: ${list(missing)}.`}
    </Banner>
  );
}

function LoadActions(props: { call: Call; ticked: string[]; onCancelled(): void }) {
  const { call, ticked, onCancelled } = props;
  return (
    <>
      <DialogButton
        disabled={ticked.length === 0}
        dialog={(close) => (
          <EditReview
            danger
            title={`Take ${boxes(ticked.length)} off the load list?`}
            action="Take off"
            call={call}
            edit={{ cancel_loads: ticked }}
            onClose={close}
            onDone={() => {
              close();
              onCancelled();
            }}
          >
            <Text c="dimmed">It can be undone under Changes.</Text>
          </EditReview>
        )}
      >
        Cancel {ticked.length ? boxes(ticked.length) : "boxes"}
      </DialogButton>
      <DialogButton dialog={(close) => <BoxDialog call={call} onClose={close} />}>
        Add a box
      </DialogButton>
    </>
  );
}
