import { Button, CopyButton, Group, Modal, Stack, Text, TextInput } from "@mantine/core";
import type { Schemas } from "@/api/client";

interface Props {
  token: Schemas["IssuedToken"];
  onClose: () => void;
}

export function NewSecret({ token: { name, secret }, onClose }: Props) {
  return (
    <Modal opened title={`The token for ${name}`} onClose={onClose} closeOnClickOutside={false}>
      <Stack gap="sm">
        <Text>
          Copy it now, as it cannot be shown again. Send it in the header{" "}
          <code>Authorization: Bearer</code>.
        </Text>
        <TextInput
          aria-label="The token"
          readOnly
          data-autofocus
          value={secret}
          styles={{ input: { fontFamily: "monospace" } }}
          onFocus={(event) => event.currentTarget.select()}
        />
        <Group justify="end" gap="xs">
          {/* Browsers offer the clipboard only over HTTPS and on loopback. */}
          {window.isSecureContext && (
            <CopyButton value={secret}>
              {({ copied, copy }) => (
                <Button variant="default" onClick={copy}>
                  {copied ? "Copied" : "Copy"}
                </Button>
              )}
            </CopyButton>
          )}
          <Button onClick={onClose}>Done</Button>
        </Group>
      </Stack>
    </Modal>
  );
}
