import { TextInput } from "@mantine/core";

/** The first field of a dialog that edits a stored thing. */
export function NameInput({ value, onChange }: { value: string; onChange(name: string): void }) {
  return (
    <TextInput
      label="Name"
      required
      data-autofocus
      maxLength={200}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
