import type { CallView } from "../types";
import { layoutOf, type ShipLayout } from "./layout";
import { type Boxes, boxesById, type Stow, stowOf } from "./stowage";

/** The look-ups that all plans of a call share. */
export interface Ship {
  layout: ShipLayout;
  boxes: Boxes;
  arrival: Stow;
  ports: readonly string[];
  port: string | undefined;
}

const ships = new WeakMap<CallView, Ship>();

export function shipOf(call: CallView): Ship {
  const ship = ships.get(call) ?? {
    layout: layoutOf(call.vessel),
    boxes: boxesById(call.containers),
    arrival: stowOf(call.arrival.stow),
    ports: call.ports,
    port: call.ports[0],
  };
  ships.set(call, ship);
  return ship;
}
