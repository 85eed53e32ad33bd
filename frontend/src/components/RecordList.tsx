import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { ListQuery } from "@/api/client";
import { useQueryString } from "@/app/useQueryString";
import { moment } from "@/text/format";
import { type Column, DataTable } from "./DataTable";
import { Empty } from "./Empty";
import { Loaded } from "./Loaded";
import { Page } from "./Page";
import { PageHeader } from "./PageHeader";
import { Pager, usePaging } from "./Pager";
import { Panel } from "./Panel";
import { SearchBox } from "./SearchBox";
import { TextLink } from "./TextLink";

interface Stored {
  id: number;
  name: string;
  updated_at: string;
  updated_by: string;
}

interface Props<Row> {
  /** In the plural, such as Vessels. */
  title: string;
  useList: (
    query: ListQuery,
  ) => UseQueryResult<{ items: Row[]; total: number; limit: number; offset: number }>;
  path: (id: number) => string;
  /** Between the name and the last change. */
  columns: Column<Row>[];
  actions: ReactNode;
  /** How to get the first one. */
  emptyHint: string;
}

/** The page that lists one kind of stored thing. */
export function RecordList<Row extends Stored>(props: Props<Row>) {
  const { title, useList, path, actions, emptyHint } = props;
  const search = useQueryString()[0].get("q") ?? undefined;
  const things = title.toLowerCase();
  const columns: Column<Row>[] = [
    {
      title: "Name",
      cell: ({ id, name }) => <TextLink to={path(id)}>{name || "Unnamed"}</TextLink>,
    },
    ...props.columns,
    { title: "Last changed", cell: (row) => `${moment(row.updated_at)} by ${row.updated_by}` },
  ];
  return (
    <Page>
      <PageHeader title={title} actions={actions} />
      <Panel flush title={`Stored ${things}`} actions={<SearchBox label="Find by name" />}>
        <Loaded query={useList({ search, ...usePaging() })} what={`the ${things}`}>
          {(page) => (
            <>
              {page.total > 0 && <DataTable label={title} columns={columns} rows={page.items} />}
              {page.total === 0 && (
                <Empty
                  title={search ? "None has that name" : `No ${things} yet`}
                  hint={search ? "Try a part of it." : emptyHint}
                />
              )}
              <Pager page={page} />
            </>
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
