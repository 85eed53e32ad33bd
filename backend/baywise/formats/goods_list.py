"""A user's own dangerous goods list, as a table with a row for each number and packing group."""

import re
from collections.abc import Iterator, Sequence
from pathlib import PurePath
from typing import get_args

from baywise.errors import InputError
from baywise.formats.cargo.hazards import hazard_classes, packing_group
from baywise.formats.intake.validation import located, quoted
from baywise.formats.plain_sheets import sheets_in
from baywise.formats.tables.sheet import HEADER_SEARCH_ROWS, Sheet
from baywise.model.goods_list import GoodsList, ListedGood, StowageCategory, plain_un_number

HEADERS = {
    "number": r"un(no|nr|number|id)?|idnumber",
    "group": r"(un)?packinggroup|pg",
    "class": r"(imdg|imo|hazard)?class(ordivision)?",
    "risks": r"sub(sidiary)?(risk|hazard)s?",
    "stowage": r"(stowage)?category|stowage(andhandling|codes?)?|segregation(groups?|codes?)?|"
    r"(us|imdg)?codes",
}
"""Each is matched whole, on a header's letters. Several columns may give the stowage."""
WORDS = {"number": "UN number", "class": "class", "stowage": "stowage category"}
CODE = re.compile(r"(SGG|SG|SW|H)([0-9]+)A?|[0-9]+E?")
NOTHING = {"", "-", "\u2013", "\u2014"}

Columns = dict[str, list[int]]


def read_goods_list(name: str, data: bytes) -> GoodsList:
    """CSV or a workbook. Whatever is wrong with it raises `InputError`."""
    with located(file=name):
        if not (goods := tuple(_goods(*_with_header(sheets_in(data))))):
            raise InputError("it lists no goods")
        return GoodsList(name=PurePath(name).name[:200] or "the user's list", goods=goods)


def _with_header(sheets: Sequence[Sheet]) -> tuple[Sheet, int, Columns]:
    lacking = list(WORDS)
    for sheet in sheets:
        for at, row in enumerate(sheet.rows[:HEADER_SEARCH_ROWS]):
            plain = [re.sub(r"\(.*?\)|[^a-z]", "", cell.lower()) for cell in row]
            columns = {
                field: [index for index, cell in enumerate(plain) if re.fullmatch(pattern, cell)]
                for field, pattern in HEADERS.items()
            }
            lacking = min(lacking, [field for field in WORDS if not columns[field]], key=len)
            if not lacking:
                marks = [index for index in columns["stowage"] if "category" in plain[index]]
                return sheet, at, columns | {"category": marks}
    needed = " or the ".join(WORDS[field] for field in lacking)
    raise InputError(
        f"no column was recognised as the {needed}. A dangerous goods list has the headers "
        "un_number, packing_group, class, subsidiary_risks, stowage_category and codes"
    )


def _goods(sheet: Sheet, header: int, columns: Columns) -> Iterator[ListedGood]:
    for number, row in enumerate(sheet.rows[header + 1 :], start=header + 2):
        if NOTHING.issuperset(row) or row == sheet.rows[header]:
            continue
        cells = {
            field: " ".join(row[at] for at in ats if at < len(row) and row[at] not in NOTHING)
            for field, ats in (columns | {"stowage": _code_columns(columns)}).items()
        }
        with located(f"row {number}"):
            if any(row[len(sheet.rows[header]) :]):
                raise InputError("it has more cells than the header. Part its codes with spaces")
            yield _good(cells)


def _code_columns(columns: Columns) -> list[int]:
    return [at for at in columns["stowage"] if at not in columns["category"]]


def _good(cells: dict[str, str]) -> ListedGood:
    if not (number := plain_un_number(cells["number"])):
        raise InputError(f"{quoted(cells['number'])} is not a UN number")
    group = packing_group(cells["group"])
    if cells["group"] and not group:
        raise InputError(f"{quoted(cells['group'])} is not a packing group (I, II or III)")
    goods = hazard_classes(cells["class"]) if cells["class"] else []
    classes = [each for good in goods for each in good]
    # The Code's own column 16a reads "Category D SW1 SW2", so codes may follow a category.
    marked = re.sub(r"^(?!CAT)(?=.)", "CATEGORY ", cells["category"].upper())
    category, codes = _stowage(f"{marked} {cells['stowage'].upper()}")
    # The Code's column 4 also marks marine pollutants with P, and refers to special provisions.
    risks = re.sub(r"(SEE )?SP ?\d+|\bM?P\b|[\u2013\u2014]", "", cells["risks"].upper()).strip(
        " ,;-"
    )
    named = [each for good in hazard_classes(risks) for each in good] if risks else []
    return ListedGood.model_validate(
        {
            "un_number": number,
            "packing_group": group,
            "imdg_class": classes[0] if classes else None,
            "subsidiary_risks": (*classes[1:], *named),
            "stowage_category": category,
            "codes": codes,
        }
    )


def _stowage(text: str) -> tuple[str | None, list[str]]:
    category, codes = None, []
    joined = re.sub(r"\b(SGG|SG|SW) +(?=\d)", r"\1", text)
    for label, word in re.findall(r"(CAT(?:EGORY)?[.: ]*)?([^\s,;/.*]+)", joined):
        if label or word in ["A", "B", "C", "D", "E"]:
            # A spreadsheet turns category 05 into 5.
            category = word.zfill(2) if word.isdigit() else word
            if category not in get_args(StowageCategory):
                raise InputError(f"{quoted(word)} is not a stowage category (A to E, or 01 to 05)")
        elif found := CODE.fullmatch(word):
            codes.append(f"{found[1]}{int(found[2])}" if found[1] else word)
        elif word not in NOTHING:
            raise InputError(f"{quoted(word)} is not a code such as SW1, SG35, SGG1 or 40")
    return category, codes
