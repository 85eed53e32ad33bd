import { TextInput } from "@mantine/core";
import type { GetInputPropsReturnType } from "@mantine/form";

const MIN_LENGTH = 10;

/** For a form's `validate`. An empty password passes, as some forms need none. */
export const passwordFaults = {
  password: (typed: string) =>
    typed && [...typed].length < MIN_LENGTH ? `Use ${MIN_LENGTH} characters or more` : null,
  again: (typed: string, all: { password: string }) =>
    typed === all.password ? null : "The two differ",
};

interface Props {
  form: { getInputProps: (path: "password" | "again") => GetInputPropsReturnType };
  /** What it means to leave it empty. Without this, it is required. */
  ifEmpty?: string;
}

export function NewPasswordFields({ form, ifEmpty }: Props) {
  const field = { type: "password", autoComplete: "new-password", withAsterisk: false };
  return (
    <>
      <TextInput
        {...field}
        label="New password"
        description={`${MIN_LENGTH} characters or more. ${ifEmpty ?? ""}`}
        required={!ifEmpty}
        {...form.getInputProps("password")}
      />
      <TextInput {...field} label="The same again" {...form.getInputProps("again")} />
    </>
  );
}
