import { Box, Group, Text } from "@mantine/core";
import type { ReactNode } from "react";

/** A row of named figures. Those without a value are left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }) {
  return (
    <Group component="dl" m={0} gap="6px 28px" align="start">
      {Object.entries(facts)
        .filter(([, value]) => value != null && value !== false)
        .map(([name, value]) => (
          <Box key={name}>
            <Text component="dt" size="xs" c="dimmed">
              {name}
            </Text>
            <Text component="dd" m={0} size="md" fw={550}>
              {value}
            </Text>
          </Box>
        ))}
    </Group>
  );
}
