import { Text } from "@mantine/core";
import classes from "./side.module.css";

export function HowToRead() {
  return (
    <div className={classes.details}>
      <Text size="xs">Select a box to see its details, or to move or lock it.</Text>
      <Text size="xs" c="dimmed">
        Bays are seen from aft, so port is on the left. A box shows its tonnes. Two 20s share a
        cell, the forward one on the left. A dot is a reefer plug. Each stack shows its weight over
        its limit.
      </Text>
    </div>
  );
}
