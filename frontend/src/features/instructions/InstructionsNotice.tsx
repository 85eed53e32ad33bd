import { Button } from "@mantine/core";
import { Link } from "react-router";
import { paths } from "@/app/paths";
import { Banner } from "@/components/Banner";
import { count } from "@/text/format";
import { useCheck, useInstructions } from "./queries";
import { fallsShort } from "./types";

const MOST_NAMED = 3;

/** The way to a call's instructions. */
export function InstructionsButton({ callId }: { callId: number }) {
  const applied = useInstructions(callId).data?.items.filter(({ applies }) => applies).length;
  return (
    <Button component={Link} to={paths.instructions(callId)} variant="default">
      Instructions{applied ? ` (${applied})` : ""}
    </Button>
  );
}

/** Names the stored instructions that cannot be met, before a search is started. */
export function UnmetInstructions({ callId }: { callId: number }) {
  const items = useInstructions(callId).data?.items ?? [];
  return items.some(({ applies }) => applies) && <Unmet callId={callId} />;
}

function Unmet({ callId }: { callId: number }) {
  const unmet = useCheck(callId).data?.rooms.filter(fallsShort) ?? [];
  if (!unmet.length) return null;
  const more = unmet.length - MOST_NAMED;
  const mend = (
    <Button component={Link} to={paths.instructions(callId)} variant="default" flex="none">
      Change the instructions
    </Button>
  );
  return (
    <Banner tone="warn" actions={mend}>
      {unmet.slice(0, MOST_NAMED).map(({ message }) => `${message}. `)}
      {more > 0 && `And ${count(more, "more instruction")}.`}
    </Banner>
  );
}
