import type { Container } from "../types";

const plain = (text: string) => text.replace(/[\s-]/g, "").toUpperCase();

/** The boxes with this text in their number, or in that of a unit bundled with them. */
export function matching(containers: readonly Container[], text: string): Container[] {
  const wanted = plain(text);
  if (!wanted) return [];
  const found = containers.filter((box) =>
    [box.id, ...box.bundled].some((id) => plain(id).includes(wanted)),
  );
  const rank = ({ id }: Container) =>
    plain(id) === wanted ? 0 : plain(id).endsWith(wanted) ? 1 : 2;
  return found.sort((a, b) => rank(a) - rank(b));
}
