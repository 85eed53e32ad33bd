import { Combobox, Group, Text, TextInput, useCombobox } from "@mantine/core";
import { Search } from "lucide-react";
import { useEffect, useMemo, useRef, useState } from "react";
import { number } from "@/text/format";
import type { Place, ShipLayout } from "../ship/layout";
import { parseSlot, spokenSlot } from "../ship/slots";
import type { Container } from "../types";
import { usePageKeys } from "../usePageKeys";
import { matching } from "./search";

interface Props {
  containers: readonly Container[];
  layout: ShipLayout;
  whereIs: (id: string) => string;
  onBox: (id: string) => void;
  onPlace: (place: Place) => void;
  /** Offered where more than one box is found. */
  onHits?: (boxes: Container[], text: string) => void;
}

const MOST_SHOWN = 8;

export function FindBox({ containers, layout, whereIs, onBox, onPlace, onHits }: Props) {
  const [text, setText] = useState("");
  const input = useRef<HTMLInputElement>(null);
  const combobox = useCombobox();
  const focus = () => input.current?.focus();
  // Many keyboards need Shift for a slash.
  usePageKeys({ "/": focus, "shift+/": focus });
  const slot = parseSlot(text) ?? "";
  const place = layout.placeOf(slot);
  const hits = useMemo(() => matching(containers, text), [containers, text]);
  const options = [
    ...hits
      .slice(0, MOST_SHOWN)
      .map(({ id }) => ({ label: id, aside: whereIs(id), pick: () => onBox(id) })),
    ...(place
      ? [{ label: `Slot ${spokenSlot(slot)}`, aside: "", pick: () => onPlace(place) }]
      : []),
    ...(onHits && hits.length > 1
      ? [
          {
            label: `Select all ${number(hits.length)}`,
            aside: "Shift+Enter",
            pick: () => onHits(hits, text),
          },
        ]
      : []),
  ];
  const { selectFirstOption } = combobox;
  useEffect(() => {
    if (text) selectFirstOption();
  }, [text, selectFirstOption]);
  const submit = (index: string) => {
    options[Number(index)]?.pick();
    setText("");
    combobox.closeDropdown();
  };
  return (
    <Combobox
      store={combobox}
      onOptionSubmit={submit}
      size="xs"
      width={260}
      position="bottom-end"
      shadow="md"
    >
      <Combobox.Target>
        <TextInput
          ref={input}
          ml="auto"
          flex="0 1 220px"
          miw={120}
          aria-label="Find a box or a slot"
          placeholder="Find box, slot or port"
          leftSection={<Search size={14} />}
          value={text}
          onChange={({ currentTarget: { value } }) => {
            setText(value);
            if (value) combobox.openDropdown();
            else combobox.closeDropdown();
          }}
          onKeyDownCapture={(event) => {
            if (event.key !== "Enter" || !event.shiftKey || !options.length) return;
            event.stopPropagation();
            submit(String(options.length - 1));
          }}
          onBlur={() => combobox.closeDropdown()}
        />
      </Combobox.Target>
      <Combobox.Dropdown>
        <Combobox.Options aria-label="Matches">
          {options.map(({ label, aside }, index) => (
            <Combobox.Option key={label} value={String(index)}>
              <Group justify="space-between" wrap="nowrap">
                {label}
                <Text span inherit>
                  {aside}
                </Text>
              </Group>
            </Combobox.Option>
          ))}
          {!options.length && <Combobox.Empty>This call has no such box or slot</Combobox.Empty>}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
