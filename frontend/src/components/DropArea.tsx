import { Text, VisuallyHidden } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { Upload } from "lucide-react";
import { useState } from "react";
import classes from "./DropArea.module.css";

interface Props {
  title: string;
  hint?: string;
  multiple?: boolean;
  height?: number;
  onFiles: (files: File[]) => void;
}

/** Takes files dropped anywhere in the window, where a near miss would else leave the page. */
export function DropArea({ title, hint, multiple = true, height, onFiles }: Props) {
  const [over, setOver] = useState(false);
  const take = (files: FileList | null | undefined) => files?.length && onFiles([...files]);

  useWindowEvent("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setOver(true);
  });
  useWindowEvent("dragleave", () => setOver(false));
  useWindowEvent("drop", (event) => {
    if (take(event.dataTransfer?.files)) event.preventDefault();
    setOver(false);
  });

  return (
    <label className={classes.area} data-over={over || undefined} style={{ minHeight: height }}>
      <Upload size={18} />
      <Text span size="md" fw={600}>
        {title}
      </Text>
      <Text span size="xs" c="dimmed">
        {hint}
      </Text>
      <VisuallyHidden>
        <input
          type="file"
          multiple={multiple}
          onChange={({ currentTarget }) => {
            take(currentTarget.files);
            // So that a file can be picked again after it is mended.
            currentTarget.value = "";
          }}
        />
      </VisuallyHidden>
    </label>
  );
}
