import { Button } from "@mantine/core";
import { Download } from "lucide-react";
import {
  deleteVessel,
  replaceVessel,
  useVessel,
  useVesselExport,
  type Vessel,
} from "@/api/queries/vessels";
import { paths } from "@/app/paths";
import { useRouteId } from "@/app/useRouteId";
import { AddressTabs } from "@/components/AddressTabs";
import { Banner } from "@/components/Banner";
import { DeleteButton } from "@/components/DeleteButton";
import { DialogButton } from "@/components/DialogButton";
import { Estimated, EstimateMark } from "@/components/Estimated";
import { Facts } from "@/components/Facts";
import { Loaded } from "@/components/Loaded";
import { Page } from "@/components/Page";
import { PageHeader } from "@/components/PageHeader";
import { Panel } from "@/components/Panel";
import { ShipOverview } from "@/features/plan/ship/ShipOverview";
import { FilesDialog } from "@/features/upload/FilesDialog";
import { estimatedParts } from "@/text/estimates";
import { lastChange, metres, number, tonnes } from "@/text/format";
import { BayLimitsDialog, StabilityLimitsDialog } from "./LimitDialogs";
import { ParticularsDialog } from "./ParticularsDialog";
import { PartPanels } from "./PartPanels";
import { Bays, Hydrostatics, plugsIn, sum, Tanks } from "./tables";

export function VesselPage() {
  return (
    <Loaded query={useVessel(useRouteId())} what="the vessel">
      {(vessel) => <Details vessel={vessel} />}
    </Loaded>
  );
}

function Details({ vessel }: { vessel: Vessel }) {
  const { profile, estimated } = vessel;
  const limits = (Dialog: typeof BayLimitsDialog) => (
    <DialogButton size="compact-xs" dialog={(close) => <Dialog vessel={vessel} onClose={close} />}>
      Change the limits
    </DialogButton>
  );
  const cells = (
    <Panel title="Seen from the side, and each bay from aft">
      <ShipOverview vessel={profile} height="max(380px, 100dvh - 350px)" />
    </Panel>
  );
  return (
    <Page>
      <PageHeader
        title={vessel.name}
        trail={[{ label: "Vessels", to: paths.vessels }]}
        status={<Estimated parts={estimated} />}
        actions={<Actions vessel={vessel} />}
      />
      {estimated.length > 0 && (
        <Banner tone="warn">
          <b>Estimated:</b> {estimatedParts(estimated)}. To use the ship’s own particulars, download
          the workbook, type them in, and replace the profile with it.
        </Banner>
      )}
      <Particulars vessel={vessel} />
      <AddressTabs
        tabs={[
          { name: "cells", label: "Cells", content: cells },
          { name: "parts", label: "Hull and gear", content: <PartPanels vessel={vessel} /> },
          {
            name: "bays",
            label: "Bays",
            content: <Bays vessel={profile} actions={limits(BayLimitsDialog)} />,
          },
          {
            name: "hydrostatics",
            label: "Hydrostatics",
            content: <Hydrostatics vessel={profile} actions={limits(StabilityLimitsDialog)} />,
          },
          { name: "tanks", label: "Tanks", content: <Tanks vessel={profile} /> },
        ]}
      />
    </Page>
  );
}

function Particulars({ vessel }: { vessel: Vessel }) {
  const { bays, hydrostatics, imo, call_sign, min_gm_m, estimated } = vessel.profile;
  const { min_draught_fore_m, max_load_on_box_t } = vessel.profile;
  const figure = (text: string, part: (typeof estimated)[number]) => (
    <>
      {text}
      {estimated.includes(part) && <EstimateMark />}
    </>
  );
  return (
    <Panel title="Particulars" hint={lastChange(vessel)}>
      <Facts
        facts={{
          IMO: imo,
          "Call sign": call_sign,
          Capacity: figure(`${number(vessel.teu)} TEU`, "cells"),
          "Reefer plugs": figure(number(sum(bays.map(plugsIn))), "plugs"),
          Lightship: figure(tonnes(sum(bays.map((bay) => bay.lightship_t))), "lightship"),
          "Most displacement": figure(
            tonnes(hydrostatics.at(-1)?.displacement_t ?? 0),
            "hydrostatics",
          ),
          "Least GM": min_gm_m != null && metres(min_gm_m),
          "Least draught forward": min_draught_fore_m != null && metres(min_draught_fore_m),
          "Most load on a box": max_load_on_box_t != null && tonnes(max_load_on_box_t),
        }}
      />
    </Panel>
  );
}

function Actions({ vessel }: { vessel: Vessel }) {
  const download = useVesselExport(vessel.id);
  const save = (format: "xlsx" | "json", label: string) => (
    <Button
      variant="default"
      leftSection={<Download size={14} />}
      loading={download.isPending && download.variables === format}
      onClick={() => download.mutate(format)}
    >
      {label}
    </Button>
  );
  return (
    <>
      {save("xlsx", "Workbook")}
      {save("json", "JSON")}
      <DialogButton
        dialog={(close) => (
          <FilesDialog
            title={`Replace the profile of ${vessel.name}`}
            hint="Its workbook or JSON. Its calls follow, and past searches keep the old profile."
            action="Replace the profile"
            use="vessel"
            send={([file]) => replaceVessel(vessel, file)}
            onClose={close}
          />
        )}
      >
        Replace from a file
      </DialogButton>
      <DialogButton dialog={(close) => <ParticularsDialog vessel={vessel} onClose={close} />}>
        Edit
      </DialogButton>
      <DeleteButton
        name={vessel.name}
        consequence="Past searches keep their own copy. It cannot go while a call or a voyage uses it."
        remove={() => deleteVessel(vessel)}
        returnTo={paths.vessels}
      />
    </>
  );
}
