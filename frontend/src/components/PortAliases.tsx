import { Autocomplete, Button, Group, NativeSelect, Pill, Stack, Text } from "@mantine/core";
import { useState } from "react";

type Aliases = Record<string, string>;

interface Props {
  aliases: Aliases;
  ports: readonly string[];
  onChange: (aliases: Aliases) => void;
}

/** Other names that files use for the ports. */
export function PortAliases({ aliases, ports, onChange }: Props) {
  const [alias, setAlias] = useState("");
  const [picked, pick] = useState("");
  const name = alias.trim();
  const others = [...new Set(ports)].filter((port) => port !== name);
  const port = others.includes(picked) ? picked : others[0];
  const without = (gone: string) =>
    Object.fromEntries(Object.entries(aliases).filter(([other]) => other !== gone));

  return (
    <Stack gap={6}>
      <Group gap={6} wrap="nowrap">
        <Autocomplete
          flex={1}
          aria-label="Other name"
          placeholder="Other name"
          data={[...new Set(ports)]}
          value={alias}
          onChange={setAlias}
        />
        <Text size="xs" c="dimmed">
          means
        </Text>
        <NativeSelect
          flex={1}
          aria-label="The port that it means"
          data={others}
          value={port}
          onChange={(event) => pick(event.currentTarget.value)}
        />
        <Button
          variant="default"
          disabled={!name || !port}
          onClick={() => {
            onChange({ ...aliases, [name]: port as string });
            setAlias("");
          }}
        >
          Add alias
        </Button>
      </Group>
      <Group gap={4}>
        {Object.entries(aliases).map(([other, meant]) => (
          <Pill
            key={other}
            withRemoveButton
            removeButtonProps={{
              "aria-label": `Remove the alias ${other}`,
              "aria-hidden": false,
              tabIndex: 0,
            }}
            onRemove={() => onChange(without(other))}
          >
            {other} means {meant}
          </Pill>
        ))}
      </Group>
    </Stack>
  );
}
