import {
  MultiSelect,
  NativeSelect,
  NumberInput,
  SimpleGrid,
  TagsInput,
  Textarea,
} from "@mantine/core";
import { numbersListed } from "@/features/plan/stowage/search";
import type { Cargo } from "./types";
import type { Palette } from "./usePalette";
import { KINDS, TRAITS, type Trait } from "./wording";

interface Props {
  palette: Palette;
  cargo: Cargo;
  onChange: (cargo: Cargo) => void;
}

const LENGTHS = ["20", "30", "40", "45"];
const ANSWERS = [
  { value: "", label: "Either" },
  { value: "true", label: "Yes" },
  { value: "false", label: "No" },
];

/** A field that is left empty takes any box. */
export function CargoFields({ palette: { loads, ports }, cargo, onChange }: Props) {
  const change = (fields: Partial<Cargo>) => onChange({ ...cargo, ...fields });
  const picker = (label: string, chosen: readonly unknown[]) =>
    ({ label, size: "xs", placeholder: chosen.length ? undefined : "Any" }) as const;
  const weight = (label: string, field: "min_weight_kg" | "max_weight_kg") => (
    <NumberInput
      label={label}
      placeholder="Any"
      allowNegative={false}
      defaultValue={cargo[field] == null ? "" : cargo[field] / 1000}
      onValueChange={({ floatValue: t }) =>
        change({ [field]: t === undefined ? null : Math.round(t * 1000) })
      }
    />
  );
  const known = new Set(loads.flatMap(({ id, bundled }) => [id, ...bundled]));
  const strangers = cargo.container.filter((id) => !known.has(id));
  return (
    <>
      <SimpleGrid cols={3} spacing="xs" verticalSpacing={6}>
        <TagsInput
          {...picker("Discharge ports", cargo.discharge_port)}
          data={ports.map(({ key }) => key)}
          value={cargo.discharge_port}
          onChange={(discharge_port) => change({ discharge_port })}
        />
        <MultiSelect
          {...picker("Lengths, ft", cargo.length_ft)}
          data={LENGTHS}
          value={cargo.length_ft.map(String)}
          onChange={(feet) => change({ length_ft: feet.map(Number) as Cargo["length_ft"] })}
        />
        <MultiSelect
          {...picker("Kinds", cargo.kind)}
          data={Object.entries(KINDS).map(([value, label]) => ({ value, label }))}
          value={cargo.kind}
          onChange={(kinds) => change({ kind: kinds as Cargo["kind"] })}
        />
        <TagsInput
          {...picker("Operators", cargo.operator)}
          data={[...new Set(loads.flatMap(({ operator }) => operator ?? []))].sort()}
          value={cargo.operator}
          onChange={(operator) => change({ operator })}
        />
        {weight("At least, t", "min_weight_kg")}
        {weight("At most, t", "max_weight_kg")}
      </SimpleGrid>
      <SimpleGrid cols={5} spacing="xs">
        {Object.entries(TRAITS).map(([trait, [label]]) => (
          <NativeSelect
            key={trait}
            label={label}
            data={ANSWERS}
            value={String(cargo[trait as Trait] ?? "")}
            onChange={({ currentTarget: { value } }) =>
              change({ [trait]: value ? value === "true" : null })
            }
          />
        ))}
      </SimpleGrid>
      <Textarea
        label="Container numbers"
        placeholder="Any. Paste a column of numbers to choose just those"
        rows={2}
        description={
          strangers[0] && `${strangers.length} not on the load list, such as ${strangers[0]}`
        }
        inputWrapperOrder={["label", "input", "description"]}
        defaultValue={cargo.container.join(", ")}
        onChange={(event) => change({ container: numbersListed(event.currentTarget.value) })}
      />
    </>
  );
}
