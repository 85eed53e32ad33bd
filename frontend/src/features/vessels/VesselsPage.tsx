import { useNavigate } from "react-router";
import type { Schemas } from "@/api/client";
import { importVessel, inferVessel, useVessels, type Vessel } from "@/api/queries/vessels";
import { paths } from "@/app/paths";
import type { Column } from "@/components/DataTable";
import { DialogButton } from "@/components/DialogButton";
import { Estimated } from "@/components/Estimated";
import { RecordList } from "@/components/RecordList";
import { FilesDialog } from "@/features/upload/FilesDialog";
import { NONE, number } from "@/text/format";

const COLUMNS: Column<Schemas["VesselSummary"]>[] = [
  { title: "IMO", cell: ({ imo }) => imo ?? NONE },
  { title: "TEU", figure: true, cell: ({ teu }) => number(teu) },
  {
    title: "Profile",
    cell: ({ estimated }) => (estimated.length ? <Estimated parts={estimated} /> : "As given"),
  },
];

export function VesselsPage() {
  const navigate = useNavigate();
  const open = (vessel: Vessel) => navigate(paths.vessel(vessel.id));
  return (
    <RecordList
      title="Vessels"
      useList={useVessels}
      path={paths.vessel}
      columns={COLUMNS}
      emptyHint="Add a profile, or infer one from the ship’s bay plans. A new call brings its vessel too."
      actions={
        <>
          <DialogButton
            dialog={(close) => (
              <FilesDialog
                multiple
                title="Infer a vessel from its bay plans"
                hint="One or more BAPLIEs of one ship. The fuller they are, the better the estimate."
                action="Draft the profile"
                use="arrival"
                send={inferVessel}
                onSent={open}
                onClose={close}
              />
            )}
          >
            Infer from bay plans
          </DialogButton>
          <DialogButton
            dialog={(close) => (
              <FilesDialog
                title="Add a vessel profile"
                hint="A Baywise workbook, JSON, or the benchmark’s text format."
                action="Add the vessel"
                use="vessel"
                send={([file]) => importVessel(file)}
                onSent={open}
                onClose={close}
              />
            )}
          >
            Add a profile
          </DialogButton>
        </>
      }
    />
  );
}
