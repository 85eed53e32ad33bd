import type { Schemas } from "@/api/client";
import { paths } from "@/app/paths";
import { useQueryString } from "@/app/useQueryString";
import { type Column, DataTable } from "@/components/DataTable";
import { Empty } from "@/components/Empty";
import { Loaded } from "@/components/Loaded";
import { Pager, usePaging } from "@/components/Pager";
import { Panel } from "@/components/Panel";
import { SearchBox } from "@/components/SearchBox";
import { TextLink } from "@/components/TextLink";
import { moment } from "@/text/format";
import { useAudit } from "./queries";

type Entry = Schemas["AuditEntry"];

const PAGES: Record<string, ((id: number) => string) | undefined> = {
  call: paths.call,
  job: paths.job,
  plan: paths.plan,
  vessel: paths.vessel,
  voyage: paths.voyage,
  yard: paths.yard,
};

function subject({ action, resource, resource_id, name }: Entry) {
  const to = action !== "deleted" && PAGES[resource]?.(resource_id);
  const label = name || "Unnamed";
  return to ? <TextLink to={to}>{label}</TextLink> : label;
}

const COLUMNS: Column<Entry>[] = [
  { title: "When", cell: (entry) => moment(entry.at) },
  { title: "Who", cell: (entry) => entry.actor },
  { title: "With", cell: (entry) => entry.via },
  { title: "Did", cell: (entry) => `${entry.action} ${entry.resource}` },
  { title: "Which", cell: subject },
  { title: "Details", width: "30%", cell: (entry) => entry.detail },
];

export function AuditRecord() {
  const search = useQueryString()[0].get("q") ?? undefined;
  return (
    <Panel
      flush
      title="Audit record"
      hint="Who changed or chose what, the newest first."
      actions={<SearchBox label="Who, did or which" />}
    >
      <Loaded query={useAudit({ search, ...usePaging() })} what="the audit record">
        {(page) =>
          page.total > 0 ? (
            <>
              <DataTable label="Audit record" columns={COLUMNS} rows={page.items} />
              <Pager page={page} />
            </>
          ) : (
            <Empty
              title={search ? "No entry matches" : "Nothing was changed yet"}
              hint={search ? "Try a part of a name." : "Each change and choice is listed here."}
            />
          )
        }
      </Loaded>
    </Panel>
  );
}
