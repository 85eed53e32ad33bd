import { Button, Checkbox, Group, Stack, Text, Textarea, TextInput } from "@mantine/core";
import { useLocalStorage } from "@mantine/hooks";
import { useState } from "react";
import type { Schemas } from "@/api/client";
import type { Job } from "@/api/queries/jobs";
import { useSession } from "@/api/queries/session";
import { useWrite } from "@/api/useWrite";
import { Banner } from "@/components/Banner";
import { Refusal } from "@/components/Failure";
import { ResultSummary } from "@/features/jobs/ResultSummary";
import { boxes, count } from "@/text/format";
import { planTitle } from "@/text/planNames";
import { ChoiceRecord } from "./ChoiceRecord";
import { choosePlan, type ListedPlan } from "./queries";
import { StaleCautions } from "./StaleCautions";

interface Props {
  plan: ListedPlan;
  job: Job;
  /** The choice that this one would replace. */
  former: Schemas["Choice"] | null;
  onClose: () => void;
}

export function ChoiceForm({ plan, job, former, onClose }: Props) {
  const [name, setName] = useLocalStorage({ key: "baywise.planner", defaultValue: "" });
  const { accounts } = useSession();
  const [note, setNote] = useState("");
  const [accepted, setAccepted] = useState(false);
  const doubtful = !plan.seaworthy || plan.outdated;
  const choice = useWrite(() =>
    choosePlan(plan.id, {
      note: note.trim(),
      chosen_by: name.trim() || null,
      replaces_plan_id: former?.plan_id,
      accept_violations: accepted && !plan.seaworthy,
      accept_outdated: accepted && plan.outdated,
    }),
  );

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        choice.mutate();
      }}
    >
      <Stack gap="sm">
        <div>
          <Text fw={600}>
            {job.name}: {planTitle(plan)}
          </Text>
          <ResultSummary result={plan} estimated={job.estimated} />
        </div>
        <Cautions {...{ plan, former }} />
        {!accounts && (
          <TextInput
            label="Your name"
            description="Left empty, the name of this computer’s user is recorded."
            maxLength={200}
            value={name}
            onChange={(event) => setName(event.currentTarget.value)}
          />
        )}
        <Textarea
          label="Note (optional)"
          autoFocus
          placeholder="Why this one, or who agreed to it"
          maxLength={2000}
          value={note}
          onChange={(event) => setNote(event.currentTarget.value)}
        />
        {doubtful && (
          <Checkbox
            label="I have read this, and choose the plan all the same"
            checked={accepted}
            onChange={() => setAccepted(!accepted)}
          />
        )}
        <Refusal error={choice.error} />
        <Group justify="end" gap="xs">
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button type="submit" loading={choice.isPending} disabled={doubtful && !accepted}>
            Choose this plan
          </Button>
        </Group>
      </Stack>
    </form>
  );
}

function Cautions({ plan, former }: Pick<Props, "plan" | "former">) {
  return (
    <>
      {!plan.seaworthy && (
        <Banner tone="bad">
          It is not safe to load: it has {count(plan.violation_count, "violation")}.
        </Banner>
      )}
      <StaleCautions plan={{ ...plan, superseded_by: null }} />
      {plan.left_behind_count > 0 && (
        <Banner tone="warn">It leaves {boxes(plan.left_behind_count)} behind.</Banner>
      )}
      {former && (
        <Banner tone="info">
          It replaces the plan <ChoiceRecord choice={former} />
        </Banner>
      )}
    </>
  );
}
