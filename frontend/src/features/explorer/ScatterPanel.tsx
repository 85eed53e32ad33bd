import { NativeSelect } from "@mantine/core";
import { Panel } from "@/components/Panel";
import type { Axis } from "./axis";
import type { Mark, Pointing } from "./front";
import { Scatter } from "./Scatter";
import type { ExplorerView } from "./useExplorerView";

interface Props {
  axes: Axis[];
  marks: Mark[];
  view: ExplorerView;
  pointing?: Pointing;
}

export function ScatterPanel({ axes, marks, view, pointing }: Props) {
  const axisOf = (key: string) => axes.find(({ objective }) => objective.key === key) ?? axes[0];
  const [across, up] = [axisOf(view.scatter.x), axisOf(view.scatter.y)];
  if (!across || !up) return null;
  const picker = (name: "x" | "y", label: string, axis: Axis) => (
    <NativeSelect
      aria-label={label}
      data={axes.map(({ objective }) => ({ value: objective.key, label: objective.label }))}
      value={axis.objective.key}
      onChange={(event) => view.setScatter({ [name]: event.currentTarget.value })}
      miw={0}
    />
  );
  return (
    <Panel
      flush
      title="Scatter"
      flex={1}
      mih={220}
      actions={
        <>
          {picker("y", "Vertical axis", up)}
          {picker("x", "Horizontal axis", across)}
        </>
      }
    >
      <Scatter {...{ across, up, marks, pointing }} />
    </Panel>
  );
}
