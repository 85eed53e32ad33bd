import { useMemo } from "react";
import type { Stow } from "../ship/stowage";
import { type Address, type Go, oneOf } from "../useAddress";
import { COLOUR_BY, type ColourBy, colouringFor } from "./colourings";
import { type Filter, filtered } from "./filter";
import type { MarkedBoxes } from "./marks";

interface Cargo {
  /** In the order of their colours. */
  ports: readonly string[];
  port: string | undefined;
  arrival: Stow;
  marked: MarkedBoxes;
}

const NONE = new Set<string>();

const joined = (keys: readonly string[]) => keys.map((key) => key.replaceAll(",", "%2C")).join();
const parted = (text?: string) => text?.split(",").map((key) => key.replaceAll("%2C", ",")) ?? [];

/** The colouring and filter that the address names. The result is also a legend's props. */
export function useColours({ ports, port = "", arrival, marked }: Cargo, address: Address, go: Go) {
  const by = oneOf(COLOUR_BY, address.colour);
  // The other colourings do not read them, so a new verdict need not repaint the ship.
  const restows = by === "move" ? marked.restows : NONE;
  const colouring = useMemo(
    () => colouringFor(by, ports, { port, arrival, restows }),
    [by, ports, port, arrival, restows],
  );
  const filter = useMemo(
    () => ({ groups: parted(address.only), marks: parted(address.marked) }),
    [address.only, address.marked],
  );
  return {
    by,
    colouring,
    filter,
    marked,
    paint: useMemo(() => filtered(colouring, marked, filter), [colouring, marked, filter]),
    onColourBy: (colour: ColourBy) => go({ colour, only: undefined }),
    onFilter: (to: Filter) => go({ only: joined(to.groups), marked: joined(to.marks) }),
  };
}
