import { Badge, Button, Group, Menu, Stack, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { ChevronDown } from "lucide-react";
import { Link } from "react-router";
import { type Job, useChangedSlots } from "@/api/queries/jobs";
import { paths } from "@/app/paths";
import { EstimateMark } from "@/components/Estimated";
import { Panel } from "@/components/Panel";
import { TextLink } from "@/components/TextLink";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { ChooseDialog } from "@/features/choose/ChooseDialog";
import { ExportMenu } from "@/features/choose/ExportMenu";
import { isEstimate } from "@/text/estimates";
import { count } from "@/text/format";
import { type Plan, planTitle } from "@/text/planNames";
import { againstBound } from "./costs";
import { FigureList } from "./FigureList";
import { Outlook } from "./Outlook";
import type { Objective } from "./objectives";
import { PlanBadges } from "./PlanBadges";
import { isStale, WhyStale } from "./Staleness";

interface Props {
  job: Job;
  plan: Plan;
  plans: Plan[];
  objectives: Objective[];
}

export function SelectedPlan({ job, plan, plans, objectives }: Props) {
  const [choosing, dialog] = useDisclosure();
  const recommended = plans.find(({ names }) => names.includes("recommended"));
  const notes = plan.warning_count - plan.caution_count;
  const bound = againstBound(plan);
  return (
    <Panel
      title={`Plan ${plan.number}`}
      hint={plan.seaworthy && !isStale(plan) && <Verdict estimated={job.estimated} />}
      flex="none"
      actions={<ExportMenu planId={plan.id} />}
    >
      <Stack gap={8}>
        <Stack gap={6} mih={104} aria-live="polite">
          <Group gap={4}>
            <PlanBadges plan={plan} />
            {notes > 0 && <Badge color="gray">{count(notes, "note")}</Badge>}
          </Group>
          {job.from_plan_id && <Changes plan={plan.id} origin={job.from_plan_id} />}
          {isStale(plan) && (
            <Text size="xs" c="yellow.8">
              <WhyStale plan={plan} />
            </Text>
          )}
          <Text fw={500}>{plan.sets_apart}</Text>
          {bound && (
            <Text size="xs" c="dimmed">
              {bound}
            </Text>
          )}
          <Outlook plan={plan} />
        </Stack>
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
          <ForPlanners>
            <Button onClick={dialog.open} variant={plan.chosen ? "light" : "filled"}>
              {plan.chosen ? "Send out" : "Choose"}
            </Button>
          </ForPlanners>
        </Group>
        <Text fz={11} c="dimmed">
          The ship’s approved loading computer has the last word.
        </Text>
      </Stack>
      <ChooseDialog planId={plan.id} opened={choosing} onClose={dialog.close} />
    </Panel>
  );
}

function Verdict({ estimated }: { estimated: readonly string[] }) {
  return (
    <Text span inherit c="green.7" fw={550}>
      Within all limits
      {isEstimate("gm", estimated) && <EstimateMark />}
    </Text>
  );
}

/** For a search that went on from a plan. */
function Changes({ plan, origin }: { plan: number; origin: number }) {
  const changed = useChangedSlots(plan, origin).data;
  return (
    <TextLink to={paths.compare(origin, plan)}>
      {changed === undefined ? "Compare with" : `${count(changed, "slot")} changed from`} the
      earlier plan
    </TextLink>
  );
}

function CompareMenu({ plan, plans }: Pick<Props, "plan" | "plans">) {
  const others = plans
    .filter((other) => other !== plan)
    .sort((a, b) => Math.sign(b.names.length) - Math.sign(a.names.length));
  return (
    <Menu menuItemTabIndex={0}>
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
