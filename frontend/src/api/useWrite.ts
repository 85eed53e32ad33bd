import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Problem } from "./problem";

/**
 * A request that changes what is stored. Whatever is on screen is then read again, as one change
 * can show in many places, and also after a conflict, which means that the screen is out of date.
 */
export function useWrite<Result, Input = void>(
  send: (input: Input) => Promise<Result>,
  then?: (result: Result) => unknown,
) {
  const queryClient = useQueryClient();
  const refresh = () => queryClient.invalidateQueries();
  return useMutation({
    mutationFn: send,
    onSuccess: async (result) => {
      await refresh();
      await then?.(result);
    },
    onError: (error) => error instanceof Problem && error.status === 409 && refresh(),
  });
}
