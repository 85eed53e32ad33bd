import { Group, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";

interface Props {
  title: string;
  /** What to do next. */
  hint: ReactNode;
  /** The buttons that do it. */
  children?: ReactNode;
}

export function Empty({ title, hint, children }: Props) {
  return (
    <Stack align="center" justify="center" gap={4} p="xl" ta="center">
      <Text fw={600} size="md">
        {title}
      </Text>
      <Text c="dimmed" maw={480}>
        {hint}
      </Text>
      {children && (
        <Group gap="xs" mt="xs">
          {children}
        </Group>
      )}
    </Stack>
  );
}
