import { Button, Text } from "@mantine/core";
import { Swatch } from "../colour/Swatch";
import type { Container } from "../types";
import { describe } from "./boxFacts";
import { LongList } from "./LongList";
import type { SideProps } from "./SidePanels";
import { SMALL } from "./SlotActions";
import classes from "./side.module.css";

export function LeftBehind({
  boxes,
  editor,
  stage,
  group,
  hand,
  go,
  focusBay,
}: SideProps & { boxes: readonly Container[] }) {
  if (!boxes.length) {
    return (
      <Text size="xs" p="xs">
        Every box on the load list has a slot.
      </Text>
    );
  }
  return (
    <>
      {boxes.length > 1 && (
        <Button {...SMALL} m="xs" onClick={() => group.pick(boxes)}>
          Select all, to place them together
        </Button>
      )}
      <LongList label="Left behind" items={boxes}>
        {(box) => {
          const paint = stage.colours.colouring.paint(box);
          return (
            <div
              className={classes.item}
              data-draggable
              aria-current={box === hand.held}
              onPointerDown={(event) => hand.drag.begin(box, event)}
            >
              {paint && <Swatch paint={paint} />}
              <div>
                <b>{box.id}</b> {describe(box)}
                <Text inherit c="dimmed">
                  {editor.view.left_behind[box.id]}
                </Text>
              </div>
              <Button
                size="compact-xs"
                variant="default"
                flex="none"
                aria-label={`Place ${box.id}`}
                onClick={() =>
                  stage.onArrival ? go({ stage: undefined }) : hand.pickUp(box) && focusBay()
                }
              >
                Place
              </Button>
            </div>
          );
        }}
      </LongList>
    </>
  );
}
