import { Badge, Button, Input, Stack, Text } from "@mantine/core";
import type { Schemas } from "@/api/client";
import { Panel } from "@/components/Panel";
import { PortAliases } from "@/components/PortAliases";
import { PortOrder } from "@/components/PortOrder";
import { boxes } from "@/text/format";
import type { Choices } from "./queries";

interface Props {
  preview: Schemas["FilesPreview"];
  choices: Choices;
  choose: (changes: Choices) => void;
}

/** The boxes that the files list for each port. */
function cargoByPort(files: Schemas["FileReport"][], aliases: Record<string, string>) {
  const cargo = new Map<string, number>();
  for (const [name, count] of files.flatMap((file) => Object.entries(file.discharge_ports ?? {}))) {
    const port = aliases[name] ?? name;
    cargo.set(port, (cargo.get(port) ?? 0) + count);
  }
  return cargo;
}

export function PortsDraft({ preview: { call, files }, choices, choose }: Props) {
  const aliases = choices.aliases ?? {};
  const cargo = cargoByPort(files, aliases);
  const ports = choices.ports ?? call?.ports ?? [];
  const unlisted = call ? [] : [...cargo.keys()].filter((port) => !ports.includes(port));
  const proposed = call?.ports_proposed && !choices.ports;
  if (ports.length === 0 && !choices.voyage_id && Object.keys(aliases).length === 0) return null;

  function beside(port: string, index: number) {
    const count = ports.indexOf(port) === index && cargo.get(port);
    return [index === 0 && "This port", count && boxes(count)].filter(Boolean).join(", ");
  }

  return (
    <Panel
      title="Port order"
      hint={proposed && <Badge color="yellow">Proposed</Badge>}
      actions={
        choices.ports && (
          <Button variant="subtle" onClick={() => choose({ ports: null })}>
            Undo my changes
          </Button>
        )
      }
    >
      <Stack gap="xs">
        {proposed && (
          <Text c="dimmed">The files do not state it. Check it, as the shifts depend on it.</Text>
        )}
        <PortOrder
          ports={ports}
          beside={beside}
          onChange={(order) => choose({ ports: order.length ? order : null })}
        />
        {choices.ports && unlisted.length > 0 && (
          <Button variant="light" onClick={() => choose({ ports: [...ports, ...unlisted] })}>
            Add the ports that still have cargo
          </Button>
        )}
        <Input.Wrapper size="xs" labelElement="div" label="One port under two names?">
          <PortAliases
            ports={[...ports, ...unlisted]}
            aliases={aliases}
            onChange={(next) =>
              choose({ aliases: next, ports: choices.ports?.filter((port) => !(port in next)) })
            }
          />
        </Input.Wrapper>
      </Stack>
    </Panel>
  );
}
