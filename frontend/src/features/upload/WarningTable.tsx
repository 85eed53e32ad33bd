import { Button } from "@mantine/core";
import { useState } from "react";
import type { Schemas } from "@/api/client";
import { type Column, DataTable } from "@/components/DataTable";
import { NONE, number, sentence } from "@/text/format";
import { withoutFlags } from "./answers";

type Notice = Schemas["Notice"];

const FILE: Column<Notice> = { title: "File", width: 200, cell: ({ file }) => file ?? NONE };
const COLUMNS: Column<Notice>[] = [
  { title: "Where", width: 150, cell: ({ place }) => place ?? NONE },
  { title: "Warning", cell: ({ message }) => sentence(withoutFlags(message)) },
];

/** How many of one kind show at first, so that a common slip does not bury a rare one. */
const FIRST_OF_A_KIND = 3;

export function WarningTable({ warnings, withFile }: { warnings: Notice[]; withFile?: boolean }) {
  const [all, setAll] = useState(false);
  const seen = new Map<string, number>();
  const first = warnings.filter(({ rule }) => {
    const nth = (seen.get(rule) ?? 0) + 1;
    seen.set(rule, nth);
    return nth <= FIRST_OF_A_KIND;
  });
  return (
    <>
      <DataTable
        label="Warnings"
        columns={withFile ? [FILE, ...COLUMNS] : COLUMNS}
        rows={all ? warnings : first}
      />
      {first.length < warnings.length && (
        <Button variant="subtle" size="compact-xs" m={6} onClick={() => setAll(!all)}>
          {all ? "Show fewer" : `Show ${number(warnings.length - first.length)} more like these`}
        </Button>
      )}
    </>
  );
}
