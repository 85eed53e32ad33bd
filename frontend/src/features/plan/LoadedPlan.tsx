import type { ReactNode } from "react";
import { Failure } from "@/components/Failure";
import { Loading } from "@/components/Loading";
import type { useOpenPlan } from "./queries";
import type { OpenPlan } from "./types";

interface Props {
  query: ReturnType<typeof useOpenPlan>;
  children: (plan: OpenPlan) => ReactNode;
}

export function LoadedPlan({ query: { data, error, refetch }, children }: Props) {
  if (data) return children(data);
  return error ? (
    <Failure what="the plan" error={error} retry={refetch} />
  ) : (
    <Loading what="the plan" />
  );
}
