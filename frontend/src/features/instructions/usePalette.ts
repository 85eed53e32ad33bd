import { useMemo } from "react";
import { usePortColours } from "@/api/queries/portColours";
import { byPort } from "@/features/plan/colour/colourings";
import { paintOf } from "@/features/plan/colour/palette";
import { inks } from "@/features/plan/inks";
import { shipOf } from "@/features/plan/ship/shipOf";
import { Stowage, teuOf } from "@/features/plan/ship/stowage";
import type { CallView } from "@/features/plan/types";
import type { Cargo } from "./types";

export type Palette = ReturnType<typeof usePalette>;

const OTHER_CARGO = paintOf(inks.text, "", 0);

/** The ship once this port's cargo is out, and the ports that it loads for. */
export function usePalette(view: CallView) {
  const portColours = usePortColours(view.ports);
  return useMemo(() => {
    const { layout, boxes, arrival, port } = shipOf(view);
    const staying = [...arrival].filter(([id]) => boxes.get(id)?.discharge_port !== port);
    const loads = view.containers.filter(({ id }) => !arrival.has(id));
    const colouring = byPort(view.ports, portColours);
    const ports = colouring.groups
      .map((group) => ({
        ...group,
        teu: teuOf(loads.filter((b) => b.discharge_port === group.key)),
      }))
      .filter(({ teu }) => teu > 0);
    return {
      loads,
      ports,
      stowage: new Stowage(layout, boxes, new Map(staying)),
      paint: colouring.paint,
      /** Cargo for one port has that port's colour. */
      paintOf: ({ discharge_port: [only, other] }: Cargo) =>
        (!other &&
          colouring.groups.find(({ key }) => key === only?.toUpperCase() || key === only)) ||
        OTHER_CARGO,
    };
  }, [view, portColours]);
}
