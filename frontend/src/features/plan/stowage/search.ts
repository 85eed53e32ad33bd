import type { Container } from "../types";

const plain = (text: string) => text.replace(/[\s-]/g, "").toUpperCase();

/** The numbers in a pasted list, of which some may be spaced as they are painted on a box. */
export const numbersListed = (text: string) =>
  [...text.matchAll(/([a-z]{4} ?\d{6}[ -]?\d\b)|[^\s,;]+/gi)].map(([word, number]) =>
    number ? plain(number) : word,
  );

const numbersOf = (box: Container) => [box.id, ...box.bundled].map(plain);

function wordsOf(box: Container): string[] {
  const words = [
    box.discharge_port,
    box.operator,
    box.size_type,
    `${box.length_ft}ft`,
    box.kind.replace("_", ""),
    box.empty && "empty",
    ...box.dangerous_goods.flatMap(({ un_number }) => ["dangerous", un_number && `UN${un_number}`]),
  ];
  return words.flatMap((word) => (word ? plain(word) : []));
}

/**
 * The boxes that all the words describe, as in "NLRTM reefer". Failing that, those with the text in
 * their number or in that of a unit bundled with them, or those that a list of numbers names.
 */
export function matching(containers: readonly Container[], text: string): Container[] {
  const wanted = plain(text);
  if (!wanted) return [];
  const terms = numbersListed(text).map(plain);
  // A port may be called by a number, but digits alone are a part of a box's number.
  const worded = /[A-Z]/.test(wanted) ? containers : [];
  const described = worded.filter((box) => terms.every((term) => wordsOf(box).includes(term)));
  if (described.length) return described;
  const found = containers.filter((box) => numbersOf(box).some((id) => id.includes(wanted)));
  const rank = ({ id }: Container) =>
    plain(id) === wanted ? 0 : plain(id).endsWith(wanted) ? 1 : 2;
  if (found.length) return found.sort((a, b) => rank(a) - rank(b));
  const listed = new Set(terms);
  return containers.filter((box) => numbersOf(box).some((id) => listed.has(id)));
}
