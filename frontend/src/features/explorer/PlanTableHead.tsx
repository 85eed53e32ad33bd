import { Slider, Table, UnstyledButton } from "@mantine/core";
import { ArrowDown, ArrowUp } from "lucide-react";
import { EstimateMark } from "@/components/Estimated";
import classes from "./explorer.module.css";
import type { Objective } from "./objectives";
import { type ExplorerView, MAX_WEIGHT } from "./useExplorerView";

const IMPORTANCE = ["Not at all", "A little", "Somewhat", "Much", "Very much", "Most"];

interface Props {
  objectives: Objective[];
  view: ExplorerView;
}

export function PlanTableHead({ objectives, view }: Props) {
  const { weights } = view;
  return (
    <Table.Thead>
      <Table.Tr>
        <Table.Th>Plan</Table.Th>
        {objectives.map((objective) => (
          <SortingHeader key={objective.key} objective={objective} view={view} />
        ))}
      </Table.Tr>
      {weights && (
        <Table.Tr bg="var(--bw-tint)">
          <Table.Th scope="row">How much it matters</Table.Th>
          {objectives.map(({ key, label }) => (
            <Table.Td key={key}>
              <Slider
                size="sm"
                w={64}
                ml="auto"
                max={MAX_WEIGHT}
                label={(value) => IMPORTANCE[value]}
                thumbLabel={`How much ${label} matters`}
                value={weights[key]}
                onChange={(value) => view.setWeights({ ...weights, [key]: value })}
              />
            </Table.Td>
          ))}
        </Table.Tr>
      )}
    </Table.Thead>
  );
}

/** Sorts best first, then worst first, then goes back to the ranking. */
function SortingHeader({ objective, view }: { objective: Objective; view: ExplorerView }) {
  const { key, label, meaning, estimated, higherIsBetter = false } = objective;
  const sort = view.sort?.key === key ? view.sort : undefined;
  const rising = sort?.worstFirst === higherIsBetter;
  const Arrow = rising ? ArrowUp : ArrowDown;
  return (
    <Table.Th aria-sort={sort && (rising ? "ascending" : "descending")}>
      <UnstyledButton
        className={classes.sorter}
        title={meaning}
        onClick={() => view.setSort(sort?.worstFirst ? undefined : { key, worstFirst: !!sort })}
      >
        {sort && <Arrow size={12} />}
        {label}
        <wbr />
        {estimated && <EstimateMark />}
      </UnstyledButton>
    </Table.Th>
  );
}
