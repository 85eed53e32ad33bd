import { colours } from "@/app/theme";
import { type Band, onScale } from "./gauges";

export const SCALE_PX = 64;

interface Props extends Band {
  value: number | null;
  /** Set when the value is past its limit or into its margin. */
  colour: string | undefined;
}

/** A value on the band that its limits allow. */
export function Scale({ min, max, value, colour }: Props) {
  if (value === null || (min == null && max == null)) return null;
  const at = onScale({ min, max }, value);
  const past = value < (min ?? -Infinity) || value > (max ?? Infinity);
  return (
    <svg
      width={SCALE_PX}
      height={12}
      role="img"
      aria-label={past ? "Past its limit" : "Within its limit"}
      display="block"
    >
      <rect y={5} width={SCALE_PX} height={2} fill={colours.line} />
      <rect
        x={at.from * SCALE_PX}
        y={3}
        width={Math.max(1, (at.to - at.from) * SCALE_PX)}
        height={6}
        rx={1}
        fill="#b9e3cb"
      />
      <rect
        x={at.value * SCALE_PX - 1.5}
        width={3}
        height={12}
        rx={1}
        fill={colour ?? colours.ink}
      />
    </svg>
  );
}
