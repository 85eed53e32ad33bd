import { Text } from "@mantine/core";
import classes from "./side.module.css";

export function HowToRead({ children }: { children: string }) {
  return (
    <div className={classes.details}>
      <Text size="xs">{children}</Text>
      <Text size="xs" c="dimmed">
        Bays are seen from aft, so port is on the left. A box shows its tonnes. Two 20s share a
        cell, the forward one on the left. A dot is a reefer plug. Each stack shows its weight over
        its limit, and on deck its share of the lashing limit.
      </Text>
    </div>
  );
}
