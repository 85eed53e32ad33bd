import { Input, SimpleGrid, TextInput } from "@mantine/core";
import { useSetState } from "@mantine/hooks";
import { useState } from "react";
import { ALL } from "@/api/client";
import { type Call, editCall } from "@/api/queries/calls";
import { useVessels } from "@/api/queries/vessels";
import { useVoyages } from "@/api/queries/voyages";
import { useYards } from "@/api/queries/yards";
import { useWrite } from "@/api/useWrite";
import { FormDialog } from "@/components/FormDialog";
import { NameInput } from "@/components/NameInput";
import { PortOrder } from "@/components/PortOrder";
import { RecordSelect } from "@/components/RecordSelect";

type Fields = Pick<Call, "name" | "reference" | "vessel_id" | "yard_id" | "voyage_id" | "ports">;

export function CallDialog({ call, onClose }: { call: Call; onClose: () => void }) {
  const [opened] = useState(call);
  const [changes, change] = useSetState<Partial<Fields>>({});
  const draft = { ...opened, ...changes };
  const saving = useWrite(() => editCall(opened, changes), onClose);
  return (
    <FormDialog
      title="Edit the call"
      action="Save"
      size={540}
      request={saving}
      onSubmit={saving.mutate}
      onClose={onClose}
    >
      <SimpleGrid cols={2} spacing="sm">
        <NameInput value={draft.name} onChange={(name) => change({ name })} />
        <RecordSelect
          label="Voyage"
          none="None"
          records={useVoyages(ALL).data?.items}
          value={draft.voyage_id}
          onChange={(voyage_id) => change({ voyage_id })}
        />
        <RecordSelect
          label="Vessel"
          records={useVessels(ALL).data?.items}
          value={draft.vessel_id}
          onChange={(id) => id && change({ vessel_id: id })}
        />
        <RecordSelect
          label="Yard"
          none="None"
          records={useYards(ALL).data?.items}
          value={draft.yard_id}
          onChange={(yard_id) => change({ yard_id })}
        />
        <TextInput
          label="Reference"
          placeholder="Such as the vessel visit"
          value={draft.reference ?? ""}
          onChange={({ target }) => change({ reference: target.value || null })}
        />
      </SimpleGrid>
      <Input.Wrapper size="xs" labelElement="div" label="This port, then the calls that follow">
        <PortOrder ports={draft.ports} onChange={(ports) => change({ ports })} />
      </Input.Wrapper>
    </FormDialog>
  );
}
