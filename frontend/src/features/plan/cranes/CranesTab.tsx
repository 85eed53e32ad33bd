import { Table, Text } from "@mantine/core";
import { useMemo } from "react";
import { colours } from "@/app/theme";
import { Empty } from "@/components/Empty";
import { EstimateMark } from "@/components/Estimated";
import { Panel } from "@/components/Panel";
import { isEstimate } from "@/text/estimates";
import { count, degrees, duration, NONE, number } from "@/text/format";
import { ColourKey } from "../colour/ColourKey";
import { Swatch } from "../colour/Swatch";
import type { ShipLayout } from "../ship/layout";
import { Sized } from "../ship/Sized";
import type { CallView, Move, PlanView } from "../types";
import classes from "./cranes.module.css";
import { HeelChart } from "./HeelChart";
import { cranePaint, Timeline, WORK_GROUPS } from "./Timeline";
import { craneTotals, type Work, workOf } from "./work";

interface Props {
  call: CallView;
  layout: ShipLayout;
  view: PlanView;
  moves: readonly Move[];
  heels: readonly number[];
  onOpenMove: (move: number) => void;
}

export function CranesTab({ call, layout, view, moves, heels, onOpenMove }: Props) {
  const work = useMemo(() => workOf(layout, moves, new Set(view.restows)), [layout, moves, view]);
  if (!work.spells.length) {
    return <Empty title="No crane work" hint="This plan lands and loads nothing." />;
  }
  const limit = view.limits.max_loading_heel_deg;
  const worst = view.figures.worst_loading_heel_deg;
  const broken = view.violations.some(({ rule }) => rule === "loading_heel");
  return (
    <div className={classes.tab}>
      <Panel
        title="Work per bay and crane timeline"
        hint="Hollow is landing, solid is loading. Press a block to play it."
        actions={<ColourKey groups={WORK_GROUPS} />}
        flush
      >
        <div className={classes.chart}>
          <Sized>{(size) => <Timeline {...{ work, size, onOpenMove }} />}</Sized>
        </div>
      </Panel>
      <Panel title="Cranes" flush style={{ gridRow: "span 2" }}>
        <CraneTable work={work} view={view} />
      </Panel>
      <Panel
        title="Heel while loading"
        hint="With the tanks as at departure, and no anti-heeling"
        flush
      >
        <div className={classes.chart}>
          <Sized>{(size) => <HeelChart {...{ work, heels, limit, size }} />}</Sized>
          <div className={classes.worst}>
            <Text size="xs" c="dimmed">
              Worst heel
              {isEstimate("heel", call.vessel.estimated) && <EstimateMark />}
            </Text>
            <Text fz={20} fw={600} c={broken ? colours.bad : undefined}>
              {worst === null ? NONE : worst >= 90 ? "No GM left" : degrees(worst)}
            </Text>
            <Text size="xs" c="dimmed">
              {limit ? `Limit ${limit}°` : "No limit is set"}
            </Text>
          </div>
        </div>
      </Panel>
    </div>
  );
}

function CraneTable({ work, view }: { work: Work; view: PlanView }) {
  const { cranes } = view.limits;
  return (
    <>
      <Table ta="right" horizontalSpacing="xs" className={classes.table}>
        <Table.Thead>
          <Table.Tr>
            {["Crane", "Moves", "Bays", "Travels", "Ends"].map((heading) => (
              <Table.Th key={heading}>{heading}</Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {craneTotals(work).map(({ crane, moves, bays, travels, end }) => (
            <Table.Tr key={crane}>
              <Table.Th scope="row" aria-label={`Crane ${crane}`}>
                <Swatch paint={cranePaint(crane)} />
              </Table.Th>
              <Table.Td>{number(moves)}</Table.Td>
              <Table.Td>{bays}</Table.Td>
              <Table.Td>{number(travels)}</Table.Td>
              <Table.Td>{duration(work.timed ? end * 3600 : view.figures.time_in_port_s)}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      <Text size="xs" c="dimmed" p="sm">
        {cranes
          ? `${count(cranes.count, "crane")}, numbered from the bow. A move takes ${duration(cranes.move_s)}, a hatch cover ${duration(cranes.hatch_cover_s)}, and travel ${duration(cranes.travel_s)} a bay.`
          : "This search was given no cranes, so the timeline counts the moves of one. Set the number of cranes in the call’s limits and search again to split the work and time it."}
      </Text>
    </>
  );
}
