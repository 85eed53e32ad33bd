import { Text } from "@mantine/core";
import type { Schemas } from "@/api/client";
import { DataTable } from "@/components/DataTable";
import { Panel } from "@/components/Panel";
import { number } from "@/text/format";

/** `edited` says that the stow on screen is no longer the one that was estimated. */
export function LaterCalls({ outlook, edited }: { outlook: Schemas["Outlook"]; edited: boolean }) {
  return (
    <Panel flush title="At the later calls" hint={edited ? "Before your edits" : "An estimate"}>
      <DataTable
        label="Outlook"
        rows={outlook.calls.map((call, id) => ({ ...call, id }))}
        columns={[
          { title: "Port", cell: (call) => call.port },
          { title: "Shifts", figure: true, cell: (call) => number(call.shifts) },
          { title: "Cover lifts", figure: true, cell: (call) => number(call.cover_openings) },
          { title: "Bay visits", figure: true, cell: (call) => number(call.bay_visits) },
          {
            title: "No room, TEU",
            figure: true,
            cell: ({ unplaced_teu: teu }) => (
              <Text span inherit c={teu ? "red.7" : undefined} fw={teu ? 650 : undefined}>
                {number(teu)}
              </Text>
            ),
          },
        ]}
      />
      <Text size="xs" c="dimmed" p="sm">
        Estimated from a block plan of their load lists and forecasts, as they stood at the search.
        The shifts include those that this departure already owes.
      </Text>
    </Panel>
  );
}
