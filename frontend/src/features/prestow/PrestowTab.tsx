import { Paper, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, unwrap } from "@/api/client";
import { Empty } from "@/components/Empty";
import { Facts } from "@/components/Facts";
import { Loaded } from "@/components/Loaded";
import { number } from "@/text/format";
import { SlotNotes } from "./SlotNotes";

export function usePlanAgainstPrestow(plan_id: number) {
  return useQuery({
    queryKey: ["plans", plan_id, "prestow"],
    queryFn: () =>
      unwrap(api.GET("/api/v1/plans/{plan_id}/prestow", { params: { path: { plan_id } } })),
    staleTime: Number.POSITIVE_INFINITY,
  });
}

interface Props {
  planId: number;
  edited: boolean;
  onOpenSlot: (slot: string) => void;
}

export function PrestowTab({ planId, edited, onOpenSlot }: Props) {
  return (
    <Loaded query={usePlanAgainstPrestow(planId)} what="the prestow">
      {(report) =>
        report ? (
          <Stack gap={10} p={10} maw={1100} w="100%" h="100%" style={{ overflowY: "auto" }}>
            <Paper withBorder radius={6} px="sm" py={8}>
              <Facts
                facts={{
                  Loads: number(report.loads),
                  "In a slot for their port and size": number(report.matched),
                  "And for their kind and weight class": number(report.exact),
                  "Slots that stay empty": number(report.unfilled.length),
                }}
              />
              {edited && <Text c="dimmed">This is the saved plan, without your edits.</Text>}
            </Paper>
            <Stack gap={10} flex="none">
              <SlotNotes
                title="Proposed slots"
                hint="The prestow has no slot for these boxes that the rules allow. Agree them with the line."
                notes={report.proposed}
                onOpenSlot={onOpenSlot}
              />
              <SlotNotes
                title="Restows that are ordered and not made"
                notes={report.restows_not_made}
                onOpenSlot={onOpenSlot}
              />
              <SlotNotes
                title="In a slot for another kind or weight class"
                notes={report.inexact}
                onOpenSlot={onOpenSlot}
              />
              <SlotNotes title="Empty slots" notes={report.unfilled} onOpenSlot={onOpenSlot} />
            </Stack>
          </Stack>
        ) : (
          <Empty title="No prestow" hint="This plan was made without one." />
        )
      }
    </Loaded>
  );
}
