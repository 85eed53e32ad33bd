import { Modal } from "@mantine/core";
import { useCall } from "@/api/queries/calls";
import { useJob } from "@/api/queries/jobs";
import { Empty } from "@/components/Empty";
import { Failure } from "@/components/Failure";
import { Loaded } from "@/components/Loaded";
import { Loading } from "@/components/Loading";
import { ChoiceForm } from "./ChoiceForm";
import { usePlanSummary } from "./queries";
import { SendOut } from "./SendOut";

interface Props {
  planId: number;
  opened: boolean;
  onClose: () => void;
}

/** Makes a plan its call's chosen one, and then offers the exports. */
export function ChooseDialog({ planId, opened, onClose }: Props) {
  return (
    <Modal opened={opened} onClose={onClose} title="Choose and send out" size={560}>
      <Content planId={planId} onClose={onClose} />
    </Modal>
  );
}

function Content({ planId, onClose }: Omit<Props, "opened">) {
  const planQuery = usePlanSummary(planId);
  const jobQuery = useJob(planQuery.data?.job_id, planQuery.data?.leg);
  const callQuery = useCall(jobQuery.data?.call_id ?? undefined);
  const [plan, job] = [planQuery.data, jobQuery.data];

  if (!plan || !job) {
    const failed = [planQuery, jobQuery].find(({ error }) => error);
    return failed ? (
      <Failure what="the plan" error={failed.error} retry={() => failed.refetch()} />
    ) : (
      <Loading what="the plan" />
    );
  }
  if (job.call_id === null) {
    const hint = "The plan can still be read and exported, but not chosen.";
    return <Empty title={`The call ${job.name} is deleted`} hint={hint} />;
  }
  return (
    <Loaded query={callQuery} what="the call">
      {({ choice }) =>
        choice?.plan_id === plan.id ? (
          <SendOut {...{ plan, job, choice, onClose }} />
        ) : (
          <ChoiceForm {...{ plan, job, onClose }} former={choice} />
        )
      }
    </Loaded>
  );
}
