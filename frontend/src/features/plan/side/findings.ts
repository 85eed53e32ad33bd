/** The rules that are about the whole ship, and are read on the Stability tab. */
export const STABILITY_RULES: ReadonlySet<string> = new Set([
  "gm",
  "heel",
  "trim",
  "lcg",
  "tcg",
  "displacement",
  "shear",
  "bending",
  "ballast",
  "strength_unchecked",
]);

export const CRANE_RULES: ReadonlySet<string> = new Set(["crane", "bay_order", "loading_heel"]);
