import { TextInput } from "@mantine/core";
import { useDebouncedCallback } from "@mantine/hooks";
import { Search } from "lucide-react";
import { useQueryString } from "@/app/useQueryString";

/** Keeps its text in the address as `q`, and goes back to the list's first page. */
export function SearchBox({ label }: { label: string }) {
  const [query, change] = useQueryString();
  const search = useDebouncedCallback((q: string) => change({ q, from: null }), 200);
  return (
    <TextInput
      type="search"
      w={220}
      aria-label={label}
      placeholder={label}
      leftSection={<Search size={14} />}
      defaultValue={query.get("q") ?? ""}
      onChange={(event) => search(event.currentTarget.value.trim())}
    />
  );
}
