import { NativeSelect, Text, Title } from "@mantine/core";
import { useCallback, useMemo } from "react";
import { Empty } from "@/components/Empty";
import bayClasses from "../bay/bay.module.css";
import type { Painter } from "../colour/palette";
import planClasses from "../plan.module.css";
import { Sized } from "../ship/Sized";
import type { Boxes } from "../ship/stowage";
import type { Move, Yard } from "../types";
import classes from "./player.module.css";
import { upcoming, yardAfter, yardBays } from "./replay";
import { YardBayDrawing } from "./YardBayDrawing";
import { YardMap, yardBayName } from "./YardMap";

interface Props {
  yard: Yard;
  moves: readonly Move[];
  made: number;
  boxes: Boxes;
  paint: Painter;
  /** The yard bay that the planner asked for. Otherwise it follows the moves. */
  picked: number | undefined;
  onPick: (bay: number) => void;
}

export function YardPanel({ yard, moves, made, boxes, paint, picked, onPick }: Props) {
  const bays = useMemo(() => yardBays(yard), [yard]);
  const names = useMemo(
    () => yard.bays.map((bay, index) => ({ value: String(index), label: yardBayName(bay) })),
    [yard],
  );
  const loadedAt = useMemo(
    () =>
      new Map(
        moves.flatMap(({ kind, container }, index) =>
          kind === "load" ? [[container, index + 1] as const] : [],
        ),
      ),
    [moves],
  );
  const { rows, vacated } = useMemo(
    () => yardAfter(yard, bays, moves.slice(0, made)),
    [yard, bays, moves, made],
  );
  const paintId = useCallback(
    (id: string) => {
      const box = boxes.get(id);
      return box && paint(box);
    },
    [boxes, paint],
  );
  const open =
    picked !== undefined && yard.bays[picked]
      ? picked
      : (upcoming(moves, made, (move) => bays.get(move.container)) ?? 0);
  const bay = yard.bays[open];
  return (
    <section aria-label="Yard" className={planClasses.pane}>
      {bay ? (
        <>
          <div className={bayClasses.heading}>
            <Title order={2}>Yard bay</Title>
            <NativeSelect
              aria-label="Yard bay"
              data={names}
              value={open}
              onChange={(event) => onPick(Number(event.currentTarget.value))}
            />
          </div>
          <div className={classes.yardBay}>
            <Sized>
              {(size) => (
                <YardBayDrawing
                  {...{ size, loadedAt }}
                  rows={rows[open] ?? []}
                  tiers={bay.max_tiers}
                  paint={paintId}
                  moved={moves[made - 1]?.container}
                  vacated={vacated?.bay === open ? vacated : undefined}
                />
              )}
            </Sized>
          </div>
          <Text size="xs" c="dimmed" className={classes.yardNote}>
            Each box shows the move that loads it. Plain grey boxes are for other ships.
          </Text>
          <Sized>
            {(size) => <YardMap {...{ yard, rows, size, open }} paint={paintId} onOpen={onPick} />}
          </Sized>
        </>
      ) : (
        <Empty
          title="No yard"
          hint="This call has no yard list, so every box is taken to be within reach. Give the call one to plan its relocations."
        />
      )}
    </section>
  );
}
