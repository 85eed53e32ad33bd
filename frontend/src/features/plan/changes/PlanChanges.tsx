import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { api, type Schemas, unwrap } from "@/api/client";
import { useDownload } from "@/api/download";
import { paths } from "@/app/paths";
import { type Column, DataTable } from "@/components/DataTable";
import { Empty } from "@/components/Empty";
import { Loaded } from "@/components/Loaded";
import { Panel } from "@/components/Panel";
import { boxes, duration, NONE, number, tonnes } from "@/text/format";
import { spokenSlot } from "../ship/slots";

type Change = Schemas["BoxChange"];

const KINDS: Record<Change["kind"], string> = {
  removed: "Does not sail",
  added: "Added",
  moved: "New slot",
  reordered: "New turn or crane",
};

function wasAndIs<Value>(was: Value | null, is: Value | null, shown: (value: Value) => string) {
  const [before, after] = [was, is].map((value) => (value === null ? NONE : shown(value)));
  return before === after ? after : `${before} → ${after}`;
}

const BOXES: Column<Change>[] = [
  { title: "Change", cell: ({ kind }) => KINDS[kind] },
  { title: "Container", cell: ({ container }) => container },
  { title: "Slot", cell: (box) => wasAndIs(box.from_slot, box.to_slot, spokenSlot) },
  { title: "Move", cell: (box) => wasAndIs(box.from_move, box.to_move, number) },
];
const CRANES: Column<Change>[] = [
  { title: "Crane", cell: (box) => wasAndIs(box.from_crane, box.to_crane, number) },
  { title: "Starts after", cell: (box) => wasAndIs(box.from_start_s, box.to_start_s, duration) },
];
const TANKS: Column<Schemas["TankChange"]>[] = [
  { title: "Tank", cell: ({ tank }) => tank },
  {
    title: "At departure",
    cell: ({ from_t, to_t }) => `${tonnes(from_t, 1)} → ${tonnes(to_t, 1)}`,
  },
];

/** What differs from the plan that this one was replanned or edited from. */
export function PlanChanges({ planId }: { planId: number }) {
  const params = { path: { plan_id: planId } };
  const query = useQuery({
    queryKey: ["plans", planId, "changes"],
    queryFn: () => unwrap(api.GET("/api/v1/plans/{plan_id}/changes", { params })),
  });
  const printing = useDownload<void>(() =>
    api.GET("/api/v1/plans/{plan_id}/changes/export", { params, parseAs: "blob" }),
  );
  return (
    <Loaded query={query} what="the changes">
      {({ boxes: changed, tanks, since_plan_id }) =>
        since_plan_id === null ? (
          <Empty title="No earlier plan" hint="A replan or a saved edit lists its changes here." />
        ) : (
          <Panel
            flush
            mah="100%"
            title={`Changed since the earlier plan: ${boxes(changed.length)}`}
            hint="All other loads keep their slots, their cranes and their order."
            actions={
              <>
                {" "}
                <Button
                  variant="default"
                  loading={printing.isPending}
                  onClick={() => printing.mutate()}
                >
                  Print
                </Button>
                <Button
                  component={Link}
                  to={paths.compare(since_plan_id, planId)}
                  variant="default"
                >
                  Compare the two
                </Button>
              </>
            }
          >
            <DataTable
              label="Changed boxes"
              columns={
                changed.some((box) => box.from_crane ?? box.to_crane)
                  ? [...BOXES, ...CRANES]
                  : BOXES
              }
              rows={changed}
            />
            {tanks.length > 0 && <DataTable label="Changed tanks" columns={TANKS} rows={tanks} />}
          </Panel>
        )
      }
    </Loaded>
  );
}
