import { Button, Grid, SimpleGrid, Stack, Text, Title } from "@mantine/core";
import { useSetState } from "@mantine/hooks";
import { useEffect, useEffectEvent } from "react";
import { Link, useLocation, useNavigate } from "react-router";
import { useWrite } from "@/api/useWrite";
import { paths } from "@/app/paths";
import { useQueryString } from "@/app/useQueryString";
import { DropArea } from "@/components/DropArea";
import { Refusal } from "@/components/Failure";
import { Page } from "@/components/Page";
import { PageHeader } from "@/components/PageHeader";
import { Panel } from "@/components/Panel";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { CallDraft } from "./CallDraft";
import { FileCard } from "./FileCard";
import { PortsDraft } from "./PortsDraft";
import { type Choices, importCall, usePreview } from "./queries";
import { Steps } from "./Steps";
import { useDroppedFiles } from "./useDroppedFiles";
import { WarningTable } from "./WarningTable";

const WANTED = {
  "Arrival bay plan": "The BAPLIE from the last port. Leave it out for an empty ship.",
  "Load lists": "COPRAR, Excel or CSV, one for each line if you like. They are merged.",
  "Vessel profile": "Optional. Without one, it is estimated from the bay plan.",
  "Yard list": "Optional. With it, the order of loading spares the yard.",
};

export function NewCallPage() {
  const [query] = useQueryString();
  const files = useDroppedFiles({});
  // Files that were dropped on the home page.
  const brought: File[] | undefined = useLocation().state?.files;
  const add = useEffectEvent(files.add);
  useEffect(() => {
    if (brought) add(brought);
  }, [brought]);
  const [choices, choose] = useSetState<Choices>({
    voyage_id: Number(query.get("voyage")) || null,
  });
  const reading = usePreview(files.dropped, { ...choices, name: undefined });
  const { preview } = reading;
  const navigate = useNavigate();
  const saving = useWrite(
    () => importCall(files.dropped, { ...choices, name: choices.name?.trim() || null }),
    (call) => navigate(paths.call(call.id), { replace: true }),
  );
  const started = files.dropped.length > 0;
  const withRole = (role: string) =>
    files.dropped.filter((each) => reading.reportOf(each)?.role === role).map(({ file }) => file);
  const ship = withRole("arrival").length ? [...withRole("arrival"), ...withRole("vessel")] : [];
  const warnings = preview?.call?.warnings.filter(({ rule }) => rule !== "ports_proposed") ?? [];

  return (
    <Page>
      <PageHeader
        title="New call"
        status={<Steps current={started ? "check" : "files"} />}
        actions={
          <>
            <Text size="xs" c="dimmed" role="status">
              {reading.reading ? "Reading…" : "Nothing is stored until you save."}
            </Text>
            <Button component={Link} to={paths.look} state={{ files: ship }} variant="default">
              {ship.length > 0 ? "Just look at the ship" : "Just look at a BAPLIE"}
            </Button>
            <ForPlanners>
              <Button
                disabled={!preview?.call || reading.reading}
                loading={saving.isPending}
                onClick={() => saving.mutate()}
              >
                Save and set the limits
              </Button>
            </ForPlanners>
          </>
        }
      />
      <Refusal error={reading.error ?? preview?.error?.detail ?? saving.error} />
      <Grid gap={10}>
        <Grid.Col span={{ base: 12, md: 8 }}>
          <Stack gap={10}>
            <DropArea
              title={
                started ? "Drop more files, or browse" : "Drop the call’s files here, or browse"
              }
              hint={
                started ? undefined : "All at once and in any order: each is known by its content."
              }
              height={started ? undefined : 240}
              onFiles={files.add}
            />
            {!started && <Wanted />}
            {files.dropped.map((each) => (
              <FileCard
                key={each.id}
                anyRole
                dropped={each}
                files={files}
                report={reading.reportOf(each)}
              />
            ))}
            {warnings.length > 0 && (
              <Panel flush title="Putting the files together">
                <WarningTable warnings={warnings} withFile />
              </Panel>
            )}
          </Stack>
        </Grid.Col>
        <Grid.Col span={{ base: 12, md: 4 }}>
          <Stack gap={10}>
            <CallDraft call={preview?.call} choices={choices} choose={choose} />
            {preview && <PortsDraft preview={preview} choices={choices} choose={choose} />}
          </Stack>
        </Grid.Col>
      </Grid>
    </Page>
  );
}

function Wanted() {
  return (
    <SimpleGrid cols={{ base: 2, sm: 4 }} px={4}>
      {Object.entries(WANTED).map(([name, text]) => (
        <div key={name}>
          <Title order={2} size="h3">
            {name}
          </Title>
          <Text c="dimmed">{text}</Text>
        </div>
      ))}
    </SimpleGrid>
  );
}
