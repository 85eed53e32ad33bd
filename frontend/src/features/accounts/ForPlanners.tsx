import type { ReactNode } from "react";
import { useMay } from "./session";

/** Controls that change something. A viewer sees `otherwise`, or nothing. */
export function ForPlanners(props: { children: ReactNode; otherwise?: ReactNode }) {
  return useMay("planner") ? props.children : props.otherwise;
}
