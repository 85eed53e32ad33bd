import { colours } from "@/app/theme";

/** The neutral colours of bay plans and charts. */
export const inks = {
  empty: "#edf0f4",
  /** A box that is filtered out. */
  faded: "#d0d6de",
  hull: "#dbe1e8",
  steel: "#66717f",
  text: colours.ink,
  alarm: "#e01b24",
};
