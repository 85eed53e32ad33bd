import { NativeSelect, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { type Role, useMay, useSession } from "@/api/queries/session";
import { useWrite } from "@/api/useWrite";
import { FormDialog } from "@/components/FormDialog";
import { NewSecret } from "./NewSecret";
import { createToken, useUsers } from "./queries";
import { RoleSelect } from "./RoleSelect";

const LIFETIMES = [
  { value: "30", label: "30 days" },
  { value: "365", label: "A year" },
  { value: "", label: "Until it is revoked" },
];

export function TokenDialog({ onClose }: { onClose: () => void }) {
  const me = useSession();
  const users = useUsers(useMay("admin")).data?.items.filter(({ disabled }) => !disabled);
  const form = useForm({
    initialValues: { name: "", user: me.name ?? "", role: "planner" as Role, days: "365" },
  });
  const owner = users?.find(({ name }) => name === form.values.user);
  const most = owner?.role ?? me.role ?? "viewer";
  const role = most === "viewer" || form.values.role === "admin" ? most : form.values.role;
  const making = useWrite(({ name, days }: typeof form.values) =>
    createToken({ name, role, days: Number(days) || null, user_id: owner?.id }),
  );

  if (making.data) return <NewSecret token={making.data} onClose={onClose} />;
  return (
    <FormDialog
      title="New API token"
      action="Make the token"
      needs="viewer"
      request={making}
      disabled={!form.values.name.trim()}
      onSubmit={form.onSubmit((values) => making.mutate(values))}
      onClose={onClose}
    >
      <TextInput
        label="What it is for"
        data-autofocus
        maxLength={200}
        {...form.getInputProps("name")}
      />
      {users && (
        <NativeSelect
          label="It acts as"
          data={users.map(({ name }) => name)}
          {...form.getInputProps("user")}
        />
      )}
      <RoleSelect upTo={most} {...form.getInputProps("role")} value={role} />
      <NativeSelect label="It lasts" data={LIFETIMES} {...form.getInputProps("days")} />
    </FormDialog>
  );
}
