import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, multipart, type Schemas, unwrap } from "@/api/client";
import type { Instruction } from "./types";

const of = (call_id: number) => ({ params: { path: { call_id } } });

export function useInstructions(id: number) {
  return useQuery({
    queryKey: ["calls", id, "instructions"],
    queryFn: () => unwrap(api.GET("/api/v1/calls/{call_id}/instructions", of(id))),
  });
}

/** Room against cargo. Without `instructions`, for those that the call has stored. */
export function useCheck(id: number, instructions?: Instruction[]) {
  return useQuery({
    queryKey: ["calls", id, "instructions", "check", instructions],
    queryFn: async ({ signal }) => {
      const request = { ...of(id), body: instructions && { instructions }, signal };
      const found = await unwrap(api.POST("/api/v1/calls/{call_id}/instructions/check", request));
      return { ...found, instructions };
    },
    placeholderData: keepPreviousData,
  });
}

export const saveInstructions = (id: number, body: Schemas["InstructionsEdit"]) =>
  unwrap(api.PUT("/api/v1/calls/{call_id}/instructions", { ...of(id), body }));

export const readInstructions = (file: File) =>
  unwrap(api.POST("/api/v1/instructions/read", { body: { file }, bodySerializer: multipart }));
