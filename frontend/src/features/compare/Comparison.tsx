import { ActionIcon, Badge, NativeSelect, SegmentedControl, Switch, Text } from "@mantine/core";
import { ArrowLeftRight } from "lucide-react";
import { useMemo } from "react";
import { paths } from "@/app/paths";
import { PageHeader } from "@/components/PageHeader";
import { Legend } from "@/features/plan/colour/Legend";
import planClasses from "@/features/plan/plan.module.css";
import type { OpenPlan } from "@/features/plan/types";
import { oneOf, useAddress } from "@/features/plan/useAddress";
import { count } from "@/text/format";
import { ComparedShip } from "./ComparedShip";
import classes from "./compare.module.css";
import { differences, SENSES } from "./differences";
import { FigureTable } from "./FigureTable";
import { SlotPair } from "./SlotPair";
import { useSide } from "./useSide";

export function Comparison({ a, b }: { a: OpenPlan; b: OpenPlan }) {
  const [address, go] = useAddress();
  const ports = useMemo(() => [...a.call.ports, ...b.call.ports], [a.call, b.call]);
  const [left, right] = [useSide(a, ports, address, go), useSide(b, ports, address, go)];
  const sense = oneOf(SENSES, address.differ);
  const inLeft = useMemo(
    () => differences(left.stowage, right.stowage, sense),
    [left.stowage, right.stowage, sense],
  );
  const inRight = useMemo(
    () => differences(right.stowage, left.stowage, sense),
    [left.stowage, right.stowage, sense],
  );
  const inEither = useMemo(() => {
    const both = (key: "restows" | "overstows") =>
      new Set([...left.marked[key], ...right.marked[key]]);
    return {
      aboard: [...left.aboard, ...right.aboard],
      marked: { restows: both("restows"), overstows: both("overstows") },
    };
  }, [left.aboard, left.marked, right.aboard, right.marked]);
  const counts = [...inLeft.counts].sort(([, one], [, other]) => other - one);
  const total = counts.reduce((sum, [, slots]) => sum + slots, 0);
  const bay = Number(address.bay) || undefined;
  const firstBay = (counts[0]?.[0] ?? left.stowage.layout.bays[0])?.number;
  const status = (
    <>
      <Text fw={550} c="var(--bw-ink)">
        {total
          ? `${count(total, "slot differs", "slots differ")}, in ${count(counts.length, "bay")}`
          : "No slot differs"}
      </Text>
      {a.call.vessel.name !== b.call.vessel.name && (
        <Badge color="yellow">Different ships: slots are matched by number</Badge>
      )}
    </>
  );
  const actions = (
    <>
      <Switch
        label="Grey out what is the same"
        checked={!address.all}
        onChange={(event) => go({ all: event.currentTarget.checked ? undefined : 1 })}
      />
      <NativeSelect
        aria-label="What counts as a difference"
        value={sense}
        onChange={(event) => go({ differ: event.currentTarget.value })}
        data={Object.entries(SENSES).map(([value, label]) => ({
          value,
          label: `Mark: ${label.toLowerCase()}`,
        }))}
      />
      <SegmentedControl
        aria-label="Show"
        data={["Whole ship", "One bay"]}
        value={bay ? "One bay" : "Whole ship"}
        onChange={(to) => go({ bay: to === "One bay" ? firstBay : undefined })}
      />
      <ActionIcon
        variant="default"
        size={30}
        aria-label="Swap sides"
        title="Swap sides"
        onClick={() => go({ a: b.summary.id, b: a.summary.id })}
      >
        <ArrowLeftRight size={15} />
      </ActionIcon>
    </>
  );
  const shared = { bay, slot: address.slot, greyed: !address.all, go };
  return (
    <div className={planClasses.page}>
      <PageHeader
        title="Compare plans"
        trail={[
          {
            label: a.call.name || a.call.vessel.name,
            to: paths.job(a.summary.job_id, a.summary.id),
          },
        ]}
        {...{ status, actions }}
      />
      <div className={classes.sides}>
        <FigureTable a={a} b={b} />
        <ComparedShip name="a" side={left} found={inLeft} {...shared} />
        <ComparedShip name="b" side={right} found={inRight} {...shared} />
        <div className={planClasses.pane}>
          <Legend {...right.colours} {...inEither} uncounted />
          <SlotPair slot={address.slot} left={left} right={right} />
        </div>
      </div>
    </div>
  );
}
