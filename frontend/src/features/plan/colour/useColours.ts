import { useMemo } from "react";
import { usePortColours } from "@/api/queries/portColours";
import type { Stow, Stowage } from "../ship/stowage";
import type { Container, StackLoads } from "../types";
import { type Address, type Go, oneOf } from "../useAddress";
import { COLOUR_BY, type ColourBy, colouringFor } from "./colourings";
import { type Filter, filtered } from "./filter";
import type { MarkedBoxes } from "./marks";

interface Cargo {
  ports: readonly string[];
  port: string | undefined;
  arrival: Stow;
  marked: MarkedBoxes;
  /** For the lashing. */
  weighed?: { stowage: Stowage; loads: StackLoads };
}

const NONE = new Set<string>();

const joined = (keys: readonly string[]) => keys.map((key) => key.replaceAll(",", "%2C")).join();
const parted = (text?: string) => text?.split(",").map((key) => key.replaceAll("%2C", ",")) ?? [];

/** The colouring and filter that the address names. The result is also a legend's props. */
export function useColours(cargo: Cargo, address: Address, go: Go) {
  const { ports, port = "", arrival, marked } = cargo;
  const portColours = usePortColours(ports);
  const by = oneOf(COLOUR_BY, address.colour);
  // The other colourings do not read them, so a new verdict need not repaint the ship.
  const restows = by === "move" ? marked.restows : NONE;
  const { stowage, loads } = (by === "lashing" && cargo.weighed) || {};
  const colouring = useMemo(() => {
    const lashingOf = ({ id }: Container) =>
      loads?.lashing_pct[stowage?.find(id)?.cell.column.index ?? -1];
    return colouringFor(by, { ports, portColours, port, arrival, restows, lashingOf });
  }, [by, ports, portColours, port, arrival, restows, stowage, loads]);
  const filter = useMemo(
    () => ({ groups: parted(address.only), marks: parted(address.marked) }),
    [address.only, address.marked],
  );
  return {
    by,
    ports,
    colouring,
    filter,
    marked,
    paint: useMemo(() => filtered(colouring, marked, filter), [colouring, marked, filter]),
    onColourBy: (colour: ColourBy) => go({ colour, only: undefined }),
    onFilter: (to: Filter) => go({ only: joined(to.groups), marked: joined(to.marks) }),
  };
}
