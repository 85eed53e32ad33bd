import { Text } from "@mantine/core";
import { useState } from "react";
import { api, multipart, unwrap } from "@/api/client";
import type { Call } from "@/api/queries/calls";
import { useWrite } from "@/api/useWrite";
import { DropArea } from "@/components/DropArea";
import { FormDialog } from "@/components/FormDialog";

export function PrestowDialog({ call, onClose }: { call: Call; onClose(): void }) {
  const [file, setFile] = useState<File>();
  const request = useWrite(
    (chosen: File) =>
      unwrap(
        api.PUT("/api/v1/calls/{call_id}/prestow", {
          params: { path: { call_id: call.id } },
          body: { file: chosen, revision: call.revision, options: "{}" },
          bodySerializer: multipart,
        }),
      ),
    onClose,
  );
  return (
    <FormDialog
      title="Take the line’s prestow"
      action="Take it"
      disabled={!file}
      request={request}
      onSubmit={() => file && request.mutate(file)}
      onClose={onClose}
    >
      <DropArea
        title={file?.name ?? "Drop a MOVINS, or a BAPLIE of projections"}
        multiple={false}
        onFiles={([dropped]) => setFile(dropped)}
      />
      <Text c="dimmed">
        The next search fills its slots. Its discharges and changes of port apply to the boxes on
        board. You can undo this under Changes.
      </Text>
    </FormDialog>
  );
}
