import { Stack, Text, Title } from "@mantine/core";
import { spokenSlot } from "@/features/plan/ship/slots";
import { describe } from "@/features/plan/side/boxFacts";
import type { Side } from "./useSide";

/** What each plan has in the selected slot, and where the other plan has that box. */
export function SlotPair({
  slot,
  left,
  right,
}: {
  slot: string | undefined;
  left: Side;
  right: Side;
}) {
  if (!slot) {
    return (
      <Text size="xs" c="dimmed" p="xs">
        Boxes that are the same in both plans are grey. A slot that only the other plan fills is
        struck through or dashed. Open a bay and select a slot to see what each plan has there.
      </Text>
    );
  }
  const sides = [
    { name: "A", own: left.stowage, otherName: "B", other: right.stowage },
    { name: "B", own: right.stowage, otherName: "A", other: left.stowage },
  ];
  return (
    <Stack component="section" aria-label="Selected slot" gap={6} p="xs">
      <Title order={3}>Slot {spokenSlot(slot)}</Title>
      {sides.flatMap(({ name, own, otherName, other }) => {
        const place = own.layout.placeOf(slot);
        const boxes = place ? own.inPlace(place).map(({ box }) => box) : [undefined];
        return (boxes.length ? boxes : [undefined]).map((box) => {
          const elsewhere = box && other.stow.get(box.id);
          return (
            <Text key={`${name} ${box?.id}`} size="xs">
              <b>{name}:</b> {box ? `${box.id}, ${describe(box)}. ` : "empty"}
              {box &&
                elsewhere !== own.stow.get(box.id) &&
                `In ${otherName} it is ${elsewhere ? `in ${spokenSlot(elsewhere)}` : "not on board"}.`}
            </Text>
          );
        });
      })}
    </Stack>
  );
}
