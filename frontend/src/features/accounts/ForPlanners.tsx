import type { ReactNode } from "react";
import { useMay } from "@/api/queries/session";

/** Controls that change something, which a viewer does not see. */
export function ForPlanners({ children }: { children: ReactNode }) {
  return useMay("planner") && children;
}
