import {
  ActionIcon,
  Button,
  Checkbox,
  FileButton,
  Group,
  NativeSelect,
  Progress,
  Text,
  Title,
} from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { Paintbrush, Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Empty } from "@/components/Empty";
import { Refusal } from "@/components/Failure";
import bayClasses from "@/features/plan/bay/bay.module.css";
import { Swatch } from "@/features/plan/colour/Swatch";
import planClasses from "@/features/plan/plan.module.css";
import { boxes, number } from "@/text/format";
import { InstructionDialog } from "./InstructionDialog";
import classes from "./instructions.module.css";
import { type Brush, paints } from "./painting";
import { readInstructions } from "./queries";
import { fallsShort, type Instruction, type Item, type Room } from "./types";
import type { Palette } from "./usePalette";
import { instructionText } from "./wording";

interface Props {
  palette: Palette;
  items: Item[];
  brush: Brush | undefined;
  inVoyage: boolean;
  roomOf: (instruction: Instruction) => Room | undefined;
  onBrush: (brush: Brush) => void;
  onPoint: (instruction: Instruction | undefined) => void;
  onChange: (items: Item[]) => void;
}

const ownItem = (instruction: Instruction): Item => ({
  instruction,
  kept_for: null,
  applies: true,
});

export function InstructionList(props: Props) {
  const { palette, items, onChange } = props;
  /** Past the last, it is a new one. */
  const [editing, setEditing] = useState<number>();
  const reading = useMutation({
    mutationFn: readInstructions,
    onSuccess: ({ instructions }) => onChange([...items, ...instructions.map(ownItem)]),
  });
  const edited = (at: number, instruction: Instruction) => {
    onChange(items.toSpliced(at, 1, { ...(items[at] ?? ownItem(instruction)), instruction }));
    setEditing(undefined);
  };
  return (
    <section aria-label="List of instructions" className={planClasses.pane}>
      <div className={bayClasses.heading}>
        <Title order={2} flex={1} ml={2}>
          For this call’s loads
        </Title>
        <FileButton accept=".json" onChange={(file) => file && reading.mutate(file)}>
          {(button) => (
            <Button variant="subtle" size="compact-xs" loading={reading.isPending} {...button}>
              From a file
            </Button>
          )}
        </FileButton>
        <Button
          variant="default"
          leftSection={<Plus size={14} />}
          onClick={() => setEditing(items.length)}
        >
          Add
        </Button>
      </div>
      <Refusal error={reading.error} />
      {!items.length && (
        <Empty
          title="No instructions"
          hint="Pick a port and paint its hatches on the ship. Add takes any cargo and place, such as empties on deck aft."
        />
      )}
      <ol className={classes.list} onPointerLeave={() => props.onPoint(undefined)}>
        {[...items.entries()].map(([at, item]) => (
          <Entry
            key={at}
            {...props}
            item={item}
            onEdit={() => setEditing(at)}
            onItem={(...next) => {
              props.onPoint(undefined);
              onChange(items.toSpliced(at, 1, ...next));
            }}
          />
        ))}
      </ol>
      {editing !== undefined && (
        <InstructionDialog
          palette={palette}
          instruction={items[editing]?.instruction}
          onDone={(instruction) => edited(editing, instruction)}
          onClose={() => setEditing(undefined)}
        />
      )}
    </section>
  );
}

interface EntryProps extends Props {
  item: Item;
  onEdit: () => void;
  /** With nothing, the item is removed. */
  onItem: (...next: Item[]) => void;
}

function Entry({ item, palette, brush, inVoyage, roomOf, onItem, ...on }: EntryProps) {
  const { instruction, kept_for, applies } = item;
  const text = instructionText(instruction);
  const tool = (label: string, icon: ReactNode, onClick: () => void, pressed?: boolean) => (
    <ActionIcon
      size={24}
      variant={pressed ? "light" : "subtle"}
      color={pressed ? undefined : "gray.7"}
      title={label}
      aria-label={`${label}: ${text}`}
      aria-pressed={pressed}
      onClick={onClick}
    >
      {icon}
    </ActionIcon>
  );
  const { cargo, rule } = instruction;
  return (
    <li onPointerEnter={() => on.onPoint(instruction)}>
      <Group gap={7} wrap="nowrap" align="start">
        <Swatch paint={palette.paintOf(cargo)} />
        <Text flex={1} fw={550} lh={1.25} c={applies ? undefined : "dimmed"}>
          {text}
        </Text>
      </Group>
      {instruction.note && (
        <Text size="xs" c="dimmed">
          {instruction.note}
        </Text>
      )}
      {applies && <RoomBar room={roomOf(instruction)} rule={rule} />}
      <Group gap={2} wrap="nowrap">
        <NativeSelect
          aria-label={`Kept for: ${text}`}
          classNames={{ input: classes.kept }}
          value={kept_for ?? ""}
          data={[
            { value: "", label: "This call only" },
            { value: "voyage", label: "Keep for the voyage", disabled: !inVoyage },
            { value: "vessel", label: "Keep for the vessel" },
          ]}
          onChange={({ currentTarget: { value } }) =>
            onItem({
              ...item,
              kept_for: (value || null) as Item["kept_for"],
              applies: applies || !value,
            })
          }
        />
        {kept_for && (
          <Checkbox
            ml={6}
            label="Use here"
            checked={applies}
            onChange={() => onItem({ ...item, applies: !applies })}
          />
        )}
        <Group gap={2} ml="auto" wrap="nowrap">
          {applies &&
            tool(
              "Paint",
              <Paintbrush size={14} />,
              () => on.onBrush({ cargo, rule }),
              !!brush && paints(brush, item),
            )}
          {tool("Edit", <Pencil size={14} />, on.onEdit)}
          {tool(kept_for ? `Remove from the ${kept_for}` : "Remove", <Trash2 size={14} />, () =>
            onItem(),
          )}
        </Group>
      </Group>
    </li>
  );
}

function RoomBar({ room, rule }: { room: Room | undefined; rule: Instruction["rule"] }) {
  const short = rule === "prefer" ? "yellow" : "red";
  const colour = room?.unplaced ? short : "green";
  const share = room?.teu ? Math.min(1, room.teu / room.room_teu) : 0;
  const left = rule === "never" ? "elsewhere" : "there";
  return (
    <div>
      <Progress value={100 * share} size={5} color={colour} aria-label="Cargo against room" />
      <Text size="xs" c="dimmed" mt={3}>
        {!room && "Counting…"}
        {room?.boxes === 0 && "No load of this call is such cargo."}
        {room &&
          room.boxes > 0 &&
          `${boxes(room.boxes)}, ${number(room.teu)} TEU. ${number(room.room_teu)} TEU free ${left}.`}
      </Text>
      {room && fallsShort(room) && (
        <Text size="xs" fw={550} c={`${room.unplaced ? short : "yellow"}.7`}>
          It {room.message?.split(`(${room.words}) `).at(-1)}.
        </Text>
      )}
    </div>
  );
}
