import { SimpleGrid, Stack, Text, TextInput } from "@mantine/core";
import { ALL, type Schemas } from "@/api/client";
import { useVessels } from "@/api/queries/vessels";
import { useVoyages } from "@/api/queries/voyages";
import { useYards } from "@/api/queries/yards";
import { Estimated, EstimateMark } from "@/components/Estimated";
import { Facts } from "@/components/Facts";
import { Panel } from "@/components/Panel";
import { RecordSelect } from "@/components/RecordSelect";
import { number, tonnes } from "@/text/format";
import type { Choices } from "./queries";

interface Props {
  call?: Schemas["CallReport"] | null;
  choices: Choices;
  choose: (changes: Choices) => void;
}

/** The call that the files make, and the stored things that it can use in place of a file. */
export function CallDraft({ call, choices, choose }: Props) {
  return (
    <Panel title="The call" actions={<Estimated parts={call?.estimated} />}>
      <Stack gap="sm">
        <SimpleGrid cols={2} spacing="xs" verticalSpacing={4}>
          <TextInput
            label="Name"
            placeholder={call?.name ?? "From the files"}
            maxLength={200}
            value={choices.name ?? ""}
            onChange={(event) => choose({ name: event.currentTarget.value })}
          />
          <RecordSelect
            label="Voyage"
            none="None"
            records={useVoyages(ALL).data?.items}
            value={choices.voyage_id ?? null}
            onChange={(voyage_id) => choose({ voyage_id, ports: null })}
          />
          <RecordSelect
            label="Vessel"
            none={choices.voyage_id ? "From the files or voyage" : "From the files"}
            records={useVessels(ALL).data?.items}
            value={choices.vessel_id ?? null}
            onChange={(vessel_id) => choose({ vessel_id })}
          />
          <RecordSelect
            label="Yard"
            none="From the files"
            records={useYards(ALL).data?.items}
            value={choices.yard_id ?? null}
            onChange={(yard_id) => choose({ yard_id })}
          />
        </SimpleGrid>
        {call && (
          <>
            <Text>
              <b>{call.vessel_name}</b>, {number(call.teu)} TEU
              {call.estimated.includes("cells") && <EstimateMark />}, loads{" "}
              {tonnes(call.to_load_kg / 1000)} at {call.ports[0]}.
            </Text>
            <Facts
              facts={{
                "On board": number(call.on_board),
                "To discharge": number(call.to_discharge),
                "To load": number(call.to_load),
                "In the yard list": call.in_yard > 0 && number(call.in_yard),
              }}
            />
          </>
        )}
      </Stack>
    </Panel>
  );
}
