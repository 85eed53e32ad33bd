import { Group, NativeSelect, Text, VisuallyHidden } from "@mantine/core";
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

/** The count of moves in which the plans differ most. */
function widestCount(axes: Axis[]): Axis | undefined {
  const counts = axes.filter(
    ({ objective }) => objective.unit === "moves" && objective.key !== "long_crane",
  );
  return counts.sort((a, b) => b.worst - b.best - (a.worst - a.best))[0];
}

export function ScatterPanel({ axes, marks, view, pointing }: Props) {
  const axisOf = (key?: string) => axes.find(({ objective }) => objective.key === key);
  const across = axisOf(view.scatter.x) ?? widestCount(axes);
  const up = axisOf(view.scatter.y) ?? axisOf("gm");
  if (!across || !up) return null;
  const picker = (name: "x" | "y", label: string, axis: Axis) => (
    <NativeSelect
      aria-label={label}
      data={axes.map(({ objective }) => ({ value: objective.key, label: objective.label }))}
      value={axis.objective.key}
      onChange={(event) => view.setScatter({ [name]: event.currentTarget.value })}
      flex={1}
    />
  );
  return (
    <Panel
      flush
      title={<VisuallyHidden>Scatter</VisuallyHidden>}
      flex={1}
      mih={180}
      actions={
        <Group gap={6} wrap="nowrap" w="100%" ml={-16}>
          {picker("y", "Vertical axis", up)}
          <Text size="xs" c="dimmed">
            by
          </Text>
          {picker("x", "Horizontal axis", across)}
        </Group>
      }
    >
      <Scatter {...{ across, up, marks, pointing }} />
    </Panel>
  );
}
