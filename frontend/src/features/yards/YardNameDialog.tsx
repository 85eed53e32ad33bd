import { TextInput } from "@mantine/core";
import { useState } from "react";
import { useWrite } from "@/api/useWrite";
import { FormDialog } from "@/components/FormDialog";
import { createYard, editYard, type Yard } from "./queries";

interface Props {
  /** Without it, an empty yard is made. */
  yard?: Yard;
  onSaved: (yard: Yard) => void;
  onClose: () => void;
}

export function YardNameDialog({ yard, onSaved, onClose }: Props) {
  const [name, setName] = useState(yard?.name ?? "");
  const saving = useWrite(
    (name: string) => (yard ? editYard(yard, { name }) : createYard(name)),
    onSaved,
  );
  return (
    <FormDialog
      title={yard ? "Rename the yard" : "New yard"}
      action="Save"
      request={saving}
      disabled={!name.trim()}
      onSubmit={() => saving.mutate(name.trim())}
      onClose={onClose}
    >
      <TextInput
        label="Name"
        data-autofocus
        maxLength={200}
        value={name}
        onChange={(event) => setName(event.currentTarget.value)}
      />
    </FormDialog>
  );
}
