import { Badge } from "@mantine/core";
import { useSession } from "@/api/queries/session";
import { type Column, DataTable } from "@/components/DataTable";
import { DialogButton } from "@/components/DialogButton";
import { Empty } from "@/components/Empty";
import { Loaded } from "@/components/Loaded";
import { Panel } from "@/components/Panel";
import { moment } from "@/text/format";
import { type User, useUsers } from "./queries";
import { UserDialog } from "./UserDialog";

const COLUMNS: Column<User>[] = [
  { title: "Name", cell: (user) => user.name },
  { title: "Role", cell: (user) => user.role },
  {
    title: "Access",
    cell: ({ disabled, has_password }) => {
      if (disabled) return <Badge color="gray">Disabled</Badge>;
      return has_password ? "Password and tokens" : "Tokens only";
    },
  },
  { title: "Added", cell: (user) => moment(user.created_at) },
  {
    title: "Edit",
    controls: true,
    cell: (user) => (
      <DialogButton
        size="compact-xs"
        aria-label={`Edit ${user.name}`}
        dialog={(close) => <UserDialog user={user} onClose={close} />}
      >
        Edit
      </DialogButton>
    ),
  },
];

export function Users() {
  const { accounts } = useSession();
  return (
    <Panel
      flush
      title="Users"
      hint={accounts && "One who leaves is disabled, and keeps their name in the history."}
      actions={
        <DialogButton variant="filled" dialog={(close) => <UserDialog onClose={close} />}>
          {accounts ? "Add a user" : "Make the first admin"}
        </DialogButton>
      }
    >
      <Loaded query={useUsers()} what="the users">
        {({ items }) =>
          items.length > 0 ? (
            <DataTable label="Users" columns={COLUMNS} rows={items} />
          ) : (
            <Empty
              title="Only this computer can reach Baywise"
              hint={
                <>
                  To let a team in, make an admin, and then start it with{" "}
                  <code>baywise serve --host 0.0.0.0</code>.
                </>
              }
            />
          )
        }
      </Loaded>
    </Panel>
  );
}
