import { NativeSelect, Text } from "@mantine/core";
import { type ReactNode, useCallback, useMemo } from "react";
import { duration, number } from "@/text/format";
import { BayDrawing } from "../bay/BayDrawing";
import { BayHeading } from "../bay/BayHeading";
import { ColourKey } from "../colour/ColourKey";
import { useColours } from "../colour/useColours";
import planClasses from "../plan.module.css";
import { ShipDrawing } from "../ship/ShipDrawing";
import type { Ship } from "../ship/shipOf";
import { bayOfSlot } from "../ship/slots";
import { Stowage } from "../ship/stowage";
import type { CallView, Move, PlanView } from "../types";
import type { Address, Go } from "../useAddress";
import { MoveList } from "./MoveList";
import { PlayerControls } from "./PlayerControls";
import classes from "./player.module.css";
import { stopsFor, stowAfter, upcoming, VERBS, whereTo } from "./replay";
import { YardPanel } from "./YardPanel";

interface Props {
  call: CallView;
  ship: Ship;
  view: PlanView;
  moves: readonly Move[];
  address: Address;
  go: Go;
  /** What can be done with the moves that have been made. */
  actions: (made: number) => ReactNode;
}

function sentence(move: Move | undefined, made: number): string {
  if (!move) return "The ship as it arrives";
  const crane = move.crane ? `, crane ${move.crane} at ${duration(move.start_s)}` : "";
  const restow = move.kind === "unload" ? " to restow it" : "";
  return `Move ${number(made)}: ${VERBS[move.kind].toLowerCase()} ${move.container} ${whereTo(move)}${restow}${crane}`;
}

/** Steps through the moves, in the ship and the yard together. */
export function MovesTab({ call, ship, view, moves, address, go, actions }: Props) {
  const { layout, boxes, arrival } = ship;
  const made = Math.max(0, Math.min(Math.trunc(Number(address.move)) || 0, moves.length));
  const move = moves[made - 1];
  const marked = useMemo(
    () => ({ restows: new Set(view.restows), overstows: new Set<string>() }),
    [view],
  );
  const { paint, colouring } = useColours(
    { ...ship, marked },
    { colour: address.colour === "lashing" ? undefined : address.colour },
    go,
  );
  const used = useMemo(() => new Set(call.containers.map(colouring.paint)), [call, colouring]);
  const allStops = useMemo(() => stopsFor(moves, marked.restows), [moves, marked]);
  const stops = allStops.get(address.stops ?? "") ?? allStops.get("All moves") ?? [];
  const stowage = useMemo(
    () => new Stowage(layout, boxes, stowAfter(arrival, moves.slice(0, made))),
    [layout, boxes, arrival, moves, made],
  );
  const place = useMemo(() => layout.placeOf(move?.slot ?? ""), [layout, move]);
  const followed = layout.bayAt(
    bayOfSlot(upcoming(moves, made, ({ slot }) => slot ?? undefined) ?? ""),
  );
  const bay = layout.bayAt(Number(address.at))
    ? Number(address.at)
    : ((followed ?? layout.bays[0])?.number ?? 0);
  const onGo = (to: number) => go({ move: to, at: undefined, yard: undefined });
  const onOpenBay = useCallback((at: number) => go({ at }), [go]);
  return (
    <div className={classes.tab}>
      <PlayerControls {...{ made, stops, onGo }} total={moves.length}>
        <NativeSelect
          aria-label="Moves to stop at"
          data={[...allStops.keys()]}
          value={address.stops ?? "All moves"}
          onChange={(event) => go({ stops: event.currentTarget.value })}
        />
      </PlayerControls>
      <div className={planClasses.pane}>
        <MoveList {...{ moves, stops, made, boxes, paint, onGo }} />
      </div>
      <section aria-label="Ship" className={planClasses.pane}>
        <div className={classes.profile}>
          <ShipDrawing profileOnly {...{ stowage, paint, onOpenBay }} openBay={layout.bayAt(bay)} />
        </div>
        <BayHeading
          layout={layout}
          number={bay}
          onOpenBay={onOpenBay}
          hint="Seen from aft, port on the left"
        />
        <BayDrawing
          {...{ stowage, paint, marked }}
          number={bay}
          highlights={{ [move?.kind === "load" ? "cursor" : "held"]: place && [place] }}
        />
        <div className={planClasses.statusLine}>
          <Text role="status" size="xs" flex={1}>
            {sentence(move, made)}
          </Text>
          {actions(made)}
        </div>
      </section>
      <YardPanel
        {...{ moves, made, boxes, paint }}
        yard={call.yard}
        picked={address.yard ? Number(address.yard) - 1 : undefined}
        onPick={(index) => go({ yard: index + 1 })}
      />
      <div className={classes.wide}>
        <ColourKey groups={colouring.groups.filter((group) => used.has(group))} />
      </div>
    </div>
  );
}
