import { notifications } from "@mantine/notifications";
import { useState } from "react";
import type { Schemas } from "@/api/client";

export type FileChoice = Schemas["FileChoice"];
export type Role = NonNullable<FileChoice["role"]>;

export interface Dropped extends FileChoice {
  id: number;
  file: File;
}

let lastId = 0;

/** A copy, as the browser refuses to read a file again once it has changed on disk. */
async function snapshot(file: File): Promise<File[]> {
  try {
    return [new File([await file.arrayBuffer()], file.name)];
  } catch {
    const message = "It may be a folder, or open in another program.";
    notifications.show({ color: "red", title: `${file.name} could not be opened`, message });
    return [];
  }
}

export function useDroppedFiles({ role, multiple = true }: { role?: Role; multiple?: boolean }) {
  const [dropped, setDropped] = useState<Dropped[]>([]);

  /** A file with the name of an earlier one is its mended version, and replaces it. */
  async function add(files: File[]) {
    const copies = (await Promise.all(files.map(snapshot))).flat();
    const added = copies.map((file) => ({ id: ++lastId, file, role, options: {} }));
    const stays = ({ file }: Dropped) => copies.every(({ name }) => name !== file.name);
    setDropped((before) => [...before.filter(stays), ...added].slice(multiple ? 0 : -1));
  }

  return {
    dropped,
    add,
    remove: (id: number) => setDropped((all) => all.filter((each) => each.id !== id)),
    choose: (id: number, choice: Partial<FileChoice>) =>
      setDropped((all) => all.map((each) => (each.id === id ? { ...each, ...choice } : each))),
  };
}

export type DroppedFiles = ReturnType<typeof useDroppedFiles>;
