import { Text } from "@mantine/core";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "react-router";
import { DialogButton } from "./DialogButton";
import { FormDialog } from "./FormDialog";

interface Props {
  name: string;
  /** What is lost, and what stays. */
  consequence: string;
  remove: () => Promise<unknown>;
  /** Where to go afterwards. */
  returnTo: string;
}

export function DeleteButton(props: Props) {
  return (
    <DialogButton dialog={(close) => <Confirmation {...props} onClose={close} />}>
      Delete
    </DialogButton>
  );
}

function Confirmation({
  name,
  consequence,
  remove,
  returnTo,
  onClose,
}: Props & { onClose(): void }) {
  const navigate = useNavigate();
  const queryClient = useQueryClient();
  const deletion = useMutation({
    mutationFn: remove,
    onSuccess: async () => {
      await queryClient.invalidateQueries({ refetchType: "none" });
      await navigate(returnTo);
    },
  });
  return (
    <FormDialog
      danger
      title={`Delete ${name}?`}
      action="Delete"
      request={deletion}
      onSubmit={deletion.mutate}
      onClose={onClose}
    >
      <Text>{consequence}</Text>
    </FormDialog>
  );
}
