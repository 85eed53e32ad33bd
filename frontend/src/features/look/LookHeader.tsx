import { Button, FileButton, Text } from "@mantine/core";
import { Printer } from "lucide-react";
import { useState } from "react";
import { Link } from "react-router";
import { ALL } from "@/api/client";
import { useVessels } from "@/api/queries/vessels";
import { paths } from "@/app/paths";
import { DialogButton } from "@/components/DialogButton";
import { Estimated } from "@/components/Estimated";
import { FormDialog } from "@/components/FormDialog";
import { PageHeader } from "@/components/PageHeader";
import { PortOrder } from "@/components/PortOrder";
import { RecordSelect } from "@/components/RecordSelect";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { boxes } from "@/text/format";
import { type Look, type Sent, usePrint } from "./queries";

interface Props {
  look: Look;
  sent: Sent;
  busy: boolean;
  onFiles: (files: File[]) => void;
  onChange: (sent: Sent) => void;
}

export function LookHeader({ look, sent, busy, onFiles, onChange }: Props) {
  const printing = usePrint();
  const { call, header } = look;
  const passage = [
    call.voyage && `Voyage ${call.voyage}`,
    header.port && `from ${header.port}`,
    header.next_port && `to ${header.next_port}`,
  ];
  return (
    <PageHeader
      title={call.vessel.name}
      status={
        <>
          <span role="status">{busy ? "Reading…" : passage.filter(Boolean).join(" ")}</span>
          <Estimated parts={call.vessel.estimated} />
        </>
      }
      actions={
        <>
          <FileButton multiple onChange={(files) => files.length > 0 && onFiles(files)}>
            {(props) => (
              <Button variant="subtle" {...props}>
                Another file
              </Button>
            )}
          </FileButton>
          <DialogButton
            needs="viewer"
            dialog={(close) => <ShipDialog {...{ look, sent, onChange }} onClose={close} />}
          >
            Profile and ports
          </DialogButton>
          <Button
            variant="default"
            leftSection={<Printer size={14} />}
            loading={printing.isPending}
            onClick={() => printing.mutate(sent)}
          >
            PDF
          </Button>
          <ForPlanners>
            <Button component={Link} to={paths.newCall()} state={{ files: sent.files }}>
              Plan a call from it
            </Button>
          </ForPlanners>
        </>
      }
    />
  );
}

type DialogProps = Pick<Props, "look" | "sent" | "onChange"> & { onClose: () => void };

function ShipDialog({ look, sent, onChange, onClose }: DialogProps) {
  const { containers } = look.call;
  const [vessel_id, setVessel] = useState(sent.choices.vessel_id ?? null);
  const [ports, setPorts] = useState<string[]>();
  const submit = () => {
    onChange({ ...sent, choices: { vessel_id, ports: ports ?? sent.choices.ports } });
    onClose();
  };
  return (
    <FormDialog
      title="Profile and ports"
      action="Check again"
      needs="viewer"
      request={{ isPending: false, error: null }}
      onSubmit={submit}
      onClose={onClose}
    >
      <RecordSelect
        label="Vessel profile"
        records={useVessels(ALL).data?.items}
        none="From the files"
        value={vessel_id}
        onChange={setVessel}
      />
      <Text c="dimmed">
        {look.ports_proposed && "This order is the one that the stow fits best. "}
        The overstows depend on the order of the ports.
      </Text>
      <PortOrder
        ports={ports ?? look.call.ports.slice(1)}
        onChange={setPorts}
        beside={(port) => boxes(containers.filter((box) => box.discharge_port === port).length)}
      />
    </FormDialog>
  );
}
