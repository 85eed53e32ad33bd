import { ActionIcon, Button, Group } from "@mantine/core";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { Link } from "react-router";
import { useCall } from "@/api/queries/calls";
import { paths } from "@/app/paths";
import { DialogButton } from "@/components/DialogButton";
import { Empty } from "@/components/Empty";
import { Loaded } from "@/components/Loaded";
import { Panel } from "@/components/Panel";
import { TextLink } from "@/components/TextLink";
import { LateFilesDialog } from "@/features/calls/changes/LateFilesDialog";
import { boxes } from "@/text/format";
import { Departure } from "./Departure";
import { DropArrivalDialog } from "./DropArrivalDialog";
import { ForecastDialog } from "./ForecastDialog";
import type { RouteCall } from "./queries";

interface Props {
  call: RouteCall;
  index: number;
  of: number;
  /** Of the whole route, so that a port keeps its colour from call to call. */
  ports: readonly string[];
  editable?: boolean;
  /** Without an index, every leg. */
  onOpen: (index?: number) => void;
}

export function CallStep({ call, index, of, ports, editable, onOpen }: Props) {
  const { call_id: callId, plan } = call;
  const step = (by: number, label: string, Icon: typeof ChevronLeft) => (
    <ActionIcon
      variant="default"
      size={30}
      aria-label={label}
      title={label}
      disabled={index + by < 0 || index + by >= of}
      onClick={() => onOpen(index + by)}
    >
      <Icon size={15} />
    </ActionIcon>
  );
  return (
    <Panel
      mih={0}
      title={`Call ${index + 1} of ${of}: ${call.port}`}
      hint={
        callId === null ? (
          "The call is deleted"
        ) : (
          <TextLink to={paths.call(callId)}>{call.name}</TextLink>
        )
      }
      actions={
        <Group gap="xs" wrap="nowrap">
          {editable && callId !== null && index > 0 && call.arrival === "own" && (
            <DialogButton dialog={(close) => <DropArrivalDialog callId={callId} onClose={close} />}>
              Follow the call before
            </DialogButton>
          )}
          {editable && callId !== null && (
            <DialogButton dialog={(close) => <ForecastDialog callId={callId} onClose={close} />}>
              Forecast
            </DialogButton>
          )}
          {editable && callId !== null && (
            <DialogButton dialog={(close) => <RealFilesDialog callId={callId} onClose={close} />}>
              Real list or arrival
            </DialogButton>
          )}
          {plan && (
            <Button component={Link} to={paths.plan(plan.id)} variant="default">
              Bay plans
            </Button>
          )}
          <Button variant="default" onClick={() => onOpen()}>
            All legs
          </Button>
          <ActionIcon.Group>
            {step(-1, "Previous call", ChevronLeft)}
            {step(1, "Next call", ChevronRight)}
          </ActionIcon.Group>
        </Group>
      }
    >
      {plan ? (
        <Departure planId={plan.id} ports={ports} />
      ) : (
        <Empty
          title="No plan yet"
          hint={`${boxes(call.to_load)} to load${call.forecast_count ? ", by the forecast" : ""}. ${
            call.arrival === "unknown"
              ? "Plan the voyage, or choose a plan at the call before and then plan this one."
              : "Plan the voyage, or this call alone."
          }`}
        />
      )}
    </Panel>
  );
}

function RealFilesDialog({ callId, onClose }: { callId: number; onClose: () => void }) {
  return (
    <Loaded query={useCall(callId)} what="the call">
      {(call) => <LateFilesDialog call={call} onClose={onClose} />}
    </Loaded>
  );
}
