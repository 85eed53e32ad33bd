/** Ports in the order of their calls. */
export function Route({ ports }: { ports: readonly string[] }) {
  return ports.join(" › ");
}
