import { Switch, Text, UnstyledButton } from "@mantine/core";
import { useMemo, useState } from "react";
import { usePortColours } from "@/api/queries/portColours";
import { useQueryString } from "@/app/useQueryString";
import { Failure } from "@/components/Failure";
import { Panel } from "@/components/Panel";
import { byPort } from "@/features/plan/colour/colourings";
import { Swatch } from "@/features/plan/colour/Swatch";
import { Sized } from "@/features/plan/ship/Sized";
import { number, tonnes } from "@/text/format";
import { holds } from "../progress";
import type { Leg, Route, RouteCall, useLegs } from "../queries";
import { Gauges } from "./Gauges";
import { bayName, LegShip } from "./LegShip";
import classes from "./legs.module.css";
import { bayX } from "./sideView";

const BAY_NAME_PX = 18;

interface Props extends ReturnType<typeof useLegs> {
  route: Route;
  onOpen: (index: number) => void;
}

/** The ship as it leaves each call, one under the other, so that a block can be followed down. */
export function Legs({ route: { calls, ports }, legs, error, retry, onOpen }: Props) {
  const [query, change] = useQueryString();
  const [hovered, hover] = useState<string>();
  const colours = usePortColours(ports);
  const groups = useMemo(() => byPort(ports, colours).groups, [ports, colours]);
  const paints = useMemo(() => new Map(groups.map((group) => [group.key, group])), [groups]);
  const pinned = ports.find((port) => port === query.get("port"));
  const [picked, loadsOnly] = [hovered ?? pinned, query.has("loads")];
  const drawn = legs.find(Boolean);
  const most = (drawn ?? calls[0])?.capacity;
  return (
    <Panel
      flush
      title="Along the voyage"
      hint={
        most &&
        `Room for ${number(most.teu)} TEU, ${tonnes(most.weight_t)} and ${number(most.plugs)} reefers`
      }
      actions={
        <Switch
          label="Only hatches loaded at the call"
          flex="none"
          checked={loadsOnly}
          onChange={() => change({ loads: loadsOnly ? null : "only" })}
        />
      }
    >
      {error && <Failure what="a leg" error={error} retry={retry} />}
      <div className={classes.legs}>
        <div className={classes.key}>
          {groups.map((group) => (
            <UnstyledButton
              key={group.key}
              aria-pressed={group.key === pinned}
              title={`Follow the cargo for ${group.label}`}
              onPointerEnter={() => hover(group.key)}
              onPointerLeave={() => hover(undefined)}
              onClick={() => change({ port: group.key === pinned ? null : group.key })}
            >
              <Swatch paint={group} /> {group.label}
            </UnstyledButton>
          ))}
          <span className={classes.marks}>
            <i className={classes.restow} /> Restows{" "}
            <i className={`${classes.short} ${classes.sample}`} /> Will not fit
          </span>
        </div>
        {drawn && <BayNames leg={drawn} />}
        {calls.map((call, at) => {
          const [leg, isCurrent] = [legs[at], holds(calls, at)];
          const label = `The ship leaving ${call.port}, bow to the right`;
          return (
            <div
              key={call.call_id ?? `deleted ${at}`}
              className={classes.leg}
              data-stale={!isCurrent || undefined}
            >
              <UnstyledButton className={classes.call} onClick={() => onOpen(at)}>
                <Caption {...{ call, leg, at, isCurrent }} />
              </UnstyledButton>
              {leg ? (
                <Sized>
                  {(size) => <LegShip {...size} {...{ leg, label, paints, picked, loadsOnly }} />}
                </Sized>
              ) : (
                <Text size="xs" c="dimmed" className={classes.unplanned}>
                  {call.plan ? "Reading the plan…" : "No plan yet. The bars show what is booked."}
                </Text>
              )}
              <Gauges {...{ call, leg, isCurrent, paints, picked }} />
            </div>
          );
        })}
      </div>
    </Panel>
  );
}

function Caption(props: { call: RouteCall; leg?: Leg; at: number; isCurrent: boolean }) {
  const { call, leg, at, isCurrent } = props;
  const left = call.plan?.left_behind_count;
  const alarm =
    (call.stale && "Stale") ||
    (call.plan?.seaworthy === false && "Not seaworthy") ||
    (call.plan && !isCurrent && "Arrival may differ") ||
    (left && `${number(left)} left behind`);
  return (
    <>
      <b>
        {at + 1}. {call.port}
      </b>
      <span>
        {leg
          ? `${number(leg.discharged)} off, ${number(leg.loaded)} on`
          : `${number(call.to_load)} to load`}
      </span>
      {alarm ? <em>{alarm}</em> : call.forecast_count > 0 && <span>Forecast</span>}
    </>
  );
}

function BayNames({ leg: { bays } }: { leg: Leg }) {
  return (
    <div className={classes.bays} aria-hidden>
      <span>Leaving</span>
      <Sized>
        {({ width, height }) => (
          <svg {...{ width, height }} aria-hidden="true">
            {bays.map(
              ({ number: bay }, at) =>
                at % Math.ceil((BAY_NAME_PX * bays.length) / width) === 0 && (
                  <text key={bay} x={bayX(at, bays.length, width)} y={height - 4}>
                    {bayName(bay)}
                  </text>
                ),
            )}
          </svg>
        )}
      </Sized>
      <span>How full</span>
    </div>
  );
}
