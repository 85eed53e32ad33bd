import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, multipart, type Schemas, unwrap } from "@/api/client";
import type { Dropped } from "./useDroppedFiles";

export type Choices = Omit<Schemas["CallChoices"], "files" | "limits">;

function request(dropped: Dropped[], choices: Choices) {
  const files = dropped.map(({ role, options }) => ({ role, options }));
  return {
    body: {
      files: dropped.map(({ file }) => file),
      choices: JSON.stringify({ ...choices, files }),
    },
    bodySerializer: multipart,
  };
}

/** What the server understands of the files. Nothing is stored. */
export function usePreview(dropped: Dropped[], choices: Choices = {}) {
  const sent = request(dropped, choices);
  const ids = dropped.map(({ id }) => id);
  const query = useQuery({
    queryKey: ["preview", ids, sent.body.choices],
    queryFn: ({ signal }) => unwrap(api.POST("/api/v1/calls/preview", { ...sent, signal })),
    enabled: dropped.length > 0,
    placeholderData: keepPreviousData,
    staleTime: "static",
    gcTime: 0,
  });
  const preview = dropped.length > 0 ? query.data : undefined;
  return {
    preview,
    reading: query.isFetching,
    error: query.error,
    /** By name while an earlier answer stands in, as its files may have been others. */
    reportOf: (each: Dropped) =>
      query.isPlaceholderData
        ? preview?.files.find(({ name }) => name === each.file.name)
        : preview?.files[dropped.indexOf(each)],
  };
}

export type Reading = ReturnType<typeof usePreview>;

export const forgetLayout = (signature: string) =>
  unwrap(api.DELETE("/api/v1/layouts/{signature}", { params: { path: { signature } } }));

export const importCall = (dropped: Dropped[], choices: Choices) =>
  unwrap(api.POST("/api/v1/calls/import", request(dropped, choices)));
