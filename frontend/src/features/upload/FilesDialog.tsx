import type { Schemas } from "@/api/client";
import { useWrite } from "@/api/useWrite";
import { DropArea } from "@/components/DropArea";
import { FormDialog } from "@/components/FormDialog";
import { FileCard } from "./FileCard";
import { usePreview } from "./queries";
import { type Role, useDroppedFiles } from "./useDroppedFiles";

interface Props<Result> {
  title: string;
  hint: string;
  action: string;
  /** What the files are read as. */
  use: Role;
  multiple?: boolean;
  send: (files: [File, ...File[]], options: Schemas["ReadOptions"][]) => Promise<Result>;
  onSent?: (result: Result) => void;
  onClose: () => void;
}

/** Takes files of one kind, and shows what was understood of them before they are stored. */
export function FilesDialog<Result>(props: Props<Result>) {
  const { title, hint, action, use, multiple = false, send, onSent, onClose } = props;
  const files = useDroppedFiles({ role: use, multiple });
  const { preview, reading, error, reportOf } = usePreview(files.dropped);
  const [first, ...others] = files.dropped.map(({ file }) => file);
  const options = files.dropped.map((each) => each.options);
  const sending = useWrite(
    (file: File) => send([file, ...others], options),
    (result) => {
      onClose();
      onSent?.(result);
    },
  );
  return (
    <FormDialog
      {...{ title, action, onClose }}
      size={780}
      request={{ isPending: sending.isPending, error: error ?? sending.error }}
      disabled={reading || !preview || preview.files.some((report) => report.error)}
      onSubmit={() => first && sending.mutate(first)}
    >
      <DropArea
        title={multiple ? "Drop the files here, or browse" : "Drop the file here, or browse"}
        onFiles={files.add}
        {...{ hint, multiple }}
      />
      {files.dropped.map((each) => (
        <FileCard key={each.id} dropped={each} files={files} report={reportOf(each)} />
      ))}
    </FormDialog>
  );
}
