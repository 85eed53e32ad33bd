import { Button, type ButtonProps } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { type ReactNode, useRef } from "react";
import { type Role, useMay } from "@/api/queries/session";

interface Props extends ButtonProps {
  /** Rendered afresh each time that it opens, so that its form starts clean. */
  dialog: (close: () => void) => ReactNode;
  /** The role without which the button is hidden. */
  needs?: Role;
}

export function DialogButton({ dialog, needs = "planner", ...button }: Props) {
  const opener = useRef<HTMLButtonElement>(null);
  const [opened, { open, close }] = useDisclosure(false, {
    onClose: () => setTimeout(() => opener.current?.focus()),
  });
  if (!useMay(needs)) return null;
  return (
    <>
      <Button ref={opener} variant="default" onClick={open} {...button} />
      {opened && dialog(close)}
    </>
  );
}
