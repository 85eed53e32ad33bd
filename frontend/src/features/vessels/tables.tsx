import type { ReactNode } from "react";
import type { Schemas } from "@/api/client";
import { type Column, DataTable } from "@/components/DataTable";
import { Empty } from "@/components/Empty";
import { Panel } from "@/components/Panel";
import { list, NONE, number } from "@/text/format";
import { classesText } from "./grids";

type Vessel = Schemas["Vessel"];
type Bay = Schemas["Bay"];

export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

export function plugsIn(bay: Bay): number {
  return sum(bay.stacks.flatMap((stack) => Object.values(stack.plugs ?? {})));
}

function teuIn(bay: Bay, onDeck: boolean): number {
  const stacks = bay.stacks.filter((stack) => stack.on_deck === onDeck);
  return sum(stacks.map(({ tiers }) => tiers.length)) * (bay.number % 2 ? 1 : 2);
}

function coversIn(bay: Bay): number {
  return new Set(bay.stacks.flatMap(({ hatch_cover }) => hatch_cover ?? [])).size;
}

/** A column of figures: its title, its value, its decimals, and the part that it belongs to. */
type Figures<Row> = [string, (row: Row) => number | null | undefined, number, Part?][];
type Part = Vessel["estimated"][number];

function columns<Row>({ estimated }: Vessel, figures: Figures<Row>): Column<Row>[] {
  return figures.map(([title, value, decimals, part]) => ({
    title: part && estimated.includes(part) ? `${title}, est.` : title,
    figure: true,
    cell: (row) => {
      const figure = value(row);
      return figure == null ? NONE : number(figure, decimals);
    },
  }));
}

interface Props {
  vessel: Vessel;
  actions: ReactNode;
}

export function Bays({ vessel, actions }: Props) {
  const figures = columns<Bay>(vessel, [
    ["LCG (m)", (bay) => bay.lcg_m, 1, "cells"],
    ["Hold TEU", (bay) => teuIn(bay, false), 0, "cells"],
    ["Deck TEU", (bay) => teuIn(bay, true), 0, "cells"],
    ["Hatch covers", coversIn, 0, "hatch_covers"],
    ["Plugs", plugsIn, 0, "plugs"],
    ["Lightship (t)", (bay) => bay.lightship_t, 0, "lightship"],
    ["Most shear (t)", (bay) => bay.max_shear_t, 0, "hydrostatics"],
    ["Most bending (tm)", (bay) => bay.max_bending_tm, 0, "hydrostatics"],
    ["Most torsion (tm)", (bay) => bay.max_torsion_tm, 0],
    ["Lashing bridge (tiers)", (bay) => bay.lashing_bridge_tiers, 0],
  ]);
  const classes: Column<Bay>[] = [
    { title: "Classes in the hold", cell: (bay) => classesText(bay.hold_classes) || NONE },
    { title: "Classes on deck", cell: (bay) => classesText(bay.deck_classes) || NONE },
  ];
  const name = { title: "Bay", cell: (bay: Bay) => String(bay.number).padStart(2, "0") };
  return (
    <Panel flush title="From the bow" actions={actions}>
      <DataTable label="Bays" columns={[name, ...figures, ...classes]} rows={vessel.bays} />
    </Panel>
  );
}

export function Hydrostatics({ vessel, actions }: Props) {
  const figures = columns<Schemas["HydrostaticRow"]>(vessel, [
    ["Displacement (t)", (row) => row.displacement_t, 0, "hydrostatics"],
    ["Draught (m)", (row) => row.draught_m, 2, "draught"],
    ["KM (m)", (row) => row.km_m, 2, "hydrostatics"],
    ["LCB (m)", (row) => row.lcb_m, 2, "hydrostatics"],
    ["MTC (tm/cm)", (row) => row.mtc_tm, 0, "mtc"],
    ["Least LCG (m)", (row) => row.min_lcg_m, 2, "hydrostatics"],
    ["Most LCG (m)", (row) => row.max_lcg_m, 2, "hydrostatics"],
    ["Least GM (m)", (row) => row.min_gm_m, 2],
    ["LCF (m)", (row) => row.lcf_m, 2],
    ["Flooding (°)", (row) => row.flooding_deg, 1],
  ]);
  const angles = vessel.kn_angles_deg.map((angle) => `${angle}°`);
  const hint = angles.length
    ? `With KN tables at ${list(angles)}`
    : "No KN tables, so the righting-lever criteria are not checked";
  return (
    <Panel flush title="By displacement" hint={hint} actions={actions}>
      <DataTable label="Hydrostatics" columns={figures} rows={vessel.hydrostatics} />
    </Panel>
  );
}

export function Tanks({ vessel }: { vessel: Vessel }) {
  type Tank = Schemas["Tank"];
  const names: Column<Tank>[] = [
    { title: "Tank", cell: (tank) => tank.name },
    { title: "Holds", cell: (tank) => (tank.ballast ? "Ballast" : "Fuel or fresh water") },
  ];
  const figures = columns<Tank>(vessel, [
    ["Capacity (t)", (tank) => tank.capacity_t, 0, "hydrostatics"],
    ["LCG (m)", (tank) => tank.lcg_m, 1, "hydrostatics"],
    ["TCG (m)", (tank) => tank.tcg_m, 1, "hydrostatics"],
    ["VCG when full (m)", (tank) => tank.vcg_full_m, 1, "hydrostatics"],
    ["Free surface (tm)", (tank) => tank.free_surface_tm, 0, "hydrostatics"],
  ]);
  if (vessel.tanks.length === 0) {
    return (
      <Empty title="No tanks" hint="Add them in the workbook, so that plans can use ballast." />
    );
  }
  return (
    <Panel flush title="What they hold on arrival is set on each call">
      <DataTable label="Tanks" columns={[...names, ...figures]} rows={vessel.tanks} />
    </Panel>
  );
}
