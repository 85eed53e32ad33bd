import { Checkbox, Text, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { notifications } from "@mantine/notifications";
import { useWrite } from "@/api/useWrite";
import { FormDialog } from "@/components/FormDialog";
import { NewPasswordFields, passwordFaults } from "./NewPasswordFields";
import { changePassword } from "./queries";

export function PasswordDialog({ onClose }: { onClose: () => void }) {
  const form = useForm({
    initialValues: { current: "", password: "", again: "", revoke: false },
    validate: passwordFaults,
  });
  const changing = useWrite(changePassword, () => {
    notifications.show({ color: "green", message: "Your password is changed" });
    onClose();
  });
  return (
    <FormDialog
      title="Change your password"
      action="Change it"
      needs="viewer"
      request={changing}
      onSubmit={form.onSubmit(({ current, password, revoke }) =>
        changing.mutate({
          current_password: current,
          new_password: password,
          revoke_tokens: revoke,
        }),
      )}
      onClose={onClose}
    >
      <TextInput
        label="Current password"
        type="password"
        autoComplete="current-password"
        data-autofocus
        {...form.getInputProps("current")}
      />
      <NewPasswordFields form={form} />
      <Checkbox
        label="Revoke my API tokens too"
        description="Do so if someone else may have known the password. They otherwise keep working."
        {...form.getInputProps("revoke", { type: "checkbox" })}
      />
      <Text c="dimmed">Other browsers are signed out.</Text>
    </FormDialog>
  );
}
