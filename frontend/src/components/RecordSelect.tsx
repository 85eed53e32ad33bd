import { NativeSelect } from "@mantine/core";

interface Props {
  label: string;
  records: { id: number; name: string }[] | undefined;
  /** What picking none of them means. Without it, one must be picked. */
  none?: string;
  value: number | null;
  onChange: (id: number | null) => void;
}

/** Picks a stored vessel, yard or voyage. */
export function RecordSelect({ label, records = [], none, value, onChange }: Props) {
  const options = records.map(({ id, name }) => {
    const shared = records.some((other) => other.name === name && other.id !== id);
    return { value: String(id), label: shared ? `${name} (no. ${id})` : name };
  });
  return (
    <NativeSelect
      label={label}
      data={none ? [{ value: "", label: none }, ...options] : options}
      value={value ?? ""}
      onChange={(event) => onChange(Number(event.currentTarget.value) || null)}
    />
  );
}
