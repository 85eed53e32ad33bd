/** A request that the server refused (an RFC 9457 problem), or that never reached it. */
export class Problem extends Error {
  /** 0 when the server did not answer. */
  readonly status: number;
  /** The whole problem document, for its extension members. */
  readonly document: Record<string, unknown>;

  constructor(status: number, body: unknown) {
    const document = typeof body === "object" && body ? (body as Record<string, unknown>) : {};
    const said = [document.detail, document.title].find((text) => typeof text === "string");
    super(said ?? `The server answered with status ${status}.`);
    this.status = status;
    this.document = document;
  }

  /** Whether the same request may succeed later. */
  get passing(): boolean {
    return this.status === 0 || this.status >= 500;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
