import { Center, Group, Paper, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { SignInForm } from "./SignInForm";

export function SignInPage() {
  useDocumentTitle("Sign in · Baywise");
  return (
    <Center component="main" h="100dvh" p="md">
      <Paper withBorder p="xl" w={360} radius="md">
        <Stack>
          <Group gap="xs">
            <img src="/favicon.svg" alt="" width={32} height={32} />
            <Title order={1}>Sign in to Baywise</Title>
          </Group>
          <SignInForm name={null} />
          <Text size="xs" c="dimmed">
            An admin can give you an account, or a new password.
          </Text>
        </Stack>
      </Paper>
    </Center>
  );
}
