import { QueryClient } from "@tanstack/react-query";
import { Problem } from "./problem";

// The server is often on this very machine, so the browser's "offline" says nothing about it.
const networkMode = "always";

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode,
      retry: (failures, error) => failures < 2 && error instanceof Problem && error.passing,
    },
    mutations: { networkMode },
  },
});
