import { Button, Checkbox, NativeSelect, NumberInput, Text, TextInput, Title } from "@mantine/core";
import type { UseFormReturnType } from "@mantine/form";
import { useDisclosure } from "@mantine/hooks";
import { ChevronDown, ChevronRight } from "lucide-react";
import { DECLARED, type Declared, isChanged } from "./declared";
import classes from "./settings.module.css";
import { applies, type SettingsValues, toSettings } from "./settingsForm";

type Form = UseFormReturnType<SettingsValues>;

const RARE = DECLARED.filter(({ rare }) => rare);
const GROUPS = [...new Set(DECLARED.map(({ group }) => group))];
const INPUT_FIRST: ("label" | "input" | "error" | "description")[] = [
  "label",
  "input",
  "error",
  "description",
];

/** A setting that an earlier search left behind must not shape this one unseen. */
function hasRareSetting(values: SettingsValues): boolean {
  const settings = toSettings(values);
  return RARE.some((setting) => isChanged(setting, settings));
}

/** Every declared setting by its group. The rare ones and the sentences are folded away. */
export function SettingsFields({ form }: { form: Form }) {
  const [unfolded, { toggle }] = useDisclosure(hasRareSetting(form.getInitialValues()));
  const open = unfolded || RARE.some(({ flag }) => form.errors[flag]);
  const shown = DECLARED.filter(({ rare }) => open || !rare);

  return (
    <div>
      {GROUPS.map((group) => {
        const members = shown.filter((setting) => setting.group === group);
        const fields = (switches: boolean) =>
          members
            .filter(({ kind }) => (kind === "switch") === switches)
            .map((each) => <Field key={each.flag} form={form} setting={each} explained={open} />);
        return (
          members.length > 0 && (
            <div key={group} className={classes.section}>
              <Title order={3}>{group}</Title>
              <div className={classes.fields}>
                {fields(false)}
                {fields(true)}
              </div>
            </div>
          )
        );
      })}
      <Button
        variant="subtle"
        size="compact-xs"
        m={8}
        leftSection={open ? <ChevronDown size={14} /> : <ChevronRight size={14} />}
        aria-expanded={open}
        onClick={toggle}
      >
        All settings, with what each means
      </Button>
    </div>
  );
}

interface FieldProps {
  form: Form;
  setting: Declared;
  explained: boolean;
}

function Field({ form, setting, explained }: FieldProps) {
  const { flag, kind, label, sentence, choices = {} } = setting;
  const shared = {
    label,
    title: sentence,
    description: explained ? sentence : undefined,
    disabled: !applies(setting, form.values),
  };
  if (kind === "switch") {
    const ticked = form.getInputProps(flag, { type: "checkbox" });
    return <Checkbox className={classes.switch} {...shared} {...ticked} />;
  }
  const input = { ...shared, inputWrapperOrder: INPUT_FIRST, ...form.getInputProps(flag) };
  if (kind === "slots") return <TextInput placeholder="0140482 0140484" {...input} />;
  if (kind === "choice") {
    const data = Object.entries(choices).map(([value, label]) => ({ value, label }));
    return <NativeSelect data={data} {...input} />;
  }
  return (
    <NumberInput
      placeholder={setting.unset}
      rightSection={
        <Text size="xs" c="dimmed">
          {setting.unit}
        </Text>
      }
      rightSectionWidth={36}
      allowDecimal={kind === "number"}
      allowNegative={(setting.gt ?? setting.ge ?? -1) < 0}
      {...input}
    />
  );
}
