import { Badge, Box, Button, CloseButton, Group, Loader, NativeSelect, Text } from "@mantine/core";
import { useState } from "react";
import type { Schemas } from "@/api/client";
import { useWrite } from "@/api/useWrite";
import { Refusal } from "@/components/Failure";
import { Panel } from "@/components/Panel";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { boxes, count, list, number, sentence, tonnes } from "@/text/format";
import { answering, withoutFlags } from "./answers";
import { Questions } from "./Questions";
import { forgetLayout } from "./queries";
import { SheetView } from "./SheetView";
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

function accounted({ rows, headings, box_rows, set_aside, refused }: Schemas["Tally"]): string {
  const parts = [
    `${number(box_rows)} of boxes`,
    headings > 0 && `${number(headings)} of titles and headers`,
    set_aside > 0 && `${number(set_aside)} set aside`,
    refused > 0 && `${number(refused)} refused`,
  ];
  return `${count(rows, "row")}: ${parts.filter(Boolean).join(", ")}`;
}

/** Open questions and refused rows are shown in their own places, so they are only counted. */
function whyNotRead({ error, layout, questions }: Report): string {
  const open = questions.filter(({ answer }) => answer == null).length;
  const refused = layout?.tally?.refused ?? 0;
  const tasks = [
    open > 0 ? `answer ${count(open, "question")}` : "",
    refused > 0 ? `mend or drop ${count(refused, "row")}` : "",
  ].filter(Boolean);
  if (tasks.length > 0) return `To read this file, ${list(tasks)} below.`;
  return sentence([error?.place, withoutFlags(error?.cause ?? "")].filter(Boolean).join(": "));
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
  const layout = report?.layout;
  const questions = report?.questions ?? [];
  const hasDoubts = layout?.rows.some((row) => row.fate !== "header" && row.marks.length > 0);
  const showsSheet = asked ?? (!!report?.error || hasDoubts || Object.keys(options).length > 0);
  const change = (options: Dropped["options"]) => files.choose(id, { options });
  // An assumption is shown as its question.
  const warnings = (report?.warnings ?? []).filter(
    ({ settle }) => !questions.some(({ key }) => settle?.startsWith(`${key}=`)),
  );
  const role = dropped.role ?? report?.role ?? "";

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
            <Button
              variant="subtle"
              aria-expanded={showsSheet}
              onClick={() => setAsked(!showsSheet)}
            >
              Sheet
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
      {layout?.tally && (
        <Text px="sm" pb={8} pt={report?.format ? 0 : 8} c="dimmed">
          {accounted(layout.tally)}
        </Text>
      )}
      {layout?.remembered && layout.signature && (
        <Remembered signature={layout.signature} readAgain={() => files.add([file])} />
      )}
      {report?.error && (
        <Box p="xs">
          <Refusal error={whyNotRead(report)} />
        </Box>
      )}
      <Questions questions={questions} said={answering(options, change)} />
      {layout && showsSheet && (
        <Box px="sm" pb="xs">
          <SheetView {...{ layout, options }} isYard={role === "yard"} onChange={change} />
        </Box>
      )}
      {warnings.length > 0 && <WarningTable warnings={warnings} />}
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

function Remembered({ signature, readAgain }: { signature: string; readAgain: () => void }) {
  const forgetting = useWrite(() => forgetLayout(signature), readAgain);
  return (
    <Group px="sm" pb={8} gap="xs">
      <Text>It is read with the columns and answers that were last saved for this layout.</Text>
      <ForPlanners>
        <Button variant="default" size="compact-xs" onClick={() => forgetting.mutate()}>
          Forget them
        </Button>
      </ForPlanners>
      <Refusal error={forgetting.error} />
    </Group>
  );
}
