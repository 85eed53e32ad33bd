import { Button, Progress, Stack, Text } from "@mantine/core";
import { Square } from "lucide-react";
import type { Schemas } from "@/api/client";
import { stopJob } from "@/api/queries/jobs";
import { useWrite } from "@/api/useWrite";
import { Refusal } from "@/components/Failure";
import { Panel } from "@/components/Panel";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { count, duration } from "@/text/format";

interface Stage {
  title: string;
  detail: string;
  /** How far it has come, where that is known. */
  fraction?: number;
}

function stageOf({ status, progress, queued_ahead, settings }: Schemas["JobDetail"]): Stage {
  if (status === "queued") {
    const detail = queued_ahead
      ? `It starts after ${count(queued_ahead, "other search", "other searches")}.`
      : "It starts as soon as a worker takes it up.";
    return { title: "Waiting to start", detail };
  }
  if (!progress) return { title: "Starting", detail: "Reading the call." };
  if (progress.phase === "compiling") {
    return {
      title: "Preparing the optimiser",
      detail:
        "The first search compiles the optimiser for this computer, which takes up to a minute. " +
        "It is done once, and does not come out of your search time.",
    };
  }
  if (progress.phase === "checking") {
    const detail = "Each plan is replayed move by move, and checked against every rule.";
    return { title: "Checking the plans", detail };
  }
  const title = progress.message ? `Planning ${progress.message}` : "Searching";
  const spent =
    settings.generations && !progress.message
      ? `Generation ${progress.generation} of ${settings.generations}`
      : `${duration(progress.elapsed_s)} of ${duration(settings.time_limit_s)}`;
  const detail = `${spent}, ${count(progress.moves_tried, "change")} tried. You can leave this page.`;
  return { title, detail, fraction: progress.fraction };
}

export function SearchProgress({ job, lost }: { job: Schemas["JobDetail"]; lost: unknown }) {
  const stop = useWrite(() => stopJob(job.id));
  const { title, detail, fraction } = stageOf(job);
  const hasPlans = !!(job.progress?.front.length || job.progress?.leg);
  return (
    <Panel
      flex="none"
      title={<span aria-live="polite">{job.stop_requested ? "Stopping" : title}</span>}
      hint={job.attempt > 1 && `Started again after an interruption (attempt ${job.attempt})`}
      actions={
        <ForPlanners>
          <Button
            variant="default"
            leftSection={<Square size={11} fill="currentColor" />}
            disabled={job.stop_requested || stop.isPending}
            onClick={() => stop.mutate()}
          >
            {hasPlans ? "Stop and keep these plans" : "Cancel the search"}
          </Button>
        </ForPlanners>
      }
    >
      <Stack gap={6}>
        <Progress
          aria-label="Progress of the search"
          value={100 * (fraction ?? 1)}
          animated={fraction === undefined}
          color={fraction === undefined ? "sea.3" : undefined}
          transitionDuration={fraction === undefined ? 0 : 500}
          key={title}
        />
        <Text c="dimmed">{detail}</Text>
        <Refusal error={stop.error ?? lost} />
      </Stack>
    </Panel>
  );
}
