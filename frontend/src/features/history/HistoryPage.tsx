import { Button, Checkbox, NativeSelect, Text, TextInput } from "@mantine/core";
import { useState } from "react";
import { Link, useNavigate } from "react-router";
import { type Job, type JobFilter, useJobs } from "@/api/queries/jobs";
import { paths } from "@/app/paths";
import { useQueryString } from "@/app/useQueryString";
import { type Column, DataTable } from "@/components/DataTable";
import { Empty } from "@/components/Empty";
import { Loaded } from "@/components/Loaded";
import { Page } from "@/components/Page";
import { PageHeader } from "@/components/PageHeader";
import { Pager, usePaging } from "@/components/Pager";
import { Panel } from "@/components/Panel";
import { SearchBox } from "@/components/SearchBox";
import { TextLink } from "@/components/TextLink";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { JobStatus, STATUSES } from "@/features/jobs/JobStatus";
import { ResultSummary } from "@/features/jobs/ResultSummary";
import { RunAgain } from "@/features/jobs/RunAgain";
import { describeSettings } from "@/features/settings/describe";
import { count, moment, NONE } from "@/text/format";

const STATUS_OPTIONS = Object.entries(STATUSES).map(([value, { label }]) => ({ value, label }));

const COLUMNS: Column<Job>[] = [
  {
    title: "Search",
    width: 100,
    cell: ({ id, kind }) => (
      <TextLink to={paths.job(id)}>
        {kind === "voyage" ? "Voyage search" : "Search"} {id}
      </TextLink>
    ),
  },
  {
    title: "Call",
    width: "17%",
    cell: ({ name, call_id }) =>
      call_id === null ? (
        `${name} (deleted)`
      ) : (
        <TextLink to={paths.call(call_id)} fw={400} c="inherit">
          {name}
        </TextLink>
      ),
  },
  { title: "Started", width: 160, cell: (job) => moment(job.created_at) },
  { title: "By", cell: (job) => job.created_by },
  {
    title: "Settings",
    width: "17%",
    cell: (job) => `${job.from_plan_id ? "From a plan, " : ""}${describeSettings(job.settings)}`,
  },
  { title: "State", cell: (job) => <JobStatus job={job} /> },
  { title: "Plans", figure: true, cell: (job) => job.result?.plan_count ?? NONE },
  {
    title: "Recommended plan",
    cell: ({ error, result, estimated }) =>
      error ? (
        <Text c="red.7" lineClamp={2} maw={340}>
          {error}
        </Text>
      ) : (
        <ResultSummary result={result} estimated={estimated} />
      ),
  },
  {
    title: "Actions",
    controls: true,
    cell: (job) => <RunAgain job={job} variant="subtle" size="compact-xs" />,
  },
];

function filterIn(query: URLSearchParams): JobFilter {
  const status = query.get("status") ?? "";
  const since = new Date(`${query.get("since")}T00:00`);
  return {
    search: query.get("q") ?? undefined,
    status: Object.hasOwn(STATUSES, status) ? [status as Job["status"]] : undefined,
    call_id: Number(query.get("call")) || undefined,
    since: since.getTime() > 0 ? since.toISOString() : undefined,
  };
}

export function HistoryPage() {
  const [query] = useQueryString();
  const filter = filterIn(query);
  const jobs = useJobs({ ...filter, ...usePaging() });
  const navigate = useNavigate();
  // The plan that stands for each ticked search: its chosen one, else its recommended one.
  const [ticked, setTicked] = useState<number[]>([]);
  const [first, second] = ticked;

  const tick: Column<Job> = {
    title: "Compare",
    controls: true,
    width: 32,
    cell: (job) => {
      const plan = job.chosen_plan_id ?? job.result?.recommended_plan_id;
      if (!plan) return null;
      const others = ticked.filter((other) => other !== plan);
      return (
        <Checkbox
          aria-label={`Compare search ${job.id}`}
          checked={ticked.includes(plan)}
          onChange={({ target }) =>
            setTicked(target.checked ? [...others, plan].slice(-2) : others)
          }
        />
      );
    },
  };

  return (
    <Page>
      <PageHeader title="History" actions={<Filters />} />
      <Panel
        flush
        title={jobs.data ? count(jobs.data.total, "search", "searches") : "Searches"}
        hint="Tick two to compare their chosen, or else recommended, plans."
        actions={
          <Button
            disabled={!second}
            onClick={() => first && second && navigate(paths.compare(first, second))}
          >
            Compare
          </Button>
        }
      >
        <Loaded query={jobs} what="the history">
          {(page) => (
            <>
              {page.total > 0 ? (
                <DataTable label="Searches" columns={[tick, ...COLUMNS]} rows={page.items} />
              ) : (
                <NoSearches filtered={Object.values(filter).some(Boolean)} />
              )}
              <Pager page={page} />
            </>
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}

function Filters() {
  const [query, change] = useQueryString();
  return (
    <>
      {query.has("call") && (
        <Button variant="light" onClick={() => change({ call: null, from: null })}>
          Show all calls
        </Button>
      )}
      <SearchBox label="Call, vessel or person" />
      <NativeSelect
        aria-label="State"
        data={[{ value: "", label: "Any state" }, ...STATUS_OPTIONS]}
        value={query.get("status") ?? ""}
        onChange={(event) => change({ status: event.currentTarget.value, from: null })}
      />
      <TextInput
        type="date"
        aria-label="Since"
        leftSection={<Text size="xs">Since</Text>}
        leftSectionWidth={48}
        max="8999-12-31"
        defaultValue={query.get("since") ?? ""}
        onChange={(event) => change({ since: event.currentTarget.value, from: null })}
      />
    </>
  );
}

function NoSearches({ filtered }: { filtered: boolean }) {
  if (filtered) return <Empty title="No search matches" hint="Ease the filters above." />;
  return (
    <Empty title="No searches yet" hint="Each search is kept here, with its settings and plans.">
      <ForPlanners>
        <Button component={Link} to={paths.newCall()}>
          Plan a call
        </Button>
      </ForPlanners>
    </Empty>
  );
}
