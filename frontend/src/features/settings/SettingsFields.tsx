import {
  Button,
  Checkbox,
  NativeSelect,
  NumberInput,
  Stack,
  Text,
  TextInput,
  Title,
} from "@mantine/core";
import type { UseFormReturnType } from "@mantine/form";
import { useDisclosure } from "@mantine/hooks";
import { ChevronDown, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import classes from "./settings.module.css";
import { type NumberName, numberField, type SettingsValues } from "./settingsForm";

type Form = UseFormReturnType<SettingsValues>;

const ALGORITHMS = [
  { value: "default", label: "Baywise’s own" },
  { value: "nsga3-l", label: "NSGA-III, local search" },
  { value: "nsga3-nl", label: "NSGA-III alone" },
  { value: "nsga2-l", label: "NSGA-II, local search" },
  { value: "nsga2-nl", label: "NSGA-II alone" },
  { value: "rwga-l", label: "Random weights, local search" },
  { value: "rwga-nl", label: "Random weights alone" },
];

const RESTOWS = [
  { value: "free", label: "May be restowed" },
  { value: "put-back", label: "Keep their slots" },
];

const RARE: NumberName[] = [
  "max_gm_m",
  "max_trim_m",
  "deck_weight_tolerance_t",
  "max_plans",
  "generations",
  "seed",
];

/** A setting that an earlier search left behind must not shape this one unseen. */
function hasRareSetting(values: SettingsValues): boolean {
  const { max_gm_m, max_trim_m, generations, blocked_slots, free_order, algorithm } = values;
  const rare = [max_gm_m, max_trim_m, generations, blocked_slots, free_order];
  return rare.some(Boolean) || algorithm !== "default" || values.deck_weight_tolerance_t !== 5;
}

/** Every limit and search setting, with the rare ones folded away. */
export function SettingsFields({ form }: { form: Form }) {
  const [unfolded, { toggle }] = useDisclosure(hasRareSetting(form.values));
  const open = unfolded || [...RARE, "blocked_slots"].some((name) => form.errors[name]);
  const noCranes = form.values.cranes === "";
  const check = (name: keyof SettingsValues) => form.getInputProps(name, { type: "checkbox" });

  return (
    <div>
      <Section title="Stability">
        <Figure form={form} name="min_gm_m" />
        <Figure form={form} name="target_gm_m" />
        <Figure form={form} name="target_trim_m" />
        <Figure form={form} name="max_heel_deg" />
      </Section>
      <Section title="Cranes">
        <Figure form={form} name="cranes" />
        <Figure form={form} name="move_s" disabled={noCranes} />
        <Figure form={form} name="hatch_cover_s" disabled={noCranes} />
        <Figure form={form} name="travel_s" disabled={noCranes} />
        <Figure form={form} name="max_loading_heel_deg" />
        <Checkbox
          label="Trade off time in port too, as a seventh objective"
          disabled={noCranes}
          mt={28}
          className={classes.wide}
          {...check("time_in_port_objective")}
        />
      </Section>
      <Section title="Stowage">
        <NativeSelect label="Boxes on board" data={RESTOWS} {...form.getInputProps("restows")} />
        <Stack gap={6} mt={4} className={classes.wide}>
          <Checkbox label="Heavy below light, in the hold as on deck" {...check("heavy_below")} />
          <Checkbox label="20s in pairs, with no half-empty cell" {...check("pair_twenties")} />
          <Checkbox
            label="Change ballast when cargo alone cannot meet the limits"
            {...check("ballast")}
          />
        </Stack>
      </Section>
      <Section title="Search">
        <Figure form={form} name="time_limit_s" disabled={form.values.generations !== ""} />
        <Figure form={form} name="shift_cost" />
      </Section>
      <Button
        variant="subtle"
        size="compact-xs"
        m={8}
        leftSection={open ? <ChevronDown size={14} /> : <ChevronRight size={14} />}
        aria-expanded={open}
        onClick={toggle}
      >
        More settings
      </Button>
      {open && (
        <Section title="More">
          {RARE.map((name) => (
            <Figure key={name} form={form} name={name} />
          ))}
          <NativeSelect label="Method" data={ALGORITHMS} {...form.getInputProps("algorithm")} />
          <TextInput
            label="Blocked slots"
            placeholder="0140482 0140484"
            {...form.getInputProps("blocked_slots")}
          />
          <Checkbox
            label="Moves may hop between bays (only without cranes)"
            disabled={!noCranes}
            className={classes.wide}
            {...check("free_order")}
          />
        </Section>
      )}
    </div>
  );
}

function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className={classes.section}>
      <Title order={3}>{title}</Title>
      <div className={classes.fields}>{children}</div>
    </div>
  );
}

function Figure({ form, name, disabled }: { form: Form; name: NumberName; disabled?: boolean }) {
  const { label, unit, unset, help, min, whole } = numberField(name);
  return (
    <NumberInput
      label={label}
      placeholder={unset}
      description={help}
      inputWrapperOrder={["label", "input", "error", "description"]}
      rightSection={
        <Text size="xs" c="dimmed">
          {unit}
        </Text>
      }
      allowDecimal={!whole}
      allowNegative={min < 0}
      disabled={disabled}
      {...form.getInputProps(name)}
    />
  );
}
