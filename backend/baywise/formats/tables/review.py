"""The account of one reading: what became of each row, and what the planner is asked."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice

from baywise.errors import InputError
from baywise.formats.intake.notices import Notices, answer_flag
from baywise.formats.intake.validation import quoted
from baywise.formats.options import Fate, Mark, Question, ShownRow, Tally
from baywise.formats.tables.formatting import put, text_at
from baywise.formats.tables.layout.header_rows import MOST_COLUMNS
from baywise.formats.tables.sheet import Sheet, Spot, column_index

OWN_KEY = re.compile(r"(?:(.+)!)?(?:row ?([0-9]{1,6})|([a-z]{1,2})([0-9]{1,6}))")
"""The key of a row or a cell, whose answer holds for one file only."""
MOST_NAMED = 100
MOST_SHOWN = 300
FIRST_BOXES_SHOWN = 5
MARKS_OF_A_QUESTION = 5


class CellError(InputError):
    """It is about these columns of a row."""

    def __init__(self, cause: str, *columns: int) -> None:
        super().__init__(cause)
        self.columns = columns


@dataclass
class _Asked:
    question: Question
    rule: str
    spots: dict[Spot, None] = field(default_factory=dict)


def spelled_key(key: str) -> str:
    return " ".join(key.replace("=", " ").casefold().split())[:100].strip()


class Review:
    def __init__(self, sheet: Sheet, answers: Mapping[str, str], notices: Notices) -> None:
        self.sheet = sheet
        self.notices = notices
        self.answers = {spelled_key(key): answer.strip() for key, answer in answers.items()}
        self.fates: dict[int, Fate] = {}
        self.dropped: set[int] = set()
        self.kept: set[int] = set()
        self.is_concluded = False
        self.events = 0
        """Rises with each doubt, so that a reader can tell that a row raised none."""
        self._notes: dict[int, str] = {}
        self._marks: dict[int, list[Mark]] = {}
        self._asked: dict[str, _Asked] = {}
        self._refused: dict[int, str] = {}

    def apply_mends(self) -> None:
        """Put in the cells that the planner has typed, and note the rows to drop or keep."""
        sheet = self.sheet
        before = {name.casefold(): rows for rows, name in sheet.parts}
        for key, answer in self.answers.items():
            if not (found := OWN_KEY.fullmatch(key)):
                continue
            is_here = (
                found[1] in before if before else found[1] in (None, spelled_key(sheet.name or ""))
            )
            number = before.get(found[1], 0) + int(found[2] or found[4])
            if not is_here or not 0 < number <= len(sheet.rows):
                raise InputError(f"it has no {quoted(key)} to answer for")
            if found[3]:
                spot = number, column_index(found[3].upper())
                was = quoted(text) if (text := text_at(sheet, spot)) else "blank"
                put(sheet, spot, answer)
                sheet.looks.struck.discard(spot)
                sheet.looks.merged.discard(spot)
                message = (
                    f"{sheet.address(*spot)} is {was}, and is read as {quoted(answer)} as told"
                )
                self.warn("mended", message, spot)
            elif answer in ("drop", "keep"):
                (self.dropped if answer == "drop" else self.kept).add(number)
            else:
                raise InputError(f"the answer for {key} is drop or keep, not {quoted(answer)}")

    def ask(
        self,
        key: str,
        text: str,
        choices: dict[str, str],
        spot: Spot,
        *,
        assume: str | None = None,
        rule: str = "question",
    ) -> str:
        """The planner's answer, else what is assumed with a warning.

        With nothing to assume the file is refused, but the first choice is returned so that the
        rest of it can be checked.
        """
        self.events += 1
        key = spelled_key(key)
        if key not in self._asked:
            said = self.answers.get(key)
            answer = next((c for c in choices if said and c.casefold() == said.casefold()), None)
            if said is not None and answer is None:
                cause = f"the answer for {key} is one of {', '.join(choices)}, not {quoted(said)}"
                self.refuse(spot[0], cause, spot[1])
            question = Question(
                key=key,
                text=text,
                choices=choices,
                answer=answer or assume,
                assumed=not answer and bool(assume),
            )
            self._asked[key] = _Asked(question, rule)
        asked = self._asked[key]
        if asked.question.assumed and assume != asked.question.answer:
            # Two tables ask the same and would assume otherwise.
            asked.question = asked.question.replace(answer=None, assumed=False)
        asked.spots[spot] = None
        return asked.question.answer or next(iter(choices))

    def is_open(self, key: str) -> bool:
        return self._asked[spelled_key(key)].question.answer is None

    def warn(self, rule: str, message: str, spot: Spot) -> None:
        self.events += 1
        self.notices.add(rule, message, self.sheet.place(spot[0]))
        self._marks.setdefault(spot[0], []).append(Mark(column=spot[1] + 1, note=message))

    def set_aside(self, number: int, reason: str, rule: str | None = None) -> None:
        """With a rule it also warns, and says how to keep the row."""
        if self.fates.get(number) not in ("box", "refused"):
            self.fates[number], self._notes[number] = "set_aside", reason
        if rule:
            keep = None if number in self.dropped else f"{self.sheet.row_key(number)}=keep"
            self.notices.add(rule, reason, self.sheet.place(number), settle=keep)

    def refuse(self, number: int, cause: str, *columns: int) -> None:
        self.events += 1
        self.fates[number] = "refused"
        self._notes[number] = self._refused.setdefault(number, cause)
        self._marks.setdefault(number, []).extend(Mark(column=at + 1, note=cause) for at in columns)

    def refuse_for(self, number: int, error: InputError) -> None:
        self.refuse(number, error.cause, *(error.columns if isinstance(error, CellError) else ()))

    def conclude(self) -> None:
        """Raises one error that names every open question and refused row, or else warns."""
        self.is_concluded = True
        open_ones = [
            (self._place(asked), f"{asked.question.text} ({answer_flag(_settle(asked.question))})")
            for asked in self._asked.values()
            if asked.question.answer is None
        ]
        refused = [(self.sheet.place(n), cause) for n, cause in sorted(self._refused.items())]
        if problems := open_ones + refused:
            first = min(self._refused, default=0)
            raise InputError(_listing(problems) + self._mending(first), place=problems[0][0])
        for asked in self._asked.values():
            question = asked.question
            if question.assumed and question.answer:
                taken = question.choices[question.answer]
                message = f'{question.text}. The choice "{taken}" was taken'
                self.notices.add(asked.rule, message, self._place(asked), settle=_settle(question))

    def unused_answers(self, keys: Iterable[str]) -> list[str]:
        spelled = map(spelled_key, keys)
        return [key for key in spelled if key not in self._asked and not OWN_KEY.fullmatch(key)]

    def questions(self) -> tuple[Question, ...]:
        ordered = sorted(self._asked.values(), key=lambda asked: asked.question.answer is not None)
        return tuple(a.question.replace(place=self._place(a)) for a in ordered[:MOST_NAMED])

    def tally(self) -> Tally:
        counts = Counter(self.fates.values())
        return Tally(
            rows=len(self.fates),
            headings=counts["title"] + counts["header"],
            box_rows=counts["box"],
            set_aside=counts["set_aside"],
            refused=counts["refused"],
        )

    def shown_rows(self) -> tuple[ShownRow, ...]:
        marks = {number: list(found) for number, found in self._marks.items()}
        questioned = []
        for key, asked in islice(self._asked.items(), MOST_NAMED):
            for number, at in islice(asked.spots, MARKS_OF_A_QUESTION):
                mark = Mark(column=at + 1, note=asked.question.text, question=key)
                marks.setdefault(number, []).append(mark)
                questioned.append(number)
        boxes = islice((n for n, fate in self.fates.items() if fate == "box"), FIRST_BOXES_SHOWN)
        others = (n for n, fate in self.fates.items() if fate != "box")
        wanted = [*boxes, *self._refused, *questioned, *self.kept, *marks, *others]
        numbers = islice((n for n in dict.fromkeys(wanted) if n in self.fates), MOST_SHOWN)
        return tuple(
            ShownRow(
                number=self.sheet.origin(number)[1],
                sheet=self.sheet.origin(number)[0],
                cells=tuple(cell[:200] for cell in self.sheet.rows[number - 1][:MOST_COLUMNS]),
                fate=self.fates[number],
                note=None if self.fates[number] == "box" else self._notes.get(number),
                marks=tuple(marks.get(number, ())),
            )
            for number in sorted(numbers)
        )

    def _place(self, asked: _Asked) -> str:
        numbers = sorted({number for number, _ in asked.spots})
        named = ", ".join(map(self.sheet.place, numbers[:5]))
        return named + (f" and {len(numbers) - 5:,} more" if numbers[5:] else "")

    def _mending(self, number: int) -> str:
        if not number:
            return ""
        column = next((mark.column - 1 for mark in self._marks[number]), 0)
        mend = answer_flag(f"{self.sheet.address(number, column)}=TEXT")
        drop = answer_flag(f"{self.sheet.row_key(number)}=drop")
        return f"\nMend a cell as in {mend}, or drop a row as in {drop}"


def _settle(question: Question) -> str:
    return f"{question.key}={'|'.join(question.choices)}"


def _listing(problems: Sequence[tuple[str, str]]) -> str:
    lines = [problems[0][1], *(f"{place}: {cause}" for place, cause in problems[1:MOST_NAMED])]
    if problems[MOST_NAMED:]:
        lines.append(f"and {len(problems) - MOST_NAMED:,} more rows")
    return "\n".join(lines)
