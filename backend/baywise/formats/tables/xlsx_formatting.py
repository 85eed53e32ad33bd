"""What an XLSX file shows a person and the workbook library leaves out.

A sheet's XML is searched and not parsed, as few of its cells have anything to add.
"""

import html
import posixpath
import re
import zipfile
from xml.etree.ElementTree import Element, fromstring

from baywise.formats.intake.bounds import MAX_CELLS, MAX_ROWS, require_at_most
from baywise.formats.intake.validation import quoted
from baywise.formats.tables.formatting import (
    Style,
    apply_style,
    comment_aside,
    put,
    spread_merged,
    style_of,
)
from baywise.formats.tables.sheet import Sheet, Spot, column_index, column_letters

ADDRESS = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")
OWN_ADDRESS = re.compile(rf'\br="{ADDRESS.pattern}"')
ERROR = re.compile(r'<c ([^<>]*\bt="e"[^<>]*)>(?:<f[^<>]*/>|<f[^<>]*>[^<]*</f>)?<v>([^<]*)')
FORMULA = re.compile(r"<c ([^<>]*)><f\b[^<>]*?(?:/>|>([^<]*)</f>)(?:<v>([^<]*))?")
HIDDEN = re.compile(r'<(row|col) ([^<>]*\bhidden="(?:1|true)"[^<>]*)>')
MERGED = re.compile(rf'<mergeCell ref="{ADDRESS.pattern}:{ADDRESS.pattern}"')
SHARED_TEXT = re.compile(r'<c ([^<>]*\bt="s"[^<>]*)><v>([0-9]+)<')
WIDEST = 1_000


class XlsxFormatting:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        book = self._tree("xl/workbook.xml")
        parts = self._related("xl/workbook.xml")
        self._paths = {
            sheet.get("name"): parts.get(value, "")
            for sheet in book.iterfind(".//{*}sheet")
            for name, value in sheet.attrib.items()
            if name.endswith("}id")
        }
        # Programs that write formulas without working them out store 0, and set this.
        settings = book.find("{*}calcPr")
        self._uncalculated = settings is not None and settings.get("fullCalcOnLoad") in (
            "1",
            "true",
        )
        self._styles = _styles(self._tree("xl/styles.xml"))
        self._struck_runs = self._partly_struck_texts()

    def apply(self, sheet: Sheet) -> None:
        path = self._paths.get(sheet.name, "")
        xml = _regular(self._read(path).decode(errors="replace"))
        self._show_failed_formulas(sheet, xml)
        if self._styles:
            for found in re.finditer(rf'<c ([^<>]*\bs="({"|".join(self._styles)})"[^<>]*)>', xml):
                apply_style(sheet, _spot(found[1]), self._styles[found[2]])
        for found in SHARED_TEXT.finditer(xml) if self._struck_runs else ():
            if runs := self._struck_runs.get(int(found[2])):
                _strike_runs(sheet, _spot(found[1]), *runs)
        for tag, attributes in HIDDEN.findall(xml) if "hidden=" in xml else ():
            numbers = {name: int(n) for name, n in re.findall(r'(\w+)="([0-9]{1,9})"', attributes)}
            if tag == "row":
                sheet.looks.hidden_rows.add(numbers.get("r", 0))
            else:
                last = min(numbers.get("max", 0), WIDEST)
                sheet.looks.hidden_columns.update(range(numbers.get("min", 1) - 1, last))
        spread_merged(
            sheet,
            (
                ((int(top), column_index(left)), (int(bottom), column_index(right)))
                for left, top, right, bottom in MERGED.findall(xml)
            ),
        )
        for part in self._related(path).values():
            for comment in self._tree(part).iterfind(".//{*}comment") if "omment" in part else ():
                spot = _spot(f'r="{comment.get("ref")}"')
                sheet.looks.asides[spot] = comment_aside(_text(comment))

    def _show_failed_formulas(self, sheet: Sheet, xml: str) -> None:
        shown = ERROR.findall(xml) if 't="e"' in xml else []
        for cell, formula, value in FORMULA.findall(xml) if "<f" in xml else ():
            has_none = not value and 't="str"' not in cell
            if has_none or (self._uncalculated and value == "0"):
                shown.append((cell, f"={formula or '...'}"))
        for cell, text in shown:
            row, column = spot = _spot(cell)
            require_at_most(row, MAX_ROWS, "rows")
            require_at_most(row * column, MAX_CELLS, "cells")
            if row:
                put(sheet, spot, html.unescape(text))

    def _partly_struck_texts(self) -> dict[int, tuple[str, str]]:
        """What is struck and what is left, by the index of a shared text."""
        if b"strike" not in self._read("xl/sharedStrings.xml"):
            return {}
        found = {}
        for index, item in enumerate(self._tree("xl/sharedStrings.xml").iterfind("{*}si")):
            runs = [(_is_struck(run.find("{*}rPr")), _text(run)) for run in item.iterfind("{*}r")]
            if gone := "".join(text for struck, text in runs if struck).strip():
                found[index] = gone, "".join(text for struck, text in runs if not struck).strip()
        return found

    def _related(self, path: str) -> dict[str, str]:
        folder, name = posixpath.split(path)
        links = self._tree(f"{folder}/_rels/{name}.rels")
        targets = {link.get("Id", ""): link.get("Target", "") for link in links}
        return {
            key: posixpath.normpath(posixpath.join(folder, target)).lstrip("/")
            for key, target in targets.items()
            if target.endswith(".xml")
        }

    def _read(self, path: str) -> bytes:
        return self._archive.read(path) if path in self._archive.NameToInfo else b""

    def _tree(self, path: str) -> Element:
        return fromstring(self._read(path) or b"<none/>")


def _styles(tree: Element) -> dict[str, Style]:
    """Those that add anything, by their index."""
    formats = {f.get("numFmtId"): f.get("formatCode", "") for f in tree.iterfind("{*}numFmts/*")}
    struck = {str(at) for at, font in enumerate(tree.iterfind("{*}fonts/*")) if _is_struck(font)}
    styles = (
        style_of(formats.get(each.get("numFmtId"), ""), struck=each.get("fontId") in struck)
        for each in tree.iterfind("{*}cellXfs/*")
    )
    return {str(at): style for at, style in enumerate(styles) if style != Style()}


def _is_struck(font: Element | None) -> bool:
    strike = None if font is None else font.find("{*}strike")
    return strike is not None and strike.get("val") not in ("0", "false")


def _text(element: Element) -> str:
    return "".join(each.text or "" for each in element.iterfind(".//{*}t"))


def _strike_runs(sheet: Sheet, spot: Spot, gone: str, left: str) -> None:
    if left and spot[0]:
        put(sheet, spot, left)
        sheet.looks.struck.discard(spot)
        sheet.looks.asides[spot] = (
            f"has {quoted(gone)} struck through, and is read as {quoted(left)}"
        )
    else:
        sheet.looks.struck.add(spot)


def _spot(attributes: str) -> Spot:
    found = OWN_ADDRESS.search(attributes)
    return (int(found[2]), column_index(found[1])) if found else (0, 0)


def _regular(xml: str) -> str:
    """As Excel writes it: no prefixes, no space between tags, and an address in each cell."""
    if "<sheetData" not in xml:
        xml = re.sub(r"(</?)\w+:", r"\1", xml)
    if "\n" in xml[200:-2]:
        xml = re.sub(r">\s+<", "><", xml)
    if "<c r=" in xml and "<c>" not in xml:
        return xml
    row = column = 0

    def addressed(tag: re.Match[str]) -> str:
        nonlocal row, column
        given = re.search(r'\br="([A-Z]{0,3})([0-9]{1,7})"', tag[2])
        if tag[1] == "row":
            row, column = int(given[2]) if given else row + 1, -1
            return tag[0] if given else f'<row r="{row}"{tag[2]}>'
        column = column_index(given[1]) if given else column + 1
        return tag[0] if given else f'<c r="{column_letters(column)}{row}"{tag[2]}>'

    return re.sub(r"<(row|c)\b([^<>]*)>", addressed, xml)
