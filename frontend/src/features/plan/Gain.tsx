import { Text } from "@mantine/core";
import { decimalsOf, gain, type Measured, type Objective } from "@/features/explorer/objectives";
import { duration, number } from "@/text/format";

/** How much better or worse one figure of a plan is than another plan's. Nothing if equal. */
export function Gain({
  objective,
  plan,
  against,
}: {
  objective: Objective;
  plan: Measured;
  against: Measured;
}) {
  const by = gain(objective, plan, against);
  if (by === 0) return null;
  const size = Math.abs(by);
  const amount =
    objective.key === "time_in_port" ? duration(size * 3600) : number(size, decimalsOf(objective));
  return (
    <Text span fz={11} lh={1} fw={500} c={by > 0 ? "green.7" : "red.7"} ml={4}>
      ({amount} {by > 0 ? "better" : "worse"})
    </Text>
  );
}
