import { ActionIcon, Popover, Table, Text } from "@mantine/core";
import { Keyboard } from "lucide-react";
import classes from "../plan.module.css";

interface Props {
  text: string | undefined;
  refused?: boolean;
  /** Shown while there is nothing to say. */
  idle: string;
  keys: readonly (readonly [keys: string, effect: string])[];
}

/** What has just happened, or what to do next. */
export function StatusLine({ text, refused, idle, keys: help }: Props) {
  return (
    <div className={classes.statusLine}>
      <Text
        role="status"
        size="xs"
        lh={1.1}
        flex={1}
        c={refused ? "red.7" : text ? undefined : "dimmed"}
      >
        {text ?? idle}
      </Text>
      <Popover position="top-end" shadow="md">
        <Popover.Target>
          <ActionIcon variant="subtle" color="gray" size={24} aria-label="Keys" title="Keys">
            <Keyboard size={16} />
          </ActionIcon>
        </Popover.Target>
        <Popover.Dropdown p={4}>
          <Table verticalSpacing={2} fz="xs" withRowBorders={false}>
            <Table.Tbody>
              {help.map(([keys, effect]) => (
                <Table.Tr key={keys}>
                  <Table.Th scope="row" fw={550}>
                    {keys}
                  </Table.Th>
                  <Table.Td>{effect}</Table.Td>
                </Table.Tr>
              ))}
            </Table.Tbody>
          </Table>
        </Popover.Dropdown>
      </Popover>
    </div>
  );
}
