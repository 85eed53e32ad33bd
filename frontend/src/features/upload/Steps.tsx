import { Group, Text, ThemeIcon } from "@mantine/core";
import { Check } from "lucide-react";

const STEPS = {
  files: "Drop the files",
  check: "Check what was read",
  limits: "Set the limits and start",
};

/** Where a planner is on the way from files to a search. */
export function Steps({ current }: { current: keyof typeof STEPS }) {
  const at = Object.keys(STEPS).indexOf(current);
  return (
    <Group component="ol" gap="md" m={0} pl="md" aria-label="Steps">
      {Object.values(STEPS).map((label, index) => (
        <Group component="li" key={label} gap={6} aria-current={index === at && "step"}>
          <ThemeIcon size={18} radius="xl" fz={11} variant={index === at ? "filled" : "default"}>
            {index < at ? <Check size={12} /> : index + 1}
          </ThemeIcon>
          <Text size="xs" {...(index === at && { c: "black", fw: 600 })}>
            {label}
          </Text>
        </Group>
      ))}
    </Group>
  );
}
