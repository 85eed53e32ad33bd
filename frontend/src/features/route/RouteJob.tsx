import { Button, Text } from "@mantine/core";
import { Link } from "react-router";
import type { Schemas } from "@/api/client";
import { deleteJob, isActive } from "@/api/queries/jobs";
import { paths } from "@/app/paths";
import { Banner } from "@/components/Banner";
import { DeleteButton } from "@/components/DeleteButton";
import { DialogButton } from "@/components/DialogButton";
import { Empty } from "@/components/Empty";
import { Estimated } from "@/components/Estimated";
import { Loaded } from "@/components/Loaded";
import { Page } from "@/components/Page";
import { PageHeader } from "@/components/PageHeader";
import { JobStatus } from "@/features/jobs/JobStatus";
import { RunAgain } from "@/features/jobs/RunAgain";
import { SearchProgress } from "@/features/jobs/SearchProgress";
import { describeSettings } from "@/features/settings/describe";
import { count, moment } from "@/text/format";
import { ChooseRouteDialog } from "./ChooseRouteDialog";
import { type Route, useJobRoute } from "./queries";
import { RouteSteps } from "./RouteSteps";
import { RouteUnderWay } from "./RouteUnderWay";

type Job = Schemas["JobDetail"];

/** A search of a whole voyage: its progress, and then its plans port by port. */
export function RouteJob({ job, lost }: { job: Job; lost: unknown }) {
  const query = useJobRoute(job);
  return (
    <Page fill>
      <Header job={job} route={query.data} />
      {isActive(job) ? (
        <>
          <SearchProgress job={job} lost={lost} />
          {query.data && <RouteUnderWay route={query.data} progress={job.progress} />}
        </>
      ) : job.result ? (
        <Loaded query={query} what="the route">
          {(route) => (
            <>
              <Cautions route={route} />
              <RouteSteps route={route} />
            </>
          )}
        </Loaded>
      ) : (
        <Empty
          title={job.status === "failed" ? "The search failed" : "The search was cancelled"}
          hint={job.error ?? "It had no plans yet. Run it again."}
        />
      )}
    </Page>
  );
}

function Header({ job, route }: { job: Job; route?: Route }) {
  const back = job.voyage_id === null ? paths.history : paths.route(job.voyage_id);
  const open = route?.calls.some(({ plan }) => plan && !plan.chosen);
  return (
    <PageHeader
      title={`Voyage search ${job.id}`}
      trail={[{ label: job.voyage_id === null ? `${job.name} (deleted)` : job.name, to: back }]}
      status={
        <>
          <JobStatus job={job} />
          <Estimated parts={job.estimated} />
          <Text size="xs" flex="1 1 0" truncate>
            {job.created_by}, {moment(job.created_at)} · {describeSettings(job.settings)}
          </Text>
        </>
      }
      actions={
        !isActive(job) && (
          <>
            <RunAgain job={job} />
            <DeleteButton
              name={`search ${job.id}`}
              consequence="Its plans for every call go with it. The calls stay."
              remove={() => deleteJob(job.id)}
              returnTo={back}
            />
            <Button component={Link} to={back} variant="default">
              {job.voyage_id === null ? "History" : "The voyage’s route"}
            </Button>
            {route && open && (
              <DialogButton
                variant="filled"
                dialog={(close) => (
                  <ChooseRouteDialog jobId={job.id} route={route} onClose={close} />
                )}
              >
                Choose all these plans
              </DialogButton>
            )}
          </>
        )
      }
    />
  );
}

function Cautions({ route: { calls, totals } }: { route: Route }) {
  const unsafe = totals.planned_calls - totals.seaworthy_calls;
  return (
    <>
      {unsafe > 0 && (
        <Banner tone="bad">
          <b>{count(unsafe, "departure is", "departures are")} not seaworthy.</b> Search for longer,
          ease a limit or cancel some loads.
        </Banner>
      )}
      {totals.planned_calls < calls.length && (
        <Banner tone="info">
          The search was stopped after {totals.planned_calls} of {count(calls.length, "call")}.
        </Banner>
      )}
      {calls.some((call) => call.stale) && (
        <Banner tone="warn">
          A call, or a choice before it, has changed since this search. The plans marked stale no
          longer fit.
        </Banner>
      )}
    </>
  );
}
