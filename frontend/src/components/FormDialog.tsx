import { Button, Group, Modal, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { type Role, useMay } from "@/api/queries/session";
import { Refusal } from "./Failure";

interface Props {
  title: string;
  /** What the main button says. */
  action: string;
  /** The state of the request that the button sends. */
  request: { isPending: boolean; error: unknown };
  onSubmit: () => void;
  onClose: () => void;
  /** The role without which it can be read but not sent. By default, planner. */
  needs?: Role;
  disabled?: boolean;
  danger?: boolean;
  size?: number;
  children: ReactNode;
}

/** A form in a dialog. It is open for as long as it is rendered. */
export function FormDialog(props: Props) {
  const { title, action, request, onSubmit, onClose, disabled, danger, size, children } = props;
  const allowed = useMay(props.needs ?? "planner");
  return (
    <Modal opened title={title} onClose={onClose} size={size ?? 480} closeOnClickOutside={false}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          onSubmit();
        }}
      >
        <Stack gap="sm">
          {children}
          {!allowed && <Text c="dimmed">As a viewer you can look, but not save.</Text>}
          <Refusal error={request.error} />
          <Group justify="end" gap="xs">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button
              type="submit"
              color={danger ? "red" : undefined}
              loading={request.isPending}
              disabled={disabled || !allowed}
            >
              {action}
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
