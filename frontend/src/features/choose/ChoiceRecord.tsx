import type { Schemas } from "@/api/client";
import { moment } from "@/text/format";

/** Who chose a plan, when and why. It continues a sentence that names the plan. */
export function ChoiceRecord({ choice }: { choice: Schemas["Choice"] }) {
  return (
    <>
      chosen by {choice.chosen_by} on {moment(choice.chosen_at)}
      {choice.accepted_violations && <b>, in spite of its violations</b>}.
      {choice.note && <i> “{choice.note}”</i>}
    </>
  );
}
