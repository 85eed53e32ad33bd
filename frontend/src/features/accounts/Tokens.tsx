import { Anchor, Badge, Text } from "@mantine/core";
import { useWrite } from "@/api/useWrite";
import { type Column, DataTable } from "@/components/DataTable";
import { DialogButton } from "@/components/DialogButton";
import { Empty } from "@/components/Empty";
import { FormDialog } from "@/components/FormDialog";
import { Loaded } from "@/components/Loaded";
import { Pager, usePaging } from "@/components/Pager";
import { Panel } from "@/components/Panel";
import { moment } from "@/text/format";
import { revokeToken, type Token, useTokens } from "./queries";
import { TokenDialog } from "./TokenDialog";

const COLUMNS: Column<Token>[] = [
  { title: "For", cell: (token) => token.name },
  { title: "Acts as", cell: (token) => token.user_name },
  { title: "Role", cell: (token) => token.role },
  { title: "Made", cell: (token) => moment(token.created_at) },
  { title: "Last used", cell: (token) => moment(token.last_used_at) },
  { title: "Expires", cell: (token) => (token.expires_at ? moment(token.expires_at) : "Never") },
  { title: "Revoke", controls: true, cell: (token) => <Ending token={token} /> },
];

export function Tokens() {
  return (
    <Panel
      flush
      title="API tokens"
      hint={
        <>
          A token lets a terminal system use the{" "}
          <Anchor href="/docs" inherit underline="always">
            REST API
          </Anchor>
          .
        </>
      }
      actions={
        <DialogButton
          variant="filled"
          needs="viewer"
          dialog={(close) => <TokenDialog onClose={close} />}
        >
          New token
        </DialogButton>
      }
    >
      <Loaded query={useTokens(usePaging())} what="the tokens">
        {(page) =>
          page.total > 0 ? (
            <>
              <DataTable label="API tokens" columns={COLUMNS} rows={page.items} />
              <Pager page={page} />
            </>
          ) : (
            <Empty
              title="No tokens yet"
              hint="Make one for each system, to revoke it on its own."
            />
          )
        }
      </Loaded>
    </Panel>
  );
}

function Ending({ token }: { token: Token }) {
  if (token.revoked_at) return <Badge color="gray">Revoked {moment(token.revoked_at)}</Badge>;
  if (token.expires_at && new Date(token.expires_at) < new Date()) {
    return <Badge color="gray">Expired</Badge>;
  }
  return (
    <DialogButton
      size="compact-xs"
      needs="viewer"
      aria-label={`Revoke ${token.name}`}
      dialog={(close) => <Confirmation token={token} onClose={close} />}
    >
      Revoke
    </DialogButton>
  );
}

function Confirmation({ token, onClose }: { token: Token; onClose: () => void }) {
  const revoking = useWrite(() => revokeToken(token.id), onClose);
  return (
    <FormDialog
      danger
      title={`Revoke the token for ${token.name}?`}
      action="Revoke"
      needs="viewer"
      request={revoking}
      onSubmit={revoking.mutate}
      onClose={onClose}
    >
      <Text>Whatever uses it is refused from now on. This cannot be undone.</Text>
    </FormDialog>
  );
}
