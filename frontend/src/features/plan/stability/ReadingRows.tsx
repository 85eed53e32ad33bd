import { Table } from "@mantine/core";
import type { Schemas } from "@/api/client";
import { colours } from "@/app/theme";
import { EstimateMark } from "@/components/Estimated";
import { isEstimate } from "@/text/estimates";
import { degrees, metres, number } from "@/text/format";
import type { PlanView, Vessel } from "../types";
import { Scale } from "./Scale";
import classes from "./stability.module.css";

type Reading = Schemas["Reading"];

const TEXTS: Record<Reading["unit"], (value: number) => string> = {
  m: (value) => (Math.abs(value) < 100 ? metres(value) : `${number(value)} m`),
  "m rad": (value) => `${number(value, 3)} m rad`,
  degrees,
  "%": (value) => `${number(value)}%`,
};

/** The figures that the server works out for the departure alone. */
export function ReadingRows({ vessel, view }: { vessel: Vessel; view: PlanView }) {
  const isSalt = view.limits.water_density_t_m3 === 1.025;
  // With no limit and in sea water, these would repeat the draughts above.
  const shown = view.readings.filter(
    ({ rule, least, most }) => rule !== "draught" || !isSalt || (least ?? most) != null,
  );
  return shown.map(({ rule, name, value, unit, least, most, estimated }) => {
    const text = TEXTS[unit];
    const past = value < (least ?? -Infinity) || value > (most ?? Infinity);
    const broken = view.violations.some((violation) => violation.rule === rule);
    const colour = past ? (broken ? colours.bad : colours.warn) : undefined;
    const figure = rule === "righting_lever" ? "gm" : "draught";
    return (
      <Table.Tr key={name}>
        <Table.Th scope="row" fw={400} colSpan={2}>
          {name}
          {(estimated || isEstimate(figure, vessel.estimated)) && <EstimateMark />}
        </Table.Th>
        <Table.Td fw={600} c={colour}>
          {text(value)}
        </Table.Td>
        <Table.Td pr={0}>
          <Scale min={least} max={most} value={value} colour={colour} />
        </Table.Td>
        <Table.Td className={classes.limit} fz="xs" c={colour ?? "dimmed"}>
          {least != null && `at least ${text(least)}`}
          {most != null && `at most ${text(most)}`}
        </Table.Td>
      </Table.Tr>
    );
  });
}
