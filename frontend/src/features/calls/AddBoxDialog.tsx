import { Checkbox, NativeSelect, NumberInput, SimpleGrid, Text, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import type { Schemas } from "@/api/client";
import { type Call, editCall } from "@/api/queries/calls";
import { useWrite } from "@/api/useWrite";
import { FormDialog } from "@/components/FormDialog";
import { HEIGHTS_M, KINDS, REQUESTS } from "./cargo";

type Container = Schemas["Container"];

const BLANK = {
  id: "",
  length: "40",
  kind: "dry" as Container["kind"],
  highCube: false,
  empty: false,
  weight_t: "" as number | string,
  port: "",
  imdg: "",
  request: "" as Container["requests"][number] | "",
};

function toContainer(values: typeof BLANK): Container {
  const imdg_class = values.imdg.trim().toUpperCase();
  return {
    id: values.id.replace(/[\s-]/g, "").toUpperCase(),
    length_ft: Number(values.length) as Container["length_ft"],
    height_m: values.highCube ? HEIGHTS_M.highCube : HEIGHTS_M.standard,
    weight_kg: Math.round(Number(values.weight_t) * 1000),
    discharge_port: values.port,
    kind: values.kind,
    needs_plug: values.kind === "reefer" && !values.empty,
    empty: values.empty,
    numbered: true,
    forecast: false,
    dangerous_goods: imdg_class ? [{ imdg_class, subsidiary_risks: [] }] : [],
    requests: values.request ? [values.request] : [],
    bundled: [],
  };
}

const options = (labels: Record<string, string>) =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

export function AddBoxDialog({ call, onClose }: { call: Call; onClose: () => void }) {
  const ports = [...new Set(call.ports.slice(1))];
  const form = useForm({
    initialValues: { ...BLANK, port: ports[0] ?? "" },
    validate: {
      weight_t: (weight) =>
        Number(weight) >= 1 && Number(weight) <= 100 ? null : "From 1 to 100 t",
      imdg: (text) => (/^([1-9](\.[1-6][A-S]?)?)?$/i.test(text.trim()) ? null : "Such as 3 or 5.1"),
    },
  });
  const adding = useWrite((box: Container) => editCall(call, { add_loads: [box] }), onClose);
  const field = form.getInputProps;
  return (
    <FormDialog
      title="Add a box to the load list"
      action="Add"
      request={adding}
      onSubmit={form.onSubmit((values) => adding.mutate(toContainer(values)))}
      onClose={onClose}
    >
      <SimpleGrid cols={2} spacing="sm">
        <TextInput label="Container number" required data-autofocus {...field("id")} />
        <NumberInput label="Gross weight (t)" required {...field("weight_t")} />
        <NativeSelect label="Length (ft)" data={["20", "40", "45"]} {...field("length")} />
        <NativeSelect label="Type" data={options(KINDS)} {...field("kind")} />
        <Checkbox label="High cube" {...field("highCube", { type: "checkbox" })} />
        <Checkbox label="Empty" {...field("empty", { type: "checkbox" })} />
        <NativeSelect label="Discharge port" data={ports} {...field("port")} />
        <NativeSelect
          label="Stowage"
          data={options({ "": "Anywhere", ...REQUESTS })}
          {...field("request")}
        />
        <TextInput label="IMDG class" placeholder="Not dangerous" {...field("imdg")} />
      </SimpleGrid>
      <Text size="xs" c="dimmed">
        A full reefer gets a plug. For out-of-gauge cargo or subsidiary risks, add a list instead.
      </Text>
    </FormDialog>
  );
}
