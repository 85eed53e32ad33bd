import { Button, Menu, Text } from "@mantine/core";
import { Download } from "lucide-react";
import { count } from "@/text/format";
import { EXPORTS } from "./exports";
import { usePlanSummary } from "./queries";
import { useSending } from "./useSending";

export function ExportMenu({ planId }: { planId: number }) {
  const sending = useSending(planId);
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <Button
            variant="default"
            leftSection={<Download size={14} />}
            loading={!!sending.pending}
          >
            Export
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Caution planId={planId} />
          {EXPORTS.map((kind) => (
            <Menu.Item key={kind.label} onClick={() => sending.start(kind)}>
              <Text span display="inline-block" w={84} fw={550}>
                {kind.label}
              </Text>
              <Text span size="xs" c="dimmed">
                {kind.hint}
              </Text>
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      {sending.dialog}
    </>
  );
}

function Caution({ planId }: { planId: number }) {
  const plan = usePlanSummary(planId).data;
  const cautions = [
    plan?.outdated && "Outdated",
    plan?.superseded_by && "Superseded",
    plan?.violation_count && `Not safe to load: ${count(plan.violation_count, "violation")}`,
  ].filter(Boolean);
  return cautions.length > 0 && <Menu.Label c="red.7">{cautions.join(". ")}</Menu.Label>;
}
