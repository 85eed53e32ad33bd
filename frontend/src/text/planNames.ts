import type { Schemas } from "@/api/client";

export type Plan = Schemas["ListedPlan"];

export const PLAN_NAMES: Record<Plan["names"][number], string> = {
  recommended: "Recommended",
  fewest_shifts: "Fewest shifts",
  least_yard_work: "Least yard work",
  most_stable: "Most stable",
};

/** A plan that breaks a rule is never called recommended. */
export function nameOf(plan: Plan, name: Plan["names"][number]): string {
  return name === "recommended" && !plan.seaworthy ? "Closest" : PLAN_NAMES[name];
}

export function planTitle(plan: Plan): string {
  const [name] = plan.names;
  return name ? `Plan ${plan.number} · ${nameOf(plan, name)}` : `Plan ${plan.number}`;
}
