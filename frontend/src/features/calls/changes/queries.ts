import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, multipart, type Schemas, unwrap } from "@/api/client";
import { type Call, type CallEdit, editRequest } from "@/api/queries/calls";
import type { Dropped } from "@/features/upload/useDroppedFiles";

export type Difference = Schemas["CallDifference"];
export type BoxDifference = Schemas["BoxDifference"];

/** A preview is asked for once. It is not asked for again when its change has been made. */
const ONCE = { staleTime: "static", gcTime: 0, retry: false } as const;
const ofChange = (call_id: number, number: number) => ({ params: { path: { call_id, number } } });

export function useChanges(call_id: number, query: { limit: number; offset: number }) {
  const params = { path: { call_id }, query };
  return useQuery({
    queryKey: ["calls", call_id, "changes", query],
    queryFn: () => unwrap(api.GET("/api/v1/calls/{call_id}/changes", { params })),
    placeholderData: keepPreviousData,
  });
}

export function useChange(id: number, number: number) {
  return useQuery({
    queryKey: ["calls", id, "change", number],
    queryFn: () =>
      unwrap(api.GET("/api/v1/calls/{call_id}/changes/{number}", ofChange(id, number))),
  });
}

export function useUndoPreview({ id, revision }: Call, number: number) {
  const url = "/api/v1/calls/{call_id}/changes/{number}/undo/preview";
  return useQuery({
    queryKey: ["undo preview", id, revision, number],
    queryFn: () => unwrap(api.POST(url, ofChange(id, number))),
    ...ONCE,
  });
}

export function undoChange({ id, revision }: Call, number: number) {
  const request = { ...ofChange(id, number), body: { revision } };
  return unwrap(api.POST("/api/v1/calls/{call_id}/changes/{number}/undo", request));
}

export const previewEdit = (call: Call, edit: CallEdit) =>
  unwrap(api.POST("/api/v1/calls/{call_id}/changes/preview", editRequest(call, edit)));

export function useEditPreview(call: Call, edit: CallEdit) {
  return useQuery({
    queryKey: ["edit preview", call.id, call.revision, edit],
    queryFn: () => previewEdit(call, edit),
    ...ONCE,
  });
}

export function findBoxes(call_id: number, text: string) {
  const request = { params: { path: { call_id } }, body: { text } };
  return unwrap(api.POST("/api/v1/calls/{call_id}/containers/find", request));
}

export interface Said {
  /** By a dropped file's id, the list that it replaces. */
  replaces: Record<number, string>;
  aliases: Record<string, string>;
  confirmed: string[];
  skip: string[];
}

function filesRequest({ id, revision }: Call, dropped: Dropped[], { replaces, ...boxes }: Said) {
  const files = dropped.map(({ id, role, options }) => ({
    role,
    options,
    replaces: replaces[id] ? [replaces[id]] : [],
  }));
  const choices = JSON.stringify({ files, ...boxes });
  const sent = { files: dropped.map(({ file }) => file), choices };
  const request = { params: { path: { call_id: id } }, bodySerializer: multipart };
  return {
    preview: { ...request, body: sent },
    apply: { ...request, body: { ...sent, revision } },
  };
}

export function useFilesPreview(call: Call, dropped: Dropped[], said: Said) {
  const { preview } = filesRequest(call, dropped, said);
  return useQuery({
    queryKey: ["files preview", dropped.map(({ id }) => id), preview.body.choices],
    queryFn: ({ signal }) =>
      unwrap(api.POST("/api/v1/calls/{call_id}/files/preview", { ...preview, signal })),
    enabled: dropped.length > 0,
    placeholderData: keepPreviousData,
    ...ONCE,
  });
}

export const applyFiles = (call: Call, dropped: Dropped[], said: Said) =>
  unwrap(api.POST("/api/v1/calls/{call_id}/files", filesRequest(call, dropped, said).apply));
