import { Badge, Group } from "@mantine/core";
import type { Schemas } from "@/api/client";
import { EstimateMark } from "@/components/Estimated";
import { isEstimate } from "@/text/estimates";
import { count, metres, NONE, number } from "@/text/format";

interface Props {
  result: Pick<Schemas["JobResult"], "objectives" | "seaworthy" | "left_behind_count"> | null;
  estimated: readonly string[];
}

/** A plan in a line. */
export function ResultSummary({ result, estimated }: Props) {
  if (!result) return NONE;
  const { gm_m, voluntary_shifts, necessary_shifts, yard_relocations } = result.objectives;
  return (
    <Group component="span" gap="2px 6px">
      <span>
        {count(voluntary_shifts + necessary_shifts, "shift")},{" "}
        {count(yard_relocations, "relocation")}, GM&nbsp;{metres(gm_m)}
        {(isEstimate("gm", estimated) || isEstimate("necessary", estimated)) && <EstimateMark />}
      </span>
      {!result.seaworthy && <Badge color="red">Not seaworthy</Badge>}
      {result.left_behind_count > 0 && (
        <Badge color="yellow">{number(result.left_behind_count)} left behind</Badge>
      )}
    </Group>
  );
}
