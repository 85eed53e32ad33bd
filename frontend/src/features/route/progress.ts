/** How far a voyage has come, and which of its plans still hold. */

import type { RouteCall } from "./queries";

/** The ship has sailed as far as the last call that has a bay plan of its own. */
export const sailedTo = (calls: readonly RouteCall[]) =>
  Math.max(
    0,
    calls.findLastIndex(({ arrival }) => arrival === "own"),
  );

/** Whether a call's plan, and every plan that its arrival rests on, is current. */
export function holds(calls: readonly RouteCall[], at: number) {
  const upTo = calls.slice(0, at + 1);
  return upTo
    .slice(sailedTo(upTo))
    .every(({ plan, stale, connected }) => plan && !stale && connected);
}
