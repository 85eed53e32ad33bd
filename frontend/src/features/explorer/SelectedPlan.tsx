import { Button, Group, Menu, Stack, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { ChevronDown } from "lucide-react";
import { Link } from "react-router";
import { paths } from "@/app/paths";
import { Panel } from "@/components/Panel";
import { ChooseDialog } from "@/features/choose/ChooseDialog";
import { ExportMenu } from "@/features/choose/ExportMenu";
import { FigureList } from "./FigureList";
import { type Plan, planTitle } from "./front";
import type { Objective } from "./objectives";
import { PlanBadges } from "./PlanBadges";

interface Props {
  plan: Plan;
  plans: Plan[];
  objectives: Objective[];
}

function summary(plan: Plan): string {
  if (plan.against_recommended) {
    return plan.against_recommended.sentence.replace(/^It/, "Against the recommended plan, it");
  }
  return plan.seaworthy
    ? "It has the lowest handling cost, counting shifts on the quay and relocations in the yard."
    : "It comes closest to the limits, but breaks some. Its bay plans show where.";
}

export function SelectedPlan({ plan, plans, objectives }: Props) {
  const [choosing, dialog] = useDisclosure();
  const recommended = plans.find(({ names }) => names.includes("recommended"));
  return (
    <Panel title={`Plan ${plan.number}`} flex="none" actions={<ExportMenu planId={plan.id} />}>
      <Stack gap={8}>
        <Group gap={4} mih={20}>
          <PlanBadges plan={plan} />
          {plan.seaworthy && (
            <Text size="xs" c="green.7" fw={550} ml={2}>
              Within all limits
            </Text>
          )}
        </Group>
        <Text aria-live="polite" mih={57}>
          {summary(plan)}
        </Text>
        <FigureList
          objectives={objectives}
          plan={plan}
          against={plan === recommended ? undefined : recommended}
        />
        <Group gap={6} wrap="nowrap" grow preventGrowOverflow={false}>
          <Button component={Link} to={paths.plan(plan.id)} variant="default">
            Bay plans
          </Button>
          <CompareMenu plan={plan} plans={plans} />
          <Button onClick={dialog.open} variant={plan.chosen ? "light" : "filled"}>
            {plan.chosen ? "Send out" : "Choose"}
          </Button>
        </Group>
        <Text fz={11} c="dimmed">
          The ship’s approved loading computer has the last word.
        </Text>
      </Stack>
      <ChooseDialog planId={plan.id} opened={choosing} onClose={dialog.close} />
    </Panel>
  );
}

function CompareMenu({ plan, plans }: Omit<Props, "objectives">) {
  const others = plans
    .filter((other) => other !== plan)
    .sort((a, b) => Math.sign(b.names.length) - Math.sign(a.names.length));
  return (
    <Menu>
      <Menu.Target>
        <Button variant="default" rightSection={<ChevronDown size={14} />} disabled={!others[0]}>
          Compare
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah={300} style={{ overflowY: "auto" }}>
        {others.map((other) => (
          <Menu.Item key={other.id} component={Link} to={paths.compare(other.id, plan.id)}>
            {planTitle(other)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
