import { NumberInput, SimpleGrid, Text } from "@mantine/core";
import { useSetState } from "@mantine/hooks";
import { useState } from "react";
import type { Schemas } from "@/api/client";
import { type Call, editCall, useArrival } from "@/api/queries/calls";
import { useWrite } from "@/api/useWrite";
import { DialogButton } from "@/components/DialogButton";
import { FormDialog } from "@/components/FormDialog";
import { Loaded } from "@/components/Loaded";
import { Panel } from "@/components/Panel";
import { ShipOverview } from "@/features/plan/ship/ShipOverview";
import { count, tonnes } from "@/text/format";

export function Arrival({ call }: { call: Call }) {
  const inTanks = Object.values(call.tanks_t).reduce((sum, weight) => sum + weight, 0);
  return (
    <Loaded query={useArrival(call.id)} what="the ship">
      {({ vessel, containers, arrival, ports }) => (
        <Panel
          title="Coloured by discharge port"
          hint={`${count(arrival.overstows.length, "overstow")}, ${tonnes(inTanks)} in the tanks`}
          actions={
            <DialogButton
              disabled={vessel.tanks.length === 0}
              dialog={(close) => <TanksDialog call={call} tanks={vessel.tanks} onClose={close} />}
            >
              Set the tanks
            </DialogButton>
          }
        >
          <ShipOverview
            {...{ vessel, containers, ports }}
            stow={arrival.stow}
            height="max(400px, 100dvh - 330px)"
          />
        </Panel>
      )}
    </Loaded>
  );
}

function TanksDialog(props: { call: Call; tanks: Schemas["Tank"][]; onClose: () => void }) {
  const [opened] = useState(props.call);
  const [tanks_t, fill] = useSetState(opened.tanks_t);
  const saving = useWrite(() => editCall(opened, { tanks_t }), props.onClose);
  return (
    <FormDialog
      title="Tanks on arrival"
      action="Save"
      size={720}
      request={saving}
      onSubmit={saving.mutate}
      onClose={props.onClose}
    >
      <Text c="dimmed">In tonnes. Plans keep these, unless only ballast makes the ship safe.</Text>
      <SimpleGrid cols={4} spacing="xs">
        {props.tanks.map(({ name, capacity_t }) => (
          <NumberInput
            key={name}
            label={name}
            description={`Takes ${tonnes(capacity_t)}`}
            placeholder="Empty"
            allowNegative={false}
            defaultValue={opened.tanks_t[name] ?? ""}
            onValueChange={({ floatValue }) => fill({ [name]: floatValue ?? 0 })}
          />
        ))}
      </SimpleGrid>
    </FormDialog>
  );
}
