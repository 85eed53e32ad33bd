import { useMay, useSession } from "@/api/queries/session";
import { AddressTabs } from "@/components/AddressTabs";
import { Page } from "@/components/Page";
import { PageHeader } from "@/components/PageHeader";
import { AuditRecord } from "./AuditRecord";
import { Tokens } from "./Tokens";
import { Users } from "./Users";

export function AccountsPage() {
  const admin = useMay("admin");
  const { accounts } = useSession();
  const tabs = [
    { shown: admin, name: "users", label: "Users", content: <Users /> },
    { shown: accounts, name: "tokens", label: "API tokens", content: <Tokens /> },
    { shown: admin, name: "audit", label: "Audit record", content: <AuditRecord /> },
  ];
  return (
    <Page>
      <PageHeader title="Accounts" />
      <AddressTabs tabs={tabs.filter(({ shown }) => shown)} />
    </Page>
  );
}
