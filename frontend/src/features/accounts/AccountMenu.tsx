import { Button, Menu } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { notifications } from "@mantine/notifications";
import { CircleUser } from "lucide-react";
import { Link } from "react-router";
import { messageOf } from "@/api/problem";
import { signOut, useSession } from "@/api/queries/session";
import { paths } from "@/app/paths";
import { PasswordDialog } from "./PasswordDialog";

const stillSignedIn = (error: unknown) =>
  notifications.show({ color: "red", title: "Could not sign out", message: messageOf(error) });

export function AccountMenu() {
  const { accounts, name, role } = useSession();
  const [changing, dialog] = useDisclosure();
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <Button variant="transparent" c="white" px={4} leftSection={<CircleUser size={16} />}>
            {accounts ? `${name} · ${role}` : "No account"}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {role === "admin" && (
            <>
              <Menu.Item component={Link} to={paths.accounts("users")}>
                {accounts ? "Users" : "Share with a team"}
              </Menu.Item>
              <Menu.Item component={Link} to={paths.accounts("audit")}>
                Audit record
              </Menu.Item>
            </>
          )}
          {accounts && (
            <>
              <Menu.Item component={Link} to={paths.accounts("tokens")}>
                API tokens
              </Menu.Item>
              <Menu.Item onClick={dialog.open}>Change your password</Menu.Item>
              <Menu.Item onClick={() => signOut().catch(stillSignedIn)}>Sign out</Menu.Item>
            </>
          )}
        </Menu.Dropdown>
      </Menu>
      {changing && <PasswordDialog onClose={dialog.close} />}
    </>
  );
}
