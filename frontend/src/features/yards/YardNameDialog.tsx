import { useState } from "react";
import { createYard, editYard, type Yard } from "@/api/queries/yards";
import { useWrite } from "@/api/useWrite";
import { FormDialog } from "@/components/FormDialog";
import { NameInput } from "@/components/NameInput";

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
      <NameInput value={name} onChange={setName} />
    </FormDialog>
  );
}
