import { queryOptions } from "@tanstack/react-query";
import { createContext, use } from "react";
import { api, beforeSending, type Schemas, unwrap } from "@/api/client";
import { queryClient } from "@/api/queryClient";

export type Session = Schemas["Session"];
export type Role = Schemas["User"]["role"];

/** Each may do all that those before it may. */
export const ROLES: Role[] = ["viewer", "planner", "admin"];

export const sessionQuery = queryOptions({
  queryKey: ["session"],
  queryFn: () => unwrap(api.GET("/api/v1/session")),
});

beforeSending.push((request) => {
  const token = queryClient.getQueryData(sessionQuery.queryKey)?.csrf_token;
  if (token) request.headers.set("X-CSRF-Token", token);
});

api.use({
  onResponse({ response, schemaPath }) {
    // The session may have ended, or its role may have changed.
    if ([401, 403].includes(response.status) && schemaPath !== "/api/v1/session") {
      void queryClient.invalidateQueries(sessionQuery);
    }
  },
});

export const SessionContext = createContext<Session>({
  accounts: true,
  name: null,
  role: null,
  csrf_token: null,
});

export const useSession = () => use(SessionContext);

/** This only spares people a refusal. It is the server that decides. */
export function useMay(needed: Role): boolean {
  const { role } = useSession();
  return role !== null && ROLES.indexOf(role) >= ROLES.indexOf(needed);
}

export async function signIn(body: Schemas["SignIn"]): Promise<Session> {
  const session = await unwrap(api.POST("/api/v1/session", { body }));
  queryClient.setQueryData(sessionQuery.queryKey, session);
  return session;
}

export async function signOut(): Promise<void> {
  await unwrap(api.DELETE("/api/v1/session"));
  // A fresh page keeps nothing of this user's for the next.
  window.location.reload();
}
