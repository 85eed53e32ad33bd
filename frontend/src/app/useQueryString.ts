import { useCallback } from "react";
import { useSearchParams } from "react-router";

export type QueryChanges = Record<string, string | number | null | undefined>;

/** A view's state, kept in its address. An empty value takes a name out. */
export function useQueryString(): [URLSearchParams, (changes: QueryChanges) => void] {
  const [query, setQuery] = useSearchParams();
  const change = useCallback(
    (changes: QueryChanges) => {
      // The address bar is ahead of `query` when two changes come within one render.
      const next = new URLSearchParams(window.location.search);
      for (const [name, value] of Object.entries(changes)) {
        if (value == null || value === "") next.delete(name);
        else next.set(name, String(value));
      }
      setQuery(next, { replace: true, flushSync: true });
    },
    [setQuery],
  );
  return [query, change];
}
