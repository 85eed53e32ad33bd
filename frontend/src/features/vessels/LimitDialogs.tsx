import { TextInput } from "@mantine/core";
import { useState } from "react";
import type { Vessel } from "@/api/queries/vessels";
import { twoDigits } from "@/features/plan/ship/slots";
import { number } from "@/text/format";
import { GridDialog } from "./GridDialog";
import * as grids from "./grids";

interface Props {
  vessel: Vessel;
  onClose: () => void;
}

export function BayLimitsDialog({ vessel, onClose }: Props) {
  return (
    <GridDialog
      title="Limits by bay"
      hint="Classes are those of the document of compliance, such as 2.2 3 8, or none. A lashing bridge of 0 tiers is the hatch cover."
      rowTitle="Bay"
      rowNames={vessel.profile.bays.map((bay) => twoDigits(bay.number))}
      columns={grids.BAY_COLUMNS}
      initial={grids.bayCells(vessel.profile)}
      apply={grids.withBayCells}
      {...{ vessel, onClose }}
    />
  );
}

export function StabilityLimitsDialog({ vessel, onClose }: Props) {
  const [typed, setTyped] = useState(vessel.profile.kn_angles_deg.join(" "));
  const angles = grids.anglesOf(typed);
  return (
    <GridDialog
      title="Limits by draught"
      hint="The least GM is interpolated between the rows that give it."
      rowTitle="Displacement (t)"
      rowNames={vessel.profile.hydrostatics.map((row) => number(row.displacement_t))}
      columns={grids.stabilityColumns(angles)}
      initial={grids.stabilityCells(vessel.profile)}
      apply={(profile, cells) => grids.withStabilityCells(profile, cells, angles)}
      {...{ vessel, onClose }}
    >
      <TextInput
        label="Angles of the KN tables (degrees)"
        description="Four or more, up to 40 at least. Without them, the righting-lever criteria are not checked"
        placeholder="10 20 30 40 50 60"
        pattern={grids.ANGLES}
        value={typed}
        onChange={(event) => setTyped(event.currentTarget.value)}
      />
    </GridDialog>
  );
}
