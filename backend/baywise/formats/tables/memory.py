"""Know a layout again by its headers, with what a planner said of it before."""

import hashlib
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from baywise.formats.options import ReadOptions, TableLayout
from baywise.formats.tables.layout.value_kinds import is_locode, is_size_code
from baywise.formats.tables.review import OWN_KEY, spelled_key
from baywise.formats.tables.sheet import HEADER_SEARCH_ROWS, Sheet
from baywise.formats.tables.words import BOX_NUMBER, folded

KnownLayouts = Mapping[str, ReadOptions]
"""By signature."""


class Recalled(NamedTuple):
    options: ReadOptions
    """With the planner's new words over the remembered ones."""
    remembered: ReadOptions


def signature(sheet: Sheet, header_row: int) -> str:
    """A table without a header is known by its width and by where its codes stand."""
    if header_row:
        parts = [folded(cell[:80]) for cell in sheet.rows[header_row - 1]]
        while parts and not parts[-1]:
            parts.pop()
    else:
        first = next((row for row in sheet.rows if any(row)), [])
        tests = (BOX_NUMBER.fullmatch, is_size_code, is_locode)
        parts = [str([bool(test(cell)) for test in tests]) for cell in first]
    return hashlib.sha256("|".join(parts).encode(errors="replace")).hexdigest()[:24]


def worth_keeping(layout: TableLayout | None) -> KnownLayouts:
    """What was said that holds for the next list too: nothing about single rows or cells."""
    if layout is None or layout.signature is None or (options := layout.options) is None:
        return {}
    answers = {spelled_key(key): answer for key, answer in options.answers.items()}
    lasting = options.replace(
        kind=None,
        encoding=None,
        answers={key: answer for key, answer in answers.items() if not OWN_KEY.fullmatch(key)},
    )
    return {} if lasting == ReadOptions() else {layout.signature: lasting}


def recall(sheets: Sequence[Sheet], options: ReadOptions, known: KnownLayouts) -> Recalled | None:
    matches = []
    for sheet in sheets if known else ():
        filled = [number for number, row in enumerate(sheet.rows[:1000], start=1) if any(row)]
        for number in (*filled[:HEADER_SEARCH_ROWS], 0):
            if old := known.get(signature(sheet, number)):
                matches.append((number, old))
                break
    if not matches:
        return None
    number, old = matches[0]
    # Titles come and go, and sheets are named by their week.
    names = {sheet.name for sheet in sheets} | {"*"}
    old = old.replace(
        header_row=None if old.header_row is None else number,
        sheet=old.sheet if old.sheet in names else None,
    )
    taken = {column for column in options.columns.values() if column}
    new = {name: value for name, value in options if value is not None}
    new["columns"] = {f: c for f, c in old.columns.items() if c not in taken} | options.columns
    new["answers"] = old.answers | {spelled_key(key): x for key, x in options.answers.items()}
    return Recalled(old.replace(**new), old)


def described(options: ReadOptions) -> str:
    said = [
        f"{field} is column {at}" if at else f"{field} is not read"
        for field, at in options.columns.items()
    ]
    plain = options.model_dump(exclude_none=True, exclude={"columns", "answers"})
    said += [f"{name.replace('_', ' ')} {value}" for name, value in plain.items()]
    return "; ".join([*said, *(f"{key}: {answer}" for key, answer in options.answers.items())][:30])
