import { NativeSelect, NumberInput, SimpleGrid, Text } from "@mantine/core";
import { useState } from "react";
import { useStart } from "@/api/queries/jobs";
import { FormDialog } from "@/components/FormDialog";
import { sailedTo } from "./progress";
import { type Route, startVoyageJob } from "./queries";

const SECONDS_A_CALL = 8;

export function PlanVoyageDialog(props: { voyageId: number; route: Route; onClose: () => void }) {
  const { calls, next_position } = props.route;
  const sailed = sailedTo(calls);
  const starts = calls
    .map(({ position, port }, at) => ({ value: String(position), label: `${at + 1}. ${port}` }))
    .filter((_, at) => at >= sailed && calls[at]?.arrival !== "unknown");
  const usual = starts.findLast(({ value }) => Number(value) <= (next_position ?? 0)) ?? starts[0];
  const [from, setFrom] = useState(usual?.value);
  const [seconds, setSeconds] = useState(SECONDS_A_CALL * calls.length);
  const start = useStart(() => startVoyageJob(props.voyageId, seconds, Number(from)));
  return (
    <FormDialog
      title="Plan the voyage"
      action="Start"
      request={start}
      disabled={!(seconds > 0)}
      onSubmit={start.mutate}
      onClose={props.onClose}
    >
      <Text>
        One search plans the calls in order, each within its own limits, and keeps space open for
        the cargo of the calls ahead. Chosen plans stay until you choose the new ones.
      </Text>
      <SimpleGrid cols={2} spacing="sm">
        <NativeSelect
          label="From the call"
          data={starts}
          value={from}
          onChange={(event) => setFrom(event.currentTarget.value)}
        />
        <NumberInput
          label="Search time for all calls, seconds"
          data-autofocus
          min={1}
          allowNegative={false}
          defaultValue={seconds}
          onChange={(value) => setSeconds(Number(value))}
        />
      </SimpleGrid>
    </FormDialog>
  );
}
