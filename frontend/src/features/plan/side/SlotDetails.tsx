import { Button, Group, Text, TextInput, Title } from "@mantine/core";
import { Fragment, useState } from "react";
import { EstimateMark } from "@/components/Estimated";
import { spotOf } from "../bay/cursor";
import { againstLimit, governingWeight, isOver, stackHeight } from "../bay/stackLoad";
import { Swatch } from "../colour/Swatch";
import { type Place, slotOf } from "../ship/layout";
import { parseSlot, spokenSlot } from "../ship/slots";
import type { Container } from "../types";
import { cargoFacts, describe } from "./boxFacts";
import { HowToRead } from "./HowToRead";
import type { SideProps } from "./SidePanels";
import classes from "./side.module.css";

/** The selected box or empty slot, its stack, and what can be done with it. */
export function SlotDetails(props: SideProps) {
  const { plan, editor, stage, selection } = props;
  const { box, place } = selection;
  if (!box && !place) return <HowToRead />;
  const paint = box && stage.colours.colouring.paint(box);
  const slot = place && slotOf(place);
  const facts: Record<string, string | false | undefined> = {
    ...(box ? { ...journey(props, box), ...cargoFacts(box) } : place && fittings(place)),
  };
  const measures = place
    ? [governingWeight, stackHeight].map((of) => of(place.cell.column, stage.loads))
    : [];
  const broken = stage.onArrival
    ? []
    : editor.view.violations.filter((found) => box && found.container === box.id);
  return (
    <div className={classes.details}>
      <Group gap={6} wrap="nowrap">
        {paint && <Swatch paint={paint} />}
        <Title order={3} flex={1} className={classes.name}>
          {box?.id ?? "Empty slot"}
        </Title>
        <Text fw={600} flex="none">
          {slot && spokenSlot(slot)}
        </Text>
      </Group>
      {box && <Text size="xs">{describe(box)}</Text>}
      {[...new Set(broken.map(({ message }) => message))].map((message) => (
        <Text key={message} size="xs" c="red.7">
          {message}
        </Text>
      ))}
      {!stage.onArrival && <Actions {...props} />}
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
              {plan.call.vessel.estimated.includes("stack_limits") && <EstimateMark />}
            </dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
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

function journey({ plan, editor, stage }: SideProps, box: Container) {
  const { marked } = stage.colours;
  const arrives = stage.ship.arrival.get(box.id);
  const departs = editor.stow.get(box.id);
  const yardBay = plan.call.yard.bays.find(({ rows }) => rows.some((row) => row.includes(box.id)));
  const row = yardBay?.rows.findIndex((ids) => ids.includes(box.id)) ?? 0;
  const moved = () => {
    if (!arrives)
      return departs ? "Loaded here" : `Left behind. ${editor.view.left_behind[box.id] ?? ""}`;
    if (!departs) return "Discharged here";
    if (departs !== arrives)
      return `Restowed from ${spokenSlot(arrives)} to ${spokenSlot(departs)}`;
    return marked.restows.has(box.id) ? "Landed, then put back" : "Stays aboard";
  };
  return {
    Move: moved(),
    Overstow: marked.overstows.has(box.id) && "Over cargo for an earlier port",
    Yard:
      yardBay &&
      `${yardBay.block} ${yardBay.bay}, row ${row + 1}, tier ${(yardBay.rows[row]?.indexOf(box.id) ?? 0) + 1}`,
  };
}

const SMALL = { size: "compact-xs", variant: "default", h: 24 } as const;

function Actions(props: SideProps) {
  const { editor, stage, selection, hand, focusBay } = props;
  const { box, place } = selection;
  const arrived = box && stage.ship.arrival.has(box.id);
  if (!box) {
    const blocked = place && editor.draft.blockedSlots.includes(slotOf(place));
    return (
      <Group>
        <Button {...SMALL} onClick={hand.blockSlot}>
          {blocked ? "Unblock slot" : "Block slot"}
        </Button>
      </Group>
    );
  }
  if (arrived && !place) return null;
  return (
    <Group gap={4} wrap="nowrap">
      <Button {...SMALL} onClick={() => hand.pickUp(box) && focusBay()}>
        {place ? "Move" : "Place"}
      </Button>
      <ToSlot key={box.id} {...props} box={box} />
      {place && (
        <Button {...SMALL} onClick={hand.lockBox}>
          {editor.guards.lockedBoxes.has(box.id) ? "Unlock" : "Lock"}
        </Button>
      )}
      {place && !arrived && (
        <Button {...SMALL} onClick={hand.leaveBehind}>
          Leave behind
        </Button>
      )}
    </Group>
  );
}

function ToSlot({ box, stage, editor, hand, focusBay }: SideProps & { box: Container }) {
  const [text, setText] = useState("");
  const submit = () => {
    const place = stage.ship.layout.placeOf(parseSlot(text) ?? "");
    if (!place) {
      return editor.say({
        text: `The ship has no slot “${text}”. Give the bay, row and tier, as in 140482.`,
        refused: true,
      });
    }
    hand.move(box, spotOf(place));
    setText("");
    focusBay();
  };
  return (
    <TextInput
      aria-label="Move to slot"
      placeholder="to slot"
      classNames={{ root: classes.toSlot }}
      value={text}
      onChange={(event) => setText(event.currentTarget.value)}
      onKeyDown={(event) => event.key === "Enter" && submit()}
    />
  );
}
