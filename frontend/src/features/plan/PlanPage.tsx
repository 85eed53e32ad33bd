import { useParams } from "react-router";
import { LoadedPlan } from "./LoadedPlan";
import { PlanWorkspace } from "./PlanWorkspace";
import { useOpenPlan } from "./queries";

export function PlanPage() {
  const query = useOpenPlan(Number(useParams().planId));
  return (
    <LoadedPlan query={query}>
      {(plan) => <PlanWorkspace key={plan.summary.id} plan={plan} />}
    </LoadedPlan>
  );
}
