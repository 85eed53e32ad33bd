import createClient from "openapi-fetch";
import { Problem } from "./problem";
import type { components, paths } from "./schema";

export type Schemas = components["schemas"];

/** The one client. What every request needs, such as a header, goes in `api.use(...)`. */
export const api = createClient<paths>();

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
