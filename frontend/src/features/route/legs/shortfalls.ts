/** The cargo that will not sail, call by call. */

import { boxes, list, number } from "@/text/format";
import type { Leg, RouteCall } from "../queries";
import { MEASURES } from "./measures";

export interface Shortfall {
  /** The call's place in the route. */
  at: number;
  port: string;
  amount: string;
  /** How it is known. */
  basis: string;
  reasons: { reason: string; cargo: { port: string; type: string; count: number }[] }[];
}

/** From the nearest earlier plan that still holds, if it looked this far ahead. */
function expectedTeu(calls: readonly RouteCall[], at: number) {
  const call = calls[at];
  const from = calls.findLast(({ plan, stale }, index) => index < at && plan && !stale);
  const ahead = from?.plan?.outlook?.calls[(call?.position ?? 0) - (from.position ?? 0) - 1];
  return ahead && ahead.port === call?.port && ahead.unplaced_teu > 0
    ? { teu: ahead.unplaced_teu, from: from?.port }
    : undefined;
}

function overbooked({ booked, capacity }: RouteCall) {
  return MEASURES.filter(({ key }) => booked[key] > capacity[key]).map(({ key, text }) =>
    text(booked[key] - capacity[key]),
  );
}

function leftAshore(call: RouteCall, { left_ashore: left }: Leg) {
  const sum = (field: "count" | "teu") => left.reduce((total, group) => total + group[field], 0);
  const over = overbooked(call);
  const reasons = [...new Set(left.map(({ reason }) => reason))].map((reason) => ({
    reason: reason || "No reason was stored",
    cargo: left
      .filter((group) => group.reason === reason)
      .map(({ discharge_port: port, type, count }) => ({ port, type, count })),
  }));
  return {
    amount: `${boxes(sum("count"))}, ${number(sum("teu"))} TEU`,
    basis: `${left.every(({ forecast }) => forecast) ? "Of the forecast" : "Left behind"}${
      over.length ? `. Overbooked by ${list(over)}` : ""
    }`,
    reasons,
  };
}

/** A call's own plan says most. Without one that holds, the bookings and an outlook do. */
export function shortfalls(calls: readonly RouteCall[], legs: readonly (Leg | undefined)[]) {
  return calls.flatMap((call, at): Shortfall[] => {
    const [leg, place] = [legs[at], { at, port: call.port }];
    if (call.plan && !call.stale) {
      return leg?.left_ashore.length ? [{ ...place, ...leftAshore(call, leg) }] : [];
    }
    const [over, expected] = [overbooked(call), expectedTeu(calls, at)];
    const booked = over.length ? `The leg is overbooked by ${list(over)}` : "";
    if (expected) {
      const basis = `Estimated by the plan at ${expected.from}${booked && `. ${booked}`}`;
      return [{ ...place, amount: `about ${number(expected.teu)} TEU`, basis, reasons: [] }];
    }
    const basis = "Booked beyond the ship’s capacity, if all earlier cargo sails";
    return over.length ? [{ ...place, amount: list(over), basis, reasons: [] }] : [];
  });
}
