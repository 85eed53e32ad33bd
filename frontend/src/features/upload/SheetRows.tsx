import { Button, Table, Text, TextInput } from "@mantine/core";
import { Fragment, useState } from "react";
import { sentence } from "@/text/format";
import { type Answering, cellKey, type Question, rowKey, type ShownRow } from "./answers";
import { Choice } from "./Questions";
import classes from "./Sheet.module.css";

interface Props {
  rows: ShownRow[];
  width: number;
  isRead: (column: number) => boolean;
  questions: Question[];
  said: Answering;
}

/** Rows of a sheet as they were read, with the doubtful cells marked and the means to mend them. */
export function SheetRows(props: Props) {
  return props.rows.map((row) => <SheetRow key={rowKey(row)} row={row} {...props} />);
}

function SheetRow(props: Props & { row: ShownRow }) {
  const { row, width, said } = props;
  const columns = Array.from({ length: width }, (_, index) => index + 1);
  return (
    <Fragment>
      <Table.Tr className={classes.row} data-fate={row.fate}>
        <Table.Th scope="row" className={classes.number}>
          {row.sheet} {row.number}
        </Table.Th>
        {columns.map((column) => (
          <SheetCell key={column} column={column} {...props} />
        ))}
      </Table.Tr>
      {row.note && (
        <Table.Tr className={classes.row} data-fate={row.fate}>
          <Table.Td className={classes.number} />
          <Table.Td colSpan={width}>
            <div className={classes.note}>
              <RowAction row={row} said={said} />
              <Text size="xs">{sentence(row.note)}</Text>
            </div>
          </Table.Td>
        </Table.Tr>
      )}
    </Fragment>
  );
}

function RowAction({ row, said }: { row: ShownRow; said: Answering }) {
  const key = rowKey(row);
  const action = (label: string, answer?: string) => (
    <Button
      variant="default"
      size="compact-xs"
      flex="none"
      aria-label={`${label} ${key}`}
      onClick={() => said.say({ [key]: answer })}
    >
      {label}
    </Button>
  );
  if (said.answers[key]) return action("Undo");
  if (row.fate === "set_aside") return action("Keep", "keep");
  return (
    <>
      {action("Drop", "drop")}
      {row.note?.includes("keep the row") && action("Keep", "keep")}
    </>
  );
}

function SheetCell(props: Props & { row: ShownRow; column: number }) {
  const { row, column, isRead, questions, said } = props;
  const marks = row.marks.filter((mark) => mark.column === column);
  const question = questions.find(({ key }) => marks.some((mark) => mark.question === key));
  const key = cellKey(row, column);
  const text = row.cells[column - 1] ?? "";
  const isBox = row.fate === "box" || row.fate === "refused";
  const canMend = isBox && (row.fate === "refused" || (marks.length > 0 && !question));
  const isBlocking = row.fate === "refused" || (question && question.answer == null);
  return (
    <Table.Td
      className={classes.cell}
      data-doubt={marks.length === 0 ? undefined : isBlocking ? "blocking" : "shown"}
      c={isRead(column) || marks.length > 0 ? undefined : "dimmed"}
      title={marks.map((mark) => sentence(mark.note)).join("\n") || undefined}
    >
      {canMend ? (
        <CellInput key={text} name={key} text={text} mend={(text) => said.say({ [key]: text })} />
      ) : (
        text
      )}
      {question && <Choice {...{ question, said }} label={`Read ${key} as`} />}
    </Table.Td>
  );
}

function CellInput(props: { name: string; text: string; mend: (text: string) => void }) {
  const { name, text, mend } = props;
  const [typed, setTyped] = useState(text);
  return (
    <TextInput
      aria-label={`Cell ${name}`}
      maxLength={200}
      value={typed}
      onChange={(event) => setTyped(event.currentTarget.value)}
      onBlur={() => typed !== text && mend(typed)}
      onKeyDown={(event) => {
        if (event.key !== "Enter") return;
        // In a dialog, Enter would send the whole form.
        event.preventDefault();
        event.currentTarget.blur();
      }}
    />
  );
}
