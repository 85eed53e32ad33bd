import { Badge, Box, Button, CloseButton, Group, Loader, NativeSelect, Text } from "@mantine/core";
import { useState } from "react";
import type { Schemas } from "@/api/client";
import { Refusal } from "@/components/Failure";
import { Panel } from "@/components/Panel";
import { boxes, count, sentence, tonnes } from "@/text/format";
import { ColumnMapping } from "./ColumnMapping";
import type { Dropped, DroppedFiles, Role } from "./useDroppedFiles";
import { WarningTable } from "./WarningTable";

type Report = Schemas["FileReport"];

const ROLES: { value: Role | ""; label: string }[] = [
  { value: "", label: "Recognise it" },
  { value: "arrival", label: "Arrival bay plan" },
  { value: "load_list", label: "Load list" },
  { value: "vessel", label: "Vessel profile" },
  { value: "yard", label: "Yard list" },
  { value: "prestow", label: "Line’s prestow" },
  { value: "ignore", label: "Leave it out" },
];

function contents({ format, kind, box_count, weight_kg, header }: Report): string {
  const facts = [
    format,
    kind === "call" && "arrival and loads in one",
    box_count > 0 && boxes(box_count),
    weight_kg > 0 && tonnes(weight_kg / 1000),
    header?.vessel_name,
    header?.voyage && `voyage ${header.voyage}`,
    header?.port && `${kind === "bay_plan" ? "from" : "at"} ${header.port}`,
  ];
  return facts.filter(Boolean).join(" · ");
}

interface Props {
  dropped: Dropped;
  files: DroppedFiles;
  /** Missing while the file is being read. */
  report?: Report;
  /** Whether the planner may say what the file is for. */
  anyRole?: boolean;
}

/** What was understood of one file, with every warning, and the means to correct it. */
export function FileCard({ dropped, files, report, anyRole }: Props) {
  const { id, file, options } = dropped;
  const [asked, setAsked] = useState<boolean>();
  const mapping = asked ?? (!!report?.error || Object.keys(options).length > 0);
  const role = dropped.role ?? report?.role ?? "";
  const error = report?.error;

  return (
    <Panel
      flush
      title={
        <Text span inherit display="block" maw={320} truncate>
          {file.name}
        </Text>
      }
      hint={report && <Verdict report={report} />}
      actions={
        <>
          {!report && <Loader size="xs" aria-label="Reading" role="status" />}
          {report?.layout && (
            <Button variant="subtle" aria-expanded={mapping} onClick={() => setAsked(!mapping)}>
              Columns
            </Button>
          )}
          {anyRole && (
            <NativeSelect
              aria-label={`Use ${file.name} as`}
              data={ROLES}
              value={role}
              onChange={({ target }) => files.choose(id, { role: (target.value as Role) || null })}
            />
          )}
          <CloseButton aria-label={`Remove ${file.name}`} onClick={() => files.remove(id)} />
        </>
      }
    >
      {report?.format && (
        <Text px="sm" py={8}>
          {contents(report)}
        </Text>
      )}
      {error && (
        <Box p="xs">
          <Refusal error={sentence([error.place, error.cause].filter(Boolean).join(": "))} />
        </Box>
      )}
      {report?.layout && mapping && (
        <Box px="sm" pb="xs">
          <ColumnMapping
            layout={report.layout}
            options={options}
            isYard={role === "yard"}
            onChange={(options) => files.choose(id, { options })}
          />
        </Box>
      )}
      {!!report?.warnings.length && <WarningTable warnings={report.warnings} />}
    </Panel>
  );
}

function Verdict({ report: { error, role, warnings } }: { report: Report }) {
  if (role === "ignore") return null;
  return (
    <Group gap={4}>
      {error ? <Badge color="red">Not read</Badge> : <Badge color="green">Read</Badge>}
      {warnings.length > 0 && <Badge color="yellow">{count(warnings.length, "warning")}</Badge>}
    </Group>
  );
}
