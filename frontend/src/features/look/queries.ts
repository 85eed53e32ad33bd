import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, multipart, type Schemas, unwrap } from "@/api/client";
import { useDownload } from "@/api/download";

export type Look = Schemas["ShipLook"];

/** What is looked at. None of it is stored. */
export interface Sent {
  /** Tells one drop from the next. */
  drop: number;
  files: File[];
  choices: Pick<Schemas["CallChoices"], "vessel_id" | "ports">;
}

const request = ({ files, choices }: Sent) => ({
  body: { files, choices: JSON.stringify(choices) },
  bodySerializer: multipart,
});

export function useLook(sent: Sent) {
  return useQuery({
    queryKey: ["look", sent.drop, sent.choices],
    queryFn: ({ signal }) => unwrap(api.POST("/api/v1/look", { ...request(sent), signal })),
    enabled: sent.files.length > 0,
    placeholderData: keepPreviousData,
    structuralSharing: false,
    staleTime: "static",
    gcTime: 0,
  });
}

export const usePrint = () =>
  useDownload((sent: Sent) => api.POST("/api/v1/look/pdf", { ...request(sent), parseAs: "blob" }));
