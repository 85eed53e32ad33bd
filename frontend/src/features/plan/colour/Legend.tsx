import { Anchor, Group, SegmentedControl } from "@mantine/core";
import { Palette } from "lucide-react";
import { type ReactNode, useDeferredValue, useMemo } from "react";
import { PortColoursButton } from "@/components/PortColoursButton";
import { number } from "@/text/format";
import type { Container } from "../types";
import { COLOUR_BY, type ColourBy, type Colouring } from "./colourings";
import { type Filter, toggled } from "./filter";
import classes from "./legend.module.css";
import { MARKS, type MarkedBoxes } from "./marks";
import { MarkIcon, Swatch } from "./Swatch";

interface Props {
  by: ColourBy;
  onColourBy: (by: ColourBy) => void;
  colouring: Colouring;
  ports: readonly string[];
  marked: MarkedBoxes;
  /** The boxes to count. */
  aboard: readonly Container[];
  /** Lists what there is without counting it, as when it serves two plans. */
  uncounted?: boolean;
  /** A colouring that has no meaning here. */
  without?: ColourBy;
  filter: Filter;
  onFilter: (filter: Filter) => void;
  /** Selects the boxes that the filter shows. */
  onSelect?: () => void;
}

function groupCounts({ groups, paint }: Colouring, boxes: readonly Container[]): number[] {
  const counts = groups.map(() => 0);
  for (const box of boxes) {
    const order = paint(box)?.order;
    if (order !== undefined) counts[order] = (counts[order] ?? 0) + 1;
  }
  return counts;
}

/** Says what the colours and marks mean. Pressing an entry shows only such boxes. */
export function Legend({ by, onColourBy, colouring, ...props }: Props) {
  const [marked, aboard] = [useDeferredValue(props.marked), useDeferredValue(props.aboard)];
  const { filter, onFilter, uncounted } = props;
  const counts = {
    groups: useMemo(() => groupCounts(colouring, aboard), [colouring, aboard]),
    marks: useMemo(
      () => MARKS.map((mark) => aboard.filter((box) => mark.has(box, marked)).length),
      [marked, aboard],
    ),
  };
  const filtering = filter.groups.length + filter.marks.length > 0;
  const entry = (
    kind: keyof Filter,
    index: number,
    key: string,
    label: string,
    sign: ReactNode,
  ) => {
    const count = counts[kind][index] ?? 0;
    const picked = filter[kind].includes(key);
    if (!count && !picked) return null;
    return (
      <button
        key={key}
        type="button"
        className={classes.entry}
        aria-pressed={picked}
        title={label}
        onClick={() => onFilter({ ...filter, [kind]: toggled(filter[kind], key) })}
      >
        {sign}
        <span className={classes.label}>{label}</span>{" "}
        {!uncounted && <span className={classes.count}>{number(count)}</span>}
      </button>
    );
  };
  return (
    <section aria-label="Legend" className={classes.legend}>
      <SegmentedControl
        aria-label="Colour by"
        fullWidth
        classNames={{ label: classes.colourBy }}
        value={by}
        onChange={(value) => onColourBy(value as ColourBy)}
        data={Object.entries(COLOUR_BY)
          .filter(([value]) => value !== props.without)
          .map(([value, label]) => ({ value, label }))}
      />
      <div className={classes.entries}>
        {colouring.groups.map((group, index) =>
          entry("groups", index, group.key, group.label, <Swatch paint={group} />),
        )}
        {by === "port" && (
          <PortColoursButton
            ports={props.ports}
            size="compact-xs"
            variant="subtle"
            h={21}
            px={4}
            fw={400}
            justify="start"
            leftSection={<Palette size={14} />}
          />
        )}
      </div>
      <div className={classes.entries}>
        {MARKS.map((mark, index) =>
          entry("marks", index, mark.key, mark.label, <MarkIcon mark={mark} />),
        )}
      </div>
      {filtering && (
        <Group justify="center" fz="xs">
          <Anchor component="button" onClick={() => onFilter({ groups: [], marks: [] })}>
            Show all boxes
          </Anchor>
          {props.onSelect && (
            <Anchor component="button" onClick={props.onSelect}>
              Select these
            </Anchor>
          )}
        </Group>
      )}
    </section>
  );
}
