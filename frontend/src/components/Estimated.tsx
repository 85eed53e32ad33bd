import { Badge, Tooltip } from "@mantine/core";
import { estimatedParts } from "@/text/estimates";

/** Says that parts of a vessel's profile are estimates, and which. Nothing when none is. */
export function Estimated({ parts }: { parts: readonly string[] | undefined }) {
  if (!parts?.length) return null;
  return (
    <Tooltip label={`Estimated, not the ship’s particulars: ${estimatedParts(parts)}.`}>
      <Badge color="yellow" tabIndex={0} flex="none">
        {parts.includes("cells") ? "Estimated profile" : "Partly estimated"}
      </Badge>
    </Tooltip>
  );
}

/** Follows a figure that rests on an estimate. */
export function EstimateMark() {
  return (
    <abbr
      title="From an estimated vessel profile"
      style={{
        color: "var(--bw-warn)",
        fontSize: 11,
        fontWeight: 500,
        marginLeft: 4,
        textDecoration: "none",
      }}
    >
      est.
    </abbr>
  );
}
