import {
  Button,
  Checkbox,
  Fieldset,
  Group,
  NativeSelect,
  NumberInput,
  SimpleGrid,
  TextInput,
} from "@mantine/core";
import type { UseFormReturnType } from "@mantine/form";
import { sentence } from "@/text/format";
import { type BoxValues, goodValues, NEW_GOOD, SIDES } from "./boxForm";
import { HEIGHTS_M, KINDS, REQUESTS } from "./cargo";

type Form = UseFormReturnType<BoxValues>;
const TICK = { type: "checkbox" } as const;

export function BoxFields(props: { form: Form; ports: string[]; onBoard: boolean }) {
  const { form, ports, onBoard } = props;
  const field = form.getInputProps;
  const { height_m, empty, dangerous_goods } = form.getValues();
  form.watch("kind", ({ value }) => value === "reefer" && form.setFieldValue("needs_plug", !empty));
  form.watch("weight_t", () => form.setFieldValue("weight_verified", false));
  const setHighCube = (high: boolean) =>
    form.setFieldValue("height_m", high ? HEIGHTS_M.highCube : HEIGHTS_M.standard);
  return (
    <>
      <SimpleGrid cols={5} spacing="xs">
        <TextInput label="Container number" required data-autofocus {...field("id")} />
        <NumberInput label="Gross weight (t)" required {...field("weight_t")} />
        <NativeSelect label="Discharge port" data={ports} {...field("discharge_port")} />
        <NativeSelect label="Length (ft)" data={["20", "30", "40", "45"]} {...field("length_ft")} />
        <NativeSelect
          label="Type"
          data={Object.entries(KINDS).map(([value, label]) => ({ value, label }))}
          {...field("kind")}
        />
        <NumberInput label="Temperature (°C)" {...field("temperature_c")} />
        <NumberInput label="Height (m)" required {...field("height_m")} />
        <TextInput label="ISO code" {...field("size_type")} />
        <TextInput label="Line" {...field("operator")} />
        <TextInput label="Load port" {...field("load_port")} />
        <NumberInput label="Priority, −9 to 9" min={-9} max={9} {...field("priority")} />
        <TextInput label="Handling codes" {...field("handling_codes")} />
        <TextInput label="Optional ports" {...field("optional_ports")} />
        <TextInput label="Bundled with" {...field("bundled")} />
        {onBoard && <TextInput label="Corrected slot" placeholder="0140482" {...field("slot")} />}
        {SIDES.map((side, at) => (
          <NumberInput
            key={side}
            style={{ gridColumn: at + 1 }}
            label={`${sentence(side.replace("_cm", ""))} overhang (cm)`}
            allowNegative={false}
            {...field(`overhang.${at}`)}
          />
        ))}
      </SimpleGrid>
      <Group>
        <Checkbox
          label="High cube"
          checked={Number(height_m) > HEIGHTS_M.standard + 0.1}
          onChange={({ target }) => setHighCube(target.checked)}
        />
        <Checkbox label="Empty" {...field("empty", TICK)} />
        <Checkbox label="Needs a plug" {...field("needs_plug", TICK)} />
        <Checkbox label="Verified (VGM)" {...field("weight_verified", TICK)} />
        <Checkbox label="Breakbulk" {...field("breakbulk", TICK)} />
        <Checkbox.Group aria-label="Stowage" {...field("requests")}>
          <Group>
            {Object.entries(REQUESTS).map(([value, label]) => (
              <Checkbox key={value} {...{ value, label }} />
            ))}
          </Group>
        </Checkbox.Group>
      </Group>
      {dangerous_goods.map((_, at) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the form knows an entry by its place alone
        <GoodFields key={at} form={form} at={at} />
      ))}
      <Group>
        <Button
          variant="default"
          onClick={() => form.insertListItem("dangerous_goods", goodValues(NEW_GOOD))}
        >
          Add dangerous goods
        </Button>
      </Group>
    </>
  );
}

function GoodFields({ form, at }: { form: Form; at: number }) {
  const field = (name: string, options?: typeof TICK) =>
    form.getInputProps(`dangerous_goods.${at}.${name}`, options);
  return (
    <Fieldset legend={`Dangerous goods ${at + 1}`} p="xs">
      <SimpleGrid cols={4} spacing="xs">
        <TextInput label="IMDG class" required {...field("imdg_class")} />
        <TextInput label="UN number" {...field("un_number")} />
        <TextInput label="Subsidiary risks" {...field("subsidiary_risks")} />
        <TextInput label="Packing group" {...field("packing_group")} />
        <TextInput label="Technical name" {...field("technical_name")} />
        <NumberInput label="Flashpoint (°C)" {...field("flashpoint_c")} />
        <NumberInput label="Net weight (kg)" allowNegative={false} {...field("net_weight_kg")} />
        <TextInput label="EmS" {...field("ems")} />
      </SimpleGrid>
      <Group mt="xs">
        <Checkbox label="Limited quantity" {...field("limited_quantity", TICK)} />
        <Checkbox label="Marine pollutant" {...field("marine_pollutant", TICK)} />
        <Button
          variant="subtle"
          ml="auto"
          onClick={() => form.removeListItem("dangerous_goods", at)}
        >
          Take these goods off
        </Button>
      </Group>
    </Fieldset>
  );
}
