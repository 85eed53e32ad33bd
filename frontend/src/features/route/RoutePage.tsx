import { Button } from "@mantine/core";
import { Link } from "react-router";
import { isActive, type Job, useJobs } from "@/api/queries/jobs";
import { useVoyage, type Voyage } from "@/api/queries/voyages";
import { paths } from "@/app/paths";
import { useRouteId } from "@/app/useRouteId";
import { Banner } from "@/components/Banner";
import { DialogButton } from "@/components/DialogButton";
import { Empty } from "@/components/Empty";
import { Estimated } from "@/components/Estimated";
import { Loaded } from "@/components/Loaded";
import { Page } from "@/components/Page";
import { PageHeader } from "@/components/PageHeader";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { list } from "@/text/format";
import { NewForecastDialog } from "./ForecastDialog";
import { PlanVoyageDialog } from "./PlanVoyageDialog";
import { sailedTo } from "./progress";
import { type Route, useVoyageRoute } from "./queries";
import { RouteSteps } from "./RouteSteps";

/** A voyage as it stands: each call's chosen plan, else its latest recommended one. */
export function RoutePage() {
  const id = useRouteId();
  const voyage = useVoyage(id);
  const latest = useJobs({ voyage_id: id, limit: 1 }).data?.items[0];
  const route = useVoyageRoute(id, latest);
  return (
    <Loaded query={voyage} what="the voyage">
      {(voyage) => (
        <Loaded query={route} what="the route">
          {(route) => <Standing {...{ voyage, route, latest }} />}
        </Loaded>
      )}
    </Loaded>
  );
}

function Standing({ voyage, route, latest }: { voyage: Voyage; route: Route; latest?: Job }) {
  const hasCalls = route.calls.length > 0;
  return (
    <Page fill>
      <PageHeader
        title="Route"
        trail={[
          { label: "Voyages", to: paths.home },
          { label: voyage.name, to: paths.voyage(voyage.id) },
        ]}
        status={<Estimated parts={route.estimated} />}
        actions={
          hasCalls && (
            <>
              <DialogButton
                dialog={(close) => <NewForecastDialog voyage={voyage} onClose={close} />}
              >
                Add a call with a forecast
              </DialogButton>
              <DialogButton
                variant="filled"
                dialog={(close) => (
                  <PlanVoyageDialog voyageId={voyage.id} route={route} onClose={close} />
                )}
              >
                Plan the voyage
              </DialogButton>
            </>
          )
        }
      />
      <Advice voyageId={voyage.id} {...{ route, latest }} />
      {hasCalls ? (
        <RouteSteps route={route} editable />
      ) : (
        <Empty title="No calls yet" hint="Add the first from its bay plan and load list.">
          <ForPlanners>
            <Button component={Link} to={paths.newCall(voyage.id)}>
              Add a call
            </Button>
          </ForPlanners>
        </Empty>
      )}
    </Page>
  );
}

function Advice({ voyageId, route, latest }: { voyageId: number; route: Route; latest?: Job }) {
  const open = (job: Job, label: string) => (
    <Button component={Link} to={paths.job(job.id)} variant="default">
      {label}
    </Button>
  );
  const stale = route.calls
    .slice(sailedTo(route.calls))
    .filter((call) => call.stale)
    .map((call) => call.port);
  if (latest && isActive(latest)) {
    return (
      <Banner tone="info" actions={open(latest, "Watch it")}>
        A search is under way.
      </Banner>
    );
  }
  if (latest?.kind === "voyage" && latest.result && !latest.outdated && !latest.chosen_plan_id) {
    return (
      <Banner tone="info" actions={open(latest, "Review and choose")}>
        Search {latest.id} has planned the voyage. Its plans are not chosen yet.
      </Banner>
    );
  }
  if (stale.length === 0) return null;
  const again = (
    <DialogButton dialog={(onClose) => <PlanVoyageDialog {...{ voyageId, route, onClose }} />}>
      Plan again from there
    </DialogButton>
  );
  return (
    <Banner tone="warn" actions={again}>
      Stale at {list(stale)}: the call, or a choice before it, has changed since its plan was made.
      Nothing is deleted.
    </Banner>
  );
}
