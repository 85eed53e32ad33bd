/** The steps in which a deck stack's share of its lashing limit is shown. */

const STEPS = [
  { upTo: 50, label: "Up to 50%", letter: "A", fill: "#d3e6f5" },
  { upTo: 75, label: "50–75%", letter: "B", fill: "#7fb2dd" },
  { upTo: 90, label: "75–90%", letter: "C", fill: "#f5e27a" },
  { upTo: 100, label: "90–100%", letter: "D", fill: "#f2a134" },
];
const OVER = { upTo: Infinity, label: "Over 100%", letter: "!", fill: "#a3261e" };

export const LASHING_STEPS = [...STEPS, OVER];
export const lashingStep = (pct: number) => STEPS.find(({ upTo }) => pct <= upTo) ?? OVER;
