/** A box as the form holds it, and back. Blank numbers are "". */

import type { Schemas } from "@/api/client";
import { HEIGHTS_M } from "./cargo";

type Container = Schemas["Container"];
type Good = Schemas["DangerousGood"];
type Figure = number | string;

export const SIDES = ["top_cm", "left_cm", "right_cm", "front_cm", "back_cm"] as const;

export const newBox = (discharge_port: string): Container => ({
  id: "",
  length_ft: 40,
  weight_kg: 0,
  discharge_port,
  height_m: HEIGHTS_M.standard,
  kind: "dry",
  needs_plug: false,
  numbered: true,
  forecast: false,
  empty: false,
  dangerous_goods: [],
  requests: [],
  bundled: [],
  priority: 0,
  weight_verified: false,
  handling_codes: [],
  optional_ports: [],
  breakbulk: false,
});

export const NEW_GOOD: Good = {
  imdg_class: "",
  subsidiary_risks: [],
  limited_quantity: false,
  marine_pollutant: false,
};

const figure = (value: number | null | undefined): Figure => value ?? "";
const orNull = (value: Figure) => (value === "" ? null : Number(value));
const words = (text: string) => text.split(/[\s,;]+/).filter(Boolean);

export const goodValues = (good: Good) => ({
  ...good,
  subsidiary_risks: good.subsidiary_risks.join(" "),
  un_number: good.un_number ?? "",
  packing_group: good.packing_group ?? "",
  technical_name: good.technical_name ?? "",
  ems: good.ems ?? "",
  flashpoint_c: figure(good.flashpoint_c),
  net_weight_kg: figure(good.net_weight_kg),
});

export const toValues = (box: Container) => ({
  id: box.id,
  weight_t: figure(box.weight_kg ? box.weight_kg / 1000 : null),
  weight_verified: box.weight_verified,
  length_ft: String(box.length_ft),
  height_m: figure(box.height_m),
  kind: box.kind,
  size_type: box.size_type ?? "",
  discharge_port: box.discharge_port,
  load_port: box.load_port ?? "",
  optional_ports: box.optional_ports.join(" "),
  operator: box.operator ?? "",
  empty: box.empty,
  breakbulk: box.breakbulk,
  needs_plug: box.needs_plug,
  temperature_c: figure(box.temperature_c),
  priority: figure(box.priority),
  requests: box.requests,
  handling_codes: box.handling_codes.join(", "),
  bundled: box.bundled.join(" "),
  overhang: SIDES.map((side) => figure(box.overhang?.[side] || null)),
  dangerous_goods: box.dangerous_goods.map(goodValues),
  slot: "",
});

export type BoxValues = ReturnType<typeof toValues>;

export function toFields({ weight_t, slot: _slot, overhang, ...values }: BoxValues) {
  const reach = SIDES.map((side, at) => [side, Number(overhang[at])]);
  return {
    ...values,
    id: values.id.replace(/[\s-]/g, "").toUpperCase(),
    weight_kg: Math.round(Number(weight_t) * 1000),
    length_ft: Number(values.length_ft) as Container["length_ft"],
    height_m: Number(values.height_m),
    size_type: values.size_type.trim().toUpperCase() || null,
    load_port: values.load_port.trim() || null,
    optional_ports: words(values.optional_ports.toUpperCase()),
    operator: values.operator.trim() || null,
    temperature_c: orNull(values.temperature_c),
    priority: Number(values.priority),
    handling_codes: values.handling_codes.split(/\s*,\s*/).filter(Boolean),
    bundled: words(values.bundled.toUpperCase()),
    overhang: overhang.some(Number) ? (Object.fromEntries(reach) as Schemas["Overhang"]) : null,
    dangerous_goods: values.dangerous_goods.map((good) => ({
      ...good,
      imdg_class: good.imdg_class.trim().toUpperCase(),
      subsidiary_risks: words(good.subsidiary_risks.toUpperCase()),
      un_number: good.un_number.replace(/^\s*UN/i, "").trim() || null,
      packing_group: good.packing_group.trim().toUpperCase() || null,
      technical_name: good.technical_name.trim() || null,
      ems: good.ems.trim() || null,
      flashpoint_c: orNull(good.flashpoint_c),
      net_weight_kg: orNull(good.net_weight_kg),
    })),
  };
}

/** Only what the planner changed, so that nothing else is rounded or respelled. */
export function toEdit(box: Container, values: BoxValues): Schemas["BoxFields"] {
  const before: Record<string, unknown> = toFields(toValues(box));
  const changed = Object.entries(toFields(values)).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name]),
  );
  const slot = values.slot.replace(/\D/g, "");
  return {
    container: box.id,
    ...Object.fromEntries(changed),
    ...(slot && { slot: slot.padStart(7, "0") }),
  };
}
