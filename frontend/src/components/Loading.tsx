import { Group, Loader, Text } from "@mantine/core";

export function Loading({ what }: { what: string }) {
  return (
    <Group role="status" justify="center" gap="xs" p="xl" h="100%">
      <Loader size="xs" />
      <Text c="dimmed">Loading {what}…</Text>
    </Group>
  );
}
