import { ActionIcon, Popover, Table, Text } from "@mantine/core";
import { Keyboard } from "lucide-react";
import type { Notice } from "../edit/useEditor";
import classes from "../plan.module.css";
import type { Container } from "../types";
import { KEY_HELP } from "./bayKeys";

interface Props {
  held: Container | undefined;
  notice: Notice | undefined;
  /** What the cursor is on. */
  selected: string | undefined;
  onArrival: boolean;
}

/** What has just happened, or what to do next. */
export function StatusLine({ held, notice, selected, onArrival }: Props) {
  const holding =
    held && `Holding ${held.id}. Choose a slot, or a box to swap with. Esc puts it back.`;
  const idle = onArrival
    ? "The ship as it arrives."
    : "Drag a box to move or swap it. Rest it on a small bay to go there.";
  return (
    <div className={classes.statusLine}>
      <Text
        role="status"
        size="xs"
        lh={1.1}
        flex={1}
        c={notice?.refused ? "red.7" : holding || notice || selected ? undefined : "dimmed"}
      >
        {notice?.refused ? notice.text : (holding ?? notice?.text ?? selected ?? idle)}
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
              {KEY_HELP.map(([keys, effect]) => (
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
