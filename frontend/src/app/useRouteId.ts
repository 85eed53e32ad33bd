import { useParams } from "react-router";

/** The `:id` of the route. One that is not a number is refused by the server, like any other. */
export function useRouteId(): number {
  return Number(useParams().id);
}
