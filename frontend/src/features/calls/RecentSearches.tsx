import { Divider, Group, Stack, Text } from "@mantine/core";
import { Fragment } from "react";
import type { Job } from "@/api/queries/jobs";
import { paths } from "@/app/paths";
import { Empty } from "@/components/Empty";
import { Panel } from "@/components/Panel";
import { TextLink } from "@/components/TextLink";
import { JobStatus } from "@/features/jobs/JobStatus";
import { ResultSummary } from "@/features/jobs/ResultSummary";
import { describeSettings } from "@/features/settings/describe";
import { moment } from "@/text/format";

interface Props {
  callId: number;
  jobs: Job[];
  total: number;
}

export function RecentSearches({ callId, jobs, total }: Props) {
  return (
    <Panel
      flush
      h="100%"
      title="Searches"
      actions={total > 1 && <TextLink to={paths.historyOf(callId)}>All {total}</TextLink>}
    >
      {total === 0 && (
        <Empty
          title="None yet"
          hint="The limits as they stand suit most calls. Start the search, and watch the plans come in."
        />
      )}
      {jobs.map((job) => (
        <Fragment key={job.id}>
          <Stack gap={2} px="sm" py={8}>
            <Group justify="space-between">
              <TextLink to={paths.job(job.id)}>Search {job.id}</TextLink>
              <JobStatus job={job} />
            </Group>
            {job.result && <ResultSummary result={job.result} estimated={job.estimated} />}
            {job.error && (
              <Text c="red.7" lineClamp={3}>
                {job.error}
              </Text>
            )}
            <Text size="xs" c="dimmed">
              {job.created_by}, {moment(job.created_at)} · {describeSettings(job.settings)}
            </Text>
          </Stack>
          <Divider color="var(--bw-line)" />
        </Fragment>
      ))}
    </Panel>
  );
}
