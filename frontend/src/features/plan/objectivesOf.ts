import { objectivesFor } from "@/features/explorer/objectives";
import type { OpenPlan } from "./types";

export const objectivesOf = ({ call, view }: OpenPlan) =>
  objectivesFor({
    limits: view.limits,
    requiredGmM: view.required_gm_m,
    estimated: call.vessel.estimated,
  });
