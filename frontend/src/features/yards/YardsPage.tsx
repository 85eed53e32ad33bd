import { useNavigate } from "react-router";
import type { Schemas } from "@/api/client";
import { importYard, useYards, type Yard } from "@/api/queries/yards";
import { paths } from "@/app/paths";
import type { Column } from "@/components/DataTable";
import { DialogButton } from "@/components/DialogButton";
import { RecordList } from "@/components/RecordList";
import { FilesDialog } from "@/features/upload/FilesDialog";
import { number } from "@/text/format";
import { YardNameDialog } from "./YardNameDialog";

const COLUMNS: Column<Schemas["YardSummary"]>[] = [
  { title: "Yard bays", figure: true, cell: (yard) => number(yard.bay_count) },
  { title: "Boxes", figure: true, cell: (yard) => number(yard.container_count) },
];

export function YardsPage() {
  const navigate = useNavigate();
  const open = (yard: Yard) => navigate(paths.yard(yard.id));
  return (
    <RecordList
      title="Yards"
      useList={useYards}
      path={paths.yard}
      columns={COLUMNS}
      emptyHint="Add the terminal’s yard list, so that plans can count and spare its relocations."
      actions={
        <>
          <DialogButton dialog={(close) => <YardNameDialog onSaved={open} onClose={close} />}>
            New empty yard
          </DialogButton>
          <DialogButton
            dialog={(close) => (
              <FilesDialog
                title="Add a yard list"
                hint="Excel or CSV, with each box’s block, bay, row and tier. List boxes for other ships too."
                action="Add the yard"
                use="yard"
                send={([file], [options]) => importYard(file, options)}
                onSent={open}
                onClose={close}
              />
            )}
          >
            Add a yard list
          </DialogButton>
        </>
      }
    />
  );
}
