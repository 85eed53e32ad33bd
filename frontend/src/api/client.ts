import createClient from "openapi-fetch";
import { Problem } from "./problem";
import type { components, paths } from "./schema";

export type Schemas = components["schemas"];

/** Each may add a header. A middleware would do, but holds the request until React has drawn. */
export const beforeSending: ((request: Request) => void)[] = [];

/** The one client. */
export const api = createClient<paths>({
  fetch(request) {
    for (const prepare of beforeSending) prepare(request);
    return fetch(request);
  },
});

interface Answer<Data> {
  data?: Data;
  error?: unknown;
  response: Response;
}

/** The body of an answer. Throws a `Problem` when there is none. */
export async function unwrap<Data>(request: Promise<Answer<Data>>): Promise<Data> {
  const { data, error, response } = await request.catch((cause: unknown) => {
    if (!(cause instanceof TypeError)) throw cause;
    throw new Problem(0, { detail: "The server does not answer. Check that Baywise is running." });
  });
  if (!response.ok) throw new Problem(response.status, error);
  return data as Data;
}

/** The most items that one page of a list can hold. */
export const ALL = { limit: 1000 };

/** Sends a body as multipart form data: `{ body, bodySerializer: multipart }`. */
export function multipart(body: object | undefined): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(body ?? {})) {
    for (const item of [value ?? []].flat()) form.append(name, item);
  }
  return form;
}

export interface ListQuery {
  search?: string;
  limit?: number;
  offset?: number;
}
