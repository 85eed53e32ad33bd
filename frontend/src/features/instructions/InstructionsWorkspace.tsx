import { Badge, Button } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { notifications } from "@mantine/notifications";
import { useMemo, useState } from "react";
import { Link } from "react-router";
import type { Schemas } from "@/api/client";
import { useWrite } from "@/api/useWrite";
import { paths } from "@/app/paths";
import { Banner } from "@/components/Banner";
import { Refusal } from "@/components/Failure";
import { PageHeader } from "@/components/PageHeader";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { LeaveDialog, useLeaveGuard } from "@/features/plan/edit/leaving";
import { UndoButtons, useUndoKeys } from "@/features/plan/edit/UndoButtons";
import planClasses from "@/features/plan/plan.module.css";
import type { CallView } from "@/features/plan/types";
import { count, list } from "@/text/format";
import { Easel } from "./Easel";
import { InstructionList } from "./InstructionList";
import classes from "./instructions.module.css";
import type { Brush } from "./painting";
import { saveInstructions, useCheck } from "./queries";
import { ANY_CARGO, fallsShort, type Instruction, type Room } from "./types";
import { useDraft } from "./useDraft";
import { usePalette } from "./usePalette";

interface Props {
  call: Schemas["CallDetail"];
  view: CallView;
  stored: Schemas["CallInstructions"];
}

const CHECK_AFTER_MS = 150;

function announce({ updated, passed_over }: Schemas["OtherCalls"]) {
  const parts = [
    "The instructions are saved.",
    updated.length > 0 && `${list(updated)} changed with them.`,
    passed_over.length > 0 &&
      `${count(passed_over.length, "call has", "calls have")} a chosen plan, and did not change.`,
  ];
  notifications.show({ message: parts.filter(Boolean).join(" ") });
}

function verdictOn(instructions: readonly Instruction[], rooms: readonly Room[]) {
  const short = instructions.filter((_, at) => rooms[at] && fallsShort(rooms[at]));
  const hard = short.filter(({ rule }) => rule !== "prefer").length;
  if (hard) return { colour: "red", text: `${hard} cannot be met` };
  return short.length
    ? {
        colour: "yellow",
        text: `${count(short.length, "preference lacks", "preferences lack")} room`,
      }
    : { colour: "green", text: "There is room for each" };
}

export function InstructionsWorkspace({ call, view, stored }: Props) {
  const draft = useDraft(stored);
  const { items, dirty } = draft;
  const palette = usePalette(view);
  const [brush, setBrush] = useState<Brush | undefined>(() => ({
    cargo: { ...ANY_CARGO, discharge_port: palette.ports.slice(0, 1).map(({ key }) => key) },
    rule: "only",
  }));
  const [pointed, point] = useState<Instruction>();
  const applied = useMemo(
    () => items.filter(({ applies }) => applies).map(({ instruction }) => instruction),
    [items],
  );
  const [asked] = useDebouncedValue(applied, CHECK_AFTER_MS);
  const check = useCheck(call.id, asked);
  const isChecked = asked === applied && check.isSuccess && !check.isPlaceholderData;
  const rooms = new Map(
    check.data?.rooms.map((room, at) => [JSON.stringify(check.data.instructions?.[at]), room]),
  );
  const roomOf = (instruction: Instruction) => rooms.get(JSON.stringify(instruction));
  const verdict = isChecked
    ? verdictOn(applied, check.data.rooms)
    : { colour: "gray", text: check.error ? "Not checked" : "Checking…" };
  const guard = useLeaveGuard(dirty);
  const saving = useWrite(
    () => saveInstructions(call.id, draft.edit),
    (others) => {
      draft.reset();
      announce(others);
      guard.proceed();
    },
  );
  useUndoKeys(draft, () => dirty && saving.mutate());
  const status = (
    <>
      {applied.length > 0 && (
        <Badge role="status" color={verdict.colour}>
          {verdict.text}
        </Badge>
      )}
      {dirty && <Badge color="yellow">Not saved</Badge>}
    </>
  );
  const actions = dirty ? (
    <>
      <Button variant="default" onClick={draft.reset}>
        Discard
      </Button>
      <ForPlanners>
        <Button loading={saving.isPending} onClick={() => saving.mutate()}>
          Save
        </Button>
      </ForPlanners>
    </>
  ) : (
    <Button component={Link} to={paths.call(call.id)}>
      Back to the call
    </Button>
  );
  return (
    <div className={planClasses.page} style={{ gap: 6 }}>
      <PageHeader
        title="Instructions"
        trail={[{ label: call.name, to: paths.call(call.id) }]}
        status={status}
        actions={
          <>
            <UndoButtons {...draft} />
            {actions}
          </>
        }
      />
      {draft.isOvertaken && !saving.isPending ? (
        <Banner tone="warn" actions={<Button onClick={draft.reset}>Load theirs</Button>}>
          Someone else has changed these instructions since you began, so yours cannot be saved.
        </Banner>
      ) : (
        <Refusal error={saving.error ?? check.error} />
      )}
      <div className={classes.workspace}>
        <Easel
          {...{ palette, items, brush, pointed, roomOf }}
          onBrush={setBrush}
          onChange={draft.set}
        />
        <InstructionList
          {...{ palette, items, brush, roomOf }}
          inVoyage={call.voyage_id !== null}
          onBrush={setBrush}
          onPoint={point}
          onChange={draft.set}
        />
      </div>
      <LeaveDialog guard={guard} onSave={() => saving.mutate()} onDiscard={guard.proceed}>
        You have changed the instructions, and not saved them.
      </LeaveDialog>
    </div>
  );
}
