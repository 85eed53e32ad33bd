import type { ComponentType } from "react";
import { createBrowserRouter, type RouteObject } from "react-router";
import { Loading } from "@/components/Loading";
import { Frame } from "./Frame";
import { NotFound, RouteFailure } from "./RouteFailure";

/** A route whose code is fetched when it is first opened. */
function page(path: string, load: () => Promise<ComponentType>): RouteObject {
  return { path, lazy: { Component: load } };
}

const pages = [
  page("plans/:planId", async () => (await import("@/features/plan/PlanPage")).PlanPage),
  page("compare", async () => (await import("@/features/compare/ComparePage")).ComparePage),
];

export const router = createBrowserRouter([
  {
    Component: Frame,
    children: [
      {
        ErrorBoundary: RouteFailure,
        hydrateFallbackElement: <Loading what="the page" />,
        children: [...pages, { path: "*", Component: NotFound }],
      },
    ],
  },
]);
