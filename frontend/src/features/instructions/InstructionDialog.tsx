import {
  Button,
  CloseButton,
  Group,
  NativeSelect,
  SegmentedControl,
  Text,
  TextInput,
  Title,
} from "@mantine/core";
import { useState } from "react";
import { FormDialog } from "@/components/FormDialog";
import { CargoFields } from "./CargoFields";
import { cellsIn, numbersIn } from "./places";
import { ANY_CARGO, type Instruction, placesOf, type Rule, type Where } from "./types";
import type { Palette } from "./usePalette";
import { instructionText, RULES } from "./wording";

interface Props {
  palette: Palette;
  /** Undefined for a new one. */
  instruction: Instruction | undefined;
  onDone: (instruction: Instruction) => void;
  onClose: () => void;
}

const BLANK: Instruction = { cargo: ANY_CARGO, place: {}, more_places: [], rule: "only", note: "" };
const NUMBERED = {
  bays: "Bays",
  hatch_covers: "Hatch covers",
  rows: "Rows",
  tiers: "Tiers",
} as const;
const FIELDS = Object.keys(NUMBERED) as (keyof typeof NUMBERED)[];
const LEVELS = [
  { value: "", label: "Both" },
  { value: "true", label: "On deck" },
  { value: "false", label: "In the hold" },
];

const isUnreadable = (text: string | null | undefined) => Boolean(text && !numbersIn(text));

function problemWith(instruction: Instruction, { stowage }: Palette): string | undefined {
  const { min_weight_kg: least, max_weight_kg: most } = instruction.cargo;
  const places = placesOf(instruction);
  if (least != null && most != null && least > most) return "The least weight is above the most.";
  if (places.some((where) => FIELDS.some((field) => isUnreadable(where[field])))) {
    return "Write numbers and ranges, such as 10-18, 30.";
  }
  const lost = places.findIndex((where) => !cellsIn(stowage.layout, [where]).size);
  if (lost < 0) return undefined;
  return `The ship has no cell in ${places.length > 1 ? `place ${lost + 1}` : "that place"}.`;
}

/** One instruction, with every way to choose cargo and a place. */
export function InstructionDialog({ palette, instruction: given, onDone, onClose }: Props) {
  const [instruction, setInstruction] = useState(given ?? BLANK);
  const change = (fields: Partial<Instruction>) => setInstruction({ ...instruction, ...fields });
  const places = placesOf(instruction);
  const setPlaces = ([place = {}, ...more_places]: Where[]) => change({ place, more_places });
  const problem = problemWith(instruction, palette);
  return (
    <FormDialog
      title={given ? "Edit the instruction" : "Add an instruction"}
      action={given ? "Change" : "Add"}
      size={720}
      request={{ isPending: false, error: problem }}
      disabled={Boolean(problem)}
      onSubmit={() => onDone(instruction)}
      onClose={onClose}
    >
      <Title order={3}>Cargo</Title>
      <CargoFields
        palette={palette}
        cargo={instruction.cargo}
        onChange={(cargo) => change({ cargo })}
      />
      <Group justify="space-between">
        <SegmentedControl
          aria-label="Rule"
          data={Object.entries(RULES).map(([value, label]) => ({ value, label }))}
          value={instruction.rule}
          onChange={(rule) => change({ rule: rule as Rule })}
        />
        <Button variant="subtle" onClick={() => setPlaces([...places, {}])}>
          Add a place
        </Button>
      </Group>
      {[...places.entries()].map(([at, where]) => (
        <PlaceFields
          key={at}
          where={where}
          labelled={at === 0}
          onChange={(next) => setPlaces(places.with(at, next))}
          onRemove={places.length > 1 ? () => setPlaces(places.toSpliced(at, 1)) : undefined}
        />
      ))}
      <TextInput
        label="Note"
        placeholder="Who asked for it, and why"
        maxLength={200}
        value={instruction.note}
        onChange={(event) => change({ note: event.currentTarget.value })}
      />
      <Text fw={550}>{instructionText(instruction)}.</Text>
    </FormDialog>
  );
}

interface PlaceProps {
  where: Where;
  labelled: boolean;
  onChange: (where: Where) => void;
  onRemove?: () => void;
}

function PlaceFields({ where, labelled, onChange, onRemove }: PlaceProps) {
  const named = (label: string) => (labelled ? { label } : { "aria-label": label });
  const numbers = (field: (typeof FIELDS)[number]) => (
    <TextInput
      key={field}
      {...named(NUMBERED[field])}
      flex={field === "bays" ? 2 : 1}
      placeholder={field === "bays" ? "All, or as in 10-18, 30" : "All"}
      value={where[field] ?? ""}
      error={isUnreadable(where[field])}
      onChange={({ currentTarget: { value } }) =>
        onChange({ ...where, [field]: value.trim() ? value : null })
      }
    />
  );
  return (
    <Group gap="xs" wrap="nowrap" align="end">
      {numbers("bays")}
      <NativeSelect
        {...named("Deck or hold")}
        data={LEVELS}
        value={String(where.on_deck ?? "")}
        onChange={({ currentTarget: { value } }) =>
          onChange({ ...where, on_deck: value ? value === "true" : null })
        }
      />
      {FIELDS.slice(1).map(numbers)}
      {onRemove && <CloseButton aria-label="Remove this place" onClick={onRemove} />}
    </Group>
  );
}
