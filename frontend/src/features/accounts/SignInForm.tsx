import { Button, Stack, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { signIn } from "@/api/queries/session";
import { useWrite } from "@/api/useWrite";
import { Refusal } from "@/components/Failure";

/** `name` is that of the session that has ended, if one has. */
export function SignInForm({ name }: { name: string | null }) {
  const form = useForm({ initialValues: { name: name ?? "", password: "" } });
  const signing = useWrite(signIn, (session) => {
    if (name && session.name !== name) window.location.reload();
  });
  return (
    <form onSubmit={form.onSubmit((values) => signing.mutate(values))}>
      <Stack gap="sm">
        <TextInput
          label="Name"
          required
          withAsterisk={false}
          autoFocus={!name}
          autoComplete="username"
          autoCapitalize="none"
          {...form.getInputProps("name")}
        />
        <TextInput
          label="Password"
          type="password"
          required
          withAsterisk={false}
          data-autofocus={name ? true : undefined}
          autoComplete="current-password"
          {...form.getInputProps("password")}
        />
        <Refusal error={signing.error} />
        <Button type="submit" loading={signing.isPending}>
          Sign in
        </Button>
      </Stack>
    </form>
  );
}
