import { Button, type ButtonProps } from "@mantine/core";
import { notifications } from "@mantine/notifications";
import type { Schemas } from "@/api/client";
import { messageOf } from "@/api/problem";
import type { Call } from "@/api/queries/calls";
import { startJob, useJob, useStart } from "@/api/queries/jobs";
import { ForPlanners } from "@/features/accounts/ForPlanners";

/** Starts from the chosen plan, or else from the recommended one. */
export function ReplanButton({ call, ...button }: ButtonProps & { call: Call }) {
  const { choice, result, planned_job_id } = call;
  const before = useJob(choice?.job_id ?? planned_job_id ?? undefined).data?.settings;
  const plan_id = choice?.plan_id ?? result?.recommended_plan_id;
  const replan = useStart((job: Schemas["NewJob"]) => startJob(call.id, job));

  function start() {
    if (!before || !plan_id) return;
    const { limits: _then, ...search } = before;
    replan.mutate(
      {
        // Without limits of its own, a search takes the call's.
        settings: { ...search, algorithm: "default" } as Schemas["Settings"],
        from_plan: { plan_id, fewest_changes: true, locked_containers: [], locked_bays: [] },
      },
      {
        onError: (error) =>
          notifications.show({
            color: "red",
            title: "The replan did not start",
            message: messageOf(error),
            autoClose: false,
          }),
      },
    );
  }

  return (
    <ForPlanners>
      <Button disabled={!before} loading={replan.isPending} onClick={start} {...button} />
    </ForPlanners>
  );
}
