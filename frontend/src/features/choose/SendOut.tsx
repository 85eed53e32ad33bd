import { Button, Group, SimpleGrid, Stack, Text } from "@mantine/core";
import { Download } from "lucide-react";
import type { Schemas } from "@/api/client";
import type { Job } from "@/api/queries/jobs";
import { useWrite } from "@/api/useWrite";
import { Banner } from "@/components/Banner";
import { Refusal } from "@/components/Failure";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { estimatedParts } from "@/text/estimates";
import type { Plan } from "@/text/planNames";
import { ChoiceRecord } from "./ChoiceRecord";
import { EXPORTS, useExport } from "./exports";
import { withdrawChoice } from "./queries";

interface Props {
  plan: Plan;
  job: Job;
  choice: Schemas["Choice"];
  onClose: () => void;
}

export function SendOut({ plan, job, choice, onClose }: Props) {
  const download = useExport(plan.id);
  const withdrawal = useWrite(() => withdrawChoice(plan.id));
  return (
    <Stack gap="sm">
      <Banner tone={plan.seaworthy ? "good" : "bad"}>
        Plan {plan.number} was <ChoiceRecord choice={choice} />
      </Banner>
      {job.outdated && <Banner tone="warn">The call has changed since it was made.</Banner>}
      <SimpleGrid cols={2} spacing={6}>
        {EXPORTS.map((kind, index) => (
          <Button
            key={kind.label}
            autoFocus={index === 0}
            variant="default"
            h={46}
            justify="start"
            leftSection={<Download size={16} />}
            loading={download.isPending && download.variables === kind}
            onClick={() => download.mutate(kind)}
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
