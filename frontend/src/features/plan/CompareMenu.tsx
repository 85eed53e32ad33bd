import { Button, Menu } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { ChevronDown } from "lucide-react";
import { useState } from "react";
import { Link } from "react-router";
import { paths } from "@/app/paths";
import { planTitle } from "@/text/planNames";
import { plansOfJob } from "./queries";
import type { PlanSummary } from "./types";

/** Offers the plans of the same job that a planner is likely to weigh this one against. */
export function CompareMenu({ plan }: { plan: PlanSummary }) {
  const [opened, setOpened] = useState(false);
  const plans = useQuery({ ...plansOfJob(plan), enabled: opened }).data ?? [];
  const kinship = (other: PlanSummary) => {
    if (other.id === plan.parent_id) return "the original";
    if (other.parent_id === plan.id) return `edited by ${other.author}`;
    return other.chosen ? "chosen" : undefined;
  };
  return (
    <Menu opened={opened} onChange={setOpened} position="bottom-end">
      <Menu.Target>
        <Button variant="default" rightSection={<ChevronDown size={14} />}>
          Compare
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {plans
          .filter((other) => other.id !== plan.id && (other.names.length || kinship(other)))
          .map((other) => (
            <Menu.Item key={other.id} component={Link} to={paths.compare(other.id, plan.id)}>
              {[planTitle(other), kinship(other)].filter(Boolean).join(", ")}
            </Menu.Item>
          ))}
        <Menu.Item component={Link} to={paths.compare(plan.id, plan.id)}>
          Another plan, of any job…
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
