import { Group, Text, UnstyledButton } from "@mantine/core";
import { EstimateMark } from "@/components/Estimated";
import { type Figure, isEstimate } from "@/text/estimates";
import { count, metres } from "@/text/format";
import { nameOf, type Plan } from "@/text/planNames";
import classes from "./explorer.module.css";
import type { Pointing } from "./front";

type Name = Plan["names"][number];

const shifts = ({ objectives }: Plan) =>
  count(objectives.voluntary_shifts + objectives.necessary_shifts, "shift");
const relocations = ({ objectives }: Plan) => count(objectives.yard_relocations, "relocation");

const CLAIMS: { name: Name; figure: Figure; claim: (plan: Plan) => string }[] = [
  { name: "recommended", figure: "necessary", claim: (p) => `${shifts(p)}, ${relocations(p)}` },
  { name: "fewest_shifts", figure: "necessary", claim: shifts },
  { name: "least_yard_work", figure: "yard", claim: relocations },
  { name: "most_stable", figure: "gm", claim: (plan) => `GM ${metres(plan.objectives.gm_m)}` },
];

interface Props {
  plans: Plan[];
  estimated: readonly string[];
  pointing: Pointing;
}

/** The plans that people look for, one click away. */
export function NamedPlans({ plans, estimated, pointing }: Props) {
  return (
    <section className={classes.named} aria-label="Named plans">
      {CLAIMS.map(({ name, figure, claim }) => {
        const plan = plans.find(({ names }) => names.includes(name));
        if (!plan) return null;
        return (
          <UnstyledButton
            key={name}
            aria-pressed={plan.id === pointing.selected}
            onClick={() => pointing.select(plan.id)}
            onPointerEnter={() => pointing.hover(plan.id)}
            onPointerLeave={() => pointing.hover()}
          >
            <Group component="span" justify="space-between" wrap="nowrap" gap={4}>
              <Text span size="xs" c="dimmed">
                {nameOf(plan, name)}
              </Text>
              <Text span size="xs" c="dimmed">
                Plan {plan.number}
              </Text>
            </Group>
            <Text span display="block" size="md" fw={600} truncate>
              {claim(plan)}
              {isEstimate(figure, estimated) && <EstimateMark />}
            </Text>
          </UnstyledButton>
        );
      })}
    </section>
  );
}
