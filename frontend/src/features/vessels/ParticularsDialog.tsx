import { NumberInput, SimpleGrid, Text, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { useState } from "react";
import { editVessel, type Vessel } from "@/api/queries/vessels";
import { useWrite } from "@/api/useWrite";
import { FormDialog } from "@/components/FormDialog";
import { optional } from "./parts";

export function ParticularsDialog({ vessel, onClose }: { vessel: Vessel; onClose: () => void }) {
  const [opened] = useState(vessel);
  const { profile } = opened;
  const { values, getInputProps: field } = useForm({
    initialValues: {
      name: profile.name,
      imo: profile.imo ?? "",
      call_sign: profile.call_sign ?? "",
      min_gm_m: profile.min_gm_m ?? "",
      max_tcg_m: profile.max_tcg_m ?? "",
      min_draught_fore_m: profile.min_draught_fore_m ?? "",
      max_load_on_box_t: profile.max_load_on_box_t ?? "",
    },
  });
  const edited = {
    ...profile,
    name: values.name.trim(),
    imo: values.imo.trim() || null,
    call_sign: values.call_sign.trim() || null,
    min_gm_m: optional(values.min_gm_m),
    max_tcg_m: optional(values.max_tcg_m),
    min_draught_fore_m: optional(values.min_draught_fore_m),
    max_load_on_box_t: optional(values.max_load_on_box_t),
  };
  const saving = useWrite(() => editVessel(opened, edited), onClose);
  return (
    <FormDialog
      title="Edit the vessel"
      action="Save"
      request={saving}
      onSubmit={saving.mutate}
      onClose={onClose}
    >
      <TextInput label="Name" required data-autofocus maxLength={200} {...field("name")} />
      <SimpleGrid cols={2} spacing="sm">
        <TextInput label="IMO number" {...field("imo")} />
        <TextInput label="Call sign" {...field("call_sign")} />
        <NumberInput
          label="Least GM (m)"
          placeholder="0.15"
          allowNegative={false}
          {...field("min_gm_m")}
        />
        <NumberInput
          label="Most TCG (m)"
          placeholder="No limit"
          allowNegative={false}
          {...field("max_tcg_m")}
        />
        <NumberInput
          label="Least draught forward (m)"
          placeholder="No limit"
          allowNegative={false}
          {...field("min_draught_fore_m")}
        />
        <NumberInput
          label="Most load on the lowest box (t)"
          placeholder="Not stated"
          allowNegative={false}
          {...field("max_load_on_box_t")}
        />
      </SimpleGrid>
      <Text size="xs" c="dimmed">
        Lashing, the bridge and the other limits are on the tabs. Stacks, tanks and the hydrostatic
        table itself are edited in the workbook.
      </Text>
    </FormDialog>
  );
}
