import { keepPreviousData, skipToken, useQuery } from "@tanstack/react-query";
import { api, type ListQuery, type Schemas, unwrap } from "@/api/client";
import { pollWhileSearching } from "@/api/queries/calls";

export type Voyage = Schemas["VoyageDetail"];

const of = (voyage_id: number) => ({ path: { voyage_id } });

export function useVoyages(query: ListQuery) {
  return useQuery({
    queryKey: ["voyages", "list", query],
    queryFn: () => unwrap(api.GET("/api/v1/voyages", { params: { query } })),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => pollWhileSearching(state.data?.items.flatMap((v) => v.calls)),
  });
}

export function useVoyage(id: number | undefined) {
  return useQuery({
    queryKey: ["voyages", id],
    queryFn:
      id === undefined
        ? skipToken
        : () => unwrap(api.GET("/api/v1/voyages/{voyage_id}", { params: of(id) })),
    refetchInterval: ({ state }) => pollWhileSearching(state.data?.calls),
  });
}

export const createVoyage = (body: Schemas["NewVoyage"]) =>
  unwrap(api.POST("/api/v1/voyages", { body }));

export const editVoyage = ({ id, revision }: Voyage, body: Schemas["NewVoyage"]) =>
  unwrap(api.PUT("/api/v1/voyages/{voyage_id}", { params: of(id), body: { ...body, revision } }));

export const deleteVoyage = ({ id, revision }: Voyage) =>
  unwrap(api.DELETE("/api/v1/voyages/{voyage_id}", { params: { ...of(id), query: { revision } } }));
