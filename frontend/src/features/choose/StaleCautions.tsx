import { Banner } from "@/components/Banner";
import { moment } from "@/text/format";
import type { ListedPlan } from "./queries";

/** Why a plan is no longer the one to work. It shows nothing for one that is. */
export function StaleCautions({ plan }: { plan: ListedPlan }) {
  const later = plan.superseded_by;
  return (
    <>
      {plan.outdated && (
        <Banner tone="bad">
          <b>Outdated.</b> {plan.outdated_reason}.
        </Banner>
      )}
      {later && (
        <Banner tone="warn">
          <b>Superseded.</b> {later.chosen_by} chose plan {later.number} of search {later.job_id} on{" "}
          {moment(later.chosen_at)}.
        </Banner>
      )}
    </>
  );
}
