import { Button } from "@mantine/core";
import { Link, useSearchParams } from "react-router";
import { paths } from "@/app/paths";
import { Empty } from "@/components/Empty";
import { LoadedPlan } from "@/features/plan/LoadedPlan";
import { useOpenPlan } from "@/features/plan/queries";
import { Comparison } from "./Comparison";

export function ComparePage() {
  const [query] = useSearchParams();
  const a = Number(query.get("a") ?? query.get("b"));
  if (a) return <BothPlans a={a} b={Number(query.get("b")) || a} />;
  return (
    <Empty
      title="Nothing to compare yet"
      hint="Open a plan and press Compare, or pick two jobs in the history."
    >
      <Button component={Link} to={paths.history}>
        Go to the history
      </Button>
    </Empty>
  );
}

function BothPlans(ids: { a: number; b: number }) {
  const [first, second] = [useOpenPlan(ids.a), useOpenPlan(ids.b)];
  return (
    <LoadedPlan query={first}>
      {(a) => <LoadedPlan query={second}>{(b) => <Comparison a={a} b={b} />}</LoadedPlan>}
    </LoadedPlan>
  );
}
