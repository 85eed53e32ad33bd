import { Stack } from "@mantine/core";
import type { ReactNode } from "react";

/** A page's margins. `fill` takes the whole window, for a workspace whose panels scroll. */
export function Page({ fill, children }: { fill?: boolean; children: ReactNode }) {
  return (
    <Stack gap={10} px="md" py={10} mx="auto" {...(fill ? { h: "100%" } : { maw: 1500 })}>
      {children}
    </Stack>
  );
}
