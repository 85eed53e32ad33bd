import { ActionIcon, Button, Group, Table, Text, TextInput } from "@mantine/core";
import { ArrowDown, ArrowUp, X } from "lucide-react";
import { type ReactNode, useState } from "react";

interface Props {
  ports: readonly string[];
  onChange: (ports: string[]) => void;
  /** What to show beside a port, such as its cargo. */
  beside?: (port: string, call: number) => ReactNode;
}

/** Ports in calling order, to reorder, add to and take from. A port may recur. */
export function PortOrder({ ports, onChange, beside }: Props) {
  const [added, setAdded] = useState("");

  function add() {
    const names = added.split(/[,;]/).flatMap((name) => name.trim() || []);
    if (names.length) onChange([...ports, ...names]);
    setAdded("");
  }
  const move = (port: string, from: number, to: number) =>
    onChange(ports.toSpliced(from, 1).toSpliced(to, 0, port));
  const visit = (port: string, call: number) => ports.slice(0, call).filter((p) => p === port);

  return (
    <div>
      <Table verticalSpacing={2} horizontalSpacing={4} aria-label="Port order">
        <Table.Tbody>
          {ports.map((port, call) => (
            <Table.Tr key={`${port} ${visit(port, call).length}`}>
              <Table.Td w={24} c="dimmed" ta="right">
                {call + 1}
              </Table.Td>
              <Table.Th scope="row" fw={550}>
                {port}
              </Table.Th>
              <Table.Td>
                <Text component="div" size="xs" c="dimmed">
                  {beside?.(port, call)}
                </Text>
              </Table.Td>
              <Table.Td w={84}>
                <Group gap={2} wrap="nowrap">
                  <Control
                    label={`Call at ${port} earlier`}
                    onClick={call > 0 && (() => move(port, call, call - 1))}
                  >
                    <ArrowUp size={14} />
                  </Control>
                  <Control
                    label={`Call at ${port} later`}
                    onClick={call < ports.length - 1 && (() => move(port, call, call + 1))}
                  >
                    <ArrowDown size={14} />
                  </Control>
                  <Control
                    label={`Remove ${port}`}
                    onClick={() => onChange(ports.toSpliced(call, 1))}
                  >
                    <X size={14} />
                  </Control>
                </Group>
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      <Group gap={6} mt={6}>
        <TextInput
          flex={1}
          aria-label="Ports to add"
          placeholder="Add ports, such as NLRTM, DEHAM"
          value={added}
          onChange={(event) => setAdded(event.currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault();
            add();
          }}
        />
        <Button variant="default" disabled={!added.trim()} onClick={add}>
          Add
        </Button>
      </Group>
    </div>
  );
}

function Control(props: { label: string; onClick: false | (() => void); children: ReactNode }) {
  return (
    <ActionIcon
      size={24}
      variant="subtle"
      color="gray.7"
      aria-label={props.label}
      title={props.label}
      aria-disabled={!props.onClick}
      opacity={props.onClick ? 1 : 0.25}
      onClick={props.onClick || undefined}
    >
      {props.children}
    </ActionIcon>
  );
}
