import { Badge, Group } from "@mantine/core";
import type { Schemas } from "@/api/client";

type Call = Schemas["CallSummary"];

const STATES: Record<Call["state"], { label: string; color: string }> = {
  no_plan: { label: "Not planned", color: "gray" },
  searching: { label: "Searching", color: "sea" },
  plans_ready: { label: "Plans ready", color: "sea" },
  chosen: { label: "Plan chosen", color: "green" },
};

export function CallState({ call }: { call: Call }) {
  const { label, color } = STATES[call.state];
  return (
    <Group gap={4}>
      <Badge color={color}>{label}</Badge>
      {call.choice?.accepted_violations && <Badge color="red">With violations</Badge>}
      {call.outdated && <Badge color="yellow">Changed since</Badge>}
    </Group>
  );
}
