import { Input, NativeSelect, SimpleGrid } from "@mantine/core";
import { useSetState } from "@mantine/hooks";
import { useState } from "react";
import { ALL, type Schemas } from "@/api/client";
import { useVessels } from "@/api/queries/vessels";
import { createVoyage, editVoyage, type Voyage } from "@/api/queries/voyages";
import { useWrite } from "@/api/useWrite";
import { FormDialog } from "@/components/FormDialog";
import { NameInput } from "@/components/NameInput";
import { PortAliases } from "@/components/PortAliases";
import { PortOrder } from "@/components/PortOrder";
import { RecordSelect } from "@/components/RecordSelect";

export const PATTERNS: Record<Voyage["pattern"], { label: string; meaning: string }> = {
  loop: { label: "Loop", meaning: "A, B, C calls A B C, then A again" },
  out_and_back: { label: "Out and back", meaning: "A, B, C calls A B C B A" },
  mixed: { label: "Mixed", meaning: "List every call of one round" },
};

/** Edits a voyage, or makes one. */
export function VoyageDialog({ voyage, onClose }: { voyage?: Voyage; onClose: () => void }) {
  const [opened] = useState(voyage);
  const [draft, change] = useSetState<Required<Schemas["NewVoyage"]>>({
    name: opened?.name ?? "",
    pattern: opened?.pattern ?? "loop",
    ports: opened?.ports ?? [],
    aliases: opened?.aliases ?? {},
    vessel_id: opened?.vessel_id ?? null,
  });
  const vessels = useVessels(ALL);
  const saving = useWrite(
    () => (opened ? editVoyage(opened, draft) : createVoyage(draft)),
    onClose,
  );

  return (
    <FormDialog
      title={opened ? "Edit the voyage" : "New voyage"}
      action="Save"
      size={540}
      request={saving}
      disabled={draft.ports.length < 2}
      onSubmit={saving.mutate}
      onClose={onClose}
    >
      <SimpleGrid cols={2} spacing="sm">
        <NameInput value={draft.name} onChange={(name) => change({ name })} />
        <RecordSelect
          label="Vessel"
          none="Not known yet"
          records={vessels.data?.items}
          value={draft.vessel_id}
          onChange={(vessel_id) => change({ vessel_id })}
        />
      </SimpleGrid>
      <NativeSelect
        label="Route"
        data={Object.entries(PATTERNS).map(([value, { label, meaning }]) => ({
          value,
          label: `${label}: ${meaning}`,
        }))}
        value={draft.pattern}
        onChange={(event) => change({ pattern: event.currentTarget.value as Voyage["pattern"] })}
      />
      <Input.Wrapper size="xs" labelElement="div" label="Ports, two or more, in calling order">
        <PortOrder ports={draft.ports} onChange={(ports) => change({ ports })} />
      </Input.Wrapper>
      <Input.Wrapper size="xs" labelElement="div" label="Other names that files use for them">
        <PortAliases
          ports={draft.ports}
          aliases={draft.aliases}
          onChange={(aliases) => change({ aliases })}
        />
      </Input.Wrapper>
    </FormDialog>
  );
}
