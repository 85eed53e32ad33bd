import { Group, Text, Title } from "@mantine/core";
import { Fragment, type ReactNode } from "react";
import { EstimateMark } from "@/components/Estimated";
import { count } from "@/text/format";
import { againstLimit, governingWeight, isOver, lashingOf, stackHeight } from "../bay/stackLoad";
import { Swatch } from "../colour/Swatch";
import { overlap } from "../edit/rearrange";
import { type Place, slotOf } from "../ship/layout";
import { spokenSlot } from "../ship/slots";
import type { Scene } from "../stowage/useScene";
import type { Selection } from "../stowage/useSelection";
import type { Container, Finding } from "../types";
import { cargoFacts, describe } from "./boxFacts";
import classes from "./side.module.css";

type Facts = Record<string, string | false | undefined>;

interface Props {
  scene: Scene;
  selection: Selection;
  violations: readonly Finding[];
  warnings: readonly Finding[];
  /** What happens to the box at this call. */
  journey?: Facts;
  /** What can be done with it. */
  children?: ReactNode;
}

/** The selected box or empty slot, and its stack. */
export function SlotFacts({
  scene,
  selection: { box, place },
  journey,
  children,
  ...found
}: Props) {
  const paint = box && scene.colours.colouring.paint(box);
  const overstows = box && scene.colours.marked.overstows.has(box.id);
  const facts: Facts = {
    ...journey,
    Overstow: overstows && "Over cargo for an earlier port",
    ...(box ? cargoFacts(box) : place && fittings(place)),
    ...lostSlots(scene, box, place),
    Cell:
      place?.cell.column.stack.guessed_tiers.includes(place.cell.tier) &&
      "Guessed: no bay plan has shown a box here",
  };
  const measures = place
    ? [governingWeight, stackHeight].map((of) => of(place.cell.column, scene.loads))
    : [];
  const lashing = place && lashingOf(place.cell.column, scene.loads);
  const said = (findings: readonly Finding[], colour: string) => {
    const own = findings.filter(({ container }) => box && container === box.id);
    return [...new Set(own.map(({ message }) => message))].map((message) => (
      <Text key={message} size="xs" c={colour}>
        {message}
      </Text>
    ));
  };
  return (
    <div className={classes.details}>
      <Group gap={6} wrap="nowrap">
        {paint && <Swatch paint={paint} />}
        <Title order={3} flex={1} className={classes.name}>
          {box?.id ?? "Empty slot"}
        </Title>
        <Text fw={600} flex="none">
          {place && spokenSlot(slotOf(place))}
        </Text>
      </Group>
      {box && <Text size="xs">{describe(box)}</Text>}
      {said(found.violations, "red.7")}
      {said(found.warnings, "yellow.7")}
      {children}
      <dl className={classes.facts}>
        {Object.entries(facts)
          .filter(([, fact]) => fact)
          .map(([name, fact]) => (
            <Fragment key={name}>
              <dt>{name}</dt>
              <dd>{fact}</dd>
            </Fragment>
          ))}
        {measures.map((measure) => (
          <Fragment key={measure.name}>
            <dt>{measure.name}</dt>
            <dd data-over={isOver(measure) || undefined}>
              {againstLimit(measure)}
              {scene.call.vessel.estimated.includes("stack_limits") && <EstimateMark />}
            </dd>
          </Fragment>
        ))}
        {lashing && (
          <>
            <dt>Lashing</dt>
            <dd data-over={lashing.pct > 100 || undefined}>
              {lashing.text}
              {!scene.call.vessel.lashing && <EstimateMark />}
            </dd>
          </>
        )}
      </dl>
    </div>
  );
}

/** What an awkward box costs, or which box an empty slot is lost to. */
function lostSlots(
  { lost, lostTo }: Scene,
  box: Container | undefined,
  place: Place | undefined,
): Facts {
  if (!box) {
    const slot = place && lost.find((other) => overlap(other, place));
    return { "Lost to": slot && lostTo[slotOf(slot)] };
  }
  const own = lost.filter((other) => lostTo[slotOf(other)] === box.id);
  const teu = own.reduce((sum, { halves }) => sum + halves.length, 0);
  return { Costs: teu > 0 && `${count(own.length, "slot")}, ${teu} TEU` };
}

function fittings({ cell: { column, tier, halves } }: Place) {
  const lengths = [
    column.stack.takes_20 && "20",
    halves.length === 2 && "40",
    column.stack.tiers_45.includes(tier) && "45",
  ];
  return {
    Takes: `${lengths.filter(Boolean).join(", ")} ft`,
    "Reefer plugs": String(column.stack.plugs?.[tier] ?? "None"),
  };
}
