import { api } from "@/api/client";
import { useDownload } from "@/api/download";
import type { operations } from "@/api/schema";
import { fetchMessages, type ListedPlan } from "./queries";

export interface ExportKind {
  label: string;
  hint: string;
  query: operations["export_plan"]["parameters"]["query"];
}

// biome-ignore format: a table, one kind a line
export const EXPORTS: ExportKind[] = [
  { label: "BAPLIE 2.2", hint: "The departure bay plan", query: { format: "baplie", baplie_version: "2.2" } },
  { label: "BAPLIE 3.1", hint: "The same, in the newer version", query: { format: "baplie", baplie_version: "3.1" } },
  { label: "MOVINS", hint: "Discharge, restow and load", query: { format: "movins" } },
  { label: "PDF", hint: "Bay plans to print", query: { format: "pdf" } },
  { label: "Excel", hint: "The moves, in order", query: { format: "xlsx" } },
  { label: "CSV", hint: "The moves, as plain text", query: { format: "csv" } },
  { label: "JSON", hint: "The plan with its call", query: { format: "json" } },
];

export function useExport(plan_id: number) {
  return useDownload(({ query }: ExportKind) =>
    api.GET("/api/v1/plans/{plan_id}/export", {
      params: { path: { plan_id }, query },
      parseAs: "blob",
    }),
  );
}

/** The message that this plan would replace, of the call's, which come newest first. */
export async function replacedBy(plan: ListedPlan, { query }: ExportKind) {
  const format = query?.format;
  if (plan.call_id === null || (format !== "baplie" && format !== "movins")) return undefined;
  if (isStale(plan) && !plan.chosen) return undefined; // History replaces nothing.
  const { items } = await fetchMessages(plan.call_id);
  const last = items.find((sent) => sent.format === format && sent.recipient === null);
  return last?.plan_id === plan.id ? undefined : last;
}

export const isStale = (plan: ListedPlan) => plan.outdated || plan.superseded_by !== null;
