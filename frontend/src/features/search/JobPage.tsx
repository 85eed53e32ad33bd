import { Button, Text } from "@mantine/core";
import { useMemo } from "react";
import { Link } from "react-router";
import type { Schemas } from "@/api/client";
import { deleteJob, isActive, useJob, usePlans } from "@/api/queries/jobs";
import { paths } from "@/app/paths";
import { useRouteId } from "@/app/useRouteId";
import { Banner } from "@/components/Banner";
import { DeleteButton } from "@/components/DeleteButton";
import { Empty } from "@/components/Empty";
import { Estimated } from "@/components/Estimated";
import { Loaded } from "@/components/Loaded";
import { Page } from "@/components/Page";
import { PageHeader } from "@/components/PageHeader";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { Explorer } from "@/features/explorer/Explorer";
import { GrowingFront } from "@/features/explorer/GrowingFront";
import { type Objective, objectivesFor } from "@/features/explorer/objectives";
import { JobStatus } from "@/features/jobs/JobStatus";
import { RunAgain } from "@/features/jobs/RunAgain";
import { SearchProgress } from "@/features/jobs/SearchProgress";
import { RouteJob } from "@/features/route/RouteJob";
import { describeSettings } from "@/features/settings/describe";
import { list, moment } from "@/text/format";
import { ReplanFront } from "./ReplanFront";

type Job = Schemas["JobDetail"];

export function JobPage() {
  const query = useJob(useRouteId());
  return (
    <Loaded query={query} what="the search">
      {(job) => {
        const View = job.kind === "voyage" ? RouteJob : Search;
        return <View key={job.id} job={job} lost={query.error} />;
      }}
    </Loaded>
  );
}

function Search({ job, lost }: { job: Job; lost: unknown }) {
  const { settings, required_gm_m: requiredGmM, estimated } = job;
  const objectives = useMemo(
    () => objectivesFor({ limits: settings.limits, requiredGmM, estimated }),
    [settings, requiredGmM, estimated],
  );
  return (
    <Page fill>
      <Header job={job} />
      {job.look_ahead?.note && <Banner tone="warn">{job.look_ahead.note}</Banner>}
      {isActive(job) ? (
        <GrowingFront
          front={job.progress?.front ?? []}
          objectives={objectives}
          shiftCost={settings.shift_cost}
        >
          <SearchProgress job={job} lost={lost} />
        </GrowingFront>
      ) : job.result ? (
        <Plans job={job} objectives={objectives} />
      ) : (
        <Empty
          title={job.status === "failed" ? "The search failed" : "The search was cancelled"}
          hint={job.error ?? "It had no plans yet. Run it again, or change the limits first."}
        />
      )}
    </Page>
  );
}

function Header({ job }: { job: Job }) {
  const call = job.call_id === null ? undefined : paths.call(job.call_id);
  const ahead = job.look_ahead?.ports.length
    ? ` · looks ahead to ${list(job.look_ahead.ports)}`
    : "";
  const about = `${job.created_by}, ${moment(job.created_at)} · ${describeSettings(job.settings)}${ahead}`;
  return (
    <PageHeader
      title={`Search ${job.id}`}
      trail={[{ label: call ? job.name : `${job.name} (deleted)`, to: call ?? paths.history }]}
      status={
        <>
          <JobStatus job={job} />
          <Estimated parts={job.estimated} />
          <Text size="xs" flex="1 1 0" truncate title={about}>
            {about}
          </Text>
        </>
      }
      actions={
        !isActive(job) && (
          <>
            {call && (
              <ForPlanners>
                <Button component={Link} to={call} variant="default">
                  Change the limits
                </Button>
              </ForPlanners>
            )}
            <RunAgain job={job} />
            <DeleteButton
              name={`search ${job.id}`}
              consequence="All its plans go with it, edited ones too. The call stays."
              remove={() => deleteJob(job.id)}
              returnTo={call ?? paths.history}
            />
          </>
        )
      }
    />
  );
}

function Plans({ job, objectives }: { job: Job; objectives: Objective[] }) {
  const query = usePlans(job.id);
  const link = (to: string, label: string) => (
    <Button component={Link} to={to} variant="default">
      {label}
    </Button>
  );
  return (
    <>
      {job.result?.seaworthy === false && (
        <Banner
          tone="bad"
          actions={link(paths.plan(job.result.recommended_plan_id), "See the violations")}
        >
          <b>The search found no seaworthy plan.</b> These come closest. Search for longer, ease a
          limit or cancel some loads.
        </Banner>
      )}
      {job.outdated && job.call_id !== null && (
        <Banner tone="warn" actions={link(paths.call(job.call_id), "Go to the call")}>
          The call, its limits or the rules have changed since this search. Plans that no longer
          hold are marked as outdated.
        </Banner>
      )}
      <Loaded query={query} what="the plans">
        {(plans) => (
          <>
            {job.from_plan_id !== null && <ReplanFront jobId={job.id} plans={plans} />}
            <Explorer job={job} plans={plans} objectives={objectives} />
          </>
        )}
      </Loaded>
    </>
  );
}
