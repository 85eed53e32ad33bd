import { Grid, Paper, Stack } from "@mantine/core";
import { ALL } from "@/api/client";
import { type Call, deleteCall, useCall } from "@/api/queries/calls";
import { useJobs } from "@/api/queries/jobs";
import { useVoyage } from "@/api/queries/voyages";
import { useYards } from "@/api/queries/yards";
import { paths } from "@/app/paths";
import { useRouteId } from "@/app/useRouteId";
import { AddressTabs } from "@/components/AddressTabs";
import { DeleteButton } from "@/components/DeleteButton";
import { DialogButton } from "@/components/DialogButton";
import { Empty } from "@/components/Empty";
import { Estimated } from "@/components/Estimated";
import { Facts } from "@/components/Facts";
import { Loaded } from "@/components/Loaded";
import { Page } from "@/components/Page";
import { PageHeader } from "@/components/PageHeader";
import { Panel } from "@/components/Panel";
import { TextLink } from "@/components/TextLink";
import { InstructionsButton, UnmetInstructions } from "@/features/instructions/InstructionsNotice";
import { PrestowPanel } from "@/features/prestow/PrestowPanel";
import { Steps } from "@/features/upload/Steps";
import { WarningTable } from "@/features/upload/WarningTable";
import { number, route } from "@/text/format";
import { Arrival } from "./Arrival";
import { ArrivalNotice } from "./ArrivalNotice";
import { BoxList } from "./boxes/BoxList";
import { CallDialog } from "./CallDialog";
import { CallState } from "./CallState";
import { History } from "./changes/History";
import { LateFilesDialog } from "./changes/LateFilesDialog";
import { LimitsPanel } from "./LimitsPanel";
import { LocksPanel } from "./LocksPanel";
import { RecentSearches } from "./RecentSearches";
import { Standing } from "./Standing";

const RECENT_SEARCHES = 6;

export function CallPage() {
  return (
    <Loaded query={useCall(useRouteId())} what="the call">
      {(call) => (
        <Page key={call.id}>
          <Header call={call} />
          <Summary call={call} />
          <ArrivalNotice call={call} />
          <UnmetInstructions callId={call.id} />
          <Standing call={call} />
          <AddressTabs
            tabs={[
              { name: "limits", label: "Limits and searches", content: <Planning call={call} /> },
              { name: "loads", label: "Load list", content: <BoxList call={call} toLoad /> },
              {
                name: "aboard",
                label: "On board",
                content: <BoxList call={call} toLoad={false} />,
              },
              { name: "arrival", label: "Ship on arrival", content: <Arrival call={call} /> },
              { name: "prestow", label: "Prestow", content: <PrestowPanel call={call} /> },
              { name: "changes", label: "Changes", content: <History call={call} /> },
              {
                name: "warnings",
                label: `Warnings (${number(call.warnings.length)})`,
                content: <Warnings call={call} />,
              },
            ]}
          />
        </Page>
      )}
    </Loaded>
  );
}

function Header({ call }: { call: Call }) {
  const voyage = useVoyage(call.voyage_id ?? undefined).data;
  const trail = [{ label: "Voyages", to: paths.home }];
  if (voyage) trail.push({ label: voyage.name, to: paths.voyage(voyage.id) });
  return (
    <PageHeader
      title={call.name}
      trail={trail}
      status={call.latest_job_id ? <CallState call={call} /> : <Steps current="limits" />}
      actions={
        <>
          <InstructionsButton callId={call.id} />
          <DialogButton dialog={(close) => <LateFilesDialog call={call} onClose={close} />}>
            Apply late files
          </DialogButton>
          <DialogButton dialog={(close) => <CallDialog call={call} onClose={close} />}>
            Edit
          </DialogButton>
          <DeleteButton
            name={call.name}
            consequence="Its searches and their plans stay in the history. Its vessel and yard stay too."
            remove={() => deleteCall(call)}
            returnTo={paths.home}
          />
        </>
      }
    />
  );
}

function Summary({ call }: { call: Call }) {
  const yard = useYards(ALL).data?.items.find(({ id }) => id === call.yard_id);
  return (
    <Paper withBorder radius={6} px="sm" py={8}>
      <Facts
        facts={{
          Vessel: (
            <>
              <TextLink to={paths.vessel(call.vessel_id)}>{call.vessel_name}</TextLink>{" "}
              <Estimated parts={call.estimated} />
            </>
          ),
          ...(call.reference && { Reference: call.reference }),
          "On board": number(call.on_board),
          "To discharge": number(call.to_discharge),
          "To load": number(call.to_load),
          Yard: call.yard_id ? (
            <TextLink to={paths.yard(call.yard_id)}>{yard?.name || "Its yard"}</TextLink>
          ) : (
            "None"
          ),
          "Ports, from this one": route(call.ports),
        }}
      />
    </Paper>
  );
}

function Planning({ call }: { call: Call }) {
  return (
    <Loaded query={useJobs({ call_id: call.id, limit: RECENT_SEARCHES })} what="the searches">
      {({ items, total }) => (
        <Grid gap={10}>
          <Grid.Col span={{ base: 12, md: 8 }}>
            <LimitsPanel
              call={call}
              last={items.find((job) => job.kind === "call" && !job.from_plan_id)?.settings}
            />
          </Grid.Col>
          <Grid.Col span={{ base: 12, md: 4 }}>
            <Stack gap={10}>
              <LocksPanel call={call} />
              <RecentSearches callId={call.id} jobs={items} total={total} />
            </Stack>
          </Grid.Col>
        </Grid>
      )}
    </Loaded>
  );
}

function Warnings({ call }: { call: Call }) {
  return (
    <Panel flush title="From reading the files">
      {call.warnings.length > 0 ? (
        <WarningTable warnings={call.warnings} withFile />
      ) : (
        <Empty title="No warnings" hint="The files were read as they stand." />
      )}
    </Panel>
  );
}
