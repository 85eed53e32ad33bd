import { Alert, Button, Group, NumberInput, Paper, Stack, Text } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { api, type Schemas, unwrap } from "@/api/client";
import { useDownload } from "@/api/download";
import { DataTable } from "@/components/DataTable";
import { Empty } from "@/components/Empty";
import { Facts } from "@/components/Facts";
import { Loaded } from "@/components/Loaded";
import { Panel } from "@/components/Panel";
import { count, list, number } from "@/text/format";

type Preparation = Schemas["YardPreparation"];

const USUAL_MOVES = 100;
const MOST_MOVES = 10_000;
const TYPING_MS = 400;
const SHOWN_SAVINGS = 4;

export function PreparationTab({ planId, edited }: { planId: number; edited: boolean }) {
  const [typed, setTyped] = useState<number | string>(USUAL_MOVES);
  const [moves] = useDebouncedValue(Math.min(Number(typed), MOST_MOVES), TYPING_MS);
  const path = { plan_id: planId };
  const query = useQuery({
    queryKey: ["plans", planId, "yard-preparation", moves],
    queryFn: () =>
      unwrap(
        api.GET("/api/v1/plans/{plan_id}/yard-preparation", { params: { path, query: { moves } } }),
      ),
    placeholderData: keepPreviousData,
    staleTime: Number.POSITIVE_INFINITY,
  });
  const download = useDownload((part: "preparation" | "loading") =>
    api.GET("/api/v1/plans/{plan_id}/yard-preparation/export", {
      params: { path, query: { moves, part } },
      parseAs: "blob",
    }),
  );
  const idle = !query.data?.moves.length || query.isPlaceholderData || download.isPending;
  return (
    <Stack gap={10} p={10} maw={1100} w="100%" h="100%" style={{ overflowY: "auto" }}>
      <Paper withBorder radius={6} px="sm" py={8}>
        <Group align="end">
          <NumberInput
            label="Most moves before the ship comes"
            value={typed}
            onChange={setTyped}
            min={0}
            max={MOST_MOVES}
            allowDecimal={false}
            allowNegative={false}
          />
          <Button disabled={idle} onClick={() => download.mutate("preparation")}>
            Download the work list
          </Button>
          <Button variant="default" disabled={idle} onClick={() => download.mutate("loading")}>
            Download the move list for the prepared yard
          </Button>
        </Group>
        {edited && <Text c="dimmed">This is for the saved plan, without your edits.</Text>}
      </Paper>
      <Loaded query={query} what="the yard moves">
        {(work) => (
          <Stack gap={10} flex="none" opacity={query.isPlaceholderData ? 0.5 : 1}>
            <Savings work={work} />
            <Moves work={work} />
          </Stack>
        )}
      </Loaded>
    </Stack>
  );
}

function Savings({ work }: { work: Preparation }) {
  const { moves, relocations_before: before, relocations_after: after, savings } = work;
  const step = Math.ceil(savings.length / SHOWN_SAVINGS);
  const fewer = savings.slice(0, -1).filter((_, at) => (at + 1) % step === 0);
  return (
    <Panel title="What it saves" hint="Replayed by the rules, with the same slots and order">
      <Facts
        facts={{
          "Moves beforehand": number(moves.length),
          "Relocations while loading": number(after),
          "Without preparing": number(before),
          Saved: number(before - after),
        }}
      />
      {fewer.length > 0 && (
        <Text c="dimmed" mt="xs">
          With fewer moves:{" "}
          {list(
            fewer.map((each) => `${number(each.moves)} save ${number(each.relocations_saved)}`),
          )}
          .
        </Text>
      )}
      {work.violations.length > 0 && (
        <Alert color="red" p="xs" mt="xs">
          The plan has {count(work.violations.length, "violation")}. {work.violations[0]?.message}
        </Alert>
      )}
    </Panel>
  );
}

function Moves({ work }: { work: Preparation }) {
  const hint = work.relocations_before
    ? "So few moves would save nothing. Allow more."
    : "This plan digs for no box.";
  return (
    <Panel flush title="Work list" hint="Finish each yard bay that you begin">
      {work.moves.length === 0 ? (
        <Empty title="No moves" hint={hint} />
      ) : (
        <DataTable
          label="Yard moves"
          rows={work.moves.map((move, at) => ({ ...move, id: at + 1 }))}
          columns={[
            { title: "Move", cell: ({ id }) => number(id), figure: true, width: 60 },
            {
              title: "Container",
              cell: (move) => move.container + (move.for_this_ship ? "" : " (another ship)"),
            },
            { title: "Yard bay", cell: ({ block, bay }) => `${block} ${bay}` },
            { title: "From", cell: (move) => `row ${move.from_row}, tier ${move.from_tier}` },
            { title: "To", cell: (move) => `row ${move.to_row}, tier ${move.to_tier}` },
            { title: "The bay saves", cell: (move) => number(move.bay_saves), figure: true },
          ]}
        />
      )}
    </Panel>
  );
}
