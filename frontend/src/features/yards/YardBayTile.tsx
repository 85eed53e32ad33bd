import { Button } from "@mantine/core";
import type { YardBay } from "@/api/queries/yards";
import { colours } from "@/app/theme";
import { boxes } from "@/text/format";

const PITCH = 10;
const SIDE = 9;

interface Props {
  bay: YardBay;
  found: (box: string) => boolean;
  onOpen: () => void;
}

/** A yard bay seen end on. Each colour is one path, as a yard can hold thousands of boxes. */
export function YardBayTile({ bay, found, onOpen }: Props) {
  const cells = bay.rows.flatMap((stack, row) =>
    Array.from({ length: bay.max_tiers }, (_, tier) => ({
      box: stack[tier],
      square: `M${row * PITCH} ${(bay.max_tiers - 1 - tier) * PITCH}h${SIDE}v${SIDE}h-${SIDE}z`,
    })),
  );
  const squares = (keep: (box: string | undefined) => boolean) =>
    cells.map(({ box, square }) => (keep(box) ? square : "")).join("");
  return (
    <Button
      variant="subtle"
      color="gray"
      h="auto"
      p={6}
      fw={450}
      styles={{ label: { flexDirection: "column", gap: 5, paddingBottom: 2 } }}
      aria-label={`Bay ${bay.bay}, ${boxes(bay.rows.flat().length)}`}
      onClick={onOpen}
    >
      <svg width={bay.rows.length * PITCH} height={bay.max_tiers * PITCH} aria-hidden>
        <path d={squares((box) => !box)} fill={colours.canvas} />
        <path d={squares((box) => !!box)} fill="var(--mantine-color-sea-3)" />
        <path d={squares((box) => !!box && found(box))} fill={colours.selected} />
      </svg>
      Bay {bay.bay}
    </Button>
  );
}
