import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Failure } from "./Failure";
import { Loading } from "./Loading";

interface Props<Data> {
  query: UseQueryResult<Data>;
  /** Such as "the plan". */
  what: string;
  children: (data: Data) => ReactNode;
}

/** A query's data, or its loading or error state. A failed refresh leaves the data on screen. */
export function Loaded<Data>({ query, what, children }: Props<Data>) {
  if (query.data !== undefined) return children(query.data);
  if (query.error) return <Failure what={what} error={query.error} retry={() => query.refetch()} />;
  return <Loading what={what} />;
}
