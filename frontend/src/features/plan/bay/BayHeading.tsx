import { ActionIcon, SegmentedControl, Title } from "@mantine/core";
import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { BayLayout, ShipLayout } from "../ship/layout";
import { twoDigits } from "../ship/slots";
import classes from "./bay.module.css";

interface Props {
  layout: ShipLayout;
  number: number;
  onOpenBay: (number: number) => void;
  hint?: ReactNode;
  actions?: ReactNode;
}

/** The next bay forward (-1) or aft (1). */
export function nextBay(layout: ShipLayout, number: number, way: number): BayLayout | undefined {
  const bay = layout.bayAt(number);
  return bay && layout.bays[layout.bays.indexOf(bay) + way];
}

export function BayHeading({ layout, number, onOpenBay, hint, actions }: Props) {
  const bay = layout.bayAt(number);
  const stepper = (way: number, label: string, icon: ReactNode) => {
    const next = nextBay(layout, number, way);
    return (
      <ActionIcon
        variant="default"
        size={26}
        aria-label={label}
        disabled={!next}
        onClick={() => next && onOpenBay(next.number)}
      >
        {icon}
      </ActionIcon>
    );
  };
  return (
    <div className={classes.heading}>
      <ActionIcon.Group>
        {stepper(-1, "Next bay forward", <ChevronLeft size={15} />)}
        {stepper(1, "Next bay aft", <ChevronRight size={15} />)}
      </ActionIcon.Group>
      <Title order={2}>Bay {twoDigits(number)}</Title>
      {bay?.halves.length === 2 && (
        <SegmentedControl
          aria-label="Part of the bay"
          value={String(number - bay.number)}
          onChange={(offset) => onOpenBay(bay.number + Number(offset))}
          data={[
            { value: "-1", label: `${twoDigits(bay.number - 1)} fore` },
            { value: "0", label: "Both" },
            { value: "1", label: `${twoDigits(bay.number + 1)} aft` },
          ]}
        />
      )}
      <span className={classes.hint}>{hint}</span>
      {actions}
    </div>
  );
}
