import { Checkbox, NumberInput, SimpleGrid, Text } from "@mantine/core";
import { useForm } from "@mantine/form";
import { useState } from "react";
import { editVessel, type Vessel } from "@/api/queries/vessels";
import { useWrite } from "@/api/useWrite";
import { DialogButton } from "@/components/DialogButton";
import { Facts } from "@/components/Facts";
import { FormDialog } from "@/components/FormDialog";
import { Panel } from "@/components/Panel";
import { PARTS, type Part, type Values, valuesOf, withPart } from "./parts";

const said = (value: Values[string]) =>
  typeof value === "boolean" ? (value ? "Yes" : "No") : value;

export function PartPanels({ vessel }: { vessel: Vessel }) {
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xs">
      {PARTS.map((part) => {
        const values = valuesOf(vessel.profile, part);
        const edit = (
          <DialogButton
            size="compact-xs"
            aria-label={`${values ? "Change" : "Give"} the ${part.title.toLowerCase()}`}
            dialog={(close) => <PartDialog vessel={vessel} part={part} onClose={close} />}
          >
            {values ? "Change" : "Give"}
          </DialogButton>
        );
        return (
          <Panel key={part.key} title={part.title} actions={edit}>
            {values ? (
              <Facts
                facts={Object.fromEntries(
                  part.fields.map(({ key, label }) => [label, said(values[key])]),
                )}
              />
            ) : (
              <Text c="dimmed">Not given. {part.without}</Text>
            )}
          </Panel>
        );
      })}
    </SimpleGrid>
  );
}

function PartDialog({
  vessel,
  part,
  onClose,
}: {
  vessel: Vessel;
  part: Part;
  onClose: () => void;
}) {
  const [opened] = useState(vessel);
  const [kept, setKept] = useState(true);
  const given = valuesOf(opened.profile, part);
  const { values, getInputProps: field } = useForm<Values>({
    initialValues: Object.fromEntries(
      part.fields.map(({ key, flag }) => [key, given?.[key] ?? flag ?? ""]),
    ),
  });
  const saving = useWrite(
    () => editVessel(opened, withPart(opened.profile, part, kept ? values : null)),
    onClose,
  );
  return (
    <FormDialog
      title={part.title}
      action="Save"
      request={saving}
      onSubmit={saving.mutate}
      onClose={onClose}
      size={560}
    >
      <SimpleGrid cols={2} spacing="sm">
        {part.fields.map(({ key, label, empty, whole, flag }) =>
          flag ? (
            <Checkbox
              key={key}
              label={label}
              disabled={!kept}
              mt={28}
              {...field(key, { type: "checkbox" })}
            />
          ) : (
            <NumberInput
              key={key}
              label={label}
              placeholder={empty}
              required={!empty}
              allowDecimal={!whole}
              disabled={!kept}
              {...field(key)}
            />
          ),
        )}
      </SimpleGrid>
      {part.key !== "lashing" && (
        <Text size="xs" c="dimmed">
          Positions run forward from the origin of the bays’ LCGs, and heights up from the keel.
        </Text>
      )}
      {given && (
        <Checkbox
          label="Remove it from the profile"
          checked={!kept}
          onChange={(event) => setKept(!event.currentTarget.checked)}
        />
      )}
    </FormDialog>
  );
}
