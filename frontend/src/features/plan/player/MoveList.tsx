import { number } from "@/text/format";
import type { Painter } from "../colour/palette";
import { Swatch } from "../colour/Swatch";
import { Sized } from "../ship/Sized";
import { spokenSlot } from "../ship/slots";
import type { Boxes } from "../ship/stowage";
import type { Move } from "../types";
import classes from "./player.module.css";
import { VERBS } from "./replay";

interface Props {
  moves: readonly Move[];
  stops: readonly number[];
  made: number;
  boxes: Boxes;
  paint: Painter;
  onGo: (made: number) => void;
}

const LINE_PX = 24;

/** The moves around the one just made. The wheel steps through them. */
export function MoveList({ moves, stops, made, boxes, paint, onGo }: Props) {
  const at = stops.findLastIndex((stop) => stop <= made);
  const around = (lines: number) => {
    const first = Math.max(0, Math.min(at - Math.floor(lines / 3), stops.length - lines));
    return stops.slice(first, first + lines);
  };
  return (
    <Sized>
      {({ height }) => (
        <ol
          aria-label="Moves"
          className={classes.moves}
          onWheel={({ deltaY }) => onGo(stops[at + Math.sign(deltaY)] ?? made)}
        >
          {around(Math.floor(height / LINE_PX)).map((stop) => {
            const move = moves[stop - 1];
            const box = move && boxes.get(move.container);
            const look = box && paint(box);
            return (
              move && (
                <li key={stop}>
                  <button
                    type="button"
                    aria-current={stop === made}
                    data-ahead={stop > made || undefined}
                    onClick={() => onGo(stop)}
                  >
                    <span>{number(stop)}</span>
                    <span>{VERBS[move.kind]}</span>
                    <span>{look && <Swatch paint={look} />}</span>
                    <span>{move.container}</span>
                    <span>{move.slot ? spokenSlot(move.slot) : `to row ${move.to_row}`}</span>
                  </button>
                </li>
              )
            );
          })}
        </ol>
      )}
    </Sized>
  );
}
