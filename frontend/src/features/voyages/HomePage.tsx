import { Button, Text } from "@mantine/core";
import { Link, useNavigate } from "react-router";
import { useCalls } from "@/api/queries/calls";
import { useMay } from "@/api/queries/session";
import { useVoyages, type Voyage } from "@/api/queries/voyages";
import { paths } from "@/app/paths";
import { useQueryString } from "@/app/useQueryString";
import { DialogButton } from "@/components/DialogButton";
import { DropArea } from "@/components/DropArea";
import { Empty } from "@/components/Empty";
import { Loaded } from "@/components/Loaded";
import { Page } from "@/components/Page";
import { PageHeader } from "@/components/PageHeader";
import { Pager, usePaging } from "@/components/Pager";
import { Panel } from "@/components/Panel";
import { SearchBox } from "@/components/SearchBox";
import { TextLink } from "@/components/TextLink";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { CallTable } from "@/features/calls/CallTable";
import { route } from "@/text/format";
import { VoyageDialog } from "./VoyageDialog";

const HEAD_BYTES = 2000;

/** It only picks the page to open. The server reads the file, and either page leads to the other. */
async function isLoneBayPlan([file, other]: File[]): Promise<boolean> {
  const head = file && !other ? await file.slice(0, HEAD_BYTES).text() : "";
  return /UNH\W.*BAPLIE/s.test(head);
}

export function HomePage() {
  const navigate = useNavigate();
  const search = useQueryString()[0].get("q") ?? undefined;
  const voyages = useVoyages({ search, ...usePaging("voyages") });
  // A search finds calls by name wherever they are. Otherwise a voyage lists its own.
  const calls = useCalls({ search, in_voyage: search ? undefined : false, ...usePaging() });
  const nothing = voyages.data?.total === 0 && calls.data?.total === 0;
  const mayPlan = useMay("planner");
  const open = async (files: File[]) => {
    const looking = !mayPlan || (await isLoneBayPlan(files));
    await navigate(looking ? paths.look : paths.newCall(), { state: { files } });
  };

  return (
    <Page>
      <PageHeader
        title="Voyages and calls"
        actions={
          <>
            <SearchBox label="Find a voyage or a call" />
            <Button component={Link} to={paths.look} variant="default">
              Look at a ship
            </Button>
            <DialogButton dialog={(close) => <VoyageDialog onClose={close} />}>
              New voyage
            </DialogButton>
          </>
        }
      />
      {nothing && search && <Empty title="Nothing has that name" hint="Try a part of it." />}
      {nothing && !search && (
        <Empty
          title="No calls yet"
          hint={
            <>
              Start from your own files below. With none at hand, start Baywise with{" "}
              <code>baywise serve --demo</code>.
            </>
          }
        />
      )}
      <Loaded query={voyages} what="the voyages">
        {(page) => (
          <>
            {page.items.map((voyage) => (
              <VoyagePanel key={voyage.id} voyage={voyage} />
            ))}
            <Pager page={page} name="voyages" />
            <Loaded query={calls} what="the calls">
              {(found) =>
                found.total > 0 && (
                  <Panel flush title={search ? "Calls" : "Calls outside a voyage"}>
                    <CallTable calls={found.items} />
                    <Pager page={found} />
                  </Panel>
                )
              }
            </Loaded>
          </>
        )}
      </Loaded>
      <DropArea
        title={
          mayPlan
            ? "Drop a BAPLIE to look at the ship, or a call’s files to plan it"
            : "Drop a BAPLIE to look at the ship"
        }
        hint={
          mayPlan
            ? "To plan, an arrival bay plan (BAPLIE) and a load list (COPRAR or a spreadsheet) are enough."
            : "Nothing is stored."
        }
        height={120}
        onFiles={open}
      />
    </Page>
  );
}

function VoyagePanel({ voyage }: { voyage: Voyage }) {
  return (
    <Panel
      flush
      title={
        <TextLink to={paths.voyage(voyage.id)} fw={600}>
          {voyage.name}
        </TextLink>
      }
      hint={[voyage.vessel_name, route(voyage.rotation)].filter(Boolean).join(" · ")}
      actions={
        <>
          <Button component={Link} to={paths.route(voyage.id)} variant="subtle">
            Route and forecasts
          </Button>
          <ForPlanners>
            <Button component={Link} to={paths.newCall(voyage.id)} variant="subtle">
              Add a call
            </Button>
          </ForPlanners>
        </>
      }
    >
      {voyage.calls.length > 0 ? (
        <CallTable calls={voyage.calls} />
      ) : (
        <Text c="dimmed" p="sm">
          No calls yet. Add one from its bay plan and load list.
        </Text>
      )}
    </Panel>
  );
}
