import { Text, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { notifications } from "@mantine/notifications";
import { useWrite } from "@/api/useWrite";
import { FormDialog } from "@/components/FormDialog";
import { NewPasswordFields, passwordFaults } from "./NewPasswordFields";
import { changePassword } from "./queries";

export function PasswordDialog({ onClose }: { onClose: () => void }) {
  const form = useForm({
    initialValues: { current: "", password: "", again: "" },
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
      onSubmit={form.onSubmit(({ current, password }) =>
        changing.mutate({ current_password: current, new_password: password }),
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
      <Text c="dimmed">Other browsers are signed out. Your tokens keep working.</Text>
    </FormDialog>
  );
}
