import { Badge } from "@mantine/core";
import type { Job } from "@/api/queries/jobs";

export const STATUSES: Record<Job["status"], { label: string; color: string }> = {
  queued: { label: "Waiting", color: "gray" },
  running: { label: "Searching", color: "sea" },
  done: { label: "Finished", color: "gray" },
  stopped: { label: "Stopped early", color: "gray" },
  cancelled: { label: "Cancelled", color: "gray" },
  failed: { label: "Failed", color: "red" },
};

export function JobStatus({ job }: { job: Job }) {
  const { label, color } = STATUSES[job.status];
  if (!job.chosen_plan_id) return <Badge color={color}>{label}</Badge>;
  return <Badge color={job.outdated ? "yellow" : "green"}>Plan chosen</Badge>;
}
