import { useForm } from "@mantine/form";
import { useState } from "react";
import type { Schemas } from "@/api/client";
import type { Call, CallEdit } from "@/api/queries/calls";
import { FormDialog } from "@/components/FormDialog";
import { EditReview } from "../changes/ReviewDialog";
import { BoxFields } from "./BoxFields";
import { type BoxValues, newBox, toEdit, toFields, toValues } from "./boxForm";

const CLASS = /^[1-9](\.[1-6][A-S]?)?$/i;

interface Props {
  call: Call;
  /** Without one, a box is added to the load list. */
  box?: Schemas["Container"];
  onBoard?: boolean;
  onClose(): void;
}

export function BoxDialog({ call, box, onBoard = false, onClose }: Props) {
  const [opened] = useState(call);
  const ports = [...new Set(call.ports.slice(onBoard ? 0 : 1))];
  const blank = newBox(ports[0] ?? "");
  const form = useForm<BoxValues>({
    initialValues: toValues(box ?? blank),
    validate: {
      weight_t: (weight, { breakbulk }) =>
        (Number(weight) >= 1 && (Number(weight) <= 100 || breakbulk)) ||
        Number(weight) * 1000 === box?.weight_kg
          ? null
          : "From 1 to 100 t",
      dangerous_goods: {
        imdg_class: (text) => (CLASS.test(text.trim()) ? null : "Such as 3 or 5.1"),
      },
    },
  });
  const [edit, setEdit] = useState<CallEdit>();
  const review = (values: BoxValues) =>
    setEdit(
      box
        ? { change_boxes: [toEdit(box, values)] }
        : { add_loads: [{ ...blank, ...toFields(values) }] },
    );
  const title = box ? `Edit ${box.id}` : "Add a box to the load list";

  return edit ? (
    <EditReview
      {...{ title, edit }}
      action={box ? "Save" : "Add"}
      call={opened}
      onDone={onClose}
      onClose={() => setEdit(undefined)}
    />
  ) : (
    <FormDialog
      {...{ title, onClose }}
      action="Review"
      size={820}
      request={{ isPending: false, error: null }}
      onSubmit={form.onSubmit(review)}
    >
      <BoxFields {...{ form, ports, onBoard }} />
    </FormDialog>
  );
}
