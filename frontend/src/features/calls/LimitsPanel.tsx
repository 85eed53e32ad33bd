import { Button } from "@mantine/core";
import { useForm } from "@mantine/form";
import { Play } from "lucide-react";
import type { Schemas } from "@/api/client";
import { type Call, editCall } from "@/api/queries/calls";
import { startJob, useStart } from "@/api/queries/jobs";
import { useMay } from "@/api/queries/session";
import { useWrite } from "@/api/useWrite";
import { Refusal } from "@/components/Failure";
import { Panel } from "@/components/Panel";
import { SettingsFields } from "@/features/settings/SettingsFields";
import { DEFAULT_SEARCH, faults, toSettings, toValues } from "@/features/settings/settingsForm";

interface Props {
  call: Call;
  /** The settings of the call's last search. */
  last?: Schemas["Settings"];
}

export function LimitsPanel({ call, last }: Props) {
  const mayStart = useMay("planner");
  const form = useForm({
    initialValues: toValues({ ...DEFAULT_SEARCH, ...last, limits: call.limits }),
    validate: faults,
  });
  async function keepLimits({ limits }: Schemas["Settings"]) {
    const kept = toSettings(form.getInitialValues()).limits;
    if (JSON.stringify(kept) !== JSON.stringify(limits)) await editCall(call, { limits });
    form.setInitialValues(form.getValues());
    form.resetDirty();
  }
  const save = useWrite(keepLimits);
  const start = useStart(async (settings: Schemas["Settings"]) => {
    await keepLimits(settings);
    return startJob(call.id, { settings });
  });

  return (
    <form onSubmit={form.onSubmit((values) => start.mutate(toSettings(values)))}>
      <Panel
        flush
        title="Limits"
        hint={
          mayStart
            ? "Starting saves them too. A replan uses the saved ones."
            : "Only a planner can save them."
        }
        actions={
          mayStart && (
            <>
              <Button
                variant="default"
                disabled={!form.isDirty()}
                loading={save.isPending}
                onClick={() => form.onSubmit((values) => save.mutate(toSettings(values)))()}
              >
                Save the limits
              </Button>
              <Button type="submit" leftSection={<Play size={13} />} loading={start.isPending}>
                Start the search
              </Button>
            </>
          )
        }
      >
        <Refusal error={start.error ?? save.error} />

        <SettingsFields form={form} />
      </Panel>
    </form>
  );
}
