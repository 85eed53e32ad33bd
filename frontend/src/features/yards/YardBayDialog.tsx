import { Button, Group, NumberInput, Text, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { useState } from "react";
import { editYard, type Yard, type YardBay } from "@/api/queries/yards";
import { useWrite } from "@/api/useWrite";
import { FormDialog } from "@/components/FormDialog";
import { ForPlanners } from "@/features/accounts/ForPlanners";

const NEW_BAY: YardBay = { block: "", bay: "", max_tiers: 5, rows: [[], [], [], [], [], []] };
const MOST_ROWS = 50;

interface Props {
  yard: Yard;
  /** Without it, one is added. */
  bay?: YardBay;
  onClose: () => void;
}

export function YardBayDialog({ yard, bay, onClose }: Props) {
  const [opened] = useState(yard);
  const { rows, ...names } = bay ?? NEW_BAY;
  const form = useForm({ initialValues: { ...names, rows: rows.map((row) => row.join(", ")) } });
  const { values, getInputProps: field } = form;
  const saving = useWrite((bays: YardBay[]) => editYard(opened, { bays }), onClose);
  const [deleting, setDeleting] = useState(false);
  const { bays } = opened.yard;

  function save() {
    const edited = {
      block: values.block.trim(),
      bay: values.bay.trim(),
      max_tiers: Number(values.max_tiers),
      rows: values.rows.map((text) => text.split(/[,;]/).flatMap((box) => box.trim() || [])),
    };
    saving.mutate(bay ? bays.map((each) => (each === bay ? edited : each)) : [...bays, edited]);
  }

  return (
    <FormDialog
      title={bay ? `Block ${bay.block}, bay ${bay.bay}` : "New yard bay"}
      action="Save"
      size={720}
      request={saving}
      onSubmit={save}
      onClose={onClose}
    >
      <Group grow>
        <TextInput label="Block" required data-autofocus maxLength={64} {...field("block")} />
        <TextInput label="Bay" required maxLength={64} {...field("bay")} />
        <NumberInput
          label="Most tiers"
          required
          min={1}
          max={20}
          allowDecimal={false}
          {...field("max_tiers")}
        />
      </Group>
      <Text c="dimmed">The boxes of each row, from the ground up, with commas between them.</Text>
      {[...values.rows.keys()].map((row) => (
        <TextInput
          key={row}
          aria-label={`Row ${row + 1}`}
          leftSection={<Text size="xs">Row {row + 1}</Text>}
          leftSectionWidth={60}
          {...field(`rows.${row}`)}
        />
      ))}
      <Group gap="xs">
        <Button
          variant="default"
          disabled={values.rows.length >= MOST_ROWS}
          onClick={() => form.insertListItem("rows", "")}
        >
          Add a row
        </Button>
        <Button
          variant="default"
          disabled={values.rows.length < 2 || !!values.rows.at(-1)}
          onClick={() => form.removeListItem("rows", values.rows.length - 1)}
        >
          Remove the empty last row
        </Button>
        {bay && (
          <ForPlanners>
            <Button
              variant={deleting ? "filled" : "subtle"}
              color="red"
              ml="auto"
              onClick={() =>
                deleting ? saving.mutate(bays.filter((each) => each !== bay)) : setDeleting(true)
              }
              onBlur={() => setDeleting(false)}
            >
              {deleting ? "Yes, delete it with its boxes" : "Delete this bay"}
            </Button>
          </ForPlanners>
        )}
      </Group>
    </FormDialog>
  );
}
