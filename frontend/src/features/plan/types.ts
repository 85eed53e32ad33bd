import type { Schemas } from "@/api/client";

export type CallView = Schemas["CallView"];
export type PlanView = Schemas["PlanView"];
export type PlanSummary = Schemas["ListedPlan"];
export type Vessel = CallView["vessel"];
export type Bay = Vessel["bays"][number];
export type Stack = Bay["stacks"][number];
export type Container = CallView["containers"][number];
export type Yard = CallView["yard"];
export type StowView = PlanView["departure"];
export type StackLoads = StowView["stack_loads"];
export type Condition = StowView["condition"];
export type Finding = PlanView["violations"][number];
export type Move = Schemas["Move"];

/** A saved plan, with all that is needed to draw it. */
export interface OpenPlan {
  summary: PlanSummary;
  call: CallView;
  view: PlanView;
}
