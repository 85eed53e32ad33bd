import { Button, Group, SimpleGrid, Text, Title } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { useState } from "react";
import { Link, useLocation } from "react-router";
import { paths } from "@/app/paths";
import { DropArea } from "@/components/DropArea";
import { Refusal } from "@/components/Failure";
import { Loading } from "@/components/Loading";
import { Page } from "@/components/Page";
import { PageHeader } from "@/components/PageHeader";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import planClasses from "@/features/plan/plan.module.css";
import { LookHeader } from "./LookHeader";
import { LookWorkspace } from "./LookWorkspace";
import { type Sent, useLook } from "./queries";

const OFFERED = {
  "Every bay": "Coloured by port, weight or type, with Find and each box’s details.",
  "The checks": "Stacking, dangerous goods, overhangs and overstows, each leading to its slot.",
  "A PDF": "The whole ship and a page a bay, ready to print.",
};

let drops = 0;
const dropped = (files: File[]): Sent => ({ drop: ++drops, files, choices: {} });

/** A BAPLIE on its own. Nothing is stored, so there is no call to save first. */
export function LookPage() {
  const brought: File[] = useLocation().state?.files ?? [];
  const [sent, setSent] = useState(() => dropped(brought));
  const { data: look, error, isFetching } = useLook(sent);
  const onFiles = (files: File[]) => setSent(dropped(files));
  if (look && !error) {
    return (
      <div className={planClasses.page} aria-busy={isFetching}>
        <TakesDrops onFiles={onFiles} />
        <LookHeader {...{ look, sent, onFiles }} busy={isFetching} onChange={setSent} />
        <LookWorkspace key={look.call.vessel.name} look={look} />
      </div>
    );
  }
  if (isFetching) return <Loading what="the bay plan" />;
  return (
    <Page>
      <PageHeader title="Look at a ship" status="Nothing is stored." />
      <Refusal error={error} />
      {error && (
        <Group gap="xs">
          {Object.keys(sent.choices).length > 0 && (
            <Button onClick={() => onFiles(sent.files)}>Look at the file as it is</Button>
          )}
          <ForPlanners>
            <Button
              component={Link}
              to={paths.newCall()}
              state={{ files: sent.files }}
              variant="default"
            >
              Use these files for a new call
            </Button>
          </ForPlanners>
        </Group>
      )}
      <DropArea
        title="Drop a BAPLIE here, or browse"
        hint="If you have the vessel’s profile, drop it too. Without one, it is estimated."
        height={240}
        onFiles={onFiles}
      />
      <SimpleGrid cols={3} px={4}>
        {Object.entries(OFFERED).map(([name, text]) => (
          <div key={name}>
            <Title order={2} size="h3">
              {name}
            </Title>
            <Text c="dimmed">{text}</Text>
          </div>
        ))}
      </SimpleGrid>
    </Page>
  );
}

/** The next file may be dropped on the ship that is shown. */
function TakesDrops({ onFiles }: { onFiles: (files: File[]) => void }) {
  useWindowEvent("dragover", (event) => event.preventDefault());
  useWindowEvent("drop", (event) => {
    event.preventDefault();
    if (event.dataTransfer?.files.length) onFiles([...event.dataTransfer.files]);
  });
  return null;
}
