import planClasses from "@/features/plan/plan.module.css";
import { teuOf, tonnesOf } from "@/features/plan/ship/stowage";
import type { CallView, Container } from "@/features/plan/types";
import { heel, metres, number, tonnes, trim } from "@/text/format";

/** What is on board. Stability is left out where it would be that of an estimated hull. */
export function CargoStrip({ call: { containers, arrival, vessel } }: { call: CallView }) {
  const counted = (has: (box: Container) => unknown) => number(containers.filter(has).length);
  const { gm_m, heel_deg, trim_m } = arrival.condition;
  const figures = {
    Boxes: number(containers.length),
    TEU: number(teuOf(containers)),
    Weight: tonnes(tonnesOf(containers)),
    Empties: counted((box) => box.empty),
    "Live reefers": counted((box) => box.needs_plug),
    Dangerous: counted((box) => box.dangerous_goods.length),
    "Out of gauge": counted((box) => box.overhang),
    Overstows: number(arrival.overstows.length),
    ...(!vessel.estimated.includes("hydrostatics") && {
      "GM, tanks empty": metres(gm_m),
      Heel: heel(heel_deg),
      Trim: trim(trim_m),
    }),
  };
  return (
    <dl aria-label="On board" className={planClasses.figures}>
      {Object.entries(figures).map(([name, figure]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{figure}</dd>
        </div>
      ))}
    </dl>
  );
}
