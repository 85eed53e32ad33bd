import type { Schemas } from "@/api/client";

export type Question = Schemas["Question"];
export type ShownRow = Schemas["ShownRow"];

/** What the planner has said about one file, by the key of a question, a row or a cell. */
export interface Answering {
  answers: Record<string, string>;
  /** An undefined answer takes the earlier one back. */
  say: (changes: Record<string, string | undefined>) => void;
}

export function answering(
  options: Schemas["ReadOptions"],
  onChange: (options: Schemas["ReadOptions"]) => void,
): Answering {
  const answers = options.answers ?? {};
  function say(changes: Record<string, string | undefined>) {
    const kept = Object.entries({ ...answers, ...changes }).flatMap(([key, answer]) =>
      answer === undefined ? [] : [[key, answer] as const],
    );
    onChange({ ...options, answers: Object.fromEntries(kept) });
  }
  return { answers, say };
}

/** As a spreadsheet names it. Columns count from 1. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + ((column - 1) % 26));
  return column > 26 ? columnLetters(Math.floor((column - 1) / 26)) + last : last;
}

const sheetOf = (row: ShownRow) => (row.sheet ? `${row.sheet}!` : "");
export const rowKey = (row: ShownRow) => `${sheetOf(row)}row ${row.number}`;
export const cellKey = (row: ShownRow, column: number) =>
  `${sheetOf(row)}${columnLetters(column)}${row.number}`;

/** A message without the flags that settle it on the command line. */
export const withoutFlags = (message: string) => message.replace(/ \(--.*\)$/gm, "");
