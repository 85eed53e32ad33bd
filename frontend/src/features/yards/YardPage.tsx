import { Button, Group, Text } from "@mantine/core";
import { useState } from "react";
import { deleteYard, replaceYard, useYard, type Yard, type YardBay } from "@/api/queries/yards";
import { paths } from "@/app/paths";
import { useQueryString } from "@/app/useQueryString";
import { useRouteId } from "@/app/useRouteId";
import { DeleteButton } from "@/components/DeleteButton";
import { DialogButton } from "@/components/DialogButton";
import { Empty } from "@/components/Empty";
import { Loaded } from "@/components/Loaded";
import { Page } from "@/components/Page";
import { PageHeader } from "@/components/PageHeader";
import { Panel } from "@/components/Panel";
import { SearchBox } from "@/components/SearchBox";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { FilesDialog } from "@/features/upload/FilesDialog";
import { boxes, count, lastChange } from "@/text/format";
import { YardBayDialog } from "./YardBayDialog";
import { YardBayTile } from "./YardBayTile";
import { YardNameDialog } from "./YardNameDialog";

export function YardPage() {
  return (
    <Loaded query={useYard(useRouteId())} what="the yard">
      {(yard) => <Details yard={yard} />}
    </Loaded>
  );
}

function Details({ yard }: { yard: Yard }) {
  const [editing, setEditing] = useState<YardBay | "new">();
  const sought = useQueryString()[0].get("q")?.replaceAll(" ", "").toUpperCase();
  const found = (box: string) => !!sought && box.toUpperCase().includes(sought);
  const bays = yard.yard.bays.filter((bay) => !sought || bay.rows.flat().some(found));
  const blocks = [...new Set(bays.map(({ block }) => block))];

  return (
    <Page>
      <PageHeader
        title={yard.name || "Unnamed"}
        trail={[{ label: "Yards", to: paths.yards }]}
        status={<Text size="xs">{lastChange(yard)}</Text>}
        actions={<Actions yard={yard} />}
      />
      <Group gap="xs">
        <SearchBox label="Find a box by its number" />
        <Text c="dimmed" flex={1}>
          {boxes(yard.container_count)} in {count(yard.bay_count, "yard bay")}. Open a bay to read
          or change it.
        </Text>
        <ForPlanners>
          <Button variant="default" onClick={() => setEditing("new")}>
            Add a yard bay
          </Button>
        </ForPlanners>
      </Group>
      {bays.length === 0 && (
        <Empty
          title={sought ? "No box has that number" : "No yard bays yet"}
          hint={sought ? "Try a part of it." : "Add one, or fill the yard from a file."}
        />
      )}
      {blocks.map((block) => (
        <Panel key={block} title={`Block ${block}`}>
          <Group gap={4} align="end">
            {bays
              .filter((bay) => bay.block === block)
              .map((bay) => (
                <YardBayTile key={bay.bay} bay={bay} found={found} onOpen={() => setEditing(bay)} />
              ))}
          </Group>
        </Panel>
      ))}
      {editing && (
        <YardBayDialog
          yard={yard}
          bay={editing === "new" ? undefined : editing}
          onClose={() => setEditing(undefined)}
        />
      )}
    </Page>
  );
}

function Actions({ yard }: { yard: Yard }) {
  return (
    <>
      <DialogButton
        dialog={(close) => (
          <FilesDialog
            title="Replace the yard from a newer list"
            hint="Its calls follow, and past searches keep the old yard."
            action="Replace the yard"
            use="yard"
            send={([file], [options]) => replaceYard(yard, file, options)}
            onClose={close}
          />
        )}
      >
        Replace from a file
      </DialogButton>
      <DialogButton
        dialog={(close) => <YardNameDialog yard={yard} onSaved={close} onClose={close} />}
      >
        Rename
      </DialogButton>
      <DeleteButton
        name={yard.name}
        consequence="Past searches keep their own copy. It cannot go while a call uses it."
        remove={() => deleteYard(yard)}
        returnTo={paths.yards}
      />
    </>
  );
}
