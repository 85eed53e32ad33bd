import { NONE, number } from "@/text/format";
import type { Leg, RouteCall } from "../queries";
import type { Paints } from "./LegShip";
import classes from "./legs.module.css";
import { MEASURES } from "./measures";

/** A bar's track is the ship's capacity. This much room is drawn, so that overbooking shows. */
const SCALE = 1.15;

interface Props {
  call: RouteCall;
  leg?: Leg;
  /** Else the plan was made for other cargo, and what it lacks may yet fit. */
  isCurrent: boolean;
  paints: Paints;
  picked?: string;
}

/** What sails, port by port, and then what is booked but does not. Without a plan, the bookings. */
export function Gauges({ call, leg, isCurrent, paints, picked }: Props) {
  return (
    <dl className={classes.gauges}>
      {MEASURES.map(({ key, label, text }) => {
        const most = (leg ?? call).capacity[key];
        const [booked, aboard] = [call.booked[key], leg?.aboard[key]];
        const width = (value: number) => `${Math.min(100, (100 * value) / (most * SCALE || 1))}%`;
        const shown = aboard ?? booked;
        const told = `${text(shown)} ${leg ? "on board" : "booked"}, of ${text(most)}`;
        const isShort = isCurrent && aboard !== undefined && booked >= aboard + 1;
        return (
          <div key={key} title={isShort ? `${told}. Booked: ${text(booked)}` : told}>
            <dt>{label}</dt>
            <dd className={classes.bar}>
              <i className={classes.track} style={{ width: `${100 / SCALE}%` }} />
              <i
                className={isShort || booked > most ? classes.short : classes.booked}
                style={{ width: width(booked) }}
              />
              <span>
                {Object.entries(leg?.by_port ?? {}).map(([port, load]) => (
                  <i
                    key={port}
                    style={{
                      width: width(load[key]),
                      background: picked && picked !== port ? undefined : paints.get(port)?.fill,
                    }}
                  />
                ))}
              </span>
              <i className={classes.limit} style={{ left: `${100 / SCALE}%` }} />
            </dd>
            <dd className={classes.amount}>{number(shown)}</dd>
            <dd className={classes.share} data-over={shown > most || undefined}>
              {most ? `${number((100 * shown) / most)}%` : NONE}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
