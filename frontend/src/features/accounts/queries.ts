import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { ALL, api, type ListQuery, type Schemas, unwrap } from "@/api/client";

export type User = Schemas["User"];
export type Token = Schemas["Token"];

export function useUsers(enabled = true) {
  return useQuery({
    queryKey: ["users"],
    queryFn: () => unwrap(api.GET("/api/v1/users", { params: { query: ALL } })),
    enabled,
  });
}

export function useTokens(query: ListQuery) {
  return useQuery({
    queryKey: ["tokens", query],
    queryFn: () => unwrap(api.GET("/api/v1/tokens", { params: { query } })),
    placeholderData: keepPreviousData,
  });
}

export function useAudit(query: ListQuery) {
  return useQuery({
    queryKey: ["audit", query],
    queryFn: () => unwrap(api.GET("/api/v1/audit", { params: { query } })),
    placeholderData: keepPreviousData,
  });
}

export const createUser = (body: Schemas["NewUser"]) => unwrap(api.POST("/api/v1/users", { body }));

export const editUser = (user_id: number, body: Schemas["UserEdit"]) =>
  unwrap(api.PATCH("/api/v1/users/{user_id}", { params: { path: { user_id } }, body }));

export const changePassword = (body: Schemas["PasswordChange"]) =>
  unwrap(api.PUT("/api/v1/session/password", { body }));

export const createToken = (body: Schemas["NewToken"]) =>
  unwrap(api.POST("/api/v1/tokens", { body }));

export const revokeToken = (token_id: number) =>
  unwrap(api.DELETE("/api/v1/tokens/{token_id}", { params: { path: { token_id } } }));
