import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, type ListQuery, multipart, type Schemas, unwrap } from "@/api/client";
import { useDownload } from "@/api/download";

export type Vessel = Schemas["VesselDetail"];

const of = (vessel_id: number) => ({ path: { vessel_id } });

export function useVessels(query: ListQuery) {
  return useQuery({
    queryKey: ["vessels", "list", query],
    queryFn: () => unwrap(api.GET("/api/v1/vessels", { params: { query } })),
    placeholderData: keepPreviousData,
  });
}

export function useVessel(id: number) {
  return useQuery({
    queryKey: ["vessels", id],
    queryFn: () => unwrap(api.GET("/api/v1/vessels/{vessel_id}", { params: of(id) })),
  });
}

export function useVesselExport(id: number) {
  return useDownload((format: "xlsx" | "json") =>
    api.GET("/api/v1/vessels/{vessel_id}/export", {
      params: { ...of(id), query: { format } },
      parseAs: "blob",
    }),
  );
}

export const importVessel = (file: File) =>
  unwrap(api.POST("/api/v1/vessels/import", { body: { file }, bodySerializer: multipart }));

export const inferVessel = (files: File[]) =>
  unwrap(api.POST("/api/v1/vessels/infer", { body: { files }, bodySerializer: multipart }));

export function replaceVessel({ id, revision }: Vessel, file: File) {
  const request = { params: of(id), body: { file, revision }, bodySerializer: multipart };
  return unwrap(api.PUT("/api/v1/vessels/{vessel_id}/import", request));
}

export const editVessel = ({ id, revision }: Vessel, profile: Schemas["Vessel"]) =>
  unwrap(api.PUT("/api/v1/vessels/{vessel_id}", { params: of(id), body: { revision, profile } }));

export const deleteVessel = ({ id, revision }: Vessel) =>
  unwrap(api.DELETE("/api/v1/vessels/{vessel_id}", { params: { ...of(id), query: { revision } } }));
