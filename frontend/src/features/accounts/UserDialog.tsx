import { Checkbox, Text, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { type Role, signIn, useSession } from "@/api/queries/session";
import { useWrite } from "@/api/useWrite";
import { FormDialog } from "@/components/FormDialog";
import { count } from "@/text/format";
import { NewPasswordFields, passwordFaults } from "./NewPasswordFields";
import { createUser, editUser, type User } from "./queries";
import { RoleSelect } from "./RoleSelect";

interface Props {
  /** Without it, a user is added. */
  user?: User;
  onClose: () => void;
}

export function UserDialog({ user, onClose }: Props) {
  const first = !useSession().accounts;
  const role: Role = user?.role ?? (first ? "admin" : "planner");
  const form = useForm({
    initialValues: {
      name: "",
      role,
      disabled: !!user?.disabled,
      password: "",
      again: "",
      revoke: false,
    },
    validate: passwordFaults,
  });
  const saving = useWrite(
    async ({ name, role, disabled, password, revoke }: typeof form.values) => {
      if (user)
        return editUser(user.id, {
          role,
          disabled,
          password: password || null,
          revoke_tokens: revoke,
        });
      await createUser({ name, role, password: password || null });
      return first && signIn({ name, password });
    },
    onClose,
  );
  const ifEmpty = user
    ? "Leave it empty to keep the old one."
    : "Leave it empty for a system, which uses only tokens.";

  return (
    <FormDialog
      title={user ? `Edit ${user.name}` : first ? "Make the first admin" : "Add a user"}
      action="Save"
      request={saving}
      disabled={!user && !form.values.name.trim()}
      onSubmit={form.onSubmit((values) => saving.mutate(values))}
      onClose={onClose}
    >
      {first && <Text>From then on everyone has to sign in, on this computer too.</Text>}
      {!user && (
        <TextInput
          label="Name"
          description="One word, or an e-mail address. It cannot be changed later."
          data-autofocus
          autoComplete="off"
          maxLength={100}
          {...form.getInputProps("name")}
        />
      )}
      {!first && <RoleSelect {...form.getInputProps("role")} />}
      <NewPasswordFields form={form} ifEmpty={first ? undefined : ifEmpty} />
      {user && (
        <Checkbox
          label="Disabled: neither the password nor the tokens work"
          {...form.getInputProps("disabled", { type: "checkbox" })}
        />
      )}
      {!!user?.token_count && (
        <Checkbox
          label={`Revoke ${count(user.token_count, "API token")}`}
          description="Tokens otherwise outlive a new password, and work again once a disabled user is enabled."
          {...form.getInputProps("revoke", { type: "checkbox" })}
        />
      )}
    </FormDialog>
  );
}
