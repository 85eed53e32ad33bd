import { Button } from "@mantine/core";
import { CircleCheck, TriangleAlert } from "lucide-react";
import { type PointerEvent, useMemo, useRef } from "react";
import { Empty } from "@/components/Empty";
import { spotAt } from "@/features/plan/bay/cursor";
import { Legend } from "@/features/plan/colour/Legend";
import planClasses from "@/features/plan/plan.module.css";
import { shipOf } from "@/features/plan/ship/shipOf";
import { spokenSlot } from "@/features/plan/ship/slots";
import { usePlaces } from "@/features/plan/ship/usePlaces";
import { CURSOR_HELP, cursorKeys } from "@/features/plan/stowage/bayKeys";
import { FindBox } from "@/features/plan/stowage/FindBox";
import { LargeBay } from "@/features/plan/stowage/LargeBay";
import { StatusLine } from "@/features/plan/stowage/StatusLine";
import { matching } from "@/features/plan/stowage/search";
import classes from "@/features/plan/stowage/stowage.module.css";
import { useScene } from "@/features/plan/stowage/useScene";
import { useSelection } from "@/features/plan/stowage/useSelection";
import { WholeShip } from "@/features/plan/stowage/WholeShip";
import { useAddress } from "@/features/plan/useAddress";
import { count } from "@/text/format";
import { CargoStrip } from "./CargoStrip";
import { LookPanels } from "./LookPanels";
import type { Look } from "./queries";

const UNMARKED = { restows: new Set<string>() };

/** The panes of a plan's stowage, for a ship that is only looked at. */
export function LookWorkspace({ look }: { look: Look }) {
  const { call, faults } = look;
  const [address, go] = useAddress();
  const { layout, arrival: stow } = shipOf(call);
  const closed = usePlaces(layout, Object.keys(call.lost_slots));
  const scene = useScene(
    { call, stow, closed, measured: call.arrival, marked: UNMARKED, violations: faults },
    address,
    go,
  );
  const selection = useSelection(scene, address, go);
  const surface = useRef<HTMLDivElement>(null);
  const found = useMemo(
    () =>
      address.find &&
      matching(call.containers, address.find).flatMap(({ id }) => scene.stowage.find(id) ?? []),
    [call, address.find, scene.stowage],
  );
  const bay = layout.bayAt(selection.bay);
  if (!bay) return <Empty title="No slots" hint="The ship has no bay that takes cargo." />;

  const show = (id: string | undefined, find?: string) => {
    if (id) selection.selectBox(id);
    go({ panel: undefined, find });
    surface.current?.focus();
  };
  const onPointerDown = ({ clientX, clientY }: PointerEvent) => {
    const spot = spotAt(layout, clientX, clientY);
    if (spot) selection.selectSpot(spot, false);
  };
  const Icon = faults.length ? TriangleAlert : CircleCheck;
  return (
    <>
      <div className={planClasses.tabBar}>
        <Button
          size="compact-sm"
          variant="light"
          color={faults.length ? "red" : "green"}
          leftSection={<Icon size={14} />}
          onClick={() => go({ panel: "checks" })}
        >
          {faults.length ? count(faults.length, "fault") : "No fault found"}
        </Button>
        <CargoStrip call={call} />
      </div>
      <div className={planClasses.body}>
        <div className={classes.tab}>
          <WholeShip
            {...{ scene, selection }}
            grouped={found || undefined}
            heading={
              found && (
                <Button size="compact-xs" variant="light" onClick={() => go({ find: undefined })}>
                  {found.length} found. Show all
                </Button>
              )
            }
            find={
              <FindBox
                containers={call.containers}
                layout={layout}
                whereIs={(id) => spokenSlot(stow.get(id) ?? "")}
                onBox={show}
                onHits={(hits, text) => show(hits[0]?.id, text)}
                onPlace={(place) => {
                  selection.selectPlace(place);
                  show(undefined);
                }}
              />
            }
          />
          <LargeBay
            {...{ bay, scene, selection, surface, onPointerDown }}
            label="Slots. The arrow keys move the cursor."
            keys={cursorKeys(scene.stowage, bay, selection)}
            highlights={{ grouped: found || undefined }}
          >
            <StatusLine
              keys={CURSOR_HELP}
              text={selection.spoken}
              idle="Press a box to see its details."
            />
          </LargeBay>
          <div className={planClasses.pane}>
            <Legend
              {...scene.colours}
              ports={call.ports.slice(1)}
              aboard={scene.aboard}
              without="move"
            />
            <LookPanels {...{ look, scene, selection, address, go }} />
          </div>
        </div>
      </div>
    </>
  );
}
