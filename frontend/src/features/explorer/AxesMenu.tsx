import { Button, Checkbox, Popover, Stack } from "@mantine/core";
import { ChevronDown } from "lucide-react";
import type { Objective, ObjectiveKey } from "./objectives";

interface Props {
  offered: Objective[];
  shown: ObjectiveKey[];
  onChange: (shown: ObjectiveKey[]) => void;
}

export function AxesMenu({ offered, shown, onChange }: Props) {
  return (
    <Popover position="bottom-end" shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <Button variant="default" flex="none" rightSection={<ChevronDown size={14} />}>
          More axes
        </Button>
      </Popover.Target>
      <Popover.Dropdown p="sm">
        <Checkbox.Group value={shown} onChange={(keys) => onChange(keys as ObjectiveKey[])}>
          <Stack gap={8}>
            {offered.map(({ key, label, meaning }) => (
              <Checkbox key={key} value={key} label={label} wrapperProps={{ title: meaning }} />
            ))}
          </Stack>
        </Checkbox.Group>
      </Popover.Dropdown>
    </Popover>
  );
}
