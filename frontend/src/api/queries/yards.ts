import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, type ListQuery, multipart, type Schemas, unwrap } from "@/api/client";

export type Yard = Schemas["YardDetail"];
export type YardBay = Schemas["YardBay"];
type Options = Schemas["ReadOptions"];

const of = (yard_id: number) => ({ path: { yard_id } });

export function useYards(query: ListQuery) {
  return useQuery({
    queryKey: ["yards", "list", query],
    queryFn: () => unwrap(api.GET("/api/v1/yards", { params: { query } })),
    placeholderData: keepPreviousData,
  });
}

export function useYard(id: number) {
  return useQuery({
    queryKey: ["yards", id],
    queryFn: () => unwrap(api.GET("/api/v1/yards/{yard_id}", { params: of(id) })),
  });
}

export const createYard = (name: string) =>
  unwrap(api.POST("/api/v1/yards", { body: { name, bays: [] } }));

export function importYard(file: File, options: Options = {}) {
  const body = { file, options: JSON.stringify(options) };
  return unwrap(api.POST("/api/v1/yards/import", { body, bodySerializer: multipart }));
}

export function replaceYard({ id, revision }: Yard, file: File, options: Options = {}) {
  const body = { file, revision, options: JSON.stringify(options) };
  const request = { params: of(id), body, bodySerializer: multipart };
  return unwrap(api.PUT("/api/v1/yards/{yard_id}/import", request));
}

export function editYard({ id, revision, yard }: Yard, changes: Partial<Schemas["Yard"]>) {
  const body = { revision, yard: { ...yard, ...changes } };
  return unwrap(api.PUT("/api/v1/yards/{yard_id}", { params: of(id), body }));
}

export const deleteYard = ({ id, revision }: Yard) =>
  unwrap(api.DELETE("/api/v1/yards/{yard_id}", { params: { ...of(id), query: { revision } } }));
