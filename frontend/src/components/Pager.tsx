import { Button, Group, Text } from "@mantine/core";
import { useQueryString } from "@/app/useQueryString";
import { number } from "@/text/format";

const PAGE_SIZE = 50;

/** The part of a list that the address asks for. */
export function usePaging(name = "from"): { limit: number; offset: number } {
  const [query] = useQueryString();
  return { limit: PAGE_SIZE, offset: Math.max(0, Math.floor(Number(query.get(name))) || 0) };
}

interface Props {
  page: { total: number; limit: number; offset: number };
  name?: string;
}

export function Pager({ page: { total, limit, offset }, name = "from" }: Props) {
  const [, change] = useQueryString();
  if (total <= limit && offset === 0) return null;
  const go = (to: number) => () => change({ [name]: Math.max(0, to) || null });
  return (
    <Group justify="end" gap={6} p="xs">
      <Text size="xs" c="dimmed">
        {number(Math.min(offset + 1, total))} to {number(Math.min(offset + limit, total))} of{" "}
        {number(total)}
      </Text>
      <Button variant="default" disabled={offset === 0} onClick={go(offset - limit)}>
        Previous
      </Button>
      <Button variant="default" disabled={offset + limit >= total} onClick={go(offset + limit)}>
        Next
      </Button>
    </Group>
  );
}
