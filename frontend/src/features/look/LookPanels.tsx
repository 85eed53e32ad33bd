import { Text } from "@mantine/core";
import { FindingList } from "@/features/plan/side/FindingList";
import { isPressing, pressingOf, wayToPlace } from "@/features/plan/side/findings";
import { HowToRead } from "@/features/plan/side/HowToRead";
import { LongList } from "@/features/plan/side/LongList";
import { checksTab, SideTabs } from "@/features/plan/side/SideTabs";
import { SlotFacts } from "@/features/plan/side/SlotFacts";
import classes from "@/features/plan/side/side.module.css";
import type { Scene } from "@/features/plan/stowage/useScene";
import type { Selection } from "@/features/plan/stowage/useSelection";
import type { Finding } from "@/features/plan/types";
import type { Address, Go } from "@/features/plan/useAddress";
import { sentence } from "@/text/format";
import type { Look } from "./queries";

interface Props {
  look: Look;
  scene: Scene;
  selection: Selection;
  address: Address;
  go: Go;
}

export function LookPanels({ look, scene, selection, address, go }: Props) {
  const { faults, warnings, notices } = look;
  const { layout, stow } = scene.stowage;
  const shared = {
    wayTo: (finding: Finding) => wayToPlace(finding, layout, stow, selection),
    selectedBox: selection.box?.id,
  };
  const details = selection.place ? (
    <SlotFacts {...{ scene, selection, warnings }} violations={faults} />
  ) : (
    <HowToRead>Select a box to see its details.</HowToRead>
  );
  const checks = (
    <>
      <Text size="xs" p="xs">
        {look.vessel_inferred &&
          "The ship’s limits were estimated from this very stow, so it cannot break them. Give the vessel’s profile to check those. "}
        The ship’s approved loading computer has the last word.
      </Text>
      <FindingList label="Faults" findings={faults} {...shared} />
      <FindingList label="Warnings" findings={pressingOf(warnings)} {...shared} />
      <FindingList label="Notes" findings={warnings.filter((w) => !isPressing(w))} {...shared} />
    </>
  );
  const reading = notices.length ? (
    <LongList label="From reading the file" items={notices}>
      {({ place, message }) => (
        <div className={classes.item}>{sentence([place, message].filter(Boolean).join(": "))}</div>
      )}
    </LongList>
  ) : (
    <Text size="xs" p="xs">
      The file was read as it stands.
    </Text>
  );
  return (
    <SideTabs
      {...{ address, go }}
      panels={{
        box: { label: "Box", content: details },
        checks: { ...checksTab(faults, warnings), content: checks },
        file: { label: "The file", count: notices.length, content: reading },
      }}
    />
  );
}
