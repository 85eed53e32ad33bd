import { Button, Checkbox, Group, NativeSelect, Stack, Text } from "@mantine/core";
import { useSetState } from "@mantine/hooks";
import { useState } from "react";
import type { Schemas } from "@/api/client";
import type { Call } from "@/api/queries/calls";
import { useWrite } from "@/api/useWrite";
import { DropArea } from "@/components/DropArea";
import { FormDialog } from "@/components/FormDialog";
import { Panel } from "@/components/Panel";
import { PortAliases } from "@/components/PortAliases";
import { FileCard } from "@/features/upload/FileCard";
import { useDroppedFiles } from "@/features/upload/useDroppedFiles";
import { WarningTable } from "@/features/upload/WarningTable";
import { boxes, list, number, sentence } from "@/text/format";
import { changesNothing, DifferenceTable, FieldChanges } from "./DifferenceTable";
import { applyFiles, type BoxDifference, type Said, useFilesPreview } from "./queries";

/** The table of changes says as much. */
const SHOWN_ELSEWHERE = ["duplicate", "safety_kept", "comes_back"];

/** Late lists, verified weights or a corrected arrival plan, and all that they would change. */
export function LateFilesDialog({ call, onClose }: { call: Call; onClose(): void }) {
  const [opened] = useState(call);
  const files = useDroppedFiles({});
  const [said, say] = useSetState<Said>({ replaces: {}, aliases: {}, confirmed: [], skip: [] });
  const query = useFilesPreview(opened, files.dropped, said);
  const preview = files.dropped.length > 0 ? query.data : undefined;
  const sending = useWrite(() => applyFiles(opened, files.dropped, said), onClose);
  const { difference, error } = preview ?? {};
  const problem = error && sentence(error.detail);
  const warnings = preview?.warnings.filter(({ rule }) => !SHOWN_ELSEWHERE.includes(rule)) ?? [];
  const leaveOut = ({ container, on_board }: BoxDifference) =>
    !on_board && (
      <Button
        variant="subtle"
        size="compact-xs"
        aria-label={`Skip ${container}`}
        onClick={() => say({ skip: [...said.skip, container] })}
      >
        Skip
      </Button>
    );

  return (
    <FormDialog
      title="Apply late files"
      action="Apply to the call"
      size={960}
      request={{ isPending: sending.isPending, error: query.error ?? problem ?? sending.error }}
      disabled={query.isFetching || !difference || changesNothing(difference)}
      onSubmit={sending.mutate}
      onClose={onClose}
    >
      <DropArea
        multiple
        title="Drop the files here, or browse"
        hint="A load list, verified weights, a corrected arrival plan or a prestow. You see what changes first."
        onFiles={files.add}
      />
      {files.dropped.map((each, index) => {
        const report = preview?.files[index];
        const current = report?.name === each.file.name ? report : undefined;
        return (
          <Stack key={each.id} gap={4}>
            <FileCard anyRole dropped={each} files={files} report={current} />
            {preview && current?.role === "load_list" && current.kind !== "update" && (
              <Replaces
                {...{ index, sources: preview.sources, name: each.file.name }}
                value={said.replaces[each.id] ?? ""}
                onChange={(name) => say({ replaces: { ...said.replaces, [each.id]: name } })}
              />
            )}
          </Stack>
        );
      })}
      {preview && (
        <Withheld
          withheld={preview.withheld}
          confirmed={said.confirmed}
          onChange={(confirmed) => say({ confirmed })}
        />
      )}
      {(/port/.test(problem ?? "") || Object.keys(said.aliases).length > 0) && (
        <PortAliases
          aliases={said.aliases}
          ports={opened.ports}
          onChange={(aliases) => say({ aliases })}
        />
      )}
      {warnings.length > 0 && <WarningTable warnings={warnings} />}
      {said.skip.length > 0 && (
        <Group justify="space-between" wrap="nowrap">
          <Text>Skipped: {list(said.skip)}.</Text>
          <Button variant="subtle" flex="none" onClick={() => say({ skip: [] })}>
            Skip none
          </Button>
        </Group>
      )}
      {difference && <DifferenceTable difference={difference} action={leaveOut} />}
    </FormDialog>
  );
}

function Replaces(props: {
  name: string;
  index: number;
  sources: Schemas["Source"][];
  value: string;
  onChange(value: string): void;
}) {
  const { name, index, sources, value, onChange } = props;
  const sharedWith = ({ shared }: Schemas["Source"]) => shared[index] ?? 0;
  const called = (source: string) => (source === "*" ? "the whole load list" : source);
  const likely = sources.find((source) => sharedWith(source) > source.box_count / 2);
  const options = sources.map((source) => ({
    value: source.name,
    label: `Replaces ${called(source.name)} (${boxes(source.box_count)}, ${number(sharedWith(source))} of them in this file)`,
  }));
  return (
    <NativeSelect
      aria-label={`What ${name} replaces`}
      description={
        likely &&
        !value &&
        `This looks like a corrected version of ${called(likely.name)}. Replace that to cancel the boxes that it drops.`
      }
      data={[{ value: "", label: "Adds to the load list" }, ...options]}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

/** Taking a hazard off a box needs the planner's word, box by box. */
function Withheld(props: {
  withheld: BoxDifference[];
  confirmed: string[];
  onChange(confirmed: string[]): void;
}) {
  const { withheld, confirmed, onChange } = props;
  const asked = new Map(withheld.map((box) => [box.container, box.fields]));
  const ids = [...new Set([...asked.keys(), ...confirmed])].sort();
  if (ids.length === 0) return null;
  return (
    <Panel
      title={`${boxes(ids.length)} would lose a hazard, a temperature or an overhang`}
      hint="They keep it unless you tick them."
    >
      <Checkbox.Group aria-label="Take it off" value={confirmed} onChange={onChange}>
        <Stack gap={6} mah={220} style={{ overflowY: "auto" }}>
          {ids.map((id) => (
            <Checkbox
              key={id}
              value={id}
              label={
                <Group gap="sm">
                  {id}
                  <FieldChanges fields={asked.get(id) ?? []} />
                </Group>
              }
            />
          ))}
        </Stack>
      </Checkbox.Group>
    </Panel>
  );
}
