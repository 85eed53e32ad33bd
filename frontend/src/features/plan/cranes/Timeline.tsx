import { colours } from "@/app/theme";
import { count, duration, number } from "@/text/format";
import { linear, type Scale, ticks } from "../charts/scale";
import { MOVE_GROUPS } from "../colour/colourings";
import { paintOf } from "../colour/palette";
import { twoDigits } from "../ship/slots";
import type { Size } from "../ship/tiles";
import { type BayWork, movesIn, type Spell, type Work } from "./work";

interface Props {
  work: Work;
  size: Size;
  onOpenMove: (move: number) => void;
}

/** The charts of this tab share these, so that their clocks line up. */
export const CLOCK = { left: 250, right: 32 };
const BARS = { left: 40, right: 204 };
const AXIS_PX = 24;
export const WORK_GROUPS = MOVE_GROUPS.filter(({ key }) => key !== "stay");

/** Cranes keep their order along the ship, so two colours tell every pair of neighbours apart. */
export const cranePaint = (crane: number) =>
  paintOf(crane % 2 ? "#33475b" : "#1f7d63", String(crane), crane);

export const clockScale = (work: Work, size: Size) =>
  linear([0, work.end], [CLOCK.left, size.width - CLOCK.right]);

/** A line for each bay, bow first: its moves on the left, and when they are made on the right. */
export function Timeline({ work, size, onOpenMove }: Props) {
  const pitch = Math.min(40, (size.height - AXIS_PX - 4) / work.bays.length);
  const height = Math.max(2, pitch - Math.min(8, pitch * 0.22));
  const bottom = AXIS_PX + pitch * work.bays.length;
  const x = clockScale(work, size);
  const length = linear([0, Math.max(1, ...work.bays.map(movesIn))], [0, BARS.right - BARS.left]);
  return (
    <svg
      {...size}
      role="img"
      aria-label="The work in each bay, and when each crane does it"
      fontSize={Math.min(11, pitch)}
      fill={colours.muted}
    >
      <text x={10} y={16}>
        Bay
      </text>
      <text x={BARS.left} y={16}>
        Crane moves
      </text>
      {ticks(0, work.end, size.width / 110).map((tick) => (
        <g key={tick} transform={`translate(${Math.round(x(tick)) + 0.5} 0)`}>
          <line y1={AXIS_PX - 3} y2={bottom} stroke={colours.line} />
          <text y={16} textAnchor="middle">
            {work.timed ? `${tick} h` : `move ${number(tick)}`}
          </text>
        </g>
      ))}
      {work.bays.map((bay, index) => (
        <g
          key={bay.bay.number}
          transform={`translate(0 ${AXIS_PX + index * pitch + (pitch - height) / 2})`}
        >
          {index % 2 === 0 && (
            <rect
              y={(height - pitch) / 2}
              width={size.width}
              height={pitch}
              fill={colours.ink}
              opacity={0.03}
            />
          )}
          <Bar work={bay} {...{ length, height }} />
          {work.spells
            .filter((spell) => spell.bay === bay.bay)
            .map((spell) => (
              <SpellShape
                key={spell.firstMove}
                timed={work.timed}
                {...{ spell, x, height, onOpenMove }}
              />
            ))}
        </g>
      ))}
    </svg>
  );
}

function Bar({ work, length, height }: { work: BayWork; length: Scale; height: number }) {
  const counts = [work.discharge, work.restow, work.load];
  const before = (index: number) => counts.slice(0, index).reduce((sum, one) => sum + one, 0);
  const name = twoDigits(work.bay.number);
  return (
    <g data-work={name}>
      <title>{`Bay ${name}: ${count(work.discharge, "discharge")}, ${count(work.restow, "restow move")}, ${count(work.load, "load")}`}</title>
      <text x={10} y={height / 2 + 4} fontWeight={600} fill={colours.ink}>
        {name}
      </text>
      {WORK_GROUPS.map(({ key, fill }, index) => (
        <rect
          key={key}
          x={BARS.left + length(before(index))}
          width={length(counts[index] ?? 0)}
          {...{ height, fill }}
        />
      ))}
      <text x={BARS.left + length(movesIn(work)) + 4} y={height / 2 + 4}>
        {movesIn(work) ? number(movesIn(work)) : ""}
      </text>
    </g>
  );
}

interface SpellProps extends Pick<Props, "onOpenMove"> {
  spell: Spell;
  timed: boolean;
  x: Scale;
  height: number;
}

/** Hollow while the crane lands boxes, and solid while it loads. */
function SpellShape({ spell, timed, x, height, onOpenMove }: SpellProps) {
  const { fill, ink, letter } = cranePaint(spell.crane);
  const width = Math.max(1, x(spell.end) - x(spell.start) - 1);
  const when = timed
    ? `, from ${duration(spell.start * 3600)} to ${duration(spell.end * 3600)}`
    : "";
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: a short cut; the Moves tab reaches every move from the keyboard
    <g
      data-crane={spell.crane}
      transform={`translate(${x(spell.start)} 0)`}
      cursor="pointer"
      onClick={() => onOpenMove(spell.firstMove)}
    >
      <title>{`Crane ${letter} ${spell.loading ? "loads" : "lands"} ${count(spell.count, "box", "boxes")}${when}`}</title>
      <rect
        {...{ width, height, fill }}
        rx={1.5}
        stroke={fill}
        fillOpacity={spell.loading ? 1 : 0.12}
      />
      {timed && width > 12 && height > 9 && (
        <text
          x={width / 2}
          y={height / 2 + 4}
          textAnchor="middle"
          fontWeight={600}
          fill={spell.loading ? ink : colours.ink}
        >
          {letter}
        </text>
      )}
    </g>
  );
}
