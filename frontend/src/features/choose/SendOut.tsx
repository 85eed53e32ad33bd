import { Button, Group, SimpleGrid, Stack, Text } from "@mantine/core";
import { Download } from "lucide-react";
import type { Schemas } from "@/api/client";
import type { Job } from "@/api/queries/jobs";
import { useWrite } from "@/api/useWrite";
import { Banner } from "@/components/Banner";
import { Refusal } from "@/components/Failure";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { estimatedParts } from "@/text/estimates";
import { ChoiceRecord } from "./ChoiceRecord";
import { EXPORTS } from "./exports";
import { type ListedPlan, withdrawChoice } from "./queries";
import { StaleCautions } from "./StaleCautions";
import { useSending } from "./useSending";

interface Props {
  plan: ListedPlan;
  job: Job;
  choice: Schemas["Choice"];
  onClose: () => void;
}

export function SendOut({ plan, job, choice, onClose }: Props) {
  const sending = useSending(plan.id);
  const withdrawal = useWrite(() => withdrawChoice(plan.id));
  return (
    <Stack gap="sm">
      <Banner tone={plan.outdated ? "info" : plan.seaworthy ? "good" : "bad"}>
        Plan {plan.number} was <ChoiceRecord choice={choice} />
      </Banner>
      <StaleCautions plan={plan} />
      {sending.dialog}
      <SimpleGrid cols={2} spacing={6}>
        {EXPORTS.map((kind, index) => (
          <Button
            key={kind.label}
            autoFocus={index === 0}
            variant="default"
            h={46}
            justify="start"
            leftSection={<Download size={16} />}
            loading={sending.pending === kind}
            onClick={() => sending.start(kind)}
          >
            <Text span ta="left" fw={600} lh={1.3}>
              {kind.label}
              <Text span display="block" size="xs" c="dimmed">
                {kind.hint}
              </Text>
            </Text>
          </Button>
        ))}
      </SimpleGrid>
      <Text size="xs" c="dimmed">
        {job.estimated.length > 0 && `Estimated for this ship: ${estimatedParts(job.estimated)}. `}
        Baywise is a planning aid: the ship’s approved loading computer has the last word.
      </Text>
      <Refusal error={withdrawal.error} />
      <Group justify="space-between">
        <ForPlanners>
          <Button
            variant="default"
            loading={withdrawal.isPending}
            onClick={() => withdrawal.mutate()}
          >
            Withdraw the choice
          </Button>
        </ForPlanners>
        <Button onClick={onClose}>Done</Button>
      </Group>
    </Stack>
  );
}
