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
  page("/", async () => (await import("@/features/voyages/HomePage")).HomePage),
  page("voyages/:id", async () => (await import("@/features/voyages/VoyagePage")).VoyagePage),
  page("voyages/:id/route", async () => (await import("@/features/route/RoutePage")).RoutePage),
  page("calls/new", async () => (await import("@/features/upload/NewCallPage")).NewCallPage),
  page("calls/:id", async () => (await import("@/features/calls/CallPage")).CallPage),
  page(
    "calls/:id/instructions",
    async () => (await import("@/features/instructions/InstructionsPage")).InstructionsPage,
  ),
  page("look", async () => (await import("@/features/look/LookPage")).LookPage),
  page("jobs/:id", async () => (await import("@/features/search/JobPage")).JobPage),
  page("history", async () => (await import("@/features/history/HistoryPage")).HistoryPage),
  page("vessels", async () => (await import("@/features/vessels/VesselsPage")).VesselsPage),
  page("vessels/:id", async () => (await import("@/features/vessels/VesselPage")).VesselPage),
  page("yards", async () => (await import("@/features/yards/YardsPage")).YardsPage),
  page("yards/:id", async () => (await import("@/features/yards/YardPage")).YardPage),
  page("plans/:planId", async () => (await import("@/features/plan/PlanPage")).PlanPage),
  page("accounts", async () => (await import("@/features/accounts/AccountsPage")).AccountsPage),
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
