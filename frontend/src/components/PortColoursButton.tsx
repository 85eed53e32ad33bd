import { type ButtonProps, ColorInput, SimpleGrid, Text } from "@mantine/core";
import { useState } from "react";
import { setPortColours, usePortColours } from "@/api/queries/portColours";
import { useWrite } from "@/api/useWrite";
import { DialogButton } from "./DialogButton";
import { FormDialog } from "./FormDialog";

interface Props {
  ports: readonly string[];
}

export function PortColoursButton({ ports, ...button }: Props & ButtonProps) {
  return (
    <DialogButton dialog={(close) => <Dialog ports={ports} onClose={close} />} {...button}>
      Port colours
    </DialogButton>
  );
}

const isColour = (text: string) => /^(#[0-9a-f]{6})?$/i.test(text);

function Dialog({ ports, onClose }: Props & { onClose: () => void }) {
  const colours = usePortColours(ports);
  const [typed, setTyped] = useState<Record<string, string>>({});
  const changes = Object.entries(typed).map(([port, colour]) => [port, colour || null]);
  const save = useWrite(() => setPortColours(Object.fromEntries(changes)), onClose);
  return (
    <FormDialog
      title="Port colours"
      action="Save"
      request={save}
      onSubmit={save.mutate}
      onClose={onClose}
      disabled={!Object.values(typed).every(isColour)}
    >
      <Text c="dimmed">
        A colour that you set holds for everyone and in every call, on screen and in print. Empty a
        field to have one picked again.
      </Text>
      <SimpleGrid cols={3} spacing="xs">
        {[...new Set(ports)].map((port) => (
          <ColorInput
            key={port}
            label={port}
            placeholder="Picked for you"
            withEyeDropper={false}
            fixOnBlur={false}
            value={typed[port] ?? colours[port]?.colour ?? ""}
            error={!isColour(typed[port] ?? "") && "Write it as #f2b134"}
            onChange={(colour) => setTyped({ ...typed, [port]: colour })}
          />
        ))}
      </SimpleGrid>
    </FormDialog>
  );
}
