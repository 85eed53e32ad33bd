import { Anchor, Group, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { ChevronRight } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { Link } from "react-router";
import { colours } from "@/app/theme";

export interface Crumb {
  label: string;
  to: string;
}

interface Props {
  /** Also names the browser's tab. */
  title: string;
  /** The way back up, outermost first. */
  trail?: Crumb[];
  /** Badges or a few words after the title. */
  status?: ReactNode;
  actions?: ReactNode;
}

export function PageHeader({ title, trail = [], status, actions }: Props) {
  useDocumentTitle(`${title} · Baywise`);
  return (
    <Group gap="xs" mih={30} flex="none">
      {trail.map(({ label, to }) => (
        <Fragment key={to}>
          <Anchor component={Link} to={to} c="dimmed" maw={240} truncate>
            {label}
          </Anchor>
          <ChevronRight size={14} color={colours.muted} />
        </Fragment>
      ))}
      <Title order={1} maw={520} lineClamp={1}>
        {title}
      </Title>
      <Text component="div" c="dimmed" flex={1} miw={240} ml={4}>
        <Group gap="xs">{status}</Group>
      </Text>
      <Group gap="xs">{actions}</Group>
    </Group>
  );
}
