import { notifications } from "@mantine/notifications";
import { useMutation } from "@tanstack/react-query";
import { unwrap } from "./client";

type Request = Promise<{ data?: Blob; error?: unknown; response: Response }>;

function fileName({ headers }: Response): string {
  const disposition = headers.get("Content-Disposition") ?? "";
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  return encoded
    ? decodeURIComponent(encoded)
    : (/filename="([^"]+)"/.exec(disposition)?.[1] ?? "");
}

async function save(request: Request): Promise<void> {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await unwrap(request));
  link.download = fileName((await request).response);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Saves a file from the API. Unlike a link, it shows that it is busy and why it was refused. */
export function useDownload<Kind>(request: (kind: Kind) => Request) {
  return useMutation({
    mutationFn: (kind: Kind) => save(request(kind)),
    onError: ({ message }) =>
      notifications.show({ color: "red", title: "No file was made", message, autoClose: false }),
  });
}
