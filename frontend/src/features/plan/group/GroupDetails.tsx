import { Button, CloseButton, Group, Text, Title } from "@mantine/core";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { boxes, count, number, tonnes } from "@/text/format";
import { Swatch } from "../colour/Swatch";
import { spokenSlot } from "../ship/slots";
import { teuOf, tonnesOf } from "../ship/stowage";
import { LongList } from "../side/LongList";
import type { SideProps } from "../side/SidePanels";
import { SMALL } from "../side/SlotActions";
import classes from "../side/side.module.css";

/** The selected boxes, and what can be done with all of them. */
export function GroupDetails(props: SideProps) {
  const { stage, selection, group } = props;
  const { members, places } = group;
  const bays = new Set(places.map(({ cell }) => cell.column.bay));
  const ashore = members.length - places.length;
  const facts = [
    `${number(teuOf(members))} TEU`,
    tonnes(tonnesOf(members)),
    bays.size > 1 && `in ${count(bays.size, "bay")}`,
    ashore > 0 && `${number(ashore)} ashore`,
  ];
  return (
    <>
      <div className={classes.details}>
        <Group gap={6} wrap="nowrap">
          <Title order={3} flex={1}>
            {boxes(members.length)} selected
          </Title>
          <CloseButton
            size="sm"
            aria-label="Select none"
            title="Select none (Esc)"
            onClick={group.clear}
          />
        </Group>
        <Text size="xs">{facts.filter(Boolean).join(", ")}</Text>
        {!stage.onArrival && <Actions {...props} />}
      </div>
      <LongList label="Selected boxes" items={members}>
        {(box) => {
          const paint = stage.colours.colouring.paint(box);
          const slot = stage.stowage.stow.get(box.id);
          return (
            <button
              type="button"
              className={classes.item}
              aria-current={box === selection.box}
              onClick={() => selection.selectBox(box.id)}
            >
              {paint && <Swatch paint={paint} />}
              <div>{box.id}</div>
              <span>{tonnes(box.weight_kg / 1000)}</span>
              <b>{slot ? spokenSlot(slot) : "ashore"}</b>
            </button>
          );
        }}
      </LongList>
    </>
  );
}

function Actions({ group, hand, editor, focusBay, openDialog }: SideProps) {
  const locked = group.members.every(({ id }) => editor.guards.lockedBoxes.has(id));
  return (
    <Group gap={4}>
      <Button {...SMALL} onClick={() => hand.pickUpSelected() && focusBay()}>
        {group.places.length ? "Move or swap" : "Place"}
      </Button>
      {group.places.length > 0 && (
        <>
          <ForPlanners>
            <Button {...SMALL} onClick={hand.lock}>
              {locked ? "Unlock" : "Lock"}
            </Button>
          </ForPlanners>
          <Button {...SMALL} title="Leave these loads behind" onClick={hand.leaveBehind}>
            Clear
          </Button>
        </>
      )}
      <ForPlanners>
        <Button {...SMALL} onClick={() => openDialog({ only: group.members.map(({ id }) => id) })}>
          Plan these again
        </Button>
      </ForPlanners>
    </Group>
  );
}
