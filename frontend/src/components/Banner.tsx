import { Alert, Group, Text } from "@mantine/core";
import { CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const TONES = {
  info: { color: "sea", Icon: Info },
  good: { color: "green", Icon: CircleCheck },
  warn: { color: "yellow", Icon: TriangleAlert },
  bad: { color: "red", Icon: TriangleAlert },
};

interface Props {
  tone: keyof typeof TONES;
  actions?: ReactNode;
  children: ReactNode;
}

/** Something that a planner should know before going on, with what can be done about it. */
export function Banner({ tone, actions, children }: Props) {
  const { color, Icon } = TONES[tone];
  return (
    <Alert color={color} role="status" py={5} px="sm" flex="none" radius={6}>
      <Group gap="xs" wrap="nowrap" mih={30}>
        <Icon size={16} color={`var(--mantine-color-${color}-7)`} />
        <Text flex={1} style={{ overflowWrap: "anywhere" }}>
          {children}
        </Text>
        {actions}
      </Group>
    </Alert>
  );
}
