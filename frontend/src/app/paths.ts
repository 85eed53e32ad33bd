type Id = string | number;

function withQuery(path: string, query: Record<string, Id | undefined>): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return given.length ? `${path}?${search}` : path;
}

/** The address of every view. */
export const paths = {
  home: "/",
  voyage: (id: Id) => `/voyages/${id}`,
  route: (voyage: Id) => `/voyages/${voyage}/route`,
  newCall: (voyage?: Id) => withQuery("/calls/new", { voyage }),
  call: (id: Id, tab?: string) => withQuery(`/calls/${id}`, { tab }),
  instructions: (call: Id) => `/calls/${call}/instructions`,
  job: (id: Id, plan?: Id) => withQuery(`/jobs/${id}`, { plan }),
  plan: (id: Id) => `/plans/${id}`,
  compare: (a: Id, b: Id) => withQuery("/compare", { a, b }),
  look: "/look",
  vessels: "/vessels",
  vessel: (id: Id) => `/vessels/${id}`,
  yards: "/yards",
  yard: (id: Id) => `/yards/${id}`,
  accounts: (tab: string) => withQuery("/accounts", { tab }),
  history: "/history",
  historyOf: (call: Id) => withQuery("/history", { call }),
};
