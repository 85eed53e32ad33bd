import { useMemo } from "react";
import { usePortColours } from "@/api/queries/portColours";
import { ColourKey } from "../colour/ColourKey";
import { byPort } from "../colour/colourings";
import type { Container, Vessel } from "../types";
import { layoutOf } from "./layout";
import { ShipDrawing } from "./ShipDrawing";
import classes from "./ship.module.css";
import { boxesById, Stowage, stowOf } from "./stowage";

interface Props {
  vessel: Vessel;
  containers?: readonly Container[];
  /** The slot of each box on board, by its id. */
  stow?: Record<string, string>;
  /** This port, then those that follow. */
  ports?: readonly string[];
  profileOnly?: boolean;
  height?: number | string;
  openBay?: number;
  onOpenBay?: (number: number) => void;
}

/** The whole ship, coloured by discharge port. With a vessel alone it shows the empty cells. */
export function ShipOverview({ vessel, containers, stow, ports, height = 480, ...props }: Props) {
  const { stowage, all, shown } = useMemo(() => {
    const stowage = new Stowage(layoutOf(vessel), boxesById(containers ?? []), stowOf(stow ?? {}));
    const shown = new Set(stowage.aboard().map((box) => box.discharge_port));
    return { stowage, shown, all: [...(ports ?? []), ...shown] };
  }, [vessel, containers, stow, ports]);
  const portColours = usePortColours(all);
  const colouring = useMemo(() => byPort(all, portColours), [all, portColours]);
  return (
    <div className={classes.overview} style={{ height }}>
      <ShipDrawing
        stowage={stowage}
        paint={colouring.paint}
        profileOnly={props.profileOnly}
        openBay={props.openBay === undefined ? undefined : stowage.layout.bayAt(props.openBay)}
        onOpenBay={props.onOpenBay}
      />
      <ColourKey groups={colouring.groups.filter((group) => shown.has(group.key))} />
    </div>
  );
}
