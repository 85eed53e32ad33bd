import { memo } from "react";
import { useNavigate } from "react-router";
import { paths } from "@/app/paths";
import type { Paint } from "@/features/plan/colour/palette";
import { inks } from "@/features/plan/inks";
import type { Size } from "@/features/plan/ship/tiles";
import { count, number } from "@/text/format";
import type { Leg } from "../queries";
import classes from "./legs.module.css";
import { BOW_PX, COVER_PX, type Drawn, letterPlaces, sideView } from "./sideView";

export type Paints = ReadonlyMap<string, Paint>;

interface Props extends Size {
  leg: Leg;
  label: string;
  paints: Paints;
  /** The port that stands out. */
  picked?: string;
  /** Cargo that stayed where it stood fades. */
  loadsOnly: boolean;
}

export const bayName = (bay: number) => String(bay).padStart(2, "0");

function describe({ bay, cover, onDeck, section }: Drawn) {
  const free = section.blocks.reduce((left, { teu }) => left - teu, section.teu);
  return [
    `Bay ${bayName(bay)}${cover === null ? "" : `, hatch ${cover}`}, ${onDeck ? "on deck" : "hold"}`,
    ...section.blocks.toReversed().map(({ port, teu }) => `${port}: ${number(teu)} TEU`),
    `Free: ${number(free)} of ${number(section.teu)} TEU`,
    section.loaded_teu > 0 && `Loaded here: ${number(section.loaded_teu)} TEU`,
    section.restows > 0 && `${count(section.restows, "restow")} here`,
  ]
    .filter(Boolean)
    .join("\n");
}

export const LegShip = memo(function LegShip(props: Props) {
  const { leg, label, paints, picked, loadsOnly, width, height } = props;
  const navigate = useNavigate();
  const { sections, deckY } = sideView(leg.bays, { width, height });
  const isWorked = ({ section }: Drawn) => !loadsOnly || section.loaded_teu > 0;
  const isPicked = (port: string) => !picked || port === picked;
  const hull = `M0 ${deckY}H${width}L${width - BOW_PX} ${height}H${BOW_PX}L0 ${(deckY + height) / 2}Z`;
  return (
    <svg width={width} height={height} role="img" aria-label={label} className={classes.ship}>
      <path d={hull} fill={inks.hull} />
      {sections.map((drawn) => {
        const { x, y, bay, cover, onDeck, section } = drawn;
        const wide = Math.max(0.5, drawn.width - 0.5);
        return (
          // biome-ignore lint/a11y/noStaticElementInteractions: the call's button leads there too
          <g
            key={`${bay} ${cover} ${onDeck}`}
            onClick={() => navigate(`${paths.plan(leg.plan_id)}?bay=${bay}`)}
          >
            <title>{describe(drawn)}</title>
            <rect
              {...{ x, y }}
              width={wide}
              height={drawn.height}
              fill={onDeck ? inks.empty : "white"}
            />
            {drawn.blocks.map(({ port, ...block }) => (
              <rect
                key={port}
                {...block}
                width={wide}
                fill={isPicked(port) && isWorked(drawn) ? paints.get(port)?.fill : inks.faded}
              />
            ))}
            {section.restows > 0 && (
              <circle
                cx={x + wide / 2}
                cy={onDeck ? deckY - 3.5 : deckY + COVER_PX + 3.5}
                r={2.5}
                fill={inks.alarm}
                stroke="white"
              />
            )}
          </g>
        );
      })}
      {letterPlaces(sections.filter(isWorked))
        .filter(({ port }) => isPicked(port))
        .map(({ port, ...at }) => (
          <text
            key={`${at.x} ${at.y}`}
            x={at.x + at.width / 2}
            y={at.y + at.height / 2}
            fill={paints.get(port)?.ink}
          >
            {paints.get(port)?.letter}
          </text>
        ))}
    </svg>
  );
});
