import { Button, Group, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, type Schemas, unwrap } from "@/api/client";
import type { Call } from "@/api/queries/calls";
import { useWrite } from "@/api/useWrite";
import { DataTable } from "@/components/DataTable";
import { DialogButton } from "@/components/DialogButton";
import { Empty } from "@/components/Empty";
import { Facts } from "@/components/Facts";
import { Refusal } from "@/components/Failure";
import { Loaded } from "@/components/Loaded";
import { Panel } from "@/components/Panel";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { boxes, count, number } from "@/text/format";
import { PrestowDialog } from "./PrestowDialog";
import { SlotNotes } from "./SlotNotes";

export function PrestowPanel({ call }: { call: Call }) {
  const path = { call_id: call.id };
  const query = useQuery({
    queryKey: ["calls", call.id, "prestow"],
    queryFn: () => unwrap(api.GET("/api/v1/calls/{call_id}/prestow", { params: { path } })),
  });
  const removal = useWrite(() => {
    const params = { path, query: { revision: call.revision } };
    return unwrap(api.DELETE("/api/v1/calls/{call_id}/prestow", { params }));
  });
  const take = (words: string) => (
    <DialogButton dialog={(close) => <PrestowDialog call={call} onClose={close} />}>
      {words}
    </DialogButton>
  );
  return (
    <Loaded query={query} what="the prestow">
      {(report) =>
        report ? (
          <Stack gap={10}>
            <Panel
              title="Prestow"
              hint={report.name}
              actions={
                <Group gap="xs" wrap="nowrap">
                  {take("Replace")}
                  <ForPlanners>
                    <Button variant="default" onClick={() => removal.mutate()}>
                      Remove
                    </Button>
                  </ForPlanners>
                </Group>
              }
            >
              <Facts
                facts={{
                  Slots: number(report.slots),
                  Boxes: number(report.boxes),
                  "Boxes with no slot of their port and size": number(report.boxes_over),
                  "Slots with no such box": number(report.slots_over),
                }}
              />
              {report.boxes_over > 0 && (
                <Text c="dimmed" mt="xs">
                  The search proposes slots for the boxes left over.
                </Text>
              )}
              <Refusal error={removal.error} />
            </Panel>
            <SlotNotes title="Orders to look at" notes={report.notes} />
            <Balances lines={report.balances} />
          </Stack>
        ) : (
          <Panel title="Prestow">
            <Empty title="No prestow" hint="The search chooses the slots itself.">
              {take("Take a prestow")}
            </Empty>
          </Panel>
        )
      }
    </Loaded>
  );
}

function disagreement(line: Schemas["CargoBalance"]): string {
  const over = line.boxes - line.slots;
  const parts = [
    over > 0 && `${boxes(over)} more than slots`,
    over < 0 && `${count(-over, "slot")} more than boxes`,
    line.other_weight > 0 && `${boxes(line.other_weight)} in another weight class`,
  ];
  return parts.filter(Boolean).join(", ");
}

function Balances({ lines }: { lines: Schemas["CargoBalance"][] }) {
  return (
    <Panel flush title="List against prestow" hint="What disagrees comes first">
      <DataTable
        label="List against prestow"
        rows={lines}
        columns={[
          { title: "Port", cell: (line) => line.discharge_port },
          { title: "Size", cell: (line) => line.size },
          { title: "Kind", cell: (line) => line.kind },
          { title: "Listed", cell: (line) => number(line.boxes), figure: true },
          { title: "Slots", cell: (line) => number(line.slots), figure: true },
          { title: "Disagreement", cell: (line) => <b>{disagreement(line)}</b> },
        ]}
      />
    </Panel>
  );
}
