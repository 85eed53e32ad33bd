import { Button, type ButtonProps } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { type ReactNode, useRef } from "react";

interface Props extends ButtonProps {
  /** Rendered afresh each time that it opens, so that its form starts clean. */
  dialog: (close: () => void) => ReactNode;
}

export function DialogButton({ dialog, ...button }: Props) {
  const opener = useRef<HTMLButtonElement>(null);
  const [opened, { open, close }] = useDisclosure(false, {
    onClose: () => setTimeout(() => opener.current?.focus()),
  });
  return (
    <>
      <Button ref={opener} variant="default" onClick={open} {...button} />
      {opened && dialog(close)}
    </>
  );
}
