import { Button, Group, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, unwrap } from "@/api/client";
import type { Call } from "@/api/queries/calls";
import { useWrite } from "@/api/useWrite";
import { DialogButton } from "@/components/DialogButton";
import { Refusal } from "@/components/Failure";
import { FormDialog } from "@/components/FormDialog";
import { Panel } from "@/components/Panel";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { twoDigits } from "@/features/plan/ship/slots";
import { boxes, count, list, moment } from "@/text/format";

const bayList = (bays: number[]) => `bay${bays.length > 1 ? "s" : ""} ${list(bays.map(twoDigits))}`;

/** What every search of the call keeps. Locking and marking are done on a plan's page. */
export function LocksPanel({ call }: { call: Call }) {
  const params = { path: { call_id: call.id } };
  const locks = useQuery({
    queryKey: ["calls", call.id, "locks"],
    queryFn: () => unwrap(api.GET("/api/v1/calls/{call_id}/locks", { params })),
  }).data;
  const locked = Object.keys(locks?.containers ?? {});
  const unlocking = useWrite(() => {
    const unlock = { unlock_containers: locked, unlock_bays: locks?.bays ?? [] };
    const body = { lock_containers: [], lock_bays: [], ...unlock };
    return unwrap(api.POST("/api/v1/calls/{call_id}/locks", { params, body }));
  });
  if (!locks) return null;
  const { bays, done } = locks;
  const held = [locked.length > 0 && boxes(locked.length), bays.length > 0 && bayList(bays)];
  const what = held.filter((each) => each !== false);
  const mark = done.last_mark;
  if (what.length === 0 && !mark) return null;

  return (
    <Panel title="Every search keeps">
      <Stack gap="xs">
        {what.length > 0 && (
          <Group wrap="nowrap" justify="space-between">
            <Text>Locked: {list(what)}.</Text>
            <ForPlanners>
              <Button variant="default" flex="none" onClick={() => unlocking.mutate()}>
                Unlock all
              </Button>
            </ForPlanners>
          </Group>
        )}
        {mark && (
          <Group wrap="nowrap" justify="space-between">
            <Text>
              Done: {count(done.moves, "move")}, with {boxes(Object.keys(done.loaded).length)}{" "}
              loaded{done.bays.length > 0 && ` and ${bayList(done.bays)} finished`}.
            </Text>
            <DialogButton
              flex="none"
              dialog={(close) => (
                <TakeBack callId={call.id} onClose={close}>
                  {`${mark.marked_by} marked ${count(mark.move_count, "move")} as done on ${moment(mark.marked_at)}.`}
                </TakeBack>
              )}
            >
              Take back
            </DialogButton>
          </Group>
        )}
        <Refusal error={unlocking.error} />
      </Stack>
    </Panel>
  );
}

function TakeBack(props: { callId: number; onClose(): void; children: string }) {
  const params = { path: { call_id: props.callId } };
  const request = useWrite(
    () => unwrap(api.DELETE("/api/v1/calls/{call_id}/done", { params })),
    props.onClose,
  );
  return (
    <FormDialog
      danger
      title="Take back the last mark?"
      action="Take it back"
      request={request}
      onSubmit={request.mutate}
      onClose={props.onClose}
    >
      <Text>{props.children} The next search will order them again.</Text>
    </FormDialog>
  );
}
