import { type ButtonProps, Checkbox, Text } from "@mantine/core";
import { useState } from "react";
import { type Job, rerunJob, useStart } from "@/api/queries/jobs";
import { Banner } from "@/components/Banner";
import { DialogButton } from "@/components/DialogButton";
import { FormDialog } from "@/components/FormDialog";
import { describeSettings } from "@/features/settings/describe";

export function RunAgain({ job, ...button }: ButtonProps & { job: Job }) {
  return (
    <DialogButton {...button} dialog={(close) => <Dialog job={job} onClose={close} />}>
      Run again
    </DialogButton>
  );
}

function Dialog({ job, onClose }: { job: Job; onClose: () => void }) {
  const [reseed, setReseed] = useState(true);
  const rerun = useStart(() =>
    rerunJob(job.id, reseed ? 1 + Math.floor(Math.random() * 9999) : null),
  );
  return (
    <FormDialog
      title={`Run search ${job.id} again`}
      action="Start"
      request={rerun}
      onSubmit={() => rerun.mutate(undefined, { onSuccess: onClose })}
      onClose={onClose}
    >
      <Text>
        A new search of {job.name}, with the same cargo and settings (
        {describeSettings(job.settings)}). This one stays in the history.
      </Text>
      {job.outdated && (
        <Banner tone="warn">
          The call has changed since. To plan it as it is now, start from the call’s page.
        </Banner>
      )}
      <Checkbox
        label="Use a new seed, to find other plans"
        checked={reseed}
        onChange={() => setReseed(!reseed)}
      />
    </FormDialog>
  );
}
