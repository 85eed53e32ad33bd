/** Figures as planners read them. One locale throughout, so that 1,250 has one meaning. */

const LOCALE = "en-GB";
export const NONE = "–";

const numberFormats = new Map<number, Intl.NumberFormat>();

export function number(value: number, decimals = 0): string {
  let format = numberFormats.get(decimals);
  if (!format) {
    format = new Intl.NumberFormat(LOCALE, {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay: "negative",
    });
    numberFormats.set(decimals, format);
  }
  return format.format(value).replace("-", "−");
}

/** A difference: +3, −0.25, 0. */
export function signed(value: number, decimals = 0): string {
  const text = number(value, decimals);
  return value > 0 && text !== number(0, decimals) ? `+${text}` : text;
}

export function count(value: number, one: string, many = `${one}s`): string {
  return `${number(value)} ${value === 1 ? one : many}`;
}

export const boxes = (value: number) => count(value, "box", "boxes");
export const metres = (value: number) => `${number(value, 2)} m`;
export const tonnes = (value: number, decimals = 0) => `${number(value, decimals)} t`;
export const route = (ports: readonly string[]) => ports.join(" › ");
export const degrees = (value: number) => `${number(value, 2)}°`;

function sided(value: number, size: (value: number) => string, plus: string, minus: string) {
  const text = size(Math.abs(value));
  return text === size(0) ? text : `${text} ${value > 0 ? plus : minus}`;
}

/** Starboard is positive. Heel is undefined when GM is not positive. */
export function heel(value: number | null | undefined): string {
  return value == null ? NONE : sided(value, degrees, "stbd", "port");
}

/** By the stern is positive. */
export function trim(value: number): string {
  return sided(value, metres, "by stern", "by head");
}

export function duration(seconds: number | null | undefined): string {
  if (seconds == null) return NONE;
  const whole = Math.round(seconds);
  if (whole < 120) return `${whole} s`;
  const minutes = Math.round(whole / 60);
  if (minutes < 60) return `${minutes} min`;
  return `${number(Math.floor(minutes / 60))} h ${String(minutes % 60).padStart(2, "0")} min`;
}

const moments = new Intl.DateTimeFormat(LOCALE, { dateStyle: "medium", timeStyle: "short" });

/** An ISO 8601 time, in the reader's own time zone. */
export function moment(iso: string | null | undefined): string {
  return iso ? moments.format(new Date(iso)) : NONE;
}

const lists = new Intl.ListFormat(LOCALE);

export function list(items: readonly string[]): string {
  return lists.format(items);
}

export function lastChange(record: { updated_at: string; updated_by: string }): string {
  return `Last changed by ${record.updated_by}, ${moment(record.updated_at)}`;
}

/** The server's messages are written to follow a file's name, so they start in lower case. */
export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
