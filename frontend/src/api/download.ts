import { notifications } from "@mantine/notifications";
import { useMutation } from "@tanstack/react-query";
import { sentence } from "@/text/format";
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
  const { response } = await request;
  link.download = fileName(response);
  link.click();
  const warnings: string[] = JSON.parse(response.headers.get("Baywise-Warnings") ?? "[]");
  if (warnings.length > 0) {
    notifications.show({
      color: "yellow",
      title: `Check ${link.download} before you send it`,
      message: warnings.map(sentence).join(". "),
      autoClose: false,
    });
  }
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
