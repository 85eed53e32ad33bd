import { Button } from "@mantine/core";
import { Link } from "react-router";
import type { Call } from "@/api/queries/calls";
import { useVoyage } from "@/api/queries/voyages";
import { paths } from "@/app/paths";
import { Banner } from "@/components/Banner";

/** For a later call of a voyage: where its arrival comes from. */
export function ArrivalNotice({ call }: { call: Call }) {
  const voyage = useVoyage(call.voyage_id ?? undefined).data;
  const before = voyage?.calls.find(({ position }) => position === (call.position ?? 0) - 1);
  if (!voyage || !before || (call.on_board > 0 && call.arrival_plan_id === null)) return null;
  const follows = before.choice?.plan_id === call.arrival_plan_id;
  const route = (
    <Button component={Link} to={paths.route(voyage.id)} variant="default">
      Open the route
    </Button>
  );
  if (follows) {
    return (
      <Banner tone="info" actions={route}>
        The ship arrives as the chosen plan at {before.port} leaves.
      </Banner>
    );
  }
  return (
    <Banner tone="warn" actions={route}>
      {before.choice
        ? `The chosen departure from ${before.port} does not fit this call. See its warnings.`
        : `No plan is chosen at ${before.port}, so the ship’s arrival here is still open. Choose one there, or plan the whole voyage.`}
    </Banner>
  );
}
