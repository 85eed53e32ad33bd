import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, type Schemas, unwrap } from "@/api/client";

export type PortColours = Record<string, Schemas["PortColour"]>;

const NONE: PortColours = {};

/** The colours and letters that the papers have too. Empty until they are read. */
export function usePortColours(ports: readonly string[]): PortColours {
  const port = [...new Set(ports)].sort();
  const query = useQuery({
    queryKey: ["port colours", port],
    queryFn: () => unwrap(api.GET("/api/v1/port-colours", { params: { query: { port } } })),
    enabled: port.length > 0,
    placeholderData: keepPreviousData,
  });
  return query.data ?? NONE;
}

/** Null gives a port its usual colour again. */
export const setPortColours = (body: Record<string, string | null>) =>
  unwrap(api.PATCH("/api/v1/port-colours", { body }));
