import { Button, Group, Modal, Text } from "@mantine/core";
import { type ReactNode, useEffect, useRef } from "react";
import { useBlocker } from "react-router";
import { ForPlanners } from "@/features/accounts/ForPlanners";

/** Holds up any way off the page while there are unsaved edits. */
export function useLeaveGuard(dirty: boolean) {
  const released = useRef(false);
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) =>
      dirty && !released.current && currentLocation.pathname !== nextLocation.pathname,
  );
  useEffect(() => {
    if (!dirty) return;
    const ask = (event: BeforeUnloadEvent) => event.preventDefault();
    window.addEventListener("beforeunload", ask);
    return () => window.removeEventListener("beforeunload", ask);
  }, [dirty]);
  return {
    isHolding: blocker.state === "blocked",
    stay: () => blocker.reset?.(),
    /** Goes on to where the planner was held up from going, if anywhere. */
    proceed: () => blocker.proceed?.(),
    /** The edits are saved or given up, so the page may be left. */
    release() {
      released.current = true;
    },
  };
}

interface Props {
  guard: ReturnType<typeof useLeaveGuard>;
  onSave: () => void;
  onDiscard: () => void;
  /** What is not saved. */
  children: ReactNode;
}

export function LeaveDialog({ guard, onSave, onDiscard, children }: Props) {
  if (!guard.isHolding) return null;
  return (
    <Modal opened title="Save your edits?" onClose={guard.stay}>
      <Text>{children}</Text>
      <Group justify="end" gap="xs" mt="md">
        <Button variant="subtle" color="red" mr="auto" onClick={onDiscard}>
          Discard and leave
        </Button>
        <Button variant="default" data-autofocus onClick={guard.stay}>
          Stay
        </Button>
        <ForPlanners>
          <Button onClick={onSave}>Save and leave</Button>
        </ForPlanners>
      </Group>
    </Modal>
  );
}
