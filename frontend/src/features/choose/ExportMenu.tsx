import { Button, Menu, Text } from "@mantine/core";
import { Download } from "lucide-react";
import { count } from "@/text/format";
import { EXPORTS, useExport } from "./exports";
import { usePlanSummary } from "./queries";

export function ExportMenu({ planId }: { planId: number }) {
  const download = useExport(planId);
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" leftSection={<Download size={14} />} loading={download.isPending}>
          Export
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Caution planId={planId} />
        {EXPORTS.map((kind) => (
          <Menu.Item key={kind.label} onClick={() => download.mutate(kind)}>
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
  );
}

function Caution({ planId }: { planId: number }) {
  const violations = usePlanSummary(planId).data?.violation_count;
  if (!violations) return null;
  return <Menu.Label c="red.7">Not safe to load: {count(violations, "violation")}</Menu.Label>;
}
