import { Box, type BoxProps, Text, Title } from "@mantine/core";
import { type ReactNode, useId } from "react";
import classes from "./Panel.module.css";

interface Props extends Omit<BoxProps, "className"> {
  title: ReactNode;
  hint?: ReactNode;
  actions?: ReactNode;
  /** No padding, for a table or a chart. */
  flush?: boolean;
  children: ReactNode;
}

export function Panel({ title, hint, actions, flush, children, ...box }: Props) {
  const id = useId();
  return (
    <Box component="section" aria-labelledby={id} className={classes.panel} {...box}>
      <div className={classes.head}>
        <Title order={2} id={id}>
          {title}
        </Title>
        <Text component="div" size="xs" c="dimmed" truncate className={classes.hint}>
          {hint}
        </Text>
        {actions}
      </div>
      <Box className={classes.body} p={flush ? 0 : "sm"}>
        {children}
      </Box>
    </Box>
  );
}
