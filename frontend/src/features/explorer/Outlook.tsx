import { Text } from "@mantine/core";
import type { Schemas } from "@/api/client";
import { count, list, number } from "@/text/format";

/** A plan's outlook in a sentence. */
export function Outlook({ plan }: { plan: Schemas["Figures"] }) {
  const { outlook, priced_min } = plan;
  if (!outlook) {
    return (
      priced_min?.later_calls !== undefined && (
        <Text size="xs" c="dimmed">
          Edited by hand: its total keeps the original’s cost to the later calls.
        </Text>
      )
    );
  }
  const shifts = outlook.calls.reduce((sum, call) => sum + call.shifts, 0);
  const short = outlook.calls
    .filter((call) => call.unplaced_teu > 0)
    .map((call) => `${number(call.unplaced_teu)} TEU at ${call.port}`);
  return (
    <Text size="xs" c={short.length ? "yellow.8" : "dimmed"}>
      Estimate for {count(outlook.calls.length, "later call")}: {count(shifts, "shift")}, and{" "}
      {short.length ? `no room for ${list(short)}` : "room for all their cargo"}.
    </Text>
  );
}
