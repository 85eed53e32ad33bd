import { NativeSelect } from "@mantine/core";
import { useState } from "react";
import { type Call, useCall } from "@/api/queries/calls";
import type { Voyage } from "@/api/queries/voyages";
import { useWrite } from "@/api/useWrite";
import { FormDialog } from "@/components/FormDialog";
import { Loaded } from "@/components/Loaded";
import { blankRow, ForecastRows, linesOf, rowsOf } from "./ForecastRows";
import { addVoyageCall, type ForecastLine, setForecast, useForecast } from "./queries";

const WIDTH = 620;

export function ForecastDialog({ callId, onClose }: { callId: number; onClose: () => void }) {
  const [call, forecast] = [useCall(callId), useForecast(callId)];
  return (
    <Loaded query={call} what="the call">
      {(call) => (
        <Loaded query={forecast} what="the forecast">
          {({ lines }) => <Editor {...{ call, lines, onClose }} />}
        </Loaded>
      )}
    </Loaded>
  );
}

function Editor(props: { call: Call; lines: ForecastLine[]; onClose: () => void }) {
  const [call] = useState(props.call);
  const [rows, setRows] = useState(() => rowsOf(props.lines));
  const saving = useWrite(() => setForecast(call, linesOf(rows)), props.onClose);
  return (
    <FormDialog
      title={`Forecast for ${call.port}`}
      action="Save"
      size={WIDTH}
      request={saving}
      onSubmit={saving.mutate}
      onClose={props.onClose}
    >
      <ForecastRows rows={rows} ports={call.ports.slice(1)} onChange={setRows} />
    </FormDialog>
  );
}

/** Adds a later call that has no files yet. */
export function NewForecastDialog({ voyage, onClose }: { voyage: Voyage; onClose: () => void }) {
  const { rotation } = voyage;
  const portsFrom = (at: number) =>
    rotation.map((_, step) => rotation[(at + step) % rotation.length] ?? "");
  const taken = voyage.calls.map((call) => call.position ?? 0);
  const [first, last] = [Math.min(...taken), Math.max(...taken)];
  const free = Array.from(
    { length: last - first + rotation.length },
    (_, at) => first + at + 1,
  ).filter((at) => !taken.includes(at));
  const [position, setPosition] = useState(free[0] ?? last + 1);
  const [, ...ports] = portsFrom(position);
  const [rows, setRows] = useState(() => [blankRow(ports[0] ?? "")]);
  const adding = useWrite(
    () => addVoyageCall(voyage.id, { position, forecast: linesOf(rows) }),
    onClose,
  );
  return (
    <FormDialog
      title="Add a call with a forecast"
      action="Add"
      size={WIDTH}
      request={adding}
      onSubmit={adding.mutate}
      onClose={onClose}
    >
      <NativeSelect
        label="Call"
        w={220}
        data={free.map((at) => ({
          value: String(at),
          label: `${at - first + 1}. ${portsFrom(at)[0]}`,
        }))}
        value={position}
        onChange={(event) => setPosition(Number(event.currentTarget.value))}
      />
      <ForecastRows rows={rows} ports={ports} onChange={setRows} />
    </FormDialog>
  );
}
